"""Leaving the cab (IEAT 13.2, 27, 46, 48.1)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.ieat import aboard, pending
from procedures.guided.scene import Scene
from procedures.trains import where

ARTICLE = "IEAT 27, 46"

UNREPORTED = message(
    "service.unreported",
    "IEAT 26.9, 26.10.6, 45.13",
    it="Il treno {train} ha un guasto ancora da comunicare o da annotare: lo trovi tra le cose da fare.",
    en="Train {train} has a fault still to be reported or logged: it is in the to-do list.",
)


def _unreported(scene: Scene) -> Iterator[Fact]:
    if any(pending.get(scene, topic) for topic in (pending.BOARD, pending.SILENT, pending.NO_ACTIVATION)):
        yield UNREPORTED(train=scene["train"])


def _situations(scene: Scene) -> Iterator[Situation]:
    for there in aboard.driven_by_hand(scene):
        train = there.train
        circuit = scene.plant.circuits[where.circuits(scene.plant, train)[-1]]
        arrived = (circuit.kind, circuit.station) == ("stazionamento", train.destination)
        if arrived and aboard.unit(there).stage != "spento":
            yield aboard.situation(
                there, Text("è giunto a termine corsa.", "it has reached its destination.")
            )


END = Procedure(
    id="fine-servizio",
    title=Text("Termine del servizio", "End of service"),
    summary=Text(
        "Il treno è arrivato, o lasci la cabina: l'apparecchiatura va spenta.",
        "The train has arrived, or you are leaving the cab: the unit must be switched off.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    parties={"driver": aboard.driver},
    steps=(
        Step(
            id="disinserzione",
            title=Text("Disinserire l'apparecchiatura", "Switch the unit off"),
            article="IEAT 13.2, 32.2, 48.1",
            by="driver",
            fields=(
                aboard.TRAIN,
                blanks.confirm(
                    "recorder_closed",
                    Text(
                        "Ho eseguito le operazioni di fine servizio sul registratore degli eventi",
                        "I have done what the event recorder needs at the end of service",
                    ),
                ),
            ),
            checks=(aboard.exists,),
            warnings=(_unreported,),
            command=aboard.command("disinserisci"),
        ),
    ),
    situations=_situations,
)

PROCEDURES = (END,)
