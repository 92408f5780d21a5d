"""Shifts with people in them, and a procedure that they repeat for as long as a trial lasts."""

import secrets
from collections import defaultdict
from collections.abc import Iterable

from accm_web.accounts.models import User
from accm_web.shifts import service
from accm_web.shifts.models import Seat, Shift
from interlocking.plant import library
from procedures.actions import Action, Actor, Begin, Revoke
from procedures.demo import SITUATIONS
from procedures.guided import autoplay, turns


def open_shift(plant: str, posts: Iterable[str], setup: Iterable[tuple[Actor, Action]] = ()) -> Shift:
    """Each post gets an account of its own."""
    seats = [
        (User.objects.create_user(secrets.token_hex(8), name=role.upper(), roles=[role]), role, place)
        for role, _, place in (post.partition(":") for post in posts)
    ]
    return service.create_shift("Prova", library.source(plant), seats=seats, setup=setup)


def open_supero_rosso() -> Shift:
    situation = next(found for found in SITUATIONS if found.id == "supero-rosso")
    posts = [*(actor.post for actor in situation.seats), "instructor"]
    return open_shift(situation.plant, posts, situation.setup)


def next_move(shift_id: int) -> tuple[Seat, Action]:
    """Ask to pass the signal, authorise it, which prints a form, revoke that, and begin again."""
    shift = Shift.objects.get(pk=shift_id)
    seats = {seat.role: seat for seat in shift.seats.select_related("user")}
    for turn in turns.turns(*service.load(shift)):
        move = autoplay.right_move(turn) if turn.run.pending or not turn.authorised else None
        if move:
            return seats[turn.post.partition(":")[0]], move
        return seats["dm"], Revoke(turn.run.id, "prova")
    return seats["driver"], Begin("supero-rosso", {"seen": "avanzamento"})


def numbering_faults(shift: Shift) -> list[str]:
    """The posts whose communications are not numbered 1, 2, 3…"""
    used = defaultdict(list)
    for row in shift.communications.all():
        for party in (row.record.sender, row.record.receiver):
            if party.number:
                used[party.post].append(int(party.number.partition("/")[0]))
    return [post for post, numbers in used.items() if sorted(numbers) != list(range(1, len(numbers) + 1))]
