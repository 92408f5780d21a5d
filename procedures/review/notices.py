"""Who has to be told of a fault, and where it has to be written down."""

from interlocking.facts import Fact, Text
from procedures.posts import DISPATCHERS
from procedures.review import settings
from procedures.review.ledger import Entry, Ledger
from procedures.review.rules import driver, on, rule

UNREPORTED = rule(
    "ground-fault-unreported",
    "IEAT 26.8, 26.9, 45.9, 45.10",
    "major",
    Text("Guasto a terra non segnalato al dirigente", "Ground fault not reported to the dispatcher"),
    Text(
        "L'agente di condotta comunica ogni guasto a terra mostrato dal monitor, anche senza frenatura.",
        "The driver reports every ground fault that the monitor shows, even if the train did not brake.",
    ),
)
AM_NOT_TOLD = rule(
    "am-not-told",
    "IEAT 26.8, 26.9, 45.9",
    "major",
    Text("Guasto a terra non comunicato all'AM", "Ground fault not passed to the AM"),
    Text(
        "Il dirigente che riceve la segnalazione di un guasto a terra chiama il manutentore.",
        "The dispatcher who is told of a ground fault calls the maintainer.",
    ),
)
RELAY = rule(
    "relay-missing",
    "IEAT 26.4.1, 45.4.1",
    "major",
    Text("Esclusione non comunicata alla località successiva", "Exclusion not relayed to the next station"),
    Text(
        "Ogni località avvisa la successiva che il treno ha una funzione esclusa, e ne ottiene conferma.",
        "Each station tells the next that the train has a function excluded, and has it confirmed.",
    ),
)
REFERENTE = rule(
    "referente-not-told",
    "IEAT 26.10.6, 45.13",
    "minor",
    Text("Guasto a bordo non notificato al referente", "Fault on board not reported to the referente"),
    Text(
        "L'agente di condotta notifica ogni guasto a bordo al referente della propria impresa.",
        "The driver reports every fault on board to the referente of their company.",
    ),
)
LOGBOOK = rule(
    "logbook-missing",
    "IEAT 26.10.6, 45.13",
    "minor",
    Text("Guasto a bordo non annotato sul libro di bordo", "Fault on board not entered in the logbook"),
    Text(
        "Ogni guasto a bordo si annota sul libro di bordo, per chi userà o riparerà il veicolo.",
        "Every fault on board goes in the logbook, for whoever next uses or repairs the vehicle.",
    ),
)


def _dispatcher(entry: Entry) -> str:
    """The one who took the message that this entry completes."""
    posts = (party.post for sent in entry.communications for party in (sent.receiver, sent.sender))
    return next((post for post in posts if post.partition(":")[0] in DISPATCHERS), "")


@on("ssb.ground-fault")
def _shown(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.owe(UNREPORTED, event.data["train"], entry, event, driver(event))


@on("ssb.mode")
def _ssc_takes_over(ledger: Ledger, entry: Entry, event: Fact) -> None:
    """Where RF finds SSC active, nothing is reported (IEAT 45.9.2)."""
    if event.data["previous"].startswith("scmt") and event.data["mode"].startswith("ssc"):
        for train in ledger.owing(UNREPORTED, train=event.data["train"], system="scmt"):
            ledger.meet(UNREPORTED, train, entry, event)


@on("ground-fault.reported", "ground-fault.reported-sound")
def _reported(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.meet(UNREPORTED, event.data["train"], entry, event)


@on("ground-fault.reported", "ground-fault.signal-reported")
def _am_is_needed(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.owe(AM_NOT_TOLD, event.data["element"], entry, event, _dispatcher(entry), settings.CALL_AM_WITHIN)


@on("am.told", "trackside.pi-repaired", "trackside.code-repaired", "signal.repaired")
def _am_knows(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.meet(AM_NOT_TOLD, event.data["element"], entry, event)


def _leg(event: Fact) -> str:
    return f"{event.data['train']}:{event.data['excluded']}:{event.data['post']}"


@on("relay.due")
def _relay_due(ledger: Ledger, entry: Entry, event: Fact) -> None:
    senders = (sent.sender.post for sent in entry.communications)
    ledger.owe(RELAY, _leg(event), entry, event, next(senders, ""), settings.RELAY_WITHIN)


@on("relay.confirmed")
def _relayed(ledger: Ledger, entry: Entry, event: Fact) -> None:
    ledger.meet(RELAY, _leg(event), entry, event)


@on("ssb.board-fault", "ssb.brake.rsc-switch", "no-activation.unit-faulty")
def _board_fault(ledger: Ledger, entry: Entry, event: Fact) -> None:
    fault = f"{event.data['train']}:{event.data.get('kind', event.code)}"
    for duty in (REFERENTE, LOGBOOK):
        ledger.owe(duty, fault, entry, event, driver(event))


@on("board-fault.referente-told", "logbook.entry")
def _board_fault_noted(ledger: Ledger, entry: Entry, event: Fact) -> None:
    """Each fault wants a notice and an entry of its own."""
    duty = LOGBOOK if event.code == "logbook.entry" else REFERENTE
    for fault in ledger.owing(duty, train=event.data["train"])[:1]:
        ledger.meet(duty, fault, entry, event)


@on("ssb.repaired")
def _repaired(ledger: Ledger, entry: Entry, event: Fact) -> None:
    for duty in (REFERENTE, LOGBOOK):
        for fault in ledger.owing(duty, train=event.data["train"]):
            ledger.meet(duty, fault, entry, event)


@on("train.removed")
def _gone(ledger: Ledger, entry: Entry, event: Fact) -> None:
    """A train that runs off the plant has had its last chance. One that the instructor removes has not."""
    settle = ledger.meet if entry.actor.role == "instructor" else ledger.miss
    for duty in (UNREPORTED, RELAY, REFERENTE, LOGBOOK):
        for subject in ledger.owing(duty, train=event.data["train"]):
            settle(duty, subject, entry, event)
