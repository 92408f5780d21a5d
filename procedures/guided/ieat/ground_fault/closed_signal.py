"""The restart of a train that a ground fault has stopped at a signal at danger (IEAT 26.8.3 c)."""

from interlocking.facts import Fact, Text
from procedures.guided.declare import Step
from procedures.guided.ieat import pending, restarting, stopping, wayside
from procedures.guided.ieat.ground_fault import inquiry
from procedures.guided.ieat.ground_fault.prescriptions import ARTICLE
from procedures.guided.scene import Scene


def _closed(scene: Scene, *, own_initiative: bool) -> bool:
    """Only a crossing signal of article 41 is passed without anybody's word."""
    if (
        not stopping.at_signal(scene)
        or scene.did("ripresa-segnale")
        or wayside.is_clear(scene, scene["signal"])
    ):
        return False
    return inquiry.regular(scene) and own_initiative == (scene.plant.signals[scene["signal"]].pl_kind == "41")


def _leave_to_other_rules(scene: Scene) -> list[Fact]:
    pending.drop(scene, *pending.STOPS)
    return restarting.resume(scene)


def _how_to_pass(scene: Scene) -> Text:
    if scene.plant.signals[scene["signal"]].pl_kind == "40b":
        return Text(
            "L'agente di condotta chiede il Supero Rosso,"
            " poi riparte con marcia a vista specifica ai PL protetti.",
            "The driver requests Supero Rosso, then goes on, on sight over the crossings that it protects.",
        )
    return Text(
        "Se il segnale si apre, la ripresa si autorizza qui. Altrimenti serve la procedura per superarlo,"
        " che trovi tra le cose da fare.",
        "If the signal clears, the restart is authorised here. Otherwise it takes the procedure for passing"
        " it, which is in the to-do list.",
    )


STEPS = (
    Step(
        id="segnale-chiuso",
        title=Text("Il segnale è a via impedita", "The signal is at danger"),
        article=ARTICLE,
        by="dispatcher",
        when=lambda scene: _closed(scene, own_initiative=False),
        help=_how_to_pass,
        done=lambda scene: scene["signal"] in scene.train.permits or scene.train.passed == scene["signal"],
        effect=_leave_to_other_rules,
    ),
    Step(
        id="iniziativa",
        title=Text("Ripartire di iniziativa, a vista ai PL", "Go on unbidden, on sight over the crossings"),
        article=ARTICLE,
        by="driver",
        when=lambda scene: _closed(scene, own_initiative=True),
        help=Text(
            "Questo segnale non impone l'arresto: fai marcia a vista specifica ai PL che protegge.",
            "This signal does not order a stop: run on sight over the crossings that it protects.",
        ),
        effect=_leave_to_other_rules,
    ),
)
