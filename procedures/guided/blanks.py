"""Fields that many procedures share."""

from collections.abc import Callable, Iterable

from interlocking.facts import Text
from procedures.guided.fields import Field, Options
from procedures.guided.scene import Scene, Test, always

TRAIN = Field("train", Text("Numero del treno", "Train number"), "train")
YES_NO = {"si": Text("Sì", "Yes"), "no": Text("No", "No")}


def stations(scene: Scene) -> dict[str, str]:
    return {station.id: station.name for station in scene.plant.stations.values()}


def worked_stations(scene: Scene) -> dict[str, str]:
    """Without the neighbours at the plant's edge."""
    worked = {route.station for route in scene.plant.routes.values()}
    return {id: name for id, name in stations(scene).items() if id in worked}


def station(name: str, label: Text, when: Test = always) -> Field:
    return Field(name, label, "choice", stations, when=when)


STATION = station("station", Text("Località", "Station"))


def confirm(
    name: str, label: Text, when: Test = always, truth: Callable[[Scene], str] | None = None
) -> Field:
    """A check that the person must make and vouch for."""
    return Field(name, label, "tick", when=when, truth=truth or (lambda scene: "si"))


def value_is(name: str, *values: str) -> Test:
    return lambda scene: scene[name] in values


def yes_or_no(name: str, label: Text, truth: str, when: Test = always, hint: Text | None = None) -> Field:
    """A question whose answer only the person knows. `truth` is the answer of an empty seat."""
    return Field(name, label, "choice", YES_NO, when=when, hint=hint, truth=lambda scene: truth)


def only(options: Callable[[Scene], Iterable[str]]) -> Callable[[Scene], str]:
    """Prefill a choice that has one option."""

    def known(scene: Scene) -> str:
        found = list(options(scene))
        return found[0] if len(found) == 1 else ""

    return known


def one_of(name: str, label: Text, options: Callable[[Scene], Options], hint: Text | None = None) -> Field:
    return Field(name, label, "choice", options, hint=hint, known=only(options))


# What the receiver repeats of an element that `naming.about` described.
ELEMENT = (Field("label", Text("Numero o sigla dell'ente", "The element's number or name")), STATION)
