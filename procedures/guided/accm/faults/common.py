"""What the fault procedures share: the stopped route, checks on the ground, and the call to the AM."""

from collections.abc import Iterable, Iterator

from interlocking.facts import CATALOGUE, Fact, Text, message
from interlocking.plant import names
from interlocking.plant.model import Route
from interlocking.scene import Scene as Equipment
from interlocking.state import WHOLE_LINE, Movement
from procedures.formulas import works as formulas
from procedures.guided import blanks
from procedures.guided.common import maintainer
from procedures.guided.declare import Say, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Rule, Scene, Test, always
from procedures.trains import where

CANCELLED = message(
    "rescue.route-cancelled",
    "ACCM 4.2",
    it="L'itinerario è stato annullato, e con esso la funzione di soccorso: va ripetuta per ogni movimento.",
    en="The route was cancelled, and its rescue function with it: each movement needs its own.",
)
ALREADY_OPEN = message(
    "rescue.already-open",
    "",
    it="Questa procedura è già aperta per lo stesso caso: prosegui quella.",
    en="This procedure is already open for the same case: go on with that one.",
)
TRAIN_THERE = message(
    "rescue.train-there",
    "ACCM 7.1.4, 7.2",
    it="Il binario non è libero: vi si trova il treno {train}.",
    en="The track is not clear: train {train} is on it.",
)

PARTIES = {"dco": lambda scene: "dco", "am": lambda scene: f"am:{scene['station']}"}
MEANS = {
    "telecamere": Text("Con le telecamere", "By the cameras"),
    "agente": Text("Tramite un agente abilitato, sul posto", "Through a qualified person on the spot"),
}
MEANS_OR_NONE = MEANS | {"impossibile": Text("Non è possibile", "It is not possible")}
_CHECKED = Text("Accertamento", "Checked")


def means(
    options: dict[str, Text] = MEANS, when: Test = always, label: Text = _CHECKED
) -> tuple[Field, Field]:
    """How a check on the ground was made (ACCM 7.1.8)."""
    return (
        Field("means", label, "choice", options, when, truth=lambda scene: "telecamere"),
        Field(
            "agent", Text("Nome dell'agente", "That person's name"), when=blanks.value_is("means", "agente")
        ),
    )


def equipment(scene: Scene) -> Equipment:
    return Equipment(scene.plant, scene.ixl)


def down(scene: Scene, element: str) -> bool:
    """Its PdS or the PCM is out, so it only looks faulty and no command reaches it (ACCM 9.1)."""
    station = element and names.station_of(scene.plant, element)
    return scene.flagged(WHOLE_LINE, "arresto") or scene.flagged(station, "scollegato")


def waiting(scene: Scene) -> list[Movement]:
    """Train routes that are commanded, and that no train has entered yet."""
    return [
        movement for movement in scene.ixl.movements.values() if movement.commanded and movement.for_train
    ]


def route(scene: Scene) -> Route:
    return scene.plant.routes[scene["route"]]


def rescued(scene: Scene, function: str, element: str) -> bool:
    movement = scene.ixl.movements.get(scene["route"])
    return entered(scene) or (movement is not None and movement.ever_used(function, element))


def entered(scene: Scene) -> bool:
    return bool(scene.get("entered"))


def remember(scene: Scene, event: Fact) -> dict[str, str]:
    return (
        {"entered": "si"}
        if (event.code, event.data.get("element")) == ("route.entered", scene["route"])
        else {}
    )


def cancelled(scene: Scene, event: Fact) -> Fact | None:
    ours = (event.code, event.data.get("element")) == ("route.cancelled", scene["route"])
    return CANCELLED() if ours and not entered(scene) and not scene.did("transito") else None


def is_open(scene: Scene, procedure: str, key: str, value: str) -> bool:
    return any(run.values.get(key) == value for run in scene.others(procedure))


def first(procedure: str, key: str = "element") -> Rule:
    """Refuse a second run about the same thing."""
    return lambda scene: [ALREADY_OPEN()] if is_open(scene, procedure, key, scene[key]) else []


def trains_on(scene: Scene, circuits: Iterable[str]) -> Iterator[Fact]:
    wanted = set(circuits)
    for number, train in scene.world.traffic.trains.items():
        if not wanted.isdisjoint(where.circuits(scene.plant, train)):
            yield TRAIN_THERE(train=number)


def _told(element: str) -> str:
    return f"am-avvisato:{element}"


def _tell(scene: Scene) -> list[Fact]:
    scene.world.marks[_told(scene["element"])] = ""
    return [maintainer.AM_TOLD(**scene.named(scene["element"]))]


def forget_repaired(scene: Scene, event: Fact) -> None:
    """The AM is told once for each fault, not for each train."""
    if event.code in CATALOGUE and CATALOGUE[event.code].closes:
        scene.world.marks.pop(_told(event.data.get("element", "")), None)


TELL_AM = Step(
    id="avviso-am",
    title=Text("Avvisare l'AM", "Tell the AM"),
    article="",
    by="dco",
    when=lambda scene: (
        scene.did("avviso-am")
        or (_told(scene["element"]) not in scene.world.marks and "es-is" not in scene.words(scene["element"]))
    ),
    say=Say(to="am", formulas=lambda scene: [formulas.FAULT], repeat=blanks.ELEMENT),
    effect=_tell,
)


def movement(when: Test = always) -> Step:
    return Step(
        id="movimento",
        title=Text("Il treno impegna l'itinerario", "The train enters the route"),
        article="ACCM 4.2",
        by="dco",
        help=Text(
            "La funzione di soccorso vale per questo solo movimento.",
            "The rescue function serves this one movement.",
        ),
        when=when,
        done=entered,
    )
