"""Opening shifts and giving their seats. An administrator manages all; an instructor, their own."""

from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accm_web.accounts.access import person, role_view
from accm_web.accounts.models import Role
from accm_web.shifts import control, service
from accm_web.shifts.forms import SeatForm, ShiftForm
from accm_web.shifts.models import Shift

manager_view = role_view(Role.ADMINISTRATOR, Role.INSTRUCTOR)


def _managed(request: HttpRequest) -> QuerySet[Shift]:
    user = person(request)
    if user.is_administrator:
        return Shift.objects.all()
    return Shift.objects.filter(pk__in=user.seats.filter(role=Role.INSTRUCTOR).values("shift"))


def _managed_shift(request: HttpRequest, shift_id: int) -> Shift:
    shift = get_object_or_404(Shift, pk=shift_id)
    if not _managed(request).filter(pk=shift_id).exists():
        raise PermissionDenied
    return shift


@manager_view
@require_safe
def shift_list(request: HttpRequest) -> HttpResponse:
    shifts = (
        _managed(request).select_related("plant_file").defer("state", "journalled_state", "plant_file__text")
    )
    return render(
        request, "shifts/list.html", {"page": Paginator(shifts, 50).get_page(request.GET.get("page"))}
    )


@manager_view
@require_http_methods(["GET", "POST"])
def new_shift(request: HttpRequest) -> HttpResponse:
    form = ShiftForm(
        request.POST if request.method == "POST" else None, initial={"plant": request.GET.get("plant")}
    )
    if form.is_valid():
        return redirect("shifts:manage", form.save(person(request)).pk)
    context = {
        "form": form,
        "title": _("Open a shift"),
        "submit": _("Open the shift"),
        "cancel": reverse("shifts:list"),
    }
    return render(request, "ui/form_page.html", context)


@manager_view
@require_http_methods(["GET", "POST"])
def manage(request: HttpRequest, shift_id: int) -> HttpResponse:
    shift = _managed_shift(request, shift_id)
    form = SeatForm(shift, request.POST if request.method == "POST" else None)
    if form.is_valid():
        control.give_seat(shift, **form.cleaned_data, by=person(request))
        return redirect("shifts:manage", shift.pk)
    crew = shift.seats.select_related("user")
    context = {
        "shift": shift,
        "plant": service.plant_of(shift),
        "crew": crew,
        "form": form,
        "untaught": not shift.closed and all(seat.role != Role.INSTRUCTOR for seat in crew),
    }
    return render(request, "shifts/manage.html", context)


@manager_view
@require_POST
def unseat(request: HttpRequest, shift_id: int) -> HttpResponse:
    shift = _managed_shift(request, shift_id)
    for seat in shift.seats.all():
        if str(seat.pk) == request.POST.get("seat"):
            control.remove_seat(seat, by=person(request))
    if _managed(request).filter(pk=shift_id).exists():
        return redirect("shifts:manage", shift_id)
    return redirect("shifts:list")


@manager_view
@require_POST
def close(request: HttpRequest, shift_id: int) -> HttpResponse:
    control.close(_managed_shift(request, shift_id), by=person(request))
    return redirect("shifts:manage", shift_id)
