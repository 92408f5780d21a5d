"""What the journal's indexes can answer without reading the journal."""

from collections.abc import Iterator, Sequence

from django.db import connection
from django.db.models import QuerySet

from accm_web.journal.models import Entry, Subject
from accm_web.shifts.models import Shift

BATCH = 500
# Each step leaps to the next value in the index. DISTINCT would visit every row.
DISTINCT = """
    WITH RECURSIVE found(value) AS (
        SELECT MIN({column}) FROM {table} WHERE {scope} AND {column} > ''
        UNION ALL
        SELECT (SELECT MIN({column}) FROM {table} WHERE {scope} AND {column} > found.value)
        FROM found WHERE found.value IS NOT NULL
    ) SELECT value FROM found WHERE value IS NOT NULL
"""


def subject_values(shift: Shift, kind: str) -> list[str]:
    """Every train, element, procedure, article or code that the journal names."""
    return _distinct(Subject._meta.db_table, "value", "shift_id = %s AND kind = %s", [shift.pk, str(kind)])


def posts(shift: Shift) -> list[str]:
    return _distinct(Entry._meta.db_table, "post", "shift_id = %s", [shift.pk])


def people(shift: Shift) -> list[str]:
    return _distinct(Entry._meta.db_table, "person", "shift_id = %s", [shift.pk])


def _distinct(table: str, column: str, scope: str, values: list[int | str]) -> list[str]:
    with connection.cursor() as cursor:
        cursor.execute(DISTINCT.format(table=table, column=column, scope=scope), values * 2)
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
