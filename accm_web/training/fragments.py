"""The bar that goes with a trainee on every page of an exercise."""

from typing import Any
from urllib.parse import urlencode

from django.urls import reverse

from accm_web.printing.documents import FORM
from accm_web.printing.kinds import may_read
from accm_web.shifts.live import ANY_SEAT, Scene, fragment
from accm_web.training import playing
from accm_web.training.models import Attempt
from procedures import posts
from procedures.actions import Begin, Drive
from procedures.exercises import director
from procedures.exercises.moves import Move
from procedures.guided import turns


@fragment("exercise", timed=True, moving=False)
def exercise(scene: Scene) -> str:
    """The argument is the run or the new procedure whose page this is, if any."""
    attempt = Attempt.of(scene.shift)
    if attempt is None:
        return ""
    own = scene.actor.post == attempt.post
    forms = scene.shift.documents.filter(kind=FORM).order_by("-pk")
    context: dict[str, Any] = {
        "attempt": attempt,
        "document": next((form for form in forms if own and may_read(scene.actor, form)), None),
    }
    if not scene.shift.closed and director.adrift(
        attempt.exercise, attempt.progress, scene.world, attempt.post
    ):
        context["adrift"] = True
    elif own and attempt.hints and not scene.shift.closed:
        move = playing.hint(attempt, scene.world)
        context |= _hint(move, scene.argument) if move else _waiting(scene)
    return scene.render("training/bar.html", context)


def _hint(move: Move, here: str) -> dict[str, Any]:
    action, address = move.action, ""
    if isinstance(action, Begin) and here != action.procedure:
        address = reverse("guided:begin", args=[ANY_SEAT, action.procedure]) + "?" + urlencode(move.proposed)
    elif move.run and here != move.run:
        address = reverse("guided:run", args=[ANY_SEAT, move.run])
    automatic = isinstance(action, Drive) and action.text == "auto"
    return {"move": move, "mark": playing.mark(move), "address": address, "automatic": automatic}


def _waiting(scene: Scene) -> dict[str, Any]:
    """Whose turn it is instead, in the trainee's own procedure if there is one."""
    open_turns = sorted(
        turns.turns(scene.plant, scene.world), key=lambda turn: not turn.involves(scene.actor)
    )
    turn = open_turns[0] if open_turns else None
    train = scene.world.traffic.trains.get(scene.place) if scene.role == "driver" else None
    idle = (turn is None or turn.kind == "wait") and (train is None or train.automatic)
    return {
        "waiting": True,
        "turn": turn,
        "whose": turn and posts.title(scene.plant, turn.post),
        "faster": f"{playing.FASTER:g}" if idle and scene.shift.running and scene.shift.speed == 1 else "",
    }
