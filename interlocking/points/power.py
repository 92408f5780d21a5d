"""Power to a point and to its detection: Disal, Alim and GA (ACCM 7.1.7, 8.2)."""

from interlocking.facts import Text, message
from interlocking.movements.holds import holders
from interlocking.points.drive import cut_power
from interlocking.rules import (
    ELECTRIC,
    STATIONS,
    Command,
    Row,
    clearing,
    flagged,
    forbids,
    requires,
    unflagged,
)
from interlocking.scene import Scene

ALIM = message(
    "point.alim",
    "ACCM 8.2",
    closes="disal",
    it="Deviatoio {element} rialimentato.",
    en="Point {element} is powered again (Alim).",
)
GA = message(
    "station.ga",
    "ACCM 7.1.7",
    closes="tensione",
    it="{element}: controlli dei deviatoi ripristinati con GA.",
    en="{element}: GA has restored point detection.",
)


@forbids(
    "accm.alim-under-txdev",
    "ACCM S2/1, S2/2",
    "Il deviatoio {element} è oggetto di TxDev per {other}: si rialimenta solo dopo il suo superamento.",
    "Point {element} is under TxDev for {other}: it can be powered only once it has been passed.",
)
def not_under_txdev(s: Scene, c: Command) -> list[str]:
    return [
        movement.route
        for movement, _ in holders(s, c.target, "percorso")
        if movement.ever_used("txdev", c.target) or movement.ever_used("txdev2l", c.target)
    ]


@requires(
    "accm.md-active",
    "ACCM U4",
    "Sul deviatoio {element} è in atto la funzione MD: rimuoverla prima.",
    "Point {element} is under MD: remove it first.",
)
def md_at_rest(s: Scene, c: Command) -> bool:
    return not s.has(c.target, "md")


def restore_detection(s: Scene, c: Command) -> None:
    for station in s.scope(c.target):
        if s.has(station, "scollegato"):
            continue
        for point in s.within(station, s.plant.points):
            s.drop(point, "senza-tensione")
        if s.drop(station, "senza-tensione"):
            s.tell(GA(element=station))


ROWS = (
    Row(
        "disal",
        ELECTRIC,
        Text("Disal: disalimenta", "Disal: cut the power"),
        lambda s, c: cut_power(s, c.target),
        offered=unflagged("disalimentato"),
    ),
    Row(
        "alim",
        ELECTRIC,
        Text("Alim: rialimenta", "Alim: restore the power"),
        clearing("disalimentato", ALIM),
        (not_under_txdev, md_at_rest),
        offered=flagged("disalimentato"),
    ),
    Row(
        "ga",
        STATIONS,
        Text("GA: ripristina i controlli dei deviatoi", "GA: restore point detection"),
        restore_detection,
        override=True,
    ),
)
