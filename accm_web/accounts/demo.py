"""Entering without a password: only under `accm demo`, and only from this machine."""

from collections.abc import Callable
from ipaddress import ip_address

from django.conf import settings
from django.contrib.auth import login, logout
from django.contrib.auth.hashers import make_password
from django.http import HttpRequest, HttpResponse
from django.http.request import split_domain_port

from accm_web.accounts.models import Role, User

HELD = "demo-seats"
MOST_HELD = 200
# Italian, because they are printed on forms.
NAMES = {
    Role.DCO: "DCO di turno",
    Role.DM: "DM di turno",
    Role.AG: "AG di turno",
    Role.AM: "AM di turno",
    Role.AM_CENTRALE: "AM del posto centrale",
    Role.DRIVER: "Macchinista di turno",
    Role.INSTRUCTOR: "Istruttore",
    Role.AUDITOR: "Revisore",
    Role.ADMINISTRATOR: "Amministratore",
}


def is_open(request: HttpRequest) -> bool:
    """The Host is checked too: a page elsewhere can point its own name at this machine."""
    if not settings.DEMO or "Forwarded" in request.headers or "X-Forwarded-For" in request.headers:
        return False
    try:
        peer = ip_address(request.META.get("REMOTE_ADDR", ""))
    except ValueError:
        return False
    return peer.is_loopback and split_domain_port(request.get_host())[0] in settings.LOOPBACK_HOSTS


def account(role: str) -> User:
    """The demo's account for a role. It has no password, so it is useless outside the demo."""
    details = {"name": NAMES[Role(role)], "roles": [role], "demo": True, "password": make_password(None)}
    return User.objects.get_or_create(username=f"demo:{role}", defaults=details)[0]


def held_seats(request: HttpRequest) -> list[int]:
    return request.session.get(HELD, []) if is_open(request) else []


def enter(request: HttpRequest, user: User, seats: list[int]) -> None:
    """Sign in and take these seats, keeping the seats and forms open in this browser's other tabs."""
    held = [*held_seats(request), *seats]
    csrf_secret = request.META.get("CSRF_COOKIE")
    login(request, user, backend="accm_web.accounts.sessions.Backend")
    if csrf_secret:
        request.META["CSRF_COOKIE"] = csrf_secret
    request.session[HELD] = list(dict.fromkeys(held))[-MOST_HELD:]


def confine(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    """Middleware: a session begun in the demo ends as soon as it is used outside it."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if HELD in request.session and not is_open(request):
            logout(request)
        return get_response(request)

    return middleware
