"""The product's part in a running exercise. All it knows is in the database, so a restart loses nothing."""

import logging
from collections.abc import Sequence
from hashlib import blake2b
from typing import Any

import msgspec
from django.db import Error
from django.utils.timezone import localtime

from accm_web.journal.models import Entry
from accm_web.shifts import control, messages, service
from accm_web.shifts.models import Seat, Shift
from accm_web.training.models import Attempt
from procedures.actions import Action, Actor, Outcome, Remark
from procedures.exercises import director, moves, progress
from procedures.exercises.library import exercises
from procedures.exercises.model import stand_in
from procedures.guided import autoplay
from procedures.world import World

FASTER = 5.0  # the speed that the bar offers while there is nothing to do

log = logging.getLogger(__name__)


def follow(shift: Shift, entry: Entry, outcome: Outcome, **_: Any) -> None:
    """Receives `journalled`, so an attempt's progress is committed with the entry that made it."""
    if shift.exercise and not isinstance(entry.record.action, Remark) and (attempt := Attempt.of(shift)):
        so_far, record = attempt.progress, entry.record
        progress.note(attempt.exercise, so_far, service.load(shift)[1], record.actor, record.action, outcome)
        attempt.remembered = msgspec.json.encode(so_far).decode()
        attempt.save(update_fields=["remembered"])


def play_empty_seats(shifts: Sequence[tuple[Shift, World]], **_: Any) -> None:
    """Receives `ticked`. It looks without the lock, and takes it only where there is something to do."""
    worlds = {shift.pk: world for shift, world in shifts if shift.exercise and shift.exercise in exercises()}
    for attempt in Attempt.objects.filter(shift__in=worlds).select_related("shift") if worlds else ():
        try:
            given = (attempt.exercise, attempt.progress, worlds[attempt.shift_id])
            if director.ending(*given) or director.next_move(*given, attempt.post):
                _play(attempt)
            elif attempt.shift.speed == FASTER and hint(attempt, worlds[attempt.shift_id]):
                control.set_speed(attempt.shift, 1.0)
        except Error:
            raise
        except Exception:
            log.exception("The empty seats of shift %s could not be played", attempt.shift_id)
            control.pause(attempt.shift, why=messages.FAILED())


def _play(attempt: Attempt) -> None:
    shift = attempt.shift
    with service.locked(shift):
        attempt.refresh_from_db(fields=["remembered"])
        given = (attempt.exercise, attempt.progress, service.load(shift)[1])
        if not shift.running:
            return
        if ending := director.ending(*given):
            end(attempt, ending)
        elif move := director.next_move(*given, attempt.post):
            act(shift, *move)


def act(shift: Shift, actor: Actor, action: Action) -> service.Receipt:
    """One of the product's moves, which tells the time as a person would."""
    return service.play(shift, actor, autoplay.at_hour(action, f"{localtime():%H:%M}"))


def end(attempt: Attempt, ending: director.Ending, by: Seat | None = None) -> None:
    with service.locked(attempt.shift):
        if not attempt.shift.closed:
            attempt.ending = ending
            attempt.save(update_fields=["ending"])
            service.note(attempt.shift, director.ENDED[ending](), by)
            control.close(attempt.shift, by)


def hint(attempt: Attempt, world: World) -> moves.Move | None:
    if attempt.shift.closed or not attempt.hints:
        return None
    return moves.hint(attempt.exercise, attempt.progress, world, attempt.post)


def mark(move: moves.Move) -> str:
    """Names a hint, so that a second click does not play the one after it."""
    return blake2b(msgspec.json.encode(move.action), digest_size=8).hexdigest()


def assist(attempt: Attempt, marked: str) -> service.Receipt | None:
    """Play the trainee's next move for them, under the product's name, if it is still the one they saw."""
    with service.locked(attempt.shift):
        attempt.refresh_from_db(fields=["remembered"])
        move = hint(attempt, service.load(attempt.shift)[1])
        if move is None or mark(move) != marked:
            return None
        return act(attempt.shift, stand_in(attempt.post), move.action)
