"""Walking the track graph. A walk never turns back, so it never reverses through a point."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from interlocking.plant.model import XY, Leg, Plant, Point, Position, Signal


class Step(NamedTuple):
    """The way onto `leg`; if it is over a point, the position that this needs."""

    leg: Leg
    point: Point | None = None
    position: Position = "normale"
    facing: bool = False


def steps(plant: Plant, leg: Leg) -> list[Step]:
    """Every way on from the end of `leg`: none at a track end, two (normal first) at a point's tip."""
    if leg in plant.joins:
        return [Step(plant.joins[leg])]
    if leg not in plant.point_after:
        return []
    point, back = plant.points[plant.point_after[leg]], leg.reverse()
    if back == point.tip:
        return [Step(point.normal, point, "normale", True), Step(point.reverse, point, "rovescia", True)]
    return [Step(point.tip, point, "normale" if back == point.normal else "rovescia")]


def following(plant: Plant, leg: Leg, lie: Callable[[str], Position | None]) -> Leg | None:
    """The next leg with each point as `lie` gives it; None at a track end or a point not set for it."""
    for step in steps(plant, leg):
        if step.point is None or lie(step.point.id) == step.position:
            return step.leg
    return None


def onward(plant: Plant, leg: Leg) -> Iterator[Leg]:
    """`leg` and those after it, taking facing points normal, until the track ends or closes a loop."""
    seen = set()
    while leg not in seen:
        yield leg
        seen.add(leg)
        if not (ways := steps(plant, leg)):
            return
        leg = ways[0].leg


def signals(plant: Plant, leg: Leg) -> list[Signal]:
    """The signals that face a train about to enter `leg`."""
    return [plant.signals[name] for name in plant.signals_at.get(leg, ())]


def circuit(plant: Plant, leg: Leg) -> str:
    return plant.tracks[leg.track].circuit


def km_along(plant: Plant, leg: Leg, metres: float) -> float:
    """The kilometre that lies `metres` from the start of `leg`."""
    track = plant.tracks[leg.track]
    start, end = track.km if leg.forward else track.km[::-1]
    return start + (end - start) * metres / track.length


def heading(plant: Plant, leg: Leg) -> XY:
    """The direction on the diagram in which `leg` sets out."""
    line = plant.tracks[leg.track].line
    (x0, y0), *rest = line if leg.forward else line[::-1]
    return next(((x - x0, y - y0) for x, y in rest if (x, y) != (x0, y0)), (0, 0))


def legs(tracks: Iterable[str]) -> list[Leg]:
    """Both directions of each track."""
    return [Leg(track, forward) for track in tracks for forward in (True, False)]
