from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from accm_web.journal import chain
from accm_web.journal.models import Entry
from accm_web.printing import jobs, listing
from accm_web.printing.documents import M125A_READERS
from accm_web.printing.kinds import MARK_LENGTH, may_read
from accm_web.printing.models import Document
from accm_web.printing.offers import offers
from accm_web.shifts.access import may_sit, seat_view
from accm_web.shifts.live import Moment, Scene
from accm_web.shifts.models import Seat


def _page(request: HttpRequest) -> str:
    page = request.GET.get("page", "")
    return page if page.isdecimal() and len(page) < 10 else "1"


def _readable(seat: Seat, document_id: int) -> Document:
    found = get_object_or_404(seat.shift.documents, pk=document_id)
    if not may_read(seat.actor, found):
        raise PermissionDenied
    return found


@seat_view()
@require_safe
def index(request: HttpRequest, seat: Seat) -> HttpResponse:
    context = {"seat": seat, "page_number": _page(request), "reads_m125a": seat.role in M125A_READERS}
    return render(request, "printing/index.html", context)


@seat_view()
@require_safe
def communication(request: HttpRequest, seat: Seat, number: int) -> HttpResponse:
    row = get_object_or_404(listing.readable(seat.shift, seat.actor), number=number)
    return render(request, "printing/communication.html", {"seat": seat, "row": row})


@seat_view(*M125A_READERS)
@require_safe
def m125a(request: HttpRequest, seat: Seat) -> HttpResponse:
    return render(request, "printing/m125a.html", {"seat": seat, "page_number": _page(request)})


@seat_view()
@require_POST
def print_register(request: HttpRequest, seat: Seat) -> HttpResponse:
    for offer in offers(Scene(Moment(seat.shift), seat.role, seat.place, "")):
        if offer.name == request.POST.get("register"):
            requested = jobs.request(seat.shift, offer.kind, offer.subject, offer.title)
            return redirect("printing:document", seat.pk, requested.pk)
    messages.error(request, _("That register is not one that this post can print. Choose one from the list."))
    return redirect("printing:index", seat.pk)


@seat_view()
@require_safe
def document(request: HttpRequest, seat: Seat, document_id: int) -> HttpResponse:
    return render(request, "printing/job.html", {"seat": seat, "document": _readable(seat, document_id)})


@seat_view()
@require_POST
def retry(request: HttpRequest, seat: Seat, document_id: int) -> HttpResponse:
    jobs.retry(Document.objects.filter(pk=_readable(seat, document_id).pk))
    return redirect("printing:document", seat.pk, document_id)


@seat_view()
@require_safe
def pdf(request: HttpRequest, seat: Seat, document_id: int) -> HttpResponse:
    found = _readable(seat, document_id)
    if not found.ready:
        return redirect("printing:document", seat.pk, document_id)
    content = found.intact_content()
    if content is None or not found.is_journalled():
        return render(
            request, "printing/job.html", {"seat": seat, "document": found, "altered": True}, status=409
        )
    name = slugify(found.title.replace("/", "-").replace(" n°", "")) + ".pdf"
    disposition = content_disposition_header(as_attachment=False, filename=name)
    return HttpResponse(content, "application/pdf", headers={"Content-Disposition": disposition})


@login_required
@require_safe
def record(request: HttpRequest, journal: UUID, number: int, mark: str) -> HttpResponse:
    """Where a QR code leads: to the record, from whichever of the reader's seats shows the most of it."""
    crew = Seat.objects.filter(shift__uid=journal).select_related("shift", "user")
    seats = [seat for seat in crew if may_sit(request, seat)]
    if not seats:
        raise PermissionDenied
    best = max(seats, key=lambda seat: len(_documents_on(seat, number)))
    return redirect("printing:entry", best.pk, number, mark)


def _holds(entry: Entry) -> bool:
    """Whether the entry still has its hash, and the words shown for its communications are its own."""
    previous = entry.shift.entries.filter(number=entry.number - 1).values_list("hash", flat=True).first()
    issued = {sent.id: sent.lines for sent in entry.record.communications}
    return chain.link(previous or "", entry.body) == entry.hash and all(
        issued.get(row.number) == row.record.lines for row in entry.acknowledged.all()
    )


def _documents_on(seat: Seat, number: int) -> list[Document]:
    return [
        found for found in seat.shift.documents.filter(entry__number=number) if may_read(seat.actor, found)
    ]


@seat_view()
@require_safe
def entry(request: HttpRequest, seat: Seat, number: int, mark: str) -> HttpResponse:
    """The entry that a sheet stands on. `mark` is the beginning of the hash that the sheet carries."""
    found = seat.shift.entries.filter(number=number).first()
    context = {"seat": seat, "number": number, "entry": found, "agrees": False}
    if found:
        context["agrees"] = found.hash[:MARK_LENGTH] == mark.lower() and _holds(found)
        context["communications"] = listing.readable(seat.shift, seat.actor).filter(acknowledged_entry=found)
        context["documents"] = _documents_on(seat, number)
    return render(request, "printing/entry.html", context, status=200 if found else 404)
