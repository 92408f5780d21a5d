"""Searching the track for the ways that become routes.

From each station signal every way forward is followed to the next signal that stops such a
movement, a line point or a buffer stop. A way that meets its own track again is given up, so loops
end. A ladder of crossovers has exponentially many ways, so past the limits only the straightest may
share a track: every end that can be reached keeps at least one.
"""

from collections import Counter
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from interlocking.facts import Text
from interlocking.plant import walk
from interlocking.plant.model import Leg, Plant, Signal
from interlocking.plant.problems import Wording
from interlocking.plant.walk import Step

MAX_ROUTES = 20_000
MAX_STEPS = 1_000_000  # of the search, and of all the ways end to end
ALTERNATIVES = (1024, 128, 64, 32, 16, 8, 4, 1)  # ways kept from a signal to an end; fewer past the limits

_THINNED = Wording(
    "Verso ogni punto finale sono diventati itinerari solo i {0} percorsi più diretti, da: {1}.",
    "Only the {0} straightest ways to each end became routes, from: {1}.",
)


class Way(NamedTuple):
    origin: Signal
    steps: list[Step]
    end: str


class TooManyWaysError(Exception):
    pass


def find_ways(plant: Plant) -> tuple[list[Way], list[Text]]:
    """The ways, and a remark if some were left out."""
    for alternatives in ALTERNATIVES:
        search = _Search(plant, alternatives)
        try:
            search.run()
        except TooManyWaysError:
            continue
        return search.ways, [_THINNED(alternatives, ", ".join(search.thinned))] if search.thinned else []
    raise TooManyWaysError


def usable(step: Step) -> bool:
    """A hand point is locked and detected only when normal (ACCM 11.4.2)."""
    return not (step.point and step.point.drive == "a-mano" and step.position == "rovescia")


class _Search:
    def __init__(self, plant: Plant, alternatives: int) -> None:
        self.plant, self.alternatives = plant, alternatives
        self.exits = {end.leg: end.id for end in plant.line_points.values()}
        self.buffers = {buffer.leg: buffer.id for buffer in plant.buffers.values()}
        self.ways: list[Way] = []
        self.thinned: dict[str, None] = {}
        self.ahead: dict[Leg, list[Step]] = {}
        self.steps = self.length = 0

    def run(self) -> None:
        for signal in self.plant.signals.values():
            if signal.kind in ("protezione", "partenza", "basso"):
                self.search(signal)

    def search(self, origin: Signal) -> None:
        visits: Counter[Leg] = Counter()
        order = count(1)
        queue: list[tuple[int, int, list[Step]]] = [(0, 0, [Step(origin.leg)])]
        while queue:
            turns, _, way = heappop(queue)
            used = {step.leg.track for step in way}
            self.steps += len(way) // 10
            while True:
                leg = way[-1].leg
                self.steps += 1
                visits[leg] += 1
                if max(self.steps, self.length) > MAX_STEPS or len(self.ways) > MAX_ROUTES:
                    raise TooManyWaysError
                if visits[leg] > self.alternatives:
                    self.thinned[origin.id] = None
                    break
                if (ahead := self.ahead.get(leg)) is None:
                    ahead = self.ahead[leg] = [step for step in walk.steps(self.plant, leg) if usable(step)]
                if end := self.stop(origin, ahead[0].leg) if ahead else self.buffers.get(leg, ""):
                    self.ways.append(Way(origin, way, end))
                    self.length += len(way)
                    break
                if not (ahead := [step for step in ahead if step.leg.track not in used]):
                    break
                for step in ahead[1:]:
                    heappush(queue, (turns + 1, next(order), [*way, step]))
                    self.steps += len(way) // 50
                way.append(ahead[0])
                used.add(ahead[0].leg.track)

    def stop(self, origin: Signal, leg: Leg) -> str:
        """What ends a movement from `origin` just before `leg`. Trains run past shunting signals."""
        if leg in self.exits:
            return self.exits[leg]
        if leg not in self.plant.signals_at:
            return ""
        standing = sorted(walk.signals(self.plant, leg), key=lambda signal: signal.kind != "basso")
        stops = [signal.id for signal in standing if origin.kind == "basso" or signal.kind != "basso"]
        return stops[0] if stops and stops[0] != origin.id else ""
