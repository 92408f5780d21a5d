"""The prescriptions for restarting on the line, worked out from the plant and the posts reported (IEAT
26.8.3 a).
"""

from collections.abc import Callable, Iterator
from math import inf

from interlocking.facts import Fact, message
from interlocking.plant.model import Crossing, Point, Signal
from procedures.formulas import ground_fault as formulas
from procedures.formulas.formula import Formula
from procedures.guided.ieat import line, wayside
from procedures.guided.scene import Scene
from procedures.trains import engine as trains
from procedures.trains import settings, where

ARTICLE = "IEAT 26.8.3, 45.9.1.3"
CROSSING_ON_SIGHT = 0.05  # km before a crossing from which the simulated train runs on sight

SIGNAL_BETWEEN = message(
    "restart.signal-between",
    ARTICLE,
    it="Tra i cippi comunicati c'è il segnale {signal}, al km {km}.",
    en="Signal {signal} stands between the posts reported, at km {km}.",
)


def _way(scene: Scene) -> line.Way:
    return line.from_line_point(scene.plant, scene["sender"])


def _post(scene: Scene, name: str) -> float:
    return _way(scene).along(line.km_value(scene[name]))


def signals_between(scene: Scene) -> list[Signal]:
    """The block and crossing signals that the train may or may not have passed."""
    way, first, second = _way(scene), _post(scene, "km_from"), _post(scene, "km_to")
    return [s for s in way.signals() if not wayside.in_station(s) and first <= way.along(s.km) <= second]


def tell_signals_between(scene: Scene) -> Iterator[Fact]:
    for signal in signals_between(scene):
        yield SIGNAL_BETWEEN(signal=signal.label, km=line.km_text(signal.km))


def _reach(scene: Scene, ends_it: Callable[[Signal], bool]) -> Callable[[float], bool]:
    """From the first post to the next such signal: past the second post, unless the place is known."""
    way = _way(scene)
    known = scene.get("position") == "accertata"
    start = way.along(where.km(scene.plant, scene.train)) if known else _post(scene, "km_to")
    ends = (way.along(signal.km) for signal in way.signals() if ends_it(signal))
    last = next((km for km in ends if km > start), inf)
    return lambda km: _post(scene, "km_from") <= way.along(km) <= last


def crossings(scene: Scene) -> list[Crossing]:
    within = _reach(scene, lambda signal: True)
    return [crossing for crossing in _way(scene).crossings() if within(crossing.km)]


def points(scene: Scene) -> list[Point]:
    within = _reach(scene, lambda signal: signal.kind != "pl")
    return [point for point in _way(scene).points() if within(point.km)]


def _on_sight(scene: Scene) -> bool:
    """Only the axle counters show that no other train is in the section."""
    return scene.plant.tracks[scene.train.legs[-1].track].block != "bca"


def lines(scene: Scene) -> list[Formula]:
    return [
        formulas.RESTART_ON_SIGHT if _on_sight(scene) else formulas.RESTART,
        *(formulas.CROSSING.given(crossing_km=line.km_text(each.km)) for each in crossings(scene)),
        *(formulas.LINE_POINTS.given(points_place=f"al km {line.km_text(p.km)}") for p in points(scene)),
    ]


def counts(scene: Scene) -> dict[str, str]:
    """What the driver repeats, so that no prescription goes unheard."""
    return {"crossing_count": str(len(crossings(scene))), "point_count": str(len(points(scene)))}


def lay(scene: Scene) -> None:
    plant, traffic, number, way = scene.plant, scene.world.traffic, scene["train"], _way(scene)
    if _on_sight(scene):
        trains.run_on_sight(traffic, number)
    here, speed = way.along(where.km(plant, scene.train)), settings.ON_SIGHT_SPEED
    for crossing in crossings(scene):
        if way.along(crossing.km) > here:
            span = (crossing.km - way.along(CROSSING_ON_SIGHT), crossing.km)
            trains.prescribe_between(plant, traffic, number, crossing.id, speed, span)
    for point in points(scene):
        if way.along(point.km) > here:
            trains.prescribe_between(plant, traffic, number, point.id, speed, (point.km, point.km), stop=True)
