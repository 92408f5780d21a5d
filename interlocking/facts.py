"""What the engines say: a code plus data, worded in the reader's language when it is shown.

A `Message` is declared once, beside the rule it belongs to, with its article and both wordings.
Calling it gives a `Fact`, which is what refusals, warnings and the journal hold.
"""

from msgspec import Struct

ANALOGY = "analogy"


class Text(Struct, frozen=True):
    """One phrase in both languages of the interface."""

    it: str
    en: str

    def get(self, language: str) -> str:
        return self.it if language.startswith("it") else self.en


class Fact(Struct, frozen=True, omit_defaults=True):
    """An event, an unmet condition or a warning.

    `data` fills the wording. Its keys `element`, `train` and `run` name what the fact is about,
    so that a journal can be filtered without knowing each code.
    """

    code: str
    data: dict[str, str] = {}

    @property
    def article(self) -> str:
        known = CATALOGUE.get(self.code)
        if known is None:
            return ""
        return f"cfr. {known.article}" if ANALOGY in self.data else known.article

    def by_analogy(self) -> "Fact":
        """The same fact on a line that the ACCM does not govern, whose article is only for comparison."""
        return Fact(self.code, self.data | {ANALOGY: "yes"}) if self.article.startswith("ACCM") else self

    def say(self, language: str) -> str:
        """Word the fact. One stored by another release still reads, as its code and data."""
        try:
            return CATALOGUE[self.code].text.get(language).format_map(self.data)
        except KeyError:
            return " ".join([self.code, *self.data.values()])


class Message(Struct, frozen=True):
    """`opens` and `closes` name a kind of line in the M125a register, for the fact's element."""

    code: str
    article: str
    text: Text
    opens: str = ""
    closes: str = ""

    def __call__(self, **data: str) -> Fact:
        return Fact(self.code, data)


CATALOGUE: dict[str, Message] = {}


def message(code: str, article: str, *, it: str, en: str, opens: str = "", closes: str = "") -> Message:
    """Declare a message. Codes are stored in journals, so one is never renamed or reused."""
    if code in CATALOGUE:
        raise ValueError(f"message {code!r} is declared twice")
    declared = CATALOGUE[code] = Message(code, article, Text(it, en), opens, closes)
    return declared
