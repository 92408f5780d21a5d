"""What the debrief says, on the screen and on paper."""

from typing import Any

from accm_web.findings.reading import review_at
from accm_web.journal.models import Entry
from accm_web.training import timeline
from accm_web.training.models import Attempt


def debrief(attempt: Attempt, through: Entry) -> dict[str, Any]:
    entries = attempt.shift.entries.filter(number__lte=through.number)
    rows = list(timeline.rows(entry.record for entry in entries.iterator()))
    own = [row for row in rows if row.own]
    review = review_at(attempt.shift, through)
    return {
        "attempt": attempt,
        "exercise": attempt.exercise,
        "shift": attempt.shift,
        "review": review,
        "findings": review.findings,
        "timeline": rows,
        "seconds": through.time,
        "own_moves": sum(not row.slips for row in own),
        "slips": sum(bool(row.slips) for row in own),
    }
