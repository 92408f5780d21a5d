"""The views that act on a procedure. A refusal shows the form again with what was typed."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from accm_web.guided import cards, forms, pages
from accm_web.shifts import acting, service
from accm_web.shifts.access import seat_view
from accm_web.shifts.models import Seat
from accm_web.shifts.service import Receipt
from accm_web.ui.wording import say
from interlocking.facts import Fact
from procedures.actions import Begin, Counterpart, ReadBack, Revoke, Take
from procedures.guided import progress, runner
from procedures.guided.turns import Turn

CREW = ("dco", "dm", "ag", "am", "am-centrale", "driver")
REVIEW = "guided/review.html"


def _address(seat: Seat, run: int | str) -> str:
    return reverse("guided:run", args=[seat.pk, run])


def _opened(seat: Seat, receipt: Receipt, otherwise: int = 0) -> str:
    opened = (event.data["run"] for event in receipt.outcome.events if event.code == progress.OPENED.code)
    return _address(seat, next(opened, otherwise))


@seat_view(*CREW)
@require_http_methods(["GET", "HEAD", "POST"])
def begin(request: HttpRequest, seat: Seat, name: str) -> HttpResponse:
    procedure = pages.offered(service.plant_of(seat.shift), name)
    if seat.role not in (*procedure.roles, *procedure.heard_by):
        raise PermissionDenied
    step, posted = procedure.steps[0], request.method == "POST"
    typed = forms.typed_values(request.POST) if posted else request.GET.dict()
    phone = forms.counterpart(request.POST)
    if not posted and (
        seat.role not in procedure.roles or ("phone" in typed and seat.role in procedure.heard_by)
    ):
        phone = Counterpart("", "")

    def page(problems: list[Fact]) -> HttpResponse:
        scene = runner.opening(*service.load(seat.shift), seat.actor)
        form = forms.build(scene, step, typed, problems, phone)
        shown = {"seat": seat, "procedure": procedure, "step": step, "form": form, "refused": bool(problems)}
        return render(
            request, "guided/begin.html", shown | {"by_phone": phone is not None, "station": form.station}
        )

    if not posted:
        return page([])
    return acting.perform(
        request,
        seat,
        Begin(name, typed, phone),
        done=lambda receipt: _opened(seat, receipt),
        refused=page,
        label=say(step.act or step.title),
        template=REVIEW,
    )


@seat_view(*CREW)
@require_POST
def take(request: HttpRequest, seat: Seat, run: int, step: str) -> HttpResponse:
    action = Take(str(run), step, forms.typed_values(request.POST), forms.counterpart(request.POST))
    return _on_turn(request, seat, run, action)


@seat_view(*CREW)
@require_POST
def read_back(request: HttpRequest, seat: Seat, run: int, number: int) -> HttpResponse:
    action = ReadBack(number, forms.typed_values(request.POST), forms.counterpart(request.POST))
    return _on_turn(request, seat, run, action)


def _on_turn(request: HttpRequest, seat: Seat, run: int, action: Take | ReadBack) -> HttpResponse:
    turn = cards.open_turn(*service.load(seat.shift), run)
    label = say(turn.step.act or turn.step.title) if turn else ""
    if "HX-Request" in request.headers:  # a command: the page stays, so that the cab keeps running
        return acting.perform(request, seat, action, label=label)

    def refused(problems: list[Fact]) -> HttpResponse:
        now = cards.open_turn(*service.load(seat.shift), run)
        shown: dict[str, Any] = {
            "lost": problems,
            "typed": [value for value in action.values.values() if value],
        }
        if now and _still_due(now, action):
            card = cards.due(now, seat.actor, action.values, problems, action.phone)
            shown = card | {"refused": True} if "form" in card else shown
        return pages.run_page(request, seat, run, shown)

    return acting.perform(
        request, seat, action, done=_address(seat, run), refused=refused, label=label, template=REVIEW
    )


def _still_due(turn: Turn, action: Take | ReadBack) -> bool:
    pending = turn.run.pending
    if isinstance(action, ReadBack):
        return pending is not None and pending.id == action.communication
    return pending is None and turn.step.id == action.step


@seat_view(*CREW)
@require_POST
def revoke(request: HttpRequest, seat: Seat, run: int) -> HttpResponse:
    cause = request.POST.get("cause", "")
    return acting.perform(
        request,
        seat,
        Revoke(str(run), cause),
        done=lambda receipt: _opened(seat, receipt, run),
        refused=lambda problems: pages.run_page(request, seat, run, {"lost": problems, "cause_typed": cause}),
        label=_("Revoke the procedure"),
        template=REVIEW,
    )
