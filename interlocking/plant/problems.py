"""What is wrong with a plant file. Problems are gathered, so that one reading reports them all."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from interlocking.facts import Text


class Wording(NamedTuple):
    """A sentence with numbered gaps. A gap may itself be filled in both languages."""

    it: str
    en: str

    def __call__(self, *values: object) -> Text:
        def fill(sentence: str, language: str) -> str:
            worded = (each.get(language) if isinstance(each, Text) else each for each in values)
            return sentence.format(*worded).strip()

        return Text(fill(self.it, "it"), fill(self.en, "en"))


class Problem(NamedTuple):
    line: int  # 0 when it has no place in the file
    element: str
    text: Text

    def __str__(self) -> str:
        return ": ".join(filter(None, [f"line {self.line}" if self.line else "", self.element, self.text.en]))


class PlantError(ValueError):
    """`unreadable` tells a file that could not be read at all from a plant that has mistakes."""

    def __init__(self, problems: Iterable[Problem], *, unreadable: bool = False) -> None:
        self.problems = sorted(set(problems), key=lambda each: (each.line, each.element, each.text.en))
        self.unreadable = unreadable
        super().__init__("\n".join(map(str, self.problems)))


def unreadable(text: Text, line: int = 0) -> PlantError:
    return PlantError([Problem(line, "", text)], unreadable=True)


def suggestion(typed: str, known: Iterable[str]) -> Text | str:
    close = get_close_matches(typed[:60], list(known), n=1)
    return Text(f"; forse {close[0]}?", f"; did you mean {close[0]}?") if close else ""
