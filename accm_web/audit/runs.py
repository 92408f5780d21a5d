"""A train's run, read off the readings that its events carry."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from itertools import pairwise
from typing import NamedTuple

from accm_web.audit import index
from accm_web.journal.models import Entry, Subject
from accm_web.shifts.models import Shift
from interlocking.facts import Fact

PLACED, SIGNAL = "train.placed", "train.passed-signal"
# What is marked on a run, by the beginning of its code.
MARKED = {
    "brake": ("ssb.brake.", "ssb.trip"),
    "accident": ("train.collided", "train.hit-buffer", "train.derailed", "train.trailed"),
    "alert": (
        "ssb.alert",
        "ssb.ground-fault",
        "ssb.board-fault",
        "ssb.auto-excluded",
        "train.overspeed",
        "train.not-",
        "train.started-without-order",
    ),
    "driver": ("ssb.sr-pressed", "ssb.excluded", "ssb.reincluded", "ssb.isolated", "ssb.rearmed"),
}
UNMARKED = ("train.overspeed-ended",)


def kind_of(fact: Fact) -> str:
    """A key of `MARKED`, or nothing for ordinary running."""
    code = fact.code
    if code == SIGNAL and fact.data.get("danger") == "yes":
        return "alert"
    return next(
        (kind for kind, codes in MARKED.items() if code.startswith(codes) and code not in UNMARKED), ""
    )


class Reading(NamedTuple):
    entry: int
    at: datetime
    metres: float  # run since the train was placed
    speed: float
    fact: Fact

    @property
    def kilometre(self) -> str:
        return self.fact.data.get("km", "").replace(".", "+")

    @property
    def kind(self) -> str:
        return kind_of(self.fact)


class Span(NamedTuple):
    start: float  # metres
    end: float
    value: str


@dataclass
class TrainRun:
    train: str
    readings: list[Reading] = field(default_factory=list)

    @property
    def metres(self) -> float:
        return self.readings[-1].metres

    @property
    def top_speed(self) -> float:
        return max(reading.speed for reading in self.readings)

    @property
    def marked(self) -> list[Reading]:
        return [reading for reading in self.readings if reading.kind]

    @property
    def signals(self) -> list[Reading]:
        return [reading for reading in self.readings if reading.fact.code == SIGNAL]

    @property
    def limits(self) -> list[Span]:
        return self._spans("limit")

    @property
    def modes(self) -> list[Span]:
        """None on the high-speed line, where trains have no unit of ours."""
        return self._spans("mode")

    def _spans(self, key: str) -> list[Span]:
        """What was replaced before the train moved covers no distance, and is left out."""
        spans: list[Span] = []
        for reading, following in pairwise(self.readings):
            value = reading.fact.data.get(key, "")
            if value and following.metres > reading.metres:
                start = spans.pop().start if spans and spans[-1].value == value else reading.metres
                spans.append(Span(start, following.metres, value))
        return spans


def runs_of(shift: Shift, train: str, through: int | None = None) -> list[TrainRun]:
    """A number that is placed again begins a new run."""
    runs: list[TrainRun] = []
    for entry in index.entries_about(shift, Subject.Kind.TRAIN, [train], 0, through or shift.size):
        for reading in _readings(entry, train):
            if reading.fact.code == PLACED or not runs:
                runs.append(TrainRun(train))
            runs[-1].readings.append(reading)
    return runs


def _readings(entry: Entry, train: str) -> Iterator[Reading]:
    for fact in entry.record.events:
        if fact.data.get("train") == train and "odometer" in fact.data:
            yield Reading(
                entry.number, entry.at, float(fact.data["odometer"]), float(fact.data["speed"]), fact
            )
