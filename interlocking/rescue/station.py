"""Txcdb, TxPO, TxSe and Tbcbu (ACCM S4, S5, S6, S9), and two functions of conventional stations."""

from interlocking.facts import Text, message
from interlocking.movements.forming import lacking_circuits
from interlocking.movements.holds import exit_circuits
from interlocking.rescue.aiming import candidates, rescuing, set_function
from interlocking.rules import (
    MAIN_SIGNALS,
    STATION_CIRCUITS,
    Command,
    Row,
    clearing,
    flagged,
    forbids,
    requires,
)
from interlocking.scene import Scene
from interlocking.state import Movement
from interlocking.terms import TERMS

TBOO_REMOVED = message(
    "signal.tboo-removed",
    "IEAT 21.9",
    it="Segnale {element}: TbOO a riposo.",
    en="Signal {element}: TbOO is at rest.",
)


def _from_signal(s: Scene, c: Command) -> Movement | None:
    return next(
        (m for m in candidates(s, c) if m.for_train and s.plant.routes[m.route].origin == c.target), None
    )


# S4


def _stopped_for_circuit(s: Scene, c: Command) -> Movement | None:
    return next((m for m in candidates(s, c) if c.target in lacking_circuits(s, m)), None)


@requires(
    "accm.txcdb-not-needed",
    "ACCM S4",
    "Nessun itinerario comandato è fermo per il cdb {element}.",
    "No commanded route has stopped for track circuit {element}.",
)
def stopped_for_circuit(s: Scene, c: Command) -> bool:
    return _stopped_for_circuit(s, c) is not None


@forbids(
    "accm.txcdb-under-tbcbu",
    "ACCM S4",
    "Su {other} è in atto Tbcbu: per usare Txcdb annullare l'itinerario e comandarlo di nuovo.",
    "{other} is under Tbcbu: to use Txcdb, cancel the route and set it again.",
)
def tbcbu_at_rest(s: Scene, c: Command) -> list[str]:
    aimed = _stopped_for_circuit(s, c)
    concerned = [aimed] if aimed else [m for m in candidates(s, c) if c.target in exit_circuits(s, m)]
    return [movement.route for movement in concerned if "tbcbu" in movement.rescues]


# S5


@requires(
    "accm.txpo-origin-not-locked",
    "ACCM S5",
    "TxPO richiede un itinerario comandato da {element} con il punto origine bloccato.",
    "TxPO needs a commanded route from {element} with its origin locked.",
)
def origin_locked(s: Scene, c: Command) -> bool:
    movement = _from_signal(s, c)
    return movement is not None and movement.phase == "po-bloccato"


@forbids(
    "accm.txpo-other-rescue",
    "ACCM S5",
    "Sull'itinerario da {element} è già in atto la funzione di soccorso {other}.",
    "The route from {element} is already under rescue function {other}.",
)
def no_other_rescue(s: Scene, c: Command) -> list[str]:
    movement = _from_signal(s, c)
    return [TERMS[function].it for function in sorted(movement.rescues)] if movement else []


# S6


def _stopped_for_end(s: Scene, c: Command) -> Movement | None:
    waiting = (m for m in candidates(s, c) if m.for_train and "txse" not in m.rescues)
    return next((m for m in waiting if s.plant.routes[m.route].end == c.target), None)


@requires(
    "accm.txse-not-needed",
    "ACCM S6",
    "Nessun itinerario di arrivo è fermo per l'esclusione del segnale di punto finale {element}.",
    "No arrival route has stopped because its end signal {element} is excluded.",
)
def stopped_for_end_signal(s: Scene, c: Command) -> bool:
    return s.has(c.target, "es-dco") and _stopped_for_end(s, c) is not None


# S9


@requires(
    "accm.tbcbu-not-needed",
    "ACCM S9",
    "Tbcbu richiede un itinerario di treno da {element}, "
    "fermo alla registrazione con un cdb di uscita occupato.",
    "Tbcbu needs a train route from {element} that has stopped at registration with "
    "an exit circuit occupied.",
)
def stopped_for_exit(s: Scene, c: Command) -> bool:
    movement = _from_signal(s, c)
    return (
        movement is not None
        and (movement.mode, movement.phase) == ("treno", "registrato")
        and "tbcbu" not in movement.rescues
        and any(s.shunted(circuit) and not s.excluded(circuit) for circuit in exit_circuits(s, movement))
    )


@forbids(
    "accm.tbcbu-under-txcdb",
    "ACCM S9",
    "Sul cdb di uscita {other} è in atto Txcdb.",
    "Exit circuit {other} is under Txcdb.",
)
def no_txcdb_on_exit(s: Scene, c: Command) -> list[str]:
    movement = _from_signal(s, c)
    return [x for x in exit_circuits(s, movement) if movement.uses("txcdb", x)] if movement else []


# IEAT 5.3.4, 21.9


def _conventional(s: Scene, c: Command) -> bool:
    return s.plant.railway == "convenzionale"


@requires(
    "ixl.no-arrival-to-obstruct",
    "IEAT 5.3.4",
    "Il ricevimento su binario ingombro richiede un itinerario di arrivo comandato da {element}, "
    "su linea convenzionale.",
    "Reception on an obstructed track needs a commanded arrival route from {element}, "
    "on a conventional line.",
)
def conventional_arrival(s: Scene, c: Command) -> bool:
    movement = _from_signal(s, c)
    return (
        _conventional(s, c)
        and movement is not None
        and s.plant.routes[movement.route].kind == "arrivo"
        and c.name not in movement.rescues
    )


def _has_second_pi(s: Scene, c: Command) -> bool:
    return bool(s.plant.signals[c.target].second_pi)


second_pi_fitted = requires(
    "ixl.no-second-pi",
    "IEAT 21.9",
    "Il segnale {element} non ha il secondo PI: la partenza oltre il segnale richiede la prescrizione.",
    "Signal {element} has no second PI: leaving from beyond it takes a written order.",
)(_has_second_pi)


ROWS = (
    Row(
        "txcdb",
        STATION_CIRCUITS,
        Text("Txcdb: scarta il cdb", "Txcdb: override the circuit"),
        rescuing(_stopped_for_circuit),
        (stopped_for_circuit, tbcbu_at_rest),
        names_route=True,
        override=True,
    ),
    Row(
        "txpo",
        MAIN_SIGNALS,
        Text("TxPO: avanzamento o avvio", "TxPO: show avanzamento or avvio"),
        rescuing(_from_signal),
        (origin_locked, no_other_rescue),
        override=True,
    ),
    Row(
        "txse",
        MAIN_SIGNALS,
        Text("TxSe: scarta il segnale escluso", "TxSe: override the excluded signal"),
        rescuing(_stopped_for_end),
        (stopped_for_end_signal,),
        override=True,
    ),
    Row(
        "tbcbu",
        MAIN_SIGNALS,
        Text("Tbcbu: scarta il cdb di uscita", "Tbcbu: override the exit circuit"),
        rescuing(_from_signal),
        (stopped_for_exit, no_txcdb_on_exit),
        override=True,
        offered=lambda s, c: s.plant.signals[c.target].kind == "protezione",
    ),
    Row(
        "ricevi-ingombro",
        ("protezione",),
        Text("Ricevi su binario ingombro", "Receive on an obstructed track"),
        rescuing(_from_signal),
        (conventional_arrival,),
        override=True,
        offered=_conventional,
    ),
    Row(
        "tboo",
        ("partenza",),
        Text("TbOO: attiva il secondo PI", "TbOO: switch in the second PI"),
        set_function("tboo"),
        (second_pi_fitted,),
        override=True,
        offered=_has_second_pi,
    ),
    Row(
        "rimuovi-tboo",
        ("partenza",),
        Text("Rimuovi TbOO", "Remove TbOO"),
        clearing("tboo", TBOO_REMOVED),
        offered=flagged("tboo"),
    ),
)
