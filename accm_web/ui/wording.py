"""The engines' words, in the active language."""

from django.utils.translation import get_language

from interlocking.facts import Fact, Text


def say(what: Fact | Text | str) -> str:
    language = get_language() or "en"
    if isinstance(what, Fact):
        return what.say(language)
    return what.get(language) if isinstance(what, Text) else what


def shift_time(seconds: float) -> str:
    """Time since the start of a shift, as 0:12:05."""
    minutes, second = divmod(int(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{second:02}"
