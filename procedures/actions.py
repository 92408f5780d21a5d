"""Who acts, what they can ask of a world, and what comes back."""

from typing import Literal, cast

from msgspec import Struct

from interlocking.facts import Fact
from procedures.communications import Communication

Role = Literal[
    "dco", "dm", "ag", "am", "am-centrale", "driver", "instructor", "auditor", "referente", "sccm", "clock"
]


class Actor(Struct, frozen=True):
    """A person in a seat. `place` is a station or a train; an empty one means all of them."""

    role: Role
    name: str = ""
    place: str = ""

    @property
    def post(self) -> str:
        """The post as communications address it: `dco`, `dm:STATION`, `driver:9514`."""
        return f"{self.role}:{self.place}" if self.place else self.role

    @classmethod
    def at(cls, post: str, name: str = "") -> "Actor":
        role, _, place = post.partition(":")
        return cls(cast(Role, role), name, place)

    def holds(self, post: str) -> bool:
        role, _, place = post.partition(":")
        return role == self.role and (not place or self.place in ("", place))


class Counterpart(Struct, frozen=True):
    """The other party on the telephone, whose half of an exchange the operator transcribes."""

    name: str
    number: str


class Tick(Struct, frozen=True, tag="tick"):
    """Let shift time run to `until`, in seconds from the start of the shift."""

    until: float


class Interlock(Struct, frozen=True, tag="interlock"):
    """A command to the interlocking as typed: `txcdb cdb102`. An instructor's are field faults."""

    text: str


class Drive(Struct, frozen=True, tag="drive"):
    """A command in a train's cab: `premi SR`, `trazione 50`."""

    train: str
    text: str


class Direct(Struct, frozen=True, tag="direct"):
    """An instructor's command about trains and their equipment, on board or on the ground."""

    text: str


class Recorders(Struct, frozen=True, tag="recorders"):
    """Say whether the voice recorders work, which decides the form of a benestare (ACCM 11.4.1)."""

    working: bool


class Begin(Struct, frozen=True, tag="begin"):
    """Open a guided procedure by taking its first step."""

    procedure: str
    values: dict[str, str] = {}
    phone: Counterpart | None = None


class Take(Struct, frozen=True, tag="take"):
    """Take the step of an open procedure that is due."""

    run: str
    step: str
    values: dict[str, str] = {}
    phone: Counterpart | None = None


class ReadBack(Struct, frozen=True, tag="read-back"):
    """Repeat the values of a communication that awaits its receiver."""

    communication: int
    values: dict[str, str] = {}
    phone: Counterpart | None = None


class Revoke(Struct, frozen=True, tag="revoke"):
    """End an open procedure, voiding what it sent by a new, linked communication."""

    run: str
    reason: str


class Remark(Struct, frozen=True, tag="remark"):
    """Put a fact on the record without touching the railway: a pause, an auditor's note."""

    fact: Fact


Action = Tick | Interlock | Drive | Direct | Recorders | Begin | Take | ReadBack | Revoke | Remark


class Assessment(Struct, kw_only=True):
    """What an action would meet now. The same conditions enforce it."""

    unmet: list[Fact] = []
    warnings: list[Fact] = []  # per norma: let through with a reason
    context: list[Fact] = []  # what the person must be shown before confirming
    lines: tuple[str, ...] = ()  # the formula that would be sent
    confirm: bool = False  # a heavy command, a warning, or a communication to review
    seen: str = ""  # a digest of the above, which the confirmation hands back


class Outcome(Struct, kw_only=True):
    """A refusal has `unmet`, and changed nothing."""

    unmet: list[Fact] = []
    warnings: list[Fact] = []  # those overridden
    events: list[Fact] = []
    communications: list[Communication] = []  # sent or answered by this action, as they now stand

    @property
    def accepted(self) -> bool:
        return not self.unmet
