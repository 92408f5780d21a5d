"""Which slowdown a stopped train has to do with, how far it has got, and where a speed for it ends."""

from math import floor, inf

from interlocking.plant.model import Slowdown
from procedures.guided.ieat import line, pending, wayside
from procedures.guided.scene import Scene
from procedures.trains import engine as trains
from procedures.trains import where


def way_of(scene: Scene) -> line.Way | None:
    """The line of the faulty PI's slowdown; failing that, the one that the train is on, entered or leaves
    by.
    """
    ways = [line.way_behind(scene), line.way_ahead(scene)]
    named = scene.plant.slowdowns.get(pending.get(scene, pending.SLOWDOWN).get("element", ""))
    own = next((way for way in ways if way and named in way.slowdowns()), None)
    return own or ways[scene.get("route_kind") == "partenza"]


def progress(scene: Scene, way: line.Way) -> tuple[Slowdown | None, str]:
    """The first that the tail has not cleared, or else the last that it has."""
    head = way.along(where.km(scene.plant, scene.train))
    tail = head - scene.train.consist.lunghezza / 1000
    slowdowns = way.slowdowns()
    for slowdown in slowdowns:
        start, end = sorted(map(way.along, slowdown.km))
        if tail < end:
            return slowdown, "non-impegnato" if head <= start else "parziale"
    return (slowdowns[-1], "effettuato") if slowdowns else (None, "nessuno")


def limit(way: line.Way, slowdown: Slowdown) -> dict[str, str]:
    """Its speed, as far as the first kilometre post or station beyond its end."""
    station = way.plant.stations[way.ahead]
    end = max(map(way.along, slowdown.km))
    post = floor(end) + 1
    km = station.km if end <= way.along(station.km) <= post else abs(post)
    return {
        "slowdown": slowdown.id,
        "speed": str(slowdown.speed),
        "until": station.name if km == station.km else f"km {line.km_text(km)}",
        "until_km": line.km_text(km),
    }


def wording(scene: Scene) -> dict[str, str]:
    """In a station the speed is for a route: the one before the starting signal, after it, or both."""
    plant, slowdown = scene.plant, scene.plant.slowdowns[scene["slowdown"]]
    station = line.station_of(plant, slowdown)
    if not station:
        return {"extent": "linea"}
    way = line.from_line_point(plant, scene["sender"])
    start, end = sorted(map(way.along, slowdown.km))
    starting = (s for s in line.signals_ahead(scene) if (s.station, s.kind) == (station, "partenza"))
    signal = next((way.along(s.km) for s in starting), -inf)
    kind = "arrivo" if end <= signal else "partenza" if start >= signal else "transito"
    outermost = (
        way.along(s.km) for s in plant.signals.values() if s.station == station and wayside.in_station(s)
    )
    route_ends = signal if kind == "arrivo" else max(end, *outermost)
    return {
        "extent": "itinerario",
        "route_kind": kind,
        "station_name": plant.stations[station].name,
        "until_km": line.km_text(abs(route_ends)),
    }


def key(scene: Scene) -> str:
    assert scene.run is not None
    return f"rallentamento {scene.run.id}"


def prescribe(scene: Scene) -> None:
    """From the kilometre `from_km` or, without one, from where the train is now."""
    start = line.km_value(scene["from_km"]) if scene.get("from_km") else where.km(scene.plant, scene.train)
    span = (start, line.km_value(scene["until_km"]))
    trains.prescribe_between(
        scene.plant, scene.world.traffic, scene["train"], key(scene), int(scene["speed"]), span
    )
