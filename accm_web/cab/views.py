from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods, require_POST
from msgspec import structs

from accm_web.cab.forms import TrainDataForm
from accm_web.shifts import acting, service
from accm_web.shifts.access import seat_view
from accm_web.shifts.models import Seat
from interlocking.facts import Fact
from procedures.actions import Drive


def _check_aboard(seat: Seat, train: str) -> None:
    if seat.role == "driver" and not seat.actor.holds(f"driver:{train}"):
        raise PermissionDenied


@seat_view("driver", "instructor")
@require_GET
def cab(request: HttpRequest, seat: Seat, train: str) -> HttpResponse:
    """One train's cab on a page of its own. The instructor only watches."""
    _check_aboard(seat, train)
    return render(request, "cab/page.html", {"seat": seat, "train": train})


@seat_view("driver")
@require_POST
def drive(request: HttpRequest, seat: Seat, train: str) -> HttpResponse:
    return acting.perform(request, seat, Drive(train, request.POST.get("command", "")))


@seat_view("driver")
@require_http_methods(["GET", "POST"])
def train_data(request: HttpRequest, seat: Seat, train: str) -> HttpResponse:
    """The DATI dialog. It opens on the data last entered, as the real monitor does (IEAT 19.1)."""
    _check_aboard(seat, train)
    found = service.load(seat.shift)[1].traffic.trains.get(train)
    if found is None or found.unit is None:
        raise Http404
    form = TrainDataForm(
        request.POST if request.method == "POST" else None, initial=structs.asdict(found.unit.data)
    )

    def show(unmet: list[Fact]) -> HttpResponse:
        return render(request, "cab/data.html", {"seat": seat, "train": train, "form": form, "facts": unmet})

    if not form.is_valid():
        return show([])
    action = Drive(train, form.command())
    return acting.perform(request, seat, action, refused=show, notice=_("Train data validated."))
