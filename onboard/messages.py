"""The unit's wording. Each message is declared beside its rule, with its article and both languages."""

from msgspec import Struct

from onboard.outputs import Event

MESSAGES: dict[str, tuple[str, str, str]] = {}  # code: article, Italian, English


class Message(Struct, frozen=True):
    code: str

    def __call__(self, **data: str) -> Event:
        return self.code, data


def message(name: str, article: str, *, it: str, en: str) -> Message:
    """Declare a message. Codes are stored in journals, so one is never renamed or reused."""
    code = f"ssb.{name}"
    if code in MESSAGES:
        raise ValueError(f"message {code!r} is declared twice")
    MESSAGES[code] = (article, it, en)
    return Message(code)


def say(event: Event, language: str) -> str:
    code, data = event
    _, italian, english = MESSAGES[code]
    return (italian if language.startswith("it") else english).format_map(data)


class CommandError(ValueError):
    """Text that is no command of the unit."""

    def __init__(self, event: Event) -> None:
        super().__init__(say(event, "en"))
        self.event = event
