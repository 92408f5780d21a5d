"""The faults of points, each with the command that clears it."""

from interlocking.facts import Text, message
from interlocking.faults.field import fault_rows
from interlocking.points.detection import commanded
from interlocking.points.hand import DETECTION_BACK, KEY_OUT
from interlocking.rules import (
    ELECTRIC,
    FIELD,
    POINTS,
    Command,
    Row,
    clearing,
    setting,
    unflagged,
)
from interlocking.scene import Scene

DETECTION_LOST = message(
    "point.detection-lost",
    "ACCM 7.1",
    opens="controllo",
    it="Deviatoio {element}: perdita di controllo.",
    en="Point {element} has lost detection.",
)
OBSTRUCTED = message(
    "point.obstructed",
    "ACCM 8.2",
    it="Deviatoio {element}: ostacolo tra ago e contrago.",
    en="Point {element} has an obstacle at its blades.",
)
UNOBSTRUCTED = message(
    "point.unobstructed",
    "ACCM 8.2",
    it="Deviatoio {element}: ostacolo rimosso.",
    en="Point {element}: the obstacle is removed.",
)
LOW_OIL = message(
    "point.low-oil",
    "ACCM 7.1",
    opens="olio",
    it="Deviatoio {element}: allarme livello olio.",
    en="Point {element}: oil level alarm.",
)
OIL_BACK = message(
    "point.oil-restored",
    "ACCM 7.1",
    closes="olio",
    it="Deviatoio {element}: livello olio ripristinato.",
    en="Point {element}: the oil level is restored.",
)
DRIVE_FAILED = message(
    "point.drive-failed",
    "ACCM 8.2",
    opens="manovra",
    it="Deviatoio {element}: il comando non raggiunge la cassa di manovra.",
    en="Point {element}: commands do not reach its machine.",
)
DRIVE_BACK = message(
    "point.drive-repaired",
    "ACCM 8.2",
    closes="manovra",
    it="Deviatoio {element}: circuito di manovra riparato.",
    en="Point {element}: its drive circuit is repaired.",
)
TRAILABLE = message(
    "point.trailable",
    "ACCM 7.1.3",
    opens="intallonabilita",
    it="Deviatoio {element}: guasto al dispositivo di intallonabilità.",
    en="Point {element}: its anti-trailing device has failed.",
)
UNTRAILABLE = message(
    "point.untrailable",
    "ACCM 7.1.3",
    closes="intallonabilita",
    it="Deviatoio {element}: dispositivo di intallonabilità riparato.",
    en="Point {element}: its anti-trailing device is repaired.",
)


def obstruct(s: Scene, c: Command) -> None:
    """It bars the position that the blades are heading for, or the one that they are not in."""
    lying_normal = (commanded(s, c.target) == "normale") != s.has(c.target, "in-manovra")
    if s.put(c.target, "ostacolo", "rovescia" if lying_normal else "normale"):
        s.tell(OBSTRUCTED(element=c.target))


def unobstruct(s: Scene, c: Command) -> None:
    clearing("ostacolo", UNOBSTRUCTED)(s, c)
    if s.has(c.target, "in-manovra") and not s.timing("throw", c.target):
        s.start_timer("throw", c.target, s.tables.settings.throw_time)


ROWS = (
    *fault_rows(
        POINTS,
        "guasto-controllo",
        (
            "perdi-controllo",
            Text("Perdita di controllo", "Loss of detection"),
            setting("guasto-controllo", DETECTION_LOST),
        ),
        (
            "rendi-controllo",
            Text("Rendi il controllo", "Give the detection back"),
            clearing("guasto-controllo", DETECTION_BACK),
        ),
    ),
    Row(
        "estrai-chiave",
        POINTS,
        Text("Perdita del controllo di chiave", "Loss of key detection"),
        setting("chiave-estratta", KEY_OUT),
        posts=FIELD,
        offered=unflagged("chiave-estratta"),
    ),
    *fault_rows(
        POINTS,
        "ostacolo",
        ("ostacolo", Text("Ostacolo negli aghi", "Obstacle in the blades"), obstruct),
        ("rimuovi-ostacolo", Text("Rimuovi l'ostacolo", "Remove the obstacle"), unobstruct),
    ),
    *fault_rows(
        ELECTRIC,
        "livello-olio",
        ("livello-olio", Text("Allarme livello olio", "Oil level alarm"), setting("livello-olio", LOW_OIL)),
        (
            "ripristina-olio",
            Text("Ripristina il livello olio", "Restore the oil level"),
            clearing("livello-olio", OIL_BACK),
        ),
    ),
    *fault_rows(
        ELECTRIC,
        "guasto-manovra",
        (
            "guasto-manovra",
            Text("Guasto al circuito di manovra", "Drive circuit failure"),
            setting("guasto-manovra", DRIVE_FAILED),
        ),
        (
            "ripara-manovra",
            Text("Ripara il circuito di manovra", "Repair the drive circuit"),
            clearing("guasto-manovra", DRIVE_BACK),
        ),
    ),
    *fault_rows(
        ELECTRIC,
        "tallonabile",
        (
            "guasto-intallonabilita",
            Text("Guasto all'intallonabilità", "Anti-trailing failure"),
            setting("tallonabile", TRAILABLE),
        ),
        (
            "ripara-intallonabilita",
            Text("Ripara l'intallonabilità", "Repair the anti-trailing device"),
            clearing("tallonabile", UNTRAILABLE),
        ),
    ),
)
