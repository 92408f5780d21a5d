"""Communications as the pages list them: each with the state of its form."""

from collections.abc import Iterable
from typing import NamedTuple

from django.db.models import Q, QuerySet

from accm_web.journal.models import Communication
from accm_web.printing.documents import FORM
from accm_web.printing.kinds import REVIEWERS
from accm_web.printing.models import Document
from accm_web.shifts.models import Shift
from procedures.actions import Actor


class Listed(NamedTuple):
    row: Communication
    document: Document | None


def readable(shift: Shift, actor: Actor) -> QuerySet[Communication]:
    """What this post sent or received, newest first. Reviewers read everything."""
    rows = shift.communications.order_by("-number")
    if actor.role in REVIEWERS:
        return rows
    held = Q()
    for end in ("sender", "receiver"):
        held |= Q(**{f"{end}__in": [actor.role, actor.post]})
        if not actor.place:
            held |= Q(**{f"{end}__startswith": f"{actor.role}:"})
    return rows.filter(held)


def with_forms(shift: Shift, rows: Iterable[Communication]) -> list[Listed]:
    rows = list(rows)
    forms = shift.documents.filter(kind=FORM, subject__in=[str(row.number) for row in rows if row.form])
    by_number = {int(document.subject): document for document in forms}
    return [Listed(row, by_number.get(row.number)) for row in rows]
