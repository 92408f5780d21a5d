"""Long documents, laid out a few pages at a time.

WeasyPrint's time and memory grow faster than a table's length. So a section's rows are laid out in
parts, each part is written and forgotten, and the parts are joined. The rows that fell on a part's
last, unfilled page begin the next part, so the joins do not show.
"""

import io
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.template.loader import render_to_string

from accm_web.printing import pdf

ROWS_PER_PART = 200
ROW_ANCHOR = "row-"

Progress = Callable[[int, int], None]  # rows done, rows in all


@dataclass(frozen=True)
class Section:
    """A run of pages from one template, which extends `printing/sheets/table.html` or `page.html`.

    Besides `context` the template gets `rows` (this part's), `opening` and `closing` (whether the
    part is the section's first and last), `row_count` and `first_page`. The element of each row has
    the id `row-{{ forloop.counter0 }}`.
    """

    template: str
    context: Mapping[str, Any] = field(default_factory=dict)
    rows: Sequence[Any] = ()


def render(sections: Sequence[Section], progress: Progress = lambda done, total: None) -> bytes:
    """One PDF/A of all the sections, with pages numbered throughout."""
    total = sum(len(section.rows) for section in sections)
    parts: list[bytes] = []
    done = pages = 0
    for section in sections:
        for content, row_count, page_count in _parts(section, pages + 1):
            parts.append(content)
            done += row_count
            pages += page_count
            progress(done, total)
    return parts[0] if len(parts) == 1 else _join(parts)


def _parts(section: Section, first_page: int) -> Iterator[tuple[bytes, int, int]]:
    """Each part's PDF, and how many rows and pages it holds."""
    start, closing = 0, False
    while not closing:
        rows = section.rows[start : start + ROWS_PER_PART]
        closing = start + len(rows) == len(section.rows)
        position = {"opening": start == 0, "closing": closing, "first_page": first_page}
        context = {**section.context, **position, "rows": rows, "row_count": len(section.rows)}
        layout = pdf.lay_out(render_to_string(section.template, context))
        whole = len(layout.pages), len(rows)
        page_count, row_count = whole if closing else _last_clean_break(layout.pages) or whole
        yield pdf.write(layout, layout.pages[:page_count]), row_count, page_count
        start += row_count
        first_page += page_count


def _last_clean_break(pages: Sequence[Any]) -> tuple[int, int] | None:
    """The pages and rows before the last page break that splits no row."""
    rows_on = [
        {int(name.removeprefix(ROW_ANCHOR)) for name in page.anchors if name.startswith(ROW_ANCHOR)}
        for page in pages
    ]
    for index in range(len(pages) - 1, 0, -1):
        before, after = rows_on[index - 1], rows_on[index]
        if before and after and not before & after:
            return index, min(after)
    return None


def _join(parts: Sequence[bytes]) -> bytes:
    from pypdf import PdfReader, PdfWriter

    # Cloning keeps what makes the first part PDF/A: its metadata, colour profile and identifier.
    writer = PdfWriter(clone_from=io.BytesIO(parts[0]), keep_initial_header=True)
    for part in parts[1:]:
        for page in PdfReader(io.BytesIO(part)).pages:
            writer.add_page(page)
    joined = io.BytesIO()
    writer.write(joined)
    return joined.getvalue()
