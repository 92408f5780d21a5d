"""The live parts of the guided procedures."""

from urllib.parse import urlencode

from accm_web.guided import cards
from accm_web.shifts.live import Scene, fragment
from accm_web.shifts.models import Shift
from accm_web.training.proposals import shown_in
from interlocking.plant.model import Plant
from procedures import posts
from procedures.guided import turns
from procedures.guided.declare import Procedure, Situation
from procedures.world import World

ENDED_SHOWN = 3
OBSERVERS = ("instructor", "auditor")


@fragment("guided-tasks", moving=False)
def tasks(scene: Scene) -> str:
    """What awaits this post, what it is waiting for, and what the situation calls for."""
    plant, world, actor = scene.plant, scene.world, scene.actor
    observer = actor.role in OBSERVERS
    open_runs = [
        cards.standing(turn, actor) for turn in turns.turns(plant, world) if observer or turn.involves(actor)
    ]
    shown = shown_in(scene.shift)
    proposals = [
        (procedure, situation, urlencode(situation.values))
        for procedure, situation in scene.shared(_situations)
        if any(actor.holds(post) for post in situation.posts) and shown(procedure, situation)
    ]
    ended = [end for end in reversed(world.ended) if observer or any(actor.holds(post) for post in end.posts)]
    lists = {
        "runs": sorted(open_runs, key=lambda card: not card["mine"]),
        "proposals": proposals,
        "orders": {
            train: held
            for train, held in turns.orders_held(world).items()
            if actor.role not in posts.MAINTAINERS and (actor.role != "driver" or actor.place in ("", train))
        },
        "ended": [(end, turns.title_of(end.procedure)) for end in ended[:ENDED_SHOWN]],
    }
    if not any(lists.values()):
        return scene.fill("guided/tasks.html")
    return scene.render("guided/tasks.html", lists)


def _situations(plant: Plant, world: World) -> list[tuple[Procedure, Situation]]:
    return list(turns.situations(plant, world))


@fragment("guided-status")
def status(scene: Scene) -> str:
    return _run(scene, "guided/status.html")


@fragment("guided-record")
def record(scene: Scene) -> str:
    return _run(scene, "guided/record.html")


@fragment("guided-steps")
def steps(scene: Scene) -> str:
    return _run(scene, "guided/steps.html")


@fragment("guided-turn")
def turn(scene: Scene) -> str:
    found = cards.open_turn(scene.plant, scene.world, scene.argument)
    if found is None:
        return ""
    card = cards.due(found, scene.actor)
    card["vacant"] = not card["mine"] and not found.idle and _vacant(scene.shift, found.post)
    return scene.render("guided/turn.html", card)


def _vacant(shift: Shift, post: str) -> bool:
    """In an exercise the simulator plays every post that has no seat."""
    if shift.exercise or post == "referente":
        return False
    return not any(seat.actor.holds(post) for seat in shift.seats.select_related("user"))


def _run(scene: Scene, template: str) -> str:
    found = cards.open_turn(scene.plant, scene.world, scene.argument)
    card = cards.standing(found, scene.actor) if found else cards.closed(scene.shift, scene.argument)
    if card and not found:
        card["subject"] = next((end.subject for end in scene.world.ended if end.run == scene.argument), "")
    return scene.render(template, card) if card else ""
