"""What stands until the AM has mended a slowdown's PI: a written speed for every train (IEAT 26.8.4).

After report a it binds the trains that follow; after report b, those sent the other way on the same track.
"""

from collections.abc import Iterator

from interlocking.engine import Command
from interlocking.facts import Fact, Text, message
from procedures import posts
from procedures.formulas import slowdown as formulas
from procedures.guided import blanks, progress
from procedures.guided.declare import Procedure, Say, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import line, wayside
from procedures.guided.ieat.slowdown import extent
from procedures.guided.scene import Scene
from procedures.state import Run
from procedures.trains import where

ARTICLE = "IEAT 26.8.4, 45.9.1.4"
STANDING_ID, REDUCTION_ID = "soggezione-rallentamento", "riduzione-velocita"

NOT_ORDERED = message(
    "slowdown.not-ordered",
    ARTICLE,
    it="Verso {place} c'è un rallentamento non gestito: prima di inviare un treno prescrivigli {speed} km/h.",
    en="There is an unmanaged slowdown towards {place}: order {speed} km/h to any train before you send it.",
)

SPEED = Field("speed", Text("Velocità, km/h", "Speed, km/h"), "number")
UNSUPERVISED = Text(
    "L'apparecchiatura potrebbe non controllare questa velocità: il rispetto è affidato a te.",
    "The unit may not supervise this speed: keeping to it is up to you.",
)


def begin(scene: Scene) -> list[Fact]:
    """Open the standing order that the scene's report calls for, unless it already stands."""
    plant, way = scene.plant, line.from_line_point(scene.plant, scene["sender"])
    way = way if scene["case"] == "a" else way.reverse()
    if any((run["sender"], run["slowdown"]) == (way.sender, scene["slowdown"]) for run in in_force(scene)):
        return []
    giver = posts.at_station(plant, way.behind)[0]
    values = {"element": scene["faulty"], "dispatcher": scene["dispatcher"], "case": scene["case"]}
    values |= wayside.stretch_named(plant, way.behind, way.ahead)
    values |= extent.limit(way, plant.slowdowns[scene["slowdown"]])
    values |= {"reporter": scene["train"], "sender": way.sender, "giver": giver, "told": scene["dispatcher"]}
    values |= {"office": "DCO" if giver == "dco" else "DM", "from_name": values["behind_name"]}
    run, opened = progress.open_run(scene.world, STANDING, values)
    run.step = "avviso" if giver != scene["dispatcher"] else "riparazione"
    return [opened]


def in_force(scene: Scene) -> list[dict[str, str]]:
    return [run.values for run in scene.others(STANDING_ID)]


def held_orders(scene: Scene, train: str) -> list[Run]:
    runs = scene.others(REDUCTION_ID, "rallentamento-non-gestito")
    return [run for run in runs if run.values["train"] == train]


def ordered(scene: Scene) -> bool:
    """The train already holds the written speed."""
    return any(run.procedure == REDUCTION_ID and run.done for run in held_orders(scene, scene["train"]))


def _cautions(scene: Scene, command: Command) -> Iterator[Fact]:
    route = scene.plant.routes.get(command.target) if command.name == "itinerario" else None
    for order in in_force(scene) if route else ():
        if route and route.end == order["sender"] and not _next_train_ordered(scene, route.origin):
            yield NOT_ORDERED(place=order["ahead_name"], speed=order["speed"])


def _next_train_ordered(scene: Scene, signal: str) -> bool:
    train = where.next_train(scene.plant, scene.ixl, scene.world.traffic, signal)
    return bool(train) and ordered(scene.given(train=train))


def _tell_next(scene: Scene) -> list[Fact]:
    scene.values["told"] = "" if scene["told"] == scene["giver"] else scene["giver"]
    return []


_ENDS = tuple(blanks.station(end.name, end.label) for end in wayside.BETWEEN)

STANDING = Procedure(
    id=STANDING_ID,
    title=Text("Tratta con rallentamento non gestito", "Stretch with an unmanaged slowdown"),
    summary=Text(
        "Finché l'AM non ripara il PI, ogni treno inviato sulla tratta riceve una riduzione di velocità.",
        "Until the AM mends the PI, every train sent over the stretch is given a written speed.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=(),  # begun by a driver's report
    parties={
        "dispatcher": lambda scene: scene["dispatcher"],
        "giver": lambda scene: scene["giver"],
        "told": lambda scene: scene["told"] or scene["giver"],
        "am": lambda scene: "am",
    },
    steps=(
        Step(
            id="avviso",
            title=Text("Avvisare la località che invia i treni", "Tell the station that sends the trains"),
            act=Text("Trasmetti l'avviso", "Send the notice"),
            article=ARTICLE,
            by="dispatcher",
            when=lambda scene: scene["giver"] != scene["dispatcher"],
            say=Say(
                to="giver",
                formulas=lambda scene: [formulas.NOTICE],
                repeat=(Field("reporter", blanks.TRAIN.label, "train"), *_ENDS),
            ),
        ),
        Step(
            id="riparazione",
            title=Text("Prescrivere la riduzione a ogni treno", "Order the speed to every train"),
            article=ARTICLE,
            by="giver",
            help=lambda scene: Text(
                f"Ogni treno da {scene['behind_name']} verso {scene['ahead_name']} su questo binario riceve"
                f" {scene['speed']} km/h, finché l'AM non avvisa che il PI è riparato.",
                f"Every train from {scene['behind_name']} towards {scene['ahead_name']} on this"
                " track is given"
                f" {scene['speed']} km/h, until the AM says that the PI is mended.",
            ),
            done=lambda scene: scene["element"] not in scene.world.traffic.pi_faults,
            kept=lambda scene: True,
        ),
        Step(
            id="cessazione",
            title=Text(
                "Avvisare che il rallentamento è di nuovo gestito", "Say that the slowdown is managed again"
            ),
            act=Text("Trasmetti l'avviso", "Send the notice"),
            article=ARTICLE,
            by="am",
            say=Say(to="told", formulas=lambda scene: [formulas.MANAGED_AGAIN], repeat=_ENDS),
            effect=_tell_next,
            again=lambda scene: bool(scene["told"]),
        ),
    ),
    branch=lambda scene: scene["case"],
    cautions=_cautions,
)

PROCEDURES = (STANDING,)
