"""From a ts2 file to the text of a plant file, with an account of what was assumed or dropped."""

import re
import textwrap
import unicodedata
from collections import defaultdict
from statistics import median
from typing import Any, NamedTuple

import yaml

from interlocking.facts import Text
from interlocking.plant import library
from interlocking.plant.model import Plant, Route
from interlocking.plant.problems import PlantError, Problem
from interlocking.plant.ts2 import items, notes
from interlocking.plant.ts2.layout import POINT_REACH_METRES, LayoutBuilder, speed

_ASSUMED = (
    notes.ONE_STATION,
    notes.MAIN_SIGNALS,
    notes.CIRCUITS(POINT_REACH_METRES),
    notes.ROUTES,
    notes.LENGTHS,
)


class Imported(NamedTuple):
    source: str  # a valid plant file
    notes: list[Text]


def convert(data: bytes) -> Imported:
    """Raises PlantError for a file that cannot be imported."""
    drawing = items.read(data)
    builder = LayoutBuilder(drawing)
    layout = {key: part for key, part in builder.layout().items() if part}
    if "circuits" not in layout:
        raise PlantError([Problem(0, "", notes.NO_TRACK)])
    title = items.text(drawing.options.get("title"))[:80] or "ts2 layout"
    scale, xs = _scale(builder), [x for x, _ in layout["joints"].values()]
    file = {
        "format": 1,
        "id": _slug(title),
        "name": title,
        "note": "Imported from ts2. Its track circuits, exit zones and flank points are proposals.",
        "railway": "av",
        "speed": speed(items.number(drawing.options.get("defaultMaxSpeed")) or 100 / 3.6),
        "stations": {
            "PdS": {
                "name": title,
                "kind": "PM",
                "control": "telecomando",
                "km": round((max(xs) - min(xs)) * scale / 2000, 3),
                "prefix": False,
                "layout": {"scale": scale, **layout},
            }
        },
    }
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    body = yaml.dump(
        file, Dumper=dumper, sort_keys=False, default_flow_style=None, allow_unicode=True, width=110
    )
    try:
        plant = library.from_source(body)
    except PlantError as error:  # its lines are those of a file that nobody has seen
        raise PlantError(problem._replace(line=0) for problem in error.problems) from None
    named: dict[str, Any] = {**plant.points, **plant.signals, **plant.buffers}
    drawing.notes[notes.SHADOWED] += [
        name for name, element in named.items() if element.label != name and element.label in named
    ]
    drawing.notes[notes.NOT_FOUND] = missing = _not_derived(plant, drawing.routes)
    said = [*_ASSUMED, *drawing.notes.worded(), *plant.remarks]
    if listed := len(drawing.routes):
        said.append(notes.FOUND(listed - len(missing), listed))
    comments = [line for note in said for line in textwrap.wrap(note.en, 108, subsequent_indent="  ")]
    return Imported("".join(f"# {line}\n" for line in comments) + body, said)


def _slug(title: str) -> str:
    plain = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode().lower()
    return "-".join(re.findall("[a-z0-9]+", plain))[:50].rstrip("-") or "ts2"


def _scale(builder: LayoutBuilder) -> float:
    """The usual number of metres to a unit of the drawing."""
    lines = [item for item in builder.items.values() if item.kind == "line"]
    spans = [(builder.length(item), abs(item.at("next")[0] - item.at()[0])) for item in lines]
    usual = median([length / span for length, span in spans if span] or [1])
    return min(max(round(usual, 2), 0.05), 100)


def _not_derived(plant: Plant, listed: dict[str, Any]) -> list[str]:
    """The author's routes are not copied; this says whether the derivation found them."""
    starting = defaultdict(list)
    for route in plant.routes.values():
        starting[route.origin].append(route)
    return [items.text(name)[:60] for name, route in listed.items() if not _found(starting, route)]


def _found(starting: dict[str, list[Route]], listed: Any) -> bool:
    if not isinstance(listed, dict) or not isinstance(given := listed.get("directions") or {}, dict):
        return False
    lie = {point: "rovescia" if items.number(value) else "normale" for point, value in given.items()}

    def fits(route: Route) -> bool:
        # As in ts2, a point that the route does not mention is normal if facing, and follows if trailing.
        return all(
            lie.get(point, "normale" if point in route.facing else position) == position
            for point, position in route.points.items()
        )

    signal, end, passed = items.text(listed.get("beginSignal")), items.text(listed.get("endSignal")), set()
    while signal not in passed and (route := next(filter(fits, starting.get(signal, [])), None)):
        passed.add(signal)
        if (signal := route.end) == end:
            return True
    return False
