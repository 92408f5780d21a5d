"""Feed the review rules from the journal, reading only the entries that bear on one, and each only once."""

import threading
from dataclasses import dataclass, field
from functools import lru_cache
from math import inf
from time import monotonic
from uuid import UUID

import msgspec

from accm_web.audit import index
from accm_web.journal.models import Entry, Subject
from accm_web.shifts.messages import CLOSED
from accm_web.shifts.models import Shift
from procedures.review import engine
from procedures.review.engine import Decision, Finding, Ledger

STRIDE = 2000  # entries of the journal between two looks at the clock
SHIFTS_FOLLOWED = 512
PATIENCE = 0.1  # seconds for which a page reads, before it answers that it is not done

_decoder = msgspec.json.Decoder(engine.Entry)


@dataclass(frozen=True)
class Review:
    """Until `complete` it has no findings, since what is owed may be met in the entries still unread."""

    through: int
    complete: bool = True
    findings: list[Finding] = field(default_factory=list)
    decisions: dict[str, Decision] = field(default_factory=dict)

    def state(self, finding: Finding) -> str:
        decision = self.decisions.get(finding.id)
        return "undecided" if decision is None else "accepted" if decision.accepted else "dismissed"


class _Reader:
    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.ledger, self.through, self.head = Ledger(), 0, ""
        self.listed: list[Finding] = []

    def read(self, shift: Shift, through: int, deadline: float) -> None:
        # A journal only grows, unless a backup is restored; and a stride that failed leaves no head.
        if self.head != _hash(shift, self.through):
            self.ledger, self.through, self.head, self.listed = Ledger(), 0, "", []
        while self.through < through:
            first, self.through, self.head = self.through + 1, min(self.through + STRIDE, through), ""
            named = index.mentions_between(shift, Subject.Kind.CODE, engine.CODES, first, self.through)
            entries = Entry.objects.filter(pk__in=named.values("entry")).order_by("pk")
            for body in entries.values_list("body", flat=True):
                engine.read(self.ledger, _decoder.decode(body))
            self.head = _hash(shift, self.through) or ""
            if monotonic() > deadline:
                break

    def review(self, now: float, *, closed: bool) -> Review:
        if len(self.listed) != engine.count(self.ledger, now, closed=closed):
            self.listed = engine.findings(self.ledger, now, closed=closed)
        return Review(self.through, findings=self.listed, decisions=dict(self.ledger.decisions))


def _hash(shift: Shift, number: int) -> str | None:
    return shift.entries.filter(number=number).values_list("hash", flat=True).first() if number else ""


@lru_cache(maxsize=SHIFTS_FOLLOWED)
def _reader(shift: UUID) -> _Reader:
    return _Reader()


def review_of(shift: Shift, patience: float = inf) -> Review:
    """The shift as it stands. After `patience` seconds it gives up, and the next call goes on from there."""
    reader, deadline = _reader(shift.uid), monotonic() + patience
    with reader.lock:
        reader.read(shift, shift.size, deadline)
        if reader.through < shift.size:
            return Review(reader.through, complete=False)
        return reader.review(shift.time, closed=shift.closed)


def review_at(shift: Shift, entry: Entry) -> Review:
    """The shift as it stood just after an entry, so that a document says the same whenever it is printed."""
    reader = _Reader()
    reader.read(shift, entry.number, inf)
    closing = index.mentions_between(shift, Subject.Kind.CODE, [CLOSED.code], 1, entry.number)
    return reader.review(entry.time, closed=closing.exists())
