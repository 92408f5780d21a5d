"""What every stop for a fault has in common: RF and RIC, the check for a red signal passed, moving again."""

from collections.abc import Callable, Iterator

from interlocking.facts import Fact, Text, message
from onboard import engine as onboard
from procedures.guided import blanks
from procedures.guided.declare import Situation, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, pending, stopping, wayside
from procedures.guided.scene import Rule, Scene
from procedures.trains import engine as trains

NOT_PENDING = message(
    "fault.not-pending",
    "IEAT 26",
    it="Al treno {train} non risulta questa anormalità."
    " Guarda il monitor e scegli la procedura che gli corrisponde.",
    en="Train {train} has had no such fault. Look at the monitor, and choose the procedure that matches it.",
)
REARM_FIRST = message(
    "fault.rearm-first",
    "IEAT 26.2, 26.8.1",
    it="Prima di comunicare, riarma il freno: premi RF sul cruscotto.",
    en="Before you report, rearm the brake: press RF on the dashboard.",
)
MISREAD = message(
    "fault.misread",
    "IEAT 26.2, 26.8.1",
    it="Non è quello che il monitor mostra. Rileggilo.",
    en="That is not what the monitor shows. Read it again.",
)
PASSED_RED = message(
    "fault.passed-red",
    "IEAT 26.8.3, 45.4.1",
    it="Il treno {train} ha superato il {name_it} a via impedita senza autorizzazione:"
    " la ripresa si regola con le norme per l'indebito superamento, con una prescrizione a testo libero.",
    en="Train {train} passed {name_en} at danger without authority:"
    " it restarts under the rules for that case, with a free-text order.",
)
LEFT_EARLY = message(
    "fault.left-early",
    "IEAT 26.8, 26.12, 45.4.1",
    it="Il treno {train} è ripartito prima che l'autorizzazione fosse ripetuta.",
    en="Train {train} moved off before its authorisation was read back.",
)
RESUMED = message(
    "fault.resumed", "IEAT 26", it="Il treno {train} può riprendere la corsa.", en="Train {train} may go on."
)


def cab_state(scene: Scene) -> dict[str, str]:
    """Which presses are still owed. An automatic driver that nobody speaks for makes its own."""
    unit = aboard.unit(scene)
    played = scene["opener"].startswith("driver") or not scene.train.automatic
    return {
        "rf_owed": "si" if played and "premi RF" in onboard.due(unit) else "",
        "ric_owed": "si" if played and onboard.fault(unit) else "",
    }


def by_hand(scene: Scene) -> bool:
    """The person filling in the form is the one driving."""
    return scene["opener"].startswith("driver") and not scene.train.automatic


def rearmed(scene: Scene) -> Iterator[Fact]:
    if by_hand(scene) and "premi RF" in onboard.due(aboard.unit(scene)):
        yield REARM_FIRST()


def has(topic: str) -> Rule:
    return lambda scene: [] if pending.get(scene, topic) else [NOT_PENDING(train=scene["train"])]


def may_report(topic: str, *more: Rule) -> Rule:
    """The train stands with this pending, and no procedure is open for it."""
    return aboard.in_turn(aboard.exists, has(topic), aboard.at_rest, aboard.alone(topic), *more)


def gone_from_monitor(truth: Callable[[Scene], str]) -> Callable[[Scene], str]:
    """A reading is offered only once it can no longer be observed, as after RIC."""

    def known(scene: Scene) -> str:
        unit = aboard.unit(scene)
        in_view = unit.notices or "total-fault" in unit.brakes or "monitor" in unit.failed
        return "" if in_view else truth(scene)

    return known


def situations(
    topic: str, place: stopping.Place, what: Callable[[Scene], Text | None]
) -> Callable[[Scene], Iterator[Situation]]:
    """For the driver, and for the dispatcher too where the train drives itself."""

    def found(scene: Scene) -> Iterator[Situation]:
        for there in pending.unattended(scene, topic):
            if there.train.speed == 0 and (text := what(there)):
                heard = tuple(place.posts(there)) if there.train.automatic else ()
                yield aboard.situation(there, text, *heard)

    return found


def no_red_passed(scene: Scene) -> Iterator[Fact]:
    if passed := pending.get(scene, pending.PASSED_RED):
        yield PASSED_RED(train=scene["train"], **scene.named(passed["element"]))


NO_RED_PASSED = blanks.confirm(
    "ascertained",
    Text(
        "Ho accertato, per quanto possibile, che il treno non ha superato un segnale a via impedita",
        "I have checked, as far as I can, that the train did not pass a signal at danger",
    ),
)

WATCHES = Text(
    "Senza Vigilante né protezione, deve sorvegliarti e, se occorre, arrestare e immobilizzare il treno.",
    "With neither Vigilante nor protection, they must watch you and, if need be, stop and secure the train.",
)
AGENT = Field(
    "agent_name",
    Text("Nome e mansione dell'altro agente in cabina", "Name and role of the other agent in the cab"),
    truth=lambda scene: "Capotreno",
)

REARM = Step(
    id="riarmo",
    title=Text("Riarmare il freno con RF", "Rearm the brake with RF"),
    article="IEAT 26.1, 26.2",
    by="driver",
    help=Text(
        "Finché RF non è a luce fissa, tieni il rubinetto del freno in frenatura rapida.",
        "Until RF shows a steady light, keep the brake handle at rapid braking.",
    ),
    when=blanks.value_is("rf_owed", "si"),
    command=aboard.command("premi RF"),
    done=lambda scene: "premi RF" not in onboard.due(aboard.unit(scene)),
)
ACKNOWLEDGE = Step(
    id="riconoscimento",
    title=Text("Riconoscere il messaggio con RIC", "Acknowledge the message with RIC"),
    article="IEAT 26.2",
    by="driver",
    when=blanks.value_is("ric_owed", "si"),
    command=aboard.command("premi RIC"),
    done=lambda scene: onboard.fault(aboard.unit(scene)) is None,
)
SECOND_AGENT = Step(
    id="secondo-agente",
    title=Text("Chiamare un altro agente in cabina", "Call another agent into the cab"),
    act=Text("È in cabina", "They are in the cab"),
    article="IEAT 21.8, 40.8",
    by="driver",
    when=lambda scene: "vigilante" in onboard.excluded(aboard.unit(scene)) and not aboard.protected(scene),
    help=WATCHES,
    fields=(AGENT,),
)


def resume(scene: Scene) -> list[Fact]:
    trains.resume(scene.world.traffic, scene["train"])
    return [RESUMED(train=scene["train"])]


def left_early(scene: Scene, event: Fact) -> Fact | None:
    moved = aboard.happened(scene, event, "train.started-without-order")
    return LEFT_EARLY(train=scene["train"]) if moved else None


def remember_signal(scene: Scene, event: Fact) -> dict[str, str]:
    """Notes `through` once the train has passed a main signal."""
    if not aboard.happened(scene, event, "train.passed-signal"):
        return {}
    main = wayside.function(scene.plant.signals[event.data["element"]]) not in ("", "pl")
    return {"through": "si"} if main else {}


def hold_again(scene: Scene) -> None:
    """A procedure that ends before the train has moved takes back its leave to go on."""
    if pending.stopped_by(scene):
        trains.hold(scene.world.traffic, scene["train"])
