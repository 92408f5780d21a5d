"""Zones and shunting areas (ACCM 4.7, 4.8, 4.9, 4.10, 6.2, U1-U3)."""

from collections.abc import Iterator

from interlocking.exclusions.elements import no_transfer
from interlocking.exclusions.marking import (
    es_dco_rows,
    es_is_rows,
    exclude,
    include,
    not_es_dco,
    take_request,
    under_es_dco,
)
from interlocking.exclusions.ti import ti_not_active
from interlocking.facts import Fact, Text, message
from interlocking.line.status import sends
from interlocking.movements.holds import held_circuits, origin_held
from interlocking.points.detection import proven
from interlocking.rules import (
    Act,
    Command,
    Row,
    flagged,
    forbids,
    unflagged,
)
from interlocking.scene import Scene
from interlocking.signals.closures import impose_closure
from interlocking.state import Flag

WAITING = message(
    "zone.waiting",
    "ACCM U1, U3",
    it="{element}: comando in attesa dei deviatoi di confine ({points}).",
    en="{element}: the command is waiting for the boundary points ({points}).",
)
GAVE_UP = message(
    "zone.command-lapsed",
    "ACCM U1, U3",
    it="{element}: le condizioni non sono arrivate in tempo e il comando è decaduto.",
    en="{element}: the conditions did not come in time, and the command has lapsed.",
)

WAITS: tuple[Flag, Flag] = ("attesa-esclusione", "attesa-inclusione")


def _circuits(s: Scene, c: Command) -> tuple[str, ...]:
    return s.plant.zones[c.target].circuits


def _entry_signals(s: Scene, zone: str) -> list[str]:
    """The protection signals that lead straight into it."""
    ends = (end for circuit in s.plant.zones[zone].circuits for end in s.tables.ends_at.get(circuit, ()))
    return [s.plant.line_points[end].entry_signal for end in ends]


def _distants(s: Scene, zone: str) -> list[str]:
    return [
        signal
        for circuit in s.plant.zones[zone].circuits
        for signal in s.tables.distants_over.get(circuit, ())
    ]


@forbids(
    "accm.zone-in-use",
    "ACCM U2, U3",
    "La zona {element} è interessata da {other}: attenderne la liberazione o annullarlo.",
    "Zone {element} is used by {other}: wait for its release, or cancel it.",
)
def zone_free(s: Scene, c: Command) -> list[str]:
    circuits = _circuits(s, c)
    return [
        m.route
        for m in s.movements_near(c.target)
        if not held_circuits(s, m).isdisjoint(circuits)
        or (origin_held(m) and s.tables.plans[m.route].rear in circuits)
    ]


@forbids(
    "accm.zone-under-rtv",
    "ACCM U1, U2",
    "Sullo stazionamento {other} è in atto il regime RTV: rimuoverlo prima.",
    "Station track {other} is under RTV: remove the regime first.",
)
def no_station_rtv(s: Scene, c: Command) -> list[str]:
    return [circuit for circuit in _circuits(s, c) if s.has(circuit, "rtv")]


@forbids(
    "accm.zone-overlaps",
    "ACCM U1, U2",
    "Zone escluse e aree di manovra non si sovrappongono: prima di {element} rimuovere {other}.",
    "Excluded zones and shunting areas cannot overlap: remove {other} before {element}.",
)
def no_overlap(s: Scene, c: Command) -> list[str]:
    others = s.tables.areas_of if s.plant.zones[c.target].kind == "zona" else s.tables.zones_of
    return [other for circuit in _circuits(s, c) for other in others.get(circuit, ()) if s.excluded(other)]


@forbids(
    "accm.zone-under-tb-avviso",
    "ACCM S10, U1, U2",
    "Sul segnale di avviso {other} è in atto la funzione Tb: annullarla prima.",
    "Distant signal {other} is under Tb: cancel that first.",
)
def no_tb_avviso(s: Scene, c: Command) -> list[str]:
    return [signal for signal in _distants(s, c.target) if s.has(signal, "tb-avviso")]


@forbids(
    "accm.zone-point-under-md",
    "ACCM U3",
    "Sul deviatoio {other} è in atto la funzione MD: rimuoverla prima.",
    "Point {other} is under MD: remove it first.",
)
def no_md(s: Scene, c: Command) -> list[str]:
    zone = s.plant.zones[c.target]
    return [point for point in (*zone.points, *zone.boundary) if s.has(point, "md")]


@forbids(
    "accm.zone-has-invio",
    "ACCM U2, U3",
    "Verso la zona {element} è in atto il tratto di invio {other}: annullarlo prima.",
    "Tratto di Invio {other} leads into zone {element}: cancel it first.",
)
def no_invio(s: Scene, c: Command) -> list[str]:
    movements = s.movements_near(c.target)
    return [
        m.route
        for m in movements
        if m.mode == "invio" and s.plant.routes[m.route].path[-1] in _circuits(s, c)
    ]


@forbids(
    "accm.area-in-use",
    "ACCM U1",
    "L'area di manovra {element} è interessata da {other}: deve tornare a riposo.",
    "Shunting area {element} is used by {other}, which must be at rest.",
)
def area_free(s: Scene, c: Command) -> list[str]:
    return [m.route for m in s.movements_near(c.target) if c.target in s.tables.plans[m.route].areas]


@forbids(
    "accm.area-approach",
    "ACCM 5.1, U1",
    "Il cdb {other}, tra avviso e protezione, non è libero: un treno potrebbe arrivare verso {element}.",
    "Track circuit {other}, between distant and protection signal, is not clear: "
    "a train may be nearing {element}.",
)
def approaches_clear(s: Scene, c: Command) -> list[str]:
    signals = [s.plant.signals[signal] for signal in _entry_signals(s, c.target)]
    return [x for signal in signals if sends(s, signal.sender) for x in signal.approach if s.unclear(x)]


ZONE = (zone_free, no_station_rtv, no_overlap, no_tb_avviso)
CONDITIONS = {
    ("zona", "attesa-esclusione"): (*ZONE, ti_not_active, no_md),
    ("zona", "attesa-inclusione"): (no_invio,),
    ("area", "attesa-esclusione"): (area_free, approaches_clear, no_tb_avviso, no_station_rtv, no_overlap),
    ("area", "attesa-inclusione"): (area_free,),
}


def _kind(s: Scene, zone: str) -> Flag:
    return "es-is" if s.plant.zones[zone].kind == "zona" else "es-dco"


def _unmet(s: Scene, zone: str, wait: Flag) -> Iterator[Fact]:
    for condition in CONDITIONS[s.plant.zones[zone].kind, wait]:
        yield from condition(s, Command("", zone))


def awaited_points(s: Scene, zone: str, wait: Flag) -> list[str]:
    """The boundary points that do not keep it apart from a neighbour that is not going the same way."""
    described, excluding = s.plant.zones[zone], wait == "attesa-esclusione"
    found = []
    for point, across in described.boundary.items():
        alike = s.has(across, _kind(s, zone)) == excluding and (excluding or described.kind == "area")
        if alike or (s.has(across, wait) and not any(_unmet(s, across, wait))):
            continue
        in_hand = described.kind == "area" and (s.has(point, "es-is") or s.has(point, "md"))
        if in_hand or not proven(s, point, "normale"):
            found.append(point)
    return found


def _waiting(wait: Flag, request: Flag | None = None) -> Act:
    """The command stands for a time, and `complete` carries it out as soon as it can."""

    def act(s: Scene, c: Command) -> None:
        s.drop(c.target, wait)
        s.put(c.target, wait, take_request(s, c.target, request) if request else s.post)
        s.start_timer(wait, c.target, s.tables.settings.boundary_wait_time)
        if points := awaited_points(s, c.target, wait):
            s.tell(WAITING(element=c.target, points=", ".join(points)))

    return act


def complete(s: Scene, station: str) -> None:
    """Neighbours that wait for each other are judged together, before either changes."""
    waiting = [
        (z, w) for z in s.tables.station_zones.get(station, ()) if z in s.marks for w in WAITS if s.has(z, w)
    ]
    for zone, wait in [(z, w) for z, w in waiting if not awaited_points(s, z, w)]:
        if any(_unmet(s, zone, wait)):
            continue
        post = take_request(s, zone, wait)
        if wait == "attesa-inclusione":
            include(s, zone, _kind(s, zone))
            continue
        exclude(s, zone, _kind(s, zone), post)
        if s.plant.zones[zone].kind == "area":
            for signal in _entry_signals(s, zone) + _distants(s, zone):
                impose_closure(s, signal)


def give_up(s: Scene, zone: str, wait: Flag) -> None:
    s.drop(zone, wait)
    s.tell(GAVE_UP(element=zone))


ROWS = (
    *es_dco_rows(("zona",), ZONE, (no_invio,), (no_transfer,)),
    *es_is_rows(
        ("zona",),
        CONDITIONS["zona", WAITS[0]],
        CONDITIONS["zona", WAITS[1]],
        (no_transfer,),
        acts=(_waiting(WAITS[0], "richiesta-esis"), _waiting(WAITS[1], "richiesta-inclusione")),
    ),
    Row(
        "area",
        ("area",),
        Text("Istituisci l'area di manovra", "Set up the shunting area"),
        _waiting(WAITS[0]),
        (not_es_dco, *CONDITIONS["area", WAITS[0]]),
        offered=unflagged("es-dco"),
    ),
    Row(
        "rimuovi-area",
        ("area",),
        Text("Rimuovi l'area di manovra", "Remove the shunting area"),
        _waiting(WAITS[1]),
        (under_es_dco, *CONDITIONS["area", WAITS[1]]),
        offered=flagged("es-dco"),
    ),
)
