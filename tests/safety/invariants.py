"""What must never happen, stated from the rulebook over the ledger and what the interlocking shows."""

from itertools import combinations

from interlocking import engine

CLEAR = {"via-libera", "giallo", "v-fissa"}
DEGRADED = {
    "avanzamento-fisso",
    "avanzamento-lampeggiante",
    "avvio-fisso",
    "avvio-lampeggiante",
    "v-lampeggiante",
    "bianco",
}
ON_POINTS = ("txdev", "txdev2l", "txfd", "txfd2l")


def no_conflict(plant, ledger):
    """ACCM 2: locked routes share no circuit, and want no point both ways."""
    for one, other in combinations(ledger.entries.values(), 2):
        pair = f"conflict: {one.route.id} and {other.route.id}"
        assert not one.owed & other.owed, f"{pair} share a circuit"
        wanted = one.points(plant)
        assert all(wanted.get(p, at) == at for p, at in other.points(plant).items()), (
            f"{pair} disagree on a point"
        )


def no_early_release(plant, ended):
    """ACCM 5.3, 7.2.7: a route rests only behind its train, by Tlcdb, or cancelled while unused."""
    for entry in ended:
        ahead = {circuit for circuit in entry.owed if plant.circuits[circuit].kind != "stazionamento"}
        unused = entry.cancelled and not (entry.entered and entry.for_train)
        assert unused or not ahead, f"early release: {entry.route.id} gave up {sorted(ahead)}"


def no_unsafe_throw(plant, ledger, point, lay, command):
    """ACCM 2, 7.1.4: `point` has just left the position `lay`."""
    for entry in ledger.entries.values():
        assert entry.points(plant).get(point) != lay, f"throw: {point} moved under {entry.route.id}"
    if plant.points[point].circuit in ledger.occupied:
        assert command and command.name in ("tbd", "tbtc"), f"throw: {point} moved while occupied"


def no_unearned_aspect(plant, state, ledger, signal):
    """ACCM 4.2, 5.2: each condition of a proceed aspect is met, or set aside for this very movement."""
    shown = engine.words(plant, state, signal.id) & (CLEAR | DEGRADED)
    if not shown:
        return
    if signal.kind in ("protezione", "partenza"):
        entries = [
            e for e in ledger.entries.values() if e.route.origin == signal.id and e.standing and e.for_train
        ]
        missing = list(_route_faults(plant, state, ledger, entries[0], shown)) if entries else ["a route"]
    else:
        missing = list(_line_faults(plant, state, ledger, signal, shown))
    if ledger.stopped or ledger.excluded(signal.id):
        missing.append("a signal in service")
    assert not missing, f"aspect: {signal.id} shows {sorted(shown)} without {missing}"


def no_lingering_rescue(state, ledger):
    """ACCM 4.2: a rescue function was given for a movement that still awaits its train."""
    for route, movement in state.movements.items():
        if any(movement.rescues.values()):
            entry = ledger.entries[route]
            assert entry.granted and entry.standing, f"rescue: {movement.rescues} outlives {route}"


def _route_faults(plant, state, ledger, entry, shown):
    route = entry.route

    def overridden(element, *functions):
        return shown <= DEGRADED and any((function, element) in entry.granted for function in functions)

    def sound(point, position):
        faulty = point in ledger.facts["undetected"] | ledger.facts["keyless"] or ledger.excluded(point)
        return not faulty and engine.ground_position(plant, state, point) == position

    if entry.phase != "po-bloccato" or route.station in ledger.closed:
        yield "a locked origin and an open PdS"
    for circuit in route.path + route.exit_circuits:
        tbcbu = circuit in route.exit_circuits and ("tbcbu", route.origin) in entry.granted
        if ledger.unusable(circuit) and not (
            overridden(circuit, "txcdb") or (tbcbu and "via-libera" not in shown)
        ):
            yield circuit
    for point, position in (route.points | route.exit_points).items():
        if not sound(point, position) and not overridden(point, *ON_POINTS):
            yield point
    for flank in route.flank:
        if not sound(flank.point, flank.position) and ("tcl", flank.point) not in entry.granted:
            yield flank.point
    if end := plant.line_points.get(route.end):
        line = engine.words(plant, state, end.id)
        if "partenze" not in line or "fs" in line or ("rtv" in line) != (entry.command == "itv"):
            yield "the line"
        ahead = plant.stretches[end.stretch].circuits if entry.command == "itv" else end.first_section
        if any(map(ledger.unusable, ahead)) and not overridden(end.id, "txbl", "txsba"):
            yield "a clear line"
    elif ledger.excluded(route.end) and not overridden(route.end, "txse"):
        yield route.end


def _line_faults(plant, state, ledger, signal, shown):
    line = engine.words(plant, state, signal.sender)
    if "partenze" not in line or "fs" in line:
        yield "the line"
    if "bianco" not in shown:
        yield from filter(ledger.unusable, signal.section)
    if "via-libera" in shown and signal.overlap and ledger.unusable(signal.overlap):
        yield signal.overlap
