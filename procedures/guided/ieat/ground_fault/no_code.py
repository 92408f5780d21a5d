"""A train stopped in a coded zone with the AC light on (IEAT 5.3.5, 26.12, 45.14)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from procedures.formulas import ground_fault as formulas
from procedures.guided import safeguards
from procedures.guided.declare import Procedure, Say, Step, order_form
from procedures.guided.ieat import aboard, line, maintainer, pending, restarting, stopping
from procedures.guided.scene import Scene
from procedures.trains import engine as trains

ARTICLE = "IEAT 26.12, 45.14"
PLACE = stopping.Place(signals=False)

HAS_CODE = message(
    "no-code.has-code",
    "IEAT 5.3.5",
    it="Il treno {train} capta un codice: può riprendere la corsa senza autorizzazione.",
    en="Train {train} is receiving a code: it may go on without authorisation.",
)


def _receives(scene: Scene) -> bool:
    rsc = aboard.unit(scene).rsc
    return rsc.on and rsc.track != "AC"


def _still_none(scene: Scene) -> Iterator[Fact]:
    if _receives(scene):
        yield HAS_CODE(train=scene["train"])


def _derive(scene: Scene) -> dict[str, str]:
    """The fault is known by the signal that ends its section."""
    ahead = line.signals_ahead(scene)
    element = ahead[0].id if ahead else scene.train.passed
    return PLACE.describe(scene) | restarting.cab_state(scene) | {"faulty": element}


def _tell_am(scene: Scene) -> list[Fact]:
    """Another train in the section takes the code away, and that is no fault."""
    known = safeguards.on_track(scene, line.to_next_signal(scene))
    explained = any(fact.code == safeguards.TRAIN_THERE.code for fact in known)
    if explained and scene["faulty"] not in scene.world.traffic.code_faults:
        return []
    return maintainer.call(scene, scene["faulty"], "assenza di codice")


def _restart(scene: Scene) -> list[Fact]:
    trains.run_on_sight(scene.world.traffic, scene["train"])
    return restarting.resume(scene)


def _ended(scene: Scene, event: Fact) -> Fact | None:
    returned = aboard.happened(scene, event, "ssb.code") and event.data["code"] != "AC"
    if returned and not scene.did("ripresa"):
        return HAS_CODE(train=scene["train"])
    return restarting.left_early(scene, event)


NO_CODE = Procedure(
    id=pending.NO_CODE,
    title=Text("Assenza di codice", "No code in a coded zone"),
    summary=Text(
        "Il treno si è fermato in zona codificata, e sul cruscotto resta accesa la luce AC.",
        "The train has stopped in a coded zone, and the AC light stays on.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    heard_by=("dco", "dm"),
    parties=aboard.PARTIES,
    steps=(
        Step(
            id="avviso",
            title=Text("Comunicare l'assenza di codice", "Report the missing code"),
            act=Text("Trasmetti l'avviso", "Send the report"),
            article=ARTICLE,
            by="driver",
            help=Text(
                "Finché la luce AC resta accesa non puoi ripartire senza autorizzazione.",
                "While the AC light stays on, you may not move without authorisation.",
            ),
            fields=(aboard.TRAIN, *PLACE.fields),
            derive=aboard.if_running(_derive),
            checks=(
                aboard.in_turn(
                    aboard.exists,
                    _still_none,
                    restarting.may_report(pending.NO_CODE, stopping.posts_are_right),
                ),
            ),
            say=Say(to="dispatcher", formulas=lambda scene: [formulas.NO_CODE], repeat=stopping.REPEATED),
            effect=_tell_am,
        ),
        Step(
            id="ripresa",
            title=Text("Autorizzare la ripresa della corsa", "Authorise the restart"),
            act=Text("Autorizza la ripresa", "Authorise the restart"),
            article=ARTICLE,
            by="dispatcher",
            help=Text(
                "Il codice manca anche quando la sezione è occupata: guarda che cosa c'è davanti al treno.",
                "The code is also missing when the section is occupied:"
                " look at what lies ahead of the train.",
            ),
            checks=(restarting.no_red_passed,),
            context=(lambda scene: safeguards.on_track(scene, line.to_next_signal(scene)),),
            say=Say(
                to="driver",
                formulas=lambda scene: [formulas.NO_CODE_RESTART],
                repeat=stopping.REPEATED,
                form=order_form,
                grants=True,
            ),
            effect=_restart,
        ),
        restarting.REARM,
        restarting.ACKNOWLEDGE,
        Step(
            id="marcia",
            title=Text("Marciare a vista, a non più di 30 km/h", "Run on sight, at 30 km/h or less"),
            article="IEAT 5.3.5",
            by="driver",
            help=Text(
                "Fino al ritorno di un codice o al prossimo segnale. Fai marcia a vista specifica a ogni PL,"
                " e impegna con cautela i deviatoi in linea.",
                "Until a code returns, or to the next signal. Run on sight over every crossing,"
                " and take any line points with caution.",
            ),
            act=aboard.MOVE_OFF,
            shortcut=aboard.SLOWLY,
            done=lambda scene: bool(scene.get("through")) or _receives(scene),
        ),
    ),
    situations=restarting.situations(
        pending.NO_CODE,
        PLACE,
        lambda scene: Text(
            "è fermo senza codice in zona codificata. Per ripartire serve un'autorizzazione.",
            "it is standing without a code in a coded zone. Going on takes an authorisation.",
        ),
    ),
    claims=line.to_next_signal,
    remember=restarting.remember_signal,
    broken_by=_ended,
    closing=restarting.hold_again,
)

PROCEDURES = (NO_CODE,)
