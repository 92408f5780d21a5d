"""Going on after the INFILL code was cut off short of its signal (IEAT 21.7, 40.7)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Text
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.ieat import aboard, line, pending, restarting, wayside
from procedures.guided.scene import Scene

ARTICLE = "IEAT 21.7, 40.7"
UNSEEN = "non-visibile"


def _derive(scene: Scene) -> dict[str, str]:
    ahead = line.signals_ahead(scene)
    return {"signal": ahead[0].id} if ahead else {}


def _seen_rightly(scene: Scene) -> Iterator[Fact]:
    if scene["aspect"] != UNSEEN and scene.get("signal"):
        yield from wayside.aspect_seen(scene)


def _noted(scene: Scene) -> list[Fact]:
    pending.drop(scene, pending.INFILL)
    return []


def _how_to_run(scene: Scene) -> Text:
    if scene["aspect"] == "via-libera":
        return Text("Riparti rispettando la sua indicazione.", "Move off, obeying its indication.")
    return Text(
        "Consideralo a via impedita: avvicinati in modo da poterti fermare prima.",
        "Take it to be at danger: approach so that you can stop short of it.",
    )


def _reached(scene: Scene) -> bool:
    signal = scene.get("signal")
    return aboard.standing_at(scene) == signal or signal not in (s.id for s in line.signals_ahead(scene))


def _situations(scene: Scene) -> Iterator[Situation]:
    text = Text(
        "il codice INFILL si è interrotto prima del segnale, e il treno ha frenato.",
        "the INFILL code was cut off short of the signal, and the train braked.",
    )
    for there in pending.unattended(scene, pending.INFILL):
        if not there.train.automatic and not there.train.speed:
            yield aboard.situation(there, text)


INFILL = Procedure(
    id=pending.INFILL,
    title=Text("Interruzione del codice INFILL", "INFILL cut off"),
    summary=Text(
        "L'icona INFILL è sparita prima del segnale, e il treno ha frenato da sé.",
        "The INFILL icon went out short of the signal, and the train braked by itself.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    parties={"driver": aboard.driver},
    steps=(
        Step(
            id="aspetto",
            title=Text("Prendere norma dal segnale", "Go by the signal"),
            act=Text("Registra l'aspetto", "Record the aspect"),
            article=ARTICLE,
            by="driver",
            help=Text(
                "Riarma il freno con RF. Per ripartire non serve alcuna autorizzazione.",
                "Rearm the brake with RF. You need no authorisation to go on.",
            ),
            fields=(
                aboard.TRAIN,
                replace(
                    wayside.aspect_field(),
                    options={
                        **wayside.ASPECTS,
                        UNSEEN: Text("Da qui non si vede", "It cannot be seen from here"),
                    },
                    truth=lambda scene: UNSEEN,
                ),
            ),
            derive=aboard.if_running(_derive),
            checks=(restarting.may_report(pending.INFILL, restarting.rearmed, _seen_rightly),),
            effect=_noted,
        ),
        Step(
            id="marcia",
            title=Text("Raggiungere il segnale", "Reach the signal"),
            article=ARTICLE,
            by="driver",
            help=_how_to_run,
            done=_reached,
        ),
    ),
    situations=_situations,
)

PROCEDURES = (INFILL,)
