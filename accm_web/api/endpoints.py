"""The JSON API. It acts through `shifts.service`, as the forms do."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from ninja import HeaderEx, NinjaAPI, P, Query, QueryEx, Status
from ninja.errors import AuthenticationError, HttpError, ValidationError

from accm_web.accounts.access import person
from accm_web.api import access, answers, requests, state
from accm_web.api.access import seat_of
from accm_web.shifts import control, messages, service
from accm_web.shifts.models import Seat
from interlocking.plant import names
from procedures import world
from procedures.actions import Action
from procedures.guided import runner, turns

MAX_ENTRIES = 500
ERRORS: dict[Any, Any] = {frozenset({400, 401, 403, 404, 413, 422, 429}): answers.Error}

api = NinjaAPI(
    title="ACCM",
    version="1",
    description="Read a shift, act in it from one of your seats, and follow its journal.",
    urls_namespace="api:v1",
    docs_url=None,
    auth=access.BearerToken(),
    throttle=access.PersonThrottle(),
    parser=access.StrictParser(),
)
api.add_decorator(access.bounded, mode="view")


@api.exception_handler(AuthenticationError)
def _unknown(request: HttpRequest, error: Any) -> HttpResponse:
    detail = _("Send a valid token, as “Authorization: Bearer TOKEN”. Tokens are made at /tokens/.")
    response = api.create_response(request, {"detail": detail}, status=401)
    response["WWW-Authenticate"] = "Bearer"
    return response


@api.exception_handler(HttpError)
def _failed(request: HttpRequest, error: Any) -> HttpResponse:
    """Ninja's own words for these two name no cause."""
    detail = str(error)
    if error.status_code == 400:
        detail = _("The body is not valid JSON: %(cause)s") % {"cause": error.__cause__}
    elif error.status_code == 429:
        limit = {"count": access.MAX_REQUESTS, "seconds": access.WINDOW}
        detail = _("The limit is %(count)s requests in %(seconds)s seconds.") % limit
    return api.create_response(request, {"detail": detail}, status=error.status_code)


@api.exception_handler(ValidationError)
def _invalid(request: HttpRequest, error: Any) -> HttpResponse:
    """One sentence, like every other error, that names each faulty value."""
    faults = (
        ".".join(str(part)[:60] for part in each["loc"] if part != "body") + f": {each['msg'][:200]}"
        for each in error.errors[:20]
    )
    return api.create_response(request, {"detail": "; ".join(faults)}, status=422)


@api.get("/seats", response={200: list[state.Seat], **ERRORS}, operation_id="seats")
def seats(request: HttpRequest) -> QuerySet[Seat]:
    """Your seats, the newest shift first."""
    user = person(request)
    mine = user.seats.filter(role__in=user.roles).select_related("shift").order_by("-shift_id", "id")
    return mine.defer("shift__state", "shift__journalled_state")


@api.get("/seats/{int:seat_id}/plant", response={200: state.Plant, **ERRORS}, operation_id="plant")
def plant(request: HttpRequest, seat_id: int) -> state.Plant:
    """The elements of the shift's plant, which never changes."""
    return state.Plant.of(service.plant_of(seat_of(request, seat_id).shift))


@api.get("/seats/{int:seat_id}/state", response={200: state.State, **ERRORS}, operation_id="state")
def read_state(request: HttpRequest, seat_id: int, element: Query[list[str]] = []) -> state.State:  # noqa: B006
    """The railway now. Name each `element` that you want, or get them all."""
    seat = seat_of(request, seat_id)
    plant, now = service.load(seat.shift)
    wanted = []
    for typed in element:
        if not (name := names.find(plant, typed)):
            raise HttpError(404, _("This plant has no element “%(name)s”.") % {"name": typed[:80]})
        wanted.append(name)
    return state.State.of(seat, plant, now, wanted or names.every(plant))


@api.get(
    "/seats/{int:seat_id}/procedures",
    response={200: list[state.Procedure], **ERRORS},
    operation_id="procedures",
)
def procedures(request: HttpRequest, seat_id: int) -> list[state.Procedure]:
    """The guided procedures that this seat may begin, with the fields of their first step."""
    seat = seat_of(request, seat_id)
    scene = runner.opening(*service.load(seat.shift), seat.actor)
    offered = (each for each in turns.offered(scene.plant) if seat.role in (*each.roles, *each.heard_by))
    return [state.Procedure.of(scene, procedure) for procedure in offered]


@api.post("/seats/{int:seat_id}/assess", response={200: answers.Assessment, **ERRORS}, operation_id="assess")
def assess(request: HttpRequest, seat_id: int, body: requests.Proposal) -> answers.Assessment:
    """What an action would meet now. Nothing changes and nothing is journalled."""
    seat = seat_of(request, seat_id)
    found = world.assess(*service.load(seat.shift), seat.actor, _permitted(seat, body))
    if seat.shift.closed:
        found.unmet = [messages.IS_CLOSED()]
    return answers.Assessment.of(found)


@api.post(
    "/seats/{int:seat_id}/actions",
    response={200: answers.Entry, 409: answers.Entry, 428: answers.Assessment, **ERRORS},
    operation_id="act",
)
def act(
    request: HttpRequest,
    seat_id: int,
    body: requests.Submission,
    key: HeaderEx[str, P(alias="Idempotency-Key", min_length=1, max_length=200)],
) -> Status[answers.Entry | answers.Assessment]:
    """Submit an action: 200 if it is accepted, 409 if it is refused, 428 if it has yet to be confirmed.

    Sent again with the same key, it gets the same journal entry and is not repeated.
    """
    seat = seat_of(request, seat_id)
    action, reason = _permitted(seat, body), " ".join(body.reason.split())
    found = world.assess(*service.load(seat.shift), seat.actor, action)
    if service.must_confirm(seat, action, key, found, body.seen, reason):
        return Status(428, answers.Assessment.of(found))
    receipt = service.submit(seat, action, key, seen=body.seen, reason=reason if found.warnings else "")
    return Status(200 if receipt.outcome.accepted else 409, answers.Entry.of(receipt.entry))


@api.post("/seats/{int:seat_id}/clock", response={200: state.Shift, **ERRORS}, operation_id="clock")
def clock(request: HttpRequest, seat_id: int, body: requests.Clock) -> state.Shift:
    """Pause or resume the shift. A closed one stays closed."""
    seat = seat_of(request, seat_id)
    may, change = (control.may_resume, control.resume) if body.running else (control.may_pause, control.pause)
    if not may(seat.shift, seat.role):
        raise HttpError(403, _("This is not for your role to do."))
    change(seat.shift, seat)
    return state.Shift.model_validate(seat.shift)


@api.get("/seats/{int:seat_id}/journal", response={200: answers.Journal, **ERRORS}, operation_id="journal")
def journal(
    request: HttpRequest,
    seat_id: int,
    after: QueryEx[int, P(ge=0)] = 0,
    limit: QueryEx[int, P(ge=1, le=MAX_ENTRIES)] = 100,
) -> answers.Journal:
    """The entries that follow number `after`, oldest first. They are numbered from 1, with no gaps."""
    shift = seat_of(request, seat_id).shift
    if after > shift.size:
        raise HttpError(404, _("This journal ends at entry %(last)s.") % {"last": shift.size})
    cursor = min(after + limit, shift.size)
    entries = shift.entries.filter(number__gt=after, number__lte=cursor).defer("words")
    return answers.Journal(
        entries=list(map(answers.Entry.of, entries)), cursor=cursor, more=cursor < shift.size
    )


def _permitted(seat: Seat, body: requests.Proposal) -> Action:
    """A role that has no form for this kind of action is turned away, and leaves no entry."""
    if seat.role not in body.action.roles:
        raise HttpError(403, _("This is not for your role to do."))
    return body.typed()
