"""Live fragments: parts of a page that follow the shift.

An app declares them in its `fragments.py`, and a page places one with `{% live "name" argument %}`.
A fragment is drawn once for all who share a role, place and language, so it knows no person: in its
template `seat.id` is a placeholder, which `personal` fills in for each viewer.
"""

from collections.abc import Callable, Hashable
from contextlib import nullcontext
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeVar, cast

from django.template.loader import render_to_string
from django.utils import translation

from accm_web.shifts import service
from accm_web.shifts.models import Seat, Shift
from accm_web.ui.filling import fill
from accm_web.ui.wording import naming
from interlocking.plant.model import Plant
from procedures.actions import Actor, Role
from procedures.world import World

ANY_SEAT = 0

Found = TypeVar("Found")


@dataclass
class Moment:
    """A shift as it stands. Its world is decoded at most once, and must not be changed."""

    shift: Shift
    stalled: bool = False  # it should be running, but no clock is driving it
    worked_out: dict[object, Any] = field(default_factory=dict)

    @cached_property
    def world(self) -> World:
        return service.load(self.shift)[1]


class Drawing(NamedTuple):
    """Everything besides the moment that a fragment's HTML depends on."""

    name: str
    argument: str
    role: str
    place: str
    language: str

    @classmethod
    def of(cls, seat: Seat, name: str, argument: str) -> "Drawing":
        return cls(name, argument, seat.role, seat.place, translation.get_language() or "")

    @property
    def label(self) -> str:
        """How the page and its stream name the fragment."""
        return f"{self.name}:{self.argument}"


@dataclass(frozen=True)
class Scene:
    """What a fragment is drawn from."""

    moment: Moment
    role: str
    place: str
    argument: str

    @property
    def shift(self) -> Shift:
        return self.moment.shift

    @property
    def plant(self) -> Plant:
        return service.plant_of(self.shift)

    @property
    def world(self) -> World:
        return self.moment.world

    @property
    def actor(self) -> Actor:
        return Actor(cast(Role, self.role), place=self.place)

    def render(self, template: str, context: dict[str, Any] | None = None) -> str:
        seat = Seat(id=ANY_SEAT, shift=self.shift, role=self.role, place=self.place)
        return render_to_string(
            template, {"scene": self, "seat": seat, "shift": self.shift, **(context or {})}
        )

    def fill(self, template: str, **values: object) -> str:
        """Much cheaper than `render`, for a template that needs only these values and `seat.id`."""
        return fill(template, seat={"id": ANY_SEAT}, **values)

    def shared(self, work: Callable[..., Found], *given: Hashable) -> Found:
        """`work(plant, world, *given)`, worked out once for all the fragments and roles of this moment."""
        if (work, given) not in self.moment.worked_out:
            self.moment.worked_out[work, given] = work(self.plant, self.world, *given)
        return cast(Found, self.moment.worked_out[work, given])


Renderer = Callable[[Scene], str]


class Fragment(NamedTuple):
    render: Renderer
    roles: tuple[str, ...]
    timed: bool
    moving: bool

    def open_to(self, role: str) -> bool:
        return not self.roles or role in self.roles


FRAGMENTS: dict[str, Fragment] = {}


def fragment(
    name: str, *, roles: tuple[str, ...] = (), timed: bool = False, moving: bool = True
) -> Callable[[Renderer], Renderer]:
    """Declare a fragment for these roles, or all. Every entry and change of the interlocking redraws it.

    Unless `moving` is false it is also redrawn as trains move, and if `timed` also every second.
    """

    def register(render: Renderer) -> Renderer:
        FRAGMENTS[name] = Fragment(render, roles, timed, moving)
        return render

    return register


def draw(moment: Moment, drawing: Drawing) -> str:
    active = translation.get_language() == drawing.language
    language = nullcontext() if active else translation.override(drawing.language)
    with language, naming(service.plant_of(moment.shift)):
        return FRAGMENTS[drawing.name].render(Scene(moment, drawing.role, drawing.place, drawing.argument))


def personal(html: str, seat_id: int) -> str:
    """Point a fragment's addresses at one seat. Escaped text holds no quote, so only attributes match."""
    return html.replace(f'="/seats/{ANY_SEAT}/', f'="/seats/{seat_id}/')
