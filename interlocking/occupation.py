"""A track circuit changes: the one way by which trains and faults reach the routes and the line."""

from interlocking.facts import message
from interlocking.line import sequence
from interlocking.line.junctions import use_consent
from interlocking.movements import release
from interlocking.rescue.line import end_txcdbln
from interlocking.scene import EXCLUDED, Scene
from interlocking.state import WHOLE_LINE, Flag

OCCUPIED = message(
    "circuit.occupied", "ACCM 5.3", it="Cdb {element} occupato.", en="Circuit {element} occupied."
)
CLEARED = message("circuit.cleared", "ACCM 5.3", it="Cdb {element} libero.", en="Circuit {element} clear.")

UNHEARD: frozenset[Flag] = EXCLUDED | {"scollegato"}


def change(s: Scene, circuit: str, flag: Flag, on: bool, *, in_sequence: bool = True) -> bool:
    """Set or drop one cause of occupation, and act on the edge if the circuit shows one."""
    before = s.shunted(circuit)
    changed = s.put(circuit, flag) if on else s.drop(circuit, flag)
    shunted = s.shunted(circuit)
    if shunted == before:
        return changed
    s.tell((OCCUPIED if shunted else CLEARED)(element=circuit))
    if in_sequence and not s.has_any(circuit, UNHEARD) and not s.has(WHOLE_LINE, "arresto"):
        _edge(s, circuit, shunted)
    if not shunted:
        s.drop(circuit, "seguito")
    return changed


def _edge(s: Scene, circuit: str, shunted: bool) -> None:
    on_route = release.on_occupied if shunted else release.on_cleared
    for station in s.tables.reach[circuit][0]:
        for movement in s.movements(station):
            on_route(s, movement, circuit)
    if shunted:
        sequence.on_occupied(s, circuit)
        use_consent(s, circuit)
    else:
        sequence.on_cleared(s, circuit)


def move_trains(s: Scene, occupied: frozenset[str], *, in_sequence: bool) -> None:
    """Heads advance before tails clear, each in running order, however many circuits one step spans."""
    before = frozenset(s.state.trains)
    s.state.trains = sorted(occupied)
    for circuit in _in_running_order(s, occupied - before):
        change(s, circuit, "treno", True, in_sequence=in_sequence)
        end_txcdbln(s, circuit)
    for circuit in _in_running_order(s, before - occupied):
        change(s, circuit, "treno", False, in_sequence=in_sequence)


def _in_running_order(s: Scene, circuits: frozenset[str]) -> list[str]:
    """The line leading in comes first, then the routes, then the line leading out."""

    def place(circuit: str) -> tuple[int, int, str]:
        for movement in s.movements_near(circuit):
            if circuit in movement.held:
                leaving = s.plant.routes[movement.route].kind == "partenza"
                return (2 if leaving else 1, movement.held.index(circuit), circuit)
        for end in sequence.senders_over(s, circuit):
            run = s.tables.runs[end]
            index = run.index(circuit) if circuit in run else len(run)
            return (0 if index else 3, index, circuit)
        return (1, 0, circuit)

    return sorted(circuits, key=place) if len(circuits) > 1 else list(circuits)
