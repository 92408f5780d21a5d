"""What keeps a signal at danger (ACCM 5.2). The aspects, the RBC and the guide all read these lists."""

from msgspec.structs import replace

from interlocking.exclusions.status import active_areas
from interlocking.facts import Fact, message
from interlocking.line import pde
from interlocking.line.junctions import entry_lacks
from interlocking.line.status import sba_faults, sends
from interlocking.movements.forming import NO_DETECTION, circuit_lack, point_lacks, way_lacks
from interlocking.movements.holds import starting_at
from interlocking.plant.model import Signal
from interlocking.points.detection import usable
from interlocking.scene import Scene
from interlocking.state import WHOLE_LINE, Movement
from interlocking.terms import worded

PCM_STOPPED = message("lack.pcm-stopped", "ACCM 9.1.1", it="Il PCM è in arresto.", en="The PCM has stopped.")
DISCONNECTED = message(
    "lack.pds-lost",
    "ACCM 9.1.2",
    it="Il PdS {element} è scollegato dal PCM.",
    en="PdS {element} is cut off from the PCM.",
)
NO_ROUTE = message(
    "lack.no-route",
    "ACCM 5.2",
    it="Dal segnale {element} non è comandato alcun movimento.",
    en="No movement is commanded from signal {element}.",
)
NOT_COMMANDED = message(
    "lack.route-spent",
    "ACCM 2, 7.2.6",
    it="{element} è stato annullato o già percorso, e il suo punto origine è ancora bloccato.",
    en="{element} has been cancelled or used, and its origin is still locked.",
)
EXCLUDED = message(
    "lack.signal-excluded",
    "ACCM ES7, ES8, ESL3",
    it="Il segnale {element} è escluso.",
    en="Signal {element} is excluded.",
)
CLOSED = message(
    "lack.signal-closed",
    "ACCM 3.1.2.4, U1",
    it="Sul segnale {element} è in atto la chiusura.",
    en="Signal {element} is under closure.",
)
FAULTY = message(
    "lack.signal-fault", "ACCM 7.1.3", it="Il segnale {element} è guasto.", en="Signal {element} has failed."
)
TRAILABLE = message(
    "lack.point-trailable",
    "ACCM 7.1.3, S5",
    it="Manca l'intallonabilità del deviatoio {element}.",
    en="Point {element} is not proved untrailable.",
)
HAND_POINT = message(
    "lack.hand-point-second-level",
    "ACCM 7.1, S2/2, S3/2",
    it="Con il fermadeviatoio {element} senza controllo, al 2° livello valgono i soli segnali blu.",
    en="With hand point {element} undetected, the second level lights only the blue signals.",
)
DIRECTION = message(
    "lack.block-direction",
    "ACCM 5.2, S7",
    it="In {element} il blocco è orientato per gli arrivi.",
    en="At {element} the block is set for arrivals.",
)
OUT_OF_SERVICE = message(
    "lack.fuori-servizio",
    "ACCM 5.2",
    it="Il binario che parte da {element} è fuori servizio.",
    en="The track from {element} is fuori servizio.",
)
UNDER_RTV = message(
    "lack.rtv",
    "ACCM T1",
    it="Il binario che parte da {element} è in regime RTV.",
    en="The track from {element} is under RTV.",
)
ZONE = message(
    "lack.zone-excluded",
    "ACCM U2, U3",
    it="A valle del segnale di protezione è esclusa la zona {element}.",
    en="Zone {element}, beyond the protection signal, is excluded.",
)
AREA = message(
    "lack.area-active",
    "ACCM U1",
    it="È istituita l'area di manovra {element}.",
    en="Shunting area {element} is in force.",
)
CROSSING = message(
    "lack.crossing",
    "IEAT 26.5.1",
    it="Il passaggio a livello {element} non è chiuso.",
    en="Level crossing {element} is not closed.",
)
IN_FORCE = message(
    "lack.under-rescue",
    "ACCM 4.2",
    it="Su {element} è in atto la funzione di soccorso {it}.",
    en="Rescue function {en} is in force on {element}.",
)

FIRST_LEVEL = frozenset({"txdev", "txfd", "txcdb", "txpo", "txse", "txsba"})
DEGRADING = FIRST_LEVEL | {"txdev2l", "txfd2l"}


def lacks(s: Scene, signal: Signal) -> list[Fact]:
    if signal.kind in ("avviso", "blocco", "pl"):
        return line_signal_lacks(s, signal)
    movement = starting_at(s, signal.id)
    if movement is None:
        return [*_own_lacks(s, signal), *_failure(s, signal), NO_ROUTE(element=signal.id)]
    if not movement.commanded:
        return [NOT_COMMANDED(element=movement.route)]
    return route_lacks(s, movement) + unlit_by_hand_points(s, movement)


def overridden(s: Scene, signal: Signal) -> list[Fact]:
    """Why a signal is degraded rather than clear: what the functions get past, then the functions."""
    movement = starting_at(s, signal.id)
    if movement is None or movement.rescues.keys() <= {"tcl", "tbcbu"}:
        return []
    remaining = route_lacks(s, movement)
    found = [fact for fact in route_lacks(s, replace(movement, rescues={})) if fact not in remaining]
    aimed = sorted(
        (function, element) for function, elements in movement.rescues.items() for element in elements
    )
    return found + [IN_FORCE(element=element, **worded(function)) for function, element in aimed]


def _own_lacks(s: Scene, signal: Signal) -> list[Fact]:
    found = entry_lacks(s, signal.id)
    if s.has(WHOLE_LINE, "arresto"):
        found.append(PCM_STOPPED())
    if s.has(signal.station, "scollegato"):
        found.append(DISCONNECTED(element=signal.station))
    if signal.id in s.marks:
        if s.excluded(signal.id):
            found.append(EXCLUDED(element=signal.id))
        if s.has(signal.id, "chiuso"):
            found.append(CLOSED(element=signal.id))
    return found


def _failure(s: Scene, signal: Signal) -> list[Fact]:
    failed = s.has(signal.id, "guasto") or s.has(signal.id, "spento") or s.timing("dropout", signal.id)
    return [FAULTY(element=signal.id)] if failed else []


def route_lacks(s: Scene, movement: Movement) -> list[Fact]:
    """Everything that a commanded movement still wants, whichever phase it has reached."""
    route = s.plant.routes[movement.route]
    origin = s.plant.signals[route.origin]
    found = way_lacks(s, movement) + point_lacks(s, movement) + _own_lacks(s, origin)
    if not movement.for_train:
        return found + _failure(s, origin)
    if DEGRADING.isdisjoint(movement.rescues):
        found += _failure(s, origin)
        found += [TRAILABLE(element=point) for point in route.points if s.has(point, "tallonabile")]
        found += [CROSSING(element=crossing) for crossing in route.crossings if s.has(crossing, "guasto")]
    if route.kind == "partenza":
        found += _departure_lacks(s, movement, route.end)
    return found


def unlit_by_hand_points(s: Scene, movement: Movement) -> list[Fact]:
    """ACCM S2/2 note 5 and S3/2: no avanzamento or avvio, though the blue signals light."""
    if "txdev2l" not in movement.rescues and "txfd2l" not in movement.rescues:
        return []
    overridden = (*movement.rescues.get("txfd2l", ()), *movement.rescues.get("txfd", ()))
    return [HAND_POINT(element=point) for point in overridden]


def _departure_lacks(s: Scene, movement: Movement, line_point: str) -> list[Fact]:
    if not sends(s, line_point):
        return [DIRECTION(element=line_point)]
    section = s.tables.first_section[line_point]
    if movement.mode == "itv":
        wanting = [] if "txsba" in movement.rescues else sba_faults(s, s.tables.plans[movement.route].stretch)
    elif "txbl" in movement.rescues:
        wanting = [circuit for circuit in section if s.has(circuit, "ossidato")]
    else:
        wanting = [circuit for circuit in section if s.unclear(circuit)]
    found = [circuit_lack(s, circuit) for circuit in wanting]
    return found + _hand_points(s, section) if DEGRADING.isdisjoint(movement.rescues) else found


def _hand_points(s: Scene, section: tuple[str, ...]) -> list[Fact]:
    points = (point for circuit in section for point in s.tables.line_hand_points.get(circuit, ()))
    return [
        NO_DETECTION(element=point, role="percorso") for point in points if not usable(s, point, "normale")
    ]


def line_signal_lacks(s: Scene, signal: Signal) -> list[Fact]:
    if not sends(s, signal.sender):
        return [DIRECTION(element=signal.sender)]
    found = _own_lacks(s, signal) + _failure(s, signal)
    if signal.kind == "pl":
        return found + [CROSSING(element=each) for each in signal.crossings if not s.has(each, "chiuso")]
    if not signal.section:
        return found
    if s.has(signal.stretch, "fs"):
        found.append(OUT_OF_SERVICE(element=signal.sender))
    if s.has(signal.stretch, "rtv"):
        found.append(UNDER_RTV(element=signal.sender))
    found += [circuit_lack(s, circuit) for circuit in pde.blocked(s, pde.guarded(s, signal))]
    found += pde.held_back(s, signal.sender, signal.id) if pde.active(s, signal) else ()
    found += [CROSSING(element=crossing) for crossing in signal.crossings if s.has(crossing, "guasto")]
    found += _hand_points(s, signal.section)
    return found + _station_lacks(s, signal) if signal.overlap else found


def _station_lacks(s: Scene, distant: Signal) -> list[Fact]:
    """The distant signal also answers for the ricoprimento and for what lies beyond it."""
    overlap = distant.overlap
    found = [
        ZONE(element=zone) for zone in s.tables.zones_beyond.get(distant.following, ()) if s.excluded(zone)
    ]
    found += [AREA(element=area) for area in active_areas(s, overlap)]
    waived = s.has(distant.id, "tb-avviso") and not s.has(overlap, "ossidato")
    if s.unclear(overlap) and not waived:
        found.append(circuit_lack(s, overlap))
    return found
