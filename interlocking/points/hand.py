"""Working a point on the ground: the MD function, the keys, and the AM's commands (ACCM U4, ES1, 11.4)."""

from interlocking.exclusions.status import fixed_by_zone, stabilised_zones
from interlocking.facts import Text, message
from interlocking.movements.holds import holders, routes_holding
from interlocking.points.detection import lying
from interlocking.points.drive import move_blades, throw
from interlocking.points.throwing import POSITIONS, areas_agree, key_in, md_at_rest, position_of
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

MD_SET = message(
    "point.md", "ACCM U4", it="Deviatoio {element}: funzione MD attiva.", en="Point {element} is under MD."
)
MD_REMOVED = message(
    "point.md-removed",
    "ACCM U4",
    it="Deviatoio {element}: funzione MD rimossa.",
    en="Point {element} is no longer under MD.",
)
KEY_RELEASED = message(
    "point.key-released",
    "ACCM 7.1.9",
    it="Deviatoio {element}: chiave liberata.",
    en="Point {element}: its key is released.",
)
KEY_LOCKED = message(
    "point.key-locked",
    "ACCM 7.1.9",
    it="Deviatoio {element}: chiave bloccata.",
    en="Point {element}: its key is locked.",
)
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

WITHOUT_KEY = "senza-chiave"


def _second_level_holders(s: Scene, point: str) -> list[str]:
    return [m.route for m, _ in holders(s, point, "percorso") if m.uses("txdev2l", point)]


@forbids(
    "accm.md-point-in-use",
    "ACCM 7.1.9, U4",
    "Il deviatoio {element} è richiesto da {other}: attenderne la liberazione, o comandare prima TxDev/2°L.",
    "Point {element} is wanted by {other}: wait for its release, or give TxDev/2°L first.",
)
def free_or_second_level(s: Scene, c: Command) -> list[str]:
    allowed = _second_level_holders(s, c.target)
    return [route for route in routes_holding(s, c.target) if route not in allowed]


@forbids(
    "accm.md-zone-stabilised",
    "ACCM U3, U4",
    "Il deviatoio {element} interessa la zona {other}, in Es/IS: la funzione MD è inibita.",
    "Point {element} belongs to or bounds zone {other}, which is under Es/IS: MD is inhibited.",
)
def zone_not_stabilised(s: Scene, c: Command) -> list[str]:
    return stabilised_zones(s, c.target)


@requires(
    "accm.point-powered",
    "ACCM 7.1, U4",
    "Il deviatoio {element} è alimentato: comandare prima Disal.",
    "Point {element} is powered: give Disal first.",
)
def unpowered(s: Scene, c: Command) -> bool:
    return s.has(c.target, "disalimentato")


@requires(
    "norma.md-unsignalled",
    "ACCM 7.1.9",
    "Se MD su {element} serve a movimenti non segnalati, occorre sospendere i movimenti del PdS, "
    "inibire i comandi leggeri e chiudere tutti i segnali.",
    "If MD on {element} is for unsignalled movements, suspend the PdS's movements, "
    "inhibit light commands and close every signal.",
)
def station_shut_down(s: Scene, c: Command) -> bool:
    station = s.tables.station[c.target]
    return bool(_second_level_holders(s, c.target)) or (
        not s.movements(station)
        and s.has(station, "leggeri-inibiti")
        and all(s.has(signal, "chiuso") for signal in s.within(station, s.plant.signals))
    )


def grant_md(s: Scene, c: Command) -> None:
    """U4 note 2: Es/IS, a missing key or low oil keep the key locked, but MD is set all the same."""
    key_out = s.has(c.target, "chiave-estratta")
    s.put(c.target, "md", WITHOUT_KEY if key_out else "")
    s.tell(MD_SET(element=c.target))
    if not (key_out or s.has(c.target, "es-is") or s.has(c.target, "livello-olio")):
        s.put(c.target, "chiave-libera")
        s.tell(KEY_RELEASED(element=c.target))


@requires(
    "accm.md-not-active",
    "ACCM U4",
    "Sul deviatoio {element} la funzione MD non è in atto.",
    "Point {element} is not under MD.",
)
def md_active(s: Scene, c: Command) -> bool:
    return s.has(c.target, "md")


@requires(
    "accm.md-key-out",
    "ACCM U4",
    "Per rimuovere MD la chiave del deviatoio {element} va reinserita.",
    "The key of point {element} must be put back before MD is removed.",
)
def key_returned(s: Scene, c: Command) -> bool:
    """U4 note 3."""
    excused = s.detail(c.target, "md") == WITHOUT_KEY or s.has(c.target, "es-is")
    return excused or not s.has(c.target, "chiave-estratta")


def remove_md(s: Scene, c: Command) -> None:
    s.drop(c.target, "md")
    s.drop(c.target, "chiave-libera")
    s.tell(MD_REMOVED(element=c.target))


@requires(
    "accm.key-lock-excluded",
    "ACCM ES3, ES4",
    "Il fermadeviatoio {element} è escluso: il suo trasmettichiave non è comandabile da TO.",
    "Hand point {element} is excluded: its key lock takes no command from the TO.",
)
def key_lock_included(s: Scene, c: Command) -> bool:
    return not s.excluded(c.target)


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
    "La chiave del deviatoio {element} è bloccata: occorre l'Es/IS dell'ente o della zona, o la liberazione del DCO.",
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
    allowed = _second_level_holders(s, c.target)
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
    """From the terminal if the machine can run, else by hand, which leaves it out of step with its command."""
    point = c.target
    if lying(s, point) == c.option:
        return
    s.drop(point, "individuale")
    electric = s.plant.points[point].drive != "a-mano"
    if electric and not (s.has(point, "disalimentato") or s.has(point, "chiave-estratta")):
        throw(s, point, position_of(c))
        return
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


HAND = ("fermadeviatoio",)

ROWS = (
    Row(
        "md",
        ("deviatoio",),
        Text("MD: autorizza la manovra a mano", "MD: release for hand working"),
        grant_md,
        (md_at_rest, free_or_second_level, areas_agree, zone_not_stabilised, unpowered),
        (station_shut_down,),
    ),
    Row("rimuovi-md", ("deviatoio",), Text("Rimuovi MD", "Remove MD"), remove_md, (md_active, key_returned)),
    Row(
        "libera-chiave",
        HAND,
        Text("Libera la chiave", "Release the key"),
        setting("chiave-libera", KEY_RELEASED),
        (free_or_second_level, key_lock_included),
        offered=unflagged("chiave-libera"),
    ),
    Row(
        "blocca-chiave",
        HAND,
        Text("Blocca la chiave", "Lock the key"),
        clearing("chiave-libera", KEY_LOCKED),
        (key_in,),
        offered=flagged("chiave-libera"),
    ),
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
