"""Finding an element from what a person typed."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Any, Literal
from weakref import WeakKeyDictionary

from interlocking.plant.model import Plant

Kind = Literal[
    "route", "signal", "point", "circuit", "line-point", "zone", "station", "stretch",
    "crossing", "slowdown", "buffer",
]  # fmt: skip

_SPOKEN = {"point": ("dv", "deviatoio"), "circuit": ("cdb", "binario"), "signal": ("segnale",)}
_DASHES = dict.fromkeys(range(0x2010, 0x2015), "-")  # what phones and word processors make of a hyphen


class _Index:
    def __init__(self, plant: Plant) -> None:
        tables: dict[Kind, Mapping[str, Any]] = {
            "route": plant.routes,
            "signal": plant.signals,
            "point": plant.points,
            "circuit": plant.circuits,
            "line-point": plant.line_points,
            "zone": plant.zones,
            "station": plant.stations,
            "stretch": plant.stretches,
            "crossing": plant.crossings,
            "slowdown": plant.slowdowns,
            "buffer": plant.buffers,
        }
        self.elements = {name: (kind, each) for kind, table in tables.items() for name, each in table.items()}
        self.ids = {_plain(name): name for name in self.elements}
        # By station, and under "" for the whole plant; the better spelling is looked up first.
        self.local: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
        self.spoken: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
        self.anywhere: defaultdict[str, set[str]] = defaultdict(set)  # "ANZ dv3", or a station's name
        for name, (kind, element) in self.elements.items():
            station = getattr(element, "station", "")
            local = _plain(name.removeprefix(f"{station}."))
            said = _plain(_label(element))
            self.anywhere[_plain(station) + local if station else said].add(name)
            for scope in {station, ""}:
                self.local[scope, local].add(name)
                for word in ("", *_SPOKEN.get(kind, ())):
                    self.spoken[scope, word + said].add(name)


_INDEXES: WeakKeyDictionary[Plant, _Index] = WeakKeyDictionary()


def _index(plant: Plant) -> _Index:
    if (index := _INDEXES.get(plant)) is None:
        index = _INDEXES[plant] = _Index(plant)
    return index


def _plain(text: str) -> str:
    return "".join(text.split()).casefold().translate(_DASHES)


def _label(element: Any) -> str:
    return str(getattr(element, "label", "") or getattr(element, "name", "") or element.id)


def find(plant: Plant, typed: str, station: str = "") -> str | None:
    """The element meant by an id, or by a name or label that only one has in `station` (or the plant)."""
    index = _index(plant)
    if typed in index.elements:
        return typed
    if (plain := _plain(typed)) in index.ids:
        return index.ids[plain]
    found = (
        index.local.get((station, plain)) or index.spoken.get((station, plain)) or index.anywhere.get(plain)
    )
    return next(iter(found)) if found and len(found) == 1 else None


def every(plant: Plant) -> Collection[str]:
    return _index(plant).elements.keys()


def kind_of(plant: Plant, element: str) -> Kind:
    """Areas are of kind `zone`. Like the two below, raises KeyError for an unknown id."""
    return _index(plant).elements[element][0]


def station_of(plant: Plant, element: str) -> str:
    """A station is its own; a stretch or a slowdown has none."""
    kind, found = _index(plant).elements[element]
    return element if kind == "station" else str(getattr(found, "station", ""))


def label(plant: Plant, element: str) -> str:
    return _label(_index(plant).elements[element][1])
