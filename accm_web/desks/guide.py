"""The areas of the terminal that speak by themselves: the guide and the alarms (ACCM 3.1.2.1)."""

from typing import Any

from django.utils.translation import gettext as _

from accm_web.desks import commands, registers, wording
from accm_web.shifts.live import Scene
from accm_web.ui.wording import say
from interlocking import engine
from procedures.posts import DISPATCHERS


def stalls(scene: Scene) -> list[dict[str, Any]]:
    """Each route that has stopped short: its phase, what it has stopped on, and the functions that apply."""
    plant, state = scene.plant, scene.world.interlocking
    return [
        {
            "element": stall.route,
            "name": wording.full_name(plant, stall.route),
            "states": wording.indications(
                plant, stall.route, engine.words(plant, state, stall.route) - {"treno"}
            ),
            "waits": [
                (wait.fact, [_steps(scene, way) for way in (wait.remedy, wait.alternative) if way])
                for wait in stall.waits
            ],
        }
        for stall in engine.guide(plant, state)
        if registers.concerns(scene, stall.route)
    ]


def _steps(scene: Scene, way: tuple[engine.Command, ...]) -> list[commands.Offer]:
    """In a run of several, each function goes by its short name."""
    labels = [commands.label_of(scene.plant, "dco", each) for each in way]
    short = [label.partition(":")[0] if len(way) > 1 else label for label in labels]
    return [commands.Offer(each.text, label, []) for each, label in zip(way, short, strict=True)]


def may_command(scene: Scene) -> bool:
    return scene.role in DISPATCHERS and not scene.shift.closed


def _raised(scene: Scene) -> list[engine.Alarm]:
    own = scene.place if scene.place in scene.plant.stations else ""
    raised = engine.alarms(scene.plant, scene.world.interlocking)
    if registers.blind(scene):
        return [alarm for alarm in raised if alarm.cause == "arresto"]
    return [alarm for alarm in raised if not own or alarm.station in ("", own)]


def lamps(scene: Scene) -> list[dict[str, Any]]:
    """One for each family of alarms (ACCM 4.12)."""
    raised, families = _raised(scene), []
    for family, title in engine.FAMILIES.items():
        acknowledged = [alarm.acknowledged for alarm in raised if alarm.family == family]
        families.append(
            {"id": family, "title": say(title), "count": len(acknowledged), "ringing": not all(acknowledged)}
        )
    return families


def alarms(scene: Scene) -> list[registers.Row]:
    """What lights the lamps, newest first."""
    new = wording.Indication(_("not acknowledged"), css="fault")
    return [
        registers.Row(
            alarm.element or registers.LINE,
            say(alarm.fact),
            [new] * (not alarm.acknowledged),
            registers.since(alarm.since),
            key=alarm.cause,
        )
        for alarm in reversed(_raised(scene))
    ]
