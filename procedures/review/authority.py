"""Moving only with authority, and leaving none lying about."""

from interlocking.facts import Fact, Text
from procedures.guided import catalogue
from procedures.review import settings
from procedures.review.ledger import Entry, Ledger
from procedures.review.rules import driver, driver_fault, on, rule

SIGNAL_PASSED = rule(
    "signal-passed-at-danger",
    "IEAT 26.5.1, 26.5.2",
    "critical",
    Text("Segnale a via impedita superato senza autorizzazione", "Signal passed at danger without authority"),
    Text(
        "Un segnale a via impedita si supera solo dopo aver ripetuto l'autorizzazione.",
        "A signal at danger is passed only once the authority has been read back.",
    ),
)
SR_PRESSED = rule(
    "sr-without-authority",
    "IEAT 26.5.1, 26.5.2",
    "major",
    Text("SR premuto senza autorizzazione", "SR pressed without authority"),
    Text(
        "Il Supero Rosso si opera solo con l'autorizzazione, esplicita o implicita in un ordine.",
        "Supero Rosso is used only with an authorisation, explicit or implicit in an order.",
    ),
)
RESTARTED = rule(
    "restart-without-order",
    "IEAT 26.2, 26.8, 26.12",
    "critical",
    Text("Corsa ripresa senza ordine", "Train restarted without an order"),
    Text(
        "Dopo un TRAIN-TRIP o un guasto che arresta il treno, si riparte solo a procedura compiuta.",
        "After a TRAIN-TRIP, or a fault that stops the train, it moves only when the procedure allows.",
    ),
)
NOT_HALTED = rule(
    "ordered-stop-missed",
    "IEAT 26.8.3",
    "major",
    Text("Fermata prescritta non rispettata", "Ordered stop not made"),
    Text(
        "Il treno si ferma prima di ogni punto per cui l'ordine di ripresa lo prescrive.",
        "The train stops short of each place where its restart order says so.",
    ),
)
UNUSED = rule(
    "authority-unused",
    "",
    "major",
    Text("Autorizzazione né usata né revocata", "Authority neither used nor revoked"),
    Text(
        "Un'autorizzazione vale per un movimento: se questo non avviene, va revocata.",
        "An authority is for one movement: if that does not take place, it is revoked.",
    ),
)
# A procedure with one of these steps authorises passing one place. Moving up to it uses nothing.
PASSING_STEPS = ("superamento", "movimento")

driver_fault(RESTARTED, "train.started-without-order")
driver_fault(NOT_HALTED, "train.not-halted")


@on("train.passed-signal")
def _passed(ledger: Ledger, entry: Entry, event: Fact) -> None:
    """A signal that closed too late for the train to stop is no fault of the driver's (IEAT 5.3.7)."""
    ledger.end_episode(SR_PRESSED, event.data["train"])
    if (event.data["danger"], event.data["permitted"]) == ("yes", "no") and "sudden" not in event.data:
        ledger.find(SIGNAL_PASSED, event.data["train"], entry, event, driver(event))


@on("ssb.sr-pressed")
def _pressed(ledger: Ledger, entry: Entry, event: Fact) -> None:
    if event.data["permitted"] == "no":
        ledger.find_once(SR_PRESSED, event.data["train"], entry, event, driver(event))


@on("train.removed")
def _gone(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.end_episode(SR_PRESSED, event.data["train"])


@on("run.step")
def _step(ledger: Ledger, entry: Entry, event: Fact) -> None:
    run, done = event.data["run"], event.data["step"]
    procedure = catalogue.procedures().get(event.data["procedure"])
    grants = procedure and any(step.id == done and step.say and step.say.grants for step in procedure.steps)
    if grants and "train" in event.data:
        giver = next((sent.sender.post for sent in entry.communications if sent.run == run), "")
        ledger.owe(UNUSED, run, entry, event, giver, settings.USE_AUTHORITY_WITHIN)
    elif done in PASSING_STEPS:
        ledger.meet(UNUSED, run, entry, event)


@on("train.started", "train.passed-signal")
def _moved(ledger: Ledger, entry: Entry, event: Fact) -> None:
    for run in ledger.owing(UNUSED, train=event.data["train"]):
        procedure = catalogue.procedures()[ledger.owed[UNUSED][run].proofs[0].fact.data["procedure"]]
        if not any(step.id in PASSING_STEPS for step in procedure.steps):
            ledger.meet(UNUSED, run, entry, event)


@on("run.completed", "run.voided")
def _ended(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.meet(UNUSED, event.data["run"], entry, event)
