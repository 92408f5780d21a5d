"""Shifts played to their end, so that the journal, the forms and the audit pages have something to show."""

from collections.abc import Mapping

from accm_web.shifts import control, service
from accm_web.shifts.clock import advance
from accm_web.shifts.models import Shift
from accm_web.training.playing import act
from procedures.actions import Action, Actor, Begin, Drive, Interlock, ReadBack
from procedures.guided import autoplay, turns

PACE_SECONDS = 5  # of shift time between one move and the next
MOVES = 30
Crew = Mapping[str, Actor]


def _benestare(shift: Shift, crew: Crew) -> None:
    request = {"train": "9514", "route": "P1-II", "origin": "Milano", "destination": "Bologna"}
    _move(shift, crew["dco"], Interlock("manovra dv3 rovescia"))  # refused: the point is excluded
    _move(shift, crew["dco"], Begin("benestare", request))


def _supero_rosso(shift: Shift, crew: Crew) -> None:
    """The driver presses SR before asking, and the DM mishears the train's number."""
    driver = crew["driver"]
    _move(shift, driver, Drive(driver.place, "premi SR"))
    advance(shift, 3 * PACE_SECONDS)  # until it has gone out
    _move(shift, driver, Begin("supero-rosso", {"seen": "avanzamento"}))
    request = turns.turns(*service.load(shift))[0].run.pending
    assert request is not None
    _move(shift, crew["dm"], ReadBack(request.id, {**request.key_values, "train": driver.place[::-1]}))


OPENINGS = {"benestare": _benestare, "supero-rosso": _supero_rosso}


def play(shift: Shift) -> None:
    """Its situation's opening, and from there every right move."""
    crew = {seat.role: seat.actor for seat in shift.seats.select_related("user")}
    OPENINGS[shift.situation](shift, crew)
    for _ in range(MOVES):
        for turn in turns.turns(*service.load(shift)):
            if move := autoplay.right_move(turn) or autoplay.shortcut(turn):
                act(shift, crew[turn.post.partition(":")[0]], move)
        _wait(shift)
    control.close(shift)


def _move(shift: Shift, actor: Actor, action: Action) -> None:
    act(shift, actor, action)
    _wait(shift)


def _wait(shift: Shift) -> None:
    advance(shift, PACE_SECONDS)
    shift.refresh_from_db()
