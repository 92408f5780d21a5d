"""The journal as CSV for Italian Excel: UTF-8 with its mark, semicolons, day first, decimal comma."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache, partial

from django.utils import timezone, translation
from django.utils.translation import gettext as _

from accm_web.audit.wording import procedure_title
from accm_web.journal.models import Entry
from accm_web.journal.sentences import sentences
from accm_web.journal.writer import subjects
from accm_web.shifts.posts import post_name
from accm_web.ui.wording import naming
from interlocking.plant.model import Plant

LONGEST_CELL = 32_000  # Excel holds 32,767 characters
# Excel starts a formula at any of these, in full width too, and skips what is blank before it.
FORMULA = re.compile(r"[\s\x00-\x1f\u200b-\u200f\ufeff]*[=+\-@＝＋－＠]|[\t\r\n]")
# It would turn the route 01-11 or the number 7/42 into a date, and drop the 0 of point 01.
MISREAD = re.compile(r"0\d+|\d+(?:[-/.:,eE]\d+)+")


def cell(text: str) -> str:
    """Text that a spreadsheet would compute or reinterpret gets an apostrophe in front."""
    text = text[:LONGEST_CELL].replace("\0", "")
    return "'" + text if FORMULA.match(text) or MISREAD.fullmatch(text) else text


def chunks(plant: Plant, batches: Iterable[list[Entry]], language: str) -> Iterator[bytes]:
    """The language is passed because a response streams after its request has ended."""
    with translation.override(language):
        heading = [
            _("Entry"), _("Date and time"), _("Seconds into the shift"), _("Post"), _("Person"), _("Outcome"),
            _("Text"), _("Train"), _("Element"), _("Procedure"), _("Procedure no."), _("Article"), "SHA-256",
        ]  # fmt: skip
        rows = _Rows(plant)
    yield codecs.BOM_UTF8 + _encoded([heading])
    for batch in batches:
        with translation.override(language), naming(plant):
            chunk = _encoded(map(rows.of, batch))
        yield chunk


class _Rows:
    def __init__(self, plant: Plant) -> None:
        self.post = lru_cache(maxsize=1024)(partial(post_name, plant))
        self.outcomes = {value: str(label) for value, label in Entry.Outcome.choices}
        self.zone = timezone.get_default_timezone()

    def of(self, entry: Entry) -> list[str]:
        about: dict[str, list[str]] = {"train": [], "element": [], "procedure": [], "run": [], "article": []}
        for kind, value in subjects(entry.record):
            if kind in about:
                about[kind].append(procedure_title(value) if kind == "procedure" else value)
        texts = [
            self.post(entry.post),
            entry.person,
            self.outcomes[entry.outcome],
            " | ".join(sentences(entry.record)),
            *(" | ".join(values) for values in about.values()),
            entry.hash,
        ]
        at = f"{entry.at.astimezone(self.zone):%d/%m/%Y %H:%M:%S}"
        return [str(entry.number), at, f"{entry.time:.2f}".replace(".", ","), *map(cell, texts)]


def _encoded(rows: Iterable[list[str]]) -> bytes:
    """Every cell is quoted, so that no semicolon or line break in one can start another."""
    text = io.StringIO()
    csv.writer(text, delimiter=";", quoting=csv.QUOTE_ALL).writerows(rows)
    return text.getvalue().encode()
