"""Faults on the ground (IEAT 26.8, 26.9, 45.9) and on board (IEAT 6, 26.10, 45.11), and TRAIN-TRIP.

A fault leaves a notice, which the monitor shows once the train stands. Most take effect on the
mode only when RIC acknowledges the notice (IEAT 26.2, 26.8.1).
"""

from onboard import brakes, codes, fits, modes, settings
from onboard.inputs import BoardFault, GroundFault, System
from onboard.messages import message
from onboard.outputs import Event, Fault
from onboard.state import Notice, Unit
from onboard.supero_rosso import named

BOARD_MESSAGES: dict[BoardFault, str] = {
    "scmt": "GUASTO A BORDO SCMT",
    "rsc": "GUASTO A BORDO RSC",
    "ssc": "GUASTO A BORDO SSC",
    "tachimetro": "TACHIMETRO GUASTO",
    "monitor": "MONITOR SPENTO",
    "registratore": "Errore comunicazione con RCE",
    "vigilante": "GUASTO VIGILANTE",
    "totale": "GUASTO TOTALE SSB",
}
EXCLUDABLE = ("scmt", "ssc", "rsc", "vigilante")
LOST = ("perdita", "37", "39")

GROUND = message("ground-fault", "IEAT 26.8", it="Guasto a terra: {message}", en="Ground fault: {message}")
BOARD = message("board-fault", "IEAT 26.10", it="Guasto a bordo: {message}", en="Fault on board: {message}")
NO_ACTIVATION = message(
    "no-activation",
    "IEAT 26.11, 45.12",
    it="La funzione {function} non si è attivata al PI",
    en="{function} did not activate at the PI",
)
ACKNOWLEDGED = message(
    "acknowledged", "IEAT 26.2", it="Riconosciuto: {message}", en="Acknowledged: {message}"
)
REPAIRED = message(
    "repaired", "IEAT 26.10", it="Apparecchiatura di bordo riparata", en="On-board unit repaired"
)


def shown(unit: Unit) -> Fault | None:
    return unit.notices[0].fault if unit.notices and unit.speed == 0 else None


def _note(unit: Unit, fault: Fault, *, holds: bool) -> None:
    """Keep one notice of each kind, the newest; those that hold the train come first."""
    unit.last_fault = fault
    same = [n for n in unit.notices if (n.fault.kind, n.fault.system) == (fault.kind, fault.system)]
    others = [n for n in unit.notices if n not in same]
    notice = Notice(fault, holds or any(n.holds for n in same))
    unit.notices = sorted([*others, notice], key=lambda n: not n.holds)


def trip(unit: Unit, channel: str, element: str = "") -> list[Event]:
    """Baseline 3 keeps the icon until it is acknowledged (IEAT 45.9.1.2); SCMT drops it with RF."""
    fault = unit.last_fault = Fault("train-trip", "TRAIN-TRIP", True, channel, element=element)
    if fits.baseline3(unit):
        _note(unit, fault, holds=False)
    return brakes.apply(unit, "trip", channel=channel, at=f"{unit.odometer:.0f}", **named(element))


def wrong_rsc_switch(unit: Unit) -> list[Event]:
    """IEAT 21.4.2. Its RIC sets the switch right."""
    action = "disinserzione" if unit.rsc.on else "inserzione"
    fault = Fault(f"rsc-{action}", f"MANCATA {action.upper()} RSC")
    if any(notice.fault == fault for notice in unit.notices):
        return []
    _note(unit, fault, holds=True)
    return brakes.apply(unit, "rsc-switch")


def lose_pi(unit: Unit, system: System, kind: GroundFault, element: str, km: str, tratta: str) -> list[Event]:
    if not modes.leading(unit) or system not in fits.functions(unit.equipment.fit) or system in unit.excluded:
        return []
    if system == "scmt":
        unit.infill = ""  # it ends at the signal, whether or not the PI there is read
    picture = unit.pictures.get(system)
    if picture is None or not picture.active:
        if kind not in LOST or (system == "scmt" and modes.scmt_suspended(unit, unit.rsc.track != "AC")):
            return []
        unit.departing_to = None
        return [NO_ACTIVATION(function=system.upper(), **named(element))]
    text = _ground_message(unit, system, kind)
    fault = Fault(kind, text, True, system, kind if kind.isdigit() else "", km, tratta, element)
    events = [GROUND(kind=kind, message=text, system=system, km=km, tratta=tratta, **named(element))]
    in_charge = modes.guard(unit) == system
    # IEAT 26.8 spares a train that runs on code 270; IEAT 45.9 does not.
    spared = unit.rsc.on and codes.base(unit.rsc.track) == "270" and not fits.baseline3(unit)
    stops = in_charge and not spared and kind != "lieve"
    _note(unit, fault, holds=stops)
    if not in_charge and kind in LOST:
        modes.drop(unit, system)
    return events + (brakes.apply(unit, "ground-fault", message=text) if stops else [])


def _ground_message(unit: Unit, system: System, kind: GroundFault) -> str:
    if kind == "44":
        return "PROBABILE RALLENTAMENTO NON GESTITO"
    if kind == "lieve":
        return "INFORMAZIONI DI TERRA INCOMPLETE"
    if fits.baseline3(unit):
        return f"Perdita PI {system.upper()}"
    return "Perdita PI" if kind == "perdita" else f"GUASTO A TERRA CODICE {kind}"


def can_fail(unit: Unit, what: BoardFault) -> bool:
    return what not in ("scmt", "ssc") or what in fits.functions(unit.equipment.fit)


def fail(unit: Unit, what: BoardFault) -> list[Event]:
    if what in unit.failed or not can_fail(unit, what):
        return []
    unit.failed.append(what)
    events = [BOARD(kind=what, message=BOARD_MESSAGES[what])]
    return events if unit.stage in ("spento", "autotest") else events + _detect(unit, what)


def _detect(unit: Unit, what: BoardFault) -> list[Event]:
    fault = unit.last_fault = Fault(what, BOARD_MESSAGES[what])
    if _is_total(unit, what):
        return brakes.apply(unit, "total-fault")
    if what == "monitor":  # stopping is up to the driver (IEAT 26.10.5)
        return []
    # The recorder stops no train (IEAT 45.10), nor does SSC while SCMT is in charge (IEAT 45.11.3 b).
    stops = what != "registratore" and not (what == "ssc" and modes.guard(unit) == "scmt")
    at_once = fits.baseline3(unit) and what in EXCLUDABLE  # IEAT 35.3, against IEAT 16.3
    _note(unit, fault, holds=stops and not at_once)
    events = brakes.apply(unit, "board-fault", message=fault.message) if stops else []
    return events + (modes.exclude(unit, what, "bordo") if at_once else [])


def _is_total(unit: Unit, what: str) -> bool:
    return what == "totale" or (what == "rsc" and fits.rsc_alone(unit))


def self_test(unit: Unit) -> list[Event]:
    """A total failure fails the test (IEAT 22.1); a failed function starts excluded."""
    if any(_is_total(unit, what) for what in unit.failed):
        return brakes.apply(unit, "total-fault")
    return [e for what in unit.failed if what in EXCLUDABLE for e in modes.exclude(unit, what, "bordo")]


def repair(unit: Unit) -> list[Event]:
    if not unit.failed:
        return []
    unit.notices = [notice for notice in unit.notices if notice.fault.kind not in unit.failed]
    unit.failed = []
    if unit.brakes.pop("total-fault", None) is not None:
        unit.brakes["board-fault"] = {"message": BOARD_MESSAGES["totale"]}  # RF now releases it
    restored = [function for function, why in unit.excluded.items() if why == "bordo"]
    return [REPAIRED(), *(event for function in restored for event in modes.reinclude(unit, function))]


def hand_over_to_ssc(unit: Unit) -> None:
    """On RF, SSC takes over from an SCMT that lost a PI or contradicted it at a signal (IEAT 45.9.2)."""
    ssc = unit.pictures.get("ssc")
    if ssc is None or not ssc.active:
        return
    tripped = unit.brakes.get("trip", {})
    at_same_signal = ssc.clear_at is not None and tripped.get("channel") == "scmt"
    if at_same_signal and abs((ssc.clear_at or 0.0) - float(tripped["at"])) <= settings.SAME_SIGNAL:
        modes.drop(unit, "scmt")
    for notice in unit.notices:
        if notice.holds and notice.fault.kind in LOST and notice.fault.system == "scmt":
            notice.holds = False
            modes.drop(unit, "scmt")


def acknowledge(unit: Unit) -> list[Event]:
    notice = unit.notices.pop(0)
    fault = notice.fault
    events = [ACKNOWLEDGED(kind=fault.kind, message=fault.message)]
    if notice.holds and fault.kind in EXCLUDABLE:
        events += modes.exclude(unit, fault.kind, "bordo")
    elif notice.holds and fault.kind in LOST:
        modes.drop(unit, fault.system)
        unit.distant_activates = fits.baseline3(unit) and not modes.guard(unit)
    return events
