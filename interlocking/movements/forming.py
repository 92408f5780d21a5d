"""A registered route on its way to a locked origin (ACCM 5.1).

    registrato --verifica della via--> bloccato --controllo del percorso--> po-bloccato

Each check lists what is lacking and not overridden. The same lists stop the phases, hold the signal
at danger afterwards, decide which rescue function may be given, and fill the operator's guide.
"""

from interlocking.facts import Fact, message
from interlocking.points.detection import commanded, detected, usable
from interlocking.points.drive import obeys_routes, throw
from interlocking.scene import Scene
from interlocking.state import Movement
from interlocking.tables import Need

PATH_LOCKED = message(
    "route.path-locked", "ACCM 5.1", it="{element}: percorso bloccato.", en="{element}: path locked."
)
ORIGIN_LOCKED = message(
    "route.origin-locked", "ACCM 5.1", it="{element}: punto origine bloccato.", en="{element}: origin locked."
)
OCCUPIED = message(
    "lack.circuit-occupied",
    "ACCM 7.2",
    it="Il cdb {element} è occupato.",
    en="Track circuit {element} is occupied.",
)
OXIDISED = message(
    "lack.circuit-ossidato",
    "ACCM 5.3, 5.4",
    it="Il cdb {element} è ossidato.",
    en="Track circuit {element} is remembered as ossidato.",
)
CIRCUIT_EXCLUDED = message(
    "lack.circuit-excluded",
    "ACCM ES5, ES6, ESL1, ESL2",
    it="Il cdb {element} è escluso.",
    en="Track circuit {element} is excluded.",
)
END_EXCLUDED = message(
    "lack.end-signal-excluded",
    "ACCM ES7",
    it="Il segnale di punto finale {element} è escluso.",
    en="The end signal {element} is excluded.",
)
TI = message(
    "lack.ti",
    "ACCM 4.11",
    it="In {element} è attiva l'inibizione TI.",
    en="The TI inhibition is on at {element}.",
)
POINT_MOVING = message(
    "lack.point-moving",
    "ACCM 5.1",
    it="Il deviatoio {element} è in manovra.",
    en="Point {element} is moving.",
)
POINT_EXCLUDED = message(
    "lack.point-excluded",
    "ACCM ES1, ES2",
    it="Il deviatoio {element} ({role}) è escluso.",
    en="Point {element} ({role}) is excluded.",
)
NO_DETECTION = message(
    "lack.point-detection",
    "ACCM 7.1",
    it="Manca il controllo del deviatoio {element} ({role}).",
    en="Point {element} ({role}) has no detection.",
)
WRONG_WAY = message(
    "lack.point-position",
    "ACCM 7.1",
    it="Il deviatoio {element} ({role}) non ha potuto portarsi in posizione {position}.",
    en="Point {element} ({role}) could not be thrown to {position}.",
)
NO_KEY = message(
    "lack.point-key",
    "ACCM 7.1",
    it="Manca il controllo di chiave del deviatoio {element} ({role}).",
    en="Point {element} ({role}) has no key detection.",
)

OVERRIDES = {"percorso": ("txdev", "txdev2l", "txfd", "txfd2l"), "uscita": ("txdev",), "laterale": ("tcl",)}


def circuit_lack(s: Scene, circuit: str) -> Fact:
    if s.excluded(circuit):
        return CIRCUIT_EXCLUDED(element=circuit)
    return OCCUPIED(element=circuit) if s.occupied(circuit) else OXIDISED(element=circuit)


def _side_circuit_lacks(s: Scene, movement: Movement, need: Need) -> bool:
    """A cdb laterale counts while its point gives no protection, and whenever it is excluded."""
    if not s.unclear(need.side_circuit) or movement.uses("tcl", need.point):
        return False
    return s.excluded(need.side_circuit) or not usable(s, need.point, need.position)


def _waived(s: Scene, movement: Movement, circuit: str) -> bool:
    if movement.uses("txcdb", circuit):
        return True
    if s.excluded(circuit) or s.has(circuit, "ossidato"):
        return False
    route = s.plant.routes[movement.route]
    return (
        ("tbcbu" in movement.rescues and circuit in route.exit_circuits)
        or ("ricevi-ingombro" in movement.rescues and circuit == route.path[-1])
        or (circuit == route.path[0] and s.has(route.origin, "tboo"))
    )


def lacking_circuits(s: Scene, movement: Movement) -> list[str]:
    """Path, exit and side circuits that are not clear. Shunting asks for none (ACCM ES5)."""
    if not movement.for_train:
        return []
    route, marks = s.plant.routes[movement.route], s.marks
    found = [c for c in route.path + route.exit_circuits if c in marks and s.unclear(c)]
    for need in s.tables.plans[movement.route].needs:
        if need.side_circuit and need.side_circuit in marks and _side_circuit_lacks(s, movement, need):
            found.append(need.side_circuit)
    return [c for c in dict.fromkeys(found) if not _waived(s, movement, c)] if found else found


def way_lacks(s: Scene, movement: Movement) -> list[Fact]:
    """The verifica della via."""
    lacks = [circuit_lack(s, circuit) for circuit in lacking_circuits(s, movement)]
    route = s.plant.routes[movement.route]
    if s.has(route.end, "es-dco") and movement.for_train and "txse" not in movement.rescues:
        lacks.append(END_EXCLUDED(element=route.end))
    if movement.mode == "invio" and movement.phase != "po-bloccato" and s.has(route.station, "ti"):
        lacks.append(TI(element=route.station))
    return lacks


def lacking_points(s: Scene, movement: Movement) -> list[Need]:
    marks = s.marks
    return [
        need
        for need in s.tables.plans[movement.route].needs
        if (need.point in marks or need.position != "normale")
        and not usable(s, need.point, need.position)
        and not any(movement.uses(function, need.point) for function in OVERRIDES[need.role])
    ]


def point_lack(s: Scene, need: Need) -> Fact:
    position = detected(s, need.point)
    if s.excluded(need.point):
        lack = POINT_EXCLUDED
    elif s.has(need.point, "in-manovra"):
        lack = POINT_MOVING
    elif position is None:
        lack = NO_DETECTION
    else:
        lack = NO_KEY if position == need.position else WRONG_WAY
    return lack(element=need.point, role=need.role, position=need.position)


def point_lacks(s: Scene, movement: Movement) -> list[Fact]:
    """The controllo del percorso."""
    return [point_lack(s, need) for need in lacking_points(s, movement)]


def form(s: Scene, movement: Movement) -> None:
    """Take a route as far as it can go. The path is never locked over a moving point."""
    lacking = lacking_points(s, movement)
    for need in lacking:
        if commanded(s, need.point) != need.position and obeys_routes(s, need.point):
            throw(s, need.point, need.position)
    if any(s.has(need.point, "in-manovra") for need in s.tables.plans[movement.route].needs):
        movement.phase = "registrato"
        return
    if way_lacks(s, movement):
        return
    if movement.phase == "registrato":
        movement.phase = "bloccato"
        s.tell(PATH_LOCKED(element=movement.route))
    if not lacking:
        movement.phase = "po-bloccato"
        s.tell(ORIGIN_LOCKED(element=movement.route))
