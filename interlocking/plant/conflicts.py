"""Which routes cannot stand together (ACCM 5.1)."""

from collections import defaultdict

from msgspec.structs import replace

from interlocking.plant.model import Plant, Position, Route


def wanted_positions(route: Route) -> dict[str, Position]:
    return {flank.point: flank.position for flank in route.flank} | route.exit_points | route.points


def derive_conflicts(plant: Plant) -> None:
    """Routes conflict over a circuit of path or exit zone, or over a point wanted both ways.

    A train route may run on through the exit zone of the route that ends at its signal.
    """
    on_path: defaultdict[str, set[str]] = defaultdict(set)
    in_exit: defaultdict[str, set[str]] = defaultdict(set)
    starting: defaultdict[str, set[str]] = defaultdict(set)
    ending: defaultdict[str, set[str]] = defaultdict(set)
    wanting: defaultdict[tuple[str, Position], set[str]] = defaultdict(set)
    listed: defaultdict[str, set[str]] = defaultdict(set)
    for route in plant.routes.values():
        starting[route.origin].add(route.id)
        ending[route.end].add(route.id)
        for circuit in route.path:
            on_path[circuit].add(route.id)
        for circuit in route.exit_circuits:
            in_exit[circuit].add(route.id)
        for point, position in wanted_positions(route).items():
            wanting[point, position].add(route.id)
        for other in route.conflicts:
            listed[other].add(route.id)
    for route in list(plant.routes.values()):
        found = listed[route.id] | route.conflicts
        for circuit in route.path:
            found |= on_path[circuit]
            found |= in_exit[circuit] - ending[route.origin]
        for circuit in route.exit_circuits:
            found |= in_exit[circuit]
            found |= on_path[circuit] - starting[route.end]
        for point, position in wanted_positions(route).items():
            opposite: Position = "rovescia" if position == "normale" else "normale"
            found |= wanting[point, opposite]
            found |= wanting[plant.points[point].partner, opposite]
        found.discard(route.id)
        plant.routes[route.id] = replace(route, conflicts=frozenset(found))
