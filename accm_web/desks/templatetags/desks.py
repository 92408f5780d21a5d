"""The diagram and its parts, for any app's templates: `{% load desks %}`."""

from typing import Any

from django.template import Context, Library
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from accm_web.desks import catalogue, ground, viewpoint
from accm_web.desks.diagram import legend, svg, trains
from accm_web.desks.diagram.layout import layout
from accm_web.shifts import service
from accm_web.shifts.tags import live_fragment
from interlocking import engine
from interlocking.plant.model import Plant
from procedures.world import World

register = Library()
register.simple_tag(legend.entries, name="diagram_legend")
register.simple_tag(legend.abbreviations, name="diagram_abbreviations")


@register.simple_tag(takes_context=True)
def seat_diagram(context: Context, station: str = "", focus: str = "") -> dict[str, Any]:
    """What `desks/_diagram.html` shows to this seat. A driver's diagram follows the train."""
    seat = context["request"].seat
    plant, world = service.load(seat.shift)
    if seat.role == "driver" and not station:
        return {
            "plant": plant,
            "station": viewpoint.FOLLOW,
            "focus": focus or catalogue.train_key(plant, seat.place),
        }
    shown, focus = viewpoint.choose(plant, world, seat.actor, station, focus)
    return {"plant": plant, "station": shown, "focus": focus}


@register.inclusion_tag("desks/_still.html")
def still_diagram(plant: Plant, world: World | None = None, station: str = "") -> dict[str, Any]:
    """A moment that does not change, or with no world the plant at rest. With no station, the synoptic."""
    drawn = layout(plant, catalogue.shown_at(plant, station) if station in plant.stations else "")
    state = world.interlocking if world else engine.new_state(plant)
    running = world.traffic.trains.values() if world else ()
    return {
        "plant": plant,
        "name": plant.stations[drawn.station].name if drawn.station else _("Synoptic of the line"),
        "sheets": mark_safe(svg.draw(drawn, state) + trains.draw(drawn, running)),
    }


@register.simple_tag(takes_context=True)
def live_point(context: Context, point: str) -> SafeString:
    """The point as it lies on the ground. Inside another live fragment, it is redrawn with that one."""
    if scene := context.get("scene"):
        return ground.point_on_the_ground(scene.plant, scene.world, point)
    return live_fragment(context, "point-on-the-ground", point)
