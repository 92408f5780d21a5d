"""The driver's presence and vigilance, and the train's standstill (IEAT 7, 9 e and f, 28.3 f and g).

On the move the pedal is held down and must be worked, that is released and pressed again, within
each period. Where Vigilante can be dissociated, presence is not checked, but moving off is.
"""

from onboard import brakes, fits, settings
from onboard.outputs import Event
from onboard.state import Unit, Vigilante

GRACE = settings.VIGILANTE_SILENCE + settings.VIGILANTE_ALARM


def work_pedal(unit: Unit) -> list[Event]:
    unit.vigilante = Vigilante(worked_at=unit.now)
    if unit.speed > 0:
        unit.vigilante.action_by = unit.now + settings.VIGILANTE_PERIOD
    return []


def release_pedal(unit: Unit) -> list[Event]:
    state = unit.vigilante
    state.released = True
    if state.action_by is not None and not fits.has_evig(unit):
        state.action_by = min(state.action_by, unit.now)
    return []


def deadline(unit: Unit) -> float | None:
    """When the pedal is next due; the alarm and then the brake follow."""
    state = unit.vigilante
    vigilance = None if "vigilante" in unit.excluded else state.action_by
    return vigilance if state.moving_off_by is None else state.moving_off_by


def _powered(unit: Unit) -> bool:
    """Without SCMT, Vigilante is a device apart, which isolating the RSC leaves working (IEAT 6.2, 7)."""
    return unit.stage in ("treno", "manovra") or (unit.isolated and fits.rsc_alone(unit))


def tick(unit: Unit, was_moving: bool) -> list[Event]:
    state = unit.vigilante
    if unit.auto_pedal or unit.speed == 0 or not _powered(unit):
        state.action_by, state.moving_off_by, state.alarm = None, None, False
        return []
    if state.action_by is None or "vigilante" in unit.excluded:
        absent = state.released and not fits.has_evig(unit)
        state.action_by = unit.now + (0.0 if absent else settings.VIGILANTE_PERIOD)
    announced = state.worked_at is not None and unit.now - state.worked_at <= settings.MOVING_OFF
    if not was_moving and not announced and fits.has_evig(unit) and not fits.rsc_alone(unit):
        state.moving_off_by = unit.now
    due = deadline(unit)
    state.alarm = due is not None and unit.now >= due + settings.VIGILANTE_SILENCE
    if due is not None and unit.now >= due + GRACE:
        return brakes.apply(unit, "vigilante" if state.moving_off_by is None else "standstill")
    return []
