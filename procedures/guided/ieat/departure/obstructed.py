"""Receiving a train on a track whose obstacle the circuits may not detect (IEAT 5.3.4)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Route
from procedures import posts
from procedures.actions import Interlock
from procedures.formulas import departure as formulas
from procedures.guided import blanks, safeguards
from procedures.guided.declare import Procedure, Say, Situation, Step, order_form
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, wayside
from procedures.guided.ieat.supero_rosso import cases, passing
from procedures.guided.scene import Scene

ID = "binario-ingombro"
ARTICLE = "IEAT 5.3.4"
ASPECT = "rosso-giallo-giallo"

NOT_STOPPED = message(
    "obstructed.not-stopped",
    ARTICLE,
    it="Il treno {train} va prima arrestato al segnale di protezione, disposto a via impedita.",
    en="Train {train} must first be stopped at the home signal, with the signal at danger.",
)


def _routes(scene: Scene) -> list[Route]:
    """The arrivals from the home signal at danger where the train stands."""
    signal = aboard.standing_at(scene)
    if signal is None or wayside.aspect(scene, signal) != "via-impedita":
        return []
    return [
        route for route in scene.plant.routes.values() if (route.origin, route.kind) == (signal, "arrivo")
    ]


def _track(scene: Scene, route: Route) -> str:
    return scene.plant.circuits[route.path[-1]].label


def _obstructed(scene: Scene) -> str:
    """A route that has been commanded, and has stopped because its track is occupied."""
    stalled = (r for r in _routes(scene) if "riposo" not in scene.words(r.id))
    return next((route.id for route in stalled if "occupato" in scene.words(route.path[-1])), "")


def _derive(scene: Scene) -> dict[str, str]:
    if not scene.get("route"):
        return {}
    route = scene.plant.routes[scene["route"]]
    values = wayside.named(scene.plant, scene.plant.signals[route.origin])
    return values | {
        "track": _track(scene, route),
        "dispatcher": posts.at_station(scene.plant, route.station)[0],
    }


def _stopped(scene: Scene) -> Iterator[Fact]:
    if not scene.get("route"):
        yield NOT_STOPPED(train=scene["train"])


def _path(scene: Scene) -> tuple[str, ...]:
    return scene.plant.routes[scene["route"]].path


def _shown(scene: Scene) -> list[Fact]:
    """Supero Rosso, where the aspect calls for it, is implicit in the order already given (IEAT 26.5.2)."""
    needed = not scene.get("passed") and cases.need(scene, cases.signal_of(scene)).needed
    scene.values["needed"] = "si" if needed else "no"
    return [] if scene.get("passed") else passing.permit(scene)


def _situations(scene: Scene) -> Iterator[Situation]:
    for number in scene.world.traffic.trains:
        there = scene.given(train=number)
        if (route := _obstructed(there)) and not aboard.busy(scene, number, *cases.PROCEDURES_OF_IT):
            values = _derive(there.given(route=route))
            text = Text(
                f"Il treno {number} attende di entrare sul binario {values['track']}, che è occupato.",
                f"Train {number} is waiting to enter track {values['track']}, which is occupied.",
            )
            yield Situation(text, (values["dispatcher"],), {"train": number})


OBSTRUCTED = Procedure(
    id=ID,
    title=Text("Ingresso su binario ingombro", "Reception on an obstructed track"),
    summary=Text(
        "Un treno deve entrare su un binario in parte occupato da veicoli o da un ostacolo:"
        " rosso-giallo-giallo.",
        "A train has to enter a track that vehicles or an obstacle partly occupy: red-yellow-yellow.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("dco", "dm"),
    heard_by=("driver",),
    parties=aboard.PARTIES,
    steps=(
        Step(
            id=passing.GRANT,
            title=Text(
                "Prescrivere l'ingresso su binario ingombro", "Order the entry onto the obstructed track"
            ),
            act=Text("Trasmetti la prescrizione", "Send the order"),
            article=ARTICLE,
            by="dispatcher",
            help=Text(
                "Nell'ordine: treno fermo al segnale chiuso, prescrizione, e solo dopo il segnale.",
                "In this order: the train stopped at the signal at danger, the written order,"
                " and only then the signal.",
            ),
            fields=(
                aboard.TRAIN,
                Field(
                    "route",
                    Text("Binario", "Track"),
                    "choice",
                    lambda scene: {route.id: _track(scene, route) for route in _routes(scene)},
                    when=lambda scene: bool(_routes(scene)),
                    known=_obstructed,
                ),
            ),
            derive=_derive,
            checks=(aboard.in_turn(aboard.exists, aboard.alone(*cases.PROCEDURES_OF_IT), _stopped),),
            context=(lambda scene: safeguards.on_track(scene, _path(scene)),),
            say=Say(
                to="driver",
                formulas=lambda scene: [formulas.OBSTRUCTED_TRACK],
                repeat=(
                    blanks.TRAIN,
                    blanks.station("station", Text("Località", "Station")),
                    Field("track", Text("Binario", "Track")),
                ),
                form=order_form,
                order=True,
                grants=True,
            ),
        ),
        Step(
            id="itinerario",
            title=Text("Comandare l'itinerario", "Set the route"),
            article=ARTICLE,
            by="dispatcher",
            command=lambda scene: Interlock(f"itinerario {scene['route']}"),
            done=lambda scene: "riposo" not in scene.words(scene["route"]),
        ),
        Step(
            id="segnale",
            title=Text("Disporre il segnale a rosso-giallo-giallo", "Show red-yellow-yellow"),
            article=ARTICLE,
            by="dispatcher",
            help=Text(
                "Il segnale si apre appena i deviatoi sono in posizione.",
                "The signal clears as soon as the points are in position.",
            ),
            command=lambda scene: Interlock(f"ricevi-ingombro {scene['element']}"),
            done=lambda scene: wayside.aspect(scene, scene["element"]) == ASPECT or bool(scene.get("passed")),
            effect=_shown,
        ),
        *passing.STEPS,
        Step(
            id="ingresso",
            title=Text("Entrare a vista e fermarsi prima dell'ingombro", "Enter on sight, and stop short"),
            article=ARTICLE,
            by="driver",
            done=lambda scene: not scene.train.speed,
        ),
    ),
    situations=_situations,
    claims=_path,
    remember=passing.remember,
    broken_by=passing.broken,
    closing=passing.withdraw,
)

PROCEDURES = (OBSTRUCTED,)
