"""Operating modes (IEAT 11, 30), and the exclusion of functions (IEAT 16, 18, 35-37).

A mode is never set: it is read off the stage of service, the systems that PIs have activated, and
the RSC switch. On a doubly equipped line SSC follows its own PIs behind SCMT, so that it is in
charge from the moment SCMT drops out (IEAT 28.1.3).
"""

from typing import Literal

from onboard import fits
from onboard.messages import message
from onboard.outputs import Event
from onboard.state import Rsc, Unit

# Each mode, with its name in Italian and in English.
MODES = {
    "spento": ("Disinserito", "Switched off"),
    "autotest": ("Autotest", "Self-test"),
    "attesa-dati": ("Attesa dei dati treno", "Awaiting train data"),
    "predisposizione": ("Predisposizione", "Predisposizione"),
    "predisposizione-rsc": ("Predisposizione + RSC", "Predisposizione + RSC"),
    "scmt": ("SCMT", "SCMT"),
    "scmt-rsc": ("SCMT + RSC", "SCMT + RSC"),
    "ssc": ("SSC", "SSC"),
    "ssc-rsc": ("SSC + RSC", "SSC + RSC"),
    "manovra": ("Manovra", "Manovra"),
    "composizione": ("Composizione attiva presenziata", "Manned, within the train"),
    "rsc": ("RSC", "RSC"),
    "rsc-disinserita": ("RSC disinserita", "RSC off"),
}

CHANGED = message("mode", "IEAT 11", it="Modalità del SSB: {it}", en="Mode of the on-board unit: {en}")
EXCLUDED = message(
    "excluded",
    "IEAT 16.1, 18.1, 37.5",
    it="Funzione {function} esclusa dall'agente di condotta",
    en="{function} excluded by the driver",
)
AUTO_EXCLUDED = message(
    "auto-excluded",
    "IEAT 16.3, 18.3, 37.7",
    it="Funzione {function} esclusa automaticamente per guasto a bordo",
    en="{function} excluded automatically for a fault on board",
)
REINCLUDED = message(
    "reincluded", "IEAT 16.2, 18.2, 37.6", it="Funzione {function} reinclusa", en="{function} included again"
)


def leading(unit: Unit) -> bool:
    """In service at the head of a train: only then does the unit heed the track (IEAT 12.1)."""
    return unit.stage == "treno" and unit.data.locomotiva == "testa"


def guard(unit: Unit) -> str:
    """The system that protects the train, if any."""
    for system in ("scmt", "ssc"):
        picture = unit.pictures.get(system)
        if picture is not None and picture.active:
            return system
    return ""


def mode(unit: Unit) -> str:
    if unit.stage != "treno":
        return unit.stage
    if not leading(unit):
        return "composizione"
    if fits.rsc_alone(unit):
        return "rsc" if unit.rsc.on else "rsc-disinserita"
    protection = guard(unit) or "predisposizione"
    return f"{protection}-rsc" if unit.rsc.on else protection


def active(unit: Unit) -> frozenset[str]:
    """The functions whose button is lit."""
    return frozenset(filter(None, (guard(unit), "rsc" if unit.rsc.on else "")))


def drop(unit: Unit, system: str) -> None:
    """Deactivate a system; it knows nothing until its next PI."""
    unit.pictures.pop(system, None)
    if system == "scmt":
        unit.infill = ""


def switch_rsc_off(unit: Unit) -> None:
    was = unit.rsc
    unit.rsc = Rsc(track=was.track, announced=was.announced, grade=was.grade, zone=was.zone)


def exclude(unit: Unit, function: str, why: Literal["terra", "bordo"]) -> list[Event]:
    unit.excluded[function] = why
    if function == "rsc":
        switch_rsc_off(unit)
        drop(unit, "scmt")  # IEAT 18.1, 18.3; SSC carries on (IEAT 36.3.2, 36.5.2)
    else:
        drop(unit, function)
    if function != "vigilante":
        unit.departing_to = None
    return [(EXCLUDED if why == "terra" else AUTO_EXCLUDED)(function=function.upper())]


def reinclude(unit: Unit, function: str) -> list[Event]:
    del unit.excluded[function]
    return [REINCLUDED(function=function.upper())]


def scmt_suspended(unit: Unit, coded: bool) -> bool:
    """Without RSC, SCMT stays off until reinclusion or, after a fault, the end of BAcc (IEAT 18)."""
    why = unit.excluded.get("rsc")
    return why == "terra" or (why == "bordo" and coded)
