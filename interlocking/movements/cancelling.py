"""Freeing a route by command: annullamento, Tl and Tlcdb (ACCM 7.2.6, 7.2.7)."""

from interlocking.facts import Text, message
from interlocking.movements.holds import starting_at
from interlocking.movements.release import blind, free_circuit, rest
from interlocking.rescue.aiming import report
from interlocking.rules import MAIN_SIGNALS, STATION_CIRCUITS, Command, Row, forbids, requires
from interlocking.scene import Scene
from interlocking.state import WHOLE_LINE, Movement

CANCELLED = message("route.cancelled", "ACCM 7.2.6", it="{element} annullato.", en="{element} cancelled.")
APPROACH_HELD = message(
    "route.approach-held",
    "ACCM 7.2.6",
    it="{element}: approccio non libero, il punto origine resta bloccato.",
    en="{element}: the approach is not clear, so the origin stays locked.",
)
RBC_CONSENT = message(
    "rbc.consent",
    "ACCM 7.2.6, 7.2.7",
    it="RBC consente la liberazione di {element}.",
    en="The RBC consents to the release of {element}.",
)
MA_REQUESTED = message(
    "route.ma-requested",
    "ACCM 7.2.7",
    it="{element}: richiesto l'annullamento della MA.",
    en="{element}: cancellation of the MA requested.",
)
TLCDB_READY = message(
    "route.tlcdb-ready",
    "ACCM 7.2.7",
    it="{element}: la funzione Tlcdb è attivabile.",
    en="{element}: Tlcdb is now available.",
)


def rbc_consents(s: Scene) -> bool:
    return s.plant.railway == "av" and s.has(WHOLE_LINE, "rbc-conferma")


@requires(
    "accm.route-at-rest",
    "ACCM 7.2.6",
    "{element} è a riposo: non c'è nulla da annullare.",
    "{element} is at rest: there is nothing to cancel.",
)
def route_set(s: Scene, c: Command) -> bool:
    return c.target in s.state.movements


@requires(
    "accm.route-in-release",
    "ACCM 2, 7.2.7",
    "{element} è già in liberazione: se resta bloccato usare annulla-ma e poi Tlcdb.",
    "{element} is already being released: if it stays locked, use annulla-ma and then Tlcdb.",
)
def origin_still_held(s: Scene, c: Command) -> bool:
    movement = s.state.movements.get(c.target)
    return movement is None or movement.phase != "in-liberazione"


def _release_inhibited(s: Scene, circuit: str) -> bool:
    """An excluded or ossidato station circuit inhibits the origin's release (ACCM 5.3, ES5, ES6)."""
    return not s.plant.circuits[circuit].stretch and (s.excluded(circuit) or s.has(circuit, "ossidato"))


def _leave_path_locked(s: Scene, movement: Movement) -> None:
    """Only the origin is freed, as a movement is on the path or, on a blind one, may be."""
    movement.entered = True
    movement.phase = "in-liberazione"
    s.stop_timer("approach", movement.route)
    s.stations.add(s.tables.station[movement.route])


def free_after_approach(s: Scene, route: str) -> None:
    """Tl, or the time-out of a conventional line: nobody has said that the train stopped short."""
    movement = s.state.movements[route]
    if blind(s, movement):
        _leave_path_locked(s, movement)
    else:
        rest(s, route)


def cancel(s: Scene, c: Command) -> None:
    movement, route = s.state.movements[c.target], s.plant.routes[c.target]
    movement.cancelled = True
    movement.normalise()
    s.stations.add(route.station)
    s.signals.add(route.origin)
    s.tell(CANCELLED(element=route.id))
    if movement.entered or s.tables.plans[route.id].rear in movement.seen:
        _leave_path_locked(s, movement)
        return
    locked = movement.for_train and movement.phase == "po-bloccato"
    approach = [c for c in s.plant.signals[route.origin].approach if s.unclear(c)] if locked else []
    inhibited = any(_release_inhibited(s, circuit) for circuit in approach)
    if not approach:
        rest(s, route.id)
    elif rbc_consents(s) and not inhibited:
        s.tell(RBC_CONSENT(element=route.id))
        rest(s, route.id)
    else:
        s.tell(APPROACH_HELD(element=route.id))
        if s.plant.railway == "convenzionale" and not inhibited and not s.timing("approach", route.id):
            s.start_timer("approach", route.id, s.tables.settings.approach_release_time)


@requires(
    "accm.tl-needs-cancelled-route",
    "ACCM 7.2.6",
    "Tl libera il punto origine di un itinerario annullato e rimasto bloccato: da {element} non ce n'è.",
    "Tl frees the origin of a route that was cancelled and stayed locked: there is none from {element}.",
)
def cancelled_and_held(s: Scene, c: Command) -> bool:
    movement = starting_at(s, c.target)
    return movement is not None and movement.cancelled


def free_origin(s: Scene, c: Command) -> None:
    if movement := starting_at(s, c.target):
        report(s, c.target, "tl", movement.route)
        free_after_approach(s, movement.route)


def cancel_ma(s: Scene, c: Command) -> None:
    movement = s.state.movements[c.target]
    if movement.ma in ("annullata", "tlcdb"):
        return
    s.stations.add(s.tables.station[c.target])
    s.tell(MA_REQUESTED(element=c.target))
    if rbc_consents(s):
        s.tell(RBC_CONSENT(element=c.target))
        allow_tlcdb(s, c.target)
    elif not movement.ma:
        movement.ma = "richiesto"
        s.start_timer("ma", c.target, s.tables.settings.tlcdb_time)


def allow_tlcdb(s: Scene, route: str) -> None:
    s.stop_timer("ma", route)
    s.state.movements[route].ma = "annullata"
    s.tell(TLCDB_READY(element=route))


def _to_free(s: Scene, circuit: str) -> list[Movement]:
    """Its holder; or the route being freed by Tlcdb, which may have let go of it with the one before."""
    movements = s.movements_near(circuit)
    holding = [m for m in movements if circuit in m.held]
    return holding[:1] or [m for m in movements if m.ma == "tlcdb" and circuit in m.passed][:1]


@requires(
    "accm.circuit-not-locked",
    "ACCM 7.2.7",
    "Il cdb {element} non è bloccato da alcun movimento.",
    "No movement locks track circuit {element}.",
)
def circuit_locked(s: Scene, c: Command) -> bool:
    return bool(_to_free(s, c.target))


@forbids(
    "accm.tlcdb-origin-held",
    "ACCM 7.2.6, 7.2.7",
    "Il punto origine di {other} non è libero: annullarlo prima e, se occorre, usare Tl.",
    "The origin of {other} is not free: cancel it first, with Tl if need be.",
)
def origin_free(s: Scene, c: Command) -> list[str]:
    return [m.route for m in _to_free(s, c.target) if m.phase != "in-liberazione"]


@forbids(
    "accm.tlcdb-needs-ma-cancelled",
    "ACCM 7.2.7",
    "Comandare annulla-ma su {other} e attendere la conferma di RBC o lo scadere del tempo.",
    "Give annulla-ma for {other}, and wait for the RBC's consent or the time-out.",
)
def ma_cancelled(s: Scene, c: Command) -> list[str]:
    return [m.route for m in _to_free(s, c.target) if m.for_train and m.ma in ("", "richiesto")]


def free_by_hand(s: Scene, c: Command) -> None:
    for movement in _to_free(s, c.target):
        movement.ma = "tlcdb"
        report(s, c.target, "tlcdb", movement.route)
        if c.target in movement.held:
            free_circuit(s, movement, c.target)


ROWS = (
    Row(
        "annulla",
        ("itinerario", "istradamento"),
        Text("Annulla", "Cancel"),
        cancel,
        (route_set, origin_still_held),
        heavy=False,
    ),
    Row(
        "tl",
        MAIN_SIGNALS,
        Text("Tl: libera il punto origine", "Tl: free the origin"),
        free_origin,
        (cancelled_and_held,),
        override=True,
    ),
    Row(
        "annulla-ma",
        ("itinerario",),
        Text("Annulla la MA", "Cancel the movement authority"),
        cancel_ma,
        (route_set,),
    ),
    Row(
        "tlcdb",
        STATION_CIRCUITS,
        Text("Tlcdb: libera il cdb", "Tlcdb: free the circuit"),
        free_by_hand,
        (circuit_locked, origin_free, ma_cancelled),
        override=True,
    ),
)
