"""For other apps' pages."""

from django import template

from accm_web.printing import listing
from accm_web.shifts.models import Seat
from procedures.actions import Actor

register = template.Library()


@register.inclusion_tag("printing/form_link.html")
def form_link(seat: Seat, communication: int) -> dict[str, object]:
    """The link to a communication's PDF, or how far its printing is. Inside a fragment it is live.

    It is empty for a communication without a form, and for a seat that may not read it.
    """
    actor = Actor(seat.role, place=seat.place)  # type: ignore[arg-type]  # a fragment's seat has no person
    listed = listing.with_forms(seat.shift, listing.readable(seat.shift, actor).filter(number=communication))
    return {"seat": seat, "item": listed[0] if listed else None}
