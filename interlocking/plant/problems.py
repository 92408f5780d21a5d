"""What is wrong with a plant file. Problems are gathered, so that one reading reports them all."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple


class Problem(NamedTuple):
    line: int  # 0 when it has no place in the file
    element: str
    message: str

    def __str__(self) -> str:
        return ": ".join(filter(None, [self.line and f"line {self.line}", self.element, self.message]))


class PlantError(ValueError):
    """`unreadable` tells a file that could not be read at all from a plant that has mistakes."""

    def __init__(self, problems: Iterable[Problem], *, unreadable: bool = False) -> None:
        self.problems = sorted(set(problems))
        self.unreadable = unreadable
        super().__init__("\n".join(map(str, self.problems)))


def suggestion(typed: str, known: Iterable[str]) -> str:
    close = get_close_matches(typed[:60], list(known), n=1)
    return f"; did you mean {close[0]}?" if close else ""
