"""Deriving the route table from the track (ACCM 5.1).

From each station signal every way forward is followed, the straightest first, to the next signal
that stops such a movement, a line point or a buffer stop. A way that meets its own track again is
given up, so loops end.
"""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from typing import Literal

from msgspec.structs import replace

from interlocking.plant import walk
from interlocking.plant.draft import Draft
from interlocking.plant.model import Flank, Leg, Point, Position, Route, Signal
from interlocking.plant.problems import PlantError
from interlocking.plant.signalling import crossings_by_track
from interlocking.plant.walk import Step

MAX_ROUTES = 10_000
MAX_ROUTES_FROM_SIGNAL = 250
MAX_STEPS_FROM_SIGNAL = 20_000
MAX_STEPS = 2_000_000

Way = list[Step]


class RouteFinder:
    def __init__(self, draft: Draft, line_crossings: dict[str, tuple[str, ...]]) -> None:
        self.draft, self.plant, self.line_crossings = draft, draft.plant, line_crossings
        self.exits = {end.leg: end.id for end in self.plant.line_points.values()}
        self.buffers = {buffer.leg: buffer.id for buffer in self.plant.buffers.values()}
        self.crossed = crossings_by_track(self.plant, set())
        self.shields: dict[Leg, Flank | None] = {}
        self.remarks: list[str] = []
        self.steps = 0

    def derive(self) -> None:
        for signal in self.plant.signals.values():
            if signal.kind not in ("protezione", "partenza", "basso"):
                continue
            line = self.draft.line_of(signal.id)
            for way, end in self.ways(signal):
                route = self.route(signal, way, end)
                self.draft.claim(route.id, line)
                self.plant.routes[route.id] = route
            if len(self.plant.routes) > MAX_ROUTES or self.steps > MAX_STEPS:
                limits = f"{MAX_ROUTES} routes, or {MAX_STEPS} steps of searching for them"
                self.draft.report(line, signal.id, f"the plant passes the limit of {limits}")
                raise PlantError(self.draft.problems)

    def ways(self, origin: Signal) -> Iterator[tuple[Way, str]]:
        order, found, budget = count(), 0, self.steps + MAX_STEPS_FROM_SIGNAL
        # Among equally straight ways the newest goes first, so that a search cut short has reached ends.
        queue: list[tuple[int, int, Way]] = [(0, 0, [Step(origin.leg)])]
        while queue:
            if found == MAX_ROUTES_FROM_SIGNAL or self.steps > budget:
                self.remarks.append(f"{origin.id}: too many ways; only the {found} straightest became routes")
                return
            turns, _, way = heappop(queue)
            used = {step.leg.track for step in way}
            while True:
                self.steps += 1
                ahead = [step for step in walk.steps(self.plant, way[-1].leg) if _usable(step)]
                end = self.stop(origin, ahead[0].leg) if ahead else self.buffers.get(way[-1].leg, "")
                if end:
                    found += 1
                    yield way, end
                ahead = [step for step in ahead if step.leg.track not in used]
                if end or not ahead:
                    break
                for step in ahead[1:]:
                    heappush(queue, (turns + 1, -next(order), [*way, step]))
                way.append(ahead[0])
                used.add(ahead[0].leg.track)

    def stop(self, origin: Signal, leg: Leg) -> str:
        """What ends a movement from `origin` just before `leg`. Trains run past shunting signals."""
        if leg in self.exits:
            return self.exits[leg]
        standing = sorted(walk.signals(self.plant, leg), key=lambda signal: signal.kind != "basso")
        stops = [signal.id for signal in standing if origin.kind == "basso" or signal.kind != "basso"]
        return stops[0] if stops and stops[0] != origin.id else ""

    def route(self, origin: Signal, way: Way, end: str) -> Route:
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
            shunt_signals=self.shunt_signals(legs),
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
        suffixes = (f".{number}" if number > 1 else "" for number in count(1))
        suffix = next(each for each in suffixes if not self.draft.taken(f"{origin.id}-{local}{each}"))
        return f"{origin.id}-{local}{suffix}", f"{origin.label}-{target}{suffix}"

    def exit_zone(self, way: Way, end: str) -> tuple[tuple[str, ...], dict[str, Position]]:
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
            if point and _usable(ahead[0]) and on_path.get(point.partner, position) == position:
                points[point.id] = position
        return (circuit,), points

    def flank(self, way: Way, route: Route) -> tuple[Flank, ...]:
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


def _usable(step: Step) -> bool:
    """A hand point is locked and detected only when normal (ACCM 11.4.2)."""
    return not (step.point and step.point.drive == "a-mano" and step.position == "rovescia")
