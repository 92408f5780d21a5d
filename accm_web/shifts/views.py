"""The pages that every seat has, and the list of a person's seats."""

from django.contrib.auth.decorators import login_required
from django.core.exceptions import BadRequest, PermissionDenied
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from accm_web.accounts.access import person
from accm_web.accounts.models import Role
from accm_web.shifts import control, service
from accm_web.shifts.access import may_sit, seat_view
from accm_web.shifts.hub import Watch
from accm_web.shifts.live import FRAGMENTS, Drawing
from accm_web.shifts.models import Seat, Shift
from accm_web.shifts.stream import WATCH

MOST_FRAGMENTS = 24
LONGEST_LABEL = 200


@login_required
@require_safe
def seats(request: HttpRequest) -> HttpResponse:
    user = person(request)
    mine = (
        user.seats.filter(role__in=user.roles)
        .select_related("shift__plant_file", "user")
        .defer("shift__state", "shift__journalled_state", "shift__plant_file__text")
        .alias(over=Q(shift__status=Shift.Status.CLOSED))
        .order_by("over", "-shift_id", "id")
    )
    return render(
        request, "shifts/seats.html", {"page": Paginator(mine, 24).get_page(request.GET.get("page"))}
    )


@seat_view()
@require_safe
def live(request: HttpRequest, seat: Seat) -> HttpResponse:
    """Admit a page's stream. `stream` keeps the response open."""
    labels = list(dict.fromkeys(request.GET.getlist("f")))
    if len(labels) > MOST_FRAGMENTS or any(len(label) > LONGEST_LABEL for label in labels):
        raise BadRequest("too many fragments, or too long a name")
    drawings = [Drawing.of(seat, *label.partition(":")[::2]) for label in labels]
    if any(drawing.name not in FRAGMENTS for drawing in drawings):
        raise BadRequest("no such fragment")
    if not all(FRAGMENTS[drawing.name].open_to(seat.role) for drawing in drawings):
        raise PermissionDenied
    if request.method == "GET" and "asgi.scope" in request.META:
        request.META["asgi.scope"][WATCH] = Watch(seat, request.session.session_key or "", drawings)
    headers = {"Cache-Control": "no-store, no-transform", "X-Accel-Buffering": "no"}
    return HttpResponse(content_type="text/event-stream", headers=headers)


@seat_view()
@require_safe
def crew(request: HttpRequest, seat: Seat) -> HttpResponse:
    context = {
        "seat": seat,
        "plant": service.plant_of(seat.shift),
        "crew": [(member, may_sit(request, member)) for member in seat.shift.seats.select_related("user")],
        "speeds": control.SPEEDS,
        "may_pace": control.may_pause(seat.shift, seat.role),
    }
    return render(request, "shifts/crew.html", context)


@seat_view()
@require_POST
def pause(request: HttpRequest, seat: Seat) -> HttpResponse:
    if not control.may_pause(seat.shift, seat.role):
        raise PermissionDenied
    control.pause(seat.shift, seat)
    return _stay(request, seat)


@seat_view()
@require_POST
def resume(request: HttpRequest, seat: Seat) -> HttpResponse:
    if not control.may_resume(seat.shift, seat.role):
        raise PermissionDenied
    control.resume(seat.shift, seat)
    return _stay(request, seat)


@seat_view()
@require_POST
def speed(request: HttpRequest, seat: Seat) -> HttpResponse:
    if not control.may_pause(seat.shift, seat.role):
        raise PermissionDenied
    try:
        control.set_speed(seat.shift, float(request.POST.get("speed", "").replace(",", ".")), seat)
    except ValueError as error:
        raise BadRequest(error) from error
    return _stay(request, seat)


@seat_view(Role.INSTRUCTOR)
@require_POST
def close(request: HttpRequest, seat: Seat) -> HttpResponse:
    control.close(seat.shift, seat)
    return _stay(request, seat)


def _stay(request: HttpRequest, seat: Seat) -> HttpResponse:
    """The page's stream shows the change, so a form being filled there is left alone."""
    return HttpResponse(status=204) if "HX-Request" in request.headers else redirect("shifts:crew", seat.pk)
