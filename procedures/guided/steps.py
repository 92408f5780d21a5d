"""Shapes of step that many procedures share."""

from collections.abc import Callable, Sequence
from typing import Any

from interlocking.facts import Text
from procedures.actions import Interlock
from procedures.guided.declare import Step
from procedures.guided.scene import Scene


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
        **more,
    )
