"""The registers that a shift's record gives: M125a, a post's communications, a vehicle's logbook.

Nobody writes in them. Each is read off the journal, so it cannot disagree with what happened.
Times are seconds on whichever clock the caller uses.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import cast

from msgspec import Struct

from interlocking.facts import CATALOGUE, Fact
from procedures.actions import Actor, Role
from procedures.communications import Communication, Party
from procedures.posts import MAINTAINERS

AM_TOLD = "am.told"
LOGBOOK_ENTRY = "logbook.entry"
# ACCM 8.2 wants each Alim annotated, so it has a line of its own besides closing its Disal's.
ALWAYS_ANNOTATED = ("point.alim",)
# The kinds of line that record what someone chose to do. The others record a failure.
OPERATIONS = ("disal", "chiave")


class Happening(Struct, frozen=True):
    """What one journal entry says came about."""

    entry: int
    at: float
    actor: Actor
    events: Sequence[Fact]


class FaultLine(Struct, kw_only=True):
    """A line of the M125a. One that records a restoration is complete as soon as it is written."""

    number: int
    entry: int
    at: float
    element: str
    fact: Fact
    operator: Actor
    restoration: bool = False
    restores: tuple[int, ...] = ()  # the numbers of the lines that it closed
    am_told_at: float | None = None
    restored_at: float | None = None
    restored_by: Actor | None = None

    @property
    def is_open(self) -> bool:
        return not self.restoration and self.restored_at is None


def fault_codes() -> list[str]:
    """The events that bear on the M125a, besides whatever an AM does."""
    return [AM_TOLD, *(code for code, declared in CATALOGUE.items() if declared.opens or declared.closes)]


def is_failure(code: str) -> bool:
    declared = CATALOGUE.get(code)
    return declared is not None and declared.opens not in ("", *OPERATIONS)


class FaultRegister:
    """The M125a, fed the journal in order. `Message.opens` and `closes` say what belongs in it."""

    def __init__(self, happenings: Iterable[Happening] = ()) -> None:
        self.lines: list[FaultLine] = []
        self._open: dict[tuple[str, str], list[FaultLine]] = {}  # by element and kind
        self._untold: dict[str, list[FaultLine]] = {}  # by element
        for happening in happenings:
            self.add(happening)

    def add(self, happening: Happening) -> None:
        for fact in happening.events:
            element = fact.data.get("element", "")
            declared = CATALOGUE.get(fact.code)
            opens, closes = (declared.opens, declared.closes) if declared else ("", "")
            if opens:
                line = self._write(happening, fact)
                self._untold.setdefault(element, []).append(line)
            if fact.code == AM_TOLD or happening.actor.role in MAINTAINERS:
                self._tell_am(happening, fact)
            if closes:
                self._close(happening, fact, closes)
            if opens:
                self._open.setdefault((element, opens), []).append(line)

    def _write(self, happening: Happening, fact: Fact) -> FaultLine:
        line = FaultLine(
            number=len(self.lines) + 1,
            entry=happening.entry,
            at=happening.at,
            element=fact.data.get("element", ""),
            fact=fact,
            operator=happening.actor,
        )
        self.lines.append(line)
        return line

    def _tell_am(self, happening: Happening, fact: Fact) -> None:
        """A notice counts even after the repair; the AM's own work counts only on an open line."""
        for line in self._untold.pop(fact.data.get("element", ""), ()):
            if fact.code == AM_TOLD or line.is_open:
                line.am_told_at = happening.at

    def _close(self, happening: Happening, fact: Fact, kind: str) -> None:
        closed = self._open.pop((fact.data.get("element", ""), kind), [])
        for line in closed:
            line.restored_at, line.restored_by = happening.at, happening.actor
        if fact.code in ALWAYS_ANNOTATED:
            line = self._write(happening, fact)
            line.restoration, line.restores = True, tuple(earlier.number for earlier in closed)


class PostLine(Struct, frozen=True):
    """A line of a post's register. `own` is the post's end of the exchange, which signs it."""

    communication: Communication
    own: Party
    other: Party


def post_register(communications: Iterable[Communication], post: str) -> Iterator[PostLine]:
    """What a post sent and received, in order. Voided and unanswered numbers stay in it."""
    role, _, place = post.partition(":")
    keeper = Actor(cast(Role, role), place=place)

    def own(party: Party) -> bool:
        """A call to any AM is in each AM's register only until one of them has answered it."""
        return keeper.holds(party.post) and not (place and party.number and party.post != post)

    for sent in communications:
        if own(sent.sender):
            yield PostLine(sent, sent.sender, sent.receiver)
        elif own(sent.receiver):
            yield PostLine(sent, sent.receiver, sent.sender)


class LogbookLine(Struct, frozen=True):
    number: int
    entry: int
    at: float
    text: str
    author: Actor


def logbook(happenings: Iterable[Happening], train: str) -> Iterator[LogbookLine]:
    """The notes in the libro di bordo of one train's vehicle (IEAT 26.2, 45.2)."""
    notes = (
        (happening, fact)
        for happening in happenings
        for fact in happening.events
        if fact.code == LOGBOOK_ENTRY and fact.data.get("train") == train
    )
    for number, (happening, fact) in enumerate(notes, 1):
        yield LogbookLine(number, happening.entry, happening.at, fact.data.get("text", ""), happening.actor)
