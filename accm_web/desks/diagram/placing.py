"""Greedy placement of labels: each takes the nearest spot that touches nothing placed before it."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise, product
from typing import NamedTuple

from interlocking.plant.model import XY

CELL = 48
MOST_TRIES = 100_000  # for a whole board: only a drawing with its items on top of each other uses them up
REACH = 192  # how far from where it belongs a label looks for room
GLYPH = 0.61  # the advance of a monospaced glyph, in ems


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, centre: XY, width: float, height: float) -> "Box":
        x, y = centre
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @classmethod
    def holding(cls, boxes: Iterable["Box"]) -> "Box":
        lefts, tops, rights, bottoms = zip(*boxes, strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))

    @property
    def centre(self) -> XY:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def grown(self, x: float, y: float) -> "Box":
        return Box(self.left - x, self.top - y, self.right + x, self.bottom + y)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )

    def contains(self, other: "Box") -> bool:
        return (
            self.left <= other.left
            and other.right <= self.right
            and self.top <= other.top
            and other.bottom <= self.bottom
        )

    def nearest(self, to: XY) -> XY:
        return min(max(to[0], self.left), self.right), min(max(to[1], self.top), self.bottom)


def text_width(text: str, size: float) -> float:
    return len(text) * size * GLYPH


def boxes_along(line: Iterable[XY], clearance: float) -> Iterator[Box]:
    """Cover a polyline with boxes: one for a level segment, a staircase for a sloping one."""
    for (x1, y1), (x2, y2) in pairwise(line):
        steps = max(1, math.ceil(min(abs(x2 - x1), abs(y2 - y1)) / 4))
        corners = [(x1 + (x2 - x1) * i / steps, y1 + (y2 - y1) * i / steps) for i in range(steps + 1)]
        for (ax, ay), (bx, by) in pairwise(corners):
            yield Box(min(ax, bx), min(ay, by), max(ax, bx), max(ay, by)).grown(clearance, clearance)


def _offsets() -> list[XY]:
    """Displacements to try, nearest first, in steps that grow with the distance."""
    found = {
        (x, y)
        for reach, step in ((36, 3), (72, 6), (REACH, 12))
        for x, y in product(range(-reach, reach + 1, step), repeat=2)
    }
    return sorted(found, key=lambda offset: (math.hypot(offset[0], 1.3 * offset[1]), offset))


OFFSETS = _offsets()


class Board:
    """What is taken so far. A board laid `over` another adds to it without changing it."""

    def __init__(self, over: "Board | None" = None) -> None:
        self._over = over
        self._cells: dict[tuple[int, int], list[Box]] = defaultdict(list)
        self._tries = 0

    @staticmethod
    def _cells_of(box: Box) -> Iterator[tuple[int, int]]:
        for column in range(int(box.left // CELL), int(box.right // CELL) + 1):
            for row in range(int(box.top // CELL), int(box.bottom // CELL) + 1):
                yield column, row

    def take(self, box: Box) -> Box:
        for cell in self._cells_of(box):
            self._cells[cell].append(box)
        return box

    def is_free(self, box: Box) -> bool:
        for cell in self._cells_of(box):
            if any(box.overlaps(taken) for taken in self._cells.get(cell, ())):
                return False
        return self._over is None or self._over.is_free(box)

    def place(self, wishes: list[XY], width: float, height: float, within: Box | None = None) -> Box:
        """Take the free spot nearest to any of `wishes`, inside `within`; or else one straight below."""
        for dx, dy in OFFSETS if self._tries < MOST_TRIES else ():
            self._tries += len(wishes)
            for x, y in wishes:
                box = Box.around((x + dx, y + dy), width, height)
                if (within is None or within.contains(box)) and self.is_free(box):
                    return self.take(box)
        x, y = wishes[0]
        while not self.is_free(box := Box.around((x, y), width, height)):
            y += height
        return self.take(box)
