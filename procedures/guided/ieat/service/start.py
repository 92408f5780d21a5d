"""Taking over a vehicle: the checks, the self-test and the data (IEAT 5.1, 8.1, 13.1, 14, 22, 41, 47.1,
48).
"""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Text, message
from onboard import engine as onboard
from onboard import fits
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, pending
from procedures.guided.ieat.service import data, rsc_tests
from procedures.guided.scene import Scene, Test
from procedures.trains import engine as trains

ARTICLE = "IEAT 22, 41"

ALREADY_ON = message(
    "service.already-on",
    ARTICLE,
    it="L'apparecchiatura del treno {train} è già inserita. In una consegna diretta non si ripete la prova.",
    en="The unit of train {train} is on already. A direct handover does not repeat the test.",
)
LOW_PRESSURE = message(
    "service.low-pressure",
    "IEAT 5.1, 13.1",
    it="La condotta generale è sotto {least} bar: inserendo ora si avrebbe una frenatura non riarmabile.",
    en="The brake pipe is below {least} bar: switching on now would apply a brake that cannot be rearmed.",
)
NOT_SO = message(
    "service.not-so",
    ARTICLE,
    it="Non corrisponde a quello che il cruscotto mostra. Controlla di nuovo.",
    en="That does not match what the dashboard shows. Check again.",
)
UNFIT = message(
    "service.unfit",
    "IEAT 22.1, 26, 41.1, 45",
    it="Il treno {train} ha un guasto a bordo alla messa in servizio:"
    " prosegui con la procedura «Guasto a bordo».",
    en="Train {train} has a fault on board at the start of service:"
    " go on with the procedure “Fault on board”.",
)


def _may_begin(scene: Scene) -> Iterator[Fact]:
    unit = aboard.unit(scene)
    if unit.stage != "spento":
        yield ALREADY_ON(train=scene["train"])
    elif unit.pipe < fits.least_pressure(unit):
        yield LOW_PRESSURE(least=f"{fits.least_pressure(unit):g}", field="pressure")


def _found(scene: Scene) -> dict[str, str]:
    unit = aboard.unit(scene)
    dissociated = onboard.excluded(unit).get("vigilante") == "terra"
    return {"was_isolated": "si" if unit.isolated else "", "was_dissociated": "si" if dissociated else ""}


def _has_scmt(scene: Scene) -> bool:
    return not rsc_tests.rsc_alone(scene)


def _tested(scene: Scene) -> bool:
    return aboard.unit(scene).stage != "spento"


def _sound(*kinds: str) -> Test:
    return lambda scene: not {*kinds} & {*aboard.unit(scene).failed}


_RESULTS: dict[str, tuple[Text, Test]] = {
    "passed": (
        Text(
            "Le prove sono positive, senza funzioni escluse?",
            "Did the tests pass, with no function excluded?",
        ),
        lambda scene: _tested(scene) and _sound("scmt", "ssc", "rsc", "monitor")(scene),
    ),
    "vigilante": (
        Text("La prova del Vigilante è regolare?", "Does the Vigilante pass its test?"),
        _sound("vigilante"),
    ),
    "speedometer": (Text("Il tachimetro è efficiente?", "Does the speedometer work?"), _sound("tachimetro")),
    "recorder": (
        Text("Il registratore è inserito ed efficiente?", "Is the recorder on and working?"),
        _sound("registratore"),
    ),
}


def _result(name: str) -> Field:
    label, holds = _RESULTS[name]
    return Field(
        name,
        label,
        "choice",
        blanks.YES_NO,
        when=lambda scene: name == "passed" or scene["passed"] == "si",
        truth=lambda scene: "si" if holds(scene) else "no",
    )


RESULTS = (
    *map(_result, _RESULTS),
    blanks.yes_or_no(
        "retry",
        Text(
            "Ripeti l'inserzione prima di dichiarare il guasto?", "Switch on again before declaring a fault?"
        ),
        "no",
        lambda scene: scene["passed"] == "no" and not _tested(scene),
    ),
)


def _results_are_right(scene: Scene) -> Iterator[Fact]:
    for field in RESULTS[:-1]:
        if field.asked(scene) and (scene[field.name] == "si") != _RESULTS[field.name][1](scene):
            yield NOT_SO(field=field.name)


def _retrying(scene: Scene) -> bool:
    return scene["passed"] == "no" and not _tested(scene) and scene["retry"] == "si"


def _verdict(scene: Scene) -> list[Fact]:
    assert scene.run is not None
    if _retrying(scene):
        scene.run.done.remove("inserzione")
        scene.run.done.remove("autotest")
        return []
    failed = aboard.unit(scene).failed
    for kind in failed:
        pending.board_fault(scene, {"kind": kind, "message": kind})
    if failed:
        trains.hold(scene.world.traffic, scene["train"])
    return [UNFIT(train=scene["train"])] if failed else []


def _situations(scene: Scene) -> Iterator[Situation]:
    for there in aboard.driven_by_hand(scene):
        unit = aboard.unit(there)
        untried = unit.stage == "spento" and not unit.isolated and not unit.braking
        if untried and not aboard.busy(scene, there["train"], data.START_ID, pending.BOARD):
            text = Text("l'apparecchiatura di bordo è disinserita.", "its on-board unit is switched off.")
            yield aboard.situation(there, text)


START = Procedure(
    id=data.START_ID,
    title=Text("Inizio del servizio", "Start of service"),
    summary=Text(
        "Prendi in consegna un veicolo con l'apparecchiatura di bordo spenta.",
        "You are taking over a vehicle whose on-board unit is off.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    parties={"driver": aboard.driver},
    steps=(
        Step(
            id="controlli",
            title=Text("Controllare la cabina", "Check the cab"),
            act=Text("Registra i controlli", "Record the checks"),
            article="IEAT 5.1, 13.1, 32.1",
            by="driver",
            fields=(
                aboard.TRAIN,
                blanks.confirm("logbook_read", Text("Ho letto il libro di bordo", "I have read the logbook")),
                blanks.confirm(
                    "breakers",
                    Text("Gli stotz di alimentazione sono chiusi", "The supply breakers (stotz) are closed"),
                    _has_scmt,
                ),
                blanks.confirm(
                    "seal",
                    Text(
                        "Ho controllato posizione e sigillo del CEA",
                        "I have checked the CEA's position and seal",
                    ),
                    _has_scmt,
                ),
                *rsc_tests.CHECKS,
                blanks.confirm(
                    "pressure",
                    Text("La condotta generale è a regime", "The brake pipe is at working pressure"),
                ),
            ),
            derive=aboard.if_running(_found),
            checks=(aboard.in_turn(aboard.exists, aboard.at_rest, aboard.alone(data.START_ID), _may_begin),),
        ),
        Step(
            id="cea",
            title=Text("Riportare il CEA su «inserito»", "Turn the CEA back to inserito"),
            article="IEAT 14, 33",
            by="driver",
            when=blanks.value_is("was_isolated", "si"),
            help=Text(
                "Se il libro di bordo non registra un guasto, lo decide solo l'autotest.",
                "Unless the logbook records a fault, only the self-test decides whether there is one.",
            ),
            command=aboard.command("ripristina-cea"),
            done=lambda scene: not aboard.unit(scene).isolated,
        ),
        Step(
            id="vigilante",
            title=Text("Reincludere il Vigilante", "Include the Vigilante again"),
            article="IEAT 8.1, 22, 41",
            by="driver",
            when=blanks.value_is("was_dissociated", "si"),
            command=aboard.command("reincludi VIGILANTE"),
            done=lambda scene: onboard.excluded(aboard.unit(scene)).get("vigilante") != "terra",
        ),
        Step(
            id="inserzione",
            title=Text("Inserire l'apparecchiatura", "Switch the unit on"),
            article="IEAT 13.1, 32.1",
            by="driver",
            command=aboard.command("inserisci"),
            done=_tested,
        ),
        Step(
            id="autotest",
            title=Text("Attendere la fine dell'autotest", "Wait for the self-test to end"),
            article="IEAT 13.1",
            by="driver",
            help=Text(
                "Se è positivo, il monitor mostra «INTRODUZIONE DATI o MANOVRA».",
                "If it passes, the monitor shows “INTRODUZIONE DATI o MANOVRA”.",
            ),
            done=lambda scene: aboard.unit(scene).stage != "autotest",
        ),
        rsc_tests.LAMP_TEST,
        Step(
            id="esito",
            title=Text("Registrare l'esito delle prove", "Record the results of the tests"),
            article="IEAT 8.1, 22.1, 41.1, 47.1, 48.1",
            by="driver",
            fields=RESULTS,
            checks=(_results_are_right,),
            effect=_verdict,
            again=_retrying,
        ),
        replace(data.ENTER_IF_WANTED, when=lambda scene: scene["passed"] == "si"),
    ),
    situations=_situations,
)

PROCEDURES = (START,)
