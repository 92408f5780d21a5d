"""Communications, and the procedures that they belong to."""

from interlocking.facts import Fact, Text
from procedures import typed
from procedures.review.ledger import Entry, Ledger, Proof
from procedures.review.rules import on, rule

MISREAD = rule(
    "read-back-failed",
    "",
    "minor",
    Text("Ripetizione errata", "Failed read-back"),
    Text(
        "Chi riceve ripete esattamente i dati trasmessi. Fino ad allora nulla è autorizzato.",
        "The receiver repeats exactly what was sent. Until then nothing is authorised.",
    ),
)
SAME_PERSON = rule(
    "same-person",
    "",
    "major",
    Text("Una sola persona ai due capi di una comunicazione", "One person on both sides of an exchange"),
    Text(
        "La ripetizione è un controllo solo se la fa una persona diversa da chi ha trasmesso.",
        "A read-back is a check only if it comes from someone other than the sender.",
    ),
)
LEFT_OPEN = rule(
    "procedure-left-open",
    "",
    "minor",
    Text("Procedura aperta a fine turno", "Procedure open at the end of the shift"),
    Text(
        "Prima che il turno finisca ogni procedura va conclusa o revocata.",
        "Every procedure is completed or revoked before the shift ends.",
    ),
)


@on("communication.mismatch")
def _mismatch(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.find_once(MISREAD, event.data["communication"], entry, event, entry.actor.post)


@on("communication.sent")
def _sent(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.senders[event.data["run"]] = entry.account, Proof(entry.number, event)


@on("communication.acknowledged")
def _acknowledged(ledger: Ledger, entry: Entry, event: Fact) -> None:
    """One account on both sides; or, by telephone, an operator who names themself as the other party."""
    number = event.data["communication"]
    if misread := ledger.end_episode(MISREAD, number):
        misread.add(entry, event)
    run = event.data["run"]
    sent = next((sent for sent in entry.communications if sent.run == run), None)
    if sent is None or run not in ledger.senders:  # a journal with entries missing is still reviewed
        return
    account, sending = ledger.senders.pop(run)
    if sent.sender.transcribed or sent.receiver.transcribed:
        same = typed.fold(sent.sender.name) == typed.fold(sent.receiver.name)
    else:
        same = account == entry.account
    if same and entry.account:
        ledger.find(SAME_PERSON, number, entry, event, entry.actor.post).proofs.insert(0, sending)


@on("run.opened")
def _opened(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.owe(LEFT_OPEN, event.data["run"], entry, event, "")


@on("run.completed", "run.voided")
def _ended(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.meet(LEFT_OPEN, event.data["run"], entry, event)
    ledger.senders.pop(event.data["run"], None)
