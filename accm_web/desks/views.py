"""Each seat's home page, and what its desk can send."""

from typing import Any

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from accm_web.desks import catalogue, commands, viewpoint
from accm_web.desks.forms import TrainForm
from accm_web.desks.fragments import DESKS
from accm_web.shifts import service
from accm_web.shifts.access import seat_view
from accm_web.shifts.acting import perform
from accm_web.shifts.models import Seat
from interlocking.facts import Fact
from interlocking.plant import names
from procedures.actions import Direct, Recorders
from procedures.posts import DISPATCHERS, MAINTAINERS

LONGEST_NAME = 100
TEMPLATES = {
    **dict.fromkeys(DISPATCHERS, "dispatcher"),
    **dict.fromkeys(MAINTAINERS, "maintainer"),
    **{role: role for role in ("instructor", "driver", "auditor")},
}


def _chosen(request: HttpRequest, seat: Seat) -> dict[str, Any]:
    """The station and the element in the address. A name that is nobody's is said to be so by the panel."""
    plant, world = service.load(seat.shift)
    station = names.find(plant, request.GET.get("station", "")[:LONGEST_NAME]) or ""
    element = request.GET.get("element", "")[:LONGEST_NAME].strip()
    if element and not catalogue.train_of(plant, world, element):
        element = names.find(plant, element, station) or element
    station, focus = viewpoint.choose(plant, world, seat.actor, station, element)
    return {"seat": seat, "plant": plant, "station": station, "element": element, "focus": focus}


def _desk(request: HttpRequest, seat: Seat, **more: Any) -> HttpResponse:
    context = _chosen(request, seat)
    plant, station = context["plant"], context["station"]
    context |= {
        "station_name": plant.stations[station].name,
        "stations": [plant.stations[each] for each in catalogue.worked_stations(plant)],
        "groups": catalogue.elements_of(plant, station),
        "vocabulary": commands.vocabulary(plant, seat.role),
        "example": commands.example(plant, seat.role, station),
        "longest": commands.LONGEST,
    }
    if seat.role == "instructor":
        context["form"] = TrainForm(plant, station)
    return render(request, f"desks/{TEMPLATES[seat.role]}.html", context | more)


@seat_view()
@require_safe
def home(request: HttpRequest, seat: Seat) -> HttpResponse:
    return _desk(request, seat)


@seat_view(*DESKS)
@require_safe
def element(request: HttpRequest, seat: Seat) -> HttpResponse:
    return render(request, "desks/_panel.html", _chosen(request, seat))


@seat_view(*DISPATCHERS, *MAINTAINERS, "instructor")
@require_POST
def command(request: HttpRequest, seat: Seat) -> HttpResponse:
    """A command as typed or as a button spells it. Short names are those of the station on the screen."""
    plant = service.plant_of(seat.shift)
    typed = request.POST.get("command", "")
    if "argument" in request.POST:
        typed += " " + request.POST["argument"]
    action, label = commands.read(plant, seat.actor, typed, request.POST.get("station", ""))
    return perform(
        request,
        seat,
        action,
        label=label,
        notice=_("Accepted: %(command)s") % {"command": label},
        dialog="desks/tfr.html" if seat.role in DISPATCHERS else "shifts/confirm_form.html",
        context={"command": action.text},
    )


@seat_view("instructor")
@require_POST
def place_train(request: HttpRequest, seat: Seat) -> HttpResponse:
    form = TrainForm(service.plant_of(seat.shift), request.GET.get("station", ""), request.POST)

    def again(refusal: list[Fact]) -> HttpResponse:
        return _desk(request, seat, form=form, refusal=refusal)

    if not form.is_valid():
        return again([])
    train = catalogue.train_key(service.plant_of(seat.shift), form.cleaned_data["number"])
    return perform(
        request,
        seat,
        Direct(form.command()),
        done=f"{reverse('desks:home', args=[seat.pk])}?{urlencode({'element': train})}",
        refused=again,
    )


@seat_view("instructor")
@require_POST
def recorders(request: HttpRequest, seat: Seat) -> HttpResponse:
    working = {"yes": True, "no": False}.get(request.POST.get("working", ""))
    if working is None:
        raise BadRequest("working must be yes or no")
    return perform(request, seat, Recorders(working))
