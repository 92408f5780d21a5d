"""The track as it lies at this moment: where it leads, what its signals say, and who stands on it."""

from collections import defaultdict
from collections.abc import Iterator

from interlocking import engine as interlocking
from interlocking.plant import walk
from interlocking.plant.model import Leg, Plant, Position, Route, Signal
from interlocking.state import Flag
from procedures.trains import settings
from procedures.trains.layout import Span, is_main, layout
from procedures.trains.model import Traffic, Train

# Any other aspect, a dark signal included, orders a stop (IEAT 26.5.4).
PROCEED = frozenset({"via-libera", "giallo"})
OBSTRUCTED = "rosso-giallo-giallo"


class Ground:
    """A view of the live state, made for one command or one tick."""

    def __init__(self, plant: Plant, ixl: interlocking.State, traffic: Traffic | None = None) -> None:
        self.plant, self.ixl, self.traffic = plant, ixl, traffic or Traffic()
        self.layout = layout(plant)
        self.spans = self.layout.spans
        self.users: dict[str, list[Train]] = defaultdict(list)  # by track
        for train in self.traffic.trains.values():
            for leg in train.legs:
                self.users[leg.track].append(train)

    def after(self, leg: Leg) -> Span | None:
        """The span that follows; None at a track's end, or at a point that does not lie for the train."""
        following = self.plant.joins.get(leg) or walk.following(self.plant, leg, self.lie)
        return self.spans[following] if following else None

    def lie(self, point: str) -> Position | None:
        return interlocking.ground_position(self.plant, self.ixl, point)

    def walk(
        self, leg: Leg, offset: float, reach: float = settings.SEARCH_DISTANCE
    ) -> Iterator[tuple[Span, float]]:
        """Each span from a place on, with the distance to its start: below zero for the first."""
        span: Span | None = self.spans[leg]
        start = -offset
        while span is not None and start <= reach:
            yield span, start
            start += span.track.length
            span = self.after(span.leg)

    def beyond(
        self, leg: Leg, offset: float, reach: float = settings.SEARCH_DISTANCE
    ) -> Iterator[tuple[Span, float]]:
        """As `walk`, without the span that the place lies on."""
        spans = self.walk(leg, offset, reach)
        next(spans)
        return spans

    def main_signals(self, leg: Leg, offset: float) -> Iterator[tuple[Signal, float]]:
        return ((span.main, start) for span, start in self.beyond(leg, offset) if span.main)

    def aspect(self, signal: Signal) -> str:
        return interlocking.aspect(self.plant, self.ixl, signal.id)

    def marked(self, element: str, flag: Flag) -> bool:
        return flag in self.ixl.marks.get(element, ())

    def at_danger(self, signal: Signal) -> bool:
        """Whether a train needs an order to pass it. On the high-speed line the RBC's word counts."""
        if self.marked(signal.id, "intermittente"):  # IEAT 26.4.2
            return True
        if self.plant.railway == "av" and is_main(signal):
            return interlocking.authority(self.plant, self.ixl, signal.id).kind == "none"
        aspect = self.aspect(signal)
        if aspect == OBSTRUCTED:  # on BAcc code 75 precedes it (IEAT 26.5.4 c)
            return self.spans[signal.leg].coded
        return aspect not in PROCEED

    def route(self, signal: Signal) -> Route | None:
        """The route that the points beyond a signal lie for, whether or not it is set."""
        for route in self.layout.routes_from.get(signal.id, ()):
            if all(self.lie(point) == position for point, position in route.points.items()):
                return route
        return None

    def route_speed(self, signal: Signal) -> int | None:
        """The limit of the diverging route beyond a signal, if it is one, or of an obstructed track."""
        if signal.kind == "protezione" and self.aspect(signal) == OBSTRUCTED:
            return settings.ON_SIGHT_SPEED
        route = self.route(signal)
        return route.speed if route and route.speed else None

    def extent(self, train: Train, leg: Leg) -> tuple[float, float]:
        """From where to where a train stands along a leg of one of its tracks."""
        head = train.offset
        for index, own in enumerate(reversed(train.legs)):
            length = self.spans[own].track.length
            head += length if index else 0.0
            if own.track == leg.track:
                tail, head = max(head - train.consist.lunghezza, 0.0), min(head, length)
                return (tail, head) if own == leg else (length - head, length - tail)
        raise ValueError(f"train {train.number} is not on track {leg.track}")

    def obstacle(self, train: Train, span: Span, start: float) -> tuple[Train, float] | None:
        """The nearest other train on a span that starts `start` metres from the head, and the gap to it."""
        nearest = None
        for other in self.users.get(span.leg.track, ()):
            if other is not train:
                near, far = self.extent(other, span.leg)
                gap = max(start + near, 0.0)
                if start + far > 0 and (nearest is None or gap < nearest[1]):
                    nearest = other, gap
        return nearest

    def occupied(self) -> frozenset[str]:
        return frozenset(self.plant.tracks[track].circuit for track, users in self.users.items() if users)
