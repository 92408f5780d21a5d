"""Shapes of step that many procedures share."""

from collections.abc import Callable, Sequence
from typing import Any

from interlocking.facts import Fact, Text, message
from procedures.actions import Interlock
from procedures.guided import naming
from procedures.guided.declare import Step
from procedures.guided.scene import Rule, Scene

NEXT = message("step.next-element", "", it="Il comando va a: {it}.", en="The command goes to: {en}.")


def target(left: Callable[[Scene], Sequence[str]]) -> Rule:
    """Say which element the step's command goes to: the first of those `left`."""

    def rule(scene: Scene) -> list[Fact]:
        names = (naming.element(scene.plant, id) for id in left(scene)[:1])
        return [NEXT(it=name.it, en=name.en) for name in names]

    return rule


def each(
    id: str,
    title: Text,
    article: str,
    by: str,
    verb: str,
    left: Callable[[Scene], Sequence[str]],
    **more: Any,
) -> Step:
    """A desk command, given for one element after another until none is `left`."""
    return Step(
        id=id,
        title=title,
        article=article,
        by=by,
        command=lambda scene: Interlock(f"{verb} {left(scene)[0]}"),
        done=lambda scene: not left(scene),
        context=(target(left),),
        **more,
    )
