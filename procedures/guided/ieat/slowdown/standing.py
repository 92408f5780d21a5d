"""What stands until the AM has mended a slowdown's PI: a written speed for every train (IEAT 26.8.4).

After report a it binds the trains that follow; after report b, those sent the other way on the same track.
"""

from collections.abc import Iterator

from interlocking.engine import Command
from interlocking.facts import Fact, Text, message
from procedures import posts
from procedures.formulas import slowdown as formulas
from procedures.guided import blanks, progress
from procedures.guided.declare import Procedure, Say, Situation, Step, order_form
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, line, wayside
from procedures.guided.ieat.slowdown import extent
from procedures.guided.scene import Scene
from procedures.state import Run
from procedures.trains import engine as trains
from procedures.trains import where

ARTICLE = "IEAT 26.8.4, 45.9.1.4"
STANDING_ID, REDUCTION_ID = "soggezione-rallentamento", "riduzione-velocita"

NOT_BOUND = message(
    "slowdown.not-bound",
    ARTICLE,
    it="Il treno {train} non è diretto verso un rallentamento segnalato come non gestito,"
    " o ha già la prescrizione.",
    en="Train {train} is not heading for a slowdown reported as unmanaged, or it holds the order already.",
)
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
    if any((run["sender"], run["slowdown"]) == (way.sender, scene["slowdown"]) for run in _standing(scene)):
        return []
    giver = posts.at_station(plant, way.behind)[0]
    values = {name: scene[name] for name in ("element", "dispatcher", "case")}
    values |= wayside.stretch_named(plant, way.behind, way.ahead)
    values |= extent.limit(way, plant.slowdowns[scene["slowdown"]])
    values |= {"reporter": scene["train"], "sender": way.sender, "giver": giver, "told": scene["dispatcher"]}
    values |= {"office": "DCO" if giver == "dco" else "DM", "from_name": values["behind_name"]}
    run, opened = progress.open_run(scene.world, STANDING, values)
    run.step = "avviso" if giver != scene["dispatcher"] else "riparazione"
    return [opened]


def _standing(scene: Scene) -> list[dict[str, str]]:
    return [run.values for run in scene.others(STANDING_ID)]


def _orders(scene: Scene, train: str) -> list[Run]:
    runs = scene.others(REDUCTION_ID, "rallentamento-non-gestito")
    return [run for run in runs if run.values["train"] == train]


def ordered(scene: Scene) -> bool:
    """The train already holds the written speed."""
    return any(run.procedure == REDUCTION_ID and run.done for run in _orders(scene, scene["train"]))


def _binding(scene: Scene) -> dict[str, str]:
    """The standing order that the train has yet to be given: it is at, or next due at, the station before."""
    if not _standing(scene) or _orders(scene, scene["train"]):
        return {}
    here = where.km(scene.plant, scene.train)
    for order in _standing(scene):
        way = line.from_line_point(scene.plant, order["sender"])
        short = way.along(here) < max(map(way.along, scene.plant.slowdowns[order["slowdown"]].km))
        if short and way.behind in _near(scene) and _bound_for(scene, way):
            return order
    return {}


def _near(scene: Scene) -> list[str]:
    way = line.way_ahead(scene)
    station = where.station_at(scene.plant, scene.train)
    return [station] if station else [way.behind, way.ahead] if way else []


def _bound_for(scene: Scene, way: line.Way) -> bool:
    return any(signal.sender == way.sender for signal in line.signals_ahead(scene))


def _derive(scene: Scene) -> dict[str, str]:
    order = _binding(scene)
    if not order:
        return {}
    kept = ("element", "slowdown", "sender", "speed", "until", "until_km", "from_name")
    values = {name: order[name] for name in kept} | {"station": order["behind"], "dispatcher": order["giver"]}
    return values | {"why": "probabile rallentamento non gestito"}


def _bound(scene: Scene) -> Iterator[Fact]:
    if not scene.get("slowdown"):
        yield NOT_BOUND(train=scene["train"])


def _situations(scene: Scene) -> Iterator[Situation]:
    for number in scene.world.traffic.trains if _standing(scene) else ():
        if order := _binding(scene.given(train=number)):
            text = Text(
                f"Il treno {number} va verso un rallentamento non gestito:"
                f" prescrivigli {order['speed']} km/h.",
                f"Train {number} is heading for an unmanaged slowdown: order it to {order['speed']} km/h.",
            )
            yield Situation(text, (order["giver"],), {"train": number})


def _cautions(scene: Scene, command: Command) -> Iterator[Fact]:
    route = scene.plant.routes.get(command.target) if command.name == "itinerario" else None
    for order in _standing(scene) if route else ():
        if route and route.end == order["sender"] and not _next_train_ordered(scene, route.origin):
            yield NOT_ORDERED(place=order["ahead_name"], speed=order["speed"])


def _next_train_ordered(scene: Scene, signal: str) -> bool:
    """Of the trains whose way leads to the signal, the nearest holds the written speed."""
    plant = scene.plant
    coming = [
        (abs(where.km(plant, train) - plant.signals[signal].km), number)
        for number, train in scene.world.traffic.trains.items()
        if signal in where.signals_ahead(plant, scene.ixl, train)
    ]
    return bool(coming) and ordered(scene.given(train=min(coming)[1]))


def _lay(scene: Scene) -> list[Fact]:
    extent.prescribe(scene)
    return []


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

REDUCTION = Procedure(
    id=REDUCTION_ID,
    title=Text(
        "Riduzione di velocità per rallentamento non gestito", "Written speed for an unmanaged slowdown"
    ),
    summary=Text(
        "Devi inviare un treno su una tratta dove un altro ha segnalato un rallentamento non gestito.",
        "You have to send a train over a stretch where another has reported an unmanaged slowdown.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("dco", "dm"),
    heard_by=("driver",),
    parties=aboard.PARTIES,
    steps=(
        Step(
            id="ordine",
            title=Text("Prescrivere la riduzione di velocità", "Order the reduced speed"),
            act=Text("Trasmetti la prescrizione", "Send the order"),
            article=ARTICLE,
            by="dispatcher",
            fields=(aboard.TRAIN,),
            derive=aboard.if_running(_derive),
            checks=(aboard.in_turn(aboard.exists, _bound),),
            say=Say(
                to="driver",
                formulas=lambda scene: [formulas.REDUCTION],
                repeat=(blanks.TRAIN, SPEED),
                form=order_form,
                order=True,
                grants=True,
            ),
            effect=_lay,
        ),
        Step(
            id="marcia",
            title=Text("Rispettare la velocità prescritta", "Keep to the speed prescribed"),
            article=ARTICLE,
            by="driver",
            help=UNSUPERVISED,
            done=lambda scene: not aboard.holds_order(scene, extent.key(scene)),
        ),
    ),
    situations=_situations,
    closing=lambda scene: trains.lift(scene.world.traffic, scene["train"], extent.key(scene)),
)

PROCEDURES = (STANDING, REDUCTION)
