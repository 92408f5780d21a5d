"""Following the orders that a train holds, as it moves: which have begun, ended or been overrun."""

from interlocking.facts import Fact
from interlocking.plant.model import Signal
from onboard import engine as onboard
from onboard import settings as unit_settings
from procedures.trains import limits, settings, where
from procedures.trains.ground import Ground
from procedures.trains.layout import is_main
from procedures.trains.model import SECTION, Train
from procedures.trains.reports import report, train_message

NOT_REINCLUDED = train_message(
    "not-reincluded",
    "IEAT 26.6, 26.7, 45.8",
    it="al segnale {element} la funzione {function} è ancora esclusa, oltre il tratto ordinato",
    en="{function} is still excluded at signal {element}, beyond the stretch that was ordered",
)
NOT_HALTED = train_message(
    "not-halted",
    "IEAT 26.8.3",
    it="non si è fermato al km {km} come prescritto",
    en="did not stop at km {km} as it was ordered to",
)
PASSED_BOARD = train_message(
    "passed-board",
    "IEAT 25.2, 25.4, 44.5, 44.6",
    it="superata la tabella di limite fermata del segnale {element}, a via impedita, senza autorizzazione",
    en="passed the stop board of signal {element}, at danger, without authority",
)
NO_RAPID_BRAKE = train_message(
    "no-rapid-brake",
    "IEAT 26.1, 45.1",
    it="il SSB frena da {seconds} secondi, e il freno non è in frenatura rapida",
    en="the unit has been braking for {seconds} seconds, and the brake is not fully applied",
)


def pass_board(ground: Ground, train: Train, element: str, now: float) -> list[Fact]:
    """The head is on a signal's PI. One at a stop board binds a train under SCMT or SSC."""
    signal = ground.plant.signals[element]
    if signal.pi_offset >= 0 or not train.unit or not onboard.active(train.unit) - {"rsc"}:
        return []
    overrun = limits.must_stop(ground, train, signal) and element not in train.committed
    return [report(ground.plant, train, now, PASSED_BOARD, element=element)] if overrun else []


def owes_rapid_brake(train: Train) -> bool:
    """The unit is stopping the train, and a person at the controls has yet to join in (IEAT 26.1)."""
    unit = train.unit
    if not (unit and unit.braking and train.speed) or train.automatic:
        return False
    return train.brake < 100 and "premi RF" not in onboard.due(unit)


def watch_brake(ground: Ground, train: Train, now: float) -> list[Fact]:
    """Called once a step. It speaks once for each braking."""
    before = train.unassisted
    train.unassisted = before + settings.STEP if owes_rapid_brake(train) else 0.0
    if before < settings.RAPID_BRAKE_WITHIN <= train.unassisted:
        return [report(ground.plant, train, now, NO_RAPID_BRAKE, seconds=f"{train.unassisted:.0f}")]
    return []


def pass_signal(ground: Ground, train: Train, signal: Signal, now: float) -> list[Fact]:
    """The signal ends the orders that led to it, and lays its own."""
    train.permits = [name for name in train.permits if name != signal.id]
    train.orders = {
        key: order
        for key, order in train.orders.items()
        if order.until_signal != signal.id and not (key == SECTION and is_main(signal))
    } | limits.laid_by(ground, signal, train.odometer, train.consist.lunghezza)
    events = []
    for function, exclusion in train.exclusions.items():
        if exclusion.ends_at is not None and is_main(signal):
            events.append(
                report(ground.plant, train, now, NOT_REINCLUDED, element=signal.id, function=function.upper())
            )
        elif signal.id in exclusion.last:  # its PI is the faulty one, and may lie beyond it
            beyond = max(signal.pi_offset, signal.second_pi, 0.0) + unit_settings.PI_BEFORE_SIGNAL
            exclusion.ends_at = train.odometer + beyond
    return events


def follow(ground: Ground, train: Train, now: float) -> list[Fact]:
    """Drop the orders that have been carried out."""
    events, unit = [], train.unit
    for key, order in list(train.orders.items()):
        short = order.from_odometer - train.odometer
        if order.until_odometer is not None and train.odometer > order.until_odometer:
            del train.orders[key]
        elif order.stop_first and short < 0:
            order.stop_first = False
            events.append(report(ground.plant, train, now, NOT_HALTED))
        elif order.stop_first and train.speed == 0 and short <= settings.HALTING_DISTANCE:
            order.stop_first = False
    if unit and unit.rsc.on and unit.rsc.track != "AC":
        train.orders.pop(SECTION, None)  # IEAT 5.3.1: the return of a code ends running on sight
    for function, exclusion in list(train.exclusions.items()):
        if exclusion.ends_at is not None and not (unit and unit.excluded.get(function) == "terra"):
            del train.exclusions[function]
    return events


def due(ground: Ground, train: Train) -> list[str]:
    """The commands that its exclusion orders call for here."""
    commands, excluded = [], train.unit.excluded if train.unit else {}
    for function, exclusion in train.exclusions.items():
        if exclusion.ends_at is not None:
            if train.odometer >= exclusion.ends_at:
                commands.append(f"reincludi {function.upper()}")
        elif function not in excluded and train.speed == 0:
            standing = where.standing_at(ground.plant, ground.ixl, train)
            if not exclusion.first or standing in exclusion.first:
                commands.append(f"escludi {function.upper()}")
    return commands
