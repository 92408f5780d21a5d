"""Release behind the train, circuit by circuit, and the circuits that miss it (ACCM 5.3, 7.2.1).

A circuit is `seen` when the train occupies it, and `passed` when it clears while the next one is
occupied. Only passed circuits are released, and only from the origin onward, so a train that
reverses, parts or vanishes leaves its route locked.
"""

from interlocking.facts import message
from interlocking.line.sequence import checks_sequence, forget_oxidation, lose_train, remember_oxidation
from interlocking.scene import Scene
from interlocking.state import Movement

ENTERED = message(
    "route.entered", "ACCM 5.3", it="{element} impegnato dal movimento.", en="{element} has been entered."
)
RELEASED = message(
    "route.circuit-released",
    "ACCM 5.3",
    it="{route}: liberato il cdb {element}.",
    en="{route}: circuit {element} released.",
)
ARRIVED = message(
    "route.arrived",
    "ACCM 5.3",
    it="{element}: treno sullo stazionamento, zona di uscita in liberazione a tempo.",
    en="{element}: the train has arrived, and the exit zone is timing out.",
)
RESTED = message("route.rested", "ACCM 2", it="{element} a riposo.", en="{element} is at rest.")


def rest(s: Scene, route: str) -> None:
    movement = s.state.movements.pop(route)
    if s.state.timers:
        for timer in ("exit", "ma", "approach"):
            s.stop_timer(timer, route)
    described = s.plant.routes[route]
    if described.path[0] in movement.held:
        s.drop(described.origin, "tboo")
    s.stations.add(described.station)
    s.signals.add(described.origin)
    s.tell(RESTED(element=route))


def free_circuit(s: Scene, movement: Movement, circuit: str) -> None:
    route = s.plant.routes[movement.route]
    movement.held.remove(circuit)
    if circuit == route.path[0]:
        s.drop(route.origin, "tboo")
    s.stations.add(route.station)
    s.tell(RELEASED(element=circuit, route=route.id))


def _enter(s: Scene, movement: Movement) -> None:
    """The command destroys itself. A shunting route keeps its origin until it is cancelled (ACCM 2)."""
    route = s.plant.routes[movement.route]
    movement.entered = True
    movement.seen = [circuit for circuit in route.path if s.shunted(circuit)]
    movement.normalise()
    if movement.for_train:
        movement.phase = "in-liberazione"
        s.stop_timer("approach", route.id)
    s.signals.add(route.origin)
    s.tell(ENTERED(element=route.id))


def _closes_the_signal(s: Scene, movement: Movement, circuit: str) -> bool:
    """The first circuit does; if it is overridden, any other that is not (ACCM 7.2.1)."""
    route = s.plant.routes[movement.route]
    first = route.path[0]
    if movement.ever_used("txcdb", circuit) and not s.has(circuit, "ossidato"):
        return False
    stands_on_first = s.shunted(first) and (s.has(route.origin, "tboo") or not movement.for_train)
    return circuit == first or movement.ever_used("txcdb", first) or stands_on_first


def _leaves_from_past_the_signal(s: Scene, movement: Movement, circuit: str) -> bool:
    """Under TbOO a train may already stand on the whole path, and only the line sees it move."""
    route, end = s.plant.routes[movement.route], s.tables.plans[movement.route].line_point
    onto_line = bool(end) and circuit == s.tables.runs[end][0]
    return onto_line and s.has(route.origin, "tboo") and s.shunted(route.path[-1])


def _mark_skipped(s: Scene, movement: Movement, before: int) -> None:
    if movement.for_train:
        for circuit in s.plant.routes[movement.route].path[:before]:
            if circuit in movement.held and circuit not in movement.seen and not s.occupied(circuit):
                remember_oxidation(s, circuit)


def on_occupied(s: Scene, movement: Movement, circuit: str) -> None:
    if movement.phase in ("registrato", "bloccato"):
        return
    if circuit not in movement.held:
        if not movement.entered and _leaves_from_past_the_signal(s, movement, circuit):
            _enter(s, movement)
        return
    if not movement.entered:
        if not _closes_the_signal(s, movement, circuit):
            return
        _enter(s, movement)
    if circuit not in movement.seen:
        movement.seen.append(circuit)
    if circuit in movement.passed:
        movement.passed.remove(circuit)
    forget_oxidation(s, circuit)
    _mark_skipped(s, movement, s.plant.routes[movement.route].path.index(circuit))


def blind(s: Scene, movement: Movement) -> bool:
    """With Txcdb on its whole path, a route cannot tell that its train has entered (ACCM 7.2.1)."""
    return all(movement.ever_used("txcdb", c) and s.occupied(c) for c in s.plant.routes[movement.route].path)


def _entered_unseen(s: Scene, movement: Movement, circuit: str) -> None:
    """Something has moved on along the route without the first circuit noticing it."""
    path = s.plant.routes[movement.route].path
    if circuit == s.tables.plans[movement.route].rear:
        ahead = path[1:]
        if blind(s, movement) and circuit not in movement.seen:
            movement.seen.append(circuit)
    elif circuit in path[1:] and not movement.ever_used("txcdb", circuit):
        ahead = path[path.index(circuit) + 1 :][:1]
    else:
        return
    waived = [*movement.rescues.get("txcdb", ()), *movement.spent.get("txcdb", ())]
    if "ricevi-ingombro" in movement.rescues | movement.spent:
        waived.append(path[-1])
    reached = next((c for c in ahead if s.shunted(c) and c not in waived), None)
    if reached:
        _enter(s, movement)
        movement.seen.append(circuit)
        _mark_skipped(s, movement, path.index(reached))


def on_cleared(s: Scene, movement: Movement, circuit: str) -> None:
    if not movement.entered and movement.phase == "po-bloccato" and movement.for_train:
        _entered_unseen(s, movement, circuit)
    if circuit not in movement.held or circuit not in movement.seen:
        return
    path, plan = s.plant.routes[movement.route].path, s.tables.plans[movement.route]
    index = path.index(circuit)
    behind = path[index - 1] if index else plan.rear
    if index + 1 < len(path):
        if s.occupied(path[index + 1]):
            movement.passed.append(circuit)
        elif s.shunted(behind):
            movement.seen.remove(circuit)
        elif index and path[index + 1] not in movement.seen:
            _mark_skipped(s, movement, index + 2)
    elif plan.line_point:
        first = s.tables.runs[plan.line_point][0]
        if s.occupied(first) or not (movement.for_train and checks_sequence(s, plan.line_point)):
            movement.passed.append(circuit)
        elif not s.shunted(behind):
            lose_train(s, plan.line_point, first)


def release(s: Scene, movement: Movement) -> None:
    """Free what the train has left. An excluded circuit never clears, so release stops there."""
    held = movement.held
    while held and held[0] in movement.passed and not s.occupied(held[0]):
        free_circuit(s, movement, held[0])
    route = s.plant.routes[movement.route]
    if not held:
        rest(s, route.id)
    elif _arrived(s, movement) and not s.timing("exit", route.id):
        if movement.for_train and (route.exit_circuits or route.exit_points):
            s.start_timer("exit", route.id, s.tables.settings.exit_release_time)
            s.tell(ARRIVED(element=route.id))
        else:
            rest(s, route.id)


def _arrived(s: Scene, movement: Movement) -> bool:
    """On the last circuit, and off the one before. A train bound for the line must leave that one too."""
    path, plan = s.plant.routes[movement.route].path, s.tables.plans[movement.route]
    last = path[-1]
    if movement.held != [last] or s.excluded(last) or (plan.line_point and movement.for_train):
        return False
    return (last in movement.seen or s.shunted(last)) and not (len(path) == 1 and s.shunted(plan.rear))
