"""What the dispatcher establishes before any restart (IEAT 26.8.3, 45.9.1.3)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text
from procedures.formulas import ground_fault as formulas
from procedures.guided import blanks
from procedures.guided.declare import Say, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import pending, restarting, stopping, wayside
from procedures.guided.ieat.ground_fault.prescriptions import ARTICLE
from procedures.guided.scene import Scene

regular = blanks.value_is("passed_red", "no")


def _truthful(scene: Scene) -> Iterator[Fact]:
    return restarting.no_red_passed(scene) if regular(scene) else iter(())


_ASPECT = wayside.aspect_field()
STEPS = (
    Step(
        id="accertamento",
        title=Text("Escludere un indebito superamento", "Rule out a signal passed at danger"),
        act=Text("Registra l'accertamento", "Record the check"),
        article=ARTICLE,
        by="dispatcher",
        help=Text(
            "Confronta il punto di arresto con i segnali e gli itinerari, per quanto ti è possibile.",
            "Compare where the train stopped with the signals and routes, as far as you can.",
        ),
        fields=(
            Field(
                "passed_red",
                Text(
                    "Il treno ha superato indebitamente un segnale a via impedita?",
                    "Did the train pass a signal at danger without authority?",
                ),
                "choice",
                blanks.YES_NO,
                truth=lambda scene: "si" if pending.get(scene, pending.PASSED_RED) else "no",
            ),
            Field(
                "ask_aspect",
                Text(
                    "Chiedi all'agente di condotta l'aspetto del segnale",
                    "Ask the driver what the signal shows",
                ),
                "tick",
                when=stopping.at_signal,
                optional=True,
            ),
        ),
        checks=(_truthful,),
    ),
    Step(
        id="aspetto",
        title=Text("Dire a voce l'aspetto del segnale", "Say what the signal shows"),
        article="IEAT 26.8.1, 26.8.2",
        by="driver",
        when=lambda scene: bool(scene.get("ask_aspect")),
        fields=(_ASPECT,),
        checks=(wayside.aspect_seen,),
        say=Say(
            to="dispatcher",
            formulas=lambda scene: [formulas.ASPECT],
            repeat=(_ASPECT,),
            verbal=lambda scene: True,
        ),
    ),
)
