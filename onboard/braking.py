"""The braking model behind every curve (IEAT 10.2): a delay, then a steady deceleration."""

from math import sqrt

from onboard import settings
from onboard.inputs import TrainData

GRAVITY = 9.81


def emergency_deceleration(data: TrainData) -> float:
    """In m/s², on the level."""
    return settings.DECELERATION_BASE + settings.DECELERATION_PER_PERCENT * data.pmf


def curve(data: TrainData, gradient: float, distance: float, target: float) -> float:
    """The highest speed from which the train slows to `target` km/h within `distance` metres."""
    if distance <= 0:
        return target
    rate = settings.CURVE_SHARE * emergency_deceleration(data) + GRAVITY * gradient / 1000
    rate = max(rate, settings.LEAST_DECELERATION)
    lost = rate * settings.BRAKE_DELAY[data.freno]
    return max(target, 3.6 * (sqrt(lost**2 + (target / 3.6) ** 2 + 2 * rate * distance) - lost))
