"""The aid's plot of speed over the distance ahead."""

from collections.abc import Iterable
from math import ceil
from typing import NamedTuple

from onboard import engine as onboard
from onboard.outputs import Curves
from procedures.trains import limits, physics
from procedures.trains.ground import Ground
from procedures.trains.model import Train
from procedures.trains.outlook import Sighting

LEFT, RIGHT, TOP, BOTTOM = 34, 348, 26, 200
SCALES = (100, 500, 1000, 2500, 5000, 10_000)  # metres


class Plot(NamedTuple):
    """Coordinates are ready to print. Each curve is a polyline's points, empty if there is none."""

    speeds: list[tuple[int, int]]  # km/h, y
    distances: list[tuple[int, int]]  # metres, x
    rules: str
    permitted: str
    alert: str
    brake: str
    signals: list[tuple[int, Sighting]]  # x
    train: int  # y

    @property
    def has_permitted(self) -> bool:
        return bool(self.permitted)

    @property
    def has_brake(self) -> bool:
        return bool(self.brake)


def reach(train: Train) -> int:
    """The most metres on show: fewer at low speed, where the last ones count."""
    if train.unit is None:
        return 10_000 if train.speed > 60 else 2500
    return 2500 if train.speed > 55 else 1000


def draw(ground: Ground, train: Train, sightings: list[Sighting]) -> Plot:
    rules = _rule_steps(ground, train, reach(train))
    stop = rules[-1][0]
    metres = next(scale for scale in SCALES if scale >= stop)
    curves = onboard.curves(train.unit, stop, 40) if train.unit else Curves(_supervised(train, rules, stop))
    highest = max(train.speed, *(speed for _, speed in (*rules, *curves.brake)))
    every = 20 if highest <= 80 else 50 if highest <= 200 else 100
    top = max(ceil(highest / every), 2) * every

    def x(distance: float) -> int:
        return round(LEFT + (RIGHT - LEFT) * distance / metres)

    def y(speed: float) -> int:
        return round(BOTTOM - (BOTTOM - TOP) * speed / top)

    def line(points: Iterable[tuple[float, float]]) -> str:
        return " ".join(f"{x(distance)},{y(speed)}" for distance, speed in points)

    return Plot(
        speeds=[(speed, y(speed)) for speed in range(0, top + 1, every)],
        distances=[(distance, x(distance)) for distance in range(0, metres, metres // 5)],
        rules=line(rules),
        permitted=line(curves.permitted),
        alert=line(curves.alert),
        brake=line(curves.brake),
        signals=[(x(seen.metres), seen) for seen in sightings if seen.metres <= metres],
        train=y(train.speed),
    )


def _supervised(train: Train, rules: list[tuple[float, float]], metres: float) -> list[tuple[float, float]]:
    """The curve that holds a high-speed train to the RBC's authority."""
    rate = physics.planned_deceleration(train)
    return [
        (at, min(physics.approach_speed(speed, distance - at, rate) for distance, speed in rules))
        for at in (metres * n / 40 for n in range(41))
    ]


def _rule_steps(ground: Ground, train: Train, metres: int) -> list[tuple[float, float]]:
    """The present limit, stepping down at each lower one ahead."""
    speed = limits.present(ground, train).speed
    steps = [(0.0, speed)]
    for distance, lower in sorted(limits.ahead(ground, train, metres)):
        if lower < speed and distance <= metres:
            steps += [(distance, speed), (distance, lower)]
            speed = lower
    return [*steps, (metres, speed)] if speed else steps
