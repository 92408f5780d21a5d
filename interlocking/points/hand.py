"""The AM works a point on the ground: its key, its blades, its detection (ACCM ES1, U3, 11.4)."""

from interlocking.exclusions.status import fixed_by_zone, stabilised_zones
from interlocking.facts import Text, message
from interlocking.movements.holds import holders
from interlocking.points.detection import lying
from interlocking.points.drive import move_blades, throw
from interlocking.points.md import second_level_holders
from interlocking.points.throwing import POSITIONS, position_of
from interlocking.rules import (
    FIELD,
    MAINTAINERS,
    POINTS,
    Command,
    Row,
    clearing,
    flagged,
    forbids,
    requires,
    setting,
    unflagged,
)
from interlocking.scene import Scene

KEY_OUT = message(
    "point.key-out",
    "ACCM 7.1",
    opens="chiave",
    it="Deviatoio {element}: manca il controllo di chiave.",
    en="Point {element} has lost key detection.",
)
KEY_IN = message(
    "point.key-in",
    "ACCM 7.1",
    closes="chiave",
    it="Deviatoio {element}: controllo di chiave presente.",
    en="Point {element} has key detection again.",
)
WITHHELD = message(
    "point.detection-withheld",
    "ACCM 11.4",
    it="Deviatoio {element}: l'AM impedisce che il controllo pervenga al PCM.",
    en="Point {element}: the AM keeps its detection from reaching the PCM.",
)
PASSED_ON = message(
    "point.detection-passed-on",
    "ACCM 11.4",
    it="Deviatoio {element}: il controllo perviene di nuovo al PCM.",
    en="Point {element}: its detection reaches the PCM again.",
)
DETECTION_BACK = message(
    "point.detection-restored",
    "ACCM 7.1",
    closes="controllo",
    it="Deviatoio {element}: guasto al controllo riparato.",
    en="Point {element}: its detection fault is repaired.",
)


def key_released(s: Scene, point: str) -> bool:
    """By its own release, by its Es/IS, or by its zone's unless a Tratto di Invio is using it (ACCM U3)."""
    if s.has(point, "es-is") or (s.has(point, "chiave-libera") and not s.has(point, "es-dco")):
        return True
    return (
        bool(stabilised_zones(s, point)) and not fixed_by_zone(s, point) and not holders(s, point, "percorso")
    )


@requires(
    "accm.key-not-released",
    "ACCM ES1, ES3, U3, U4",
    "La chiave del deviatoio {element} è bloccata: occorre l'Es/IS dell'ente o della zona, "
    "o la liberazione del DCO.",
    "The key of point {element} is locked: it takes Es/IS of the point or its zone, or the DCO's release.",
)
def key_free(s: Scene, c: Command) -> bool:
    return key_released(s, c.target)


@requires(
    "accm.point-not-the-ams",
    "ACCM 4.4, ES1",
    "L'AM manovra il deviatoio {element} solo in Es/IS, o a mano dopo averne estratto la chiave liberata.",
    "The AM works point {element} only under Es/IS, or by hand once its released key is out.",
)
def in_the_ams_hands(s: Scene, c: Command) -> bool:
    return s.has(c.target, "es-is") or (s.has(c.target, "chiave-estratta") and key_released(s, c.target))


@forbids(
    "accm.point-relied-on",
    "ACCM 11.4",
    "Il deviatoio {element} è utilizzato da {other}: attenderne la liberazione.",
    "{other} relies on point {element}: wait for its release.",
)
def not_relied_on(s: Scene, c: Command) -> list[str]:
    """It may be brought to where a waiting route wants it, but not once that route has its signal."""
    if lying(s, c.target) == c.option:
        return []
    allowed = second_level_holders(s, c.target)
    return [
        movement.route
        for movement, need in holders(s, c.target)
        if need.position != c.option
        or (movement.phase not in ("registrato", "bloccato") and movement.route not in allowed)
    ]


@requires(
    "accm.point-under-vehicle",
    "ACCM 11.3",
    "Il cdb del deviatoio {element} è occupato: attendere che si liberi o, se è guasto, escluderlo.",
    "The circuit of point {element} is occupied: wait for it to clear or, if it is faulty, exclude it.",
)
def nothing_on_it(s: Scene, c: Command) -> bool:
    circuit = s.plant.points[c.target].circuit
    faulty = s.has(circuit, "guasto-occupato") and not s.excluded(circuit)
    return lying(s, c.target) == c.option or not (faulty or s.has(circuit, "treno"))


def throw_on_the_ground(s: Scene, c: Command) -> None:
    """From the terminal if the machine can run; else by hand, which leaves it out of step."""
    point = c.target
    if lying(s, point) == c.option:
        return
    s.drop(point, "individuale")
    electric = s.plant.points[point].drive != "a-mano"
    if electric and not (s.has(point, "disalimentato") or s.has(point, "chiave-estratta")):
        throw(s, point, position_of(c))
        return
    if s.has(point, "in-manovra") and s.has(point, "rovescia") == (c.option == "rovescia"):
        return  # already on its way there: asking again must not start the throw over
    s.stop_timer("disal", point)
    if electric:
        s.put(point, "discorde")
    move_blades(s, point, position_of(c))


@requires(
    "accm.point-not-stabilised",
    "ACCM 10.5, 11.4",
    "Il deviatoio {element} non è in Es/IS: richiedere prima l'esclusione stabilizzata.",
    "Point {element} is not under Es/IS: request the stabilised exclusion first.",
)
def stabilised(s: Scene, c: Command) -> bool:
    return s.has(c.target, "es-is")


def give_detection_back(s: Scene, c: Command) -> None:
    """Under Es/IS this is also the AM's repair of a detection fault."""
    if s.drop(c.target, "controllo-escluso"):
        s.tell(PASSED_ON(element=c.target))
    if s.has(c.target, "es-is") and s.drop(c.target, "guasto-controllo"):
        s.tell(DETECTION_BACK(element=c.target))


ROWS = (
    Row(
        "manovra",
        POINTS,
        Text("Manovra", "Throw"),
        throw_on_the_ground,
        (in_the_ams_hands, not_relied_on, nothing_on_it),
        posts=MAINTAINERS,
        options=POSITIONS,
        heavy=False,
    ),
    Row(
        "estrai-chiave",
        POINTS,
        Text("Estrai la chiave", "Take the key out"),
        setting("chiave-estratta", KEY_OUT),
        (key_free,),
        posts=MAINTAINERS,
        heavy=False,
        always_enabled=True,
        offered=unflagged("chiave-estratta"),
    ),
    Row(
        "inserisci-chiave",
        POINTS,
        Text("Reinserisci la chiave", "Put the key back"),
        clearing("chiave-estratta", KEY_IN),
        posts=MAINTAINERS + FIELD,
        heavy=False,
        always_enabled=True,
        offered=flagged("chiave-estratta"),
    ),
    Row(
        "escludi-controllo",
        POINTS,
        Text("Trattieni il controllo", "Keep the detection from the PCM"),
        setting("controllo-escluso", WITHHELD),
        (stabilised,),
        posts=MAINTAINERS,
        heavy=False,
        offered=unflagged("controllo-escluso"),
    ),
    Row(
        "rendi-controllo",
        POINTS,
        Text("Rendi il controllo", "Give the detection back"),
        give_detection_back,
        posts=MAINTAINERS,
        heavy=False,
        offered=lambda s, c: s.has(c.target, "controllo-escluso") or s.has(c.target, "guasto-controllo"),
    ),
)
