"""What a shift holds now. History is the journal's; only what is open stays here."""

from typing import Literal

from msgspec import Struct, field

from interlocking.engine import State
from interlocking.facts import Fact
from procedures.communications import Communication
from procedures.trains.engine import Traffic

FORMAT = 1


class Run(Struct, kw_only=True, omit_defaults=True):
    """One guided procedure under way."""

    id: str
    procedure: str
    opened_at: float
    step: str = ""  # the one that is due
    values: dict[str, str] = {}
    done: list[str] = []
    pending: Communication | None = None  # sent, and not yet read back
    exchanged: list[Communication] = []


class Ended(Struct, frozen=True, kw_only=True):
    """A procedure that closed lately, kept so that its parties see how."""

    run: str
    procedure: str
    status: Literal["conclusa", "annullata"]
    posts: tuple[str, ...]
    subject: str
    cause: Fact | None = None


class World(Struct, kw_only=True):
    format: int = FORMAT
    time: float = 0.0
    interlocking: State
    traffic: Traffic = field(default_factory=Traffic)
    recorders: bool = True  # the voice recorders work
    runs: dict[str, Run] = {}
    ended: list[Ended] = []
    marks: dict[str, str] = {}  # what a procedure leaves standing, under `procedure:subject`
    progressivi: dict[str, int] = {}  # the last number of each post
    last_run: int = 0
    last_communication: int = 0
