"""Pausing, pacing, crewing and closing a shift. Each change is journalled; a repeat does nothing."""

from accm_web.accounts.models import Role, User
from accm_web.shifts import messages, service
from accm_web.shifts.models import Seat, Shift
from interlocking.facts import Fact
from procedures import posts

SPEEDS = (0.5, 1.0, 2.0, 5.0, 10.0)


def may_pause(shift: Shift, role: str) -> bool:
    """The instructor may, and in a training shift so may the crew, who are often on their own."""
    return role == Role.INSTRUCTOR or (shift.training and role != Role.AUDITOR)


def may_resume(shift: Shift, role: str) -> bool:
    """Whoever directs the traffic may as well: a restart must not strand a shift with no instructor."""
    return may_pause(shift, role) or role in (Role.DCO, Role.DM)


def pause(shift: Shift, by: Seat | User | None = None, why: Fact | None = None) -> None:
    _set_status(shift, Shift.Status.PAUSED, why or messages.PAUSED(), by)


def resume(shift: Shift, by: Seat | User | None = None) -> None:
    _set_status(shift, Shift.Status.RUNNING, messages.RESUMED(), by)


def close(shift: Shift, by: Seat | User | None = None) -> None:
    _set_status(shift, Shift.Status.CLOSED, messages.CLOSED(), by)


def set_speed(shift: Shift, speed: float, by: Seat | User | None = None) -> None:
    if speed not in SPEEDS:
        raise ValueError(f"the clock's speeds are {SPEEDS}, not {speed}")
    with service.locked(shift):
        if not shift.closed and shift.speed != speed:
            shift.speed = speed
            service.note(shift, messages.SPEED(speed=f"{speed:g}"), by)


def give_seat(shift: Shift, user: User, role: str, place: str = "", *, by: User | None = None) -> Seat:
    with service.locked(shift):
        seat, new = Seat.objects.get_or_create(shift=shift, user=user, role=role, place=place)
        if new:
            service.note(shift, messages.SEATED(person=user.name, post=_title(seat)), by)
    return seat


def remove_seat(seat: Seat, *, by: User | None = None) -> None:
    with service.locked(seat.shift):
        removed, _ = Seat.objects.filter(pk=seat.pk).delete()
        if removed:
            service.note(seat.shift, messages.UNSEATED(person=seat.user.name, post=_title(seat)), by)


def _title(seat: Seat) -> str:
    return posts.title(service.plant_of(seat.shift), seat.actor.post).it


def _set_status(shift: Shift, status: Shift.Status, fact: Fact, by: Seat | User | None) -> None:
    with service.locked(shift):
        if not shift.closed and shift.status != status:
            shift.status = status
            service.note(shift, fact, by)
