"""A fault of SCMT that SSC covers, on a doubly equipped line (IEAT 45.9.2)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.ieat import aboard, pending, restarting
from procedures.guided.scene import Scene


def _situations(scene: Scene) -> Iterator[Situation]:
    text = Text(
        "è fermo per un guasto a terra, su linea con doppio attrezzaggio. Riarma e guarda il pulsante SSC.",
        "a ground fault has stopped it, on a doubly equipped line. Rearm, and look at the SSC button.",
    )
    for there in pending.unattended(scene, pending.TAKEOVER):
        if not there.train.automatic and not there.train.speed:
            yield aboard.situation(there, text)


def _go_on(scene: Scene) -> list[Fact]:
    pending.drop(scene, pending.TAKEOVER)
    return restarting.resume(scene)


TAKEOVER = Procedure(
    id=pending.TAKEOVER,
    title=Text("Ripresa sotto SSC", "Going on under SSC"),
    summary=Text(
        "Baseline 3, doppio attrezzaggio: dopo una perdita di PI o un TRAIN-TRIP si accende il pulsante SSC.",
        "Baseline 3, double equipment: after a lost PI or a TRAIN-TRIP the SSC button lights.",
    ),
    article="IEAT 45.9.2",
    railway="convenzionale",
    roles=("driver",),
    parties={"driver": aboard.driver},
    steps=(
        Step(
            id="constatazione",
            title=Text("Verificare che SSC sia attivo", "Check that SSC is active"),
            act=Text("Riparti di iniziativa", "Go on unbidden"),
            article="IEAT 45.9.2",
            by="driver",
            help=Text(
                "Premi RF. Se il pulsante SSC è blu riparti senza avvisare nessuno; se è spento,"
                " comunica il guasto.",
                "Press RF. If the SSC button is blue, go on without telling anybody; if it is dark,"
                " report the fault.",
            ),
            fields=(
                aboard.TRAIN,
                blanks.confirm(
                    "ssc_lit", Text("Il pulsante SSC è acceso a luce blu", "The SSC button is lit blue")
                ),
            ),
            derive=aboard.if_running(restarting.cab_state),
            checks=(restarting.may_report(pending.TAKEOVER, restarting.rearmed),),
            effect=_go_on,
        ),
        restarting.REARM,
        restarting.ACKNOWLEDGE,
    ),
    situations=_situations,
)

PROCEDURES = (TAKEOVER,)
