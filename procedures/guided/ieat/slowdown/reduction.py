"""The written speed for a train sent towards an unmanaged slowdown (IEAT 26.8.4)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from procedures.formulas import slowdown as formulas
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Say, Situation, Step, order_form
from procedures.guided.ieat import aboard, line
from procedures.guided.ieat.slowdown import extent, standing
from procedures.guided.ieat.slowdown.standing import ARTICLE, REDUCTION_ID, SPEED, UNSUPERVISED
from procedures.guided.scene import Scene
from procedures.trains import engine as trains
from procedures.trains import where

NOT_BOUND = message(
    "slowdown.not-bound",
    ARTICLE,
    it="Il treno {train} non è diretto verso un rallentamento segnalato come non gestito,"
    " o ha già la prescrizione.",
    en="Train {train} is not heading for a slowdown reported as unmanaged, or it holds the order already.",
)


def _binding(scene: Scene) -> dict[str, str]:
    """The standing order that the train has yet to be given: it is at, or next due at, the station before."""
    if not standing.in_force(scene) or standing.held_orders(scene, scene["train"]):
        return {}
    here = where.km(scene.plant, scene.train)
    for order in standing.in_force(scene):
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


def _start(scene: Scene, order: dict[str, str]) -> dict[str, str]:
    """The home signal of the station that gives the order; for a train past that station, its own place."""
    if where.station_at(scene.plant, scene.train):
        return {}
    homes = (s for s in line.signals_ahead(scene) if (s.station, s.kind) == (order["behind"], "protezione"))
    if home := next(homes, None):
        return {"from_km": line.km_text(home.km)}
    return {"from_name": f"km {line.km_text(where.km(scene.plant, scene.train))}"}


def _derive(scene: Scene) -> dict[str, str]:
    order = _binding(scene)
    if not order:
        return {}
    kept = ("slowdown", "sender", "speed", "until", "until_km", "from_name")
    values = {name: order[name] for name in kept} | {"station": order["behind"], "dispatcher": order["giver"]}
    return values | _start(scene, order) | {"why": "probabile rallentamento non gestito"}


def _bound(scene: Scene) -> Iterator[Fact]:
    if not scene.get("slowdown"):
        yield NOT_BOUND(train=scene["train"])


def _situations(scene: Scene) -> Iterator[Situation]:
    for number in scene.world.traffic.trains if standing.in_force(scene) else ():
        if order := _binding(scene.given(train=number)):
            text = Text(
                f"Il treno {number} va verso un rallentamento non gestito:"
                f" prescrivigli {order['speed']} km/h.",
                f"Train {number} is heading for an unmanaged slowdown: order it to {order['speed']} km/h.",
            )
            yield Situation(text, (order["giver"],), {"train": number})


def _lay(scene: Scene) -> list[Fact]:
    extent.prescribe(scene)
    return []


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

PROCEDURES = (REDUCTION,)
