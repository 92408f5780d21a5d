"""Moving a train through a PdS that the interlocking no longer works (ACCM 9.1.1, 9.1.2)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Signal
from procedures.formulas import works as formulas
from procedures.guided import blanks, safeguards
from procedures.guided.accm.faults import common
from procedures.guided.declare import Procedure, Say, Situation, Step, order_form
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, wayside
from procedures.guided.scene import Scene
from procedures.trains import engine as trains
from procedures.trains import where

ID = "movimento-senza-apparato"
SPEED = 30  # km/h: the limit on sight, which a shunting movement is taken to keep too

NOT_WAITING = message(
    "outage.not-waiting",
    "ACCM 9.1",
    it="Il treno {train} non è fermo a un segnale di una località in cui l'apparato è fuori uso.",
    en="Train {train} is not standing at a signal of a place where the interlocking is down.",
)
SUSPENDED = message(
    "outage.suspended",
    "ACCM 9.2",
    it="Hai confermato all'AM la sospensione dei movimenti: attendi l'avviso di avvenuto ripristino.",
    en="You have confirmed to the AM that movements are suspended: wait to be told of the restart.",
)

_MANNERS = {
    "manovra": Text("In manovra", "As a shunting movement"),
    "a-vista": Text("Marcia a vista, 30 km/h", "On sight, 30 km/h"),
}


def _signal(scene: Scene) -> Signal | None:
    signal = scene.plant.signals.get(aboard.standing_at(scene) or "")
    return signal if signal and common.down(scene, signal.station) else None


def _derive(scene: Scene) -> dict[str, str]:
    if (signal := _signal(scene)) is None:
        return {}
    plant = scene.plant
    following = where.signals_ahead(plant, scene.ixl, scene.train)[1:2]
    return {
        "element": signal.id,
        "station": signal.station,
        "station_name": plant.stations[signal.station].name,
        "manner": "manovra" if scene["means"] == "impossibile" else "a-vista",
        "next": "".join(following),
        "limit": f"segnale {plant.signals[following[0]].label}" if following else "termine della tratta",
    }


def _may_be_ordered(scene: Scene) -> Iterator[Fact]:
    if unmet := list(aboard.exists(scene)):
        yield from unmet
    elif not scene.get("element"):
        yield NOT_WAITING(train=scene["train"])
    elif aboard.busy(scene, scene["train"], ID):
        yield common.ALREADY_OPEN()
    for run in scene.others("ripristino"):
        confirmed = "sospensione" in run.done or (run.step == "sospensione" and run.pending)
        if (
            confirmed
            and "avviso" not in run.done
            and run.values.get("station") in (None, scene.get("station"))
        ):
            yield SUSPENDED()


def _track(scene: Scene) -> list[str]:
    return wayside.beyond(scene, scene.plant.signals[scene["element"]])


def _give(scene: Scene) -> list[Fact]:
    trains.permit(scene.world.traffic, scene["train"], scene["element"])
    trains.prescribe(scene.world.traffic, scene["train"], ID, SPEED, scene["next"])
    return []


def _withdraw(scene: Scene) -> None:
    trains.withdraw(scene.world.traffic, scene["train"], scene["element"])
    trains.lift(scene.world.traffic, scene["train"], ID)


def _remember(scene: Scene, event: Fact) -> dict[str, str]:
    passing = aboard.happened(scene, event, "train.passed-signal") and event.data["element"] == scene["next"]
    return {"beyond": "si"} if passing else {}


def _situations(scene: Scene) -> Iterator[Situation]:
    if not any(common.down(scene, station) for station in scene.plant.stations):
        return
    for number in scene.world.traffic.trains:
        if (signal := _signal(scene.given(train=number))) and not aboard.busy(scene, number, ID):
            name = scene.plant.stations[signal.station].name
            text = Text(
                f"{name}: l'apparato è fuori uso, e il treno {number} attende al segnale {signal.label}.",
                f"{name}: the interlocking is down, and train {number} is waiting at signal {signal.label}.",
            )
            yield Situation(text, ("dco",), {"train": number})


WITHOUT_INTERLOCKING = Procedure(
    id=ID,
    title=Text("Movimento con PCM o PdS fuori uso", "Moving a train with the PCM or a PdS down"),
    summary=Text(
        "Il quadro è viola, o un PdS è scollegato, e un treno deve proseguire.",
        "The diagram is violet, or a PdS is cut off, and a train has to go on.",
    ),
    article="ACCM 9.1",
    railway="av",
    roles=("dco",),
    heard_by=("driver",),
    parties={"dco": lambda scene: "dco", "driver": aboard.driver},
    steps=(
        Step(
            id="prescrizione",
            title=Text("Prescrivere il movimento", "Order the movement"),
            act=Text("Trasmetti la prescrizione", "Send the order"),
            article="ACCM 9.1",
            by="dco",
            help=Text(
                "Se la posizione dei deviatoi è accertata il treno marcia a vista,"
                " altrimenti avanza in manovra.",
                "If the points' position is ascertained the train runs on sight, and otherwise as a shunt.",
            ),
            fields=(
                aboard.TRAIN,
                *common.means(
                    common.MEANS_OR_NONE,
                    label=Text("Posizione dei deviatoi accertata", "Points' position checked"),
                ),
            ),
            derive=_derive,
            checks=(_may_be_ordered,),
            context=(lambda scene: safeguards.on_track(scene, _track(scene)),),
            say=Say(
                to="driver",
                formulas=lambda scene: [formulas.WITHOUT_INTERLOCKING],
                repeat=(
                    blanks.TRAIN,
                    blanks.STATION,
                    Field("manner", Text("Come", "How"), "choice", _MANNERS),
                ),
                form=order_form,
                order=True,
                grants=True,
            ),
            effect=_give,
        ),
        Step(
            id="marcia",
            title=Text("Raggiungere il segnale successivo", "Reach the next signal"),
            article="ACCM 9.1",
            by="driver",
            done=lambda scene: bool(scene.get("beyond")) or aboard.standing_at(scene) == scene["next"],
        ),
    ),
    situations=_situations,
    claims=_track,
    remember=_remember,
    closing=_withdraw,
)

PROCEDURES = (WITHOUT_INTERLOCKING,)
