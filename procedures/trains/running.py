"""One step of one train: the driver acts, the train moves, the unit listens, and changes are reported."""

from interlocking.facts import Fact
from onboard import engine as onboard
from procedures.trains import (
    antenna,
    autodriver,
    compliance,
    limits,
    overrun,
    physics,
    reports,
    sccm,
    settings,
    where,
)
from procedures.trains.ground import Ground
from procedures.trains.model import Phase, Train
from procedures.trains.motion import Move
from procedures.trains.reports import report, train_message

STARTED = train_message("started", it="in movimento dal km {km}", en="moving off from km {km}")
STARTED_UNBIDDEN = train_message(
    "started-without-order",
    "IEAT 26.2, 26.8, 26.12",
    it="ripartito dal km {km} senza l'ordine di ripresa della corsa",
    en="moving off from km {km} without the order to go on",
)
STOPPED = train_message("stopped", it="fermo al km {km}", en="stopped at km {km}")
ARRIVED = train_message("arrived", it="giunto a {name}", en="arrived at {name}")
PHASES = {
    "accelera": train_message(
        "accelerating", it="accelera da {speed} km/h", en="accelerating from {speed} km/h"
    ),
    "costante": train_message("cruising", it="marcia a {speed} km/h", en="running at {speed} km/h"),
    "rallenta": train_message("braking", it="rallenta da {speed} km/h", en="slowing from {speed} km/h"),
}
LIMIT = train_message("limit", it="limite di {limit} km/h", en="limit of {limit} km/h")
SPEEDING = train_message(
    "overspeed",
    "IEAT 25",
    it="a {speed} km/h, oltre il limite di {limit} km/h",
    en="at {speed} km/h, above the limit of {limit} km/h",
)
SPEEDING_ENDED = train_message(
    "overspeed-ended",
    "IEAT 25",
    it="rientrato nel limite di {limit} km/h, dopo aver toccato i {peak}",
    en="back within the limit of {limit} km/h, after reaching {peak}",
)
# km/h in one step. A phase begins above the first and ends below the second, so it cannot flicker.
PHASE_BEGINS, PHASE_ENDS = 0.2, 0.02


def step(ground: Ground, train: Train, now: float) -> list[Fact]:
    events = []
    if train.destination and now % settings.CALL_INTERVAL == 0 and not train.wrecked:
        events += sccm.admit(ground, train, now) + sccm.call_route(ground, train, now)
    gradient = ground.spans[train.legs[-1]].gradient
    effort = _effort(ground, train, gradient)
    if train.automatic and train.unit:
        events += _work_unit(ground, train, train.unit, effort > 0 or train.speed > 0, now)
    before = train.speed
    train.speed = physics.next_speed(train, effort, gradient)
    if train.speed == 0 and train.unit and train.unit.braking:  # so that RF alone never restarts it
        train.traction, train.cruise = 0, None
    events += Move(ground, train, now).run((before + train.speed) / 2 / physics.KMH * settings.STEP)
    if train.number in ground.traffic.trains:
        events += sense(ground, train, now) + _report_phase(ground, train, train.speed - before, now)
        events += compliance.watch_brake(ground, train, now)
    return events


def sense(ground: Ground, train: Train, now: float) -> list[Fact]:
    """Bring the unit and the limit up to date with where the train is."""
    events = []
    if unit := train.unit:
        events += reports.from_unit(ground.plant, train, now, antenna.listen(ground, train, unit, now))
        train.committed = overrun.committed(ground, train) if train.speed else []
    if train.orders or train.exclusions:
        events += compliance.follow(ground, train, now)
    return events + _report_limit(ground, train, now)


def _effort(ground: Ground, train: Train, gradient: float) -> float:
    if train.wrecked or (train.automatic and train.held):
        return -1.0
    if train.automatic:
        return physics.effort_for(train, autodriver.safe_speed(ground, train), gradient)
    if train.cruise is not None:
        effort = physics.effort_for(train, train.cruise, gradient)
    else:
        effort = -train.brake / 100 if train.brake else train.traction / 100
    if train.unit is None:  # ETCS holds a person to the RBC's authority
        effort = min(effort, physics.effort_for(train, autodriver.safe_speed(ground, train), gradient))
    return effort


def _work_unit(ground: Ground, train: Train, unit: onboard.Unit, moving: bool, now: float) -> list[Fact]:
    events = []
    for text in autodriver.presses(ground, train, unit, moving):
        events += onboard.execute(unit, onboard.parse(text), now).events
    return reports.from_unit(ground.plant, train, now, events)


def _report_limit(ground: Ground, train: Train, now: float) -> list[Fact]:
    speed, why = limits.present(ground, train)
    changed, train.limit = speed != train.limit, float(speed)
    events = [report(ground.plant, train, now, LIMIT, why=why.code)] if changed else []
    # A limit that a fault brings down on a train, which is being stopped for it, is no excess.
    stopping = (train.unit and train.unit.braking) or (train.held and (train.automatic or train.brake))
    if train.speed > speed + settings.SPEEDING_TOLERANCE and not stopping and (changed or not train.peak):
        events.append(report(ground.plant, train, now, SPEEDING, why=why.code))
        train.peak = max(train.peak, train.speed)
    elif train.peak and train.speed <= speed:
        events.append(report(ground.plant, train, now, SPEEDING_ENDED, peak=f"{train.peak:.0f}"))
        train.peak = 0.0
    elif train.peak:
        train.peak = max(train.peak, train.speed)
    return events


def _phase(train: Train, gain: float) -> Phase:
    if train.speed == 0:
        return "fermo"
    if gain > (PHASE_ENDS if train.phase == "accelera" else PHASE_BEGINS) or train.phase == "fermo":
        return "accelera"
    if -gain > (PHASE_ENDS if train.phase == "rallenta" else PHASE_BEGINS):
        return "rallenta"
    return "costante"


def _report_phase(ground: Ground, train: Train, gain: float, now: float) -> list[Fact]:
    plant, previous = ground.plant, train.phase
    train.phase = _phase(train, gain)
    if train.phase == previous:
        return []
    if previous == "fermo":
        what, train.held = STARTED_UNBIDDEN if train.held else STARTED, False
        return [report(plant, train, now, what)]
    if train.phase != "fermo":
        return [report(plant, train, now, PHASES[train.phase])]
    signal = where.standing_at(plant, ground.ixl, train)
    events = [report(plant, train, now, STOPPED, **({"element": signal} if signal else {}))]
    circuit = plant.circuits[where.circuits(plant, train)[-1]]
    if circuit.kind == "stazionamento" and circuit.station == train.destination:
        name = plant.stations[circuit.station].name
        events.append(report(plant, train, now, ARRIVED, station=circuit.station, name=name))
    return events
