"""The speedometer's scale and needle, in the units of its drawing (IEAT 10.2.1 c)."""

from functools import cache
from math import cos, radians, sin
from typing import NamedTuple

SWEEP = 270  # degrees from zero to the top of the scale
RADIUS = 92


class Scale(NamedTuple):
    top: int
    minor: str  # SVG paths
    major: str
    numbers: tuple[tuple[int, str, str], ...]  # km/h, x, y


def angle(speed: float, top: int) -> float:
    """Degrees clockwise from straight up."""
    return SWEEP * (min(speed / top, 1.0) - 0.5)


def _at(speed: int, top: int, radius: float) -> tuple[str, str]:
    turn = radians(angle(speed, top))
    return f"{radius * sin(turn):.1f}", f"{-radius * cos(turn):.1f}"


@cache
def scale(top: int, numbered: int) -> Scale:
    def ticks(every: int, length: int) -> str:
        return "".join(
            "M{} {}L{} {}".format(*_at(speed, top, RADIUS), *_at(speed, top, RADIUS - length))
            for speed in range(0, top + 1, every)
        )

    numbers = tuple((speed, *_at(speed, top, RADIUS - 25)) for speed in range(0, top + 1, numbered))
    return Scale(top, ticks(5 if top <= 200 else 10, 5), ticks(numbered, 11), numbers)


def scale_for(top_speed: int) -> Scale:
    return scale(200, 20) if top_speed <= 180 else scale(350, 50)
