"""One track of the line between two stations, as a train running one way meets it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from interlocking.plant import walk
from interlocking.plant.model import Crossing, Leg, Plant, Point, Signal, Slowdown, Stretch
from procedures.guided.ieat import wayside
from procedures.guided.scene import Scene
from procedures.trains import where
from procedures.trains.ground import Ground


@dataclass(frozen=True)
class Way:
    plant: Plant
    stretch: Stretch
    sender: str  # the line point that trains running this way leave from

    @property
    def receiver(self) -> str:
        return next(end for end in self.stretch.ends if end != self.sender)

    @property
    def behind(self) -> str:
        return self.plant.line_points[self.sender].station

    @property
    def ahead(self) -> str:
        return self.plant.line_points[self.receiver].station

    def reverse(self) -> "Way":
        return Way(self.plant, self.stretch, self.receiver)

    def along(self, km: float) -> float:
        """The kilometre with the sign that makes it grow as the train runs. It is its own inverse."""
        return km if self.plant.stations[self.ahead].km > self.plant.stations[self.behind].km else -km

    def _holds(self, tracks: Iterable[str]) -> bool:
        return any(self.plant.tracks[track].circuit in self.stretch.circuits for track in tracks)

    def signals(self) -> list[Signal]:
        """Those that can stop a train, in running order. Like the three below, on this track only."""
        facing = (s for s in self.plant.signals.values() if s.sender == self.sender and wayside.function(s))
        return sorted(facing, key=lambda signal: self.along(signal.km))

    def crossings(self) -> list[Crossing]:
        found = (crossing for crossing in self.plant.crossings.values() if self._holds(crossing.tracks))
        return sorted(found, key=lambda crossing: self.along(crossing.km))

    def points(self) -> list[Point]:
        found = (point for point in self.plant.points.values() if point.circuit in self.stretch.circuits)
        return sorted(found, key=lambda point: self.along(point.km))

    def slowdowns(self) -> list[Slowdown]:
        """With those inside the station that it leads to."""
        found = (
            slowdown
            for slowdown in self.plant.slowdowns.values()
            if self._holds(slowdown.tracks) or station_of(self.plant, slowdown) == self.ahead
        )
        return sorted(found, key=lambda slowdown: self.along(slowdown.km[0]))


def station_of(plant: Plant, slowdown: Slowdown) -> str:
    """Empty for one on the line."""
    circuit = plant.circuits[plant.tracks[slowdown.tracks[0]].circuit]
    return "" if circuit.kind == "linea" else circuit.station


def from_line_point(plant: Plant, line_point: str) -> Way:
    return Way(plant, plant.stretches[plant.line_points[line_point].stretch], line_point)


def _legs_from(scene: Scene, leg: Leg) -> Iterator[Leg]:
    """Over the points as they lie, and on past one that lies wrong."""
    for span, _ in Ground(scene.plant, scene.ixl).walk(leg, 0.0):
        leg = span.leg
        yield leg
    yield from walk.onward(scene.plant, leg)


def _way_from(scene: Scene, start: Leg) -> Way | None:
    plant = scene.plant
    for leg in _legs_from(scene, start):
        circuit = plant.circuits[walk.circuit(plant, leg)]
        if circuit.kind == "linea":
            way = from_line_point(plant, plant.stretches[circuit.stretch].ends[0])
            gain = way.along(walk.km_along(plant, leg, 1.0) - walk.km_along(plant, leg, 0.0))
            return way if gain > 0 else way.reverse()
    return None


def way_ahead(scene: Scene) -> Way | None:
    """The line that the train is on or, from a station, the one that it is bound for."""
    return _way_from(scene, scene.train.legs[-1])


def way_behind(scene: Scene) -> Way | None:
    """The line that the train is on or, in a station, the one that it came by."""
    back = _way_from(scene, scene.train.legs[-1].reverse())
    return back.reverse() if back else None


def signals_ahead(scene: Scene) -> list[Signal]:
    """The main signals on the train's way, nearest first."""
    signals = (scene.plant.signals[id] for id in where.signals_ahead(scene.plant, scene.ixl, scene.train))
    return [signal for signal in signals if wayside.function(signal) not in ("", "pl")]


def stations_ahead(scene: Scene) -> dict[str, str]:
    """The names of the stations that the train is in or has yet to reach, in running order."""
    order = list(scene.plant.stations)
    way = way_ahead(scene)
    if way is None:
        return {}
    if order.index(way.ahead) < order.index(way.behind):
        order.reverse()
    first = where.station_at(scene.plant, scene.train) or way.ahead
    return {id: scene.plant.stations[id].name for id in order[order.index(first) :]}


def to_next_signal(scene: Scene) -> list[str]:
    """The circuits from the head of the train to the next main signal."""
    found: list[str] = []
    for span, _ in Ground(scene.plant, scene.ixl).walk(*where.head(scene.plant, scene.train)):
        if found and span.main:
            break
        found.append(span.track.circuit)
    return found


def km_text(km: float) -> str:
    return f"{km:.3f}".replace(".", "+")


def km_value(text: str) -> float:
    return float(text.replace("+", "."))
