from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from accm_web.accounts import demo
from accm_web.accounts.models import Role
from accm_web.demo import shifts
from accm_web.shifts.models import Shift
from accm_web.shifts.posts import post_name
from interlocking.plant import library
from procedures.demo import SITUATIONS, Situation
from procedures.exercises.library import exercises

FIRST = 3  # of the exercises: those that need no knowledge of railways
DUTIES = {
    Role.DCO: _("Directs the whole line from the central post."),
    Role.DM: _("Directs the trains at one station."),
    Role.AG: _("Attends a station and passes on its orders."),
    Role.AM: _("Inspects points on the ground and says whether a train may use them."),
    Role.AM_CENTRALE: _("Asks for equipment to be taken out of use, and hands it back."),
    Role.DRIVER: _("Drives a train from its cab."),
    Role.INSTRUCTOR: _("Places trains and breaks things."),
    Role.AUDITOR: _("Reviews the record of a shift."),
    Role.ADMINISTRATOR: _("Manages people, shifts and seats."),
}


@require_safe
def first_page(request: HttpRequest) -> HttpResponse:
    if not demo.is_open(request):
        return redirect("shifts:seats")
    mine = Shift.objects.filter(seats__in=demo.held_seats(request), seats__role=Role.INSTRUCTOR)
    context = {
        "situations": [
            (situation, [post_name(library.load(situation.plant), actor.post) for actor in situation.seats])
            for situation in SITUATIONS
        ],
        "first_exercises": [
            (exercise, post_name(exercise.plant, exercise.seats[0]))
            for exercise in list(exercises().values())[:FIRST]
        ],
        "started": mine.filter(situation__in=[situation.id for situation in SITUATIONS])[:3],
        "roles": DUTIES.items(),
    }
    return render(request, "demo/welcome.html", context)


@require_POST
def start(request: HttpRequest, situation_id: str) -> HttpResponse:
    shift = shifts.start(_situation(request, situation_id))
    # As the instructor, so that the visitor can also change the crew.
    demo.enter(request, demo.account(Role.INSTRUCTOR), [seat.pk for seat in shift.seats.all()])
    return redirect("demo:pair", shift.pk)


@require_safe
def pair(request: HttpRequest, shift_id: int) -> HttpResponse:
    """A situation's seats side by side."""
    shift = get_object_or_404(Shift, pk=shift_id)
    situation = _situation(request, shift.situation)
    posts = {actor.post for actor in situation.seats}
    seats = [seat for seat in shift.seats.filter(pk__in=demo.held_seats(request)) if seat.actor.post in posts]
    if not seats:
        return redirect("demo:first-page")
    return render(request, "demo/pair.html", {"shift": shift, "situation": situation, "seats": seats})


@require_POST
def enter(request: HttpRequest) -> HttpResponse:
    if not demo.is_open(request) or request.POST.get("role") not in Role.values:
        raise Http404
    role = Role(request.POST["role"])
    if role == Role.ADMINISTRATOR:
        demo.enter(request, demo.account(role), [])
        return redirect("accounts:people")
    seat = shifts.seat_for(role)
    demo.enter(request, seat.user, [seat.pk])
    return redirect("audit:shift", seat.pk) if role == Role.AUDITOR else redirect(seat)


def _situation(request: HttpRequest, situation_id: str) -> Situation:
    for situation in SITUATIONS:
        if situation.id == situation_id and demo.is_open(request):
            return situation
    raise Http404
