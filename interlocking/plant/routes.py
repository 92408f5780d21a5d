"""Deriving each route's points, exit zone and flank protection from its way (ACCM 5.1)."""

from collections import Counter
from itertools import count
from typing import Literal

from msgspec.structs import replace

from interlocking.plant import walk
from interlocking.plant.draft import Draft
from interlocking.plant.model import Flank, Leg, Point, Position, Route, Signal
from interlocking.plant.signalling import crossings_by_track
from interlocking.plant.walk import Step
from interlocking.plant.ways import Way, usable


class RouteBuilder:
    def __init__(self, draft: Draft, line_crossings: dict[str, tuple[str, ...]]) -> None:
        self.draft, self.plant, self.line_crossings = draft, draft.plant, line_crossings
        self.exits = {end.leg for end in self.plant.line_points.values()}
        self.crossed = crossings_by_track(self.plant, set())
        self.shields: dict[Leg, Flank | None] = {}
        self.named: Counter[str] = Counter()
        self.shunting = any(signal.kind == "basso" for signal in self.plant.signals.values())

    def add(self, way: Way) -> None:
        route = self.route(*way)
        self.draft.claim(route.id, self.draft.line_of(route.origin))
        self.plant.routes[route.id] = route

    def route(self, origin: Signal, way: list[Step], end: str) -> Route:
        plant, legs = self.plant, tuple(step.leg for step in way)
        kind: Literal["arrivo", "partenza", "manovra"] = "partenza" if end in plant.line_points else "arrivo"
        crossings = [name for leg in legs for name in self.crossed.get(leg.track, [])]
        if origin.kind == "basso":
            kind = "manovra"
        else:
            crossings += self.line_crossings.get(end, ())
        points = {step.point.id: step.position for step in way if step.point}
        exit_circuits, exit_points = self.exit_zone(way, end) if kind == "arrivo" else ((), {})
        name, label = self.name(origin, walk.circuit(plant, legs[-1]), end)
        diverging = [step.point.reverse_speed for step in way if step.point and step.position == "rovescia"]
        route = Route(
            id=name,
            label=label,
            station=origin.station,
            kind=kind,
            origin=origin.id,
            end=end,
            legs=legs,
            path=tuple(dict.fromkeys(walk.circuit(plant, leg) for leg in legs)),
            points=points,
            facing=frozenset(step.point.id for step in way if step.point and step.facing),
            exit_circuits=exit_circuits,
            exit_points=exit_points,
            shunt_signals=self.shunt_signals(legs) if self.shunting else (),
            crossings=tuple(dict.fromkeys(crossings)),
            speed=min(diverging, default=0),
        )
        return replace(route, flank=self.flank(way, route))

    def name(self, origin: Signal, last: str, end: str) -> tuple[str, str]:
        """ORIGIN-END, or ORIGIN-TRACK on a station track; further ways between them add .2, .3."""
        plant, circuit = self.plant, self.plant.circuits[last]
        target = (plant.signals.get(end) or plant.line_points.get(end) or plant.buffers[end]).label
        local = end.removeprefix(f"{origin.station}.")
        if circuit.kind == "stazionamento" and end not in plant.line_points:
            local, target = last.removeprefix(f"{origin.station}.").removeprefix("cdb"), circuit.label
        self.named[stem := f"{origin.id}-{local}"] += 1
        suffixes = (f".{number}" if number > 1 else "" for number in count(self.named[stem]))
        suffix = next(each for each in suffixes if not self.draft.taken(stem + each))
        return stem + suffix, f"{origin.label}-{target}{suffix}"

    def exit_zone(self, way: list[Step], end: str) -> tuple[tuple[str, ...], dict[str, Position]]:
        """The circuit beyond the end signal, with the points that a train overrunning it would trail.

        A facing point is left free: either leg is safe, and the onward route chooses.
        """
        if end not in self.plant.signals:
            return (), {}
        leg = self.plant.signals[end].leg
        circuit = walk.circuit(self.plant, leg)
        if any(walk.circuit(self.plant, step.leg) == circuit for step in way):
            return (), {}
        on_path = {step.point.id: step.position for step in way if step.point}
        points: dict[str, Position] = {}
        for each in walk.onward(self.plant, leg):
            ahead = walk.steps(self.plant, each)
            if len(ahead) != 1 or walk.circuit(self.plant, ahead[0].leg) != circuit:
                break
            _, point, position, _ = ahead[0]
            if point and usable(ahead[0]) and on_path.get(point.partner, position) == position:
                points[point.id] = position
        return (circuit,), points

    def flank(self, way: list[Step], route: Route) -> tuple[Flank, ...]:
        found: dict[str, Flank] = {}
        taken = route.points | route.exit_points
        for step in way:
            if not step.point:
                continue
            unused = step.point.reverse if step.position == "normale" else step.point.normal
            if unused not in self.shields:
                self.shields[unused] = self.shield(step.point, unused)
            flank = self.shields[unused]
            if flank is None or flank.point in taken:
                continue
            if taken.get(self.plant.points[flank.point].partner, flank.position) == flank.position:
                own = flank.circuit in route.path or flank.circuit in route.exit_circuits
                found.setdefault(flank.point, replace(flank, circuit="") if own else flank)
        return tuple(found.values())

    def shield(self, point: Point, unused: Leg) -> Flank | None:
        """The first point that can turn away whatever would come down a leg that the route leaves aside.

        A main signal on the way protects instead. A crossover is not reversed for the purpose, as
        that would foul the track beside it.
        """
        for leg in walk.onward(self.plant, unused):
            guarded = any(signal.kind != "basso" for signal in walk.signals(self.plant, leg.reverse()))
            ahead = walk.steps(self.plant, leg)
            if guarded or leg in self.exits or len(ahead) != 1:
                return None
            if other := ahead[0].point:
                away: Position = "normale" if ahead[0].position == "rovescia" else "rovescia"
                if away == "rovescia" and (other.partner or other.drive == "a-mano"):
                    return None
                return Flank(other.id, away, point.circuit, other.circuit)
        return None

    def shunt_signals(self, legs: tuple[Leg, ...]) -> tuple[str, ...]:
        around = [step.leg for leg in (legs[0].reverse(), legs[-1]) for step in walk.steps(self.plant, leg)]
        passed = [*walk.legs(leg.track for leg in legs), *around]
        standing = (signal for leg in passed for signal in walk.signals(self.plant, leg))
        return tuple(dict.fromkeys(signal.id for signal in standing if signal.kind == "basso"))
