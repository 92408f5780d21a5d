"""What a review has found so far, and the duties that it is waiting to see done."""

from msgspec import Struct

from interlocking.facts import Fact
from procedures.actions import Actor
from procedures.communications import Communication

MOST_PROOFS = 10  # of one finding: its first entries, and its last


class Entry(Struct, frozen=True, kw_only=True):
    """The part of a journal entry that rules read. An entry's stored JSON decodes straight into it."""

    number: int
    time: float  # shift time
    actor: Actor
    account: str = ""  # none for the clock and for seats played by the product
    warnings: list[Fact] = []  # those overridden
    events: list[Fact] = []
    communications: list[Communication] = []


class Proof(Struct, frozen=True, array_like=True):
    entry: int
    fact: Fact


class Finding(Struct, kw_only=True, omit_defaults=True):
    id: str  # rule, first entry and subject: the same however often the journal is read
    rule: str
    time: float  # of its first proof
    post: str  # who answers for it, where the record shows that
    proofs: list[Proof]
    due: float | None = None  # for a duty with a time limit
    late: bool = False  # the duty was done, after its time

    @property
    def entries(self) -> list[int]:
        return sorted({proof.entry for proof in self.proofs})

    def add(self, entry: Entry, fact: Fact) -> None:
        self.proofs[MOST_PROOFS - 1 :] = [Proof(entry.number, fact)]


class Decision(Struct, frozen=True, kw_only=True):
    entries: tuple[int, ...]  # those of the decisions that it replaces, and then its own
    accepted: bool
    note: str
    by: str


class Ledger(Struct):
    found: dict[str, Finding] = {}
    # By rule and subject: the finding that each duty becomes if it is not done.
    owed: dict[str, dict[str, Finding]] = {}
    # By rule and subject: the id of the finding to which more of the same is added.
    episodes: dict[str, dict[str, str]] = {}
    senders: dict[str, tuple[str, Proof]] = {}  # the account behind each communication not yet read back
    stopping: set[str] = set()  # the trains that a fault or a trip is bringing to a stand
    decisions: dict[str, Decision] = {}  # the latest on each finding

    def find(self, rule: str, subject: str, entry: Entry, fact: Fact, post: str) -> Finding:
        finding = _new(rule, subject, entry, fact, post)
        if known := self.found.get(finding.id):
            known.add(entry, fact)
        return self.found.setdefault(finding.id, finding)

    def find_once(self, rule: str, subject: str, entry: Entry, fact: Fact, post: str) -> None:
        """Until `end_episode`, more of the same proves the same finding."""
        episodes = self.episodes.setdefault(rule, {})
        if subject in episodes:
            self.found[episodes[subject]].add(entry, fact)
        else:
            episodes[subject] = self.find(rule, subject, entry, fact, post).id

    def end_episode(self, rule: str, subject: str) -> Finding | None:
        return self.found.get(self.episodes.get(rule, {}).pop(subject, ""))

    def owe(self, rule: str, subject: str, entry: Entry, fact: Fact, post: str, within: int = 0) -> None:
        """A duty arises, to be done `within` so many seconds, or else by the end of the shift."""
        duties = self.owed.setdefault(rule, {})
        if subject in duties:
            duties[subject].add(entry, fact)
        else:
            duties[subject] = _new(rule, subject, entry, fact, post)
            duties[subject].due = entry.time + within if within else None

    def owing(self, rule: str, **data: str) -> list[str]:
        """The subjects of the duties that arose from an event with this data, oldest first."""
        duties = self.owed.get(rule, {}).items()
        return [subject for subject, duty in duties if data.items() <= duty.proofs[0].fact.data.items()]

    def meet(self, rule: str, subject: str, entry: Entry, fact: Fact) -> None:
        """The duty is done, or no longer called for. One that was overdue already stays a finding."""
        duty = self.owed.get(rule, {}).pop(subject, None)
        if duty and duty.due is not None and entry.time > duty.due:
            duty.late = True
            duty.add(entry, fact)
            self.found[duty.id] = duty

    def miss(self, rule: str, subject: str, entry: Entry, fact: Fact) -> None:
        """The last chance to do the duty has gone."""
        duty = self.owed[rule].pop(subject)
        duty.add(entry, fact)
        self.found[duty.id] = duty


def _new(rule: str, subject: str, entry: Entry, fact: Fact, post: str) -> Finding:
    proofs = [Proof(entry.number, fact)]
    return Finding(
        id=f"{rule}:{entry.number}:{subject}", rule=rule, time=entry.time, post=post, proofs=proofs
    )
