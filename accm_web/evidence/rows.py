"""Read a journal's rows quickly, and without keeping the database from its writers."""

from collections.abc import Iterator

from django.db import connection

from accm_web.evidence.chain import Row
from accm_web.journal.models import Entry
from accm_web.shifts.models import Shift

BATCH = 500
# Plain SQL, because the ORM's conversions would take longer than the hashing. The body comes as bytes,
# which is how it is hashed and exported, and the time as ISO text.
UNCONVERTED = {
    "sqlite": "CAST(body AS BLOB), number, at || 'Z'",
    "postgresql": "convert_to(body, 'UTF8'), number, at::text",
}
QUERY = f"""
    SELECT hash, {{}}, time, post, person, action, outcome FROM {Entry._meta.db_table}
    WHERE shift_id = %s AND number > %s AND number <= %s ORDER BY number LIMIT %s
"""
NUMBER = 2  # its place in a row


def entry_rows(shift: Shift, after: int = 0, through: int = 2**63 - 1) -> Iterator[Row]:
    """Each batch is a query of its own: on SQLite an open cursor would block every commit."""
    after = after or -(2**63)  # from the start, a row smuggled in below number 1 must be seen too
    while True:
        with connection.cursor() as cursor:
            cursor.execute(QUERY.format(UNCONVERTED[connection.vendor]), [shift.pk, after, through, BATCH])
            batch = cursor.fetchall()
        yield from batch
        if len(batch) < BATCH:
            return
        after = batch[-1][NUMBER]
