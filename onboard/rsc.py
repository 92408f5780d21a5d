"""Continuous signal repetition: what a code asks of the driver (IEAT 2-5), and its zone (IEAT 21.4.2)."""

from onboard import brakes, codes, faults, fits, modes, settings, supero_rosso
from onboard.inputs import Code, Zone
from onboard.messages import message
from onboard.outputs import Event
from onboard.state import Unit

RIC_WITHIN = 3.0  # IEAT 2.5
PRE_FOR = 12.0  # IEAT 5.2.1
SWITCH_WITHIN = 6.0  # IEAT 21.4.2
SLOW_WITHIN = 1350.0  # metres, IEAT 3.4

CODE = message("code", "IEAT 2.4", it="Captato {code}", en="{code} received")
PRE = message("pre", "IEAT 5.2.1", it="Prericonoscimento per 12 secondi", en="PRE set for 12 seconds")
RECOGNISED = message("ric", "IEAT 2.5", it="Codice {code} riconosciuto", en="Code {code} acknowledged")
WRONG_SWITCH = message(
    "rsc-flashing",
    "IEAT 21.4.2",
    it="Il pulsante RSC lampeggia: premerlo entro 6 secondi",
    en="The RSC button is flashing: press it within 6 seconds",
)


def received(unit: Unit) -> Code:
    """The code on the track, as this fit can tell it (IEAT 2.2, 2.3)."""
    return codes.base(unit.rsc.track) if unit.equipment.fit in fits.FOUR_CODES else unit.rsc.track


def switch_on(unit: Unit) -> None:
    unit.rsc.on = True
    take_limit(unit)
    _update_signal(unit)


def take_limit(unit: Unit) -> None:
    """A train above the new limit has a fixed distance to reach it; one below may not exceed it."""
    rsc, code = unit.rsc, received(unit)
    if code == "AC":
        return
    before = rsc.limit
    rsc.limit, rsc.on_sight = codes.limit(code, unit.data, rsc.announced, rsc.grade), False
    if rsc.limit is None or unit.speed <= rsc.limit:
        rsc.entry_speed = rsc.slow_by = 0.0
    elif before is None or rsc.limit < before:
        rsc.entry_speed = unit.speed if unit.permitted is None else min(unit.speed, unit.permitted)
        rsc.slow_by = unit.odometer + SLOW_WITHIN


def read_code(unit: Unit, code: Code, announced: int, grade: int) -> list[Event]:
    rsc, previous = unit.rsc, received(unit)
    rsc.track, rsc.announced, rsc.grade = code, announced, grade
    if not rsc.on:
        return []
    take_limit(unit)
    code = received(unit)
    if code == previous:
        return []
    unit.beeps += 1  # IEAT 2.4
    if code == "AC":
        return [CODE(code=code), *_lose_code(unit, previous)]
    supero_rosso.code_returned(unit)
    _update_signal(unit)
    kind = codes.sequence(previous, code)
    if kind == "illogical":
        return [CODE(code=code), *brakes.apply(unit, "sequence", previous=previous, code=code)]
    if kind == "restrictive" and rsc.ric_by is None:
        rsc.ric_by = unit.now + RIC_WITHIN
    return [CODE(code=code)]


def _lose_code(unit: Unit, previous: Code) -> list[Event]:
    """IEAT 4.4, 5.2.1: only PRE after 180 or 120, or Supero Rosso, makes AC regular."""
    rsc = unit.rsc
    announced = rsc.pre_until is not None and codes.base(previous) in codes.BEFORE_PRE
    rsc.pre_until = None
    if announced and unit.sr.lit_until is None:
        return []
    rsc.limit, rsc.on_sight, rsc.entry_speed, rsc.slow_by = codes.AFTER_SUPERO_ROSSO, True, 0.0, 0.0
    covered = supero_rosso.covers(unit, "rsc")
    if covered is not None:
        return covered
    if previous == "75" and not fits.rsc_alone(unit):
        return faults.trip(unit, "rsc")  # IEAT 10.2.2
    return brakes.apply(unit, "no-code", previous=previous)


def _update_signal(unit: Unit) -> None:
    """The code brings up to date what the last PI said of the next signal (IEAT 10.1, 25.4, 29.1.1)."""
    code = codes.base(received(unit))
    for picture in unit.pictures.values():
        if picture.signal_at is None or code == "AC":
            continue
        if code in ("270", "180"):
            picture.signal_speed = None
        elif picture.signal_at - unit.odometer > settings.SAME_SIGNAL:  # else it speaks of the one after
            picture.signal_speed = 0 if code == "75" else unit.rsc.limit


def pre_acknowledge(unit: Unit) -> list[Event]:
    unit.rsc.pre_until = unit.now + PRE_FOR
    return [PRE()]


def acknowledge(unit: Unit) -> list[Event]:
    unit.rsc.ric_by = None
    return [RECOGNISED(code=received(unit))]


def pass_zone(unit: Unit, boundary: Zone) -> list[Event]:
    unit.rsc.zone = "" if boundary == "avviso-fine" else boundary
    return []


def watch_zone(unit: Unit) -> list[Event]:
    """Flash the button while the switch disagrees with the zone. The check is SCMT's (IEAT 9)."""
    rsc = unit.rsc
    if rsc.zone == "fine" and not rsc.on:
        rsc.zone = ""
    wrong = rsc.zone == "fine" or (rsc.zone == "inizio" and not rsc.on)
    checked = wrong and modes.leading(unit) and not fits.rsc_alone(unit)
    if not checked or "rsc" in unit.excluded or "scmt" in unit.excluded:
        rsc.switch_by = None
    elif rsc.switch_by is None:
        rsc.switch_by = unit.now + SWITCH_WITHIN
        return [WRONG_SWITCH()]
    return []


def tick(unit: Unit) -> list[Event]:
    rsc, events = unit.rsc, []
    if rsc.pre_until is not None and unit.now > rsc.pre_until:
        rsc.pre_until = None
    if rsc.ric_by is not None and unit.now > rsc.ric_by:
        events += brakes.apply(unit, "ric", code=received(unit))
    if rsc.switch_by is not None and unit.now > rsc.switch_by:
        events += faults.wrong_rsc_switch(unit)
    return events
