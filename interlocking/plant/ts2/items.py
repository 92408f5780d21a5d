"""Reading a ts2 file into its items and the links between them."""

import io
import json
import math
import re
import zipfile
import zlib
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from interlocking import reading
from interlocking.plant.model import XY
from interlocking.plant.problems import PlantError, Problem

MAX_ITEMS = 20_000
ZOOM = 4  # ts2 draws parallel tracks about 15 apart, and a plant about 60

_KINDS = {
    "LineItem": "line",
    "InvisibleLinkItem": "link",
    "PointsItem": "point",
    "SignalItem": "signal",
    "EndItem": "end",
    "Place": "place",
}
_SIDES = {"point": ("previous", "next", "reverse"), "end": (), "place": ()}
_ID = re.compile(r"[A-Za-z0-9_]{1,24}")
_KEY = re.compile(r'"([^"\n]{1,60})"\s*:\s*\{|\n')


class Port(NamedTuple):
    """One side of an item. On a point, previous is the tip and next the normal leg."""

    item: str
    side: str

    def across(self) -> "Port":
        return Port(self.item, "next" if self.side == "previous" else "previous")


class Notes(defaultdict[str, list[str]]):
    """What was assumed or dropped, and the items that each remark is about."""

    def __init__(self) -> None:
        super().__init__(list)

    def worded(self) -> list[str]:
        return [f"{remark}: {', '.join(dict.fromkeys(items))}." for remark, items in self.items() if items]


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
        elif side == "next":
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
    return " ".join(shown.split())


def number(value: Any) -> float:
    """ts2 leaves unused numbers out, or null; those and absurd ones count as 0."""
    try:
        found = float(value)
    except (TypeError, ValueError, OverflowError):
        return 0.0
    return found if abs(found) <= 100_000 else 0.0


def read(data: bytes) -> Drawing:
    source, file = _parse(data)
    listed = file.get("trackItems") if isinstance(file, dict) else None
    if not isinstance(listed, _Object):
        raise _unreadable("this is not a ts2 layout: it has no trackItems")
    if len(listed) > MAX_ITEMS:
        raise _unreadable(f"the layout has more than the limit of {MAX_ITEMS} items")
    options, routes = (file[key] if isinstance(file.get(key), dict) else {} for key in ("options", "routes"))
    drawing = Drawing(options, routes)
    faults = [(name, "this id is given twice") for name in listed.repeated]
    for name, fields in listed.items():
        kind = text(fields.get("__type__")) if isinstance(fields, dict) else ""
        if not kind:
            faults.append((name, "an item must be an object with a __type__"))
        elif kind not in _KINDS:
            drawing.notes[f"Dropped each {kind[:40]}"].append(text(name)[:60])
        elif _ID.fullmatch(name):
            drawing.items[name] = Item(name, _KINDS[kind], fields)
        else:
            faults.append((name, "an id must be 1 to 24 letters, digits or underscores"))
    if faults:
        lines = _lines(source)
        raise PlantError(Problem(lines.get(name, 0), text(name)[:60], fault) for name, fault in faults)
    _link(drawing)
    return drawing


class _Object(dict[str, Any]):
    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__(pairs)
        counts = Counter(key for key, _ in pairs) if len(pairs) > len(self) else {}
        self.repeated = [key for key, count in counts.items() if count > 1]


def _unreadable(reason: str, line: int = 0) -> PlantError:
    return PlantError([Problem(line, "", reason)], unreadable=True)


def _parse(data: bytes) -> tuple[str, Any]:
    try:
        source = reading.decode(_unzipped(data) if data.startswith(b"PK") else data)
        return source, json.loads(source, object_pairs_hook=_Object)
    except reading.ReadError as error:
        raise _unreadable(error.reason) from None
    except json.JSONDecodeError as error:
        raise _unreadable(f"not valid JSON: {error.msg}", error.lineno) from None
    except (RecursionError, ValueError):
        raise _unreadable("not a ts2 layout: it is nested too deeply, or holds a huge number") from None


def _unzipped(data: bytes) -> bytes:
    """The editor's .ts2 files are zip archives around the JSON."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open("simulation.json") as file:
            return file.read(reading.MAX_BYTES + 1)
    except (zipfile.BadZipFile, zlib.error, KeyError, RuntimeError, EOFError, OSError):
        raise reading.ReadError("the archive holds no readable simulation.json") from None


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
            drawing.notes["Completed a link that only one side gave, from"].append(port.item)
        else:
            drawing.notes["Ended the track where a link leads nowhere or is not returned, at"].append(
                port.item
            )
