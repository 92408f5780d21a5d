"""The downloads. Each signs a checkpoint first, and streams."""

import zipfile
from collections.abc import Iterable, Iterator

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from accm_web.audit import documents, spreadsheet
from accm_web.audit.access import review_view
from accm_web.audit.filters import JournalFilter
from accm_web.audit.search import Search
from accm_web.evidence import exports
from accm_web.evidence.anchoring import try_anchor
from accm_web.evidence.keys import EvidenceError
from accm_web.shifts.models import Seat
from accm_web.shifts.service import plant_of


@review_view
@require_safe
def entries(request: HttpRequest, seat: Seat, suffix: str) -> HttpResponseBase:
    """The entries that the filters select."""
    shift = seat.shift
    filters = JournalFilter(shift, request.GET)
    if not filters.is_valid():
        return _back_to_filters(request, seat)
    try_anchor(shift)
    batches = Search(shift, filters.selection()).batches()
    if suffix == "csv":
        chunks = spreadsheet.chunks(plant_of(shift), batches, get_language() or "it")
        return _download(seat, chunks, "text/csv; charset=utf-8", suffix)
    journal = str(shift.uid)
    lines = (
        b"".join(exports.line(journal, entry.hash, entry.body.encode()) for entry in batch)
        for batch in batches
    )
    return _download(seat, lines, "application/jsonl; charset=utf-8", suffix)


@review_view
@require_safe
def evidence(request: HttpRequest, seat: Seat) -> HttpResponseBase:
    """What `accm journal export` writes for this shift, zipped."""
    try:
        files = exports.Export([seat.shift]).files()
    except (EvidenceError, OSError):
        messages.error(request, _("The export cannot be signed, because the signing key cannot be used."))
        return redirect("audit:shift", seat.pk)
    return _download(seat, _zipped(files), "application/zip", "zip")


@review_view
@require_POST
def dossier(request: HttpRequest, seat: Seat) -> HttpResponse:
    filters = JournalFilter(seat.shift, request.GET)
    if not filters.is_valid():
        return _back_to_filters(request, seat)
    if not filters.given() and seat.shift.size > documents.MOST_ENTRIES:
        messages.error(request, _(documents.TOO_LONG))
        return _back_to_filters(request, seat)
    return redirect("printing:document", seat.pk, documents.request_dossier(seat.shift, filters.given()).pk)


def _back_to_filters(request: HttpRequest, seat: Seat) -> HttpResponse:
    """The journal's page says what is wrong with them."""
    return redirect(reverse("audit:journal", args=[seat.pk], query=request.GET))


def _download(seat: Seat, chunks: Iterable[bytes], media_type: str, suffix: str) -> StreamingHttpResponse:
    disposition = content_disposition_header(True, f"giornale-turno-{seat.shift_id}.{suffix}")
    return StreamingHttpResponse(chunks, media_type, headers={"Content-Disposition": disposition})


class _Outlet:
    """A file that cannot seek, whose content is taken away as it is written."""

    def __init__(self) -> None:
        self._pieces: list[bytes] = []

    def write(self, data: bytes) -> int:
        self._pieces.append(data)
        return len(data)

    def flush(self) -> None:
        """Nothing lies behind it."""

    def take(self) -> bytes:
        pieces, self._pieces = self._pieces, []
        return b"".join(pieces)


def _zipped(files: dict[str, Iterable[bytes]]) -> Iterator[bytes]:
    outlet = _Outlet()
    with zipfile.ZipFile(outlet, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:  # type: ignore[call-overload]
        for name, lines in files.items():
            with archive.open(name, "w", force_zip64=True) as file:
                for line in lines:
                    file.write(line)
                    if written := outlet.take():
                        yield written
    yield outlet.take()
