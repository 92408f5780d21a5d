"""The live parts of the desks."""

from collections.abc import Iterable

from django.utils.html import format_html
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from accm_web.desks import catalogue, ground, guide, panel, registers, viewpoint
from accm_web.desks.diagram import svg, trains
from accm_web.desks.diagram.layout import Layout, layout
from accm_web.desks.diagram.picture import is_stopped
from accm_web.shifts import control
from accm_web.shifts.live import Scene, fragment
from interlocking.plant.model import Plant
from procedures.posts import DISPATCHERS, MAINTAINERS
from procedures.world import World

ALARMS = "alarms-in-force"
INSTRUCTOR = ("instructor",)
DESKS = (*DISPATCHERS, *MAINTAINERS, *INSTRUCTOR, "auditor")


def _layout(scene: Scene) -> Layout:
    station = scene.argument
    if station and station not in catalogue.worked_stations(scene.plant):
        station, _ = viewpoint.choose(
            scene.plant, scene.world, scene.actor, focus=catalogue.train_key(scene.plant, scene.place)
        )
    return layout(scene.plant, station)


@fragment("diagram", moving=False)
def diagram(scene: Scene) -> str:
    return svg.draw(_layout(scene), scene.world.interlocking, truth=scene.role in INSTRUCTOR)


@fragment("diagram-trains")
def diagram_trains(scene: Scene) -> str:
    """A stopped PCM follows no train; its driver and the instructor still know where it is."""
    blind = registers.blind(scene) and scene.role != "driver"
    return scene.shared(_train_sheet, _layout(scene), blind, get_language())


def _train_sheet(plant: Plant, world: World, drawn: Layout, blind: bool, language: str) -> str:
    return trains.draw(drawn, () if blind else world.traffic.trains.values())


@fragment("diagram-notice", moving=False)
def diagram_notice(scene: Scene) -> str:
    if not is_stopped(scene.plant, scene.world.interlocking):
        return ""
    text = _(
        "The PCM has stopped: no indications and no commands"
        " until the AM at the central post restarts it (ACCM 9.1.1, 9.2)."
    )
    return format_html('<p class="qlv-notice" role="alert">{}</p>', text)


@fragment("point-on-the-ground", roles=DESKS, moving=False)
def point_on_the_ground(scene: Scene) -> str:
    """A dispatcher sees it too, through the cameras (ACCM 3.1)."""
    known = scene.argument in scene.plant.points
    return ground.point_on_the_ground(scene.plant, scene.world, scene.argument) if known else ""


@fragment("desk-element", roles=DESKS, moving=False)
def element(scene: Scene) -> str:
    return scene.render("desks/element.html", panel.context(scene))


@fragment("desk-alarms", roles=DISPATCHERS, moving=False)
def alarms(scene: Scene) -> str:
    return scene.fill("desks/alarms.html", families=guide.lamps(scene), may_command=guide.may_command(scene))


@fragment("desk-guide", roles=DESKS, moving=False)
def operators_guide(scene: Scene) -> str:
    if is_stopped(scene.plant, scene.world.interlocking):
        return ""
    return scene.fill("desks/guide.html", routes=guide.stalls(scene), may_command=guide.may_command(scene))


def _register(scene: Scene, name: str, title: str, rows: Iterable[registers.Row], empty: str = "") -> str:
    """A list with nothing to say when it is empty is left out."""
    if registers.blind(scene) and name != ALARMS:
        rows, empty = (), empty and _("No indications while the PCM is stopped.")
    context = {"name": name, "title": title, "rows": list(rows), "empty": empty}
    return scene.fill("desks/register.html", **context) if context["rows"] or empty else ""


@fragment("desk-alarm-list", roles=DISPATCHERS, moving=False)
def alarm_list(scene: Scene) -> str:
    return _register(scene, ALARMS, _("Alarms in force"), guide.alarms(scene))


@fragment("desk-requests", roles=(*DISPATCHERS, *MAINTAINERS), moving=False)
def requests(scene: Scene) -> str:
    return _register(scene, "requests", _("Requests"), registers.requests(scene))


@fragment("desk-exclusions", roles=DESKS, moving=False)
def exclusions(scene: Scene) -> str:
    return _register(
        scene, "exclusions", _("Exclusions"), registers.exclusions(scene), _("Nothing is excluded.")
    )


@fragment("desk-keys", roles=MAINTAINERS, moving=False)
def keys(scene: Scene) -> str:
    return _register(scene, "keys", _("Keys"), registers.keys(scene))


@fragment("desk-faults", roles=INSTRUCTOR, moving=False)
def faults(scene: Scene) -> str:
    return _register(scene, "faults", _("Faults in force"), registers.faults(scene), _("Everything works."))


@fragment("desk-trains", roles=DESKS, timed=True, moving=False)
def running_trains(scene: Scene) -> str:
    return _register(scene, "trains", _("Trains"), registers.trains(scene))


@fragment("desk-controls", roles=INSTRUCTOR, moving=False)
def controls(scene: Scene) -> str:
    return scene.fill(
        "desks/controls.html",
        paused=scene.shift.paused,
        present_speed=scene.shift.speed,
        speeds=control.SPEEDS,
        recorders=scene.world.recorders,
    )
