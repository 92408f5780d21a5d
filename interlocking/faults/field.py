"""The faults of circuits, signals and crossings, each with the command that clears it."""

from interlocking import occupation
from interlocking.facts import Message, Text, message
from interlocking.rules import (
    CIRCUITS,
    FIELD,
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
from interlocking.terms import worded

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
    it="Segnale {element} guasto ({it}).",
    en="Signal {element} has failed ({en}).",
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


def _circuit(flag: Flag, on: bool, event: Message) -> Act:
    def act(s: Scene, c: Command) -> None:
        if s.has(c.target, flag) != on:
            s.tell(event(element=c.target))
            occupation.change(s, c.target, flag, on)

    return act


def fail_signal(s: Scene, c: Command) -> None:
    fault = SIGNAL_FAULTS[c.option]
    if s.put(c.target, fault):
        s.tell(SIGNAL_FAILED(element=c.target, kind=fault, **worded(fault)))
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
