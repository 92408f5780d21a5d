"""The navigation. An app adds to it in its `navigation.py`; a link shows to whom its view admits."""

from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from django.urls import resolve, reverse
from django_stubs_ext import StrOrPromise


class Link(NamedTuple):
    order: int
    view: str
    label: StrOrPromise


class Shown(NamedTuple):
    url: str
    label: StrOrPromise
    current: bool


SEAT_LINKS: list[Link] = []
SITE_LINKS: list[Link] = []


def seat_link(view: str, label: StrOrPromise, *, order: int) -> None:
    """A page of every seat: its address takes the seat's id and nothing else."""
    SEAT_LINKS.append(Link(order, view, label))


def site_link(view: str, label: StrOrPromise, *, order: int) -> None:
    """A page outside any shift."""
    SITE_LINKS.append(Link(order, view, label))


def shown(links: list[Link], roles: Collection[str], path: str, *arguments: int) -> list[Shown]:
    """The links open to these roles. The current one is the longest that `path` lies under."""
    urls = {}
    for link in sorted(links, key=lambda link: link.order):
        admitted = _admitted(link.view, len(arguments))
        if not admitted or admitted.intersection(roles):
            urls[reverse(link.view, args=arguments)] = link.label
    current = max((url for url in urls if path.startswith(url)), key=len, default="")
    return [Shown(url, label, url == current) for url, label in urls.items()]


@cache
def _admitted(view: str, arguments: int) -> frozenset[str]:
    return frozenset(getattr(resolve(reverse(view, args=[0] * arguments)).func, "roles", ()))
