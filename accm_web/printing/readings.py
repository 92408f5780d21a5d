"""Read the journal for the registers. Sheets show wall time, so that is the time given to them."""

import threading
from collections.abc import Iterator
from functools import lru_cache
from uuid import UUID

import msgspec
from django.db.models import QuerySet
from msgspec.structs import replace

from accm_web.journal.models import Entry, Subject
from accm_web.journal.record import Record
from accm_web.shifts.models import Shift
from procedures import registers
from procedures.communications import Communication
from procedures.registers import FaultLine, FaultRegister, Happening, LogbookLine

BATCH = 500


def _about(shift: Shift, kind: str, values: list[str] | None = None) -> QuerySet[Entry]:
    subjects = Subject.objects.filter(shift=shift, kind=kind)
    if values is not None:
        subjects = subjects.filter(value__in=values)
    return Entry.objects.filter(pk__in=subjects.values("entry"))


def _records(shift: Shift, after: int, through: int, *selections: QuerySet[Entry]) -> Iterator[Record]:
    """The entries of any selection, in order, fetched in short queries that hold up no writer."""
    spans = [selection.filter(number__gt=after, number__lte=through).order_by() for selection in selections]
    numbers = sorted({number for span in spans for number in span.values_list("number", flat=True)})
    for start in range(0, len(numbers), BATCH):
        for body in shift.entries.filter(number__in=numbers[start : start + BATCH]).values_list(
            "body", flat=True
        ):
            yield msgspec.json.decode(body, type=Record)


def _happening(record: Record) -> Happening:
    return Happening(record.number, record.at.timestamp(), record.actor, record.events)


def _fault_happenings(shift: Shift, after: int, through: int) -> Iterator[Happening]:
    coded = _about(shift, Subject.Kind.CODE, registers.fault_codes())
    by_am = shift.entries.filter(post__startswith="am")
    return map(_happening, _records(shift, after, through, coded, by_am))


def fault_lines(shift: Shift, through: int) -> list[FaultLine]:
    return FaultRegister(_fault_happenings(shift, 0, through)).lines


class _Following:
    """An M125a that is kept up with its shift, so that a screen's redraw reads only the new entries."""

    def __init__(self) -> None:
        self.register, self.through, self.lock = FaultRegister(), 0, threading.Lock()


@lru_cache(maxsize=64)
def _following(shift: UUID) -> _Following:
    return _Following()


def current_fault_lines(shift: Shift) -> list[FaultLine]:
    following = _following(shift.uid)
    with following.lock:
        if shift.size > following.through:
            for happening in list(_fault_happenings(shift, following.through, shift.size)):
                following.register.add(happening)
            following.through = shift.size
        return following.register.lines


def logbook_lines(shift: Shift, train: str, through: int) -> list[LogbookLine]:
    notes = _about(shift, Subject.Kind.CODE, [registers.LOGBOOK_ENTRY])
    return list(registers.logbook(map(_happening, _records(shift, 0, through, notes)), train))


def communications(shift: Shift, through: int) -> dict[int, Communication]:
    """The communications of a shift, by id, as they stood after an entry."""
    found: dict[int, Communication] = {}
    for record in _records(shift, 0, through, _about(shift, Subject.Kind.PROCEDURE)):
        now = record.at.timestamp()
        for sent in record.communications:
            known = found.get(sent.id) or replace(sent, sent_at=now, acknowledged_at=None)
            acknowledged_at = known.acknowledged_at or (now if sent.status == "acknowledged" else None)
            found[sent.id] = replace(sent, sent_at=known.sent_at, acknowledged_at=acknowledged_at)
    return found
