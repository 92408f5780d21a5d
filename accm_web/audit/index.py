"""What the journal's indexes can answer without reading the journal."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from django.db import connection
from django.db.models import QuerySet

from accm_web.journal.models import Entry, Subject
from accm_web.shifts.models import Shift

BATCH = 500
MOST_LISTED = 60  # trains, posts or people in a filter's list
MOST_VALUES = 100_000
# Each step leaps to the next value in the index. DISTINCT would visit every row.
DISTINCT = """
    WITH RECURSIVE found(value) AS (
        SELECT MIN({column}) FROM {table} WHERE {scope} AND {column} > ''
        UNION ALL
        SELECT (SELECT MIN({column}) FROM {table} WHERE {scope} AND {column} > found.value)
        FROM found WHERE found.value IS NOT NULL
    ) SELECT value FROM found WHERE value IS NOT NULL LIMIT {most}
"""


def subject_values(shift: Shift, kind: str, most: int = MOST_VALUES) -> list[str]:
    """The trains, elements, procedures, articles or codes that the journal names."""
    return _distinct(
        Subject._meta.db_table, "value", "shift_id = %s AND kind = %s", [shift.pk, str(kind)], most
    )


def column_values(shift: Shift, column: Literal["post", "person"], also: Iterable[str]) -> list[str]:
    """The journal's first posts or people and, if there are more, those of `also` that are among them."""
    found = _distinct(Entry._meta.db_table, column, "shift_id = %s", [shift.pk], MOST_LISTED)
    if len(found) == MOST_LISTED:
        others = {value for value in also if value.isprintable()} - {"", *found}
        found += [value for value in sorted(others) if shift.entries.filter(**{column: value}).exists()]
    return found


def _distinct(table: str, column: str, scope: str, values: list[int | str], most: int) -> list[str]:
    with connection.cursor() as cursor:
        cursor.execute(DISTINCT.format(table=table, column=column, scope=scope, most=most), values * 2)
        return [value for (value,) in cursor.fetchall()]


def mentions(shift: Shift, kind: str, values: Sequence[str]) -> QuerySet[Subject]:
    return Subject.objects.filter(shift=shift, kind=kind, value__in=values)


def entries_about(
    shift: Shift, kind: str, values: Sequence[str], after: int, through: int
) -> Iterator[Entry]:
    """In order, fetched in short queries that hold up no writer."""
    keys = sorted(
        set(mentions_between(shift, kind, values, after + 1, through).values_list("entry", flat=True))
    )
    for start in range(0, len(keys), BATCH):
        yield from Entry.objects.filter(pk__in=keys[start : start + BATCH]).order_by("pk").defer("words")


def mentions_between(
    shift: Shift, kind: str, values: Sequence[str], first: int, last: int
) -> QuerySet[Subject]:
    """Those in entries `first` to `last`. Within a shift, the entries' keys rise with their numbers."""
    keys = shift.entries.filter(number__range=(first, last)).values("pk")
    return mentions(shift, kind, values).filter(
        entry__gte=keys.order_by("number")[:1], entry__lte=keys.order_by("-number")[:1]
    )
