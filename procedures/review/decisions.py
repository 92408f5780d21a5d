"""The auditor's word on a finding. It is a journal entry like any other, and the latest one stands."""

from interlocking.facts import Fact, message
from procedures.review.ledger import Decision, Entry, Finding, Ledger
from procedures.review.rules import RULES, on

ACCEPTED = message(
    "finding.accepted",
    "",
    it="Rilievo confermato: {it} (registrazione {entry}). Nota: {note}",
    en="Finding accepted: {en} (entry {entry}). Note: {note}",
)
DISMISSED = message(
    "finding.dismissed",
    "",
    it="Rilievo archiviato: {it} (registrazione {entry}). Nota: {note}",
    en="Finding dismissed: {en} (entry {entry}). Note: {note}",
)


def decide(finding: Finding, note: str, *, accepted: bool) -> Fact:
    """The fact to put on the record."""
    title = RULES[finding.rule].title
    return (ACCEPTED if accepted else DISMISSED)(
        finding=finding.id, entry=str(finding.entries[0]), note=note, it=title.it, en=title.en
    )


@on(ACCEPTED.code, DISMISSED.code)
def _decided(ledger: Ledger, entry: Entry, event: Fact) -> None:
    earlier = ledger.decisions.get(event.data["finding"])
    ledger.decisions[event.data["finding"]] = Decision(
        entries=(*(earlier.entries if earlier else ()), entry.number),
        accepted=event.code == ACCEPTED.code,
        note=event.data["note"],
        by=entry.actor.name,
    )
