"""The operator's guide: where each movement has stopped, on what, and what gets it going (ACCM 3.1.2.1)."""

from msgspec import Struct

from interlocking.facts import Fact, message
from interlocking.line import junctions, pde
from interlocking.line.status import sba_faults, stretch_at
from interlocking.movements import forming
from interlocking.movements.holds import exit_circuits
from interlocking.points.detection import detected, immobilised
from interlocking.points.drive import timed_out
from interlocking.points.throwing import needs_moving
from interlocking.rules import Command
from interlocking.scene import Scene
from interlocking.signals import lacks, rbc
from interlocking.state import Mode, Movement, Phase

STUCK = message(
    "lack.release-stopped",
    "ACCM 5.3, 7.2.7",
    it="La liberazione è ferma al cdb {element}.",
    en="The release has stopped at track circuit {element}.",
)
FOR_THE_AM = message(
    "lack.point-for-the-am",
    "ACCM 7.1",
    it="Il deviatoio {element} non è manovrabile da TO:"
    " l'AM deve portarlo in posizione {position} e reinserire la chiave.",
    en="Point {element} cannot be thrown from the TO: the AM must set it {position} and put its key back.",
)
THROW_FAILED = message(
    "lack.point-throw-failed",
    "ACCM 7.1.8, 8.2",
    it="Il deviatoio {element} non ha raggiunto la posizione {position} e si è disalimentato:"
    " farlo verificare dall'AM prima di comandare Alim, o annullare e scegliere un altro percorso.",
    en="Point {element} did not reach {position} and cut its own power:"
    " have the AM inspect it before you give Alim, or cancel and choose another route.",
)


class Wait(Struct, frozen=True):
    """One thing lacking, and the commands that get past it, in the order in which to give them."""

    fact: Fact
    remedy: tuple[Command, ...] = ()
    alternative: tuple[Command, ...] = ()


class Stall(Struct, frozen=True):
    route: str
    station: str
    mode: Mode
    phase: Phase
    since: float
    waits: tuple[Wait, ...]


def guide(s: Scene) -> list[Stall]:
    """A movement that waits only for its points to finish their throw has not stopped."""
    found = []
    for m in sorted(s.state.movements.values(), key=lambda movement: (movement.since, movement.route)):
        waits = _waits(s, m)
        if any(wait.fact.code != forming.POINT_MOVING.code for wait in waits):
            found.append(Stall(m.route, s.tables.station[m.route], m.mode, m.phase, m.since, tuple(waits)))
    return found


def _waits(s: Scene, movement: Movement) -> list[Wait]:
    origin = s.plant.signals[s.plant.routes[movement.route].origin]
    if movement.phase == "in-liberazione":
        return _release(s, movement)
    if not movement.commanded:
        remedy = Command("tl", origin.id) if movement.cancelled else Command("annulla", movement.route)
        return [Wait(lacks.NOT_COMMANDED(element=movement.route), (remedy,))]
    return [_wait(s, movement, fact) for fact in lacks.lacks(s, origin) + rbc.withheld(s, origin)]


def _release(s: Scene, movement: Movement) -> list[Wait]:
    """A release is stuck where the first circuit still held has no train on it to free it."""
    first = movement.held[0]
    if s.timing("exit", movement.route) or (s.shunted(first) and not movement.ever_used("txcdb", first)):
        return []
    asking = (Command("annulla-ma", movement.route),) if movement.for_train and not movement.ma else ()
    return [Wait(STUCK(element=first), (*asking, Command("tlcdb", first)))]


def _wait(s: Scene, movement: Movement, fact: Fact) -> Wait:
    element, route = fact.data.get("element", ""), s.plant.routes[movement.route]
    if fact.code in (lacks.FAULTY.code, lacks.TRAILABLE.code, lacks.CROSSING.code):
        return Wait(
            fact, (Command("txpo", route.origin),) if movement.for_train and not movement.rescues else ()
        )
    if fact.code == lacks.DIRECTION.code and sba_faults(s, stretch_at(s, element)):
        return Wait(fact, (Command("inversione", element),), (Command("inversione", element, "tb"),))
    if fact.code in DIRECT:
        return Wait(fact, (Command(DIRECT[fact.code], element),))
    if fact.code in (forming.OCCUPIED.code, forming.OXIDISED.code, forming.CIRCUIT_EXCLUDED.code):
        return _for_circuit(s, movement, fact, element)
    if element in s.plant.points and fact.code not in (forming.POINT_MOVING.code, lacks.HAND_POINT.code):
        if s.plant.points[element].on_line:
            return Wait(fact, (Command("txpo", route.origin),))
        return _for_point(s, movement, fact, element)
    return Wait(fact)


DIRECT = {
    forming.END_EXCLUDED.code: "txse",
    lacks.EXCLUDED.code: "rimuovi-esdco",
    lacks.CLOSED.code: "rimuovi-chiusura",
    lacks.DIRECTION.code: "inversione",
    rbc.HOT_BOX.code: "rimuovi-allarme-rtb",
    pde.TXCDBLN_AHEAD.code: "rimuovi-txcdbln",
    junctions.NO_CONSENT.code: "consenso",
    junctions.UNDER_INHIBITION.code: "abilita-pj",
}


def _for_circuit(s: Scene, movement: Movement, fact: Fact, circuit: str) -> Wait:
    route = s.plant.routes[movement.route]
    if s.tables.station[circuit] == route.station and not s.plant.circuits[circuit].stretch:
        override = (Command("txcdb", circuit, route.id),)
        arriving = (movement.mode, movement.phase, fact.code) == (
            "treno",
            "registrato",
            forming.OCCUPIED.code,
        )
        if arriving and circuit in exit_circuits(s, movement):
            return Wait(fact, override, (Command("tbcbu", route.origin),))
        if arriving and circuit == route.path[-1] and route.kind == "arrivo" and s.plant.railway != "av":
            return Wait(fact, override, (Command("ricevi-ingombro", route.origin),))
        return Wait(fact, override)
    if movement.mode == "itv":
        return Wait(fact, (Command("txsba", route.end),))
    if s.has(circuit, "ossidato"):
        return Wait(fact)
    first = circuit in s.tables.first_section[route.end]
    return Wait(fact, (Command("txbl", route.end) if first else Command("txcdbln", circuit),))


def _for_point(s: Scene, movement: Movement, fact: Fact, point: str) -> Wait:
    role, position = fact.data["role"], fact.data["position"]
    hand, unpowered = s.plant.points[point].drive == "a-mano", s.has(point, "disalimentato")
    if s.has(point, "senza-tensione"):
        return Wait(fact, (Command("ga", s.tables.station[point]),))
    if (
        role == "percorso"
        and fact.code == forming.WRONG_WAY.code
        and (hand or s.has(point, "chiave-estratta"))
    ):
        return Wait(FOR_THE_AM(element=point, position=position))
    throwing = () if hand else _throwing(s, point, position)
    if throwing and timed_out(s, point):  # another throw would only fail again
        fact, throwing = THROW_FAILED(element=point, position=position), ()
        if role == "percorso":
            return Wait(fact)
    if role == "laterale":
        overriding: tuple[Command, ...] = (Command("tcl", point, movement.route),)
    elif role == "percorso" and fact.code == forming.WRONG_WAY.code:
        overriding = ()
    else:
        function = "txfd" if hand else "txdev"
        cut = (Command("disal", point),) if role == "percorso" and not (hand or unpowered) else ()
        check = () if s.has(point, "accertato") else (Command("accerta", point),)
        overriding = (*cut, *check, Command(function, point, movement.route))
        if (
            not throwing
            and role == "percorso"
            and movement.for_train
            and (hand or detected(s, point) is None)
        ):
            return Wait(fact, overriding, (*cut, Command(f"{function}2l", point, movement.route)))
    return Wait(fact, throwing, overriding) if throwing else Wait(fact, overriding)


def _throwing(s: Scene, point: str, position: str) -> tuple[Command, ...]:
    """The individual throw that would bring it to where it is wanted, if it is not there."""
    if (
        not needs_moving(s, Command("", point, position))
        or s.excluded(point)
        or s.has(point, "chiave-estratta")
    ):
        return ()
    occupied, undetected = immobilised(s, point), detected(s, point) is None
    name = ("tbtc" if undetected else "tbd") if occupied else "tcd" if undetected else "manovra"
    power = (Command("alim", point),) if s.has(point, "disalimentato") else ()
    return (*power, Command(name, point, position))
