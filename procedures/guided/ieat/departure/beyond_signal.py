"""Leaving with the leading cab beyond the starting signal (IEAT 21.9, 40.9)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Text, message
from interlocking.plant import walk
from interlocking.plant.model import Signal
from procedures import posts
from procedures.formulas import departure as formulas
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Say, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, pending, restarting, wayside
from procedures.guided.ieat.departure import second_pi
from procedures.guided.ieat.departure.second_pi import ARTICLE
from procedures.guided.ieat.supero_rosso import cases, passing
from procedures.guided.scene import Scene
from procedures.trains import engine as trains

ID = "partenza-oltre-segnale"

NOT_BEYOND = message(
    "departure.not-beyond",
    ARTICLE,
    it="Il treno {train} non è fermo con la testa oltre un segnale di partenza.",
    en="Train {train} is not standing with its head beyond a starting signal.",
)


def _straddled(scene: Scene) -> Signal | None:
    """The starting signal that a standing train has alongside it, unless it ran past it."""
    train = scene.train
    alongside = (signal for leg in train.legs[1:] for signal in walk.signals(scene.plant, leg))
    found = next((signal for signal in alongside if signal.kind == "partenza"), None)
    ran_past = pending.stopped_by(scene) or pending.get(scene, pending.PASSED_RED)
    return None if train.speed or ran_past else found


def _derive(scene: Scene) -> dict[str, str]:
    signal = _straddled(scene)
    if signal is None:
        return {}
    post = posts.at_station(scene.plant, signal.station)[0]
    return wayside.named(scene.plant, signal) | {"dispatcher": post, "signal": signal.id}


def _beyond(scene: Scene) -> Iterator[Fact]:
    if not scene.get("element"):
        yield NOT_BEYOND(train=scene["train"])


def _route_set(scene: Scene) -> bool:
    routes = (route for route in scene.plant.routes.values() if route.origin == scene["element"])
    return any(route.kind == "partenza" and "riposo" not in scene.words(route.id) for route in routes)


def _hold(scene: Scene) -> list[Fact]:
    trains.hold(scene.world.traffic, scene["train"])
    return []


def _at_danger(scene: Scene) -> bool:
    return scene["aspect"] == "via-impedita"


def _let_go(scene: Scene) -> list[Fact]:
    return [] if _at_danger(scene) else restarting.resume(scene)


def _pressed_sr(scene: Scene) -> bool:
    return bool(scene.get("stabilised") or scene.get("moved")) or aboard.shows(scene, "sr")


def _remember(scene: Scene, event: Fact) -> dict[str, str]:
    if aboard.happened(scene, event, "train.started"):
        return {"moved": "si"}
    return passing.remember(scene, event) | restarting.remember_signal(scene, event)


def _situations(scene: Scene) -> Iterator[Situation]:
    for number, train in scene.world.traffic.trains.items():
        there = scene.given(train=number)
        signal = _straddled(there)
        if (
            signal
            and not train.automatic
            and train.passed != signal.id
            and not aboard.busy(scene, number, ID)
        ):
            text = Text(
                f"ha la testa oltre il segnale di partenza {signal.label}. Prima di partire va comunicato.",
                f"its head is beyond starting signal {signal.label}. Report this before leaving.",
            )
            yield aboard.situation(there, text)


_AT_STATION = blanks.station("station", Text("Località", "Station"))

BEYOND_SIGNAL = Procedure(
    id=ID,
    title=Text("Partenza con la testa oltre il segnale", "Departure from beyond the signal"),
    summary=Text(
        "Il treno deve partire, ma la cabina di testa è già oltre il segnale di partenza e il suo PI.",
        "The train is to leave, but its leading cab is already past the starting signal and its PI.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    heard_by=("dco", "dm"),
    parties=aboard.PARTIES,
    steps=(
        Step(
            id="avviso",
            title=Text("Avvisare il dirigente", "Tell the dispatcher"),
            act=Text("Trasmetti l'avviso", "Send the notice"),
            article=ARTICLE,
            by="driver",
            fields=(aboard.TRAIN,),
            derive=aboard.if_running(_derive),
            checks=(aboard.in_turn(aboard.exists, aboard.alone(ID), _beyond),),
            say=Say(
                to="dispatcher",
                formulas=lambda scene: [formulas.BEYOND_SIGNAL],
                repeat=(blanks.TRAIN, _AT_STATION, Field("signal_number", Text("Segnale", "Signal"))),
            ),
            effect=_hold,
        ),
        *second_pi.STEPS,
        Step(
            id="itinerario",
            title=Text("Comandare l'itinerario di partenza", "Set the departure route"),
            article=ARTICLE,
            by="dispatcher",
            help=Text("Comandalo dal quadro, come sempre.", "Set it from the diagram, as usual."),
            done=_route_set,
        ),
        Step(
            id="aspetto",
            title=Text("Accertare l'aspetto del segnale", "Establish the signal's aspect"),
            act=Text("Registra l'aspetto", "Record the aspect"),
            article=ARTICLE,
            by="dispatcher",
            help=Text(
                "Dalla cabina non si vede. Se è a via libera il treno può partire; altrimenti"
                " segue un ordine.",
                "It cannot be seen from the cab."
                " If it is clear the train may leave; otherwise an order follows.",
            ),
            fields=(wayside.aspect_field(),),
            derive=lambda scene: {
                "needed": "si" if cases.need(scene, cases.signal_of(scene)).needed else "no"
            },
            checks=(wayside.aspect_seen,),
            effect=_let_go,
        ),
        Step(
            id="partenza",
            title=Text("Ordinare la partenza a via impedita", "Order the departure against the signal"),
            act=Text("Trasmetti la prescrizione", "Send the order"),
            article="IEAT 21.9, 26.5.2",
            by="dispatcher",
            when=_at_danger,
            context=(cases.lies_ahead,),
            say=replace(
                second_pi.ORDER,
                formulas=lambda scene: [formulas.LEAVE_AT_DANGER],
                repeat=(blanks.TRAIN, _AT_STATION),
                grants=True,
            ),
            effect=passing.permit,
        ),
        Step(
            id="sr",
            title=Text("Premere SR", "Press SR"),
            article="IEAT 21.9, 26.5.3",
            by="driver",
            when=lambda scene: _at_danger(scene) and scene["needed"] == "si",
            help=lambda scene: (
                Text("Premilo nel mettere in movimento il treno.", "Press it as you move off.")
                if second_pi.needs_prescription(scene)
                else Text(
                    "Premilo poco prima del picchetto del secondo PI: vale 12 secondi.",
                    "Press it just short of the second PI's marker: it lasts 12 seconds.",
                )
            ),
            command=aboard.command("premi SR"),
            done=lambda scene: (
                _pressed_sr(scene)
                if second_pi.needs_prescription(scene)
                else bool(scene.get("stabilised")) or aboard.shows(scene, "sr")
            ),
            kept=lambda scene: True,
        ),
        Step(
            id="avviamento",
            title=Text("Partire a non più di 30 km/h", "Leave at 30 km/h or less"),
            article="IEAT 21.9, 21.11",
            by="driver",
            help=Text("Fino a quando si attiva la protezione.", "Until protection is active."),
            act=aboard.MOVE_OFF,
            shortcut=aboard.SLOWLY,
            done=lambda scene: bool(scene.get("moved") and (aboard.protected(scene) or scene.get("through"))),
        ),
    ),
    situations=_situations,
    claims=lambda scene: wayside.beyond(scene, cases.signal_of(scene)),
    remember=_remember,
    broken_by=lambda scene, event: restarting.left_early(scene, event) or passing.broken(scene, event),
    closing=passing.withdraw,
)

PROCEDURES = (BEYOND_SIGNAL,)
