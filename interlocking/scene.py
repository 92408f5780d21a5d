"""One call into the engine: the plant, the state, the time, and what the call has touched so far."""

from collections.abc import Iterable

from interlocking.facts import Fact
from interlocking.plant.model import Plant
from interlocking.state import WHOLE_LINE, Flag, Mark, Movement, Post, State
from interlocking.tables import tables_of

EXCLUDED: frozenset[Flag] = frozenset({"es-dco", "es-is"})
READS_OCCUPIED: frozenset[Flag] = EXCLUDED | {"guasto-occupato", "scollegato"}


class Scene:
    """Every change goes through `put`, `drop` or `touch`, which tell `settle` where to look."""

    __slots__ = ("events", "marks", "now", "plant", "post", "signals", "state", "stations", "tables")

    def __init__(self, plant: Plant, state: State, now: float = 0.0, post: Post = "field") -> None:
        self.plant = plant
        self.tables = tables_of(plant)
        self.state = state
        self.marks = state.marks
        self.now = now
        self.post = post
        self.events: list[Fact] = []
        self.stations: set[str] = set()
        self.signals: set[str] = set()

    def cite(self, conditions: list[Fact]) -> list[Fact]:
        """A conventional line only borrows the ACCM's rules."""
        return conditions if self.plant.railway == "av" else [fact.by_analogy() for fact in conditions]

    def has(self, element: str, flag: Flag) -> bool:
        return element in self.marks and flag in self.marks[element]

    def has_any(self, element: str, flags: frozenset[Flag]) -> bool:
        return element in self.marks and not flags.isdisjoint(self.marks[element])

    def detail(self, element: str, flag: Flag) -> str:
        return self.marks[element][flag].detail if self.has(element, flag) else ""

    def excluded(self, element: str) -> bool:
        return element in self.marks and not EXCLUDED.isdisjoint(self.marks[element])

    def shunted(self, circuit: str) -> bool:
        """The circuit itself reports something on it, whether a train or a fault."""
        flags = self.marks.get(circuit, ())
        return "guasto-occupato" in flags or ("treno" in flags and "cieco" not in flags)

    def occupied(self, circuit: str) -> bool:
        """An excluded or disconnected circuit counts as occupied (ACCM ES5, ES6, 9.1.2)."""
        return circuit in self.marks and (self.shunted(circuit) or self.has_any(circuit, READS_OCCUPIED))

    def unclear(self, circuit: str) -> bool:
        """Occupied, or remembered as having missed a train (ACCM 5.3)."""
        return circuit in self.marks and (self.occupied(circuit) or "ossidato" in self.marks[circuit])

    def movements(self, station: str) -> list[Movement]:
        """The movements of a station, oldest first."""
        station_of = self.tables.station
        found = [m for m in self.state.movements.values() if station_of[m.route] == station]
        if len(found) > 1:
            found.sort(key=lambda movement: (movement.since, movement.route))
        return found

    def movements_near(self, element: str) -> list[Movement]:
        return self.movements(self.tables.station[element])

    def scope(self, target: str) -> Iterable[str]:
        """The stations that a PdS-wide command is meant for."""
        return self.tables.worked if target == WHOLE_LINE else (target,)

    def within(self, target: str, group: Iterable[str]) -> list[str]:
        """The elements of one kind that a command covers: its target, a station's, or the line's."""
        if target == WHOLE_LINE:
            return list(group)
        return [element for element in self.tables.members.get(target, (target,)) if element in group]

    def put(self, element: str, flag: Flag, detail: str = "") -> bool:
        """Set a flag, and say whether that changed anything."""
        if self.has(element, flag):
            return False
        self.marks.setdefault(element, {})[flag] = Mark(self.now, detail)
        self.touch(element)
        return True

    def drop(self, element: str, flag: Flag) -> bool:
        if not self.has(element, flag):
            return False
        del self.marks[element][flag]
        if not self.marks[element]:
            del self.marks[element]
        self.touch(element)
        return True

    def touch(self, element: str) -> None:
        stations, stretches = self.tables.reach[element]
        self.stations.update(stations)
        for stretch in stretches:
            self.signals.update(self.tables.line_signals.get(stretch, ()))
        if element in self.plant.signals:
            self.signals.add(element)

    def start_timer(self, kind: str, element: str, seconds: float) -> None:
        self.state.timers[f"{kind} {element}"] = self.now + seconds

    def stop_timer(self, kind: str, element: str) -> None:
        self.state.timers.pop(f"{kind} {element}", None)

    def timing(self, kind: str, element: str) -> bool:
        return f"{kind} {element}" in self.state.timers

    def tell(self, fact: Fact) -> None:
        self.events.append(fact)
