"""Chiusura segnali: a signal held at danger until the DCO removes the closure (ACCM 3.1.2.4, 5.4, U1)."""

from interlocking.exclusions.status import active_areas
from interlocking.facts import Text, message
from interlocking.rules import SIGNALS, STATIONS, Command, Row, flagged, unflagged
from interlocking.scene import Scene

CLOSED = message(
    "signal.closed",
    "ACCM 3.1.2.4",
    it="{element}: chiusura segnali in atto.",
    en="{element}: signal closure is in force.",
)
REOPENED = message(
    "signal.closure-removed",
    "ACCM 3.1.2.4",
    it="{element}: chiusura segnali rimossa.",
    en="{element}: signal closure removed.",
)

URGENT = "urgente"


def urgently_closed(s: Scene, signal: str) -> bool:
    return s.detail(signal, "chiuso") == URGENT


def impose_closure(s: Scene, signal: str) -> None:
    if s.put(signal, "chiuso"):
        s.tell(CLOSED(element=signal))


def close(s: Scene, c: Command) -> None:
    for signal in s.within(c.target, s.plant.signals):
        if not urgently_closed(s, signal):
            s.drop(signal, "chiuso")
            s.put(signal, "chiuso", URGENT)
    s.tell(CLOSED(element=c.target or s.plant.name))


def reopen(s: Scene, c: Command) -> None:
    """The closure that a shunting area imposes lasts at least as long as the area."""
    for signal in s.within(c.target, s.plant.signals):
        if s.drop(signal, "chiuso") and active_areas(s, s.plant.signals[signal].overlap):
            s.put(signal, "chiuso")
    s.tell(REOPENED(element=c.target or s.plant.name))


def any_closed(s: Scene, c: Command) -> bool:
    return any(s.has(signal, "chiuso") for signal in s.within(c.target, s.plant.signals))


ROWS = (
    Row(
        "chiusura-urgente",
        STATIONS,
        Text("Chiusura urgente dei segnali", "Close every signal urgently"),
        close,
    ),
    Row(
        "chiusura-urgente",
        SIGNALS,
        Text("Chiudi il segnale", "Close the signal"),
        close,
        offered=unflagged("chiuso"),
    ),
    Row(
        "rimuovi-chiusura",
        STATIONS,
        Text("Rimuovi la chiusura dei segnali", "Remove the signal closures"),
        reopen,
        offered=any_closed,
    ),
    Row(
        "rimuovi-chiusura",
        SIGNALS,
        Text("Rimuovi la chiusura", "Remove the closure"),
        reopen,
        offered=flagged("chiuso"),
    ),
)
