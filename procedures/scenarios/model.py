"""A scenario once it is read: every name is resolved, and every step knows its line."""

from msgspec import Struct

from interlocking.plant.model import Plant
from procedures.actions import Actor, Begin, Counterpart, Direct, Drive, Interlock, Recorders, Revoke, Take


class ScenarioError(Exception):
    """The file is unusable. Each problem is a line number (0 for the whole file) and its cause."""

    def __init__(self, *problems: tuple[int, str]) -> None:
        super().__init__("\n".join(f"line {line}: {cause}" for line, cause in problems))
        self.problems = problems


class UnplayableError(Exception):
    """A step refers to a procedure or a communication that is not there when its turn comes."""


class Repeat(Struct, frozen=True):
    """A read-back of whatever a run has pending. Values that are not given are repeated correctly."""

    run: str = ""
    values: dict[str, str] = {}
    phone: Counterpart | None = None


class Act(Struct, frozen=True):
    """Someone acts on a plant. An empty train or run is settled when the step is played."""

    actor: Actor
    action: Interlock | Drive | Direct | Recorders | Begin | Take | Repeat | Revoke


class Roll(Struct, frozen=True):
    """A vehicle's way over track circuits, as the field commands that it amounts to."""

    acts: tuple[Act, ...]


class BenchAct(Struct, frozen=True):
    """The driver or the track acts on the bench."""

    actor: str
    text: str


class Wait(Struct, frozen=True):
    seconds: float


class Close(Struct, frozen=True):
    """The shift ends, so that whatever is still owed is missed."""


class Speed(Struct, frozen=True):
    kmh: float


class Look(Struct, frozen=True):
    """All of `words` hold of the subject, or none of them if `wanted` is false."""

    subject: str
    words: tuple[str, ...]
    wanted: bool


class Said(Struct, frozen=True):
    """The words of the last communication."""

    text: str


class Happened(Struct, frozen=True):
    """An event with this code has occurred since the case began, or has not."""

    code: str
    wanted: bool


class Found(Struct, frozen=True):
    """The review has a finding of this rule, or has none. With no rule, any finding counts."""

    rule: str
    wanted: bool


Move = Act | Roll | Close | BenchAct | Wait | Speed
Check = Look | Said | Happened | Found


class Step(Struct, frozen=True, kw_only=True):
    """At most one move, how it must be answered, and what must hold afterwards."""

    line: int
    text: str  # the move as written, for reports
    move: Move | None = None
    refused: bool | str = False  # a string is the code or article that the refusal must name
    warned: bool | None = None
    checks: tuple[Check, ...] = ()


class Case(Struct, frozen=True, kw_only=True):
    """It starts from rest, on a plant or on a bench with this configuration."""

    name: str
    rule: str
    line: int
    setting: Plant | dict[str, object]
    steps: tuple[Step, ...]


class Answer(Struct, frozen=True):
    """How a move was met: each unmet condition as (code, article, wording), and each warning."""

    unmet: tuple[tuple[str, str, str], ...] = ()
    warnings: tuple[str, ...] = ()


class Failure(Struct, frozen=True):
    line: int
    found: str
