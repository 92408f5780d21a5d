"""Information lost without braking, which the monitor shows at the next stop (IEAT 26.9, 45.10)."""

from interlocking.facts import Fact, Text
from procedures.formulas import ground_fault as formulas
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Say, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, maintainer, pending, restarting, stopping
from procedures.guided.ieat.ground_fault import monitor
from procedures.guided.scene import Scene

ARTICLE = "IEAT 26.9, 45.10"
PLACE = stopping.Place()


def _derive(scene: Scene) -> dict[str, str]:
    fault = pending.get(scene, pending.SILENT)
    if not fault:
        return {}
    values = {"dispatcher": PLACE.usual_post(scene), "element": fault["element"]}
    values |= {"message": scene["message"].upper()} if scene.get("message") else {}
    if scene.get("km_code") and scene.get("line_code"):
        values["codes"] = f"{scene['km_code']} {scene['line_code']}"
    return values | restarting.cab_state(scene)


def _reported(scene: Scene) -> list[Fact]:
    pending.drop(scene, pending.SILENT)
    return maintainer.call(scene, scene["element"], scene["message"])


SILENT_LOSS = Procedure(
    id=pending.SILENT,
    title=Text("Informazioni perse senza frenatura", "Information lost without braking"),
    summary=Text(
        "Il treno non ha frenato, ma alla fermata il monitor mostra un messaggio di guasto a terra.",
        "The train did not brake, but at its next stop the monitor shows a message of a ground fault.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    heard_by=("dco", "dm"),
    parties=aboard.PARTIES,
    steps=(
        Step(
            id="avviso",
            title=Text("Comunicare messaggio e codici", "Report the message and its codes"),
            act=Text("Trasmetti l'avviso", "Send the report"),
            article="IEAT 26.9",
            by="driver",
            help=Text(
                "Copia quello che leggi sul monitor. Per proseguire non serve alcuna autorizzazione.",
                "Copy what you read on the monitor. You need no authorisation to go on.",
            ),
            fields=(aboard.TRAIN, *monitor.SILENT),
            derive=aboard.if_running(_derive),
            checks=(restarting.may_report(pending.SILENT, monitor.read_rightly(pending.SILENT)),),
            say=Say(
                to="dispatcher",
                formulas=lambda scene: [formulas.SILENT_LOSS],
                repeat=(blanks.TRAIN, Field("codes", Text("Codici", "Codes"))),
            ),
            effect=_reported,
        ),
        restarting.ACKNOWLEDGE,
    ),
    situations=restarting.situations(
        pending.SILENT,
        PLACE,
        lambda scene: Text(
            "ha perso informazioni di terra senza frenare. Va comunicato alla prima occasione.",
            "it lost information from the ground without braking. Report it at the first chance.",
        ),
    ),
)

PROCEDURES = (SILENT_LOSS,)
