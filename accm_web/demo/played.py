"""A shift played to its end, so that the journal, the forms and the audit pages have something to show."""

from accm_web.shifts import control, service
from accm_web.shifts.clock import advance
from accm_web.shifts.models import Shift
from procedures.actions import Begin, Interlock
from procedures.guided import autoplay, turns

SITUATION = "benestare"
NAME = "Benestare, già svolto"
REQUEST = {"train": "9514", "route": "P1-II", "origin": "Milano", "destination": "Bologna", "time": "8.05"}
PACE_SECONDS = 10  # of shift time between one move and the next
MOVES = 20


def play(shift: Shift) -> None:
    crew = {seat.role: seat.actor for seat in shift.seats.select_related("user")}
    service.play(shift, crew["dco"], Interlock("manovra dv3 rovescia"))  # refused: the point is excluded
    service.play(shift, crew["dco"], Begin(SITUATION, REQUEST))
    for _ in range(MOVES):
        advance(shift, PACE_SECONDS)
        shift.refresh_from_db()
        for turn in turns.turns(*service.load(shift)):
            if move := autoplay.right_move(turn):
                service.play(shift, crew[turn.post.partition(":")[0]], move)
    control.close(shift)
