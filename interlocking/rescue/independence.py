"""ACCM 7.1.1, per norma: with TxDev, suspend whatever a misrouted train could run into."""

from interlocking.movements.holds import held_circuits
from interlocking.rules import Command, forbids
from interlocking.scene import Scene
from interlocking.state import Movement


def misrouting(s: Scene, movement: Movement, point: str) -> set[str]:
    """The circuits of the routes that take a path point the other way."""
    routes = s.plant.routes
    wanted = routes[movement.route].points.get(point)
    others = (routes[other] for other in s.tables.routes_over.get(point, ()) if wanted)
    return {circuit for other in others if other.points[point] != wanted for circuit in other.path}


def consecutive(s: Scene, one: str, other: str) -> bool:
    """Two halves of one train's way through the station."""
    routes = s.plant.routes
    return routes[one].end == routes[other].origin or routes[other].end == routes[one].origin


def endangered(s: Scene, movement: Movement, point: str) -> list[str]:
    reach = misrouting(s, movement, point)
    return [
        other.route
        for other in s.movements_near(point)
        if other is not movement
        and not consecutive(s, movement.route, other.route)
        and not reach.isdisjoint(held_circuits(s, other))
    ]


@forbids(
    "norma.route-near-txdev",
    "ACCM 7.1.1",
    "{element} non è indipendente dai percorsi su cui il treno di {other}, con TxDev, "
    "potrebbe essere istradato.",
    "{element} is not independent of where the train on {other}, under TxDev, could be misrouted.",
)
def keeps_clear_of_txdev(s: Scene, c: Command) -> list[str]:
    route = s.plant.routes[c.target]
    return [
        movement.route
        for movement in s.movements_near(c.target)
        for point in (*movement.rescues.get("txdev", ()), *movement.spent.get("txdev", ()))
        if s.plant.points[point].circuit in movement.held
        and not consecutive(s, movement.route, c.target)
        and not misrouting(s, movement, point).isdisjoint((*route.path, *route.exit_circuits))
    ]
