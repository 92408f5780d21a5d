"""Who may open a page: every view of a shift passes through `seat_view`."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponseBase
from django.utils.cache import patch_cache_control

from accm_web.accounts.access import View, person
from accm_web.accounts.demo import held_seats
from accm_web.fetching import by_key
from accm_web.shifts import service
from accm_web.shifts.models import Seat, Shift
from accm_web.ui.wording import naming


def may_sit(request: HttpRequest, seat: Seat) -> bool:
    """A seat is its holder's for as long as they keep the role; the demo lends its own seats."""
    mine = seat.user_id == person(request).pk or (seat.user.demo and seat.pk in held_seats(request))
    return mine and seat.user.is_active and seat.role in seat.user.roles


def _seat(request: HttpRequest, seat_id: int) -> Seat:
    seat = by_key(Seat, seat_id)
    shift = by_key(Shift, seat.shift_id) if seat else None
    if seat is None or shift is None:
        raise Http404
    seat.shift = shift
    if seat.user_id == person(request).pk:
        seat.user = person(request)
    return seat


def seat_view(*roles: str) -> Callable[[View], View]:
    """Turn `view(request, seat, ...)` into a view of `seats/<int:seat_id>/...` for these roles, or all."""

    def decorate(view: View) -> View:
        @login_required
        @wraps(view)
        def checked(request: HttpRequest, seat_id: int, **arguments: Any) -> HttpResponseBase:
            seat = _seat(request, seat_id)
            if not may_sit(request, seat) or (roles and seat.role not in roles):
                raise PermissionDenied
            request.seat = seat  # type: ignore[attr-defined]  # for the page's frame
            with naming(service.plant_of(seat.shift)):
                response = view(request, seat, **arguments)
            if "Cache-Control" not in response:
                patch_cache_control(response, private=True, no_cache=True)
            return response

        checked.roles = roles  # type: ignore[attr-defined]  # for the navigation
        return checked

    return decorate
