"""How a movement uses a point under repair, and how the two must be named (ACCM 11.4)."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from interlocking.plant.model import Plant, Point, Position, Route
from procedures.guided.scene import Scene

Role = Literal["percorso", "uscita", "laterale"]
_STRONGEST_FIRST: tuple[Role, ...] = ("percorso", "uscita", "laterale")


class Use(NamedTuple):
    point: str
    role: Role
    position: Position


def use_of(route: Route, point: str) -> Use | None:
    if point in route.points:
        return Use(point, "percorso", route.points[point])
    if point in route.exit_points:
        return Use(point, "uscita", route.exit_points[point])
    return next(
        (Use(point, "laterale", flank.position) for flank in route.flank if flank.point == point), None
    )


def both_ends(plant: Plant, point: str) -> list[str]:
    """The point, with the other end of its crossover if it has one."""
    return sorted({point, plant.points[point].partner} - {""}, key=lambda end: plant.points[end].label)


def mark(point: str) -> str:
    """Stands while a point is included again but its key stays with the AM."""
    return f"benestare:{point}"


def under_repair(scene: Scene, point: str) -> bool:
    return "es-is" in scene.words(point) or mark(point) in scene.world.marks


def uses(scene: Scene, route: Route, point: str) -> list[Use]:
    """What the route asks of each end under repair. The first is the one that the benestare is about."""
    ends = (end for end in both_ends(scene.plant, point) if under_repair(scene, end))
    found = [use for end in ends if (use := use_of(route, end))]
    return sorted(found, key=lambda use: (_STRONGEST_FIRST.index(use.role), use.point != point))


def spoken_number(plant: Plant, route: Route, use: Use) -> str:
    """One end of a crossover, unless both are run over or it serves as flank protection."""
    ends = both_ends(plant, use.point)
    named = ends if use.role == "laterale" or all(end in route.points for end in ends) else [use.point]
    return "/".join(plant.points[end].label for end in named)


def routes_using(scene: Scene, point: str) -> Iterator[tuple[Route, Use]]:
    """Train routes that could ask for the point. A hand point is only ever run over (ACCM 11.4.2)."""
    station = scene.plant.points[point].station
    for route in scene.plant.routes.values():
        found = uses(scene, route, point) if route.station == station and route.kind != "manovra" else []
        if found and (found[0].role == "percorso" or not by_hand(scene.plant.points[point])):
            yield route, found[0]


def second_movements(scene: Scene) -> list[Route]:
    """Departures that the same benestare may cover: exit zone first, then path, in one position."""
    first = scene.plant.routes[scene["route"]]
    use = uses(scene, first, scene["point"])[0]
    wanted = Use(use.point, "percorso", use.position)
    return [
        route
        for route in scene.plant.routes.values()
        if use.role == "uscita"
        and (route.kind, route.origin) == ("partenza", first.end)
        and use_of(route, use.point) == wanted
    ]


def by_hand(point: Point) -> bool:
    return point.drive == "a-mano"


# The rest read the values of a request that has been made.


def ends(scene: Scene) -> list[str]:
    return scene["ends"].split("\n")


def vouched(scene: Scene) -> list[str]:
    """The ends that the AM answers for: those under repair, and both where both are named."""
    return both_ends(scene.plant, scene["element"]) if "/" in scene["point_number"] else ends(scene)


def movements(scene: Scene) -> list[Route]:
    return [scene.plant.routes[scene[key]] for key in ("route", "then") if scene.get(key)]


def hand_point(scene: Scene) -> bool:
    return by_hand(scene.plant.points[scene["element"]])


def run_over(scene: Scene) -> bool:
    return "percorso" in scene["use"]


def path_ends(scene: Scene) -> list[str]:
    return [end for end in ends(scene) if any(end in route.points for route in movements(scene))]


def to_include(scene: Scene) -> list[str]:
    """The ends whose Es/IS must come off: all in mode a, otherwise those run over (ACCM 11.4.1, 11.4.2)."""
    return ends(scene) if scene["mode"] == "a" else path_ends(scene)
