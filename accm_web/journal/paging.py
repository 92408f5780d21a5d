from typing import NamedTuple

from accm_web.journal.models import Entry
from accm_web.shifts.models import Shift

PAGE = 40


class Page(NamedTuple):
    """Entries have no gaps, so a page is a range of numbers, found at once in a journal of any length."""

    entries: list[Entry]
    newer: int  # where the neighbouring pages end; 0 if there is none
    older: int

    @classmethod
    def ending(cls, shift: Shift, last: int) -> "Page":
        entries = shift.entries.filter(number__gt=last - PAGE, number__lte=last).defer("words")
        return cls(
            list(entries.order_by("-number")), last + PAGE if last < shift.size else 0, max(last - PAGE, 0)
        )
