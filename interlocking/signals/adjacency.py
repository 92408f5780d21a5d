"""Which station tracks run side by side (binario attiguo), read from the track plan."""

from functools import lru_cache
from itertools import pairwise

from interlocking.plant.model import Plant
from interlocking.tables import tables_of

Level = tuple[float, float, float, str]  # a level piece of track: y, from x, to x, and its circuit


@lru_cache(maxsize=1024)
def circuits_beside(plant: Plant, route: str) -> frozenset[str]:
    """The circuits that lie next to a route, or to the track that it starts from, with no track between."""
    tables, described = tables_of(plant), plant.routes[route]
    own = {tables.plans[route].rear, *described.path}
    levels = [
        (y0, min(x0, x1), max(x0, x1), circuit.id)
        for circuit in plant.circuits.values()
        if circuit.station == described.station and not circuit.stretch
        for track in circuit.tracks
        for (x0, y0), (x1, y1) in pairwise(plant.tracks[track].line)
        if y0 == y1
    ]
    return frozenset(c for level in levels if level[3] in own for c in _next_to(level, levels)) - own


def _next_to(level: Level, levels: list[Level]) -> list[str]:
    y, left, right, _ = level
    alongside = [other for other in levels if other[1] < right and left < other[2]]
    return [
        circuit
        for other_y, start, end, circuit in alongside
        if other_y != y
        and not any(
            min(y, other_y) < each[0] < max(y, other_y) and each[1] < end and start < each[2]
            for each in alongside
        )
    ]
