"""Reversing the block, what the line's regimes share, and the sequence check's switch (ACCM 5.4, 7.2.5)."""

from interlocking.exclusions.marking import requesting, take_request
from interlocking.facts import Message, Text, message
from interlocking.line.junctions import end_consent
from interlocking.line.status import departures, sba_faults, sends, stretch_at
from interlocking.movements.holds import second_level
from interlocking.rescue.aiming import report
from interlocking.rescue.line import end_txcdbln, in_service, no_rtv
from interlocking.rules import (
    MAINTAINERS,
    Act,
    Command,
    Predicate,
    Row,
    flagged,
    forbids,
    requires,
    unflagged,
)
from interlocking.scene import Scene
from interlocking.state import Flag

REVERSED = message(
    "line.reversed",
    "ACCM 3.1.2.4",
    it="Blocco invertito: {element} è orientato per le partenze.",
    en="Block reversed: {element} now sends trains.",
)
CHECK_ON = message(
    "line.sequence-check-on",
    "ACCM 5.4",
    it="{element}: verifica di occupazione dei cdb attiva.",
    en="{element}: the occupation sequence check is on.",
)
CHECK_OFF = message(
    "line.sequence-check-off",
    "ACCM 5.4",
    it="{element}: verifica di occupazione dei cdb disattiva.",
    en="{element}: the occupation sequence check is off.",
)

END = ("punto-linea",)
WITH_TB = ("", "tb")
TB_NAMES = {"inversione": "tbba", "fs": "tbfs", "rtv": "tb-rtv", "rimuovi-rtv": "tb-rtv"}


def stretch_has(flag: Flag, wanted: bool = True) -> Predicate:
    return lambda s, c: s.has(stretch_at(s, c.target), flag) == wanted


def note_tb(s: Scene, c: Command) -> None:
    if c.option == "tb":
        report(s, c.target, TB_NAMES[c.name])


def on_stretch(flag: Flag, on: bool, event: Message) -> Act:
    def act(s: Scene, c: Command) -> None:
        stretch = stretch_at(s, c.target)
        note_tb(s, c)
        if s.put(stretch, flag, s.post) if on else s.drop(stretch, flag):
            s.tell(event(element=c.target))

    return act


@forbids(
    "accm.line-not-clear",
    "ACCM 5.3, 5.4, 7.2.5, T1",
    "Il cdb {other} è occupato, escluso o ossidato: se la tratta è accertata libera, "
    "ripetere il comando con «tb».",
    "Track circuit {other} is occupied, excluded or ossidato: if the line is known to be clear, add “tb”.",
)
def line_clear(s: Scene, c: Command) -> list[str]:
    return [] if c.option == "tb" else sba_faults(s, stretch_at(s, c.target))


@forbids(
    "accm.departure-set",
    "ACCM 7.2.5, T1",
    "Verso il binario di {element} è in atto {other}: deve tornare a riposo.",
    "{other} leads to the track of {element}, and must be at rest.",
)
def no_departure(s: Scene, c: Command) -> list[str]:
    """A route may wait at the very end that is asking for the block."""
    found = departures(s, stretch_at(s, c.target))
    return [m.route for m in found if c.name != "inversione" or s.plant.routes[m.route].end != c.target]


@forbids(
    "accm.line-second-level",
    "ACCM S2/2, S3/2",
    "È in atto il movimento degradato di 2° livello {other}: attenderne la completa liberazione.",
    "{other} is a second-level degraded movement: wait for its complete release.",
)
def no_second_level(s: Scene, c: Command) -> list[str]:
    ends = (c.target, s.tables.far_end[c.target])
    return [route for end in ends for route in second_level(s, s.tables.station[end])]


@requires(
    "accm.block-already-set",
    "ACCM 3.1.2.4",
    "In {element} il blocco è già orientato per le partenze: l'inversione si comanda dall'altro estremo.",
    "At {element} the block is already set for departures: the other end asks for the reversal.",
)
def receives(s: Scene, c: Command) -> bool:
    return not sends(s, c.target)


def reverse(s: Scene, c: Command) -> None:
    stretch = s.plant.stretches[stretch_at(s, c.target)]
    note_tb(s, c)
    if not s.drop(stretch.id, "invertito"):
        s.put(stretch.id, "invertito")
    for circuit in stretch.circuits:
        s.drop(circuit, "seguito")
        s.drop(circuit, "treno-perso")
        end_txcdbln(s, circuit)
    end_consent(s, c.target)
    s.tell(REVERSED(element=c.target))


check_requested = requires(
    "accm.no-check-request",
    "ACCM 5.4",
    "Manca la richiesta dell'AM per la verifica di occupazione in {element}, o è scaduta.",
    "The AM has not asked to switch the sequence check at {element}, or the request has lapsed.",
)(flagged("richiesta-verifica"))


def switch_check(s: Scene, c: Command) -> None:
    take_request(s, c.target, "richiesta-verifica")
    if c.name == "attiva-verifica":
        s.drop(c.target, "verifica-disattiva")
        s.tell(CHECK_ON(element=c.target))
        return
    s.put(c.target, "verifica-disattiva")
    s.tell(CHECK_OFF(element=c.target))
    if sends(s, c.target):
        for circuit in s.tables.runs[c.target]:
            s.drop(circuit, "seguito")


FREE_LINE = (in_service, no_rtv, no_departure, no_second_level, line_clear)
REVERSE = Text("Inverti il blocco", "Reverse the block")

ROWS = (
    Row("inversione", END, REVERSE, reverse, (receives, *FREE_LINE), options=WITH_TB),
    Row("inversione", END, REVERSE, reverse, (receives, *FREE_LINE), posts=("sccm",), light=True),
    Row(
        "richiedi-verifica",
        END,
        Text("Richiedi di commutare la verifica di occupazione", "Ask to switch the sequence check"),
        requesting("richiesta-verifica"),
        posts=MAINTAINERS,
        heavy=False,
    ),
    Row(
        "attiva-verifica",
        END,
        Text("Attiva la verifica di occupazione", "Switch the sequence check on"),
        switch_check,
        (check_requested,),
        offered=flagged("verifica-disattiva"),
    ),
    Row(
        "disattiva-verifica",
        END,
        Text("Disattiva la verifica di occupazione", "Switch the sequence check off"),
        switch_check,
        (check_requested,),
        offered=unflagged("verifica-disattiva"),
    ),
)
