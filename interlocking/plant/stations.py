"""Laying one station's layout into the plant: its track, points, signals and track ends."""

import math
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from interlocking.plant import mistakes, spec, walk
from interlocking.plant.draft import Draft, Joint, balises, label_of
from interlocking.plant.model import (
    XY,
    Buffer,
    Caption,
    Circuit,
    Crossing,
    Immobiliser,
    Leg,
    Point,
    Signal,
    Station,
    Track,
)
from interlocking.plant.slowdowns import lay_slowdowns
from interlocking.plant.zones import lay_zones

LEGS = ("tip", "normal", "reverse")


class Port(NamedTuple):
    """A line point that waits for its stretch."""

    id: str
    label: str
    station: str
    joint: Joint
    at: XY
    km: float


def extent(layout: spec.Layout) -> tuple[float, float]:
    """The least and greatest x of a layout."""
    vertices: list[spec.Vertex] = [*layout.joints.values()]
    vertices += [point.at for point in layout.points.values()]
    vertices += [end.at for end in layout.line_points.values()]
    for circuit in layout.circuits.values():
        for track in circuit.tracks:
            vertices += track if isinstance(track, list) else track.line
    xs = [vertex[0] for vertex in vertices if not isinstance(vertex, str)]
    return min(xs, default=0), max(xs, default=0)


class StationBuilder:
    """Problems are reported under the layout's own names, so a shared layout reports each one once."""

    def __init__(self, draft: Draft, name: str, station: spec.StationSpec, layout: spec.Layout, shift: XY):
        self.draft, self.plant = draft, draft.plant
        self.name, self.station, self.layout, self.shift = name, station, layout, shift
        self.prefix = f"{name}." if station.prefix else ""
        self.middle = sum(extent(layout)) / 2
        self.point_legs: defaultdict[tuple[str, str], list[Leg]] = defaultdict(list)
        self.tracks: list[Track] = []
        self.whole = not draft.left_out  # with track missing, loose ends are no news

    def build(self) -> list[Port]:
        station, layout = self.station, self.layout
        self.draft.claim(self.name, station.source_line)
        self.plant.stations[self.name] = Station(
            id=self.name,
            name=station.name or self.name,
            kind=station.kind,
            km=station.km,
            control=station.control,
        )
        for name, circuit in layout.circuits.items():
            self.circuit(name, circuit)
        for name, point in layout.points.items():
            self.point(name, point)
        for name, signal in layout.signals.items():
            self.signal(name, signal)
        for name in station.balises.keys() - layout.signals.keys():
            self.draft.unknown(
                station.balises[name].source_line, self.name, mistakes.NO_SIGNAL, name, layout.signals
            )
        for name, buffer in layout.buffers.items():
            self.buffer(name, buffer)
        for name, crossing in layout.crossings.items():
            self.crossing(name, crossing)
        lay_slowdowns(self.draft, station.slowdowns, self.tracks, self.name)
        lay_zones(self.draft, self.name, self.prefix, layout)
        self.draft.captions += [
            Caption(self.name, each.text, self.drawn(each.at)) for each in layout.captions
        ]
        return [port for name, end in layout.line_points.items() if (port := self.port(name, end))]

    def claim(self, name: str, part: spec.Spec) -> str:
        self.draft.claim(self.prefix + name, part.source_line)
        return self.prefix + name

    def drawn(self, at: XY) -> XY:
        return at[0] + self.shift[0], at[1] + self.shift[1]

    def km(self, at: XY) -> float:
        return round(self.station.km + (at[0] - self.middle) * self.layout.scale / 1000, 6)

    def place(self, vertex: spec.Vertex, element: str, line: int) -> XY | None:
        if not isinstance(vertex, str):
            return vertex
        if vertex in self.layout.joints:
            return self.layout.joints[vertex]
        self.draft.unknown(line, element, mistakes.NO_JOINT, vertex, self.layout.joints)
        return None

    def track_end(
        self, vertex: spec.Vertex, leg: Leg, circuit: str, line: int
    ) -> tuple[XY | None, Joint | None]:
        if isinstance(vertex, str) and vertex not in self.layout.joints:
            point, _, which = vertex.rpartition(".")
            if which in LEGS and point in self.layout.points:
                self.point_legs[point, which].append(leg)
                return self.layout.points[point].at, None
            if which in LEGS:
                self.draft.unknown(line, circuit, mistakes.NO_POINT, point, self.layout.points)
                return None, None
            if (point or vertex) in self.layout.points:
                self.draft.report(line, circuit, mistakes.NO_LEG(vertex[:60]))
                return None, None
        return self.place(vertex, circuit, line), (self.name, vertex)

    def circuit(self, name: str, circuit: spec.CircuitSpec) -> None:
        full, tracks = self.claim(name, circuit), []
        for number, given in enumerate(circuit.tracks, 1):
            if isinstance(given, list):
                given = spec.TrackSpec(line=given, source_line=circuit.source_line)
            track, line = self.claim(given.id or f"{name}.{number}", given), given.source_line
            first, start = self.track_end(given.line[0], Leg(track, True), name, line)
            last, end = self.track_end(given.line[-1], Leg(track, False), name, line)
            bends = [self.place(vertex, name, line) for vertex in given.line[1:-1]]
            vertices = [vertex for vertex in (first, *bends, last) if vertex]
            if len(vertices) < len(given.line):
                self.whole = False
                continue
            span = abs(vertices[-1][0] - vertices[0][0]) or sum(
                math.dist(*pair) for pair in pairwise(vertices)
            )
            if not (given.length or span):
                self.draft.report(line, name, mistakes.NO_LENGTH)
            equipment = self.draft.equipment(given, circuit, self.station)
            if vertices[-1][0] < vertices[0][0]:  # the file's gradients rise eastward, a Track's forward
                equipment["gradient"] = -equipment["gradient"]
            laid = Track(
                id=track,
                circuit=full,
                length=given.length or span * self.layout.scale,
                km=(self.km(vertices[0]), self.km(vertices[-1])),
                line=tuple(map(self.drawn, vertices)),
                hidden=given.hidden,
                **equipment,
            )
            self.draft.lay(laid, start, end)
            self.tracks.append(laid)
            tracks.append(track)
        self.plant.circuits[full] = Circuit(
            id=full,
            label=label_of(name, circuit.label, "cdb"),
            station=self.name,
            kind=circuit.kind,
            tracks=tuple(tracks),
        )

    def point(self, name: str, point: spec.PointSpec) -> None:
        full, line = self.claim(name, point), point.source_line
        if point.partner:
            self.check_partner(name, point)
        immobilisers = tuple(self.immobiliser(name, each) for each in point.immobilised_by)
        found = [self.point_legs[name, which] for which in LEGS]
        for which, legs in zip(LEGS, found, strict=True):
            if len(legs) > 1:
                self.draft.report(line, name, mistakes.CROWDED_LEG(len(legs), f"{name}.{which}"))
            elif not legs and self.whole:
                self.draft.report(line, name, mistakes.BARE_LEG(f"{name}.{which}"))
        if any(len(legs) != 1 or legs[0].track not in self.plant.tracks for legs in found):
            return
        tip, normal, reverse = (legs[0] for legs in found)
        circuits = {self.plant.tracks[leg.track].circuit for leg in (tip, normal, reverse)}
        if len(circuits) > 1:
            self.draft.report(line, name, mistakes.SPLIT_POINT)
        (nx, ny), (rx, ry) = walk.heading(self.plant, normal), walk.heading(self.plant, reverse)
        self.plant.points[full] = Point(
            id=full,
            label=label_of(name, point.label, "dv"),
            station=self.name,
            circuit=min(circuits),
            at=self.drawn(point.at),
            km=self.km(point.at),
            tip=tip,
            normal=normal,
            reverse=reverse,
            normal_side="sinistra" if nx * ry > ny * rx else "destra",
            drive=point.drive,
            partner=point.partner and self.prefix + point.partner,
            reverse_speed=point.reverse_speed,
            immobilised_by=immobilisers,
        )

    def immobiliser(self, point: str, given: spec.ImmobiliserSpec) -> Immobiliser:
        line, layout = given.source_line, self.layout
        if given.circuit not in layout.circuits:
            self.draft.unknown(line, point, mistakes.NO_CIRCUIT, given.circuit, layout.circuits)
        if given.unless and given.unless not in layout.points:
            self.draft.unknown(line, point, mistakes.NO_POINT, given.unless, layout.points)
        return Immobiliser(
            self.prefix + given.circuit, given.unless and self.prefix + given.unless, given.position
        )

    def check_partner(self, name: str, point: spec.PointSpec) -> None:
        other, line = self.layout.points.get(point.partner), point.source_line
        if other is None:
            self.draft.unknown(line, name, mistakes.NO_POINT, point.partner, self.layout.points)
        elif other is point:
            self.draft.report(line, name, mistakes.OWN_PARTNER)
        elif other.partner != name:
            self.draft.report(
                line, name, mistakes.OTHER_PARTNER(point.partner, other.partner or mistakes.NONE)
            )

    def signal(self, name: str, signal: spec.SignalSpec) -> None:
        full, line = self.claim(name, signal), signal.source_line
        if (at := self.place(signal.at, name, line)) is None:
            return
        if bool(signal.facing) == bool(signal.into):
            self.draft.report(line, name, mistakes.FACING_OR_INTO)
            return
        legs = self.draft.leaving.get((self.name, signal.at), [])
        if signal.into:
            legs = [leg for leg in legs if leg.track == self.prefix + signal.into]
        else:
            sign = 1 if signal.facing == "east" else -1
            legs = [leg for leg in legs if walk.heading(self.plant, leg)[0] * sign > 0]
        if len(legs) != 1:
            if self.whole:
                wording = mistakes.NO_TRACK_INTO if signal.into else mistakes.NO_TRACK_HEADING
                self.draft.report(line, name, wording(show(signal.at), signal.into or signal.facing))
            return
        self.plant.signals[full] = Signal(
            id=full,
            label=label_of(name, signal.label),
            station=self.name,
            kind=signal.kind,
            leg=legs[0],
            at=self.drawn(at),
            km=self.km(at),
            **balises(self.station.balises.get(name), signal),
        )

    def free_end(self, name: str, end: spec.EndSpec) -> Leg | None:
        """The one leg that leaves a track end."""
        legs = self.draft.leaving.get((self.name, end.at), [])
        if len(legs) != 1 and self.whole:
            self.draft.report(end.source_line, name, mistakes.NOT_AN_END(show(end.at)))
        return legs[0] if len(legs) == 1 else None

    def buffer(self, name: str, end: spec.EndSpec) -> None:
        full = self.claim(name, end)
        if (at := self.place(end.at, name, end.source_line)) and (leg := self.free_end(name, end)):
            self.plant.buffers[full] = Buffer(
                id=full,
                label=label_of(name, end.label),
                station=self.name,
                leg=leg.reverse(),
                at=self.drawn(at),
            )

    def port(self, name: str, end: spec.EndSpec) -> Port | None:
        full = self.claim(name, end)
        if (at := self.place(end.at, name, end.source_line)) is None:
            self.draft.left_out.add(full)
            return None
        if self.layout.circuits:
            self.free_end(name, end)
        return Port(
            full, label_of(name, end.label), self.name, (self.name, end.at), self.drawn(at), self.km(at)
        )

    def crossing(self, name: str, crossing: spec.StationCrossingSpec) -> None:
        full, x = self.claim(name, crossing), crossing.x + self.shift[0]
        over = [track for track in self.tracks if (track.line[0][0] <= x) != (track.line[-1][0] <= x)]
        if not over:
            self.draft.report(crossing.source_line, name, mistakes.NOTHING_CROSSED(crossing.x))
            return
        self.plant.crossings[full] = Crossing(
            id=full,
            label=label_of(name, crossing.label),
            station=self.name,
            km=self.km((crossing.x, 0)),
            at=(x, sum(track.line[0][1] for track in over) / len(over)),
            tracks=tuple(track.id for track in over),
            signals=(),
        )


def show(vertex: spec.Vertex) -> str:
    return vertex if isinstance(vertex, str) else f"[{vertex[0]:g}, {vertex[1]:g}]"
