"""What the equipment allows and the person must not do: warnings that were overridden."""

from interlocking.facts import Fact, Text
from procedures.review.ledger import Entry, Ledger
from procedures.review.rules import on, rule

NOT_INDEPENDENT = rule(
    "txdev-without-independence",
    "ACCM 7.1.1",
    "critical",
    Text("Movimento non indipendente durante un TxDev", "Movement during TxDev without independence"),
    Text(
        "Con TxDev si sospende ogni movimento che un treno male istradato potrebbe incontrare.",
        "Under TxDev, every movement that a misrouted train could meet is suspended.",
    ),
)
NO_BENESTARE = rule(
    "movement-without-benestare",
    "ACCM 11.4",
    "critical",
    Text(
        "Movimento senza benestare su un deviatoio in lavorazione",
        "Movement over a point under repair without benestare",
    ),
    Text(
        "Ogni movimento su un deviatoio in lavorazione richiede il proprio benestare dell'AM.",
        "Each movement over a point under repair needs its own benestare from the AM.",
    ),
)
OVERRIDDEN = rule(
    "warning-overridden",
    "",
    "major",
    Text("Avvertenza per norma superata", "Per-norma warning overridden"),
    Text(
        "L'apparato lo consente, l'articolo citato no: va valutato il motivo dichiarato.",
        "The equipment allows it and the article cited does not: the reason given has to be weighed.",
    ),
)

# Warnings grave enough for a rule of their own.
OWN_RULES = {
    "norma.route-near-txdev": NOT_INDEPENDENT,
    "norma.txdev-other-movements": NOT_INDEPENDENT,
    "benestare.not-covered": NO_BENESTARE,
    "benestare.other-train": NO_BENESTARE,
}


@on("action.overridden")
def _overridden(ledger: Ledger, entry: Entry, reason: Fact) -> None:
    """A warning with no article only asks for a second look, as at two similar train numbers."""
    findings = {}
    for warning in entry.warnings:
        if warning.article:
            broken = OWN_RULES.get(warning.code, OVERRIDDEN)
            findings[broken] = ledger.find(broken, "", entry, warning, entry.actor.post)
    for finding in findings.values():
        finding.add(entry, reason)
