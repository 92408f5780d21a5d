"""Reading a ts2 file into its items and the links between them."""

import io
import json
import math
import re
import zipfile
import zlib
from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from interlocking import reading
from interlocking.plant.model import XY
from interlocking.plant.problems import PlantError, Problem, unreadable
from interlocking.plant.ts2 import notes
from interlocking.plant.ts2.notes import Notes

MAX_ITEMS = 20_000
ZOOM = 4  # ts2 draws parallel tracks about 15 apart, and a plant about 60

_KINDS = {
    "lineitem": "line",
    "invisiblelinkitem": "link",
    "pointsitem": "point",
    "signalitem": "signal",
    "enditem": "end",
    "place": "place",
}
_LABELS = ("platformitem", "textitem")
_SIDES = {"point": ("previous", "next", "reverse"), "end": (), "place": ()}
_ID = re.compile(r"[A-Za-z0-9_]{1,24}")
_KEY = re.compile(r'"([^"\n]{1,60})"\s*:\s*\{|\n')


class Port(NamedTuple):
    """One side of an item. On a point, previous is the tip and next the normal leg."""

    item: str
    side: str

    def across(self) -> "Port":
        return Port(self.item, "next" if self.side == "previous" else "previous")


@dataclass
class Item:
    id: str
    kind: str
    fields: dict[str, Any]

    def text(self, key: str) -> str:
        return text(self.fields.get(key))

    def number(self, key: str) -> float:
        return number(self.fields.get(key))

    def ports(self) -> list[Port]:
        return [Port(self.id, side) for side in _SIDES.get(self.kind, ("previous", "next"))]

    def at(self, side: str = "") -> XY:
        x, y = self.number("x"), self.number("y")
        if self.kind == "point" and side:
            letter = {"previous": "f", "next": "n", "reverse": "r"}[side]
            x, y = x + self.number(f"x{letter}"), y + self.number(f"y{letter}")
        elif side == "next" and self.kind == "signal":
            x += -10 if self.fields.get("reverse") else 10
        elif side == "next" and "xf" in self.fields:
            x, y = self.number("xf"), self.number("yf")
        return round(x * ZOOM, 1), round(y * ZOOM, 1)


@dataclass
class Drawing:
    options: dict[str, Any]
    routes: dict[str, Any]
    items: dict[str, Item] = field(default_factory=dict)
    links: dict[Port, Port] = field(default_factory=dict)
    notes: Notes = field(default_factory=Notes)


def text(value: Any) -> str:
    shown = "".join(c if c.isprintable() else " " for c in str(value)) if isinstance(value, str | int) else ""
    return "" if shown.strip() in ("null", "~") else " ".join(shown.split())


def number(value: Any) -> float:
    """ts2 leaves unused numbers out, or null; those and absurd ones count as 0."""
    try:
        found = float(value)
    except (TypeError, ValueError, OverflowError):
        return 0.0
    return found if abs(found) <= 100_000 else 0.0


def is_layout(data: bytes) -> bool:
    """Whether a file is meant as a ts2 layout, whatever its name and however broken."""
    return data.startswith(b"PK") or b'"trackItems"' in data.replace(b"\0", b"")


def read(data: bytes) -> Drawing:
    source, file = _parse(data)
    listed = file.get("trackItems") if isinstance(file, dict) else None
    if not isinstance(listed, _Object):
        raise unreadable(notes.NOT_TS2)
    if len(listed) > MAX_ITEMS:
        raise unreadable(notes.TOO_MANY_ITEMS(MAX_ITEMS))
    parts = {key: part for key, part in file.items() if isinstance(part, dict)}
    drawing = Drawing(parts.get("options", {}), parts.get("routes", {}))
    faults = [(name, notes.REPEATED_ID) for name in listed.repeated]
    for name in sorted(
        listed, key=lambda name: (len(name), name)
    ):  # the order of a file's keys means nothing
        fields = listed[name]
        if not isinstance(fields, dict) or not text(fields.get("__type__")):
            faults.append((name, notes.NO_TYPE))
        elif kind := _kind(name, fields, drawing.notes):
            drawing.items[name] = Item(name, kind, fields)
            faults += [] if _ID.fullmatch(name) else [(name, notes.BAD_ID)]
    if faults:
        lines = _lines(source)
        raise PlantError(Problem(lines.get(name, 0), text(name)[:60], fault) for name, fault in faults)
    _link(drawing)
    return drawing


def _kind(name: str, fields: dict[str, Any], said: Notes) -> str:
    """An unknown type that lies between two items is track: dropping it would cut the line."""
    given = text(fields["__type__"])[:40]
    if kind := _KINDS.get(given.lower()):
        return kind
    linked = (
        given.lower() not in _LABELS and text(fields.get("previousTiId")) and text(fields.get("nextTiId"))
    )
    said[(notes.UNKNOWN_KIND if linked else notes.DROPPED_KIND)(given)].append(text(name)[:60])
    return "line" if linked else ""


class _Object(dict[str, Any]):
    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__(pairs)
        counts = Counter(key for key, _ in pairs) if len(pairs) > len(self) else {}
        self.repeated = [key for key, count in counts.items() if count > 1]


def _parse(data: bytes) -> tuple[str, Any]:
    data = _unzipped(data) if data.startswith(b"PK") else data
    try:
        source = reading.decode(data)
        return source, json.loads(source, object_pairs_hook=_Object)
    except reading.ReadError as error:
        raise unreadable(error.text) from None
    except json.JSONDecodeError as error:
        raise unreadable(notes.NOT_JSON(error.msg), error.lineno) from None
    except (RecursionError, ValueError):
        raise unreadable(notes.TOO_DEEP) from None


def _unzipped(data: bytes) -> bytes:
    """The editor's .ts2 files are zip archives around the JSON."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open("simulation.json") as file:
            return file.read(reading.MAX_BYTES + 1)
    except (zipfile.BadZipFile, zlib.error, KeyError, RuntimeError, EOFError, OSError, ValueError):
        raise unreadable(notes.BAD_ARCHIVE) from None


def _lines(source: str) -> dict[str, int]:
    """The line on which each key of the trackItems last opens an object."""
    start = max(source.find('"trackItems"'), 0)
    line, lines = source.count("\n", 0, start) + 1, {}
    for found in _KEY.finditer(source, start):
        if found[1]:
            lines[found[1]] = line
        line += found[0].count("\n")
    return lines


def _link(drawing: Drawing) -> None:
    """Pair the ports that name each other, then those where one side alone names a free neighbour."""
    items, links = drawing.items, drawing.links

    def named(port: Port) -> str:
        return items[port.item].text(f"{port.side}TiId")

    def join(port: Port, candidates: list[Port]) -> bool:
        if free := [other for other in candidates if other not in links]:
            here = items[port.item].at(port.side)
            links[port] = min(free, key=lambda other: math.dist(here, items[other.item].at(other.side)))
            links[links[port]] = port
        return bool(free)

    ports = [port for item in items.values() for port in item.ports() if named(port)]
    for port in ports:
        if port not in links and named(port) in items and named(port) != port.item:
            join(port, [other for other in items[named(port)].ports() if named(other) == port.item])
    for port in ports:
        other = items.get(named(port))
        if port in links or (other and other.kind == "end"):
            continue
        if other and other.id != port.item and join(port, [p for p in other.ports() if not named(p)]):
            drawing.notes[notes.ONE_SIDED].append(port.item)
        else:
            drawing.notes[notes.LOOSE].append(port.item)
