"""How a rule is declared, and how it asks to hear of events."""

from collections.abc import Callable
from typing import Literal

from msgspec import Struct

from interlocking.facts import Fact, Text
from procedures.review.ledger import Entry, Ledger

Severity = Literal["critical", "major", "minor"]
SEVERITIES: dict[Severity, Text] = {  # the gravest first
    "critical": Text("Critico", "Critical"),
    "major": Text("Grave", "Major"),
    "minor": Text("Lieve", "Minor"),
}


class Rule(Struct, frozen=True):
    id: str  # stored in journals with each decision, so never renamed or reused
    article: str  # empty for good practice that the rulebooks do not spell out
    severity: Severity
    title: Text
    asks: Text  # what should have happened


Watcher = Callable[[Ledger, Entry, Fact], None]

RULES: dict[str, Rule] = {}
WATCHERS: dict[str, list[Watcher]] = {}


def rule(id: str, article: str, severity: Severity, title: Text, asks: Text) -> str:
    if id in RULES:
        raise ValueError(f"rule {id!r} is declared twice")
    RULES[id] = Rule(id, article, severity, title, asks)
    return id


def on(*codes: str) -> Callable[[Watcher], Watcher]:
    """Call the function for each event with one of these codes. No other entry is ever read."""

    def register(watcher: Watcher) -> Watcher:
        for code in codes:
            WATCHERS.setdefault(code, []).append(watcher)
        return watcher

    return register


def driver(event: Fact) -> str:
    return f"driver:{event.data['train']}"


def driver_fault(rule: str, *codes: str) -> None:
    """Each of these events is a finding against the train's driver, with nothing more to weigh."""

    @on(*codes)
    def found(ledger: Ledger, entry: Entry, event: Fact) -> None:
        ledger.find(rule, event.data["train"], entry, event, driver(event))
