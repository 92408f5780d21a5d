"""Laying one stretch: its block sections, line signals and sidings.

A stretch is cut into tracks at every kilometre where something stands. Its tracks all run
forward from west to east, and its sections are equally long.
"""

from bisect import bisect_left, bisect_right
from itertools import pairwise
from typing import Any

from interlocking.plant import mistakes, spec
from interlocking.plant.draft import Draft, Joint, balises, label_of
from interlocking.plant.model import (
    XY,
    Circuit,
    Leg,
    LinePoint,
    Point,
    Signal,
    Stretch,
    Track,
)
from interlocking.plant.stations import Port

AUTOMATIC_BLOCKS = ("bacf", "bacc", "radio")
SIDING_METRES = 150
_SUFFIX = {"east": "e", "west": "o"}


class StretchBuilder:
    def __init__(self, draft: Draft, line: spec.LineSpec, name: str, west: Port, east: Port) -> None:
        self.draft, self.plant, self.line = draft, draft.plant, line
        self.name, self.stretch, self.west, self.east = name, line.stretches[name], west, east
        self.equipment = draft.equipment(line)
        self.automatic = self.equipment["block"] in AUTOMATIC_BLOCKS
        self.circuits = self.stretch.circuits or [f"{name}.cdb{n + 1}" for n in range(line.sections)]
        count = len(self.circuits)
        self.joints = [round(west.km + (east.km - west.km) * n / count, 6) for n in range(count + 1)]
        self.cuts: list[float] = []
        self.tracks: list[str] = []

    def build(self) -> None:
        signals = [
            each for facing in _SUFFIX for each in self.block_signals(facing) + self.pl_signals(facing)
        ]
        signals = [each for each in signals if self.inside(each["km"], each["id"], each["source_line"])]
        sidings = {
            round(siding.km, 6): (name, siding)
            for name, siding in self.stretch.points.items()
            if self.inside(siding.km, name, siding.source_line)
        }
        for name, crossing in self.line.crossings.items():
            self.inside(crossing.km, name, crossing.source_line)
        marks = {*self.joints, *(each["km"] for each in signals)}
        for name, slowdown in self.line.slowdowns.items():
            marks |= {round(km, 6) for km in slowdown.km if self.inside(km, name, slowdown.source_line)}
        for km, (name, siding) in list(sidings.items()):
            if km in marks:
                self.draft.report(siding.source_line, name, mistakes.KM_TAKEN(km))
                del sidings[km]
        self.cuts = sorted(marks | sidings.keys())
        self.lay_tracks(set(sidings))
        spurs = [self.siding(km, name, siding) for km, (name, siding) in sidings.items()]
        self.add_circuits(spurs)
        for fields in signals:
            self.add_signal(**fields)
        self.add_ends()

    def inside(self, km: float, element: str, line: int) -> bool:
        if self.west.km < round(km, 6) < self.east.km:
            return True
        self.draft.report(line, element, mistakes.OUTSIDE(km, self.name, self.west.km, self.east.km))
        return False

    def drawn(self, km: float) -> XY:
        share = (km - self.west.km) / (self.east.km - self.west.km)
        (x0, y0), (x1, y1) = self.west.at, self.east.at
        return round(x0 + (x1 - x0) * share, 1), round(y0 + (y1 - y0) * share, 1)

    def track_at(self, km: float) -> str:
        return self.tracks[max(0, min(bisect_right(self.cuts, km), len(self.tracks)) - 1)]

    def worked_by(self, km: float) -> str:
        """The nearer station, unless that one is only a neighbour beyond the edge of the plant."""
        ports = sorted((self.west, self.east), key=lambda port: abs(port.km - km))
        return next((port for port in ports if len(self.draft.leaving[port.joint]) > 1), ports[0]).station

    def block_signals(self, facing: str) -> list[dict[str, Any]]:
        """One before each section but the first; without an automatic block, only the distant signal."""
        count, east = len(self.circuits), facing == "east"
        last = count if east else 1
        if self.automatic:
            places = {n + east: self.joints[n] for n in range(1, count)}
        else:
            distance = self.line.distant / 1000
            places = {last: round(self.east.km - distance if east else self.west.km + distance, 6)}
        named: dict[int, tuple[str, spec.LineSignalSpec]] = {}
        for name, given in self.stretch.signals.items():
            if given.facing != facing:
                continue
            if given.before not in places:
                self.draft.report(given.source_line, name, mistakes.NO_BLOCK_SIGNAL(given.before))
            elif (other := named.setdefault(given.before, (name, given))[0]) != name:
                self.draft.report(given.source_line, name, mistakes.PLACE_TAKEN(other))
        signals = []
        for section, km in places.items():
            label = ("AV" if section == last else f"B{section}") + _SUFFIX[facing]
            name, own = named.get(section, (f"{self.name}.{label}", None))
            pde = self.automatic and section - east in self.line.pde
            signals.append(
                {
                    "id": name,
                    "label": label_of(name, own.label) if own else label,
                    "kind": "avviso" if section == last else "blocco",
                    "km": km,
                    "facing": facing,
                    "source_line": (own or self.stretch).source_line,
                    "pde": pde,
                    "permissive": self.equipment["block"] in ("bacf", "bacc") and not pde,
                    **balises(own),
                }
            )
        return signals

    def pl_signals(self, facing: str) -> list[dict[str, Any]]:
        sign = -1 if facing == "east" else 1
        return [
            {
                "id": f"{self.name}.{name}{_SUFFIX[facing]}",
                "label": label_of(name, crossing.label) + _SUFFIX[facing],
                "kind": "pl",
                "km": round(crossing.km + sign * crossing.distance / 1000, 6),
                "facing": facing,
                "source_line": crossing.source_line,
                "pl_kind": crossing.signals,
                "crossings": (name,),
            }
            for name, crossing in self.line.crossings.items()
            if crossing.signals != "main"
        ]

    def lay_tracks(self, points: set[float]) -> None:
        ends = {self.west.km: self.west.joint, self.east.km: self.east.joint}

        def joint(km: float) -> Joint | None:
            return None if km in points else ends.get(km, (self.name, f"km {km}"))

        for number, (start, end) in enumerate(pairwise(self.cuts), 1):
            track = Track(
                id=f"{self.name}.{number}",
                circuit=self.circuits[bisect_right(self.joints, start) - 1],
                length=round((end - start) * 1000, 3),
                km=(start, end),
                line=(self.drawn(start), self.drawn(end)),
                **self.equipment,
            )
            self.draft.claim(track.id, self.stretch.source_line)
            self.draft.lay(track, joint(start), joint(end))
            self.tracks.append(track.id)

    def siding(self, km: float, name: str, siding: spec.SidingSpec) -> str:
        """Add a point with its tip to the west; returns the track of its siding."""
        cut, (x, y) = bisect_left(self.cuts, km), self.drawn(km)
        circuit, north = self.plant.tracks[self.tracks[cut]].circuit, siding.side == "north"
        away = y - 40 if north else y + 40
        spur = Track(
            id=f"{name}.1",
            circuit=circuit,
            length=SIDING_METRES,
            km=(km, km + SIDING_METRES / 1000),
            line=((x, y), (x + 30, away), (x + 70, away)),
            speed=30,
        )
        for each in (name, spur.id):
            self.draft.claim(each, siding.source_line)
        self.draft.lay(spur, None, None)
        self.plant.points[name] = Point(
            id=name,
            label=label_of(name, siding.label, "dv"),
            station=self.worked_by(km),
            circuit=circuit,
            at=(x, y),
            km=km,
            tip=Leg(self.tracks[cut - 1], False),
            normal=Leg(self.tracks[cut], True),
            reverse=Leg(spur.id, True),
            normal_side="destra" if north else "sinistra",
            drive="a-mano",
            reverse_speed=30,
            on_line=True,
        )
        return spur.id

    def add_circuits(self, spurs: list[str]) -> None:
        for number, name in enumerate(self.circuits):
            self.draft.claim(name, self.stretch.source_line)
            self.plant.circuits[name] = Circuit(
                id=name,
                label=label_of(name, "", "cdb") if self.stretch.circuits else f"{self.name}/{number + 1}",
                station=self.worked_by(sum(self.joints[number : number + 2]) / 2),
                kind="linea",
                tracks=tuple(each for each in self.tracks + spurs if self.plant.tracks[each].circuit == name),
                stretch=self.name,
            )

    def add_signal(self, facing: str, source_line: int, km: float, **fields: Any) -> None:
        self.draft.claim(fields["id"], source_line)
        east, cut = facing == "east", bisect_left(self.cuts, km)
        sender, receiver = (self.west, self.east) if east else (self.east, self.west)
        self.plant.signals[fields["id"]] = Signal(
            station=self.worked_by(receiver.km if fields["kind"] == "avviso" else km),
            leg=Leg(self.tracks[cut if east else cut - 1], east),
            at=self.drawn(km),
            km=km,
            stretch=self.name,
            sender=sender.id,
            **fields,
        )

    def add_ends(self) -> None:
        for joint in self.line.pde:
            if joint >= len(self.circuits) or not self.automatic:
                self.draft.report(self.line.source_line, self.name, mistakes.BAD_PDE(joint))
        for port, leg in ((self.west, Leg(self.tracks[0], True)), (self.east, Leg(self.tracks[-1], False))):
            self.plant.line_points[port.id] = LinePoint(
                id=port.id,
                label=port.label,
                station=port.station,
                stretch=self.name,
                leg=leg,
                at=port.at,
                first_section=(),
            )
        self.plant.stretches[self.name] = Stretch(
            id=self.name,
            ends=(self.west.id, self.east.id),
            sender=self.west.id if self.stretch.runs == "east" else self.east.id,
            circuits=tuple(self.circuits),
            adjacent=tuple(other for other in self.line.stretches if other != self.name),
            rtb=self.line.rtb,
        )
