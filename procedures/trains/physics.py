"""How a train answers its controls. Speeds are km/h, accelerations m/s²."""

from math import sqrt

from onboard.braking import emergency_deceleration
from procedures.trains import settings
from procedures.trains.model import Train

KMH = 3.6  # in one m/s
GRAVITY = 9.81


def coasting(train: Train, gradient: float) -> float:
    """The acceleration with neither traction nor brake."""
    drag = settings.ROLLING_RESISTANCE + settings.AIR_RESISTANCE * (train.speed / KMH) ** 2
    return -drag - GRAVITY * gradient / 1000


def full_traction(train: Train) -> float:
    """Limited by adhesion at low speed, then by power."""
    power = settings.SPECIFIC_POWER if train.unit else settings.HIGH_SPEED_POWER
    lightness = min(1.0, 2 * settings.REFERENCE_MASS / (settings.REFERENCE_MASS + train.consist.massa))
    return lightness * min(settings.STARTING_ACCELERATION, power * KMH / max(train.speed, 1.0))


def seconds_from_rest(train: Train, metres: float) -> float:
    """To cover a short distance on the level, at full traction."""
    return sqrt(2 * max(metres, 0.0) / (full_traction(train) + coasting(train, 0.0)))


def full_brake(train: Train) -> float:
    return settings.SERVICE_BRAKE_SHARE * emergency_deceleration(train.consist)


def effort_for(train: Train, speed: float, gradient: float) -> float:
    """The effort, from -1 (full service brake) to 1, that comes nearest to `speed` in one step."""
    if speed <= 0:
        return -1.0
    wanted = (speed - train.speed) / KMH / settings.STEP - coasting(train, gradient)
    return max(-1.0, min(1.0, wanted / (full_traction(train) if wanted > 0 else full_brake(train))))


def next_speed(train: Train, effort: float, gradient: float) -> float:
    """The speed after one step. The unit's interventions prevail over the driver (IEAT 9)."""
    unit = train.unit
    if unit and unit.traction_cut:
        effort = min(effort, 0.0)
    if train.speed == 0 and effort <= 0:
        return 0.0
    force = effort * (full_traction(train) if effort > 0 else full_brake(train))
    if unit and unit.braking:
        force = -emergency_deceleration(train.consist)
    elif unit and unit.alert:
        force = min(force, -settings.ELECTRIC_BRAKE_SHARE * emergency_deceleration(train.consist))
    return max(0.0, train.speed + (force + coasting(train, gradient)) * settings.STEP * KMH)


def planned_deceleration(train: Train) -> float:
    """What a careful driver counts on, leaving the rest of the brake in hand."""
    return settings.DRIVER_BRAKE_SHARE * emergency_deceleration(train.consist)


def approach_speed(target: float, metres: float, deceleration: float) -> float:
    """The highest speed from which a train slows to `target` within the distance."""
    return sqrt(target * target + 2 * deceleration * max(metres, 0.0) * KMH * KMH)


def braking_distance(speed: float, deceleration: float) -> float:
    return (speed / KMH) ** 2 / (2 * deceleration)
