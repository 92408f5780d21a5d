"""What the rules ask of the driver, which the unit may well not enforce (IEAT 25, 44)."""

from onboard import brakes, faults, fits, modes, settings, supervision, vigilante
from onboard.messages import Message, message
from onboard.outputs import Duty
from onboard.state import Unit


def _duty(name: str, article: str, *, it: str, en: str) -> Message:
    return message(f"duty.{name}", article, it=f"{{speed}} km/h {it}", en=f"{{speed}} km/h {en}")


DEPARTING = _duty(
    "departing",
    "IEAT 21.11, 40.11",
    it="in partenza, fino all'attivazione della protezione",
    en="on departure, until protection is active",
)
UNPROTECTED = _duty(
    "unprotected",
    "IEAT 25.1, 25.3, 44.1, 44.3",
    it="senza la protezione di SCMT o SSC",
    en="without the protection of SCMT or SSC",
)
ISOLATED = _duty(
    "isolated",
    "IEAT 26.10.4, 45.11.4",
    it="con l'apparecchiatura isolata, e un secondo agente in cabina",
    en="with the unit isolated, and a second agent in the cab",
)
NO_VIGILANTE = _duty(
    "no-vigilante",
    "IEAT 8.3, 21.8",
    it="senza Vigilante né protezione, e con un secondo agente in cabina",
    en="with neither Vigilante nor protection, and a second agent in the cab",
)
NO_SPEEDOMETER = _duty(
    "no-speedometer",
    "IEAT 47.2",
    it="con il tachimetro guasto e senza protezione",
    en="with the speedometer out and no protection",
)
NO_MONITOR = _duty(
    "no-monitor",
    "IEAT 26.10.5, 45.11.5",
    it="con il monitor spento: arrestare subito il treno",
    en="with the monitor dark: stop the train at once",
)
ON_SIGHT = _duty(
    "on-sight",
    "IEAT 5.3.1, 5.3.5",
    it="con marcia a vista, fino al ritorno di un codice o al segnale successivo",
    en="on sight, until a code returns or the next signal",
)
BY_CODE = _duty("code", "IEAT 3.4", it="per il codice captato", en="for the code received")
APPROACH = _duty(
    "approach",
    "IEAT 25.2, 44.5",
    it="di approccio al segnale annunciato a via impedita",
    en="on the approach to the signal announced at danger",
)
SHUNTING = _duty("manovra", "IEAT 12", it="in manovra", en="when shunting")


def duty(unit: Unit) -> Duty | None:
    """The lowest speed that these rules put on the driver now; signals and line speeds apart."""
    if unit.isolated:  # IEAT 6.2 sets no speed for a vehicle that has lost only its RSC
        limits = _running_limits(unit) if fits.rsc_alone(unit) else [(50, ISOLATED)]
    elif unit.stage == "manovra":
        limits = [(supervision.MANOVRA, SHUNTING)]
    else:
        limits = _running_limits(unit) if modes.leading(unit) else []
    if "monitor" in unit.failed and unit.stage != "spento":
        limits.append((0, NO_MONITOR))
    if not limits:
        return None
    speed, why = min(limits, key=lambda limit: limit[0])
    return Duty(speed, why(speed=str(speed)))


def _running_limits(unit: Unit) -> list[tuple[int, Message]]:
    limits, rsc = [], unit.rsc
    if not modes.guard(unit):
        if "vigilante" in unit.excluded:
            limits.append((50, NO_VIGILANTE))
        if not fits.rsc_alone(unit):
            departing = unit.departing_to is not None and unit.odometer < unit.departing_to
            limits.append((30, DEPARTING) if departing else (50, UNPROTECTED))
        if "tachimetro" in unit.failed:
            limits.append((50, NO_SPEEDOMETER))
    if rsc.limit is not None and unit.odometer >= rsc.slow_by:
        limits.append((rsc.limit, ON_SIGHT if rsc.on_sight else BY_CODE))
    picture = supervision.picture_in_use(unit)
    stop_at = picture.signal_at if picture is not None and picture.signal_speed == 0 else None
    if picture is not None and stop_at is not None and stop_at - unit.odometer <= settings.APPROACH:
        limits.append((supervision.release_speed(unit, picture), APPROACH))
    return limits


def due(unit: Unit) -> list[str]:
    """The commands that the unit awaits now, in the order of IEAT 26.2."""
    pedal = vigilante.deadline(unit)
    awaited = {
        "premi RF": unit.braking and not brakes.rearm_unmet(unit),
        "premi RIC": unit.rsc.ric_by is not None or faults.shown(unit) is not None,
        "premi RSC": unit.rsc.switch_by is not None and unit.now <= unit.rsc.switch_by,
        "riporta-chiave": unit.sr.key_by is not None,
        "pedale": pedal is not None and unit.now >= pedal,
    }
    return [command for command, wanted in awaited.items() if wanted]
