"""Entries as the auditor's journal lists them: each with what it links to."""

from collections.abc import Sequence
from typing import NamedTuple

from accm_web.audit.wording import procedure_title
from accm_web.journal.models import Entry
from accm_web.journal.record import Record
from accm_web.printing.documents import FORM
from accm_web.printing.models import PRINTED, Document
from accm_web.shifts.models import Shift


class Linked(NamedTuple):
    entry: Entry
    runs: dict[str, str]  # each one's title, where the entry gives it
    trains: list[str]
    documents: list[Document]


def linked(shift: Shift, entries: Sequence[Entry]) -> list[Linked]:
    wanted = [key for entry in entries for key in _document_keys(entry.record)]
    forms = shift.documents.filter(kind=FORM, subject__in=[key for kind, key in wanted if kind == FORM])
    others = shift.documents.filter(pk__in=[key for kind, key in wanted if kind != FORM])
    documents = {(FORM, form.subject): form for form in forms} | {("", str(one.pk)): one for one in others}
    return [
        Linked(
            entry,
            _runs(entry.record),
            sorted({fact.data["train"] for fact in entry.record.events if "odometer" in fact.data}),
            [documents[key] for key in _document_keys(entry.record) if key in documents],
        )
        for entry in entries
    ]


def _document_keys(record: Record) -> list[tuple[str, str]]:
    forms = [(FORM, str(sent.id)) for sent in record.communications if sent.form]
    return forms + [("", fact.data["document"]) for fact in record.events if fact.code == PRINTED.code]


def _runs(record: Record) -> dict[str, str]:
    named = [(getattr(record.action, "run", ""), "")] if not record.unmet else []
    named += [(fact.data.get("run", ""), fact.data.get("procedure", "")) for fact in record.facts]
    named += [(sent.run, sent.procedure) for sent in record.communications]
    return {run: procedure_title(name) for run, name in sorted(named) if run.isdecimal()}
