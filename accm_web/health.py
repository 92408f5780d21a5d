"""What a monitor or a load balancer asks. It needs no account, and tells nothing about any shift."""

from django.conf import settings
from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accm_web.shifts import changes
from accm_web.shifts.leadership import a_clock_runs
from accm_web.shifts.models import Shift


@never_cache
@require_safe
def health(request: HttpRequest) -> JsonResponse:
    """Commands work without Redis or a clock, so only the database takes a web process out of service."""
    try:
        Shift.objects.exists()
        parts = {"database": True, "clock": a_clock_runs()}
    except Error:
        return JsonResponse({"status": "down", "database": False}, status=503)
    if settings.REDIS_URL:
        parts["redis"] = changes.redis_answers()
    return JsonResponse({"status": "ok" if all(parts.values()) else "degraded", **parts})
