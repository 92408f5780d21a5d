"""An order to a train in the dispatcher's own words, on either railway (IEAT 21.5)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Signal
from procedures import posts
from procedures.formulas import free_order as formulas
from procedures.guided import blanks, catalogue
from procedures.guided.declare import Procedure, Say, Step, order_form
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, line, pending, restarting
from procedures.guided.scene import Scene
from procedures.trains import engine as trains
from procedures.trains import where

SPEEDS = range(5, 301)

NOT_ON_LINE = message(
    "free-order.not-on-line",
    "",
    it="Il treno {train} non risulta sulla linea. Controlla il numero: un «bis» è un altro treno.",
    en="Train {train} is not known on the line. Check the number: a “bis” is another train.",
)
BAD_SPEED = message(
    "free-order.bad-speed",
    "",
    it="La velocità prescritta va da {least} a {most} km/h.",
    en="A prescribed speed runs from {least} to {most} km/h.",
)
HAS_FORMULA = message(
    "free-order.has-formula",
    "IEAT 26.8, 26.12",
    it="Per questo arresto la ripresa ha una formula prescritta: usa la procedura «{it}».",
    en="The restart after this stop has a prescribed formula: use the procedure “{en}”.",
)


def _name(scene: Scene, signal: Signal) -> str:
    return f"{signal.label} di {scene.plant.stations[signal.station].name}"


def _signals(scene: Scene) -> dict[str, str]:
    return {signal.id: _name(scene, signal) for signal in line.signals_ahead(scene)}


def _limited(scene: Scene) -> bool:
    return bool(scene.get("speed"))


def words(truth: str) -> tuple[Field, ...]:
    """The fields of an order. `truth` is what an empty seat would write."""
    return (
        Field(
            "prescriptions",
            Text("Prescrizioni", "Prescriptions"),
            "lines",
            hint=Text(
                "In italiano, una per riga: sul modulo saranno numerate.",
                "In Italian, one a line: the form numbers them.",
            ),
            truth=lambda scene: truth,
        ),
        Field(
            "speed",
            Text("Limite di velocità, km/h (facoltativo)", "Speed limit, km/h (optional)"),
            "number",
            when=lambda scene: aboard.running(scene) and bool(_signals(scene)),
            optional=True,
            hint=Text(
                "Diventa una prescrizione in più, che il treno simulato rispetta.",
                "It becomes one more prescription, which the simulated train obeys.",
            ),
        ),
        Field(
            "limit_ends",
            Text("Fino al segnale", "As far as signal"),
            "choice",
            _signals,
            when=_limited,
            known=lambda scene: next(iter(_signals(scene)), ""),
        ),
    )


def name_limit(scene: Scene) -> dict[str, str]:
    return {"until_signal": _name(scene, scene.plant.signals[scene["limit_ends"]])} if _limited(scene) else {}


def sane_speed(scene: Scene) -> Iterator[Fact]:
    if _limited(scene) and int(scene["speed"]) not in SPEEDS:
        yield BAD_SPEED(least=str(SPEEDS[0]), most=str(SPEEDS[-1]), field="speed")


ORDER = Say(
    to="driver",
    formulas=lambda scene: [formulas.WORDS, *([formulas.SPEED] if _limited(scene) else [])],
    repeat=(blanks.TRAIN, Field("speed", Text("Velocità, km/h", "Speed, km/h"), "number", when=_limited)),
    form=order_form,
    order=True,
    grants=True,
)


def lay_limit(scene: Scene, key: str) -> None:
    if _limited(scene):
        trains.prescribe(scene.world.traffic, scene["train"], key, int(scene["speed"]), scene["limit_ends"])


def _key(scene: Scene) -> str:
    assert scene.run is not None
    return f"libera {scene.run.id}"


def _place(scene: Scene) -> str:
    role, _, station = scene["opener"].partition(":")
    if role != "driver" and station:
        return station
    return scene.plant.circuits[where.circuits(scene.plant, scene.train)[-1]].station


def _derive(scene: Scene) -> dict[str, str]:
    heard = scene["opener"].startswith("driver")
    giver = posts.at_station(scene.plant, scene["station"])[0] if heard else scene["opener"]
    return {"dispatcher": giver, **name_limit(scene)}


def _doubts(scene: Scene) -> Iterator[Fact]:
    if not aboard.running(scene):
        yield NOT_ON_LINE(train=scene["train"])
    elif scene.get("restart") and not (
        pending.get(scene, pending.PASSED_RED) or pending.get(scene, pending.CLOSED)
    ):
        for topic in pending.stopped_by(scene):
            title = catalogue.procedures()[topic].title
            yield HAS_FORMULA(it=title.it, en=title.en)


def _give(scene: Scene) -> list[Fact]:
    lay_limit(scene, _key(scene))
    if not scene.get("restart"):
        return []
    pending.drop(scene, pending.PASSED_RED, *pending.STOPS)
    return restarting.resume(scene)


FREE_ORDER = Procedure(
    id="prescrizione",
    title=Text("Prescrizione a testo libero (M.40)", "Free-text order (M.40)"),
    summary=Text(
        "Devi dare a un treno un ordine che non ha una formula qui: lo scrivi tu, su un M.40 o Mod. 0229.",
        "You have to give a train an order that has no formula here: you write it, on an M.40 or Mod. 0229.",
    ),
    article="IEAT 21.5",
    railway="",
    roles=("dco", "dm", "ag"),
    heard_by=("driver",),
    parties=aboard.PARTIES,
    steps=(
        Step(
            id="ordine",
            title=Text("Scrivere la prescrizione", "Write the order"),
            act=Text("Trasmetti la prescrizione", "Send the order"),
            article="IEAT 21.5, 40.5",
            by="dispatcher",
            help=Text(
                "Il testo viene da altri regolamenti e non è verificato: resta registrato come lo scrivi.",
                "The words come from other regulations and are not checked:"
                " they are recorded as you write them.",
            ),
            fields=(
                aboard.TRAIN,
                Field("station", Text("Notificata a", "Given at"), "choice", blanks.stations, known=_place),
                *words("rispettate le indicazioni dei segnali"),
                Field(
                    "restart",
                    Text(
                        "Questa prescrizione autorizza il treno fermo a ripartire",
                        "This order lets the stopped train go on",
                    ),
                    "tick",
                    when=lambda scene: scene.train.held or bool(pending.stopped_by(scene)),
                    optional=True,
                ),
            ),
            derive=_derive,
            checks=(sane_speed,),
            warnings=(_doubts,),
            say=ORDER,
            effect=_give,
        ),
        Step(
            id="marcia",
            title=Text("Rispettare il limite fino al segnale", "Keep to the limit as far as the signal"),
            article="IEAT 21.5",
            by="driver",
            when=_limited,
            done=lambda scene: not aboard.holds_order(scene, _key(scene)),
        ),
        Step(
            id="eseguita",
            title=Text("Dichiarare eseguita la prescrizione", "Declare the order carried out"),
            article="IEAT 21.5",
            by="driver",
            help=Text(
                "Fino ad allora resta tra gli ordini in possesso del treno.",
                "Until then it stays among the orders that the train holds.",
            ),
        ),
    ),
    closing=lambda scene: trains.lift(scene.world.traffic, scene["train"], _key(scene)),
)

PROCEDURES = (FREE_ORDER,)
