"""The faults of points, circuits, signals and crossings, each with the command that clears it."""

from interlocking import occupation
from interlocking.facts import Message, Text, message
from interlocking.points.detection import commanded
from interlocking.points.hand import DETECTION_BACK, KEY_OUT
from interlocking.rules import (
    CIRCUITS,
    FIELD,
    POINTS,
    SIGNALS,
    Act,
    Command,
    Row,
    clearing,
    flagged,
    setting,
    unflagged,
)
from interlocking.scene import Scene
from interlocking.state import Flag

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
STUCK = message(
    "circuit.failed",
    "ACCM 7.2",
    opens="cdb",
    it="Cdb {element}: occupazione indebita.",
    en="Track circuit {element} shows occupied with no train.",
)
UNSTUCK = message(
    "circuit.repaired",
    "ACCM 7.2",
    closes="cdb",
    it="Cdb {element}: occupazione indebita cessata.",
    en="Track circuit {element} no longer shows a false occupation.",
)
BLIND = message(
    "circuit.blind",
    "ACCM 5.3",
    it="Cdb {element}: non rileva più i treni.",
    en="Track circuit {element} no longer detects trains.",
)
SIGHTED = message(
    "circuit.blind-repaired",
    "ACCM 5.3",
    it="Cdb {element}: rileva di nuovo i treni.",
    en="Track circuit {element} detects trains again.",
)
SIGNAL_FAILED = message(
    "signal.failed",
    "IEAT 26.5.1",
    opens="segnale",
    it="Segnale {element} guasto ({kind}).",
    en="Signal {element} has failed ({kind}).",
)
SIGNAL_BACK = message(
    "signal.repaired",
    "IEAT 26.5.1",
    closes="segnale",
    it="Segnale {element} riparato.",
    en="Signal {element} is repaired.",
)
CROSSING_FAILED = message(
    "crossing.failed",
    "IEAT 26.5.1",
    opens="pl",
    it="Passaggio a livello {element} guasto: non si chiude.",
    en="Level crossing {element} has failed, and does not close.",
)
CROSSING_BACK = message(
    "crossing.repaired",
    "IEAT 26.5.1",
    closes="pl",
    it="Passaggio a livello {element} riparato.",
    en="Level crossing {element} is repaired.",
)

SIGNAL_FAULTS: dict[str, Flag] = {"": "guasto", "spento": "spento", "intermittente": "intermittente"}


def obstruct(s: Scene, c: Command) -> None:
    """It bars the position that the blades are heading for, or the one that they are not in."""
    lying_normal = (commanded(s, c.target) == "normale") != s.has(c.target, "in-manovra")
    if s.put(c.target, "ostacolo", "rovescia" if lying_normal else "normale"):
        s.tell(OBSTRUCTED(element=c.target))


def unobstruct(s: Scene, c: Command) -> None:
    clearing("ostacolo", UNOBSTRUCTED)(s, c)
    if s.has(c.target, "in-manovra") and not s.timing("throw", c.target):
        s.start_timer("throw", c.target, s.tables.settings.throw_time)


def _circuit(flag: Flag, on: bool, event: Message) -> Act:
    def act(s: Scene, c: Command) -> None:
        if s.has(c.target, flag) != on:
            s.tell(event(element=c.target))
            occupation.change(s, c.target, flag, on)

    return act


def fail_signal(s: Scene, c: Command) -> None:
    fault = SIGNAL_FAULTS[c.option]
    if s.put(c.target, fault):
        s.tell(SIGNAL_FAILED(element=c.target, kind=fault))
        if fault == "intermittente":
            drop_out(s, c.target)


def drop_out(s: Scene, signal: str) -> None:
    """A flickering signal has failed for as long as its `dropout` timer runs."""
    s.start_timer("dropout", signal, s.tables.settings.flicker_time)
    s.touch(signal)


def pick_up(s: Scene, signal: str) -> None:
    s.start_timer("pickup", signal, s.tables.settings.flicker_time)
    s.touch(signal)


def repair_signal(s: Scene, c: Command) -> None:
    s.stop_timer("dropout", c.target)
    s.stop_timer("pickup", c.target)
    if [fault for fault in SIGNAL_FAULTS.values() if s.drop(c.target, fault)]:
        s.tell(SIGNAL_BACK(element=c.target))


def fault_rows(
    on: tuple[str, ...], flag: Flag, cause: tuple[str, Text, Act], cure: tuple[str, Text, Act]
) -> tuple[Row, Row]:
    return (
        Row(cause[0], on, cause[1], cause[2], posts=FIELD, offered=unflagged(flag)),
        Row(cure[0], on, cure[1], cure[2], posts=FIELD, offered=flagged(flag)),
    )


ELECTRIC = ("deviatoio",)

ROWS = (
    *fault_rows(
        CIRCUITS,
        "guasto-occupato",
        ("occupa", Text("Occupa il cdb", "Occupy the circuit"), _circuit("guasto-occupato", True, STUCK)),
        ("libera", Text("Libera il cdb", "Clear the circuit"), _circuit("guasto-occupato", False, UNSTUCK)),
    ),
    *fault_rows(
        CIRCUITS,
        "cieco",
        (
            "ossida",
            Text("Il cdb non rileva i treni", "The circuit misses trains"),
            _circuit("cieco", True, BLIND),
        ),
        (
            "disossida",
            Text("Il cdb rileva di nuovo i treni", "The circuit detects trains again"),
            _circuit("cieco", False, SIGHTED),
        ),
    ),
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
    Row(
        "guasto-segnale",
        SIGNALS,
        Text("Guasto al segnale", "Signal failure"),
        fail_signal,
        posts=FIELD,
        options=tuple(SIGNAL_FAULTS),
        offered=lambda s, c: not s.has(c.target, SIGNAL_FAULTS[c.option]),
    ),
    Row(
        "ripara-segnale",
        SIGNALS,
        Text("Ripara il segnale", "Repair the signal"),
        repair_signal,
        posts=FIELD,
        offered=lambda s, c: any(s.has(c.target, fault) for fault in SIGNAL_FAULTS.values()),
    ),
    *fault_rows(
        ("passaggio",),
        "guasto",
        (
            "guasto-pl",
            Text("Guasto al passaggio a livello", "Level crossing failure"),
            setting("guasto", CROSSING_FAILED),
        ),
        (
            "ripara-pl",
            Text("Ripara il passaggio a livello", "Repair the level crossing"),
            clearing("guasto", CROSSING_BACK),
        ),
    ),
)
