"""Who may look back at a shift. Every view of this app passes through here."""

from functools import wraps
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import Q
from django.http import HttpRequest, HttpResponseBase

from accm_web.accounts.access import View, person, role_view
from accm_web.accounts.demo import held_seats
from accm_web.printing.kinds import REVIEWERS
from accm_web.shifts.access import may_sit, seat_view
from accm_web.shifts.models import Seat

review_view = seat_view(*REVIEWERS)
overview_view = role_view(*REVIEWERS)


def reviews(seat: Seat) -> bool:
    return seat.role in REVIEWERS


def may_replay(seat: Seat) -> bool:
    """Who sees the replay and the trains' runs. Those pages link to the rest only for reviewers."""
    return reviews(seat) or (bool(seat.shift.exercise) and seat.shift.closed)  # a trainee's debrief


def replay_view(view: View) -> View:
    @wraps(view)
    def checked(request: HttpRequest, seat: Seat, **arguments: Any) -> HttpResponseBase:
        if not may_replay(seat):
            raise PermissionDenied
        return view(request, seat, **arguments)

    return seat_view()(checked)


def reviewing_seats(request: HttpRequest) -> list[Seat]:
    """One seat for each shift that this person reviews, newest first; the auditor's if they hold both."""
    mine = Q(user=person(request)) | Q(pk__in=held_seats(request))
    seats = Seat.objects.filter(mine, role__in=REVIEWERS).order_by("-shift_id", "-role")
    seats = seats.select_related("shift__plant_file", "user").defer(
        "shift__state", "shift__journalled_state", "shift__plant_file__text"
    )
    return list({seat.shift_id: seat for seat in seats if may_sit(request, seat)}.values())
