"""Works on a point or a track circuit: protection, the work itself, and the hand-back (ACCM 10.5, 11, 12)."""

from collections.abc import Iterator

from interlocking.engine import Command
from interlocking.facts import Fact, Text, message
from procedures.formulas import works as formulas
from procedures.guided import blanks, steps
from procedures.guided.accm import stabilised
from procedures.guided.accm.benestare import request as benestare
from procedures.guided.accm.works import agreement
from procedures.guided.declare import Procedure, Say, Step
from procedures.guided.scene import Scene

END = "fine-lavori"

UNFINISHED = message(
    "works.unfinished",
    "ACCM 10.4",
    it="I lavori sul {name_it} non sono dichiarati ultimati e provati: l'ente non si riconsegna."
    " Per un solo movimento su un deviatoio serve il benestare.",
    en="The works on {name_en} are not declared finished and tested, so it cannot be handed back."
    " A single movement over a point needs a benestare.",
)
LENT = message(
    "works.lent",
    "ACCM 11.4",
    it="Sul {name_it} è aperto il benestare del treno {train}: i lavori sono sospesi finché non si conclude.",
    en="The benestare for train {train} is open on {name_en}: the works are suspended until it ends.",
)
UNPROTECTED = message(
    "works.unprotected",
    "ACCM 10.5",
    it="Il {name_it} non è più in esclusione stabilizzata. Prima di riprendere i lavori chiedila di nuovo.",
    en="The {name_en} is no longer under its stabilised exclusion. Ask for it again before you resume.",
)

_with_esis = blanks.value_is("regime", "accordi")


def _protected(scene: Scene) -> bool:
    return scene["regime"] == "interruzione" and scene["protect"] == "si"


def _lent(scene: Scene) -> Iterator[Fact]:
    for other in benestare.open_for(scene, scene["element"]):
        yield LENT(**scene.named(scene["element"]), train=other["train"])


def _unprotected(scene: Scene) -> Iterator[Fact]:
    for element in scene.lacking(agreement.elements(scene), "es-is") if _with_esis(scene) else ():
        yield UNPROTECTED(**scene.named(element))


def _authorised(scene: Scene) -> bool:
    if scene.did(END) or not scene.did("concessione"):
        return False
    checked = scene.did("verifica") or not _with_esis(scene)
    return checked and not any(_lent(scene)) and not any(_unprotected(scene))


def _bars(scene: Scene, command: Command) -> Iterator[Fact]:
    """Only the declared end of the works, or a benestare, lifts their protection."""
    lifts = {"richiedi-inclusione": "accordi", "rimuovi-esis": "accordi", "rimuovi-esdco": "interruzione"}
    for run in scene.others(agreement.ID) if command.name in lifts else ():
        works = scene.given(**run.values)
        under_way = (
            "concessione" in run.done and END not in run.done and works["regime"] == lifts[command.name]
        )
        if under_way and command.target in agreement.elements(works) and not any(_lent(works)):
            yield UNFINISHED(**scene.named(command.target))


def _dispatch(scene: Scene) -> dict[str, str]:
    if scene["regime"] == "interruzione":
        return {"dispatch": "riattivazione-blocco" if agreement.on_block(scene) else "riattivazione"}
    return {"dispatch": "blocco" if scene["guaranteed"] == "no" else "termine"}


def _with(word: str, scene: Scene) -> list[str]:
    return scene.having([scene["element"]], word)


WORKS = Procedure(
    id=agreement.ID,
    title=Text("Lavori su un deviatoio o un cdb", "Works on a point or a track circuit"),
    summary=Text(
        "L'AM deve riparare o revisionare un deviatoio o un circuito di binario.",
        "The maintainer has to repair or overhaul a point or a track circuit.",
    ),
    article="ACCM 10",
    railway="av",
    roles=("am", "am-centrale"),
    parties={"am": lambda scene: scene["am"], "dco": lambda scene: "dco"},
    steps=(
        agreement.AGREEMENT,
        agreement.CHOICE,
        steps.each(
            "protezione",
            Text("Escludere l'ente (Es/DCO)", "Exclude the element (Es/DCO)"),
            "ACCM 11.2",
            "dco",
            "esdco",
            lambda scene: scene.lacking([scene["element"]], "es-dco"),
            when=_protected,
        ),
        agreement.GRANT,
        *stabilised.exclusion(agreement.elements, "ACCM 10.5", _with_esis),
        Step(
            id="verifica",
            title=Text("Accertare la stabilizzazione", "Make sure of the stabilisation"),
            act=Text("Inizia i lavori", "Begin the works"),
            article="ACCM 10.5",
            by="am",
            when=_with_esis,
            fields=(
                stabilised.SEEN,
                blanks.confirm(
                    "power_cut",
                    Text(
                        "Ho interrotto l'alimentazione della cassa di manovra (ACCM 11.3)",
                        "I have cut the power to the point machine (ACCM 11.3)",
                    ),
                    lambda scene: scene.get("moving_parts") == "si",
                ),
            ),
        ),
        Step(
            id=END,
            title=Text(
                "Eseguire i lavori, poi dichiararli ultimati", "Do the works, then declare them finished"
            ),
            act=Text("Dichiara ultimati i lavori", "Declare the works finished"),
            article="ACCM 10.4",
            by="am",
            fields=(
                blanks.confirm("finished", Text("I lavori sono ultimati", "The works are finished")),
                blanks.confirm(
                    "tested",
                    Text(
                        "Le prove sono state eseguite tutte, fino in fondo",
                        "Every test has been carried out to its end",
                    ),
                ),
                blanks.confirm(
                    "clear",
                    Text("Persone e attrezzi sono fuori dal binario", "People and tools are off the track"),
                ),
            ),
            checks=(_lent,),
            context=(_lent, _unprotected),
        ),
        steps.each(
            "inserimento-chiave",
            Text("Inserire la chiave nell'unità bloccabile", "Put the key back in the lockable unit"),
            "ACCM 11.4",
            "am",
            "inserisci-chiave",
            lambda scene: _with("chiave-estratta", scene),
            when=agreement.on_point,
        ),
        steps.each(
            "ripristino-controllo",
            Text("Far pervenire di nuovo il controllo al PCM", "Let the detection reach the PCM again"),
            "ACCM 11.4",
            "am",
            "rendi-controllo",
            lambda scene: _with("controllo-escluso", scene),
            when=agreement.on_point,
        ),
        *stabilised.inclusion(agreement.elements, "ACCM 10.5", _with_esis),
        steps.each(
            "alim",
            Text("Rialimentare il deviatoio (Alim)", "Restore the point's power (Alim)"),
            "ACCM 8.2",
            "dco",
            "alim",
            lambda scene: _with("disalimentato", scene),
            when=lambda scene: agreement.on_point(scene) and _with_esis(scene),
        ),
        Step(
            id="dispaccio",
            title=Text("Avvisare il DCO con dispaccio", "Send the DCO the dispatch"),
            article="ACCM 12.3",
            by="am",
            when=lambda scene: not _with_esis(scene),
            derive=_dispatch,
            say=Say(to="dco", formulas=lambda scene: [formulas.ENDED], repeat=blanks.ELEMENT),
        ),
        steps.each(
            "fine-protezione",
            Text("Rimuovere l'Es/DCO", "Remove the Es/DCO"),
            "ACCM 4.5",
            "dco",
            "rimuovi-esdco",
            lambda scene: _with("es-dco", scene),
            when=_protected,
        ),
    ),
    authorised=_authorised,
    # Under Es/IS trains still run, by benestare or with no formality at all (ACCM 11.4, 12.3).
    claims=lambda scene: agreement.track(scene) if scene["regime"] == "interruzione" else (),
    bars=_bars,
)

PROCEDURES = (WORKS,)
