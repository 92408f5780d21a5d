"""The product's part in an exercise: the faults as they fall due, and the empty seats at a human pace."""

from typing import Literal

from interlocking.facts import message
from procedures.actions import Action, Actor, Drive
from procedures.exercises import moves
from procedures.exercises.model import Exercise, stand_in
from procedures.exercises.progress import Progress, achieved, due_cues
from procedures.exercises.reader import LONGEST_SECONDS
from procedures.state import World
from procedures.world import assess

PACE_SECONDS = 3.0
ADRIFT_SECONDS = 75.0
MOST_TRIES = 8  # of one move: a step may repeat over several elements, but never for ever

Ending = Literal["achieved", "abandoned", "expired"]

STARTED = message(
    "exercise.started",
    "",
    it="Esercizio «{it}». I posti vuoti sono tenuti dal simulatore.",
    en="Exercise “{en}”. The simulator plays the empty seats.",
)
ENDED = {
    "achieved": message("exercise.achieved", "", it="Esercizio completato.", en="Exercise completed."),
    "abandoned": message(
        "exercise.abandoned",
        "",
        it="Esercizio interrotto prima della fine.",
        en="Exercise stopped before its end.",
    ),
    "expired": message(
        "exercise.expired",
        "",
        it="Esercizio chiuso: è passata un'ora.",
        en="Exercise closed: an hour has passed.",
    ),
}


def setup(exercise: Exercise) -> list[tuple[Actor, Action]]:
    return [(stand_in(cue.post), cue.action) for cue in exercise.setup]


def ending(exercise: Exercise, progress: Progress, world: World) -> Ending | None:
    if achieved(exercise, progress, world):
        return "achieved"
    return "expired" if world.time >= LONGEST_SECONDS else None


def adrift(exercise: Exercise, progress: Progress, world: World, seat: str) -> bool:
    """The story has run out short of its goal, as it does once a signal has been passed without leave."""
    quiet = not world.runs and world.time - progress.stirred >= ADRIFT_SECONDS
    if not quiet or len(progress.played) < len(exercise.script):
        return False
    return all(isinstance(move.action, Drive) for move in moves.sound_moves(exercise, progress, world, seat))


def next_move(exercise: Exercise, progress: Progress, world: World, seat: str) -> tuple[Actor, Action] | None:
    """What the product does now, with the trainee at `seat`. It is never something that would be refused."""
    for cue in due_cues(exercise, progress, world).values():
        if cue.fault and not assess(exercise.plant, world, stand_in(cue.post), cue.action).unmet:
            return stand_in(cue.post), cue.action
    if world.time - progress.stirred < PACE_SECONDS:
        return None
    trainee = Actor.at(seat)
    for move in moves.sound_moves(exercise, progress, world, seat):
        if not trainee.holds(move.post) and progress.tried(move.action) < MOST_TRIES:
            return stand_in(move.post), move.action
    return None
