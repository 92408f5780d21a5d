"""Handing the trackside's word to a train's unit, faults on the ground included."""

from msgspec import structs

from interlocking.plant.model import Leg
from onboard import engine as onboard
from onboard.inputs import GroundFault, System, Telegram
from onboard.outputs import Event
from procedures.trains import telegrams, trackside, where
from procedures.trains.ground import Ground
from procedures.trains.layout import Pi, Span
from procedures.trains.model import Train


def pi_speaks(ground: Ground, pi: Pi) -> bool:
    """TbOO switches a signal's second PI in, and its first out (IEAT 10.1)."""
    return pi.kind == "rallentamento" or (pi.kind == "secondo") == ground.marked(pi.element, "tboo")


def pi_at_danger(ground: Ground, train: Train, pi: Pi) -> bool:
    """A postponed PI keeps the aspect that the train found, although the train has closed the signal."""
    if train.passed == pi.element:
        return train.passed_at_danger
    return ground.at_danger(ground.plant.signals[pi.element])


def pass_pi(ground: Ground, train: Train, unit: onboard.Unit, leg: Leg, pi: Pi, now: float) -> list[Event]:
    if not pi_speaks(ground, pi):
        return []
    if pi.kind == "rallentamento":
        systems = sorted(ground.spans[leg].track.protection)
        telegram = telegrams.line_telegram(ground, leg, pi.offset)
    else:
        signal = ground.plant.signals[pi.element]
        systems = list(ground.layout.systems[signal.id])
        past = signal.second_pi if pi.kind == "secondo" else signal.pi_offset
        danger = pi_at_danger(ground, train, pi)
        telegram = telegrams.signal_telegram(ground, signal, (leg, pi.offset), past, danger, unit.data)
    # On double equipment it is SCMT's PI that fails, and SSC's, read first, still speaks.
    events = [event for system in systems[1:] for event in _read(unit, telegram, system, now)]
    return events + (_read_or_lose(ground, train, unit, pi, telegram, systems[0], now) if systems else [])


def _read(unit: onboard.Unit, telegram: Telegram, system: System, now: float) -> list[Event]:
    return onboard.read_pi(unit, structs.replace(telegram, system=system), now)


def _read_or_lose(
    ground: Ground, train: Train, unit: onboard.Unit, pi: Pi, telegram: Telegram, system: System, now: float
) -> list[Event]:
    def lose(kind: GroundFault) -> list[Event]:
        km = f"{where.km(ground.plant, train) * 1000:06.0f}"
        return onboard.lose_pi(unit, system, now, kind, pi.element, km, _stretch_code(ground, train))

    fault = ground.traffic.pi_faults.get(pi.element)
    if fault == "via-impedita":  # IEAT 26.8.2
        return _read(unit, structs.replace(telegram, stop=True), system, now)
    if fault == "lieve":  # IEAT 26.9
        return _read(unit, telegram, system, now) + lose(fault)
    if fault == "mancata-attivazione":  # IEAT 26.11
        return _read(unit, telegram, system, now) if system in onboard.active(unit) else lose("perdita")
    return _read(unit, telegram, system, now) if fault is None else lose(fault)


def _stretch_code(ground: Ground, train: Train) -> str:
    """The codice di tratta of IEAT 26.8.1: here, the place along the line of the station that works it."""
    plant = ground.plant
    station = plant.circuits[plant.tracks[train.legs[-1].track].circuit].station
    return f"{list(plant.stations).index(station) + 1:03}" if station in plant.stations else "000"


def cross_joint(ground: Ground, unit: onboard.Unit, left: Span, entered: Span, now: float) -> list[Event]:
    """The fixed PIs where equipment ends or a station is left, and the ends of a coded zone."""
    events = []
    before, after = left.track.protection, entered.track.protection
    if entered.leaves_station and after and not entered.main:
        telegram = telegrams.exit_telegram(ground, entered.leg, unit.data)
        events += [event for system in sorted(after) for event in _read(unit, telegram, system, now)]
    for system in sorted(before - after):
        events += onboard.read_pi(unit, Telegram(system=system, kind="fine"), now)
    if left.coded != entered.coded and "scmt" in before | after:  # IEAT 40.4.2
        events += onboard.pass_zone(unit, "inizio" if entered.coded else "fine", now)
    return events


def listen(ground: Ground, train: Train, unit: onboard.Unit, now: float) -> list[Event]:
    """Read the rails, which speak to a train at rest too."""
    events = []
    code, announced = trackside.code_under(ground, train, now)
    grade = trackside.braking_grade(ground.spans[train.legs[-1]])
    if (code, announced, grade) != (unit.rsc.track, unit.rsc.announced, unit.rsc.grade):
        events += onboard.read_code(unit, code, now, announced, grade)
    if unit.rsc.zone == "inizio" and trackside.coded_end_near(ground, train):
        events += onboard.pass_zone(unit, "avviso-fine", now)
    if (infill := trackside.infill_under(ground, train)) != unit.infill:
        events += onboard.read_infill(unit, infill, now)
    return events


def enter_zone(ground: Ground, train: Train, unit: onboard.Unit, now: float) -> list[Event]:
    """A cab that is taken up inside a coded zone comes with RSC already switched on (IEAT 21.4.2)."""
    events = listen(ground, train, unit, now)
    track = ground.spans[train.legs[-1]].track
    if track.block == "bacc" and not unit.rsc.on and "rsc" not in unit.excluded:
        events += onboard.execute(unit, onboard.parse("premi RSC"), now).events
    if track.block == "bacc" and "scmt" in track.protection:
        events += onboard.pass_zone(unit, "inizio", now)
    return events
