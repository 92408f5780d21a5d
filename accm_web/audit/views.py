from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import urlencode
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from accm_web.audit import index, listing, overview, plot, replay, runs
from accm_web.audit.access import overview_view, replay_view, review_view, reviewing_seats, reviews
from accm_web.audit.digest import digest_of
from accm_web.audit.filters import JournalFilter
from accm_web.audit.search import Search
from accm_web.desks.catalogue import worked_stations
from accm_web.evidence.keys import EvidenceError
from accm_web.evidence.verification import removed_shifts, verify_shift
from accm_web.findings.reading import PATIENCE, review_of
from accm_web.journal.models import Subject
from accm_web.shifts.models import Seat, Shift
from accm_web.shifts.service import plant_of
from procedures import typed

ROWS = 25
MOST_TRAINS = 300  # to choose from; the run of any other is reached from its entries
VERIFIED_AT_ONCE = 10_000  # entries; a longer journal is verified after its page has loaded


def _number(request: HttpRequest, name: str) -> int | None:
    text = request.GET.get(name, "").strip()
    return int(text) if text.isdecimal() and len(text) < 18 else None


def _is_part(request: HttpRequest) -> bool:
    return "HX-Request" in request.headers


def _verification(shift: Shift) -> dict[str, Any]:
    try:
        return {"verdict": verify_shift(shift)}
    except (EvidenceError, OSError):
        return {"keyless": True}


@review_view
@require_safe
def shift(request: HttpRequest, seat: Seat) -> HttpResponse:
    procedures = list(digest_of(seat.shift).runs.values())
    context = {
        "seat": seat,
        "shift": seat.shift,
        "plant": plant_of(seat.shift),
        "page": Paginator(procedures, ROWS).get_page(request.GET.get("page")),
        "review": review_of(seat.shift, PATIENCE),
        "trains": _trains(seat.shift),
        "checked": _verification(seat.shift) if seat.shift.size <= VERIFIED_AT_ONCE else None,
    }
    return render(request, "audit/shift.html", context)


@review_view
@require_safe
def verification(request: HttpRequest, seat: Seat) -> HttpResponse:
    return render(request, "audit/verification.html", {"checked": _verification(seat.shift)})


@review_view
@require_safe
@vary_on_headers("HX-Request")
def journal(request: HttpRequest, seat: Seat) -> HttpResponse:
    filters = JournalFilter(seat.shift, request.GET)
    start, backwards = _number(request, "from"), request.GET.get("order") == "newest"
    context = {"seat": seat, "shift": seat.shift, "filters": filters, "start": start, "backwards": backwards}
    if filters.is_valid():
        found = Search(seat.shift, filters.selection()).page(start, backwards=backwards)
        context |= {
            "found": found,
            "listed": listing.linked(seat.shift, found.entries),
            "query": urlencode(filters.given()),
        }
    template = "audit/entries.html" if _is_part(request) else "audit/journal.html"
    return render(request, template, context, status=200 if filters.is_valid() else 400)


@replay_view
@require_safe
@vary_on_headers("HX-Request")
def replay_page(request: HttpRequest, seat: Seat) -> HttpResponse:
    plant, number = plant_of(seat.shift), _number(request, "entry")
    entry = (
        seat.shift.entries.filter(number__lte=min(number or 1, seat.shift.size)).order_by("-number").first()
    )
    if entry is None:
        raise Http404
    stations = worked_stations(plant)
    station = (
        request.GET.get("station", "") if request.GET.get("station") in (*stations, replay.SYNOPTIC) else ""
    )
    train = typed.train_number(request.GET.get("train", "")) or ""
    context = {"seat": seat, "reviews": reviews(seat), **replay.frame(seat.shift, entry, station, train)}
    if _is_part(request):
        return render(request, "audit/frame.html", context)
    marks = replay.marks(seat.shift)
    context |= {
        "chosen": {"station": station, "train": train},
        "stations": [plant.stations[one] for one in stations],
        "trains": _trains(seat.shift),
        "marks": [
            (kind, n, overview.share(n - 1, seat.shift.size - 1)) for kind in marks for n in marks[kind]
        ],
    }
    return render(request, "audit/replay.html", context)


@replay_view
@require_safe
def train(request: HttpRequest, seat: Seat, number: str) -> HttpResponse:
    number = typed.train_number(number) or ""
    if not index.mentions(seat.shift, Subject.Kind.TRAIN, [number]).exists():
        raise Http404
    page = Paginator(runs.runs_of(seat.shift, number), 1).get_page(request.GET.get("page"))
    context = {"seat": seat, "reviews": reviews(seat), "number": number, "page": page}
    if page:
        context |= {"run": page[0], "plot": plot.draw(plant_of(seat.shift), page[0])}
    return render(request, "audit/train.html", context)


def _trains(shift: Shift) -> list[str]:
    """A refused action may name anything as its train."""
    named = index.subject_values(shift, Subject.Kind.TRAIN, MOST_TRAINS)
    return sorted(
        (name for name in named if typed.train_number(name) == name), key=lambda n: (len(n.split()[0]), n)
    )


@overview_view
@require_safe
def across_shifts(request: HttpRequest) -> HttpResponse:
    scope = overview.Scope(request.GET)
    scope.is_valid()  # a value that is not offered is pointed out, and ignored
    digests = [(seat, digest_of(seat.shift)) for seat in reviewing_seats(request) if scope.admits(seat)]
    reviewed = [(seat, review_of(seat.shift, PATIENCE)) for seat, _ in digests]
    context: dict[str, Any] = {
        "scope": scope,
        "findings": overview.findings(reviewed),
        "unread": [seat for seat, review in reviewed if not review.complete],
        "page": Paginator(digests, ROWS).get_page(request.GET.get("page")),
        "durations": overview.durations(digests),
        "failures": overview.failures(digests),
    }
    try:
        context["removed"] = removed_shifts()
    except (EvidenceError, OSError):
        context["checked"] = {"keyless": True}
    return render(request, "audit/overview.html", context)
