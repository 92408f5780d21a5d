"""What a journal entry says. Its JSON is stored, hashed and exported byte for byte."""

from datetime import datetime
from typing import Any

from msgspec import Struct

from interlocking.facts import Fact, message
from procedures.actions import Action, Actor, Outcome, Remark
from procedures.communications import Communication

FORMAT = 1
UNREADABLE = message(
    "journal.unreadable",
    "",
    it="Questa registrazione è danneggiata e non si può leggere: verifica il giornale.",
    en="This entry is damaged and cannot be read: verify the journal.",
)


class Record(Struct, kw_only=True, omit_defaults=True):
    format: int
    shift: str  # its uid, so that an entry cannot pass for one of another shift
    number: int  # from 1
    at: datetime  # wall time, UTC
    time: float  # shift time
    actor: Actor
    account: str = ""  # the username; none for the clock and for seats played by the product
    action: Action
    unmet: list[Fact] = []
    warnings: list[Fact] = []  # those overridden
    reason: str = ""  # ... and why
    events: list[Fact] = []
    communications: list[Communication] = []
    patch: list[list[Any]] = []  # from the state at the entry before; see `patches`
    snapshot: str = ""  # the hash of the whole state, where a snapshot of it is kept

    @classmethod
    def unreadable(cls, number: int, at: datetime, time: float) -> "Record":
        fact = UNREADABLE()
        return cls(
            format=FORMAT,
            shift="",
            number=number,
            at=at,
            time=time,
            actor=Actor("clock"),
            action=Remark(fact),
            events=[fact],
        )

    @property
    def facts(self) -> list[Fact]:
        return [*self.unmet, *self.warnings, *self.events]

    @property
    def outcome(self) -> Outcome:
        return Outcome(
            unmet=self.unmet, warnings=self.warnings, events=self.events, communications=self.communications
        )
