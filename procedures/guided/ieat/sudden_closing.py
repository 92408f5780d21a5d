"""A train that has run past a signal which closed too late for it to stop (IEAT 5.3.7, 26.8.3 b)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking import engine
from interlocking.facts import Fact, Text
from procedures.formulas import ground_fault as formulas
from procedures.guided.declare import Procedure, Say, Step
from procedures.guided.ieat import aboard, line, pending, restarting, stopping, wayside
from procedures.guided.ieat.ground_fault import restart
from procedures.guided.scene import Scene, always

ARTICLE = "IEAT 5.3.7"
PLACE = stopping.Place(signals=False, ag=True)


def _derive(scene: Scene) -> dict[str, str]:
    if not (closed := pending.get(scene, pending.CLOSED)):
        return {}
    name = wayside.title(scene.plant, scene.plant.signals[closed["element"]]).it
    values = {"element": closed["element"], "closed_name": name.replace("Segnale", "segnale", 1)}
    return PLACE.describe(scene) | restarting.cab_state(scene) | values


def _why_it_closed(scene: Scene) -> Iterator[Fact]:
    yield from engine.why_closed(scene.plant, scene.ixl, scene["element"])


SUDDEN_CLOSING = Procedure(
    id=pending.CLOSED,
    title=Text("Improvvisa chiusura di un segnale", "Signal closed suddenly"),
    summary=Text(
        "Un segnale a via libera si è disposto a via impedita troppo tardi, e il treno si è fermato oltre.",
        "A clear signal went to danger too late, and the train has stopped beyond it.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    heard_by=("dco", "dm", "ag"),
    parties=aboard.PARTIES,
    steps=(
        Step(
            id="avviso",
            title=Text("Comunicare l'arresto oltre il segnale", "Report the stop beyond the signal"),
            act=Text("Trasmetti l'avviso", "Send the report"),
            article=ARTICLE,
            by="driver",
            help=Text(
                "Se il freno è intervenuto riarmalo con RF, poi riferisci dove sei.",
                "If the brake applied, rearm it with RF. Then say where you are.",
            ),
            fields=(aboard.TRAIN, *PLACE.fields),
            derive=aboard.if_running(_derive),
            checks=(restarting.may_report(pending.CLOSED, restarting.rearmed, stopping.posts_are_right),),
            say=Say(to="dispatcher", formulas=lambda scene: [formulas.OVERRUN], repeat=stopping.REPEATED),
        ),
        restarting.REARM,
        restarting.ACKNOWLEDGE,
        replace(
            restart.IN_OWN_WORDS,
            article=ARTICLE,
            when=always,
            help=Text(
                "Valgono le norme per il superamento di quel segnale a via impedita: scrivi qui l'ordine.",
                "The rules for passing that signal at danger apply: write the order here.",
            ),
            context=(_why_it_closed, *restart.IN_OWN_WORDS.context),
        ),
        replace(restart.RUN_ON, article=ARTICLE),
    ),
    situations=restarting.situations(
        pending.CLOSED,
        PLACE,
        lambda scene: Text(
            "è fermo oltre un segnale che si è chiuso all'improvviso. Per ripartire serve un ordine.",
            "it has stopped beyond a signal that closed suddenly. Going on takes an order.",
        ),
    ),
    claims=line.to_next_signal,
    remember=restarting.remember_signal,
    broken_by=restarting.left_early,
    closing=restarting.hold_again,
)

PROCEDURES = (SUDDEN_CLOSING,)
