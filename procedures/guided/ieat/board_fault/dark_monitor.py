"""A monitor gone dark: switch off, swap or not, and try again (IEAT 26.10.5, 45.11.5)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text
from onboard import engine as onboard
from procedures.guided import blanks
from procedures.guided.declare import Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, restarting
from procedures.guided.scene import Scene


def _dark(scene: Scene) -> bool:
    return "monitor" in aboard.unit(scene).failed


def _monitor_seen(scene: Scene) -> Iterator[Fact]:
    if (scene["monitor_works"] == "no") != _dark(scene):
        yield restarting.MISREAD(field="monitor_works")


_monitor = blanks.value_is("fault", "monitor")
_MONITOR = "IEAT 26.10.5, 45.11.5"

STEPS = (
    Step(
        id="disinserzione",
        title=Text("Disinserire l'apparecchiatura", "Switch the unit off"),
        article=_MONITOR,
        by="driver",
        when=_monitor,
        command=aboard.command("disinserisci"),
        done=lambda scene: onboard.mode(aboard.unit(scene)) == "spento",
    ),
    Step(
        id="reinserzione",
        title=Text("Inserirla di nuovo", "Switch it on again"),
        article=_MONITOR,
        by="driver",
        when=_monitor,
        help=lambda scene: (
            Text("Con Baseline 3 non si sostituisce nulla.", "With Baseline 3 nothing is swapped.")
            if aboard.baseline3(scene)
            else Text(
                "Prima sostituisci il cruscotto con quello dell'altra cabina, o con quello di riserva.",
                "First swap the dashboard for that of the other cab, or for the spare.",
            )
        ),
        command=aboard.command("inserisci"),
        done=lambda scene: onboard.mode(aboard.unit(scene)) != "spento" or aboard.unit(scene).isolated,
    ),
    Step(
        id="monitor",
        title=Text("Controllare il monitor", "Look at the monitor"),
        act=Text("Registra l'esito", "Record the result"),
        article=_MONITOR,
        by="driver",
        when=_monitor,
        fields=(
            Field(
                "monitor_works",
                Text("Il monitor funziona di nuovo?", "Does the monitor work again?"),
                "choice",
                blanks.YES_NO,
                truth=lambda scene: "no" if _dark(scene) else "si",
            ),
        ),
        checks=(_monitor_seen,),
    ),
)
