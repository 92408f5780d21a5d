"""Events about one train. Each carries the readings from which its run can be plotted."""

from collections.abc import Iterable

from interlocking.facts import Fact, Message, message
from interlocking.plant.model import Plant
from onboard import modes, rsc, supero_rosso
from onboard.engine import MESSAGES, Unit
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
    """`limit` is the one that the rules put on the driver, as last reported; `mode` is the unit's."""
    return {
        "train": train.number,
        "time": f"{now:.1f}",
        "speed": f"{train.speed:.0f}",
        "km": f"{where.km(plant, train):.3f}",
        "odometer": f"{train.odometer:.0f}",
        "limit": f"{train.limit:.0f}",
        "mode": train.unit.mode if train.unit else "",
    }


def report(plant: Plant, train: Train, now: float, what: Message, **data: str) -> Fact:
    return what(**readings(plant, train, now) | data)


def from_unit(plant: Plant, train: Train, now: float, events: Iterable[Event]) -> list[Fact]:
    """The unit's events as facts. Some of them hold the train until the dispatcher gives the word."""
    facts = [
        Fact(code, readings(plant, train, now) | data | _authority(train, code, data))
        for code, data in events
    ]
    for fact in facts:
        if fact.data.get("cause") in NEEDS_ORDER or fact.data.get("kind") == "monitor":
            for_more = train.held and train.held_for != "no-code"  # so a code's return will not free it
            train.held, train.held_for = True, train.held_for if for_more else fact.data.get("cause", "")
        elif train.held and train.unit and _frees(train, train.unit, fact):
            train.held = False
    return facts


def _frees(train: Train, unit: Unit, fact: Fact) -> bool:
    """No order is needed once a code returns (IEAT 5.3.5), or RF finds SSC active (IEAT 45.9.2)."""
    if fact.code == rsc.CODE.code:
        return fact.data["code"] != "AC" and train.held_for == "no-code"
    taken_over = fact.code == modes.CHANGED.code and fact.data["previous"].startswith("scmt")
    return taken_over and modes.guard(unit) == "ssc" and not unit.braking and not unit.excluded


def _authority(train: Train, code: str, data: dict[str, str]) -> dict[str, str]:
    """Whether the driver held an order for what they did, which the unit cannot know."""
    if code == supero_rosso.PRESSED.code:
        return {"permitted": yes(train.permits or (train.passed_with_permit and train.passed_at_danger))}
    if code == modes.EXCLUDED.code:
        return {"ordered": yes(data["function"].lower() in train.exclusions)}
    return {}


def yes(holds: object) -> str:
    return "yes" if holds else "no"
