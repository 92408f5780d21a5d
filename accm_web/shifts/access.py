"""Who may open a page: every view of a shift passes through `seat_view`."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils.cache import patch_cache_control

from accm_web.accounts.access import View, person
from accm_web.accounts.demo import held_seats
from accm_web.shifts import service
from accm_web.shifts.models import Seat
from accm_web.ui.wording import naming

_SEATS = Seat.objects.select_related("shift")


def may_sit(request: HttpRequest, seat: Seat) -> bool:
    """A seat is its holder's for as long as they keep the role; the demo lends its own seats."""
    mine = seat.user_id == person(request).pk or (seat.user.demo and seat.pk in held_seats(request))
    return mine and seat.user.is_active and seat.role in seat.user.roles


def seat_view(*roles: str) -> Callable[[View], View]:
    """Turn `view(request, seat, ...)` into a view of `seats/<int:seat_id>/...` for these roles, or all."""

    def decorate(view: View) -> View:
        @login_required
        @wraps(view)
        def checked(request: HttpRequest, seat_id: int, **arguments: Any) -> HttpResponseBase:
            seat = get_object_or_404(_SEATS, pk=seat_id)
            if seat.user_id == person(request).pk:
                seat.user = person(request)  # already read for this request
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
