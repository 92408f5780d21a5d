"""Where a point lies, and what the interlocking knows of it."""

from interlocking.plant.model import Position
from interlocking.scene import Scene
from interlocking.state import Flag

BETWEEN: frozenset[Flag] = frozenset({"in-manovra", "a-meta"})
DETECTION_FAULTS: frozenset[Flag] = frozenset(
    {"a-meta", "discorde", "guasto-controllo", "controllo-escluso", "senza-tensione", "scollegato"}
)
UNDETECTED = DETECTION_FAULTS | BETWEEN


def commanded(s: Scene, point: str) -> Position:
    """The position that it was last sent to."""
    return "rovescia" if s.has(point, "rovescia") else "normale"


def lying(s: Scene, point: str) -> Position | None:
    return None if s.has_any(point, BETWEEN) else commanded(s, point)


def detected(s: Scene, point: str) -> Position | None:
    return None if s.has_any(point, UNDETECTED) else commanded(s, point)


def proven(s: Scene, point: str, position: Position) -> bool:
    """The controllo di concordanza, which includes the key (ACCM 7.1)."""
    if point not in s.marks:
        return position == "normale"
    return detected(s, point) == position and not s.has(point, "chiave-estratta")


def usable(s: Scene, point: str, position: Position) -> bool:
    return proven(s, point, position) and not s.excluded(point)


def at_the_contacts(s: Scene, point: str) -> Position | None:
    return None if s.has(point, "guasto-controllo") else lying(s, point)


def immobilised(s: Scene, point: str) -> bool:
    """By its own circuit, or by an additional one that another point does not shield it from.

    An excluded point shields nothing (ACCM ES1, ES2 N.B.), and nothing shields from an excluded
    circuit (ES5, ES6 note 2).
    """
    described = s.plant.points[point]
    return s.occupied(described.circuit) or any(
        s.occupied(extra.circuit)
        and (s.excluded(extra.circuit) or not (extra.unless and usable(s, extra.unless, extra.position)))
        for extra in described.immobilised_by
    )
