"""The file's own changes to the derived routes."""

from collections.abc import Collection, Iterable

from msgspec.structs import replace

from interlocking.plant import mistakes, walk
from interlocking.plant.draft import Draft
from interlocking.plant.model import Flank, Plant, Point, Position, Route
from interlocking.plant.problems import Wording
from interlocking.plant.spec import RouteSpec


def check_references(draft: Draft) -> None:
    """What can be checked before any route is derived."""
    plant = draft.plant
    for name, change in draft.file.routes.items():
        points = [*(change.flank or ()), *(change.exit_points or ())]
        _check(draft, name, mistakes.NO_POINT, points, plant.points)
        _check(draft, name, mistakes.NO_CIRCUIT, change.exit_circuits or (), plant.circuits)


def apply_overrides(draft: Draft) -> None:
    routes = draft.plant.routes
    for name, change in draft.file.routes.items():
        _check(draft, name, mistakes.NO_DERIVED_ROUTE, [name], routes)
        if change.drop:
            routes.pop(name, None)
    for name, change in draft.file.routes.items():
        _check(draft, name, mistakes.NO_ROUTE, change.conflicts, routes)
        if name in routes:
            routes[name] = _changed(draft, routes[name], change)


def _check(draft: Draft, route: str, what: Wording, names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            draft.unknown(draft.file.routes[route].source_line, route, what, name, known)


def _changed(draft: Draft, route: Route, change: RouteSpec) -> Route:
    plant = draft.plant
    route = replace(
        route,
        label=change.label or route.label,
        speed=change.speed or route.speed,
        conflicts=frozenset(change.conflicts) & plant.routes.keys(),
    )
    if change.exit_circuits is not None:
        circuits = tuple(dict.fromkeys(name for name in change.exit_circuits if name in plant.circuits))
        kept = {
            name: lie for name, lie in route.exit_points.items() if plant.points[name].circuit in circuits
        }
        route = replace(route, exit_circuits=circuits, exit_points=kept)
    if change.exit_points is not None:
        known = {name: lie for name, lie in change.exit_points.items() if name in plant.points}
        route = replace(route, exit_points=known)
    if change.flank is not None:
        points = [(plant.points[name], lie) for name, lie in change.flank.items() if name in plant.points]
        route = replace(route, flank=tuple(_flank(plant, route, *each) for each in points))
    for circuit in set(route.exit_circuits) & set(route.path):
        draft.report(change.source_line, route.id, mistakes.EXIT_ON_PATH(circuit))
    wanted = dict(route.points)
    for name, position in [
        *route.exit_points.items(),
        *((each.point, each.position) for each in route.flank),
    ]:
        if name in wanted:
            draft.report(change.source_line, route.id, mistakes.TWO_PARTS(name))
        elif wanted.get(plant.points[name].partner, position) != position:
            draft.report(change.source_line, route.id, mistakes.AGAINST_PARTNER(name))
        wanted[name] = position
    return route


def _flank(plant: Plant, route: Route, point: Point, position: Position) -> Flank:
    """It protects the circuit that its other leg leads to; failing that, the whole route."""
    towards = point.reverse if position == "normale" else point.normal
    reached = (walk.circuit(plant, leg) for leg in walk.onward(plant, towards))
    protects = next((circuit for circuit in reached if circuit in route.path), route.path[-1])
    own = point.circuit in route.path or point.circuit in route.exit_circuits
    return Flank(point.id, position, protects, "" if own else point.circuit)
