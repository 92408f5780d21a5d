"""The pages of an exercise's own shift."""

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from accm_web.accounts.models import SEAT_ROLES, Role
from accm_web.printing import jobs
from accm_web.printing.documents import FORM
from accm_web.printing.kinds import may_read
from accm_web.shifts import control
from accm_web.shifts.access import seat_view
from accm_web.shifts.models import Seat
from accm_web.training import playing
from accm_web.training.debrief import debrief
from accm_web.training.documents import DEBRIEF
from accm_web.training.models import Attempt

taking_part = seat_view(*(role for role in SEAT_ROLES if role != Role.AUDITOR))


def _attempt(seat: Seat) -> Attempt:
    found = Attempt.of(seat.shift)
    if found is None:
        raise Http404
    return found


@seat_view()
@require_safe
def attempt(request: HttpRequest, seat: Seat) -> HttpResponse:
    """The briefing until the exercise ends, and then the debrief."""
    found = _attempt(seat)
    if not seat.shift.closed:
        return render(request, "training/briefing.html", {"seat": seat, "attempt": found})
    forms = seat.shift.documents.filter(kind=FORM).order_by("pk")
    context = {"seat": seat, "forms": [form for form in forms if may_read(seat.actor, form)]}
    return render(
        request, "training/debrief.html", context | debrief(found, seat.shift.entries.latest("number"))
    )


@taking_part
@require_POST
def begin(request: HttpRequest, seat: Seat) -> HttpResponse:
    control.resume(_attempt(seat).shift, seat)
    return redirect(seat)


@taking_part
@require_POST
def stop(request: HttpRequest, seat: Seat) -> HttpResponse:
    playing.end(_attempt(seat), "abandoned", seat)
    return redirect("training:attempt", seat.pk)


@taking_part
@require_POST
def assist(request: HttpRequest, seat: Seat) -> HttpResponse:
    found = _attempt(seat)
    if seat.actor.post != found.post:
        raise PermissionDenied
    receipt = playing.assist(found, request.POST.get("mark", ""))
    runs = [event.data["run"] for event in receipt.outcome.events if "run" in event.data] if receipt else []
    run = next(iter(runs), request.POST.get("run", ""))
    return redirect("guided:run", seat.pk, run) if run.isascii() and run.isdecimal() else redirect(seat)


@seat_view()
@require_POST
def print_debrief(request: HttpRequest, seat: Seat) -> HttpResponse:
    found = _attempt(seat)
    if not seat.shift.closed:
        return redirect("training:attempt", seat.pk)
    document = jobs.request(seat.shift, DEBRIEF, found.post, "Resoconto dell’esercizio")
    return redirect("printing:document", seat.pk, document.pk)
