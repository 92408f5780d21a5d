"""The route table as its page shows it."""

from itertools import islice
from typing import NamedTuple

from interlocking.plant import names
from interlocking.plant.conflicts import wanted_positions
from interlocking.plant.model import Plant, Route

MOST_CONFLICTS = 100  # listed for one route


def matching(plant: Plant, station: str, query: str) -> list[Route]:
    """The routes whose name holds every word, or that use an element called so."""
    words = query.casefold().split()

    def fits(route: Route) -> bool:
        title = f"{route.id} {route.label}".casefold()
        used = (route.origin, route.end, *route.path, *route.exit_circuits, *wanted_positions(route))
        spellings = ((name, _local(route, name), names.label(plant, name)) for name in used)
        called = {spelling.casefold() for each in spellings for spelling in each}
        return all(word in title or word in called for word in words)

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
        return [
            [self.named(circuit) for circuit in route.path],
            [self.named(*point) for point in route.points.items()],
            [self.named(flank.point, flank.position) for flank in route.flank],
            [*map(self.named, beyond), *(self.named(*point) for point in route.exit_points.items())],
        ]

    def named(self, element: str, position: str = "") -> str:
        """Its id, and its label on the diagram where the id does not give that away."""
        local, label = _local(self.route, element), names.label(self.plant, element)
        plain = label in (
            local,
            local.removeprefix("dv"),
            local.removeprefix("cdb"),
            local.replace(".cdb", "/"),
        )
        parts = [local, "" if plain else f"({label})", position[:1].upper()]
        return "\N{NO-BREAK SPACE}".join(filter(None, parts))

    def conflicts(self) -> list[str]:
        listed = [_local(self.route, name) for name in islice(self.route.conflicts, MOST_CONFLICTS)]
        return listed + ["…"] * (len(self.route.conflicts) > MOST_CONFLICTS)
