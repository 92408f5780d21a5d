"""The DCO throws one point individually, which is a light command (ACCM 4.1, 7.1)."""

from interlocking.exclusions.status import fixed_by_area, fixed_by_zone
from interlocking.facts import Text, message
from interlocking.movements.holds import holders
from interlocking.plant.model import Position
from interlocking.points.detection import DETECTION_FAULTS, commanded, immobilised
from interlocking.points.drive import throw
from interlocking.rescue.aiming import end_function
from interlocking.rules import (
    ELECTRIC,
    Command,
    Condition,
    Row,
    forbids,
    requires,
)
from interlocking.scene import Scene
from interlocking.state import Flag

HELD = message(
    "point.held",
    "ACCM 7.1",
    it="Deviatoio {element}: manovra individuale in posizione {position}.",
    en="Point {element} is held {position} by an individual command.",
)
AUTOMATIC = message(
    "point.automatic",
    "ACCM 7.1",
    it="Deviatoio {element} in automatico.",
    en="Point {element} is back in automatico.",
)

POSITIONS = ("normale", "rovescia")
ARMED: tuple[Flag, ...] = ("tbd", "tcd", "tbtc")


def position_of(c: Command) -> Position:
    return "rovescia" if c.option == "rovescia" else "normale"


def needs_moving(s: Scene, c: Command) -> bool:
    return commanded(s, c.target) != c.option or s.has(c.target, "a-meta") or s.has(c.target, "discorde")


@forbids(
    "accm.point-locked",
    "ACCM 2, 5.3",
    "Il deviatoio {element} è bloccato da {other}: attenderne la liberazione o annullarlo.",
    "Point {element} is locked by {other}: wait for its release, or cancel it.",
)
def not_locked(s: Scene, c: Command) -> list[str]:
    """A route that is still forming lets a point be helped to the position that it wants."""
    return [
        movement.route
        for movement, need in holders(s, c.target)
        if need.position != c.option
        or (needs_moving(s, c) and movement.phase not in ("registrato", "bloccato"))
    ]


@requires(
    "accm.point-excluded",
    "ACCM ES1, ES2",
    "Il deviatoio {element} è escluso e non è comandabile da TO: occorre reincluderlo.",
    "Point {element} is excluded and takes no command from the TO: it must be included again.",
)
def included(s: Scene, c: Command) -> bool:
    return not s.excluded(c.target)


@requires(
    "accm.point-unpowered",
    "ACCM 8.2",
    "Il deviatoio {element} è disalimentato: comandare prima Alim.",
    "Point {element} is unpowered: give Alim first.",
)
def powered(s: Scene, c: Command) -> bool:
    return not s.has(c.target, "disalimentato")


@requires(
    "accm.point-key-out",
    "ACCM U3, U4",
    "Manca il controllo di chiave del deviatoio {element}: la chiave va reinserita.",
    "Point {element} has no key detection: its key must be put back.",
)
def key_in(s: Scene, c: Command) -> bool:
    return not s.has(c.target, "chiave-estratta")


@forbids(
    "accm.point-on-area-boundary",
    "ACCM U1, ES1, U4",
    "Il deviatoio {element} è di confine dell'area di manovra {other}: rimuoverla o istituire anche l'altra.",
    "Point {element} bounds shunting area {other}: remove it, or set up the other area too.",
)
def areas_agree(s: Scene, c: Command) -> list[str]:
    return fixed_by_area(s, c.target)


@forbids(
    "accm.point-on-zone-boundary",
    "ACCM U3",
    "Il deviatoio {element} è di confine della zona {other}, in Es/IS: "
    "resta nell'ultima posizione comandata.",
    "Point {element} bounds zone {other}, which is under Es/IS: it stays where it was last sent.",
)
def zones_agree(s: Scene, c: Command) -> list[str]:
    return fixed_by_zone(s, c.target)


def _disconnected(s: Scene, c: Command) -> bool:
    """The commands to a lost PdS are taken and have no effect (ACCM 9.1.2)."""
    return s.has(c.target, "scollegato")


@requires(
    "accm.point-circuit-occupied",
    "ACCM 7.1.4",
    "Il cdb di immobilizzazione di {element} è occupato o escluso: "
    "se ne è accertata la libertà usare TbD o TbTc.",
    "The circuit of {element} is occupied or excluded: if it is known to be clear, use TbD or TbTc.",
)
def circuit_clear(s: Scene, c: Command) -> bool:
    return _disconnected(s, c) or not immobilised(s, c.target)


@requires(
    "accm.point-no-initial-detection",
    "ACCM 7.1.5",
    "Manca il controllo di posizione iniziale di {element}: se ne è accertata l'integrità usare TcD o TbTc.",
    "Point {element} has no initial detection: if it is known to be sound, use TcD or TbTc.",
)
def initially_detected(s: Scene, c: Command) -> bool:
    return _disconnected(s, c) or not s.has_any(c.target, DETECTION_FAULTS)


def unless(option: str, condition: Condition) -> Condition:
    return lambda s, c: () if c.option == option else condition(s, c)


def _unless_armed(function: Flag, condition: Condition) -> Condition:
    return lambda s, c: () if s.has(c.target, function) or s.has(c.target, "tbtc") else condition(s, c)


def disarm(s: Scene, point: str) -> None:
    """An armed Tb or Tc serves one throw, and returns to rest after a set time in any case (ACCM 7.1)."""
    for function in ARMED:
        s.stop_timer(function, point)
        end_function(s, point, function)


def throw_individually(s: Scene, c: Command) -> None:
    if c.option == "automatico":
        if s.drop(c.target, "individuale"):
            s.tell(AUTOMATIC(element=c.target))
        return
    s.put(c.target, "individuale")
    s.tell(HELD(element=c.target, position=c.option))
    if needs_moving(s, c):
        throw(s, c.target, position_of(c))
        disarm(s, c.target)


ABLE_TO_MOVE = (included, powered, key_in, areas_agree, zones_agree)
SOUND = (_unless_armed("tbd", circuit_clear), _unless_armed("tcd", initially_detected))

ROWS = (
    Row(
        "manovra",
        ELECTRIC,
        Text("Manovra individuale", "Throw"),
        throw_individually,
        tuple(unless("automatico", condition) for condition in (not_locked, *ABLE_TO_MOVE, *SOUND)),
        options=(*POSITIONS, "automatico"),
        light=True,
    ),
)
