"""Functions excluded on board, and elements excluded on the ground."""

from interlocking.facts import Fact, Text
from procedures.review.ledger import Entry, Ledger
from procedures.review.rules import driver, driver_fault, on, rule

UNORDERED = rule(
    "excluded-without-order",
    "IEAT 26.6, 26.7, 45.8",
    "critical",
    Text("Funzione esclusa senza ordine", "Function excluded without an order"),
    Text(
        "L'agente di condotta esclude SCMT, SSC o RSC solo dopo averne ripetuto l'ordine.",
        "The driver excludes SCMT, SSC or RSC only after reading back the order to do so.",
    ),
)
NO_VIGILANTE = rule(
    "vigilante-excluded",
    "IEAT 21.8",
    "major",
    Text("Vigilante escluso dall'agente di condotta", "Vigilante excluded by the driver"),
    Text(
        "Il Vigilante resta sempre inserito, in marcia come in manovra, salvo che sia guasto.",
        "The Vigilante stays on, for running and shunting alike, unless it has failed.",
    ),
)
IGNORED = rule(
    "exclusion-order-ignored",
    "IEAT 26.6, 26.7, 45.8",
    "major",
    Text("Ordine di esclusione non eseguito", "Exclusion order not carried out"),
    Text(
        "Il treno si ferma ed esclude la funzione prima del segnale indicato nell'ordine.",
        "The train stops and excludes the function short of the signal named in the order.",
    ),
)
NOT_REINCLUDED = rule(
    "not-reincluded",
    "IEAT 26.6, 26.7, 45.8",
    "major",
    Text("Funzione non reinclusa", "Function not included again"),
    Text(
        "La funzione si reinclude appena superato il segnale o il tratto dell'ordine.",
        "The function is included again as soon as the signal or stretch in the order is behind.",
    ),
)
LEFT_OPEN = rule(
    "exclusion-left-open",
    "",
    "minor",
    Text("Esclusione in atto a fine turno", "Exclusion in force at the end of the shift"),
    Text(
        "Un ente o una funzione ancora esclusi a fine turno devono avere un motivo noto a chi subentra.",
        "An element or function still excluded when the shift ends needs a reason that the relief knows.",
    ),
)

driver_fault(IGNORED, "exclusion-order.ignored")


def _function(event: Fact) -> str:
    return f"{event.data['train']}:{event.data['function']}"


@on("ssb.excluded")
def _excluded(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.owe(LEFT_OPEN, _function(event), entry, event, driver(event))
    if event.data["ordered"] == "no":
        broken = NO_VIGILANTE if event.data["function"] == "VIGILANTE" else UNORDERED
        ledger.find(broken, _function(event), entry, event, driver(event))


@on("train.not-reincluded")
def _beyond_the_stretch(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.find_once(NOT_REINCLUDED, _function(event), entry, event, driver(event))


@on("ssb.reincluded")
def _reincluded(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.meet(LEFT_OPEN, _function(event), entry, event)
    if finding := ledger.end_episode(NOT_REINCLUDED, _function(event)):
        finding.add(entry, event)


@on("train.removed")
def _gone(ledger: Ledger, entry: Entry, event: Fact) -> None:
    for function in ledger.owing(LEFT_OPEN, train=event.data["train"]):
        ledger.meet(LEFT_OPEN, function, entry, event)
        ledger.end_episode(NOT_REINCLUDED, function)


@on("exclusion.set")
def _element_excluded(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.owe(LEFT_OPEN, f"{event.data['element']}:{event.data['kind']}", entry, event, entry.actor.post)


@on("exclusion.removed")
def _element_included(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.meet(LEFT_OPEN, f"{event.data['element']}:{event.data['kind']}", entry, event)
