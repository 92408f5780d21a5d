"""The engines' words, in the active language."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from django.utils.translation import get_language

from interlocking.facts import Fact, Text
from interlocking.plant import mentions
from interlocking.plant.model import Plant

_PLANT: ContextVar[Plant | None] = ContextVar("plant", default=None)


@contextmanager
def naming(plant: Plant) -> Iterator[None]:
    """Within this, as within a language, facts call this plant's elements by name instead of by id."""
    token = _PLANT.set(plant)
    try:
        yield
    finally:
        _PLANT.reset(token)


def named_plant() -> Plant | None:
    return _PLANT.get()


def say(what: Fact | Text | str) -> str:
    language = get_language() or "en"
    if isinstance(what, Fact):
        plant = named_plant()
        return mentions.say(plant, what, language) if plant else what.say(language)
    return what.get(language) if isinstance(what, Text) else str(what)


def shift_time(seconds: float) -> str:
    """Time since the start of a shift, as 0:12:05."""
    minutes, second = divmod(int(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{second:02}"
