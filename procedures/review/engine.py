"""Feed a `Ledger` a shift's entries in order with `read`, and ask for its `findings` at any moment.

Only entries with an event in `CODES` matter, so a caller may skip the rest. A ledger is plain data:
it can be stored, and fed the later entries.
"""

from procedures.guided import catalogue
from procedures.review import authority, driving, exchanges, exclusions, notices, overrides  # noqa: F401 - they declare the rules
from procedures.review.decisions import decide
from procedures.review.ledger import Decision, Entry, Finding, Ledger
from procedures.review.rules import RULES, SEVERITIES, WATCHERS, Rule

__all__ = [
    "CODES",
    "RULES",
    "SEVERITIES",
    "Decision",
    "Entry",
    "Finding",
    "Ledger",
    "Rule",
    "article",
    "count",
    "decide",
    "findings",
    "read",
]

CODES = tuple(WATCHERS)


def read(ledger: Ledger, entry: Entry) -> None:
    catalogue.procedures()  # their warnings get their articles as they are imported
    for event in entry.events:
        for watcher in WATCHERS.get(event.code, ()):
            watcher(ledger, entry, event)


def findings(ledger: Ledger, now: float, *, closed: bool = False) -> list[Finding]:
    """In the journal's order. A duty is among them only once its time, or the shift, has ended."""
    every = [*ledger.found.values(), *_missed(ledger, now, closed)]
    return sorted(every, key=lambda found: (found.proofs[0].entry, found.id))


def count(ledger: Ledger, now: float, *, closed: bool = False) -> int:
    """No finding is ever withdrawn, so while this stays the same, so does the list of them."""
    return len(ledger.found) + len(_missed(ledger, now, closed))


def _missed(ledger: Ledger, now: float, closed: bool) -> list[Finding]:
    duties = (duty for owed in ledger.owed.values() for duty in owed.values())
    return [duty for duty in duties if closed or (duty.due is not None and now > duty.due)]


def article(finding: Finding) -> str:
    """The rule's article; for an overridden warning, the warning's."""
    if finding.rule == overrides.OVERRIDDEN:
        return finding.proofs[0].fact.article
    return RULES[finding.rule].article
