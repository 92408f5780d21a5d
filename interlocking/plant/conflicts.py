"""Which routes cannot stand together (ACCM 5.1)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Set
from itertools import compress
from typing import Any

from msgspec.structs import replace

from interlocking.plant.model import Plant, Position, Route


class RouteSet(Set[str]):
    """One bit for each route: in a big terminus nearly all of thousands of routes conflict."""

    def __init__(self, places: dict[str, int], bits: int) -> None:
        self.places, self.bits = places, bits

    @classmethod
    def _from_iterable(cls, names: Iterable[Any]) -> frozenset[Any]:
        return frozenset(names)

    def __contains__(self, route: object) -> bool:
        return isinstance(route, str) and route in self.places and bool(self.bits >> self.places[route] & 1)

    def __iter__(self) -> Iterator[str]:
        return compress(self.places, map(int, reversed(f"{self.bits:b}")))

    def __len__(self) -> int:
        return self.bits.bit_count()


def wanted_positions(route: Route) -> dict[str, Position]:
    return {flank.point: flank.position for flank in route.flank} | route.exit_points | route.points


def derive_conflicts(plant: Plant) -> None:
    """Routes conflict over a circuit of path or exit zone, or over a point wanted both ways.

    A train route may run on through the exit zone of the route that ends at its signal.
    """
    places = {name: place for place, name in enumerate(plant.routes)}
    on_path: defaultdict[str, int] = defaultdict(int)
    in_exit: defaultdict[str, int] = defaultdict(int)
    starting: defaultdict[str, int] = defaultdict(int)
    ending: defaultdict[str, int] = defaultdict(int)
    wanting: defaultdict[tuple[str, Position], int] = defaultdict(int)
    listed: defaultdict[str, int] = defaultdict(int)
    for route in plant.routes.values():
        bit = 1 << places[route.id]
        starting[route.origin] |= bit
        ending[route.end] |= bit
        for circuit in route.path:
            on_path[circuit] |= bit
        for circuit in route.exit_circuits:
            in_exit[circuit] |= bit
        for point, position in wanted_positions(route).items():
            wanting[point, position] |= bit
        for other in route.conflicts:
            listed[other] |= bit
            listed[route.id] |= 1 << places[other]
    for route in list(plant.routes.values()):
        found = listed[route.id]
        for circuit in route.path:
            found |= on_path[circuit] | (in_exit[circuit] & ~ending[route.origin])
        for circuit in route.exit_circuits:
            found |= in_exit[circuit] | (on_path[circuit] & ~starting[route.end])
        for point, position in wanted_positions(route).items():
            opposite: Position = "rovescia" if position == "normale" else "normale"
            found |= wanting[point, opposite] | wanting[plant.points[point].partner, opposite]
        found &= ~(1 << places[route.id])
        plant.routes[route.id] = replace(route, conflicts=RouteSet(places, found))
