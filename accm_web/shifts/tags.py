"""Template tags for the pages of a seat."""

import secrets

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.middleware.csrf import get_token
from django.template import Context, Library
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from accm_web.shifts import live, posts, service
from accm_web.shifts.models import Seat, Shift
from accm_web.ui import links
from accm_web.ui.wording import say
from procedures import demo

register = Library()

FIELDS = (
    '<input type="hidden" name="csrfmiddlewaretoken" value="{}"><input type="hidden" name="key" value="{}">'
)
BLANK_FIELDS = format_html(FIELDS, "", "")


@register.simple_tag(takes_context=True)
def action_fields(context: Context) -> SafeString:
    """What a form that acts must carry. In a fragment they are blank, and static/js/base.js fills them."""
    request = context.get("request")
    return _fields(request) if request else BLANK_FIELDS


def _fields(request: HttpRequest) -> SafeString:
    return format_html(FIELDS, get_token(request), secrets.token_hex(16))


@register.simple_tag(name="live", takes_context=True)
def live_fragment(context: Context, name: str, argument: object = "") -> SafeString:
    request = context["request"]
    seat = request.seat
    if not live.FRAGMENTS[name].open_to(seat.role):
        raise PermissionDenied
    if not hasattr(request, "moment"):
        request.moment = live.Moment(seat.shift)
    drawing = live.Drawing.of(seat, name, str(argument))
    html = live.personal(live.draw(request.moment, drawing), seat.pk).replace(BLANK_FIELDS, _fields(request))
    return format_html(
        '<div class="live live-{}" data-live="{}">{}</div>', name, drawing.label, mark_safe(html)
    )


@register.simple_tag
def seat_links(request: HttpRequest, seat: Seat) -> list[links.Shown]:
    return links.shown(links.SEAT_LINKS, [seat.role], request.path, seat.pk)


@register.filter
def post_name(post: str, shift: Shift) -> str:
    return posts.post_name(service.plant_of(shift), post)


@register.filter
def shift_name(shift: Shift) -> str:
    """In the reader's language, where the product named the shift. A class adds the trainee after a dot."""
    title, dot, rest = shift.name.partition(" · ")
    return say(demo.titles().get(title, title)) + dot + rest if shift.situation else shift.name
