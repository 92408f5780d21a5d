"""Turning ts2 items into a station layout.

A line item becomes a track and a point gets a short track on each leg. A signal shrinks to the
joint where it stands, unless it needs a short track of its own to keep it apart from the next.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import Any, Generic, TypeVar

from interlocking.plant.ts2 import notes
from interlocking.plant.ts2.items import Drawing, Item, Port

SHORT_METRES = 10  # a point's leg, or a signal's own track
POINT_REACH_METRES = 100  # plain track up to this long shares the circuit of the point beside it
_LEGS = {"previous": "tip", "next": "normal", "reverse": "reverse"}

Member = TypeVar("Member", bound=Hashable)


class Groups(Generic[Member]):
    """Disjoint sets."""

    def __init__(self) -> None:
        self.parent: dict[Member, Member] = {}

    def of(self, member: Member) -> Member:
        while (parent := self.parent.get(member, member)) != member:
            self.parent[member] = self.parent.get(parent, parent)
            member = parent
        return member

    def merge(self, member: Member, into: Member) -> None:
        self.parent[self.of(member)] = self.of(into)


class LayoutBuilder:
    def __init__(self, drawing: Drawing) -> None:
        self.drawing, self.notes, self.links = drawing, drawing.notes, drawing.links
        self.items = {name: item for name, item in drawing.items.items() if item.ports()}
        self.buffers = self.find_buffers()
        self.signals = [item for item in self.items.values() if item.kind == "signal"]
        self.own_track = {signal.id for signal in self.signals if self.crowded(signal)}
        self.circuits = self.propose_circuits()
        while inside := {each.id for each in self.signals if self.within_circuit(each)} - self.own_track:
            self.own_track |= inside
            self.circuits = self.propose_circuits()

    def beyond(self, port: Port) -> Iterator[Port]:
        """The ports entered on leaving by `port`, up to a point, a track end or a full circle."""
        start = port
        while entered := self.links.get(port):
            yield entered
            port = entered.across()
            if port == start or self.drawing.items[entered.item].kind == "point":
                return

    def find_buffers(self) -> dict[str, Port]:
        """Each buffer stop and the port that runs into it. Plain track behind one is dropped."""
        buffers = {}
        for item in list(self.items.values()):
            if item.kind != "signal" or item.text("signalType").upper() != "BUFFER":
                continue
            front, back = item.ports() if Port(item.id, "previous") in self.links else item.ports()[::-1]
            behind = []
            for port in self.beyond(back):
                behind.append(self.drawing.items[port.item])
                if behind[-1].kind not in ("line", "link"):
                    break
            joined = self.links.get(front)
            if not joined or (behind and behind[-1].kind not in ("line", "link")):
                self.notes[notes.OPEN_BUFFER].append(item.id)
                continue
            self.notes[notes.BEHIND_BUFFER] += [each.id for each in behind]
            for each in (item, *behind):
                del self.items[each.id]
            del self.links[front], self.links[joined]
            buffers[item.id] = joined
        return {name: port for name, port in buffers.items() if port.item in self.items}

    def crowded(self, signal: Item) -> bool:
        """No track lies between it and a track end, or the next signal the same way."""
        for port in self.beyond(Port(signal.id, "next")):
            if self.items[port.item].kind != "signal":
                return False
            if port.side == "previous":
                break
        return True

    def is_track(self, name: str) -> bool:
        return self.items[name].kind != "signal" or name in self.own_track

    def next_track(self, port: Port) -> Port | None:
        return next((each for each in self.beyond(port) if self.is_track(each.item)), None)

    def ahead(self, signal: Item) -> Port:
        """Where a train that passes the signal enters the next track."""
        own = Port(signal.id, "previous")
        return own if self.is_track(signal.id) else self.next_track(own.across()) or own

    def within_circuit(self, signal: Item) -> bool:
        behind = self.next_track(Port(signal.id, "previous"))
        return bool(behind and self.circuits.of(behind.item) == self.circuits.of(self.ahead(signal).item))

    def length(self, item: Item) -> float:
        return max(item.number("realLength"), 1) if item.kind in ("line", "link") else SHORT_METRES

    def propose_circuits(self) -> Groups[str]:
        """Joints at signals, between points, and around flat crossings, whose tracks share a circuit."""
        circuits: Groups[str] = Groups()
        crossing = set()
        for item in self.items.values():
            other = self.items.get(item.text("conflictTiId"))
            if other and "signal" not in (item.kind, other.kind):
                circuits.merge(item.id, other.id)
                crossing |= {item.id, other.id}
            elif item.text("conflictTiId"):
                self.notes[notes.BAD_CROSSING].append(item.id)
        plain = [
            item for item in self.items.values() if item.kind in ("line", "link") and item.id not in crossing
        ]
        names = {item.id for item in plain}
        touching = [
            (item, self.links[port].item) for item in plain for port in item.ports() if port in self.links
        ]
        for item, neighbour in touching:
            if neighbour in names:
                circuits.merge(item.id, neighbour)
        metres: defaultdict[str, float] = defaultdict(float)
        for item in plain:
            metres[circuits.of(item.id)] += self.length(item)
        for item, neighbour in touching:
            run = circuits.of(item.id)
            beside_point = self.items[neighbour].kind == "point" and neighbour not in crossing
            if beside_point and run in names and metres[run] <= POINT_REACH_METRES:
                circuits.merge(run, neighbour)
        return circuits

    def partners(self) -> dict[str, str]:
        """Paired points whose reverse legs meet over plain track: only those are a crossover."""
        partners: dict[str, str] = {}
        paired = [item for item in self.items.values() if item.text("pairedTiId")]
        for item in paired:
            other = item.text("pairedTiId")
            way = list(self.beyond(Port(item.id, "reverse")))
            plain = all(self.items[port.item].kind != "signal" for port in way)
            if plain and way[-1:] == [Port(other, "reverse")]:
                partners |= {item.id: other, other: item.id}
        self.notes[notes.UNPAIRED] += [
            item.id for item in paired if partners.get(item.id) != item.text("pairedTiId")
        ]
        return partners

    def joints(self) -> tuple[dict[Port, str], dict[str, list[float]]]:
        """The joint of each port, and where each joint lies: on a point's leg or a signal if it can."""
        same: Groups[Port] = Groups()
        for port, other in self.links.items():
            same.merge(port, other)
        for signal in self.signals:
            if not self.is_track(signal.id):
                same.merge(*signal.ports())
        names: dict[Port, str] = {}
        places: dict[str, list[float]] = {}
        rank = {"point": 0, "signal": 1, "line": 2, "link": 3}
        for item in sorted(self.items.values(), key=lambda item: rank[item.kind]):
            for port in item.ports():
                joint = names[port] = names.setdefault(same.of(port), f"j{len(places) + 1}")
                places.setdefault(joint, list(item.at(port.side)))
        return names, places

    def track_id(self, port: Port) -> str:
        kind = self.items[port.item].kind
        if kind == "point":
            return f"{port.item}.{_LEGS[port.side][0]}"
        return f"{port.item}.s" if kind == "signal" else port.item

    def tracks(self, item: Item, joint: dict[Port, str]) -> list[dict[str, Any]]:
        ports = item.ports()
        if item.kind == "point":
            lines = {port: [f"{item.id}.{_LEGS[port.side]}", joint[port]] for port in ports}
        else:
            lines = {ports[0]: [joint[port] for port in ports]}
        more: dict[str, Any] = {"hidden": True} if item.kind == "link" else {}
        if item.kind in ("line", "link") and item.number("maxSpeed") > 0:
            more["speed"] = speed(item.number("maxSpeed"))
        length = round(self.length(item), 1)
        return [
            {"id": self.track_id(port), "line": line, "length": length, **more}
            for port, line in lines.items()
        ]

    def layout(self) -> dict[str, Any]:
        joint, places = self.joints()
        circuits: dict[str, dict[str, Any]] = {}
        for item in self.items.values():
            if self.is_track(item.id):
                circuit = circuits.setdefault(f"cdb{self.circuits.of(item.id)}", {"tracks": []})
                circuit["tracks"] += self.tracks(item, joint)
                if item.text("trackCode"):  # formulas name the track by it
                    circuit["label"] = item.text("trackCode")[:80]
        partners, everything = self.partners(), self.drawing.items
        points: dict[str, Any] = {}
        for item in self.items.values():
            if item.kind == "point":
                points[item.id] = {"at": list(item.at()), **_label(item)}
                if item.id in partners:
                    points[item.id]["partner"] = partners[item.id]
                if item.number("maxSpeed") > 0:
                    points[item.id]["reverse_speed"] = min(speed(item.number("maxSpeed")), 60)
        return {
            "joints": places,
            "points": points,
            "circuits": circuits,
            "signals": {
                signal.id: {
                    "kind": "partenza",
                    "at": joint[self.ahead(signal)],
                    "into": self.track_id(self.ahead(signal)),
                    **_label(signal),
                }
                for signal in self.signals
            },
            "buffers": {
                name: {"at": joint[port], **_label(everything[name])} for name, port in self.buffers.items()
            },
            "captions": [
                {"text": item.text("name")[:80], "at": list(item.at())}
                for item in everything.values()
                if item.kind == "place" and item.text("name")
            ][:1000],
        }


def speed(metres_per_second: float) -> int:
    return min(max(round(metres_per_second * 3.6), 5), 400)


def _label(item: Item) -> dict[str, str]:
    return {"label": item.text("name")[:80]} if item.text("name") else {}
