"""A point as someone standing at its tip sees it: the blades as they really lie, whatever the QLv says."""

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from interlocking import engine
from interlocking.plant.model import Plant
from procedures.world import World


def point_on_the_ground(plant: Plant, world: World, point: str) -> SafeString:
    """The side is the one a benestare names, "per la sinistra" or "per la destra" (ACCM 11.4)."""
    position = engine.ground_position(plant, world.interlocking, point)
    found = plant.points[point]
    return render_to_string(
        "desks/_ground.html", {"point": found, "leads": position and found.side(position)}
    )
