from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe
from django.views.decorators.vary import vary_on_headers

from accm_web.audit import listing
from accm_web.audit.access import review_view
from accm_web.findings.forms import DecisionForm, Selection
from accm_web.findings.reading import PATIENCE, Review, review_of
from accm_web.shifts import service
from accm_web.shifts.access import seat_view
from accm_web.shifts.models import Seat
from procedures.review import engine
from procedures.review.engine import Finding

ROWS = 25
BACKGROUND_PATIENCE = 1.0  # seconds, once the page is showing its progress


@review_view
@require_safe
@vary_on_headers("HX-Request")
def findings(request: HttpRequest, seat: Seat) -> HttpResponse:
    review = review_of(seat.shift, BACKGROUND_PATIENCE if "HX-Request" in request.headers else PATIENCE)
    selection = Selection(request.GET)
    context = {
        "seat": seat,
        "shift": seat.shift,
        "review": review,
        "selection": selection,
        "undecided": sum(found.id not in review.decisions for found in review.findings),
        "page": Paginator(selection.chosen(review), ROWS).get_page(request.GET.get("page")),
    }
    return render(request, "findings/page.html", context)


@review_view
@require_safe
def finding(request: HttpRequest, seat: Seat, key: str) -> HttpResponse:
    review = review_of(seat.shift, PATIENCE)
    if not review.complete:
        return render(request, "findings/page.html", {"seat": seat, "shift": seat.shift, "review": review})
    return _show(request, seat, review, _find(review, key), DecisionForm())


@seat_view("auditor")
@require_POST
def decide(request: HttpRequest, seat: Seat, key: str) -> HttpResponse:
    review, form = review_of(seat.shift), DecisionForm(request.POST)
    found = _find(review, key)
    if not form.is_valid():
        return _show(request, seat, review, found, form, status=400)
    accepted, note = form.cleaned_data["verdict"] == "accepted", form.cleaned_data["note"]
    with service.locked(seat.shift):  # so that a form sent twice is journalled once
        last = review_of(seat.shift).decisions.get(key)
        if last is None or (last.accepted, last.note, last.by) != (accepted, note, seat.actor.name):
            service.note(seat.shift, engine.decide(found, note, accepted=accepted), seat)
    messages.success(request, _("Your decision is in the journal."))
    page = review.findings.index(found) // ROWS + 1
    return redirect(reverse("findings:list", args=[seat.pk]) + (f"?page={page}" if page > 1 else ""))


def _find(review: Review, key: str) -> Finding:
    for found in review.findings:
        if found.id == key:
            return found
    raise Http404


def _show(
    request: HttpRequest, seat: Seat, review: Review, found: Finding, form: DecisionForm, status: int = 200
) -> HttpResponse:
    decision = review.decisions.get(found.id)
    numbers = [*found.entries, *(decision.entries if decision else ())]
    context = {
        "seat": seat,
        "shift": seat.shift,
        "review": review,
        "finding": found,
        "listed": listing.linked(seat.shift, list(seat.shift.entries.filter(number__in=numbers))),
        "form": form,
    }
    return render(request, "findings/finding.html", context, status=status)
