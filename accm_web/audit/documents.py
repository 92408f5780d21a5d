"""The dossier: of a whole shift, or of an incident, which is whatever the journal's filters select."""

import json
from collections.abc import Sequence
from typing import Any, overload

from django.utils.translation import gettext_noop

from accm_web.audit import plot, runs
from accm_web.audit.digest import digest_of
from accm_web.audit.filters import JournalFilter
from accm_web.audit.search import Search
from accm_web.evidence.anchoring import try_anchor
from accm_web.evidence.keys import EvidenceError
from accm_web.evidence.verification import verify_shift
from accm_web.findings.reading import review_at
from accm_web.journal.models import Entry
from accm_web.journal.writer import subjects
from accm_web.printing import jobs, parts
from accm_web.printing.kinds import imprint, kind
from accm_web.printing.models import Document
from accm_web.printing.parts import Progress, Section
from accm_web.printing.pdf import PrintingError
from accm_web.shifts.models import Shift
from accm_web.shifts.service import plant_of

DOSSIER = "dossier"
MOST_ENTRIES = 20_000
TOO_LONG = gettext_noop(
    "A dossier holds up to 20,000 entries. Narrow the filters, or export CSV or JSON Lines."
)


def request_dossier(shift: Shift, filters: dict[str, str]) -> Document:
    title = "Fascicolo dell’evento" if filters else "Fascicolo del turno"
    return jobs.request(shift, DOSSIER, json.dumps(filters, ensure_ascii=False) if filters else "", title)


class _Entries(Sequence[Entry]):
    """Fetched a part at a time, as they are laid out."""

    def __init__(self, keys: list[int]) -> None:
        self.keys = keys

    def __len__(self) -> int:
        return len(self.keys)

    @overload
    def __getitem__(self, at: int) -> Entry: ...
    @overload
    def __getitem__(self, at: slice) -> list[Entry]: ...
    def __getitem__(self, at: int | slice) -> Entry | list[Entry]:
        if isinstance(at, int):
            return Entry.objects.get(pk=self.keys[at])
        return list(Entry.objects.filter(pk__in=self.keys[at]).order_by("pk"))


@kind(DOSSIER, readers=lambda actor, document: False)
def dossier(document: Document, progress: Progress) -> bytes:
    shift, through = document.shift, document.entry.number
    filters = JournalFilter(shift, json.loads(document.subject or "{}"))
    if not filters.is_valid():
        raise ValueError(f"the dossier's filters no longer hold: {filters.errors.as_text()}")
    chosen, named = _gather(Search(shift, filters.selection(), through))
    plant = plant_of(shift)
    context = {"title": document.title, "imprint": imprint(document), "shift": shift, "plant": plant}
    cover = {
        "filters": filters.described(),
        "count": len(chosen),
        "crew": shift.seats.select_related("user"),
        **_verification(shift, progress),
    }
    procedures = [run for run in digest_of(shift).runs.values() if ("run", run.id) in named]
    trains = [value for subject, value in named if subject == "train"]
    review = review_at(shift, document.entry)
    findings = [found for found in review.findings if any(entry in chosen for entry in found.entries)]
    sections = [Section("audit/sheets/cover.html", context | cover | {"findings": findings})]
    if findings:
        sections.append(Section("audit/sheets/findings.html", context | {"review": review}, findings))
    if procedures:
        sections.append(Section("audit/sheets/procedures.html", context, procedures))
    for run in (run for train in trains for run in runs.runs_of(shift, train, through)):
        if run.metres and any(reading.entry in chosen for reading in run.readings):
            drawn = plot.draw(plant, run)
            sections.append(
                Section("audit/sheets/run.html", context | {"run": run, "plot": drawn}, drawn["marks"])
            )
    sections.append(Section("audit/sheets/entries.html", context, _Entries(list(chosen.values()))))
    return parts.render(sections, progress)


def _gather(search: Search) -> tuple[dict[int, int], dict[tuple[str, str], None]]:
    """The key of each chosen entry, by its number, and what those entries are about, in order."""
    chosen: dict[int, int] = {}
    named: dict[tuple[str, str], None] = {}
    for batch in search.batches():
        for entry in batch:
            chosen[entry.number] = entry.pk
            named |= dict.fromkeys(subjects(entry.record))
        if len(chosen) > MOST_ENTRIES:
            raise PrintingError(TOO_LONG)
    return chosen, named


def _verification(shift: Shift, progress: Progress) -> dict[str, Any]:
    """A dossier is an export, so the journal is signed for it."""
    try_anchor(shift)
    progress(0, 1)
    try:
        return {"verdict": verify_shift(shift)}
    except EvidenceError:
        return {"verdict": None}
