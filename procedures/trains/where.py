"""Where a train is, in the terms that people and procedures use."""

from interlocking.engine import State
from interlocking.plant import walk
from interlocking.plant.model import Leg, Plant
from procedures.trains import settings
from procedures.trains.ground import Ground
from procedures.trains.layout import is_main
from procedures.trains.model import Traffic, Train


def head(plant: Plant, train: Train) -> tuple[Leg, float]:
    """The leg under the head, and the metres from its start."""
    leg = train.legs[-1]
    return leg, min(train.offset, plant.tracks[leg.track].length)


def km(plant: Plant, train: Train) -> float:
    """The kilometre of the head."""
    return walk.km_along(plant, *head(plant, train))


def metres_to(plant: Plant, train: Train, place: float) -> float:
    """From the head to a kilometre: below zero if it lies behind."""
    ends = (plant.tracks[leg.track].km[:: 1 if leg.forward else -1] for leg in train.legs)
    rising = sum(last - first for first, last in ends) >= 0
    return (place - km(plant, train)) * (1000 if rising else -1000)


def circuits(plant: Plant, train: Train) -> tuple[str, ...]:
    """The track circuits that it occupies, from tail to head."""
    return tuple(dict.fromkeys(plant.tracks[leg.track].circuit for leg in train.legs))


def station_at(plant: Plant, train: Train) -> str | None:
    """The station in which the head is; None on the line."""
    circuit = plant.circuits[plant.tracks[train.legs[-1].track].circuit]
    return None if circuit.kind == "linea" else circuit.station


def signal_ahead(plant: Plant, ixl: State, train: Train) -> tuple[str, float] | None:
    """The next main or level-crossing signal over the points as they lie, and the metres to it."""
    for span, start in Ground(plant, ixl).beyond(train.legs[-1], train.offset):
        for signal in span.signals:
            if is_main(signal) or signal.kind == "pl":
                return signal.id, start
    return None


def signals_ahead(plant: Plant, ixl: State, train: Train) -> list[str]:
    """Those on its whole way, nearest first: facing points as they lie, trailing points either way."""
    ground, leg = Ground(plant, ixl), train.legs[-1]
    seen, found = {leg}, []
    while ways := walk.steps(plant, leg):
        leg = (ground.after(leg) or ways[0]).leg
        if leg in seen:
            break
        seen.add(leg)
        found += [signal.id for signal in ground.spans[leg].signals if is_main(signal) or signal.kind == "pl"]
    return found


def next_train(plant: Plant, ixl: State, traffic: Traffic, signal: str) -> str:
    """Of the trains whose way leads to the signal, the nearest. Empty if none is known."""
    coming = (train for train in traffic.trains.values() if signal in signals_ahead(plant, ixl, train))
    nearest = min(coming, key=lambda train: abs(km(plant, train) - plant.signals[signal].km), default=None)
    return nearest.number if nearest else ""


def standing_at(plant: Plant, ixl: State, train: Train) -> str | None:
    """The signal, or the stop board's signal, before which the train is at rest."""
    ahead = None if train.speed else signal_ahead(plant, ixl, train)
    if ahead is None:
        return None
    signal, metres = ahead
    return signal if metres + min(plant.signals[signal].pi_offset, 0) <= settings.STANDING_DISTANCE else None
