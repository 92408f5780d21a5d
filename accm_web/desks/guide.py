"""The areas of the terminal that speak by themselves: the guide and the alarms (ACCM 3.1.2.1)."""

from typing import Any

from accm_web.desks import commands, registers, wording
from accm_web.shifts.live import Scene
from accm_web.ui.wording import say
from interlocking import engine
from procedures.posts import DISPATCHERS


def movements(scene: Scene) -> list[dict[str, Any]]:
    """Each route that is not at rest: its phase, what it has stopped on, and the functions that apply."""
    plant, state = scene.plant, scene.world.interlocking
    if "arresto" in engine.words(plant, state, engine.WHOLE_LINE):
        return []
    waits = {stall.route: stall.waits for stall in engine.guide(plant, state)}
    return [
        {
            "element": route,
            "name": wording.full_name(plant, route),
            "states": wording.indications(plant, route, engine.words(plant, state, route)),
            "waits": [
                (wait.fact, [_steps(scene, way) for way in (wait.remedy, wait.alternative) if way])
                for wait in waits.get(route, ())
            ],
        }
        for route in sorted(
            state.movements, key=lambda route: (route not in waits, state.movements[route].since)
        )
        if registers.concerns(scene, route)
    ]


def _steps(scene: Scene, way: tuple[engine.Command, ...]) -> list[commands.Offer]:
    return [commands.judged(scene, each, commands.label_of(scene.plant, "dco", each)) for each in way]


def may_command(scene: Scene) -> bool:
    return scene.role in DISPATCHERS and not scene.shift.closed


def alarms(scene: Scene) -> list[dict[str, Any]]:
    """A lamp for each family, with the alarms that light it (ACCM 4.12)."""
    own = scene.place if scene.place in scene.plant.stations else ""
    raised = [
        each
        for each in engine.alarms(scene.plant, scene.world.interlocking)
        if not own or each.station in ("", own)
    ]
    families = []
    for family, title in engine.FAMILIES.items():
        members = [alarm for alarm in raised if alarm.family == family]
        ringing = any(not alarm.acknowledged for alarm in members)
        families.append({"id": family, "title": say(title), "alarms": members, "ringing": ringing})
    return families
