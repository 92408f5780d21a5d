"""The sheets themselves: from a communication or a register's lines to a PDF. No database here.

The times in what they are given are wall times, as POSIX timestamps.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from django.template.loader import render_to_string

from accm_web.printing import parts, pdf
from accm_web.printing.parts import Section
from interlocking.plant.model import Plant
from procedures.communications import Communication
from procedures.registers import FaultLine, LogbookLine, PostLine

PIXELS_PER_MM = 96 / 25.4
FOOT_OF_PAGE = 20 * PIXELS_PER_MM  # the bottom margin in sheets.css, and a millimetre to spare


@dataclass(frozen=True)
class Imprint:
    """What every sheet says of its origin: the shift, and the journal entry that it stands on."""

    shift: str
    plant: str
    training: bool
    entry: int
    hash: str
    at: datetime
    url: str  # of the entry's record


def form(sent: Communication, plant: Plant, imprint: Imprint, voided: Communication | None = None) -> bytes:
    """An M.40, Mod. 0229 or M.40 MAN, in one marked copy for each party."""
    template = "printing/sheets/m40_man.html" if sent.form == "M.40 MAN" else "printing/sheets/m40.html"
    context = {
        "title": f"{sent.form} n° {sent.sender.number}",
        "imprint": imprint,
        "sent": sent,
        "plant": plant,
        "voided": voided,
        "ends": [(sent.sender, sent.sent_at), (sent.receiver, sent.acknowledged_at)],
    }

    def lay_out(copy: str, spare: int) -> pdf.Layout:
        return pdf.lay_out(render_to_string(template, {**context, "copy": copy, "spare": spare}))

    to_driver = sent.receiver.post.startswith("driver")
    holders = ["l’agente di condotta" if to_driver else "chi riceve", "chi trasmette"]
    spare = _spare_height(lay_out("Copia", 0).pages)
    copies = [lay_out(f"Copia per {holder}", spare) for holder in holders]
    return pdf.write(copies[0], [page for copy in copies for page in copy.pages])


def _spare_height(pages: Sequence[Any]) -> int:
    """How far the struck space must grow for the signatures to end at the foot of the sheet."""
    last = pages[-1]
    if "unused" not in last.anchors:  # the signatures are on a sheet of their own
        return 0
    return max(0, int(last.height - FOOT_OF_PAGE - last.anchors["end"][1]))


def m125a(lines: Sequence[FaultLine], plant: Plant, imprint: Imprint) -> Section:
    return Section(
        "printing/sheets/m125a.html", {"title": "M125a", "imprint": imprint, "plant": plant}, lines
    )


def post_register(
    lines: Sequence[PostLine], post: str, numbers: Mapping[int, str], imprint: Imprint
) -> Section:
    context = {"title": f"Registro delle comunicazioni, {post}", "post": post, "numbers": numbers}
    return Section("printing/sheets/post_register.html", {**context, "imprint": imprint}, lines)


def logbook(lines: Sequence[LogbookLine], train: str, plant: Plant, imprint: Imprint) -> Section:
    context = {"title": f"Libro di bordo, treno {train}", "imprint": imprint, "train": train, "plant": plant}
    return Section("printing/sheets/logbook.html", context, lines)


def warm_up() -> None:
    """Print a blank sheet, so that the first form does not pay for imports, fonts and templates."""
    blank = Imprint("-", "-", True, 0, "-", datetime.fromtimestamp(0, UTC), "-")
    parts.render([post_register([], "-", {}, blank)])
