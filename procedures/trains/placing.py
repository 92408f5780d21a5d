"""Putting a train on the track: `treno NUMBER SIGNAL [options]`."""

from typing import cast, get_args

from msgspec import Struct, structs

from interlocking.engine import CommandError
from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Leg, Plant
from onboard import engine as onboard
from onboard import train_data
from onboard.inputs import Equipment, Fit, TrainData
from procedures.trains import antenna, motion, reports, running, sccm, settings, telegrams, typed
from procedures.trains.driving import NO_UNIT, PEDAL
from procedures.trains.ground import Ground
from procedures.trains.model import Train
from procedures.trains.reports import train_message

FLAGS = {
    "auto": Text("Condotta automatica", "Automatic driver"),
    "scmt": Text("Protezione già attiva", "Protection already active"),
    "spento": Text("Apparecchiatura disinserita", "Unit switched off"),
    "vmc": Text("Con funzione VMC", "With VMC"),
    "evig": Text("Con EVIG", "With EVIG"),
}
FITS: dict[Fit, Text] = {
    "scmt": Text("SCMT", "SCMT"),
    "baseline3": Text("Baseline 3 (SCMT e SSC)", "Baseline 3 (SCMT and SSC)"),
    "rsc9": Text("Sola RSC a 9 codici", "RSC alone, 9 codes"),
    "rsc9-ridondato": Text("Sola RSC a 9 codici, ridondata", "RSC alone, 9 codes, redundant"),
    "rsc4": Text("Sola RSC a 4 codici", "RSC alone, 4 codes"),
    "rsc4-daf": Text("Sola RSC a 4 codici, con DAF", "RSC alone, 4 codes, with DAF"),
}
KEYS = ("distanza", "verso", "ssb", "vigilante", "velocita", *train_data.RANGES, *train_data.CHOICES)
UNIT_OPTIONS = frozenset({"scmt", "spento", "vmc", "evig", "ssb", "vigilante"})
HIGH_SPEED_TRAIN = TrainData(vmax=300, rango="C")

PLACED = train_message(
    "placed", it="collocato al segnale {element}, km {km}", en="placed at signal {element}, km {km}"
)
NUMBER_TAKEN = train_message(
    "number-taken",
    it="è già sull'impianto; toglierlo o scegliere un altro numero",
    en="it is already on the plant; remove it or choose another number",
)
NO_ROOM = train_message(
    "no-room",
    it="non c'è posto al segnale {element}, perché il binario finisce o un deviatoio non è disposto; "
    "ridurre la distanza o la lunghezza",
    en="there is no room at signal {element}, because the track ends or a point lies against it; "
    "reduce the distance or the length",
)
IN_THE_WAY = train_message(
    "in-the-way",
    it="quel posto è occupato dal treno {other}; scegliere un altro segnale o un'altra distanza",
    en="train {other} stands there; choose another signal or distance",
)
UNREACHABLE = train_message(
    "unreachable",
    it="nessun itinerario porta da qui a {name}; scegliere una località che ha davanti",
    en="no route leads from here to {name}; choose a station that lies ahead of it",
)
TOO_MANY = message(
    "trains.too-many",
    "",
    it="Un turno ha al più {most} treni: toglierne uno",
    en="A shift holds at most {most} trains: remove one",
)


class Placement(Struct, frozen=True, kw_only=True):
    signal: str
    distance: float
    speed: int
    destination: str
    flags: frozenset[str]
    fit: Fit
    auto_pedal: bool
    consist: TrainData


def parse(plant: Plant, number: str, signal: str, options: list[str]) -> Placement:
    given = {}
    for option in options:
        key, equals, value = option.partition("=")
        key = key.lower().replace("à", "a")
        given[typed.one_of(key, KEYS if equals else FLAGS)] = value
    if plant.railway == "av" and UNIT_OPTIONS & given.keys():
        raise CommandError(NO_UNIT(train=number))
    consist = _consist(plant, given)
    distance = given.get("distanza", f"{settings.PLACING_DISTANCE:.0f}")
    return Placement(
        signal=typed.signal(plant, signal),
        distance=typed.number("distanza", distance, -1000, 30_000),
        speed=typed.number("velocita", given.get("velocita", "0"), 0, consist.vmax),
        destination=typed.station(plant, given["verso"]) if "verso" in given else "",
        flags=frozenset(FLAGS.keys() & given.keys()),
        fit=cast(Fit, typed.one_of(given.get("ssb", "scmt"), get_args(Fit))),
        auto_pedal=typed.one_of(given.get("vigilante", "automatico"), PEDAL) == "automatico",
        consist=consist,
    )


def _consist(plant: Plant, given: dict[str, str]) -> TrainData:
    names = (*train_data.RANGES, *train_data.CHOICES)
    try:
        values = train_data.parse(" ".join(f"{k}={v.lower()}" for k, v in given.items() if k in names))
    except onboard.CommandError as error:
        raise CommandError(Fact(*error.event)) from None
    for event in train_data.unmet(values):
        raise CommandError(Fact(*event))
    return train_data.entered(HIGH_SPEED_TRAIN if plant.railway == "av" else TrainData(), values)


def _behind(ground: Ground, leg: Leg, offset: float, metres: float) -> list[tuple[Leg, float]] | None:
    """The legs from a place to so far behind it, each with that far end's offset; None if they run out."""
    found = []
    for span, start in ground.walk(leg.reverse(), ground.spans[leg].track.length - offset):
        found.append((span.leg.reverse(), start + span.track.length - metres))
        if found[-1][1] >= 0 and (start >= 0 or metres > 0):
            return found
    return None


def _head(ground: Ground, placement: Placement) -> tuple[Leg, float] | None:
    """A distance counts from the stop board where there is one; a negative one, from the signal."""
    signal, metres = ground.plant.signals[placement.signal], placement.distance
    if metres < 0:
        spans = ground.walk(signal.leg, 0.0)
        return next(((s.leg, -metres - at) for s, at in spans if at + s.track.length >= -metres), None)
    board = 1.0 - signal.pi_offset if signal.pi_offset < 0 else 0.0
    legs = _behind(ground, signal.leg, 0.0, metres + board)
    return legs[-1] if legs else None


def _train(ground: Ground, number: str, placement: Placement) -> Train | None:
    head = _head(ground, placement)
    legs = _behind(ground, *head, placement.consist.lunghezza) if head else None
    if head is None or legs is None:
        return None
    return Train(
        number=number,
        consist=placement.consist,
        unit=None,
        legs=[leg for leg, _ in reversed(legs)],
        offset=head[1],
        speed=float(placement.speed),
        phase="costante" if placement.speed else "fermo",
        origin=ground.plant.signals[placement.signal].station,
        destination=placement.destination,
        automatic="auto" in placement.flags,
    )


def unmet(ground: Ground, number: str, placement: Placement) -> list[Fact]:
    found = [NUMBER_TAKEN(train=number)] if number in ground.traffic.trains else []
    if len(ground.traffic.trains) >= settings.MAX_TRAINS:
        found.append(TOO_MANY(most=str(settings.MAX_TRAINS)))
    train = _train(ground, number, placement)
    if train is None:
        return [*found, NO_ROOM(train=number, element=placement.signal)]
    others = {
        other.number
        for leg in train.legs
        for other in ground.users.get(leg.track, ())
        if _overlap(ground.extent(train, leg), ground.extent(other, leg))
    }
    found += [IN_THE_WAY(train=number, other=other) for other in sorted(others - {number})]
    return found + (unreachable(ground, train, placement.destination) if placement.destination else [])


def _overlap(one: tuple[float, float], other: tuple[float, float]) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def unreachable(ground: Ground, train: Train, station: str) -> list[Fact]:
    ahead = ground.walk(train.legs[-1], train.offset)
    if any(sccm.reachable(ground.plant, span.leg, station) for span, _ in ahead):
        return []
    return [UNREACHABLE(train=train.number, name=ground.plant.stations[station].name)]


def place(ground: Ground, number: str, placement: Placement, now: float) -> list[Fact]:
    train = _train(ground, number, placement)
    if train is None:
        return []
    ground.traffic.trains[number] = train
    for leg in train.legs:
        ground.users[leg.track].append(train)
    events = [reports.report(ground.plant, train, now, PLACED, element=placement.signal)]
    if train.destination:  # while the line is still clear, as it was before the train came
        events += sccm.admit(ground, train, now)
    events += motion.occupy(ground, now, in_sequence=False)
    if ground.plant.railway != "av":
        train.unit = _unit(ground, train, placement, now)
    return events + running.sense(ground, train, now)


def _unit(ground: Ground, train: Train, placement: Placement, now: float) -> onboard.Unit:
    """The unit as if the train had come here under its own power. None of that goes on the record."""
    flags, leg = placement.flags, train.legs[-1]
    equipment = Equipment(placement.fit, "vmc" in flags, "evig" in flags)
    unit = onboard.new_unit(
        equipment, train.consist, ready="spento" not in flags, auto_pedal=placement.auto_pedal, now=now
    )
    antenna.enter_zone(ground, train, unit, now)
    if "scmt" in flags:
        ahead = telegrams.announce(ground, leg, train.offset, unit.data)
        telegram = structs.replace(telegrams.line_telegram(ground, leg, train.offset), kind="segnale")
        for system in sorted(ground.spans[leg].track.protection):
            onboard.read_pi(unit, structs.replace(telegram, system=system, ahead=ahead), now)
    unit.speed = train.speed
    return unit
