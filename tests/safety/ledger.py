"""What an observer would write down: the commands that were accepted, and where the trains have been.

It reads the plant's geometry and the state words of routes. It shares no condition with the engine.
"""

from collections import defaultdict
from dataclasses import dataclass, field

from interlocking.plant.model import Route

SETTING = ("itinerario", "itv", "istradamento", "invio")
RESCUES = ("tcl", "txdev", "txdev2l", "txfd", "txfd2l", "txcdb", "txpo", "txse", "txbl", "txsba", "tbcbu")
# What an accepted command makes true, or false, of its element.
BEGINS = {
    "occupa": "occupied",
    "perdi-controllo": "undetected",
    "estrai-chiave": "keyless",
    "esdco": "es-dco",
    "esis": "es-is",
}
ENDS = {
    "libera": "occupied",
    "rendi-controllo": "undetected",
    "inserisci-chiave": "keyless",
    "rimuovi-esdco": "es-dco",
    "rimuovi-esis": "es-is",
}


@dataclass
class Entry:
    """One movement, from its command until the interlocking shows its route at rest."""

    route: Route
    command: str
    phase: str = "registrato"
    locked: bool = False
    origin_locked: bool = False
    entered: bool = False
    cancelled: bool = False
    owed: set = field(default_factory=set)  # circuits that nothing has yet entitled it to release
    granted: set = field(default_factory=set)  # (rescue function, element)

    @property
    def for_train(self):
        return self.command in ("itinerario", "itv")

    @property
    def standing(self):
        return not (self.entered or self.cancelled)

    def points(self, plant):
        """The positions that it still relies on."""
        wanted = {p: at for p, at in self.route.points.items() if plant.points[p].circuit in self.owed}
        if self.for_train:
            wanted |= {
                flank.point: flank.position for flank in self.route.flank if flank.protects in self.owed
            }
            wanted |= self.route.exit_points if self.locked and self.standing else {}
        return wanted


class Ledger:
    def __init__(self, plant):
        self.plant = plant
        self.entries = {}
        self.facts = defaultdict(set)  # a value of BEGINS -> its elements
        self.under_trains = set()
        self.closed = set()  # stations under urgent closure
        self.stopped = False

    @property
    def occupied(self):
        return self.facts["occupied"] | self.under_trains

    def excluded(self, element):
        return element in self.facts["es-dco"] or element in self.facts["es-is"]

    def unusable(self, circuit):
        return circuit in self.occupied or self.excluded(circuit)

    def accepted(self, command):
        name, target = command.name, command.target
        before = self.occupied
        if name in SETTING:
            self.entries[target] = Entry(self.plant.routes[target], name)
        elif name == "annulla":
            self.entries[target].cancelled = True
        elif name == "tlcdb":
            for entry in self.entries.values():
                entry.owed.discard(target)
        elif name in RESCUES:
            for entry in self.entries.values():
                entry.granted.add((name, target))
        elif name in BEGINS:
            self.facts[BEGINS[name]].add(target)
        elif name in ENDS:
            self.facts[ENDS[name]].discard(target)
        else:
            self._wide(command)
        self._moved(before)

    def trains_on(self, circuits):
        before, self.under_trains = self.occupied, set(circuits)
        self._moved(before)

    def observe(self, phase_of):
        """Follow each route's phase. Returns the entries whose routes have come to rest."""
        for entry in self.entries.values():
            entry.phase = phase_of(entry.route.id)
            if entry.phase in ("bloccato", "po-bloccato") and not entry.locked:
                entry.locked, entry.owed = True, set(entry.route.path)
            entry.origin_locked |= entry.phase == "po-bloccato"
        return [
            self.entries.pop(name) for name, entry in list(self.entries.items()) if entry.phase == "riposo"
        ]

    def _wide(self, command):
        stations = {command.target} if command.target else set(self.plant.stations)
        if command.name == "chiusura-urgente":
            self.closed |= stations
        elif command.name == "rimuovi-chiusura":
            self.closed -= stations
        elif command.name == "arresto-pcm":
            self.stopped = True
        elif command.name == "ripristino":
            self.stopped, self.entries = False, {}
            if "riposo" in command.text:
                self.facts["es-dco"], self.facts["es-is"], self.closed = set(), set(), set()

    def _moved(self, before):
        now = before if self.stopped else self.occupied  # a stopped PCM sees nothing, and keeps no route
        for entry in self.entries.values():
            # An excluded circuit sees nothing; after Txcdb on the first, the others stand in (ACCM 7.2.1).
            path = entry.route.path
            watching = [c for c in path if ("txcdb", c) not in entry.granted]
            closing = path[:1] if path[0] in watching else watching
            entry.entered |= entry.origin_locked and any(
                c in now - before and not self.excluded(c) for c in closing
            )
            entry.owed -= before - now
