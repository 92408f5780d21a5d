"""Tb on the distant signal (ACCM 7.2.3, S10)."""

from interlocking.exclusions.status import active_areas, excluded_zones
from interlocking.facts import Text
from interlocking.line.status import sends
from interlocking.rescue.aiming import (
    end_function,
    set_function,
)
from interlocking.rules import Command, Row, flagged, forbids, requires
from interlocking.scene import Scene


@requires(
    "accm.tb-avviso-overlap-clear",
    "ACCM S10",
    "Tb su {element} scarta solo un cdb di ricoprimento occupato, non escluso e non ossidato.",
    "Tb on {element} overrides only a ricoprimento circuit that is occupied, "
    "and neither excluded nor ossidato.",
)
def overlap_occupied(s: Scene, c: Command) -> bool:
    overlap = s.plant.signals[c.target].overlap
    return s.shunted(overlap) and not s.excluded(overlap) and not s.has(overlap, "ossidato")


@requires(
    "accm.tb-avviso-signal-excluded",
    "ACCM S10",
    "Il segnale di avviso {element} è escluso: occorre reincluderlo.",
    "Distant signal {element} is excluded: it must be included again.",
)
def distant_included(s: Scene, c: Command) -> bool:
    return not s.excluded(c.target)


@forbids(
    "accm.tb-avviso-zone",
    "ACCM S10",
    "Il cdb di ricoprimento è compreso in {other}, zona esclusa o area di manovra: rimuoverla prima.",
    "The ricoprimento circuit lies in {other}, an excluded zone or a shunting area: remove it first.",
)
def overlap_in_service(s: Scene, c: Command) -> list[str]:
    overlap = s.plant.signals[c.target].overlap
    return excluded_zones(s, overlap) + active_areas(s, overlap)


@requires(
    "accm.tb-avviso-direction",
    "ACCM S10",
    "Il blocco non è orientato per i treni che incontrano {element}.",
    "The block is not set for the trains that {element} faces.",
)
def set_for_arrivals(s: Scene, c: Command) -> bool:
    return sends(s, s.plant.signals[c.target].sender)


@forbids(
    "accm.tb-avviso-section",
    "ACCM S10",
    "Il cdb {other}, tra avviso e protezione, deve essere libero, non escluso e non ossidato.",
    "Track circuit {other}, between distant and protection signal, must be clear, included and not ossidato.",
)
def section_clear(s: Scene, c: Command) -> list[str]:
    return [circuit for circuit in s.plant.signals[c.target].section if s.unclear(circuit)]


@requires(
    "accm.tb-avviso-pde",
    "ACCM S10",
    "Il segnale {element} è sede di PdE: la funzione non è prevista.",
    "Signal {element} stands at a PdE, where this function does not exist.",
)
def not_a_pde(s: Scene, c: Command) -> bool:
    return not s.plant.signals[c.target].pde


def normalise_tb_avviso(s: Scene, signal: str) -> None:
    """A train past the signal ends it, and so does an ossidato circuit there (S10 note 2)."""
    described = s.plant.signals[signal]
    if any(s.unclear(circuit) for circuit in described.section) or not sends(s, described.sender):
        end_function(s, signal, "tb-avviso")


ROWS = (
    Row(
        "tb-avviso",
        ("avviso",),
        Text("Tb: scarta il cdb di ricoprimento", "Tb: override the ricoprimento"),
        set_function("tb-avviso"),
        (overlap_occupied, distant_included, overlap_in_service, set_for_arrivals, section_clear, not_a_pde),
        override=True,
    ),
    Row(
        "rimuovi-tb-avviso",
        ("avviso",),
        Text("Annulla Tb sul segnale di avviso", "Cancel Tb on the distant signal"),
        lambda s, c: end_function(s, c.target, "tb-avviso"),
        offered=flagged("tb-avviso"),
    ),
)
