"""Events about one train. Each carries the readings from which its run can be plotted."""

from collections.abc import Iterable

from interlocking.facts import Fact, Message, message
from interlocking.plant.model import Plant
from onboard.engine import MESSAGES
from onboard.outputs import Event
from procedures.trains import where
from procedures.trains.model import Train

# Causes of braking after which the rules want an order to move again (IEAT 26.4, 26.8, 26.12).
NEEDS_ORDER = frozenset({"trip", "ground-fault", "board-fault", "total-fault", "no-code"})

for _code, (_article, _it, _en) in MESSAGES.items():
    message(_code, _article, it=_it, en=_en)


def train_message(name: str, article: str = "", *, it: str, en: str) -> Message:
    return message(f"train.{name}", article, it=f"Treno {{train}}: {it}", en=f"Train {{train}}: {en}")


def readings(plant: Plant, train: Train, now: float) -> dict[str, str]:
    return {
        "train": train.number,
        "time": f"{now:.1f}",
        "speed": f"{train.speed:.0f}",
        "km": f"{where.km(plant, train):.3f}",
        "odometer": f"{train.odometer:.0f}",
    }


def report(plant: Plant, train: Train, now: float, what: Message, **data: str) -> Fact:
    return what(**readings(plant, train, now) | data)


def from_unit(plant: Plant, train: Train, now: float, events: Iterable[Event]) -> list[Fact]:
    """The unit's events as facts. Some of them hold the train until the dispatcher gives the word."""
    facts = [Fact(code, readings(plant, train, now) | data) for code, data in events]
    train.held |= any(fact.data.get("cause") in NEEDS_ORDER for fact in facts)
    return facts
