"""Entering without a password: only under `accm demo`, and only from this machine."""

from ipaddress import ip_address

from django.conf import settings
from django.contrib.auth import login
from django.http import HttpRequest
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
    known = User.objects.filter(demo=True, username=f"demo:{role}").first()
    return known or User.objects.create_user(f"demo:{role}", name=NAMES[Role(role)], roles=[role], demo=True)


def held_seats(request: HttpRequest) -> list[int]:
    return request.session.get(HELD, []) if is_open(request) else []


def enter(request: HttpRequest, user: User, seats: list[int]) -> None:
    """Sign in and take these seats, keeping the seats and forms open in this browser's other tabs."""
    held = [*held_seats(request), *seats]
    csrf_secret = request.META.get("CSRF_COOKIE")
    login(request, user, backend="django.contrib.auth.backends.ModelBackend")
    if csrf_secret:
        request.META["CSRF_COOKIE"] = csrf_secret
    request.session[HELD] = list(dict.fromkeys(held))[-MOST_HELD:]
