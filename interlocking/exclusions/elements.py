"""Excluding one point, circuit or signal (ACCM ES1-ES8, ESL1-ESL3)."""

from interlocking.exclusions.marking import es_dco_rows, es_is_rows
from interlocking.line.status import run_from, sender, traffic_toward, transfers_toward
from interlocking.movements.holds import bound_for, held_circuits, held_needs, origin_held, routes_holding
from interlocking.points.throwing import areas_agree
from interlocking.rules import (
    ELECTRIC,
    HAND,
    LINE_SIGNALS,
    MAIN_SIGNALS,
    STATION_CIRCUITS,
    Command,
    forbids,
    requires,
)
from interlocking.scene import Scene
from interlocking.state import Movement
from interlocking.tables import circuit_behind, circuit_beyond


@forbids(
    "accm.exclusion-point-in-use",
    "ACCM ES1, ES2, ES3, ES4",
    "Il deviatoio {element} è richiesto da {other}: attenderne la liberazione o annullarlo.",
    "Point {element} is wanted by {other}: wait for its release, or cancel it.",
)
def point_free(s: Scene, c: Command) -> list[str]:
    return routes_holding(s, c.target)


@requires(
    "accm.exclusion-point-moving",
    "ACCM ES1, ES2",
    "Il deviatoio {element} è in manovra: attendere che termini.",
    "Point {element} is moving: wait for it to stop.",
)
def point_still(s: Scene, c: Command) -> bool:
    return not s.has(c.target, "in-manovra")


@forbids(
    "accm.inclusion-point-in-use",
    "ACCM ES1, ES2",
    "Il deviatoio {element} è laterale o di uscita per {other}: attenderne la liberazione o annullarlo.",
    "Point {element} is a flank or exit point of {other}: wait for its release, or cancel it.",
)
def not_flank_or_exit(s: Scene, c: Command) -> list[str]:
    return routes_holding(s, c.target, "laterale", "uscita")


def _users_of_circuit(s: Scene, circuit: str) -> list[str]:
    """Those that have it on their path, beside it, in their exit zone or as their origin's approach."""

    def uses(movement: Movement) -> bool:
        approach = s.plant.signals[s.plant.routes[movement.route].origin].approach
        return (
            circuit in held_circuits(s, movement)
            or any(need.side_circuit == circuit for need in held_needs(s, movement))
            or (movement.for_train and origin_held(movement) and circuit in approach)
        )

    return [movement.route for movement in s.movements_near(circuit) if uses(movement)]


@forbids(
    "accm.exclusion-circuit-in-use",
    "ACCM ES5, ES6",
    "Il cdb {element} interessa {other}: attenderne la liberazione o annullarlo.",
    "Track circuit {element} is used by {other}: wait for its release, or cancel it.",
)
def circuit_free(s: Scene, c: Command) -> list[str]:
    return _users_of_circuit(s, c.target)


@forbids(
    "accm.exclusion-under-tb-avviso",
    "ACCM ES5, ES6, ESL1, ESL2, ESL3",
    "Sul segnale di avviso {other} è in atto la funzione Tb: annullarla prima.",
    "Distant signal {other} is under Tb: cancel that first.",
)
def tb_avviso_at_rest(s: Scene, c: Command) -> list[str]:
    signals = (c.target, *s.tables.distants_over.get(c.target, ()), *s.tables.protecting.get(c.target, ()))
    return [signal for signal in signals if s.has(signal, "tb-avviso")]


@forbids(
    "accm.exclusion-first-section",
    "ACCM ESL1, ESL2",
    "Il cdb {element} è nella prima sezione di {other}: attendere che torni a riposo.",
    "Track circuit {element} is in the first section of {other}: wait for it to rest.",
)
def no_departure_over_it(s: Scene, c: Command) -> list[str]:
    ends = s.plant.stretches[s.plant.circuits[c.target].stretch].ends
    return [
        m.route
        for end in ends
        if c.target in s.tables.first_section[end]
        for m in bound_for(s, end)
        if m.for_train
    ]


def _users_of_signal(s: Scene, signal: str) -> list[str]:
    routes = s.plant.routes
    return [
        m.route
        for m in s.movements_near(signal)
        if routes[m.route].end == signal or (routes[m.route].origin == signal and origin_held(m))
    ]


@forbids(
    "accm.exclusion-signal-in-use",
    "ACCM ES7",
    "{other} ha origine o termine al segnale {element}: attenderne la liberazione o annullarlo.",
    "{other} starts or ends at signal {element}: wait for its release, or cancel it.",
)
def signal_free(s: Scene, c: Command) -> list[str]:
    return _users_of_signal(s, c.target)


@forbids(
    "accm.exclusion-shunt-signal-in-use",
    "ACCM ES8",
    "{other} comprende il segnale basso {element}: attendere la liberazione oltre il segnale.",
    "{other} takes in shunting signal {element}: wait for its release beyond the signal.",
)
def shunt_signal_free(s: Scene, c: Command) -> list[str]:
    """Whichever way it faces, a movement is past it once the first of its two circuits is released."""
    signal = s.plant.signals[c.target]
    sides = (circuit_behind(s.plant, signal.leg), circuit_beyond(s.plant, signal))

    def short_of_it(movement: Movement) -> bool:
        way = (s.tables.plans[movement.route].rear, *s.plant.routes[movement.route].path)
        return origin_held(movement) or next((each for each in way if each in sides), "") in movement.held

    movements = s.movements_near(c.target)
    return [
        m.route for m in movements if c.target in s.plant.routes[m.route].shunt_signals and short_of_it(m)
    ]


def _traffic(s: Scene, element: str) -> list[str]:
    """The departures and trains that are heading for a line circuit or signal."""
    if signal := s.plant.signals.get(element):
        return traffic_toward(s, circuit_behind(s.plant, signal.leg), signal.stretch)
    stretch = s.plant.circuits[element].stretch
    found = traffic_toward(s, element, stretch)
    return [
        other for other in found if other != element or s.has(element, "treno") or s.has(element, "seguito")
    ]


@forbids(
    "norma.exclusion-with-traffic",
    "ACCM 4.3, 4.4, ESL1, ESL2, ESL3",
    "{element} non va escluso con movimenti in tratta diretti verso di esso: {other}.",
    "{element} must not be excluded while a movement on the line is heading for it: {other}.",
)
def no_traffic(s: Scene, c: Command) -> list[str]:
    return _traffic(s, c.target)


@forbids(
    "norma.exclusion-with-transfer",
    "ACCM ES5, ES6, U2, U3",
    "{element} non va escluso con un trasferimento veloce in tratta verso il ricoprimento: {other}.",
    "{element} must not be excluded while a fast transfer is heading for the ricoprimento: {other}.",
)
def no_transfer(s: Scene, c: Command) -> list[str]:
    zone = s.plant.zones.get(c.target)
    return [
        other
        for circuit in (zone.circuits if zone else (c.target,))
        for other in transfers_toward(s, circuit)
    ]


@forbids(
    "norma.normalise-from-the-last",
    "ACCM 5.4",
    "I cdb che non si sono occupati vanno normalizzati a partire dall'ultimo: prima {other}.",
    "Circuits that missed a train must be normalised from the last one back: {other} first.",
)
def last_anomalous_first(s: Scene, c: Command) -> list[str]:
    run = run_from(s, sender(s, s.plant.circuits[c.target].stretch))
    anomalous = s.has(c.target, "ossidato") or s.has(c.target, "non-occupato")
    return [x for x in run[run.index(c.target) + 1 :][:1] if anomalous and s.has(x, "non-occupato")]


@forbids(
    "norma.inclusion-with-movement",
    "ACCM 4.5, 4.6",
    "{element} non va reincluso mentre lo interessa un movimento: {other}.",
    "{element} must not be included while a movement concerns it: {other}.",
)
def no_movement(s: Scene, c: Command) -> list[str]:
    sort = s.tables.sort[c.target]
    if sort == "cdb-linea" or sort in LINE_SIGNALS:
        return _traffic(s, c.target)
    return _users_of_signal(s, c.target) if sort in MAIN_SIGNALS else _users_of_circuit(s, c.target)


LINE = ("cdb-linea",)
IN_STATION = (circuit_free, tb_avviso_at_rest)
ON_LINE = (no_departure_over_it, tb_avviso_at_rest)

ROWS = (
    *es_is_rows(ELECTRIC, (point_free, point_still, areas_agree), (not_flank_or_exit,)),
    *es_dco_rows(ELECTRIC, (point_free, point_still), (not_flank_or_exit,)),
    *es_is_rows(HAND, (point_free,)),
    *es_dco_rows(HAND, (point_free,)),
    *es_is_rows(STATION_CIRCUITS, IN_STATION, (), (no_transfer,), (no_movement,)),
    *es_dco_rows(STATION_CIRCUITS, IN_STATION, (), (no_transfer,), (no_movement,)),
    *es_dco_rows(MAIN_SIGNALS, (signal_free,), (), (), (no_movement,)),
    *es_dco_rows(("basso",), (shunt_signal_free,)),
    *es_is_rows(LINE, ON_LINE, (), (no_traffic, last_anomalous_first), (no_movement,)),
    *es_dco_rows(LINE, ON_LINE, (), (no_traffic,), (no_movement,)),
    *es_dco_rows(LINE_SIGNALS, (tb_avviso_at_rest,), (), (no_traffic,), (no_movement,)),
)
