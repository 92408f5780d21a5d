"""Lifting the signal closures that a procedure brought about, and no others."""

from collections.abc import Callable, Iterable

from interlocking.engine import WHOLE_LINE
from interlocking.exclusions.status import active_areas
from interlocking.facts import Text
from procedures.actions import Interlock
from procedures.guided import steps
from procedures.guided.accm.faults import common
from procedures.guided.declare import Step
from procedures.guided.scene import Scene, Test

_OTHERS_STAY = Text(
    "Le chiusure che erano già in atto restano. Se ce ne sono, il comando si dà un segnale alla volta.",
    "Closures that already stood are kept. If there are any, the command is given signal by signal.",
)


def signals(scene: Scene) -> list[str]:
    """Those of the scene's station or, if it has none, of the whole line."""
    return common.equipment(scene).within(scene.get("station") or WHOLE_LINE, scene.plant.signals)


def closed(scene: Scene) -> list[str]:
    return [signal for signal in signals(scene) if scene.flagged(signal, "chiuso")]


def lifting(title: Text, article: str, own: Callable[[Scene], Iterable[str]], when: Test) -> Step:
    def left(scene: Scene) -> list[str]:
        """A shunting area's closure cannot be lifted while the area lasts."""
        equipment, ours = common.equipment(scene), set(own(scene))
        return [
            signal
            for signal in closed(scene)
            if signal in ours and not active_areas(equipment, scene.plant.signals[signal].overlap)
        ]

    def singly(scene: Scene) -> list[str]:
        return [] if left(scene) == closed(scene) else left(scene)

    return Step(
        id="riapertura",
        title=title,
        article=article,
        by="dco",
        help=_OTHERS_STAY,
        when=when,
        context=(steps.target(singly),),
        command=lambda scene: Interlock(
            f"rimuovi-chiusura {next(iter(singly(scene)), scene.get('station'))}"
        ),
        done=lambda scene: not left(scene),
    )
