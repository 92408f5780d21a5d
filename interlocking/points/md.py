"""The DCO releases a point for hand working: MD, and the key of a hand point (ACCM 7.1.9, U4)."""

from interlocking.exclusions.status import stabilised_zones
from interlocking.facts import Text, message
from interlocking.movements.holds import holders, routes_holding
from interlocking.points.power import md_at_rest
from interlocking.points.throwing import areas_agree, key_in
from interlocking.rules import (
    ELECTRIC,
    HAND,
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
WITHOUT_KEY = "senza-chiave"


def second_level_holders(s: Scene, point: str) -> list[str]:
    return [m.route for m, _ in holders(s, point, "percorso") if m.uses("txdev2l", point)]


@forbids(
    "accm.md-point-in-use",
    "ACCM 7.1.9, U4",
    "Il deviatoio {element} è richiesto da {other}: attenderne la liberazione, o comandare prima TxDev/2°L.",
    "Point {element} is wanted by {other}: wait for its release, or give TxDev/2°L first.",
)
def free_or_second_level(s: Scene, c: Command) -> list[str]:
    allowed = second_level_holders(s, c.target)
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
    return bool(second_level_holders(s, c.target)) or (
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


ROWS = (
    Row(
        "md",
        ELECTRIC,
        Text("MD: autorizza la manovra a mano", "MD: release for hand working"),
        grant_md,
        (md_at_rest, free_or_second_level, areas_agree, zone_not_stabilised, unpowered),
        (station_shut_down,),
    ),
    Row("rimuovi-md", ELECTRIC, Text("Rimuovi MD", "Remove MD"), remove_md, (md_active, key_returned)),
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
)
