"""The exercises that ship with the product, from the easiest."""

from functools import cache
from pathlib import Path

from interlocking.facts import Text
from procedures.exercises.model import Exercise
from procedures.exercises.reader import bilingual, read_exercise
from procedures.scenarios.reader import top_of_file

FOLDER = Path(__file__).parent / "files"


@cache
def exercises() -> dict[str, Exercise]:
    found = (read_exercise(top_of_file(path), path) for path in sorted(FOLDER.glob("*.yaml")))
    return {exercise.id: exercise for exercise in found}


@cache
def reasons() -> dict[str, Text]:
    top = top_of_file(FOLDER.with_name("reasons.yaml"))
    return {key: bilingual(top, key) for key in top}
