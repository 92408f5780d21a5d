"""A plant's elements in lists, for those who would rather pick from one than from the diagram."""

from collections.abc import Iterator
from functools import lru_cache

from django.utils.translation import gettext as _

from accm_web.desks import wording
from interlocking.plant import names
from interlocking.plant.model import Plant, Signal
from procedures.trains.model import Train
from procedures.world import World

Group = tuple[str, list[tuple[str, str]]]
TRAIN = "treno "


def exists(plant: Plant, element: str) -> bool:
    return bool(element) and names.find(plant, element) == element


def train_key(plant: Plant, number: str) -> str:
    """What a desk chooses a train by: its number, unless an imported element has that for its id."""
    return TRAIN + number if exists(plant, number) else number


def train_of(plant: Plant, world: World, key: str) -> Train | None:
    return None if exists(plant, key) else world.traffic.trains.get(key.removeprefix(TRAIN))


@lru_cache(maxsize=64)
def worked_stations(plant: Plant) -> list[str]:
    """Those with a diagram: the neighbours at the edges of a plant have only line points."""
    found = {circuit.station for circuit in plant.circuits.values() if circuit.kind != "linea"}
    return [station for station in plant.stations if station in found] or list(plant.stations)


def shown_at(plant: Plant, element: str) -> str:
    """The station on whose diagram an element is found."""
    if slowdown := plant.slowdowns.get(element):
        element = plant.tracks[slowdown.tracks[0]].circuit
    worked, station = worked_stations(plant), names.station_of(plant, element)
    if station in worked:
        return station
    order = list(plant.stations)
    place = order.index(station) if station else 0
    return min(worked, key=lambda each: abs(order.index(each) - place))


def _tables(plant: Plant) -> Iterator[tuple[str, list[str]]]:
    yield _("Stations"), list(plant.stations)
    yield _("Points"), list(plant.points)
    yield _("Signals"), list(plant.signals)
    yield _("Track circuits"), list(plant.circuits)
    yield _("Line points"), list(plant.line_points)
    yield _("Zones and areas"), list(plant.zones)
    yield _("Level crossings"), list(plant.crossings)
    yield _("Slowdowns"), list(plant.slowdowns)
    yield _("Routes"), list(plant.routes)


def elements_of(plant: Plant, station: str) -> list[Group]:
    groups = [
        (title, [(each, wording.name(plant, each)) for each in table if shown_at(plant, each) == station])
        for title, table in _tables(plant)
    ]
    return [group for group in groups if group[1]]


def _arrow(plant: Plant, signal: Signal) -> str:
    line = plant.tracks[signal.leg.track].line
    return "→" if (line[-1][0] >= line[0][0]) == signal.leg.forward else "←"


def signals_by_station(plant: Plant, first: str) -> list[Group]:
    """The signals before which a train can stand."""
    groups: dict[str, list[tuple[str, str]]] = {first: []}
    for signal in sorted(
        plant.signals.values(), key=lambda signal: signal.kind not in ("protezione", "partenza")
    ):
        if signal.kind != "basso":
            groups.setdefault(shown_at(plant, signal.id), []).append(
                (signal.id, f"{wording.name(plant, signal.id)} {_arrow(plant, signal)}")
            )
    return [(plant.stations[station].name, signals) for station, signals in groups.items() if signals]
