"""The demo's shifts. Each seat has the demo's account for its role, so the journal tells them apart."""

from django.db import transaction

from accm_web.accounts.demo import account
from accm_web.accounts.models import SEAT_ROLES, Role
from accm_web.demo import played
from accm_web.shifts import control, service
from accm_web.shifts.models import Seat, Shift
from interlocking.plant import library
from procedures.demo import PLAYED, SITUATIONS, Situation

# A role that no situation seats joins the shift of the role that it works with.
WORKS_WITH = {Role.AG: Role.DM, Role.AM_CENTRALE: Role.AM}
AUDITED = "supero-rosso"  # the played shift that has findings


def start(situation: Situation, name: str = "") -> Shift:
    behind = [Role.INSTRUCTOR, Role.AUDITOR]
    if Role.AM in _roles(situation):
        behind.append(Role.AM_CENTRALE)  # the only one who can restart the PCM
    posts = dict.fromkeys(
        [*((actor.role, actor.place) for actor in situation.seats), *((role, "") for role in behind)]
    )
    return service.create_shift(
        name or situation.title.it,
        library.source(situation.plant),
        seats=[(account(role), role, place) for role, place in posts],
        setup=situation.setup,
        recorders=situation.recorders,
        situation=situation.id,
    )


def seat_for(role: Role) -> Seat:
    """Where one click takes this role: its newest open seat or, for the auditor, a played shift."""
    if role == Role.AUDITOR:
        return control.give_seat(_played(AUDITED), account(role), role)
    seats = account(role).seats.exclude(shift__status=Shift.Status.CLOSED)
    if seat := seats.order_by("-shift_id").first():
        return seat
    if role in WORKS_WITH:
        return control.give_seat(seat_for(WORKS_WITH[role]).shift, account(role), role)
    fitting = (situation for situation in SITUATIONS if role in _roles(situation))
    shift = start(next(fitting, SITUATIONS[0]))
    return shift.seats.filter(role=role).first() or control.give_seat(shift, account(role), role)


def _roles(situation: Situation) -> set[str]:
    return {actor.role for actor in situation.seats}


@transaction.atomic
def _played(situation_id: str) -> Shift:
    name = PLAYED[situation_id].it
    shift = Shift.objects.filter(name=name, situation=situation_id).first()
    if shift is None:
        shift = start(next(found for found in SITUATIONS if found.id == situation_id), name)
        played.play(shift)
    return shift


def prepare() -> None:
    """Give every role somewhere to go. Running it again adds nothing."""
    account(Role.ADMINISTRATOR)
    for situation_id in PLAYED:  # first, so that they are the oldest
        _played(situation_id)
    for role in SEAT_ROLES:
        seat_for(role)
