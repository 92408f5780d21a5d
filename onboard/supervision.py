"""Speed control: the permitted speed here and ahead, and the two interventions (IEAT 9, 12, 28, 31)."""

from math import inf

from onboard import brakes, codes, fits, modes, rsc, settings
from onboard.braking import curve
from onboard.messages import message
from onboard.outputs import Curves, Event, Target
from onboard.state import Picture, Unit

MANOVRA = 30
WITHOUT_RSC = 150
ONE_DRIVER = 100
VMC = 30
VMC_RAISED = 50
LEAST_PMF = 50  # IEAT 9, note 2
ELECTRIC_BRAKE_FOR = 6.0  # IEAT 5.2.1

ALERT = message(
    "alert",
    "IEAT 9",
    it="Allerta con taglio trazione: {speed} km/h dove ne sono ammessi {permitted}",
    en="Alert, traction cut: {speed} km/h where {permitted} are permitted",
)


def controls_codes(unit: Unit) -> bool:
    """Whether the tables of IEAT 3 are enforced (IEAT 3.4, 9, 31)."""
    least = codes.COLUMNS[-1] if fits.rsc_alone(unit) else LEAST_PMF
    able = unit.equipment.fit not in fits.FOUR_CODES and unit.data.pmf >= least
    return unit.rsc.on and able and modes.guard(unit) != "ssc"


def _ceiling(unit: Unit, guard: str) -> float:
    """The limit that does not depend on where the train is."""
    data, fit = unit.data, unit.equipment.fit
    speed = inf
    if fit not in fits.RSC_ALONE or fit == "rsc9-ridondato":  # IEAT 2.8, 9 b, 28.3 b and c
        speed = data.vmax if unit.rsc.on and guard != "ssc" else min(data.vmax, WITHOUT_RSC)
    if not guard and data.agenti == 1:  # IEAT 7, 9 c, 28.3 d
        speed = min(speed, ONE_DRIVER)
    if not guard and fits.has_vmc(unit):  # IEAT 21.10, 40.10
        speed = min(speed, VMC_RAISED if unit.vmc_raised else VMC)
    return speed


def _by_code(unit: Unit, at: float, gradient: float) -> float:
    state = unit.rsc
    if state.on and unit.equipment.fit == "rsc4-daf":
        return _by_daf(unit, at)
    if state.limit is None or not controls_codes(unit):
        return inf
    return max(
        state.limit, min(state.entry_speed, curve(unit.data, gradient, state.slow_by - at, state.limit))
    )


def _by_daf(unit: Unit, at: float) -> float:
    """IEAT 2.7. The train has the usual distance in which to come down to the lower figure."""
    code = rsc.received(unit)
    if code == "180" and at < unit.rsc.slow_by:
        code = "270"
    return codes.DAF.get(code, inf)


def picture_in_use(unit: Unit) -> Picture | None:
    """In Predisposizione it is SCMT's, for the approach to its first signal (IEAT 12)."""
    return unit.pictures.get(modes.guard(unit) or "scmt")


def release_speed(unit: Unit, picture: Picture) -> int:
    """IEAT 26.5.3: Supero Rosso raises the reduced release speed."""
    return 30 if unit.sr.lit_until is not None else picture.release


def _permitted(unit: Unit, at: float) -> tuple[float, str]:
    """The permitted speed at a place, and the cause under which exceeding it brakes the train."""
    if unit.stage == "manovra":
        return MANOVRA, "overspeed"
    if fits.rsc_alone(unit) and unit.isolated:  # its Vigilante is a device apart (IEAT 7)
        return ONE_DRIVER if unit.data.agenti == 1 else inf, "overspeed"
    if not modes.leading(unit) or (unit.data.pmf < LEAST_PMF and not fits.rsc_alone(unit)):
        return inf, ""
    guard, data = modes.guard(unit), unit.data
    picture = unit.pictures.get(guard or "scmt")
    gradient = 0.0 if picture is None else picture.gradient
    speed = min(_ceiling(unit, guard), _by_code(unit, at, gradient))
    if picture is None:
        uncoded = unit.equipment.fit == "rsc9-ridondato" and not unit.rsc.on and speed == WITHOUT_RSC
        return speed, "uncoded-150" if uncoded else "overspeed"
    for limit in picture.limits if guard else ():
        if limit.speed < speed and (limit.end is None or at <= limit.end):
            speed = min(speed, curve(data, gradient, limit.start - at, limit.speed))
    if picture.signal_at is not None and picture.signal_speed is not None:
        approach = curve(data, gradient, picture.signal_at - at, picture.signal_speed)
        release = 0 if picture.signal_speed else release_speed(unit, picture)
        if approach <= release <= speed:
            return release, "release"
        speed = min(speed, max(approach, release))
    return speed, "overspeed"


def permitted_at(unit: Unit, metres: float) -> float | None:
    """The speed that the unit will permit so far ahead, on what it knows now; None if it sets no limit."""
    speed, _ = _permitted(unit, unit.odometer + metres)
    return None if speed == inf else float(speed)


def supervise(unit: Unit) -> list[Event]:
    """The alert lasts until the speed is back at the permitted one, so it cannot flicker."""
    permitted, cause = _permitted(unit, unit.odometer)
    unit.permitted = None if permitted == inf else float(permitted)
    if unit.speed <= permitted:
        unit.alert, unit.rsc.over_since = False, None
        unit.brakes.pop("uncoded-150", None)
        return []
    if brakes.to_a_stop(unit):  # a limit that came with the brake is no excess of the driver's
        return []
    events = []
    figures = {"speed": f"{unit.speed:.0f}", "permitted": f"{permitted:.0f}"}
    if unit.speed > permitted + settings.ALERT_MARGIN and not unit.alert and cause != "uncoded-150":
        unit.alert = True
        events.append(ALERT(**figures))
    if unit.speed > permitted + settings.BRAKE_MARGIN and not _electric_brake_suffices(unit):
        events += brakes.apply(unit, cause, **figures)
    return events


def _electric_brake_suffices(unit: Unit) -> bool:
    """IEAT 5.2.1: a nine-code unit without SCMT brakes only electrically for 6 s above a code's limit."""
    if unit.equipment.fit not in ("rsc9", "rsc9-ridondato"):
        return False
    if unit.speed > _ceiling(unit, "") + settings.BRAKE_MARGIN:
        return False
    if unit.rsc.over_since is None:
        unit.rsc.over_since = unit.now
    return unit.now - unit.rsc.over_since <= ELECTRIC_BRAKE_FOR


def targets(unit: Unit) -> list[Target]:
    """The points ahead at which the permitted speed must have come down, nearest first."""
    found, picture, here = [], picture_in_use(unit), unit.odometer
    if picture is not None and picture.active:
        found += [Target(limit.start - here, limit.speed, limit.kind) for limit in picture.limits]
    if picture is not None and picture.signal_at is not None and picture.signal_speed is not None:
        found.append(Target(picture.signal_at - here, picture.signal_speed, "segnale"))
    if unit.rsc.limit is not None and controls_codes(unit):
        found.append(Target(unit.rsc.slow_by - here, unit.rsc.limit, "rsc"))
    return sorted((target for target in found if target.distance > 0), key=lambda target: target.distance)


def curves(unit: Unit, metres: float = 3000, points: int = 60) -> Curves:
    """The three curves over the next `metres`, for a plot."""
    if unit.permitted is None:
        return Curves()
    ahead = [target for target in targets(unit) if target.distance <= metres]
    places = sorted({metres * n / points for n in range(points + 1)} | {t.distance for t in ahead})
    permitted = [(at, speed) for at in places if (speed := permitted_at(unit, at)) is not None]
    return Curves(
        permitted,
        [(at, speed + settings.ALERT_MARGIN) for at, speed in permitted],
        [(at, speed + settings.BRAKE_MARGIN) for at, speed in permitted],
        ahead,
    )
