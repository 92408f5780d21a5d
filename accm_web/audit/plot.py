"""A run as speed over distance: coordinates for `audit/plot.svg`, which serves the page and the dossier."""

from collections.abc import Iterator
from itertools import pairwise
from math import ceil, floor, log10, sqrt
from typing import Any

from accm_web.audit.runs import Reading, Span, TrainRun
from accm_web.audit.wording import mode_name
from interlocking.plant import names
from interlocking.plant.model import Plant

LEFT, RIGHT, TOP, BOTTOM = 52, 980, 44, 284
LETTER = 7.2  # the width allowed for a character of a label
MARK_SIZE = 21
CURVE_STEP = 6  # between the points of a curve
SHORTEST = 100  # metres on the axis


def draw(plant: Plant, run: TrainRun) -> dict[str, Any]:
    reach = max(run.metres, SHORTEST)
    limits = [(start, end, float(value)) for start, end, value in run.limits]
    # A limit far above anything that the train did would flatten the curve, so it may run off the top.
    highest = max(run.top_speed, *(min(limit, 2 * run.top_speed + 30) for *_, limit in limits), 30)
    speeds = _round_steps(highest * 1.05, 6)
    top = speeds[-1]

    def x(metres: float) -> int:
        return round(LEFT + (RIGHT - LEFT) * metres / reach)

    def y(speed: float) -> int:
        return round(BOTTOM - (BOTTOM - TOP) * min(speed, top) / top)

    curve = _curve(run.readings, CURVE_STEP * reach / (RIGHT - LEFT))
    return {
        "speeds": [(speed, y(speed)) for speed in speeds],
        "distances": [(metres, x(metres)) for metres in _round_steps(reach, 10) if metres <= reach],
        "curve": " ".join(dict.fromkeys(f"{x(metres)},{y(speed)}" for metres, speed in curve)),
        "limits": " ".join(f"{x(a)},{y(limit)} {x(b)},{y(limit)}" for a, b, limit in limits),
        "limit_labels": [
            (x(a) + 4, y(limit) - 5, round(limit)) for a, b, limit in limits if x(b) - x(a) > 4 * LETTER
        ],
        "modes": [_mode(span, x(span.start), x(span.end)) for span in run.modes],
        "signals": list(_signals(plant, [(x(passed.metres), passed) for passed in run.signals])),
        "marks": list(_marks([(x(mark.metres), y(mark.speed), mark) for mark in run.marked])),
    }


def _round_steps(most: float, count: int) -> list[int]:
    """At most `count` steps of 1, 2 or 5 times a power of ten, from 0 until `most` is covered."""
    power = 10 ** floor(log10(most / count))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor * count >= most)
    return list(range(0, ceil(most / step) * step + 1, step))


def _curve(readings: list[Reading], step: float) -> Iterator[tuple[float, float]]:
    """Between two readings the acceleration is taken as steady, so the square of the speed is linear."""
    yield readings[0].metres, readings[0].speed
    for before, after in pairwise(readings):
        pieces = max(ceil((after.metres - before.metres) / step), 1)
        for piece in range(1, pieces + 1):
            share = piece / pieces
            square = before.speed**2 * (1 - share) + after.speed**2 * share
            yield before.metres + (after.metres - before.metres) * share, sqrt(square)


def _mode(span: Span, left: int, right: int) -> dict[str, Any]:
    name, room = mode_name(span.value), int((right - left - 6) / LETTER)
    label = name if len(name) <= room else name[: room - 1] + "…" if room > 3 else ""
    return {"x": left, "width": right - left, "name": name, "label": label, "span": span}


def _signals(plant: Plant, passed: list[tuple[int, Reading]]) -> Iterator[dict[str, Any]]:
    """A label that would overlap the one before it is left to the tooltip."""
    free_from = 0.0
    for x, reading in passed:
        element = reading.fact.data["element"]
        label = names.label(plant, element) if element in plant.signals else element
        half = LETTER * len(label) / 2
        fits = x - half >= free_from
        free_from = x + half + 4 if fits else free_from
        yield {"x": x, "label": label if fits else "", "reading": reading}


def _marks(marked: list[tuple[int, int, Reading]]) -> Iterator[dict[str, Any]]:
    """Numbered flags on the curve. Those at one place pile up above it, and then beside it."""
    placed: list[tuple[int, int]] = []
    for number, (x, y, reading) in enumerate(marked, 1):
        near = [(a, b) for a, b in placed[-60:] if abs(a - x) < 6 * MARK_SIZE]
        side = MARK_SIZE if x < (LEFT + RIGHT) / 2 else -MARK_SIZE
        places = (
            (x + column * side, height)
            for column in range(5)
            for height in (*range(y - MARK_SIZE, TOP, -MARK_SIZE), *range(y + MARK_SIZE, BOTTOM, MARK_SIZE))
        )
        free = (p for p in places if all(max(abs(p[0] - a), abs(p[1] - b)) >= MARK_SIZE for a, b in near))
        placed.append(next(free, (x, y)))
        yield {"number": number, "x": x, "y": y, "flag": placed[-1], "reading": reading}
