"""Where everything stands in one view of a plant. Nothing here depends on the state of a shift."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from accm_web.desks.diagram.placing import Board, Box, boxes_along, text_width
from accm_web.desks.diagram.scope import Scope
from interlocking.plant.model import XY, Leg, Plant, Signal, Slowdown
from procedures.trains.layout import layout as trackside

Line = tuple[XY, ...]

LABEL_SIZE = 13
TITLE_SIZE = 15
MARGIN = 16


@dataclass(frozen=True)
class Label:
    text: str
    box: Box
    target: XY  # what it names; a leader joins the two when they lie apart


@dataclass(frozen=True)
class Symbol:
    """A signal or a line point's arrow: where it meets the track, its box, and the way it faces."""

    foot: XY
    box: Box
    east: bool


def length(line: Line) -> float:
    return sum(math.dist(a, b) for a, b in pairwise(line))


def cut(line: Line, distance: float) -> Line:
    """The first `distance` units of a polyline."""
    kept = [line[0]]
    for a, b in pairwise(line):
        step = math.dist(a, b)
        if step > distance:
            share = distance / step
            return (*kept, (a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share))
        kept.append(b)
        distance -= step
    return tuple(kept)


def between(line: Line, start: float, end: float) -> Line:
    """The part of a polyline between two shares of its length."""
    whole = length(line)
    return cut(cut(line, whole * end)[::-1], whole * (end - start))[::-1]


def middle_of(lines: Iterable[Line]) -> XY:
    """The middle of the longest segment, a level one for choice."""
    segments = [pair for line in lines for pair in pairwise(line)]
    a, b = max(segments, key=lambda pair: (pair[0][1] == pair[1][1], math.dist(*pair)))
    return (a[0] + b[0]) / 2, (a[1] + b[1]) / 2


class Layout:
    """Placed from the least movable to the most: tracks, symbols, labels, then station names."""

    def __init__(self, plant: Plant, station: str) -> None:
        self.plant, self.station, self.synoptic = plant, station, not station
        scope = Scope(plant, station)
        self.board = Board()
        self.lines = {track.id: tuple(map(scope.project, track.line)) for track in scope.tracks}
        self.circuits: dict[str, list[str]] = defaultdict(list)
        for track in scope.tracks:
            if not track.hidden:
                self.circuits[track.circuit].append(track.id)
        self.points = {
            point.id: scope.project(point.at)
            for point in plant.points.values()
            if all(leg.track in self.lines for leg in (point.tip, point.normal, point.reverse))
        }
        self.slowdowns = {
            slowdown.id: lines
            for slowdown in plant.slowdowns.values()
            if (lines := tuple(self._slowed(scope, slowdown)))
        }
        self.signals: dict[str, Symbol] = {}
        self.arrows: dict[str, Symbol] = {}
        self.crossings: dict[str, Box] = {}
        self.captions: list[Label] = []
        self.labels: dict[str, Label] = {}
        self.obstacles: list[Box] = []
        for track in scope.tracks:
            for box in () if track.hidden else boxes_along(self.lines[track.id], 4 if self.synoptic else 8):
                self.obstacles.append(self.board.take(box))
        self._place_symbols(scope)
        if not self.synoptic:
            self._place_labels()
            self._place_captions(scope)
        self._place_titles(scope)
        self.plates = [name for name in self.labels if name in plant.stations or name in plant.zones]
        self.frame = self._extent().grown(MARGIN, 6 if self.synoptic else 10)

    def along(self, leg: Leg) -> Line:
        line = self.lines[leg.track]
        return line if leg.forward else line[::-1]

    def middle(self, circuit: str) -> XY:
        return middle_of(self.lines[track] for track in self.circuits[circuit])

    def anchor(self, element: str) -> Box:
        """What an element's badges stand beside."""
        return self.labels[element].box

    def _extent(self) -> Box:
        return Box.holding(
            [*self.obstacles, *(label.box for label in (*self.labels.values(), *self.captions))]
        )

    def _eastward(self, leg: Leg) -> bool:
        line = self.along(leg)
        return line[-1][0] >= line[0][0]

    def _slowed(self, scope: Scope, slowdown: Slowdown) -> Iterator[Line]:
        """The part of each track in view that it covers."""
        for track in (self.plant.tracks[name] for name in slowdown.tracks if name in self.lines):
            for start, end, over in trackside(self.plant).spans[Leg(track.id, True)].slows:
                part = between(track.line, start / track.length, end / track.length)
                if over == slowdown and not track.hidden and length(line := tuple(map(scope.project, part))):
                    yield line

    def _place_symbols(self, scope: Scope) -> None:
        plant = self.plant
        for crossing in plant.crossings.values():
            ys = [self.lines[track][0][1] for track in crossing.tracks if track in self.lines]
            if ys and scope.holds(crossing.at):
                x, _ = scope.project(crossing.at)
                road = Box(x, min(ys), x, max(ys)).grown(*((4, 9) if self.synoptic else (9, 20)))
                self.crossings[crossing.id] = self.board.take(road)
                self.obstacles.append(road)
        for signal in sorted(plant.signals.values(), key=lambda signal: signal.kind == "basso"):
            shown = signal.leg.track in self.lines and scope.holds(signal.at)
            if shown and (not self.synoptic or signal.pde or signal.kind in ("protezione", "partenza")):
                self.signals[signal.id] = self._place_signal(signal, scope.project(signal.at))
        for end in plant.line_points.values():
            if end.leg.track in self.lines and scope.holds(end.at):
                (x, y), east = scope.project(end.at), self._eastward(end.leg)
                width, height, off = (11, 8, 8) if self.synoptic else (26, 16, 17)
                x_out = x + (width / 2 + 3) * (1 if east else -1)
                box = self.board.place([(x_out, y - off), (x_out, y + off)], width, height)
                self.arrows[end.id] = Symbol((x, y), box, east)
                self.obstacles.append(box)

    def _place_signal(self, signal: Signal, foot: XY) -> Symbol:
        """On the driver's left where there is room, as on the ground."""
        east = self._eastward(signal.leg)
        width, height = (8, 8) if self.synoptic else (18, 14) if signal.kind == "basso" else (30, 20)
        way = 1 if east else -1
        x = foot[0] + way * width / 2
        off = height / 2 + (4 if self.synoptic else 9)
        wishes = [(x, foot[1] - way * off), (x, foot[1] + way * off)]
        box = self.board.place(wishes, width, height)
        self.obstacles.append(box)
        return Symbol(foot, box, east)

    def _label(self, element: str, text: str, target: Box, wishes: str, spare: int = 0) -> None:
        """`wishes` lists sides of `target` by initial; `spare` keeps room for changing letters."""
        width, height = text_width(text + " " * spare, LABEL_SIZE) + 6, LABEL_SIZE + 2
        x, y = target.centre
        sides = {
            "n": (x, target.top - height / 2),
            "s": (x, target.bottom + height / 2),
            "w": (target.left - width / 2 - 1, y),
            "e": (target.right + width / 2 + 1, y),
        }
        box = self.board.place([sides[side] for side in wishes], width, height)
        self.labels[element] = Label(text, box, target.nearest(box.centre))

    def _place_labels(self) -> None:
        plant = self.plant
        for point, at in self.points.items():
            self._label(point, plant.points[point].label, Box.around(at, 22, 24), "ns", spare=2)
        for signal, symbol in self.signals.items():
            outer = "n" if symbol.box.centre[1] < symbol.foot[1] else "s"
            behind, ahead = "we" if symbol.east else "ew"
            self._label(signal, plant.signals[signal].label, symbol.box, behind + outer + ahead)
        for end, arrow in self.arrows.items():
            outer = "n" if arrow.box.centre[1] < arrow.foot[1] else "s"
            self._label(end, plant.line_points[end].label, arrow.box, outer + ("e" if arrow.east else "w"))
        for circuit in self.circuits:
            self._label(
                circuit, plant.circuits[circuit].label, Box.around(self.middle(circuit), 18, 18), "sn"
            )
        for crossing, road in self.crossings.items():
            self._label(crossing, plant.crossings[crossing].label, road, "nsew")
        for slowdown, lines in self.slowdowns.items():
            text = f"{plant.slowdowns[slowdown].speed} km/h"
            self._label(slowdown, text, Box.around(middle_of(lines), 18, 18), "ns")

    def _place_captions(self, scope: Scope) -> None:
        """The words that a plant file puts on its diagram, and the names of its buffer stops."""
        plant = self.plant
        wanted = [(each.text, each.at) for each in plant.captions if each.station == self.station]
        wanted += [(end.label, end.at) for end in plant.buffers.values() if end.leg.track in self.lines]
        for text, at in wanted:
            if scope.holds(at):
                box = self.board.place([scope.project(at)], text_width(text, LABEL_SIZE) + 8, LABEL_SIZE + 2)
                self.captions.append(Label(text, box, box.centre))

    def _place_titles(self, scope: Scope) -> None:
        """Station names run along the top; zones and areas along the bottom, like the keys of a desk."""
        drawn = self._extent()
        spans: dict[str, list[float]] = defaultdict(list)
        for circuit in self.circuits:
            if self.plant.circuits[circuit].kind != "linea":
                spans[self.plant.circuits[circuit].station].append(self.middle(circuit)[0])
        size = LABEL_SIZE if self.synoptic else TITLE_SIZE
        for station in self.plant.stations.values():
            if xs := spans.get(station.id):
                wish = ((min(xs) + max(xs)) / 2, drawn.top - (14 if self.synoptic else 18))
                box = self.board.place([wish], text_width(station.name, size) + 18, 24)
                self.labels[station.id] = Label(station.name, box, box.centre)
        if self.synoptic:
            return
        for zone in self.plant.zones.values():
            if xs := [self.middle(circuit)[0] for circuit in zone.circuits if circuit in self.circuits]:
                wish = ((min(xs) + max(xs)) / 2, drawn.bottom + 22)
                row = Box(drawn.left, wish[1] - 13, drawn.right, wish[1] + 13)
                box = self.board.place([wish], text_width(zone.label, LABEL_SIZE) + 36, 24, row).grown(-4, 0)
                self.labels[zone.id] = Label(zone.label, box, box.centre)


@lru_cache(maxsize=256)
def layout(plant: Plant, station: str = "") -> Layout:
    return Layout(plant, station)
