"""Look-up tables worked out once for each plant, so that no command searches the line."""

from collections import defaultdict
from typing import Literal, NamedTuple
from weakref import WeakKeyDictionary

from interlocking.plant.model import Leg, Plant, Position, Route, Signal, Zone
from interlocking.settings import settings_of
from interlocking.state import WHOLE_LINE

Role = Literal["percorso", "laterale", "uscita"]


class Need(NamedTuple):
    """A point that a route wants, until a circuit of its path is released (or, with none, to the end)."""

    point: str
    position: Position
    role: Role
    until: str
    side_circuit: str = ""


class Plan(NamedTuple):
    """What a route asks of the rest of the plant."""

    needs: tuple[Need, ...]
    rear: str  # the circuit behind its origin
    zones: tuple[str, ...]  # those that it starts in, crosses or has its exit in
    areas: tuple[str, ...]
    line_point: str  # where it meets the line, if it does
    stretch: str


class Tables:
    """Holds ids only, never the plant, which would keep its own cache entry alive."""

    def __init__(self, plant: Plant) -> None:
        self.settings = settings_of(plant.settings)
        self.sort = _sorts(plant)
        self.station: dict[str, str] = {station: station for station in plant.stations}
        self.members: dict[str, list[str]] = {station: [] for station in plant.stations}
        groups = (
            plant.circuits,
            plant.points,
            plant.signals,
            plant.line_points,
            plant.zones,
            plant.crossings,
        )
        for group in (*groups, plant.routes):
            for element in group.values():
                self.station[element.id] = element.station
                self.members.setdefault(element.station, []).append(element.id)
        self._index_zones(plant)
        self._index_line(plant)
        self.plans = {route.id: self._plan(plant, route) for route in plant.routes.values()}
        self.routes_from = _grouped([(route.origin, route.id) for route in plant.routes.values()])
        self.routes_over = _grouped([(p, route.id) for route in plant.routes.values() for p in route.points])
        self.crossings = _grouped([(crossing.station, crossing.id) for crossing in plant.crossings.values()])
        worked = {route.station for route in plant.routes.values()}
        self.worked = tuple(station for station in plant.stations if station in worked)
        self.line_hand_points = _grouped([(p.circuit, p.id) for p in plant.points.values() if p.on_line])
        self.boundary_signal = self._boundary_signals(plant)
        self.junction_of = {signal: end for end, signal in self.boundary_signal.items()}
        own_side = [route for route in plant.routes.values() if not _crosses_over(plant, route)]
        beyond = {(route.origin, zone) for route in own_side for zone in self._zones_on(route.path, "zona")}
        self.zones_beyond = _grouped(sorted(beyond))
        self.reach = self._reach(plant)
        self.rest_aspects: dict[str, str] = {}

    def _index_zones(self, plant: Plant) -> None:
        zones = plant.zones.values()
        self.zones_of = _grouped([(e, z.id) for z in zones if z.kind == "zona" for e in _inside(z)])
        self.areas_of = _grouped([(e, z.id) for z in zones if z.kind == "area" for e in _inside(z)])
        self.borders = _grouped([(point, zone.id) for zone in zones for point in zone.boundary])
        self.station_zones = _grouped([(zone.station, zone.id) for zone in zones])

    def _index_line(self, plant: Plant) -> None:
        """Tables keyed by line point describe the line as a train leaving from there meets it."""
        on_line = [s for s in plant.signals.values() if s.kind in ("avviso", "blocco", "pl")]
        self.line_signals = _grouped([(s.stretch, s.id) for s in on_line])
        self.distants_over = _grouped([(s.overlap, s.id) for s in on_line if s.kind == "avviso"])
        self.protecting = _grouped([(circuit, s.id) for s in on_line for circuit in s.section])
        self.far_end: dict[str, str] = {}
        self.runs: dict[str, tuple[str, ...]] = {}
        self.overlap: dict[str, str] = {}  # the ricoprimento of the signal that receives trains here
        self.first_section: dict[str, tuple[str, ...]] = {}
        self.behind: dict[str, str] = {}
        for stretch in plant.stretches.values():
            one, other = stretch.ends
            self.far_end |= {one: other, other: one}
            self.runs |= {one: stretch.circuits, other: stretch.circuits[::-1]}
        for end in plant.line_points.values():
            entry = plant.signals.get(end.entry_signal)
            self.overlap[end.id] = entry.overlap if entry else ""
            self.behind[end.id] = circuit_behind(plant, end.leg)
            signals = [plant.signals[s] for s in self.line_signals.get(end.stretch, ())]
            covered = {circuit for s in signals if s.sender == end.id for circuit in s.section}
            # A distant signal that protects nothing leaves its circuits to the departure signal.
            run = self.runs[end.id]
            first = next((i for i, circuit in enumerate(run) if circuit in covered), len(run))
            self.first_section[end.id] = run[: max(first, len(end.first_section))]
        self.ends_at = _grouped([(circuit, end) for end, circuit in self.overlap.items() if circuit])
        met = sorted(on_line, key=lambda s: self.runs[s.sender].index(circuit_beyond(plant, s)))
        self.block_signals = _grouped([(s.sender, s.id) for s in met if s.section])
        self.pde_stretches = frozenset(s.stretch for s in on_line if s.pde)

    def _boundary_signals(self, plant: Plant) -> dict[str, str]:
        """An interconnection is a single track from a PJ to the edge. Its first signal admits trains."""
        return {
            end.id: self.block_signals.get(far.id, (end.entry_signal,))[0]
            for end in plant.line_points.values()
            if plant.stations[end.station].kind == "PJ"
            and end.entry_signal
            and not plant.stretches[end.stretch].adjacent
            and (far := plant.line_points[self.far_end[end.id]]).station not in self.worked
        }

    def _zones_on(self, circuits: tuple[str, ...], kind: str) -> tuple[str, ...]:
        index = self.zones_of if kind == "zona" else self.areas_of
        return tuple(dict.fromkeys(zone for circuit in circuits for zone in index.get(circuit, ())))

    def _plan(self, plant: Plant, route: Route) -> Plan:
        needs = [Need(p, way, "percorso", plant.points[p].circuit) for p, way in route.points.items()]
        circuits = route.path
        if route.kind != "manovra":
            needs += [Need(f.point, f.position, "laterale", f.protects, f.circuit) for f in route.flank]
            needs += [Need(p, way, "uscita", "") for p, way in route.exit_points.items()]
            circuits += route.exit_circuits
        rear = circuit_behind(plant, plant.signals[route.origin].leg)
        end = route.end if route.end in plant.line_points else ""
        return Plan(
            needs=tuple(needs),
            rear=rear,
            zones=self._zones_on((rear, *circuits), "zona"),
            areas=self._zones_on(circuits, "area"),
            line_point=end,
            stretch=plant.line_points[end].stretch if end else "",
        )

    def _reach(self, plant: Plant) -> dict[str, tuple[tuple[str, ...], tuple[str, ...]]]:
        """For each element, the stations and the stretches that a change in it can affect."""
        stretches: dict[str, list[str]] = defaultdict(list)
        for end in plant.line_points.values():
            for element in (end.id, end.station, self.overlap[end.id], end.entry_signal, self.behind[end.id]):
                stretches[element].append(end.stretch)
        for zone in plant.zones.values():
            stretches[zone.id] = stretches[zone.station]
        for stretch in plant.stretches.values():
            for element in (stretch.id, *stretch.circuits, *self.line_signals.get(stretch.id, ())):
                stretches[element].append(stretch.id)
        for point in plant.points.values():
            if point.on_line:
                stretches[point.id] = stretches[point.circuit]
        for crossing in plant.crossings.values():
            stretches[crossing.id] = stretches[plant.tracks[crossing.tracks[0]].circuit][:]
            stretches[crossing.id] += [plant.signals[s].stretch for s in crossing.signals]
        reach = {}
        for element in (*self.station, *plant.stretches):
            near = tuple(dict.fromkeys(filter(None, stretches[element])))
            ends = [plant.line_points[end].station for s in near for end in plant.stretches[s].ends]
            reach[element] = (tuple(dict.fromkeys(filter(None, [self.station.get(element), *ends]))), near)
        reach[WHOLE_LINE] = (tuple(plant.stations), tuple(plant.stretches))
        return reach


def circuit_behind(plant: Plant, leg: Leg) -> str:
    """The circuit that a train is on just before it enters this leg."""
    back = leg.reverse()
    if back in plant.joins:
        return plant.tracks[plant.joins[back].track].circuit
    return plant.points[plant.point_after[back]].circuit if back in plant.point_after else ""


def circuit_beyond(plant: Plant, signal: Signal) -> str:
    return plant.tracks[signal.leg.track].circuit


def _crosses_over(plant: Plant, route: Route) -> bool:
    return any(way == "rovescia" and plant.points[point].partner for point, way in route.points.items())


def _inside(zone: Zone) -> list[str]:
    return list(dict.fromkeys((*zone.circuits, *zone.points)))


def _grouped(pairs: list[tuple[str, str]]) -> dict[str, tuple[str, ...]]:
    groups: dict[str, list[str]] = defaultdict(list)
    for key, value in pairs:
        groups[key].append(value)
    return {key: tuple(values) for key, values in groups.items()}


def _sorts(plant: Plant) -> dict[str, str]:
    """The sort of each element, as fine as the rulebook's sheets tell them apart."""
    sorts = {WHOLE_LINE: "linea"} | dict.fromkeys(plant.stations, "pds")
    sorts |= dict.fromkeys(plant.line_points, "punto-linea") | dict.fromkeys(plant.crossings, "passaggio")
    sorts |= dict.fromkeys(plant.stretches, "tratta")
    sorts |= {c.id: f"cdb-{c.kind}" for c in plant.circuits.values()}
    sorts |= {p.id: "fermadeviatoio" if p.drive == "a-mano" else "deviatoio" for p in plant.points.values()}
    sorts |= {s.id: s.kind for s in plant.signals.values()} | {z.id: z.kind for z in plant.zones.values()}
    return sorts | {
        r.id: "istradamento" if r.kind == "manovra" else "itinerario" for r in plant.routes.values()
    }


_CACHE: WeakKeyDictionary[Plant, Tables] = WeakKeyDictionary()


def tables_of(plant: Plant) -> Tables:
    tables = _CACHE.get(plant)
    if tables is None:
        tables = _CACHE[plant] = Tables(plant)
    return tables
