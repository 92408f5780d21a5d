"""The list of what is excluded, by whom and since when (ACCM 10.4)."""

from msgspec import Struct

from interlocking.scene import EXCLUDED, Scene


class Exclusion(Struct, frozen=True):
    element: str
    kind: str  # es-dco, es-is or es-is-lettere
    post: str  # the post that excluded it or, for Es/IS, that asked
    since: float


def exclusions(s: Scene) -> list[Exclusion]:
    found = [
        Exclusion(element, flag, mark.detail, mark.since)
        for element, marks in s.marks.items()
        for flag, mark in marks.items()
        if flag in EXCLUDED or flag == "es-is-lettere"
    ]
    return sorted(found, key=lambda entry: (entry.since, entry.element, entry.kind))
