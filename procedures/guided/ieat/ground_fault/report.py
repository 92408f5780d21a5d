"""The driver's report of a lost PI or of a TRAIN-TRIP (IEAT 26.8.1, 26.8.2, 45.9.1)."""

from collections.abc import Callable, Iterator

from interlocking.facts import Fact, Text, message
from onboard import engine as onboard
from procedures.formulas import ground_fault as formulas
from procedures.formulas.formula import Formula
from procedures.guided.declare import Procedure, Say, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, line, maintainer, pending, restarting, stopping
from procedures.guided.ieat.ground_fault import monitor, restart
from procedures.guided.scene import Rule, Scene

PLACE = stopping.Place(ag=True)

ICON_FIRST = message(
    "fault.icon-first",
    "IEAT 45.9.1.2",
    it="Prima di comunicare, riconosci il TRAIN-TRIP: premi RIC sul cruscotto.",
    en="Before you report, acknowledge the TRAIN-TRIP: press RIC on the dashboard.",
)


def _icon_cleared(scene: Scene) -> Iterator[Fact]:
    shown = onboard.fault(aboard.unit(scene))
    if restarting.by_hand(scene) and shown and shown.kind == "train-trip":
        yield ICON_FIRST()


def _not_taken_over(scene: Scene) -> Iterator[Fact]:
    if aboard.running(scene) and pending.get(scene, pending.TAKEOVER):
        yield monitor.SSC_IN_CHARGE()


def _tell_am(scene: Scene, topic: str) -> list[Fact]:
    """A trip at a signal that really was at danger is no fault of the equipment."""
    fault = pending.get(scene, topic)
    if topic == pending.TRIP and scene["at_danger"]:
        return []
    return maintainer.call(scene, scene["faulty"], fault["message"])


def _was_at_danger(scene: Scene, element: str) -> bool:
    """A sound PI at a stop board trips the train before it reaches the signal."""
    if element == scene.train.passed:
        return scene.train.passed_at_danger
    signal = scene.plant.signals.get(element)
    return bool(signal and signal.pi_offset < 0 and element not in scene.world.traffic.pi_faults)


def _derive(scene: Scene, topic: str) -> dict[str, str]:
    fault = pending.get(scene, topic)
    if not fault:
        return {}
    element = fault.get("element") or scene.train.passed or line.signals_ahead(scene)[0].id
    values = PLACE.describe(scene) | restarting.cab_state(scene)
    return values | {
        "faulty": element,
        "system": fault["system"].upper(),
        "cause": "perdita" if scene.get("error") == "perdita" else "codice",
        "at_danger": "si" if _was_at_danger(scene, element) else "",
    }


def _procedure(
    topic: str,
    title: Text,
    summary: Text,
    article: str,
    wording: tuple[Formula, Formula],
    situation: Callable[[Scene], Text | None],
    readings: tuple[Field, ...],
    check: Rule,
) -> Procedure:
    """`wording` is the formula for SCMT, then that for Baseline 3."""
    report = Step(
        id="avviso",
        title=Text("Comunicare l'anormalità", "Report the fault"),
        act=Text("Trasmetti l'avviso", "Send the report"),
        article=article,
        by="driver",
        help=Text(
            "Riarma il freno con RF, poi riferisci dove sei. Il destinatario dipende dal punto di arresto.",
            "Rearm the brake with RF, then say where you are. Who hears it depends on where you stopped.",
        ),
        fields=(aboard.TRAIN, *readings, *PLACE.fields),
        derive=aboard.if_running(lambda scene: _derive(scene, topic)),
        checks=(
            aboard.in_turn(
                _not_taken_over,
                restarting.may_report(topic, restarting.rearmed, check, stopping.posts_are_right),
            ),
        ),
        say=Say(
            to="dispatcher",
            formulas=lambda scene: [wording[aboard.baseline3(scene)]],
            repeat=stopping.REPEATED,
        ),
        effect=lambda scene: _tell_am(scene, topic),
    )
    return Procedure(
        id=topic,
        title=title,
        summary=summary,
        article=article,
        railway="convenzionale",
        roles=("driver",),
        heard_by=("dco", "dm", "ag"),
        parties=aboard.PARTIES,
        steps=(report, restarting.REARM, restarting.ACKNOWLEDGE, restarting.SECOND_AGENT, *restart.STEPS),
        branch=lambda scene: {"linea": "a", "itinerario": "b", "segnale": "c"}[scene["stop"]],
        situations=restarting.situations(topic, PLACE, situation),
        claims=line.to_next_signal,
        remember=restarting.remember_signal,
        broken_by=restarting.left_early,
        closing=restarting.hold_again,
        follow=pending.follow if topic == pending.LOST_PI else None,
    )


def _tripped(scene: Scene) -> Text | None:
    """While the code is still missing, that is what the driver reports (IEAT 26.12)."""
    if pending.get(scene, pending.NO_CODE):
        return None
    return Text(
        "è fermo per TRAIN-TRIP. Va comunicato, e per ripartire serve un ordine.",
        "it has been stopped by TRAIN-TRIP. This must be reported, and going on takes an order.",
    )


LOST_PI = _procedure(
    pending.LOST_PI,
    Text("Perdita di un PI", "Lost PI"),
    Text(
        "Il treno ha frenato da sé per una boa guasta: il monitor mostra «Perdita PI» o il codice 37 o 39.",
        "The train braked by itself for a faulty balise: the monitor shows “Perdita PI”, or code 37 or 39.",
    ),
    "IEAT 26.8.1, 45.9.1.1",
    (formulas.LOST_PI, formulas.LOST_PI_BASELINE3),
    lambda scene: Text(
        "è fermo per un guasto a terra. Va comunicato, e per ripartire serve un ordine.",
        "it has been stopped by a fault on the ground. This must be reported, and going on takes an order.",
    ),
    monitor.LOST_PI,
    monitor.read_rightly(pending.LOST_PI),
)
TRIP = _procedure(
    pending.TRIP,
    Text("TRAIN-TRIP", "TRAIN-TRIP"),
    Text(
        "Il treno ha frenato da sé a un segnale, e il monitor mostra l'icona rossa SR del TRAIN-TRIP.",
        "The train braked by itself at a signal, and the monitor shows the red SR icon of TRAIN-TRIP.",
    ),
    "IEAT 26.8.2, 45.9.1.2",
    (formulas.TRIP, formulas.TRIP_BASELINE3),
    _tripped,
    (),
    _icon_cleared,
)

PROCEDURES = (LOST_PI, TRIP)
