"""What an exercise must remember besides the world. It is plain data, folded from each recorded step."""

from collections.abc import Iterable, Mapping

import msgspec
from msgspec import Struct, field

from interlocking import engine as ixl
from procedures import typed
from procedures.actions import Action, Actor, Begin, Drive, Interlock, Outcome, ReadBack, Take
from procedures.equipment import console_of
from procedures.exercises.model import STAND_IN, Cue, Exercise
from procedures.guided import progress as runs
from procedures.scenarios.model import Check
from procedures.scenarios.plant_stage import Memory, PlantStage
from procedures.scenarios.player import unmet
from procedures.state import World

DRIVING = ("trazione", "marcia", "auto")


class Progress(Struct, kw_only=True):
    memory: Memory = field(default_factory=Memory)
    played: set[int] = set()  # cues, by their place in the script
    begun: dict[str, Begin] = {}  # by run, unless it was voided
    tries: dict[str, int] = {}  # how often the product has made each move
    stirred: float = 0.0  # when a procedure or the script last moved
    steps: int = 0  # of procedures, done by anyone
    refusals: int = 0

    def tried(self, action: Action) -> int:
        return self.tries.get(_key(action), 0)

    def answered(self, procedure: str, values: Mapping[str, str]) -> bool:
        """Some proposals stand as long as their fault does. One run is answer enough."""
        return any(
            begun.procedure == procedure
            and all(
                typed.fold(begun.values.get(name, value)) == typed.fold(value)
                for name, value in values.items()
            )
            for begun in self.begun.values()
        )


def _key(action: Action) -> str:
    return msgspec.json.encode(action).decode()


def holds(exercise: Exercise, progress: Progress, world: World, checks: Iterable[Check]) -> bool:
    stage = PlantStage(exercise.plant, world, progress.memory)
    return not any(found for check in checks for found in unmet(stage, check))


def due_cues(exercise: Exercise, progress: Progress, world: World) -> dict[int, Cue]:
    return {
        place: cue
        for place, cue in enumerate(exercise.script)
        if place not in progress.played
        and world.time >= cue.at
        and holds(exercise, progress, world, cue.when)
    }


def achieved(exercise: Exercise, progress: Progress, world: World) -> bool:
    """Every fault has struck, no procedure is left open, and the goal holds."""
    struck = all(place in progress.played for place, cue in enumerate(exercise.script) if cue.fault)
    return struck and not world.runs and holds(exercise, progress, world, exercise.goal)


def note(
    exercise: Exercise, progress: Progress, world: World, actor: Actor, action: Action, outcome: Outcome
) -> None:
    """Take in one step. `world` is as that step left it."""
    if actor.name.startswith(STAND_IN):
        progress.tries[_key(action)] = progress.tried(action) + 1
        progress.stirred = world.time
    if outcome.unmet:
        progress.refusals += 1
        return
    if isinstance(action, Begin | Take | ReadBack):
        progress.stirred = world.time
    run = next((event.data["run"] for event in outcome.events if event.code == runs.OPENED.code), "")
    if isinstance(action, Begin):
        progress.begun[run] = action
    for place, cue in enumerate(exercise.script):
        if place not in progress.played and actor.holds(cue.post) and _fulfils(exercise, cue, actor, action):
            if isinstance(action, Drive) and not holds(exercise, progress, world, cue.when):
                continue  # a driver moves off many times, and this is not yet the one meant
            progress.played.add(place)
            progress.stirred = world.time
            break
    for event in outcome.events:
        if event.code == runs.VOIDED.code:
            progress.begun.pop(event.data["run"], None)
        elif event.code == runs.STEP_DONE.code:
            progress.steps += 1
            progress.stirred = world.time
    progress.memory.note(outcome)


def _fulfils(exercise: Exercise, cue: Cue, actor: Actor, action: Action) -> bool:
    """However it was spelled; and any way of moving off will do for another."""
    wanted, console = cue.action, console_of(exercise.plant, actor.role)
    if isinstance(wanted, Begin) and isinstance(action, Begin):
        return wanted.procedure == action.procedure
    if isinstance(wanted, Interlock) and isinstance(action, Interlock) and console:
        meant, given = (
            ixl.parse(exercise.plant, console, each.text, actor.place) for each in (wanted, action)
        )
        return meant == given
    if isinstance(wanted, Drive) and isinstance(action, Drive):
        meant_words, words = (each.text.lower().split() for each in (wanted, action))
        return meant_words == words or (meant_words[0] in DRIVING and words[0] in DRIVING)
    return wanted == action
