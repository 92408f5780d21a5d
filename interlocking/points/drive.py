"""The point machine: a throw, its end, and the power that cuts itself (ACCM 8.2)."""

from interlocking.exclusions.status import fixed_by_area, fixed_by_zone
from interlocking.facts import message
from interlocking.plant.model import Position
from interlocking.points.detection import UNDETECTED, immobilised
from interlocking.scene import EXCLUDED, Scene
from interlocking.state import Flag

MOVING = message(
    "point.moving",
    "ACCM 5.1",
    it="Deviatoio {element} in manovra verso la posizione {position}.",
    en="Point {element} is moving to {position}.",
)
THROWN = message(
    "point.thrown",
    "ACCM 5.1",
    it="Deviatoio {element}: manovra terminata.",
    en="Point {element} has finished its throw.",
)
DISAL = message(
    "point.disal",
    "ACCM 8.2",
    opens="disal",
    it="Deviatoio {element} disalimentato.",
    en="Point {element} is unpowered (Disal).",
)
TIMED_OUT = message(
    "point.timed-out",
    "ACCM 8.2",
    it="Il deviatoio {element} non ha raggiunto la posizione in tempo: disalimentazione automatica.",
    en="Point {element} did not reach its position in time and cut its own power.",
)

DEAF_TO_ROUTES: frozenset[Flag] = UNDETECTED | EXCLUDED | {"disalimentato", "individuale", "chiave-estratta"}
BY_ITSELF = "automatica"
UNREACHABLE: frozenset[Flag] = frozenset({"scollegato", "guasto-manovra"})


def low_on_oil(s: Scene, point: str) -> bool:
    """ACCM 7.1, last paragraph."""
    return s.has(point, "livello-olio")


def obeys_routes(s: Scene, point: str) -> bool:
    """Whether a route may throw it now."""
    described = s.plant.points[point]
    return not (
        described.drive == "a-mano"
        or s.has_any(point, DEAF_TO_ROUTES)
        or low_on_oil(s, point)
        or immobilised(s, point)
        or s.timing("disal", point)
        or fixed_by_area(s, point)
        or fixed_by_zone(s, point)
    )


def throw(s: Scene, point: str, position: Position) -> None:
    """Command the machine. If the command never gets there, only the long time-out follows."""
    if s.has_any(point, UNREACHABLE):
        s.start_timer("disal", point, s.tables.settings.long_disal_time)
        return
    s.drop(point, "discorde")
    s.start_timer("disal", point, s.tables.settings.short_disal_time)
    move_blades(s, point, position)


def move_blades(s: Scene, point: str, position: Position) -> None:
    if position == "rovescia":
        s.put(point, "rovescia")
    else:
        s.drop(point, "rovescia")
    s.drop(point, "a-meta")
    s.put(point, "in-manovra")
    s.start_timer("throw", point, s.tables.settings.throw_time)
    s.tell(MOVING(element=point, position=position))


def end_throw(s: Scene, point: str) -> None:
    """An obstacle keeps the blades from the position that they were not in when it fell there."""
    wanted = "rovescia" if s.has(point, "rovescia") else "normale"
    if s.detail(point, "ostacolo") == wanted:
        if not s.timing("disal", point):
            stop_blades(s, point)
        return
    s.stop_timer("disal", point)
    if s.drop(point, "in-manovra"):
        s.tell(THROWN(element=point))


def stop_blades(s: Scene, point: str) -> None:
    s.stop_timer("throw", point)
    if s.drop(point, "in-manovra"):
        s.put(point, "a-meta")


def cut_power(s: Scene, point: str, cause: str = "") -> None:
    s.stop_timer("disal", point)
    if s.put(point, "disalimentato", cause):
        stop_blades(s, point)
        s.tell(DISAL(element=point))


def time_out(s: Scene, point: str) -> None:
    s.tell(TIMED_OUT(element=point))
    cut_power(s, point, BY_ITSELF)


def timed_out(s: Scene, point: str) -> bool:
    """It cut its own power, and has not been powered since."""
    return s.detail(point, "disalimentato") == BY_ITSELF
