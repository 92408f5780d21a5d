"""Find the entries that match a selection.

A journal is searched a window of entries at a time. No query is long, whatever the selection, so a
page can stop when its time is up and an export never keeps the database from its writers.
"""

import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from django.db.models import QuerySet

from accm_web.audit import index
from accm_web.journal.models import Entry
from accm_web.shifts.models import Shift

WINDOW = 10_000
PAGE = 40
PAGE_SECONDS = 0.06
EXPORT_BATCH = 1000


@dataclass(frozen=True)
class Selection:
    """Every condition must hold. A subject matches if the entry names any of its values."""

    since: datetime | None = None
    before: datetime | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    subjects: Mapping[str, Sequence[str]] = field(default_factory=dict)
    phrases: Sequence[str] = ()


class Found(NamedTuple):
    entries: list[Entry]
    resume: int  # the number from which the search goes on; 0 if it is over

    @property
    def cut_short(self) -> bool:
        """Its time ran out before the page was full."""
        return bool(self.resume) and len(self.entries) < PAGE


class Search:
    def __init__(self, shift: Shift, selection: Selection, through: int | None = None) -> None:
        self.shift, self.selection = shift, selection
        self.first, self.last = 1, through or shift.size
        numbers = shift.entries.values_list("number", flat=True)
        if selection.since:
            self.first = numbers.filter(at__gte=selection.since).order_by("at").first() or self.last + 1
        if selection.before:
            self.last = min(self.last, numbers.filter(at__lt=selection.before).order_by("-at").first() or 0)

    def page(self, start: int | None = None, *, backwards: bool = False) -> Found:
        deadline = time.monotonic() + PAGE_SECONDS
        entries: list[Entry] = []
        at = min(start or self.last, self.last) if backwards else max(start or self.first, self.first)
        while self.first <= at <= self.last:
            more, at = self._step(at, PAGE + 1 - len(entries), backwards)
            entries += more
            if len(entries) > PAGE:
                return Found(entries[:PAGE], entries[PAGE].number)
            if time.monotonic() > deadline:
                break
        return Found(entries, at if self.first <= at <= self.last else 0)

    def batches(self) -> Iterator[list[Entry]]:
        """Everything that matches, in order."""
        at = self.first
        while at <= self.last:
            entries, at = self._step(at, EXPORT_BATCH, backwards=False)
            yield entries

    def _step(self, at: int, most: int, backwards: bool) -> tuple[list[Entry], int]:
        """Up to `most` matches in the window that starts at `at`, and where to go on from."""
        direction = -1 if backwards else 1
        end = min(max(at + direction * (WINDOW - 1), self.first), self.last)
        matching = self._between(min(at, end), max(at, end))
        entries = list((matching.reverse() if backwards else matching).defer("words")[:most])
        return entries, (entries[-1].number if len(entries) == most else end) + direction

    def _between(self, low: int, high: int) -> QuerySet[Entry]:
        chosen = self.selection
        if chosen.subjects:
            entries = Entry.objects.order_by("pk")  # naming the shift again would mislead the planner
            for kind, values in chosen.subjects.items():
                named = index.mentions_between(self.shift, kind, values, low, high)
                entries = entries.filter(pk__in=named.values("entry"))
        else:
            entries = self.shift.entries.filter(number__range=(low, high)).order_by("number")
        for phrase in chosen.phrases:
            entries = entries.filter(words__contains=phrase)
        return entries.filter(**chosen.columns)
