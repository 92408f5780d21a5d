"""Restarting the PCM or a PdS, and getting the points' detection back with GA (ACCM 7.1.7, 9.2)."""

from collections.abc import Iterator

from interlocking.engine import WHOLE_LINE
from interlocking.facts import Fact, Text, message
from interlocking.faults.outages import entry_signals
from interlocking.signals.closures import urgently_closed
from procedures.actions import Interlock
from procedures.formulas import works as formulas
from procedures.guided import blanks
from procedures.guided.accm import closures
from procedures.guided.accm.faults import common
from procedures.guided.accm.outage import moving
from procedures.guided.declare import Procedure, Say, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Scene

ID = "ripristino"

STILL_AUTHORISED = message(
    "restart.still-authorised",
    "ACCM 9.2",
    it="Il treno {train} ha ancora una prescrizione di movimento: attendi che sia eseguita, o revocala.",
    en="Train {train} still holds a movement order: wait until it is carried out, or revoke it.",
)

_HOW = {
    "riposo": Text("Nello stato di riposo", "At rest"),
    "memoria": Text("Nello stato esistente all'arresto", "As it stood when it stopped"),
}
_PCM = "pcm"


def _down(scene: Scene) -> dict[str, str]:
    """The PCM is restarted from its own post, and before any PdS."""
    role, _, place = scene["opener"].partition(":")
    if scene.flagged(WHOLE_LINE, "arresto"):
        return {_PCM: "PCM"} if role == "am-centrale" else {}
    stations = blanks.stations(scene).items()
    return {id: name for id, name in stations if scene.flagged(id, "scollegato") and place in ("", id)}


def _pcm(scene: Scene) -> bool:
    return scene["what"] == _PCM


def _derive(scene: Scene) -> dict[str, str]:
    if _pcm(scene):
        return {"scope": "pcm"}
    name = scene.plant.stations[scene["what"]].name
    return {"scope": "pds", "how": "", "station": scene["what"], "station_name": name}


def _no_orders(scene: Scene) -> Iterator[Fact]:
    for run in scene.others(moving.ID):
        if _pcm(scene) or run.values["station"] == scene["station"]:
            yield STILL_AUTHORISED(train=run.values["train"])


def _undetected(scene: Scene) -> dict[str, str]:
    return {id: name for id, name in blanks.stations(scene).items() if scene.flagged(id, "senza-tensione")}


def _closed_by_restart(scene: Scene) -> list[str]:
    equipment = common.equipment(scene)
    return [signal for signal in entry_signals(equipment) if not urgently_closed(equipment, signal)]


def _situations(scene: Scene) -> Iterator[Situation]:
    for what, name in _down(scene.given(opener="am-centrale")).items():
        if not common.is_open(scene, ID, "what", what):
            text = Text(
                f"{name}: l'apparato è fermo, e va ripristinato.", f"{name} is down, and has to be restarted."
            )
            yield Situation(
                text, ("am-centrale",) if what == _PCM else (f"am:{what}", "am-centrale"), {"what": what}
            )


def _detection_situations(scene: Scene) -> Iterator[Situation]:
    for station, name in _undetected(scene).items() if not scene.others(ID) else ():
        text = Text(
            f"{name}: i deviatoi hanno perso il controllo.", f"{name}: the points have lost their detection."
        )
        yield Situation(text, ("dco",), {"station": station})


def _everything(scene: Scene) -> dict[str, str]:
    return {_PCM: "PCM"} | blanks.worked_stations(scene)


_WHAT = Field("what", Text("Che cosa si ripristina", "What is restarted"), "choice", _everything)

RESTART = Procedure(
    id=ID,
    title=Text("Ripristino del PCM o di un PdS", "Restart of the PCM or a PdS"),
    summary=Text(
        "Il posto centrale si è arrestato, o un PdS è scollegato, e l'AM è pronto a riavviarlo.",
        "The central post has stopped, or a PdS is cut off, and the maintainer is ready to restart it.",
    ),
    article="ACCM 9.2",
    railway="av",
    roles=("am-centrale", "am"),
    parties={"am": lambda scene: scene["opener"], "dco": lambda scene: "dco"},
    steps=(
        Step(
            id="richiesta",
            title=Text("Chiedere la sospensione dei movimenti", "Ask for the movements to be suspended"),
            act=Text("Trasmetti la richiesta al DCO", "Send the request to the DCO"),
            article="ACCM 9.2",
            by="am",
            fields=(
                blanks.one_of(
                    "what",
                    _WHAT.label,
                    _down,
                    Text(
                        "Il PCM si ripristina dal posto centrale.",
                        "The PCM is restarted from the central post.",
                    ),
                ),
                Field("how", Text("Come", "How"), "choice", _HOW, when=_pcm, truth=lambda scene: "memoria"),
            ),
            derive=_derive,
            checks=(common.first(ID, "what"),),
            say=Say(
                to="dco",
                formulas=lambda scene: [formulas.ASK_SUSPENSION],
                repeat=(_WHAT, Field("how", Text("Come", "How"), "choice", _HOW, when=_pcm)),
            ),
        ),
        Step(
            id="sospensione",
            title=Text("Confermare la sospensione", "Confirm the suspension"),
            article="ACCM 9.2",
            by="dco",
            checks=(_no_orders,),
            say=Say(to="am", formulas=lambda scene: [formulas.SUSPENDED], repeat=(_WHAT,), grants=True),
        ),
        Step(
            id="riavvio",
            title=Text("Ripristinare l'apparato", "Restart the interlocking"),
            article="ACCM 9.2",
            by="am",
            command=lambda scene: Interlock(
                f"ripristino {scene['how']}" if _pcm(scene) else f"ripristino-pds {scene['station']}"
            ),
            done=lambda scene: not common.down(scene, scene.get("station")),
        ),
        Step(
            id="avviso",
            title=Text("Comunicare l'avvenuto ripristino", "Report the restart"),
            article="ACCM 9.2",
            by="am",
            say=Say(to="dco", formulas=lambda scene: [formulas.RESTORED], repeat=(_WHAT,)),
        ),
        Step(
            id="ga",
            title=Text("Ripristinare i controlli dei deviatoi (GA)", "Restore the points' detection (GA)"),
            article="ACCM 9.2",
            by="dco",
            command=lambda scene: Interlock(f"ga {scene.get('station')}"),
            done=lambda scene: (
                not (_undetected(scene) if _pcm(scene) else scene["station"] in _undetected(scene))
            ),
        ),
        closures.lifting(
            Text("Rimuovere le chiusure dei segnali d'ingresso", "Lift the closures of the entry signals"),
            "ACCM 9.2.1",
            _closed_by_restart,
            _pcm,
        ),
    ),
    situations=_situations,
)

DETECTION = Procedure(
    id="ripristino-controlli",
    title=Text("Ripristino dei controlli (GA)", "Restoring detection (GA)"),
    summary=Text(
        "È mancata la tensione, e i deviatoi non hanno ripreso il controllo.",
        "The power has dipped, and the points have not got their detection back.",
    ),
    article="ACCM 7.1.7",
    railway="av",
    roles=("dco",),
    parties={"dco": lambda scene: "dco"},
    steps=(
        Step(
            id="ga",
            title=Text("Attivare GA", "Apply GA"),
            article="ACCM 7.1.7",
            by="dco",
            fields=(blanks.one_of("station", blanks.STATION.label, _undetected),),
            command=lambda scene: Interlock(f"ga {scene['station']}"),
        ),
    ),
    situations=_detection_situations,
)

PROCEDURES = (RESTART, DETECTION)
