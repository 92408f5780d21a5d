"""Who may open a page that belongs to no shift."""

from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase

from accm_web.accounts.models import User

View = Callable[..., HttpResponseBase]


def person(request: HttpRequest) -> User:
    """The user of a view that requires one."""
    return cast(User, request.user)


def role_view(*roles: str) -> Callable[[View], View]:
    """Admit the people who have one of these roles."""

    def decorate(view: View) -> View:
        @login_required
        @wraps(view)
        def checked(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
            if not set(roles) & set(person(request).roles):
                raise PermissionDenied
            return view(request, **arguments)

        checked.roles = roles  # type: ignore[attr-defined]  # for the navigation
        return checked

    return decorate


def throttled_name(request: HttpRequest, credentials: dict[str, str] | None) -> str:
    """Failed sign-ins count against the account however its name was spelled."""
    return User.normalize_username((credentials or request.POST).get("username") or "")
