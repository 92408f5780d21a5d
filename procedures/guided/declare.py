"""The vocabulary in which a guided procedure is declared.

A procedure is a list of steps, each belonging to one party. The step that is due is the first that
applies and is not done. A step may ask for values, send a communication, command the equipment, or
only wait for the railway to reach a state.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from interlocking.engine import Command
from interlocking.facts import Fact, Text
from procedures.actions import Drive, Interlock, Role
from procedures.communications import Form
from procedures.formulas.formula import Formula
from procedures.guided.fields import Field
from procedures.guided.scene import Rule, Scene, Test, always, never

Values = Mapping[str, str]
Watch = Callable[[Scene, Fact], Fact | None]


@dataclass(frozen=True, kw_only=True)
class Say:
    """A communication to party `to`. Its step is done when the fields of `repeat` are read back."""

    to: str
    formulas: Callable[[Scene], Sequence[Formula]]  # one a line
    repeat: tuple[Field, ...]
    verbal: Test = never
    form: Callable[[Scene], Form] = lambda scene: ""
    order: bool = False
    grants: bool = False  # it authorises a movement over the procedure's `claims`
    declarations: Callable[[Scene], dict[str, bool]] = lambda scene: {}
    holds_keys: Test = never
    two_people: bool = False  # sender and receiver share a post, so the read-back must be someone else's


def order_form(scene: Scene) -> Form:
    """The form for orders and notices to a train, under the name that the plant uses."""
    return scene.plant.order_form


@dataclass(frozen=True, kw_only=True)
class Step:
    id: str
    title: Text
    article: str
    by: str  # a party of the procedure
    help: Text | Callable[[Scene], Text] | None = None
    act: Text | None = None  # the button's words, if not the title
    when: Test = always  # it belongs to this branch
    fields: tuple[Field, ...] = ()
    derive: Callable[[Scene], Values] | None = None  # values that follow from the fields, fixed with them
    checks: tuple[Rule, ...] = ()  # each fact refuses the step
    warnings: tuple[Rule, ...] = ()  # each fact wants a reason
    context: tuple[Rule, ...] = ()  # shown before confirming
    say: Say | None = None
    command: Callable[[Scene], Interlock | Drive] | None = None
    # The railway shows it done, however that came about. Until then it stays due, and a command may repeat.
    done: Test | None = None
    kept: Test = never  # while this holds, it is due again whenever `done` stops holding
    again: Test = never  # it repeats, as a relay does from station to station
    effect: Callable[[Scene], Iterable[Fact]] | None = None  # changes the world when the step is done
    shortcut: Callable[[Scene], Drive] | None = None  # while it waits: the cab command that gets it going
    observe: str = ""  # the value naming a point that the person must look at on the ground

    @property
    def waits(self) -> bool:
        """Nobody takes it: it is done by driving, or by time."""
        return self.done is not None and self.command is None and self.say is None and not self.fields


@dataclass(frozen=True)
class Situation:
    """A reason to begin now: for whom, and with which values."""

    text: Text
    posts: tuple[str, ...]
    values: Values


@dataclass(frozen=True, kw_only=True)
class Procedure:
    """Values named `train`, `element` and `station` say what a run is about, for screens and records."""

    id: str
    title: Text
    summary: Text  # the situation it answers, in plain words
    article: str
    railway: Literal["av", "convenzionale", ""]  # empty for both
    roles: tuple[Role, ...]  # who may begin it
    heard_by: tuple[Role, ...] = ()  # who may begin it by transcribing its first step from the telephone
    parties: Mapping[str, Callable[[Scene], str]]  # each party's post
    steps: tuple[Step, ...]
    branch: Callable[[Scene], str] = lambda scene: ""  # the article's letter for the case in hand
    situations: Callable[[Scene], Iterable[Situation]] = lambda scene: ()
    claims: Callable[[Scene], Iterable[str]] = lambda scene: ()  # the circuits that its authority covers
    remember: Callable[[Scene, Fact], Values] = lambda scene, event: {}  # values to keep from an event
    voided_by: Watch = lambda scene, event: None  # ends it, and what it sent no longer holds
    broken_by: Watch = lambda scene, event: None  # ends it, and what it sent stands
    closing: Callable[[Scene], None] = lambda scene: None  # tidies up, however it ended
    authorised: Test | None = None  # where its authority is more than a `grants` that has been read back
    # These three are asked whether or not a run is open, with a scene that holds no values.
    bars: Callable[[Scene, Command], Iterable[Fact]] | None = None  # refusals of a desk command
    cautions: Callable[[Scene, Command], Iterable[Fact]] | None = None  # warnings on a desk command
    follow: Callable[[Scene, Fact], None] | None = None  # keeps its `world.marks` current

    def step(self, id: str) -> Step:
        return next(step for step in self.steps if step.id == id)
