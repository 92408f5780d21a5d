"""What the API says about actions and the journal. Sentences are in the language that the caller accepts."""

from datetime import datetime
from typing import Any, Literal, Self

import msgspec
from pydantic import BaseModel, Field

from accm_web.journal import models
from accm_web.journal.sentences import sentences
from accm_web.ui.wording import say
from interlocking import facts
from procedures import actions, communications


class Error(BaseModel):
    detail: str


class Fact(BaseModel):
    """An event, an unmet condition or a warning. `code` and `data` are stable; `text` is for people."""

    code: str
    data: dict[str, str]
    article: str
    text: str

    @classmethod
    def each(cls, found: list[facts.Fact]) -> list[Self]:
        return [cls(code=each.code, data=each.data, article=each.article, text=say(each)) for each in found]


class Assessment(BaseModel):
    unmet: list[Fact] = Field(description="Any of these refuses the action.")
    warnings: list[Fact] = Field(description="These are let through with a `reason`.")
    context: list[Fact] = Field(description="What a person is shown before confirming.")
    lines: list[str] = Field(description="The formula that would be sent.")
    confirm: bool = Field(description="The submission must carry `seen`.")
    seen: str

    @classmethod
    def of(cls, found: actions.Assessment) -> Self:
        return cls(
            unmet=Fact.each(found.unmet),
            warnings=Fact.each(found.warnings),
            context=Fact.each(found.context),
            lines=list(found.lines),
            confirm=found.confirm,
            seen=found.seen,
        )


class Party(BaseModel, from_attributes=True):
    post: str
    title: str
    name: str
    number: str
    transcribed: bool


class Communication(BaseModel, from_attributes=True):
    id: int
    run: str
    procedure: str
    formula: str
    article: str
    lines: list[str] = Field(description="The formula exactly as issued, always in Italian.")
    sender: Party
    receiver: Party
    status: Literal["sent", "mismatch", "acknowledged", "voided"]
    form: communications.Form


class Entry(BaseModel):
    number: int
    at: datetime
    time: float = Field(description="Seconds of shift time.")
    post: str
    person: str
    action: dict[str, Any]
    outcome: Literal["accepted", "overridden", "refused"]
    unmet: list[Fact]
    warnings: list[Fact]
    reason: str
    events: list[Fact]
    communications: list[Communication]
    sentences: list[str] = Field(description="The entry as the journal page words it.")
    hash: str

    @classmethod
    def of(cls, entry: models.Entry) -> Self:
        record = entry.record
        columns = ("number", "time", "post", "person", "outcome", "hash")
        return cls(
            at=record.at,
            action=msgspec.to_builtins(record.action),
            unmet=Fact.each(record.unmet),
            warnings=Fact.each(record.warnings),
            reason=record.reason,
            events=Fact.each(record.events),
            communications=[Communication.model_validate(each) for each in record.communications],
            sentences=sentences(record),
            **{column: getattr(entry, column) for column in columns},
        )


class Journal(BaseModel):
    entries: list[Entry]
    cursor: int = Field(description="Pass it as `after` to get what follows.")
    more: bool = Field(description="Further entries are already waiting.")
