"""Posti di Esodo: a train is let past one only if it can reach the next (ACCM 5.2, 7.2.5, S8).

Between two PdE lies a tract of several block sections. The departure signal heads the first tract.
"""

from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Signal
from interlocking.rules import LINE_SIGNALS, Command, Row, clearing, flagged, requires, setting
from interlocking.scene import Scene

TXCDBLN_AHEAD = message(
    "lack.txcdbln-ahead",
    "ACCM 7.2.5, S8",
    it="Oltre il prossimo PdE è in atto Txcdbln sul cdb {element}.",
    en="Txcdbln is in force on track circuit {element}, beyond the next PdE.",
)
ACTIVATED = message(
    "pde.activated", "ACCM 3.1.2.4", it="PdE di {element} attivato.", en="The PdE at {element} is active."
)
DEACTIVATED = message(
    "pde.deactivated",
    "ACCM 3.1.2.4",
    it="PdE di {element} disattivato.",
    en="The PdE at {element} is deactivated.",
)


def active(s: Scene, signal: Signal) -> bool:
    return signal.pde and not s.has(signal.id, "pde-disattivo")


def tracts(s: Scene, sender: str) -> dict[str, list[str]]:
    """The circuits of each tract, by the signal that heads it; the first goes by the line point."""
    found = {sender: list(s.tables.first_section[sender])}
    head = sender
    for name in s.tables.block_signals.get(sender, ()):
        signal = s.plant.signals[name]
        if active(s, signal):
            head = name
        found.setdefault(head, []).extend(signal.section)
    return found


def guarded(s: Scene, signal: Signal) -> tuple[str, ...]:
    """The circuits that a line signal wants clear."""
    return tuple(tracts(s, signal.sender)[signal.id]) if active(s, signal) else signal.section


def blocked(s: Scene, circuits: tuple[str, ...]) -> list[str]:
    return [c for c in circuits if s.unclear(c) and (s.has(c, "ossidato") or not s.has(c, "txcdbln"))]


def held_back(s: Scene, sender: str, head: str) -> list[Fact]:
    """Txcdbln in the next tract keeps this one's signal closed, so that it serves one train."""
    every = tracts(s, sender)
    heads = list(every)
    following = heads[heads.index(head) + 1 :][:1]
    return [TXCDBLN_AHEAD(element=c) for each in following for c in every[each] if s.has(c, "txcdbln")]


def first_tract(s: Scene, line_point: str) -> tuple[str, ...]:
    """What a departure must find clear beyond its first section. Nothing, on a line without PdE."""
    if s.plant.line_points[line_point].stretch not in s.tables.pde_stretches:
        return ()
    every = tracts(s, line_point)
    return tuple(every[line_point][len(s.tables.first_section[line_point]) :]) if len(every) > 1 else ()


def _is_pde(s: Scene, c: Command) -> bool:
    return s.plant.signals[c.target].pde


at_a_pde = requires(
    "accm.not-a-pde",
    "ACCM 1",
    "Il segnale {element} non è sede di PdE.",
    "Signal {element} does not stand at a PdE.",
)(_is_pde)

ROWS = (
    Row(
        "attiva-pde",
        LINE_SIGNALS,
        Text("Attiva il PdE", "Activate the PdE"),
        clearing("pde-disattivo", ACTIVATED),
        (at_a_pde,),
        offered=flagged("pde-disattivo"),
    ),
    Row(
        "disattiva-pde",
        LINE_SIGNALS,
        Text("Disattiva il PdE", "Deactivate the PdE"),
        setting("pde-disattivo", DEACTIVATED),
        (at_a_pde,),
        offered=lambda s, c: active(s, s.plant.signals[c.target]),
    ),
)
