"""The moves of an exercise in order, each with the time that it took, read from the journal."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _

from accm_web.audit.runs import kind_of
from accm_web.journal.record import Record
from accm_web.journal.sentences import headline
from accm_web.ui.wording import say
from interlocking.facts import Fact
from procedures.actions import Begin, Direct, Interlock, ReadBack, Remark, Take, Tick
from procedures.exercises.director import STARTED
from procedures.guided import catalogue, exchange, progress


class Row(NamedTuple):
    entry: int
    time: float
    post: str  # empty for what the railway did by itself
    own: bool  # a person made it, and not the product
    what: str
    article: str = ""
    said: tuple[str, ...] = ()
    seconds: float | None = None  # since it fell due; a fault takes none
    slips: tuple[Fact, ...] = ()  # why a move was refused, or a read-back failed


class _Run:
    def __init__(self, procedure: str, since: float) -> None:
        self.procedure, self.since, self.step = catalogue.procedures()[procedure], since, ""


def rows(records: Iterable[Record]) -> Iterator[Row]:
    """A step falls due at its procedure's previous move; a first step at the last thing that happened."""
    runs: dict[str, _Run] = {}
    begun, last = False, 0.0
    for record in records:
        if begun and not isinstance(record.action, Remark):
            for event in record.events:
                if event.code == progress.OPENED.code:
                    since = last if isinstance(record.action, Begin) else record.time
                    runs[event.data["run"]] = _Run(event.data["procedure"], since)
            yield from list(_rows(record, runs, last)) or _incidents(record)
            last = last if record.unmet else record.time
        begun = begun or any(event.code == STARTED.code for event in record.events)


def _row(record: Record) -> Row:
    post = "" if isinstance(record.action, Tick) else record.actor.post
    return Row(record.number, record.time, post, bool(record.account), headline(record))


def _incidents(record: Record) -> list[Row]:
    """What a train or its driver did outside any procedure, such as a braking or SR pressed unasked."""
    marked = [event for event in record.events if kind_of(event)]
    return [_row(record)._replace(what=say(event), article=event.article) for event in marked]


def _rows(record: Record, runs: dict[str, _Run], last: float) -> Iterator[Row]:
    action, row = record.action, _row(record)
    if slips := record.unmet or [event for event in record.events if event.code == exchange.MISMATCH.code]:
        yield row._replace(what=_("Refused") if record.unmet else _("Wrong read-back"), slips=tuple(slips))
        return
    sent = record.communications[0] if record.communications else None
    if isinstance(action, Begin):
        run = runs[next(event.data["run"] for event in record.events if event.code == progress.OPENED.code)]
        yield _step(row, run, run.procedure.steps[0].id)._replace(said=sent.lines if sent else ())
    elif isinstance(action, Take):
        yield _step(row, runs[action.run], action.step)._replace(said=sent.lines if sent else ())
    elif isinstance(action, ReadBack) and sent:
        run = runs[sent.run]
        yield _step(row, run, run.step or run.procedure.steps[0].id)._replace(what=_("Read-back"), article="")
    elif record.actor.role == "instructor" and isinstance(action, Interlock | Direct):
        yield row._replace(what=say(record.events[0]) if record.events else row.what)
    elif isinstance(action, Interlock):
        yield row._replace(seconds=record.time - last)
    for event in record.events:
        if event.code == progress.STEP_DONE.code and (run := runs[event.data["run"]]):
            if run.step == event.data["step"] and run.since == record.time:
                continue  # it is the row just given
            if run.step != event.data["step"]:
                yield _step(row, run, event.data["step"])
            elif run.procedure.step(run.step).waits:  # it has had a row for its beginning
                yield _step(row, run, run.step)._replace(what=say(event))
            run.since = record.time


def _step(row: Row, run: _Run, step_id: str) -> Row:
    step, seconds = run.procedure.step(step_id), row.time - run.since
    run.since, run.step = row.time, step_id
    return row._replace(what=say(step.title), article=step.article, seconds=seconds)
