"""Trains that enter from an interconnection: the consent to PJ2 and its inhibition (ACCM 1, 3.1.2.4)."""

from interlocking.facts import Fact, Text, message
from interlocking.line.status import sends
from interlocking.rules import OPERATORS, Command, Row, clearing, flagged, requires, setting
from interlocking.scene import Scene
from interlocking.tables import circuit_beyond

GIVEN = message(
    "junction.consent",
    "ACCM 3.1.2.4",
    it="{element}: dato il consenso a PJ2 per l'ingresso di un treno.",
    en="{element}: PJ2 has consent to send a train in.",
)
ENDED = message(
    "junction.consent-ended",
    "ACCM 3.1.2.4",
    it="{element}: consenso a PJ2 a riposo.",
    en="{element}: the consent to PJ2 has ended.",
)
INHIBITED = message(
    "junction.inhibited",
    "ACCM 3.1.2.4",
    it="{element}: inibita l'apertura dei segnali di PJ2.",
    en="{element}: PJ2's signals are inhibited.",
)
ALLOWED = message(
    "junction.inhibition-removed",
    "ACCM 3.1.2.4",
    it="{element}: rimossa l'inibizione dei segnali di PJ2.",
    en="{element}: PJ2's signals are no longer inhibited.",
)
NO_CONSENT = message(
    "lack.pj-consent",
    "ACCM 3.1.2.4",
    it="Manca il consenso a PJ2 in {element}.",
    en="PJ2 has no consent at {element}.",
)
UNDER_INHIBITION = message(
    "lack.pj-inhibited",
    "ACCM 3.1.2.4",
    it="In {element} è inibito l'ingresso da PJ2.",
    en="Entry from PJ2 is inhibited at {element}.",
)


def entry_lacks(s: Scene, signal: str) -> list[Fact]:
    end = s.tables.junction_of.get(signal)
    if end is None:
        return []
    found = [] if s.has(end, "consenso") else [NO_CONSENT(element=end)]
    return [*found, UNDER_INHIBITION(element=end)] if s.has(end, "inibito") else found


def end_consent(s: Scene, line_point: str) -> None:
    if s.drop(line_point, "consenso"):
        s.tell(ENDED(element=line_point))


def use_consent(s: Scene, circuit: str) -> None:
    """A consent admits one train."""
    for end, signal in s.tables.boundary_signal.items():
        if circuit_beyond(s.plant, s.plant.signals[signal]) == circuit:
            end_consent(s, end)


def _is_junction(s: Scene, c: Command) -> bool:
    return c.target in s.tables.boundary_signal


interconnection = requires(
    "accm.not-an-interconnection",
    "ACCM 1",
    "{element} non è il punto di linea di un'interconnessione.",
    "{element} is not the line point of an interconnection.",
)(_is_junction)


@requires(
    "accm.consent-direction",
    "ACCM 3.1.2.4",
    "In {element} il blocco è orientato per le partenze: invertirlo dall'altro estremo.",
    "At {element} the block is set for departures: reverse it from the other end.",
)
def set_for_entry(s: Scene, c: Command) -> bool:
    return not sends(s, c.target)


@requires(
    "accm.consent-inhibited",
    "ACCM 3.1.2.4",
    "In {element} l'ingresso da PJ2 è inibito: rimuovere prima l'inibizione.",
    "Entry from PJ2 is inhibited at {element}: remove the inhibition first.",
)
def not_inhibited(s: Scene, c: Command) -> bool:
    return not s.has(c.target, "inibito")


END = ("punto-linea",)

ROWS = (
    Row(
        "consenso",
        END,
        Text("Consenso a PJ2", "Give PJ2 consent"),
        setting("consenso", GIVEN),
        (interconnection, set_for_entry, not_inhibited),
        posts=(*OPERATORS, "sccm"),
        light=True,
        offered=_is_junction,
    ),
    Row(
        "rimuovi-consenso",
        END,
        Text("Revoca il consenso a PJ2", "Withdraw PJ2's consent"),
        clearing("consenso", ENDED),
        (interconnection,),
        offered=flagged("consenso"),
    ),
    Row(
        "inibisci-pj",
        END,
        Text("Inibisci i segnali di PJ2", "Inhibit PJ2's signals"),
        setting("inibito", INHIBITED),
        (interconnection,),
        offered=lambda s, c: _is_junction(s, c) and not s.has(c.target, "inibito"),
    ),
    Row(
        "abilita-pj",
        END,
        Text("Rimuovi l'inibizione di PJ2", "Remove PJ2's inhibition"),
        clearing("inibito", ALLOWED),
        (interconnection,),
        offered=flagged("inibito"),
    ),
)
