"""A fault on board, from the notice to the referente to the restart (IEAT 26.2, 26.10, 45.2, 45.11)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Text, message
from onboard import faults, fits
from procedures.formulas import board_fault as formulas
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Say, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, pending, restarting
from procedures.guided.ieat.board_fault import dark_monitor, exclusion, going_on
from procedures.guided.scene import Scene
from procedures.trains import engine as trains
from procedures.trains import settings

MESSAGES: dict[str, str] = {
    **{str(kind): words for kind, words in faults.BOARD_MESSAGES.items()},
    **{f"rsc-{action}": f"MANCATA {action.upper()} RSC" for action in ("inserzione", "disinserzione")},
    **{f"attivazione-{system}": f"MANCATA ATTIVAZIONE {system.upper()}" for system in ("scmt", "ssc")},
}

LOGBOOK_ENTRY = message(
    "logbook.entry",
    "IEAT 26.10.6, 45.13",
    it="Libro di bordo del treno {train}: {text}",
    en="Logbook of train {train}: {text}",
)
REFERENTE_TOLD = message(
    "board-fault.referente-told",
    "IEAT 26.10.6, 45.13",
    it="Il referente è stato avvisato del guasto a bordo del treno {train}: {message}.",
    en="The referente has been told of the fault on board train {train}: {message}.",
)


def _open(scene: Scene) -> str:
    return next(iter(pending.get(scene, pending.BOARD)), "")


def _derive(scene: Scene) -> dict[str, str]:
    values = {"message": MESSAGES[scene["fault"]], "codes": scene.get("codes") or "non visualizzati"}
    return values | restarting.cab_state(scene) | {"dispatcher": exclusion.PLACE.usual_post(scene)}


def _read_rightly(scene: Scene) -> Iterator[Fact]:
    if scene["fault"] not in pending.get(scene, pending.BOARD):
        yield restarting.MISREAD(field="fault")


def _must_isolate(scene: Scene) -> bool:
    """On double equipment, two failures to activate count as a total fault (IEAT 45.12.3)."""
    unit, kind = aboard.unit(scene), scene["fault"]
    if kind.startswith("attivazione"):
        return aboard.baseline3(scene) and len(scene.plant.tracks[scene.train.legs[-1].track].protection) > 1
    total = kind == "totale" or (kind == "rsc" and fits.rsc_alone(unit))
    return scene.get("monitor_works") == "no" or (total and kind in unit.failed)


def _entry(scene: Scene) -> str:
    isolated = " SSB isolato." if aboard.unit(scene).isolated else ""
    return f"{scene['message']}, codici {scene['codes']}.{isolated} Avvisato il referente."


def _excludes(scene: Scene) -> bool:
    return bool(scene["excluded"]) and scene["ruling"] not in going_on.STAYS


def _limits(scene: Scene) -> bool:
    return scene["ruling"] not in going_on.UNLIMITED and not _excludes(scene)


def _ruled(scene: Scene) -> list[Fact]:
    """A train that only lacks its second agent keeps the fault open, to begin again when one comes."""
    ruling, traffic, train = scene["ruling"], scene.world.traffic, scene["train"]
    if ruling == "libera-linea":
        trains.prescribe(traffic, train, pending.BOARD, settings.ON_SIGHT_SPEED)
    if ruling in going_on.STAYS or _excludes(scene):
        trains.hold(traffic, train)
    elif not _limits(scene):
        return [going_on.told(scene), *_go_on(scene)]
    return [going_on.told(scene)]


def _go_on(scene: Scene) -> list[Fact]:
    stays = scene["ruling"] in going_on.STAYS or pending.stopped_by(scene)
    return [] if stays else restarting.resume(scene)


def _dealt_with(scene: Scene) -> list[Fact]:
    if scene["ruling"] != "fermo":
        left = {
            kind: said for kind, said in pending.get(scene, pending.BOARD).items() if kind != scene["fault"]
        }
        pending.put(scene, pending.BOARD, left)
    return []


def _situations(scene: Scene) -> Iterator[Situation]:
    text = Text(
        "ha un guasto a bordo. Va notificato al referente e annotato, prima di decidere come proseguire.",
        "it has a fault on board. Tell the referente and log it, then work out how to go on.",
    )
    for there in pending.unattended(scene, pending.BOARD, exclusion.ID):
        unit = aboard.unit(there)
        noticed = unit.stage not in ("spento", "autotest") or unit.braking or unit.isolated
        if noticed and not there.train.speed:
            yield aboard.situation(there, text)


BOARD_FAULT = Procedure(
    id=pending.BOARD,
    title=Text("Guasto a bordo", "Fault on board"),
    summary=Text(
        "Si è guastato qualcosa in cabina: SCMT, SSC, RSC, Vigilante, tachimetro, monitor o registratore;"
        " oppure RSC non è stato inserito in tempo.",
        "Something in the cab has failed: SCMT, SSC, RSC, Vigilante, speedometer, monitor or recorder;"
        " or RSC was not switched in time.",
    ),
    article="IEAT 26.10, 45.11",
    railway="convenzionale",
    roles=("driver",),
    parties={**aboard.PARTIES, "referente": lambda scene: "referente"},
    steps=(
        Step(
            id="referente",
            title=Text("Notificare il guasto al referente", "Report the fault to the referente"),
            act=Text("Trasmetti l'avviso", "Send the report"),
            article="IEAT 26.2, 45.2",
            by="driver",
            help=Text(
                "A treno fermo, riarma con RF se si può. Il referente della tua impresa risponde al telefono:"
                " trascriverai tu la sua risposta.",
                "Once stopped, rearm with RF if you can. Your company's referente answers by telephone:"
                " you will write the answer down.",
            ),
            fields=(
                aboard.TRAIN,
                Field(
                    "fault",
                    Text("Che cosa mostra il cruscotto?", "What does the dashboard show?"),
                    "choice",
                    MESSAGES,
                    known=restarting.gone_from_monitor(_open),
                    truth=_open,
                ),
                Field(
                    "codes",
                    Text("Codici, se il monitor ne mostra", "Codes, if the monitor shows any"),
                    when=lambda scene: not aboard.baseline3(scene),
                    optional=True,
                ),
            ),
            derive=aboard.if_running(_derive),
            checks=(
                restarting.may_report(
                    pending.BOARD, aboard.alone(exclusion.ID), restarting.rearmed, _read_rightly
                ),
            ),
            say=Say(
                to="referente",
                formulas=lambda scene: [
                    formulas.TO_REFERENTE_BASELINE3 if aboard.baseline3(scene) else formulas.TO_REFERENTE
                ],
                repeat=(blanks.TRAIN, Field("fault", Text("Guasto", "Fault"), "choice", MESSAGES)),
            ),
            effect=lambda scene: [REFERENTE_TOLD(train=scene["train"], message=scene["message"])],
        ),
        restarting.REARM,
        restarting.ACKNOWLEDGE,
        *dark_monitor.STEPS,
        Step(
            id="isolamento",
            title=Text("Isolare l'apparecchiatura", "Isolate the unit"),
            article="IEAT 14, 26.10.4, 33, 45.11.4",
            by="driver",
            when=_must_isolate,
            help=Text(
                "Maniglia su «disinserito» e CEA su «escluso»: torna la trazione,"
                " senza protezione né Vigilante.",
                "Handle to disinserito and CEA to escluso: traction returns,"
                " with no protection and no Vigilante.",
            ),
            command=aboard.command("isola"),
            done=lambda scene: aboard.unit(scene).isolated,
        ),
        Step(
            id="libro-di-bordo",
            title=Text("Annotare il guasto sul libro di bordo", "Enter the fault in the logbook"),
            act=Text("Annota", "Write the entry"),
            article="IEAT 26.10.6, 45.13",
            by="driver",
            fields=(Field("entry", Text("Annotazione", "Entry"), "lines", known=_entry),),
            effect=lambda scene: [LOGBOOK_ENTRY(train=scene["train"], text=scene["entry"])],
        ),
        Step(
            id="prosecuzione",
            title=Text("Stabilire come il treno può proseguire", "Work out how the train may go on"),
            act=Text("Mostra come proseguire", "Show how to go on"),
            article="IEAT 8.3, 21.8, 26.10, 45.11, 47.2, 48.2",
            by="driver",
            fields=going_on.FIELDS,
            derive=going_on.derive,
            effect=_ruled,
        ),
        replace(exclusion.NOTICE, when=_excludes, context=(lambda scene: [going_on.told(scene)],)),
        replace(exclusion.CONFIRMATION, when=_excludes, context=(lambda scene: [going_on.told(scene)],)),
        Step(
            id="limitazioni",
            title=Text(
                "Avvisare a voce il dirigente delle limitazioni", "Tell the dispatcher of the limits, by word"
            ),
            act=Text("Dai l'avviso", "Give the notice"),
            article="IEAT 26.10.6, 45.13",
            by="driver",
            when=_limits,
            context=(lambda scene: [going_on.told(scene)],),
            say=Say(
                to="dispatcher",
                formulas=lambda scene: [formulas.LIMITATION],
                repeat=(blanks.TRAIN,),
                verbal=lambda scene: True,
            ),
            effect=_go_on,
        ),
        Step(
            id="presa-atto",
            title=Text("Prendere atto di come proseguire", "Take note of how to go on"),
            act=Text("Ho preso atto", "Noted"),
            article="IEAT 26.10, 45.11",
            by="driver",
            context=(lambda scene: [going_on.told(scene)],),
            effect=_dealt_with,
        ),
    ),
    situations=_situations,
)

PROCEDURES = (BOARD_FAULT,)
