"""The signals that a train can no longer stop short of, should they close (IEAT 5.3.7)."""

from procedures.trains import physics, settings
from procedures.trains.ground import Ground
from procedures.trains.layout import can_stop
from procedures.trains.model import Train


def stopping_distance(train: Train, gradient: float) -> float:
    """With the full service brake, once the driver has reacted."""
    level = physics.full_brake(train)
    deceleration = max(level + physics.GRAVITY * gradient / 1000, level / 2)
    reacting = train.speed / physics.KMH * settings.REACTION_TIME
    return reacting + physics.braking_distance(train.speed, deceleration)


def committed(ground: Ground, train: Train) -> list[str]:
    """Those within that distance which were clear when the train came so near."""
    leg = train.legs[-1]
    span = ground.spans[leg]
    reach = stopping_distance(train, span.gradient)
    if reach < span.track.length - train.offset:
        return []
    return [
        signal.id
        for ahead, _ in ground.beyond(leg, train.offset, reach)
        for signal in ahead.signals
        if signal.id in train.committed or (can_stop(signal) and not ground.at_danger(signal))
    ]
