"""Which of the railway's proposals a shift shows."""

from collections.abc import Callable

from accm_web.shifts.models import Shift
from accm_web.training.models import Attempt
from procedures.exercises.moves import called_for
from procedures.guided.declare import Procedure, Situation


def shown_in(shift: Shift) -> Callable[[Procedure, Situation], bool]:
    """All, outside an exercise. In one, those that its story calls for; and none without hints."""
    attempt = Attempt.of(shift)
    if attempt is None or not attempt.hints:
        return lambda procedure, situation: attempt is None
    progress = attempt.progress
    return lambda procedure, situation: called_for(attempt.exercise, progress, procedure, situation)
