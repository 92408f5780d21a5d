"""Bringing a stuck route back to rest: its origin with Tl, its path with Tlcdb (ACCM 7.2.6, 7.2.7)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from interlocking.state import Movement
from procedures.actions import Interlock
from procedures.guided import blanks, naming, safeguards, steps
from procedures.guided.accm.faults import common
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.scene import Scene
from procedures.trains import where

ID = "itinerario-bloccato"

STILL_RUNNING = message(
    "stuck-route.train-running",
    "",
    it="Il treno {train} è in movimento sull'itinerario o sul suo approccio:"
    " attendi che sia fermo o passato.",
    en="Train {train} is moving on the route or its approach: wait until it has stopped or gone.",
)


def _movement(scene: Scene) -> Movement | None:
    return None if scene.get("rested") else scene.ixl.movements.get(scene["route"])


def _origin_free(scene: Scene) -> bool:
    return (movement := _movement(scene)) is None or movement.phase == "in-liberazione"


def _ma_is(scene: Scene, *states: str) -> bool:
    return (movement := _movement(scene)) is None or not movement.for_train or movement.ma in states


def _held(scene: Scene) -> list[str]:
    return movement.held if (movement := _movement(scene)) else []


def _track(scene: Scene) -> tuple[str, ...]:
    approach = () if _origin_free(scene) else scene.plant.signals[common.route(scene).origin].approach
    return (*approach, *_held(scene))


def _nothing_running(scene: Scene) -> Iterator[Fact]:
    for number, train in scene.world.traffic.trains.items():
        if train.speed and {*_track(scene)} & {*where.circuits(scene.plant, train)}:
            yield STILL_RUNNING(train=number)


def remember(scene: Scene, event: Fact) -> dict[str, str]:
    """The same route may be set again for the next train, and that one is not to be released."""
    return (
        {"rested": "si"}
        if (event.code, event.data.get("element")) == ("route.rested", scene["route"])
        else {}
    )


def _left_behind(scene: Scene, movement: Movement) -> bool:
    """Its train has gone, past a circuit that missed it or that never clears."""
    if common.equipment(scene).timing("exit", movement.route):  # it will come to rest by itself
        return False
    faulty = any(
        scene.flagged(circuit, "ossidato")
        or movement.ever_used("txcdb", circuit)
        or (circuit in movement.seen and "libero" in scene.words(circuit))
        for circuit in movement.held
    )
    return movement.entered and faulty and not any(common.trains_on(scene, movement.held))


def _situations(scene: Scene) -> Iterator[Situation]:
    for route, movement in scene.ixl.movements.items():
        left = _left_behind(scene, movement)
        taken = common.is_open(scene, ID, "route", route)
        if (movement.cancelled or left) and not (taken or common.down(scene, route)):
            name = naming.element(scene.plant, route)
            text = Text(f"L'{name.it} è rimasto bloccato.", f"The {name.en} has stayed locked.")
            yield Situation(text, ("dco",), {"route": route})


STEPS = (
    Step(
        id="annullamento",
        title=Text("Annullare l'itinerario", "Cancel the route"),
        article="ACCM 7.2.6",
        by="dco",
        command=lambda scene: Interlock(f"annulla {scene['route']}"),
        done=lambda scene: _origin_free(scene) or scene.ixl.movements[scene["route"]].cancelled,
    ),
    Step(
        id="tl",
        title=Text("Liberare il punto origine (Tl)", "Free the origin (Tl)"),
        article="ACCM 7.2.6",
        by="dco",
        help=Text(
            "L'approccio è occupato e RBC non ha dato il consenso.",
            "The approach is occupied, and the RBC has not consented.",
        ),
        checks=(_nothing_running,),
        command=lambda scene: Interlock(f"tl {common.route(scene).origin}"),
        done=_origin_free,
    ),
    Step(
        id="annullamento-ma",
        title=Text("Chiedere l'annullamento della MA", "Ask for the movement authority to be cancelled"),
        article="ACCM 7.2.7",
        by="dco",
        command=lambda scene: Interlock(f"annulla-ma {scene['route']}"),
        done=lambda scene: _ma_is(scene, "richiesto", "annullata", "tlcdb"),
    ),
    Step(
        id="attesa-rbc",
        title=Text("RBC conferma, o scade il tempo", "The RBC confirms, or the time runs out"),
        article="ACCM 7.2.7",
        by="dco",
        done=lambda scene: _ma_is(scene, "annullata", "tlcdb"),
    ),
    steps.each(
        "tlcdb",
        Text("Liberare il percorso, un cdb alla volta (Tlcdb)", "Free the path, circuit by circuit (Tlcdb)"),
        "ACCM 7.2.7",
        "dco",
        "tlcdb",
        _held,
        checks=(_nothing_running,),
    ),
)

STUCK_ROUTE = Procedure(
    id=ID,
    title=Text("Liberazione di un itinerario", "Release of a stuck route"),
    summary=Text(
        "Un itinerario resta bloccato, dopo l'annullamento o dopo il passaggio del treno.",
        "A route stays locked, after being cancelled or after its train has gone.",
    ),
    article="ACCM 7.2.6",
    railway="av",
    roles=("dco",),
    parties=common.PARTIES,
    steps=(
        Step(
            id="itinerario",
            title=Text("Scegliere l'itinerario", "Choose the route"),
            act=Text("Prosegui", "Go on"),
            article="ACCM 7.2.6",
            by="dco",
            fields=(
                blanks.one_of(
                    "route",
                    Text("Itinerario", "Route"),
                    lambda scene: naming.options(scene.plant, scene.ixl.movements),
                ),
            ),
            derive=lambda scene: naming.about(scene.plant, scene["route"]),
            checks=(common.first(ID, "route"),),
            context=(lambda scene: safeguards.on_track(scene, _track(scene)),),
        ),
        *STEPS,
    ),
    situations=_situations,
    remember=remember,
)

PROCEDURES = (STUCK_ROUTE,)
