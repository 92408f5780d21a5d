from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accm_web.journal.paging import Page
from accm_web.shifts.access import seat_view
from accm_web.shifts.models import Seat


@seat_view()
@require_safe
def entries(request: HttpRequest, seat: Seat) -> HttpResponse:
    """The page that ends at entry `to`. The newest page is live."""
    try:
        last = max(int(request.GET.get("to", "")), 1)
    except ValueError:
        last = seat.shift.size
    page = Page.ending(seat.shift, last) if last < seat.shift.size else None
    return render(request, "journal/list.html", {"seat": seat, "shift": seat.shift, "page": page})
