"""How a post is named on screen."""

from django.utils.translation import gettext as _

from accm_web.accounts.models import Role
from interlocking.plant.model import Plant


def place_name(plant: Plant, role: str, place: str) -> str:
    if role == Role.DRIVER and place:
        return _("train %(number)s") % {"number": place}
    return plant.stations[place].name if place in plant.stations else place


def post_name(plant: Plant, post: str) -> str:
    """`dm:B` as "Station master (DM), Borgo"."""
    role, _colon, place = post.partition(":")
    others = {"clock": _("System"), "sccm": "SCC/M"}
    label = str(Role(role).label) if role in Role.values else others.get(role, role.capitalize())
    return ", ".join(filter(None, [label, place_name(plant, role, place)]))
