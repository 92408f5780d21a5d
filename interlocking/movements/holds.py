"""What the movements hold. Locks are read from them, so a lock cannot outlive its movement."""

from interlocking.scene import Scene
from interlocking.state import Movement
from interlocking.tables import Need, Role

SECOND_LEVEL = ("txdev2l", "txfd2l")


def held_needs(s: Scene, movement: Movement) -> list[Need]:
    """Path and flank points go with their circuit; the exit zone stays until the route rests."""
    needs = s.tables.plans[movement.route].needs
    return [need for need in needs if not need.until or need.until in movement.held]


def holders(s: Scene, point: str, *roles: Role) -> list[tuple[Movement, Need]]:
    """The movements that hold a point, in any of these roles or in any role at all."""
    return [
        (movement, need)
        for movement in s.movements_near(point)
        for need in held_needs(s, movement)
        if need.point == point and (not roles or need.role in roles)
    ]


def routes_holding(s: Scene, point: str, *roles: Role) -> list[str]:
    return [movement.route for movement, _ in holders(s, point, *roles)]


def exit_circuits(s: Scene, movement: Movement) -> tuple[str, ...]:
    return s.plant.routes[movement.route].exit_circuits if movement.for_train else ()


def held_circuits(s: Scene, movement: Movement) -> set[str]:
    return {*movement.held, *exit_circuits(s, movement)}


def origin_held(movement: Movement) -> bool:
    return movement.phase != "in-liberazione"


def starting_at(s: Scene, signal: str) -> Movement | None:
    """The movement that holds this signal as its origin."""
    movements = s.state.movements
    for route in s.tables.routes_from.get(signal, ()):
        if route in movements and origin_held(movements[route]):
            return movements[route]
    return None


def bound_for(s: Scene, line_point: str) -> list[Movement]:
    return [m for m in s.movements_near(line_point) if s.tables.plans[m.route].line_point == line_point]


def second_level(s: Scene, station: str) -> list[str]:
    """Routes degraded to the second level, until their complete release (ACCM S2/2, S3/2 N.B.)."""
    return [
        movement.route
        for movement in s.movements(station)
        if any(function in movement.rescues or function in movement.spent for function in SECOND_LEVEL)
    ]
