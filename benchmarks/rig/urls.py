import secrets

from django.contrib.sessions.models import Session
from django.http import HttpRequest, HttpResponse
from django.urls import include, path
from django.utils import timezone
from django.views.decorators.csrf import csrf_exempt


@csrf_exempt
def bare(request: HttpRequest) -> HttpResponse:
    """Commit one row, with no account, lock or template."""
    Session.objects.create(session_key=secrets.token_hex(16), session_data="", expire_date=timezone.now())
    return HttpResponse("ok")


urlpatterns = [path("bare/", bare), path("", include("accm_web.urls"))]
