"""The pages that only show: the catalogue, a procedure, and the sentence taking shape."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST, require_safe

from accm_web.guided import cards, forms
from accm_web.shifts import service
from accm_web.shifts.access import seat_view
from accm_web.shifts.models import Seat
from interlocking.plant.model import Plant
from procedures import posts
from procedures.glossary import TERMS
from procedures.guided import runner, search, turns
from procedures.guided.declare import Procedure, Step
from procedures.guided.scene import Scene
from procedures.typed import fold

MAX_QUERY = 200


def offered(plant: Plant, name: str) -> Procedure:
    found = next((procedure for procedure in turns.offered(plant) if procedure.id == name), None)
    if found is None:
        raise Http404
    return found


def _named(procedure: Procedure, query: str) -> bool:
    """The query is in its title or its article, and not only somewhere in its steps."""
    return any(
        fold(query) in fold(name) for name in (procedure.title.it, procedure.title.en, procedure.article)
    )


@seat_view()
@require_safe
def catalogue(request: HttpRequest, seat: Seat) -> HttpResponse:
    plant, query = service.plant_of(seat.shift), request.GET.get("q", "")[:MAX_QUERY]
    found = [procedure for procedure in turns.offered(plant) if search.matches(procedure, query)]
    found.sort(
        key=lambda each: (
            not _named(each, query),
            seat.role not in each.roles,
            seat.role not in each.heard_by,
        )
    )
    listed = [
        {
            "procedure": procedure,
            "mine": seat.role in procedure.roles,
            "heard": seat.role in procedure.heard_by,
            "roles": [posts.title(plant, role) for role in procedure.roles],
        }
        for procedure in found
    ]
    return render(request, "guided/catalogue.html", {"seat": seat, "query": query, "listed": listed})


@seat_view()
@require_safe
def glossary(request: HttpRequest, seat: Seat) -> HttpResponse:
    return render(request, "guided/glossary.html", {"seat": seat, "terms": TERMS.items()})


def run_page(
    request: HttpRequest, seat: Seat, run: int, refused: dict[str, Any] | None = None
) -> HttpResponse:
    """The page of a procedure. After a refusal it holds the form as it was typed, instead of the live one."""
    turn = cards.open_turn(*service.load(seat.shift), run)
    past = None if turn else cards.closed(seat.shift, run)
    if turn is None and past is None:
        raise Http404
    page = {
        "seat": seat,
        "run": run,
        "procedure": turn.procedure if turn else past and past["procedure"],
        "station": turn.scene.get("station") if turn else "",
        "revocable": turn and turn.involves(seat.actor),
    }
    return render(request, "guided/run.html", page | (refused or {}))


@seat_view()
@require_safe
def run(request: HttpRequest, seat: Seat, run: int) -> HttpResponse:
    return run_page(request, seat, run)


@seat_view()
@require_POST
def first_draft(request: HttpRequest, seat: Seat, name: str) -> HttpResponse:
    plant, world = service.load(seat.shift)
    return _draft(request, runner.opening(plant, world, seat.actor), offered(plant, name).steps[0])


@seat_view()
@require_POST
def draft(request: HttpRequest, seat: Seat, run: int, step: str) -> HttpResponse:
    turn = cards.open_turn(*service.load(seat.shift), run)
    if turn is None or turn.step.id != step:
        return HttpResponse(status=204)
    return _draft(request, turn.scene, turn.step)


def _draft(request: HttpRequest, scene: Scene, step: Step) -> HttpResponse:
    return render(
        request, "guided/blanks.html", {"form": forms.build(scene, step, forms.typed_values(request.POST))}
    )
