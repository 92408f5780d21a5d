"""The actors, commands and words of a case on the on-board bench."""

from interlocking.reading import Map
from onboard.bench import TOP_SPEED, Bench, BenchError
from onboard.engine import MESSAGES
from procedures.scenarios import shapes
from procedures.scenarios.bench_stage import speed_word
from procedures.scenarios.model import BenchAct, Look, Move, ScenarioError, Speed

ACTORS = ("driver", "track")


def config(unit: Map) -> dict[str, object]:
    """The keys of `unit:` with the types that the bench wants. One word stands for a `line` of one."""
    typed: dict[str, object] = {}
    for key in unit:
        if key == "line":
            typed[key] = [] if unit[key] == [] else [word.lower() for word in shapes.texts(unit, key)]
        else:
            word = shapes.text(unit, key).lower()
            typed[key] = int(word) if word.isdecimal() and len(word) < 10 else shapes.FLAGS.get(word, word)
    return typed


class BenchTerms:
    """Each command is tried on a spare unit, so that the bench alone decides what it understands."""

    extras: tuple[str, ...] = ()

    def __init__(self, config: dict[str, object], line: int) -> None:
        try:
            self.spare = Bench(config)
        except BenchError as error:
            raise ScenarioError((line, str(error))) from None

    def move(self, step: Map, key: str) -> Move:
        if key == "speed":
            return Speed(shapes.number(step, key, TOP_SPEED, "km/h"))
        if key not in ACTORS:
            raise shapes.fault(
                step, key, shapes.unknown("step", key, (*ACTORS, "speed", *shapes.COMMON_KEYS))
            )
        act = BenchAct(key, shapes.text(step, key))
        try:
            self.spare.do(act.actor, act.text)
        except BenchError as error:
            raise shapes.fault(step, key, str(error)) from None
        return act

    def look(self, entries: Map, key: str, wanted: bool) -> Look:
        try:
            known = self.spare.vocabulary(key.lower())
        except BenchError as error:
            raise shapes.fault(entries, key, str(error)) from None
        if known:
            return Look(key.lower(), shapes.words(entries, key, known), wanted)
        return Look(
            key.lower(), tuple(_speed(entries, key, word) for word in shapes.texts(entries, key)), wanted
        )

    def codes(self) -> frozenset[str]:
        return frozenset(MESSAGES)


def _speed(entries: Map, key: str, word: str) -> str:
    if word.lower() == speed_word(float("inf")):
        return word.lower()
    if not word.replace(".", "", 1).isdecimal():
        raise shapes.fault(entries, key, f"'{key}' is a speed in km/h, or nessuno; not '{word}'")
    return speed_word(float(word))
