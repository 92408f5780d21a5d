"""Who may call the API, how often, and with how much."""

import codecs
import time
from collections.abc import Callable
from datetime import timedelta
from functools import wraps
from typing import Any

import msgspec
from django.core.cache import cache
from django.http import HttpRequest, HttpResponseBase, JsonResponse
from django.utils import timezone
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _
from ninja.errors import HttpError
from ninja.parser import Parser
from ninja.security import HttpBearer
from ninja.throttling import BaseThrottle

from accm_web.accounts import demo
from accm_web.accounts.access import person
from accm_web.api.models import Token, digest_of
from accm_web.shifts.access import may_sit
from accm_web.shifts.models import Seat

MAX_BODY = 64_000  # bytes
MAX_REQUESTS, WINDOW = 500, 10  # for each person, in so many seconds
USE_NOTED_EVERY = timedelta(minutes=1)  # so that reading does not write each time


class BearerToken(HttpBearer):
    def authenticate(self, request: HttpRequest, token: str) -> Token | None:
        live = Token.objects.select_related("user").filter(user__is_active=True)
        found = live.filter(digest=digest_of(token.strip())).first()
        if found is None or (found.user.demo and not demo.is_open(request)):
            return None
        now = timezone.now()
        if found.used_at is None or now - found.used_at > USE_NOTED_EVERY:
            Token.objects.filter(pk=found.pk).update(used_at=now)
        request.user = found.user
        return found


def seat_of(request: HttpRequest, seat_id: int) -> Seat:
    seat = Seat.objects.select_related("shift", "user").filter(pk=seat_id).first()
    if seat is None:
        raise HttpError(404, _("There is no such seat."))
    if not may_sit(request, seat):
        raise HttpError(403, _("This seat is not yours."))
    return seat


class PersonThrottle(BaseThrottle):
    """Ninja's own throttles keep a request's history on the instance, which threads would share."""

    def allow_request(self, request: HttpRequest) -> bool:
        key = f"api:{person(request).pk}:{int(time.time() // WINDOW)}"
        cache.add(key, 0, 2 * WINDOW)
        return cache.incr(key) <= MAX_REQUESTS

    def wait(self) -> float:
        return WINDOW - time.time() % WINDOW


class StrictParser(Parser):
    """Unlike the standard library's, it refuses half a surrogate pair, which no journal could store."""

    def parse_body(self, request: HttpRequest) -> Any:
        return msgspec.json.decode(request.body.removeprefix(codecs.BOM_UTF8))


def bounded(view: Callable[..., HttpResponseBase]) -> Callable[..., HttpResponseBase]:
    """Refuse a long body before reading it, and keep every answer out of caches."""

    @wraps(view)
    def checked(request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponseBase:
        length = request.META.get("CONTENT_LENGTH", "")
        if str(length).isdecimal() and int(length) > MAX_BODY:
            detail = _("The body is larger than the limit of %(limit)s bytes.") % {"limit": MAX_BODY}
            return JsonResponse({"detail": detail}, status=413)
        response = view(request, *arguments, **options)
        add_never_cache_headers(response)
        return response

    return checked
