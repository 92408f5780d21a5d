"""Protection that did not activate at a PI. The next PI tells where the fault is (IEAT 26.11, 45.12)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from procedures.formulas import ground_fault as formulas
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Say, Situation, Step
from procedures.guided.ieat import aboard, maintainer, pending, restarting, stopping
from procedures.guided.scene import Scene
from procedures.trains import engine as trains
from procedures.trains.limits import UNPROTECTED_SPEED

ARTICLE = "IEAT 26.11, 45.12"
PLACE = stopping.Place()

UNIT_FAULTY = message(
    "no-activation.unit-faulty",
    ARTICLE,
    it="Treno {train}: {system} non si è attivato a due PI di seguito, e il SSB va ritenuto guasto.",
    en="Train {train}: {system} failed to activate at two PIs in a row, so the unit is taken to be faulty.",
)


def _derive(scene: Scene) -> dict[str, str]:
    first = pending.get(scene, pending.NO_ACTIVATION)
    if not first:
        return {}
    return {
        "element": first["element"],
        "system": first["function"],
        "location": maintainer.location(scene.plant, first["element"]).it,
        "dispatcher": PLACE.usual_post(scene),
    }


def _outcome(scene: Scene) -> str:
    return pending.get(scene, pending.NO_ACTIVATION).get("outcome", "")


def _settled(scene: Scene) -> list[Fact]:
    """It is the dispatcher of the place now reached who is told."""
    scene.values.update(outcome=_outcome(scene), dispatcher=PLACE.usual_post(scene))
    return []


def _told(scene: Scene) -> list[Fact]:
    if pending.get(scene, pending.NO_ACTIVATION).get("element") == scene["element"]:
        pending.drop(scene, pending.NO_ACTIVATION)
    return maintainer.call(scene, scene["element"], f"mancata attivazione {scene['system']}")


def _take_as_faulty(scene: Scene) -> list[Fact]:
    pending.drop(scene, pending.NO_ACTIVATION)
    kind = f"attivazione-{scene['system'].lower()}"
    pending.board_fault(scene, {"kind": kind, "message": f"MANCATA ATTIVAZIONE {scene['system']}"})
    trains.prescribe(scene.world.traffic, scene["train"], pending.BOARD, UNPROTECTED_SPEED)
    return [UNIT_FAULTY(train=scene["train"], system=scene["system"])]


def _situations(scene: Scene) -> Iterator[Situation]:
    for there in pending.unattended(scene, pending.NO_ACTIVATION):
        system = pending.get(there, pending.NO_ACTIVATION)["function"]
        text = Text(f"{system} non si è attivato al PI.", f"{system} did not activate at the PI.")
        yield aboard.situation(there, text, *(PLACE.posts(there) if there.train.automatic else ()))


NO_ACTIVATION = Procedure(
    id=pending.NO_ACTIVATION,
    title=Text("Mancata attivazione", "No activation"),
    summary=Text(
        "Il treno ha superato il segnale, ma il pulsante SCMT (o SSC) è rimasto spento.",
        "The train has passed the signal, but the SCMT (or SSC) button has stayed dark.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    heard_by=("dco", "dm"),
    parties=aboard.PARTIES,
    steps=(
        Step(
            id="constatazione",
            title=Text("Ritenere guasto il PI", "Take the PI to be faulty"),
            article=ARTICLE,
            by="driver",
            help=Text(
                "Non occorre fermarsi. Il prossimo PI dirà se il guasto è a terra o a bordo.",
                "There is no need to stop. The next PI will tell whether the fault is on the"
                " ground or on board.",
            ),
            fields=(aboard.TRAIN,),
            derive=aboard.if_running(_derive),
            checks=(
                aboard.in_turn(
                    aboard.exists, restarting.has(pending.NO_ACTIVATION), aboard.alone(pending.NO_ACTIVATION)
                ),
            ),
        ),
        Step(
            id="marcia",
            title=Text(
                "Raggiungere il prossimo PI a non più di 50 km/h", "Reach the next PI at 50 km/h or less"
            ),
            article=ARTICLE,
            by="driver",
            done=lambda scene: bool(_outcome(scene)),
            effect=_settled,
        ),
        Step(
            id="avviso",
            title=Text("Avvisare a voce del guasto a terra", "Report the ground fault by word"),
            act=Text("Dai l'avviso", "Give the notice"),
            article=ARTICLE,
            by="driver",
            when=blanks.value_is("outcome", "terra"),
            help=Text(
                "La protezione è attiva: prosegui senza particolari precauzioni.",
                "Protection is active: go on with no special precautions.",
            ),
            say=Say(
                to="dispatcher",
                formulas=lambda scene: [formulas.NO_ACTIVATION],
                repeat=(blanks.TRAIN,),
                verbal=lambda scene: True,
            ),
            effect=_told,
        ),
        Step(
            id="guasto",
            title=Text("Ritenere guasto il SSB", "Take the unit to be faulty"),
            article=ARTICLE,
            by="driver",
            when=blanks.value_is("outcome", "bordo"),
            help=Text(
                "Non si è attivata neppure al secondo PI."
                " Resta a 50 km/h; a treno fermo segue «Guasto a bordo».",
                "It did not activate at the second PI either. Keep to 50 km/h; once stopped,"
                " “Fault on board” follows.",
            ),
            effect=_take_as_faulty,
        ),
    ),
    situations=_situations,
)

PROCEDURES = (NO_ACTIVATION,)
