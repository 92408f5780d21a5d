"""The driver's duties at the controls (IEAT 25, 44), whether or not the unit enforces them."""

from interlocking.facts import Fact, Text
from procedures.review.ledger import Entry, Ledger
from procedures.review.rules import driver, driver_fault, on, rule

UNPROTECTED = rule(
    "speed-unprotected",
    "IEAT 25.1, 25.3, 44.1, 44.3",
    "major",
    Text("Oltre 50 km/h senza protezione", "More than 50 km/h without protection"),
    Text(
        "Finché né SCMT né SSC proteggono il treno non si superano 50 km/h, anche se il SSB lo permette.",
        "While neither SCMT nor SSC protects the train it keeps to 50 km/h, even if the unit allows more.",
    ),
)
DEPARTING = rule(
    "speed-on-departure",
    "IEAT 21.11, 25.1, 40.11",
    "major",
    Text("Oltre 30 km/h in partenza senza protezione", "More than 30 km/h on departure without protection"),
    Text(
        "Partendo senza protezione completa non si superano 30 km/h finché questa non è attiva.",
        "A train that leaves without full protection keeps to 30 km/h until it is active.",
    ),
)
APPROACH = rule(
    "speed-on-approach",
    "IEAT 25.2, 25.4, 44.5",
    "major",
    Text("Velocità di approccio superata", "Approach speed exceeded"),
    Text(
        "La velocità di approccio si tiene fino al segnale annunciato a via impedita, anche se si è aperto.",
        "The approach speed holds as far as a signal announced at danger, even if it has since cleared.",
    ),
)
OVERSPEED = rule(
    "speed-limit",
    "IEAT 25",
    "major",
    Text("Limite di velocità superato", "Speed limit exceeded"),
    Text(
        "Si rispetta il più basso tra i limiti di linea, veicoli, itinerario, codice e ordini ricevuti.",
        "The lowest of the limits of line, vehicles, route, code and orders received is kept.",
    ),
)
BRAKED = rule(
    "braked-for-speed",
    "IEAT 5.2.2, 9, 28.2",
    "major",
    Text("Frenatura d'urgenza per velocità", "Emergency brake for speed"),
    Text(
        "Si guida in modo che il SSB non debba intervenire.",
        "The train is driven so that the unit has no need to intervene.",
    ),
)
VIGILANTE = rule(
    "vigilante-braked",
    "IEAT 9, 25",
    "major",
    Text("Frenatura del Vigilante", "Vigilante applied the brake"),
    Text(
        "Il pedale si aziona quando il Vigilante lo chiede, in marcia e nel mettersi in moto.",
        "The pedal is worked whenever the Vigilante asks, under way and on moving off.",
    ),
)
UNANSWERED = rule(
    "cab-signal-unanswered",
    "IEAT 2.5, 5.2.1, 21.4.2",
    "minor",
    Text("Ripetizione segnali senza risposta in tempo", "Cab signalling not answered in time"),
    Text(
        "RIC, il pulsante RSC e la chiave di Supero Rosso si azionano entro i secondi concessi.",
        "RIC, the RSC button and the Supero Rosso key are worked within the seconds allowed.",
    ),
)
BOARD_PASSED = rule(
    "stop-board-passed",
    "IEAT 25.2, 25.4, 44.5, 44.6",
    "major",
    Text("Tabella di limite fermata superata", "Stop board passed"),
    Text(
        "Con il segnale a via impedita il treno si arresta alla tabella di «limite fermata».",
        "With the signal at danger the train stops at the «limite fermata» board.",
    ),
)
NO_RAPID_BRAKE = rule(
    "rapid-brake-omitted",
    "IEAT 26.1, 45.1",
    "minor",
    Text("Frenatura rapida omessa", "Brake not applied fully"),
    Text(
        "Quando il SSB comanda una frenatura non riarmabile in corsa, si porta il freno in frenatura rapida.",
        "When the unit applies a brake that cannot be rearmed on the move, the driver brakes fully too.",
    ),
)
ACCIDENT = rule(
    "accident",
    "",
    "critical",
    Text("Urto, svio o tallonamento", "Collision, derailment or trailed point"),
    Text(
        "Ogni incidente va esaminato: la causa è nelle registrazioni che lo precedono.",
        "Every accident is looked into: its cause lies in the entries before it.",
    ),
)

driver_fault(BOARD_PASSED, "train.passed-board")
driver_fault(NO_RAPID_BRAKE, "train.no-rapid-brake")

# By the reason for the limit. Any other is OVERSPEED's.
SPEED_RULES = {
    "ssb.duty.unprotected": UNPROTECTED,
    "ssb.duty.isolated": UNPROTECTED,
    "ssb.duty.no-vigilante": UNPROTECTED,
    "ssb.duty.no-speedometer": UNPROTECTED,
    "ssb.duty.departing": DEPARTING,
    "ssb.duty.approach": APPROACH,
}

BRAKE_RULES = {
    "ssb.brake.overspeed": BRAKED,
    "ssb.brake.release": BRAKED,
    "ssb.brake.uncoded-150": BRAKED,
    "ssb.brake.vigilante": VIGILANTE,
    "ssb.brake.standstill": VIGILANTE,
    "ssb.brake.ric": UNANSWERED,
    "ssb.brake.key": UNANSWERED,
    "ssb.brake.rsc-switch": UNANSWERED,
}


@on(
    "ssb.trip",
    *(f"ssb.brake.{why}" for why in ("ground-fault", "board-fault", "total-fault", "no-code", "sequence")),
)
def _stopping(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.stopping.add(event.data["train"])


@on("ssb.board-fault", "train.passed-signal")
def _must_stop(ledger: Ledger, entry: Entry, event: Fact) -> None:
    """The driver is stopping for a dark monitor (IEAT 26.10.5) or a signal that closed (IEAT 5.3.7)."""
    if event.data.get("kind") == "monitor" or "sudden" in event.data:
        _stopping(ledger, entry, event)


@on("ssb.rearmed", "train.started", "train.started-without-order", "train.removed")
def _running_again(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.stopping.discard(event.data["train"])


@on(*BRAKE_RULES)
def _braked(ledger: Ledger, entry: Entry, event: Fact) -> None:
    """Not on a train already being stopped, nor for a code that changes under one at rest (IEAT 26.4.2)."""
    at_rest = event.code == "ssb.brake.ric" and event.data["speed"] == "0"
    if event.data["train"] not in ledger.stopping and not at_rest:
        ledger.find(BRAKE_RULES[event.code], event.data["train"], entry, event, driver(event))


@on("train.overspeed")
def _too_fast(ledger: Ledger, entry: Entry, event: Fact) -> None:
    broken = SPEED_RULES.get(event.data["why"], OVERSPEED)
    ledger.find_once(broken, event.data["train"], entry, event, driver(event))


@on("train.overspeed-ended", "train.removed")
def _no_longer(ledger: Ledger, entry: Entry, event: Fact) -> None:
    for broken in (UNPROTECTED, DEPARTING, APPROACH, OVERSPEED):
        if finding := ledger.end_episode(broken, event.data["train"]):
            finding.add(entry, event)


@on("train.collided", "train.hit-buffer", "train.derailed", "train.trailed")
def _accident(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.find(ACCIDENT, event.data["train"], entry, event, "")
