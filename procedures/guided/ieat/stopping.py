"""Where a train has stopped: how a report says it, and which post must hear it (IEAT 26.8.1)."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import floor

from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Signal
from procedures import posts
from procedures.guided import blanks
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, line, wayside
from procedures.guided.scene import Scene
from procedures.trains import where

MOST_BETWEEN_POSTS = 1.0  # km

WRONG_POSTS = message(
    "stop.wrong-posts",
    "IEAT 26.8.1",
    it="La testa del treno non è tra questi due cippi, o i cippi non sono consecutivi."
    " Rileggi la progressiva.",
    en="The head of the train is not between these two posts, or they are not adjacent."
    " Read the kilometre again.",
)

_FROM = Text("Cippo chilometrico alle spalle", "Kilometre post behind the head")
_TO = Text("Cippo chilometrico davanti", "Kilometre post ahead")
_ROUTES = {"arrivo": Text("Di arrivo", "Arrival"), "partenza": Text("Di partenza", "Departure")}

on_line = blanks.value_is("stop", "linea")
on_route = blanks.value_is("stop", "itinerario")
at_signal = blanks.value_is("stop", "segnale")


def _way(scene: Scene) -> line.Way:
    way = line.way_ahead(scene)
    assert way is not None, "asked only of a train on the line"
    return way


def _true_post(scene: Scene, ahead: bool) -> str:
    way = _way(scene)
    return line.km_text(abs(floor(way.along(where.km(scene.plant, scene.train))) + ahead))


def _arriving(scene: Scene, station: str) -> bool:
    """A starting signal of the station still lies ahead."""
    return any((s.station, s.kind) == (station, "partenza") for s in line.signals_ahead(scene)[:1])


@dataclass(frozen=True)
class Place:
    """The forms of place that one formula has, and who may hear it."""

    signals: bool = True  # it can say "at the signal"
    ag: bool = False  # an AG may hear it at its own station

    def _signal(self, scene: Scene) -> Signal | None:
        at = aboard.standing_at(scene) if self.signals else None
        return scene.plant.signals[at] if at else None

    def kind(self, scene: Scene) -> str:
        if self._signal(scene):
            return "segnale"
        return "itinerario" if where.station_at(scene.plant, scene.train) else "linea"

    def posts(self, scene: Scene) -> dict[str, Text]:
        """Those that answer for the place, the usual one first."""
        plant, signal = scene.plant, self._signal(scene)
        if signal:
            found = wayside.dispatchers(plant, signal)
        elif station := where.station_at(plant, scene.train):
            found = posts.at_station(plant, station)
        else:
            way = _way(scene)
            found = (posts.on_line(plant, way.behind, way.ahead),)
        return {post: posts.title(plant, post) for post in found if self.ag or not post.startswith("ag")}

    def usual_post(self, scene: Scene) -> str:
        """The opener's own, when a dispatcher is writing the report down."""
        found = self.posts(scene)
        return scene["opener"] if scene.get("opener") in found else next(iter(found))

    @property
    def fields(self) -> tuple[Field, ...]:
        def between_posts(scene: Scene) -> bool:
            return self.kind(scene) == "linea"

        hint = Text(
            "I due cippi tra cui si trova la testa del treno, per esempio 12 e 13.",
            "The two posts between which the head of the train stands, such as 12 and 13.",
        )
        return (
            Field(
                "km_from", _FROM, "km", when=between_posts, hint=hint, truth=lambda s: _true_post(s, False)
            ),
            Field("km_to", _TO, "km", when=between_posts, truth=lambda s: _true_post(s, True)),
            Field(
                "dispatcher",
                Text("Destinatario", "Send to"),
                "choice",
                self.posts,
                when=lambda scene: len(self.posts(scene)) > 1,
                known=self.usual_post,
            ),
        )

    def describe(self, scene: Scene) -> dict[str, str]:
        """The values that a formula needs. The posts are put in running order, whichever was typed first."""
        plant, kind = scene.plant, self.kind(scene)
        values = {"stop": kind, "dispatcher": scene.get("dispatcher") or self.usual_post(scene)}
        if signal := self._signal(scene):
            return values | wayside.named(plant, signal) | {"signal": signal.id}
        if station := where.station_at(plant, scene.train):
            values |= {"station": station, "station_name": plant.stations[station].name}
            return values | {"route_kind": "arrivo" if _arriving(scene, station) else "partenza"}
        way = _way(scene)
        values |= wayside.stretch_named(plant, way.behind, way.ahead)
        if scene.get("km_from") and scene.get("km_to"):
            typed = sorted((scene["km_from"], scene["km_to"]), key=lambda km: way.along(line.km_value(km)))
            values |= {"km_from": typed[0], "km_to": typed[1]}
        return values | {"station": way.ahead, "sender": way.sender}


def posts_are_right(scene: Scene) -> Iterator[Fact]:
    if on_line(scene):
        low, high = sorted(line.km_value(scene[name]) for name in ("km_from", "km_to"))
        enclosed = low <= round(where.km(scene.plant, scene.train), 3) <= high
        if not (enclosed and 0 < round(high - low, 3) <= MOST_BETWEEN_POSTS):
            yield WRONG_POSTS(field="km_from")


def _in_station(scene: Scene) -> bool:
    return on_route(scene) or (at_signal(scene) and scene["function"] in ("protezione", "partenza"))


REPEATED = (
    blanks.TRAIN,
    Field("km_from", Text("Tra il km", "Between km"), "km", when=on_line),
    Field("km_to", Text("E il km", "And km"), "km", when=on_line),
    Field("route_kind", Text("Itinerario", "Route"), "choice", _ROUTES, when=on_route),
    Field("function", Text("Segnale", "Signal"), "choice", wayside.FUNCTIONS, when=at_signal),
    Field(
        "signal_number",
        Text("Numero del segnale", "Signal number"),
        when=lambda scene: at_signal(scene) and not _in_station(scene),
    ),
    blanks.station("station", Text("Località", "Station"), _in_station),
)
