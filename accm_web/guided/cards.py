"""What a procedure's page shows to one actor: where it stands, and the form of the turn that is due."""

from collections.abc import Mapping, Sequence
from typing import Any

from accm_web.guided import forms
from accm_web.journal.models import Communication, Entry, Subject
from accm_web.shifts.models import Shift
from interlocking.facts import Fact
from interlocking.plant.model import Plant
from procedures import posts
from procedures.actions import Actor, Counterpart, Take
from procedures.guided import catalogue, progress, turns
from procedures.guided.turns import Turn
from procedures.world import World, assess


def open_turn(plant: Plant, world: World, run: int | str) -> Turn | None:
    found = world.runs.get(str(run))
    return turns.turn(plant, world, found) if found else None


def standing(turn: Turn, actor: Actor) -> dict[str, Any]:
    """The state of an open procedure, its steps, and what has been said."""
    scene, run = turn.scene, turn.run
    steps, open_ended = turns.outline(scene, turn.procedure)
    return {
        "turn": turn,
        "procedure": turn.procedure,
        "subject": progress.subject(scene),
        "branch": turns.branch(scene, turn.procedure),
        "whose": posts.title(scene.plant, turn.post),
        "mine": turn.awaits(actor),
        "involved": turn.involves(actor),
        "steps": [(step, step.id in run.done, _party(turn, step.by)) for step in steps],
        "open_ended": open_ended,
        "said": run.exchanged,
    }


def _party(turn: Turn, party: str) -> Any:
    try:
        return posts.title(turn.scene.plant, turn.procedure.parties[party](turn.scene).partition(":")[0])
    except KeyError:
        return ""


def due(
    turn: Turn,
    actor: Actor,
    typed: Mapping[str, str] | None = None,
    problems: Sequence[Fact] = (),
    phone: Counterpart | None = None,
) -> dict[str, Any]:
    """The form for the turn, if this actor may fill it in, in person or from the telephone."""
    card = standing(turn, actor)
    card["by_phone"] = not actor.holds(turn.post) and turn.may_transcribe(actor)
    if (turn.kind == "wait" and not turn.step.shortcut) or not (card["mine"] or card["by_phone"]):
        return card
    build = forms.build_read_back if turn.kind == "read-back" else forms.build
    card["form"] = build(turn.scene, turn.step, typed, problems, phone)
    card["asks"] = any(blank.asked for blank in card["form"].blanks)
    if turn.kind == "take" and turn.step.say and not card["by_phone"]:
        card["receiver"] = posts.title(turn.scene.plant, turn.procedure.parties[turn.step.say.to](turn.scene))
    if turn.step.observe:
        card["observed"] = turn.scene[turn.step.observe]
    if turn.kind == "take" and card["mine"] and not card["asks"]:
        # With nothing to fill in, the card is itself the review. A heavy command still wants its own.
        found = assess(turn.scene.plant, turn.scene.world, actor, Take(turn.run.id, turn.step.id))
        card |= {"assessment": found, "seen": found.seen if turn.step.say else ""}
    return card


def closed(shift: Shift, run: int | str) -> dict[str, Any] | None:
    """A procedure that has ended, read back from the journal. None if there never was one."""
    about = Subject.objects.filter(shift=shift, kind=Subject.Kind.RUN, value=str(run)).values("entry")
    events = [
        event
        for entry in Entry.objects.filter(pk__in=about)
        for event in entry.record.outcome.events
        if event.data.get("run") == str(run)
    ]
    endings = (progress.COMPLETED.code, progress.VOIDED.code)
    end = next((at for at, event in enumerate(events) if event.code in endings), None)
    if end is None:
        return None
    voided = events[end].code == progress.VOIDED.code
    return {
        "procedure": catalogue.procedures()[events[end].data["procedure"]],
        "cause": events[end - 1] if voided else None,
        "done": list({e.data["step"]: e for e in events if e.code == progress.STEP_DONE.code}.values()),
        "said": [row.record for row in Communication.objects.filter(shift=shift, run=str(run))],
    }
