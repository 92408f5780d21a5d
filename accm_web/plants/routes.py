"""The route table as its page shows it."""

from itertools import islice
from typing import NamedTuple

from interlocking.plant.conflicts import wanted_positions
from interlocking.plant.model import Plant, Route

MOST_CONFLICTS = 100  # listed for one route


def matching(plant: Plant, station: str, query: str) -> list[Route]:
    """The routes whose name holds every word, or that use an element called so."""
    words = query.casefold().split()

    def fits(route: Route) -> bool:
        title = f"{route.id} {route.label}".casefold()
        used = (route.origin, route.end, *route.path, *route.exit_circuits, *wanted_positions(route))
        names = {spelling.casefold() for name in used for spelling in (name, _local(route, name))}
        return all(word in title or word in names for word in words)

    here = (route for route in plant.routes.values() if station in ("", route.station))
    return list(filter(fits, here) if words else here)


def _local(route: Route, name: str) -> str:
    return name.removeprefix(f"{route.station}.")


class Row(NamedTuple):
    plant: Plant
    route: Route

    def cells(self) -> list[list[str]]:
        """Path, points, flank, and exit zone or first block section."""
        route, end = self.route, self.plant.line_points.get(self.route.end)
        beyond = [*route.exit_circuits, *(end.first_section if end else ())]
        cells = [
            list(route.path),
            [_lying(*point) for point in route.points.items()],
            [_lying(flank.point, flank.position) for flank in route.flank],
            [*beyond, *(_lying(*point) for point in route.exit_points.items())],
        ]
        return [[_local(route, name) for name in cell] for cell in cells]

    def conflicts(self) -> list[str]:
        listed = [_local(self.route, name) for name in islice(self.route.conflicts, MOST_CONFLICTS)]
        return listed + ["…"] * (len(self.route.conflicts) > MOST_CONFLICTS)


def _lying(point: str, position: str) -> str:
    return f"{point}\N{NO-BREAK SPACE}{position[0].upper()}"
