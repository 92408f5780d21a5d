"""The interlocking of one shift, as a state machine with no I/O.

Three inputs change a `State`, in place: a command, the circuits under the trains, and time. Each
returns what happened as facts. Everything else here only reads. A refused command changes nothing.
"""

from msgspec import Struct
from msgspec.structs import replace

from interlocking import commands, occupation, settling
from interlocking.commands import CommandError, Offer, Verdict, parse
from interlocking.display import alarms as alarm_area
from interlocking.display import exclusions as exclusion_list
from interlocking.display import guide as guide_area
from interlocking.display import words as state_words
from interlocking.display.alarms import FAMILIES, Alarm
from interlocking.display.exclusions import Exclusion
from interlocking.display.guide import Stall, Wait
from interlocking.facts import Fact, Text
from interlocking.plant.model import Plant, Position
from interlocking.points import detection
from interlocking.rules import Command
from interlocking.scene import Scene
from interlocking.signals import aspects, lacks, rbc
from interlocking.signals.rbc import Authority
from interlocking.state import WHOLE_LINE, Post, State
from interlocking.tables import tables_of

__all__ = [
    "FAMILIES",
    "WHOLE_LINE",
    "Alarm",
    "Authority",
    "Command",
    "CommandError",
    "Exclusion",
    "Offer",
    "Post",
    "Result",
    "Stall",
    "State",
    "Verdict",
    "Wait",
    "advance",
    "alarms",
    "aspect",
    "authority",
    "check",
    "exclusions",
    "execute",
    "field_detection",
    "ground_position",
    "guide",
    "label",
    "new_state",
    "offers",
    "parse",
    "set_train_circuits",
    "vocabulary",
    "why_closed",
    "words",
]


class Result(Struct):
    unmet: list[Fact] = []
    warnings: list[Fact] = []
    events: list[Fact] = []


def new_state(plant: Plant) -> State:
    """Everything at rest. The plant's tables are built now, so that the first command does not wait."""
    tables_of(plant)
    return State()


def check(plant: Plant, state: State, post: Post, command: Command, now: float) -> Verdict:
    s = Scene(plant, state, now, post)
    return commands.judge(s, commands.row_for(s, command), command)


def execute(plant: Plant, state: State, post: Post, command: Command, now: float) -> Result:
    """Confirmation and warnings are the caller's to deal with first. Call `advance` up to `now` before."""
    s = Scene(plant, state, now, post)
    row = commands.row_for(s, command)
    verdict = commands.judge(s, row, command)
    if row is None or verdict.unmet:
        return Result(verdict.unmet)
    row.act(s, command)
    settling.settle(s)
    return Result([], verdict.warnings, s.events)


def advance(plant: Plant, state: State, until: float) -> list[Fact]:
    if not state.timers:
        return []
    s = Scene(plant, state)
    settling.run_timers(s, until)
    return s.events


def set_train_circuits(
    plant: Plant, state: State, circuits: frozenset[str], now: float, *, in_sequence: bool = True
) -> list[Fact]:
    """Say which circuits have a train on them. One put down or lifted off is not `in_sequence`."""
    if circuits == frozenset(state.trains):
        return []
    s = Scene(plant, state, now)
    occupation.move_trains(s, circuits, in_sequence=in_sequence)
    settling.settle(s)
    return s.events


def words(plant: Plant, state: State, element: str) -> frozenset[str]:
    return state_words.words(Scene(plant, state), element)


def vocabulary(plant: Plant, element: str) -> frozenset[str]:
    """Every word that `words` can give for this element."""
    return state_words.VOCABULARY.get(tables_of(plant).sort.get(element, ""), frozenset())


def aspect(plant: Plant, state: State, signal: str) -> str:
    return aspects.aspect_of(aspects.shown(Scene(plant, state), signal))


def why_closed(plant: Plant, state: State, signal: str) -> list[Fact]:
    """What keeps a signal at danger or degraded, or the RBC from giving an authority past it."""
    s, described = Scene(plant, state), plant.signals[signal]
    return s.cite(lacks.lacks(s, described) + lacks.overridden(s, described) + rbc.withheld(s, described))


def authority(plant: Plant, state: State, signal: str) -> Authority:
    return rbc.authority(Scene(plant, state), plant.signals[signal])


def ground_position(plant: Plant, state: State, point: str) -> Position | None:
    """Where the blades really lie; None between the two positions."""
    return detection.lying(Scene(plant, state), point)


def field_detection(plant: Plant, state: State, point: str) -> Position | None:
    """What the point's own contacts say, whether or not that reaches the PCM."""
    return detection.at_the_contacts(Scene(plant, state), point)


def offers(plant: Plant, state: State, post: Post, element: str, now: float = 0.0) -> list[Offer]:
    """Every command of this post for an element, a station or `WHOLE_LINE`, allowed or not."""
    return commands.offers(Scene(plant, state, now, post), element)


def label(plant: Plant, post: Post, command: Command) -> Text | None:
    """What a command is called; None if this post has no such command for that element."""
    row = commands.row_for(Scene(plant, State(), post=post), command)
    return commands.label(row, command.option if command.option in row.options else "") if row else None


def guide(plant: Plant, state: State) -> list[Stall]:
    s = Scene(plant, state)
    return [
        replace(stall, waits=tuple(replace(wait, fact=s.cite([wait.fact])[0]) for wait in stall.waits))
        for stall in guide_area.guide(s)
    ]


def alarms(plant: Plant, state: State) -> list[Alarm]:
    return alarm_area.alarms(Scene(plant, state))


def exclusions(plant: Plant, state: State) -> list[Exclusion]:
    return exclusion_list.exclusions(Scene(plant, state))
