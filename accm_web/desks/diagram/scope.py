"""Which tracks a view shows, and how plant coordinates become those of the view."""

from bisect import bisect_right
from dataclasses import dataclass
from itertools import accumulate, pairwise

from interlocking.plant.model import XY, Plant, Track


@dataclass(frozen=True)
class Scale:
    """Plain track between two features is cut to a `run`, or on the line to a `section`."""

    x: float
    y: float
    run: float
    section: float


STATION = Scale(x=0.75, y=0.95, run=72, section=116)
SYNOPTIC = Scale(x=0.16, y=0.3, run=16, section=11)


def _span(tracks: list[Track]) -> tuple[float, float]:
    xs = [x for track in tracks for x, _ in track.line]
    return min(xs), max(xs)


def _own_tracks(plant: Plant, station: str) -> list[Track]:
    """The PdS itself and its "sezioni di blocco attinenti" (ACCM 3.1.1)."""
    circuits = {circuit.id for circuit in plant.circuits.values() if circuit.station == station}
    for signal in plant.signals.values():
        if signal.station == station:
            circuits.update(signal.approach, [plant.tracks[signal.leg.track].circuit])
    for end in plant.line_points.values():
        if end.station == station:
            circuits.update(end.first_section, [plant.tracks[end.leg.track].circuit])
    return [track for track in plant.tracks.values() if track.circuit in circuits]


class Scope:
    """The part of a plant in view: one station, or the whole line when `station` is empty."""

    def __init__(self, plant: Plant, station: str) -> None:
        everything = list(plant.tracks.values())
        self._scale = STATION if station else SYNOPTIC
        self._low, self._high = _span(_own_tracks(plant, station) or everything if station else everything)
        self.tracks = [track for track in everything if self._shows(track)]
        self._marks = sorted({self._clamp(x) for track in self.tracks for x, _ in track.line})
        self._places = [0.0, *accumulate(self._widths(plant))]

    def _shows(self, track: Track) -> bool:
        low, high = _span([track])
        if self._low <= low and high <= self._high:
            return True
        level = len({y for _, y in track.line}) == 1
        return level and low < self._high and self._low < high

    def _clamp(self, x: float) -> float:
        return min(max(x, self._low), self._high)

    def _widths(self, plant: Plant) -> list[float]:
        """A gap crossed by a sloping track keeps its proportion, so that the track stays straight."""
        slopes = {
            (min(x1, x2), max(x1, x2))
            for track in self.tracks
            for (x1, y1), (x2, y2) in pairwise(track.line)
            if y1 != y2
        }
        line = {_span([track]) for track in self.tracks if plant.circuits[track.circuit].kind == "linea"}
        widths = []
        for left, right in pairwise(self._marks):
            width = (right - left) * self._scale.x
            if any(low < right and left < high for low, high in slopes):
                widths.append(width)
            elif any(low < right and left < high for low, high in line):
                widths.append(min(2 * width, self._scale.section))
            else:
                widths.append(min(1.4 * width, self._scale.run))
        return widths

    def holds(self, at: XY) -> bool:
        return self._low <= at[0] <= self._high

    def project(self, at: XY) -> XY:
        x = self._clamp(at[0])
        index = bisect_right(self._marks, x) - 1
        place = self._places[index]
        if index + 1 < len(self._marks):
            share = (x - self._marks[index]) / (self._marks[index + 1] - self._marks[index])
            place += share * (self._places[index + 1] - place)
        return round(place, 1), round(at[1] * self._scale.y, 1)
