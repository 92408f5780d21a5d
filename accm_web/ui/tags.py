"""Filters and tags that every template has."""

from django.http import HttpRequest
from django.template import Library

from accm_web.ui import filling, links, wording

register = Library()
register.filter("say", wording.say)
register.filter("shift_time", wording.shift_time)
register.simple_tag(filling.fill)


@register.simple_tag
def site_links(request: HttpRequest) -> list[links.Shown]:
    roles = getattr(request.user, "roles", None)
    return [] if roles is None else links.shown(links.SITE_LINKS, roles, request.path)
