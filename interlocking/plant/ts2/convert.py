"""From a ts2 file to the text of a plant file, with an account of what was assumed or dropped."""

import re
import textwrap
import unicodedata
from collections import defaultdict
from statistics import median
from typing import Any, NamedTuple

import yaml

from interlocking.plant import library
from interlocking.plant.model import Plant, Route
from interlocking.plant.problems import PlantError, Problem
from interlocking.plant.ts2 import items
from interlocking.plant.ts2.layout import POINT_REACH_METRES, LayoutBuilder, speed

_ASSUMED = (
    "The whole layout is one PdS of a high-speed line, with electric points and no block between stations.",
    "Every signal is a main signal; ts2's signal types, trains and timetables are dropped.",
    "Track circuits are proposed: joints at every signal, one circuit for each point with the plain track"
    f" up to {POINT_REACH_METRES} m long beside it, and one for the two tracks of a flat crossing.",
    "Routes run from a signal to the next signal or buffer stop, so none leaves the layout. The exit zone is"
    " the circuit beyond the end signal; flank points are derived; diverging speed is 60 km/h at most.",
    "Lengths are ts2's real lengths; kilometres only follow the drawing.",
)


class Imported(NamedTuple):
    source: str  # a valid plant file
    notes: list[str]


def convert(data: bytes) -> Imported:
    """Raises PlantError for a file that cannot be imported."""
    drawing = items.read(data)
    builder = LayoutBuilder(drawing)
    layout = {key: part for key, part in builder.layout().items() if part}
    if "circuits" not in layout:
        raise PlantError([Problem(0, "", "the layout has no track")])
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
    named = {**plant.points, **plant.signals, **plant.buffers}
    drawing.notes["A typed id wins over a label, so call by its id each element named like another's id"] += [
        name for name, element in named.items() if element.label != name and element.label in named
    ]
    notes = [*_ASSUMED, *drawing.notes.worded(), *plant.remarks, *_compare(plant, drawing.routes)]
    comments = [line for note in notes for line in textwrap.wrap(note, 108, subsequent_indent="  ")]
    return Imported("".join(f"# {line}\n" for line in comments) + body, notes)


def _slug(title: str) -> str:
    plain = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode().lower()
    return "-".join(re.findall("[a-z0-9]+", plain))[:50].rstrip("-") or "ts2"


def _scale(builder: LayoutBuilder) -> float:
    """The usual number of metres to a unit of the drawing."""
    lines = [item for item in builder.items.values() if item.kind == "line"]
    spans = [(builder.length(item), abs(item.at("next")[0] - item.at()[0])) for item in lines]
    usual = median([length / span for length, span in spans if span] or [1])
    return min(max(round(usual, 2), 0.05), 100)


def _compare(plant: Plant, listed: dict[str, Any]) -> list[str]:
    """The author's routes are not copied; this says whether the derivation found them."""
    starting = defaultdict(list)
    for route in plant.routes.values():
        starting[route.origin].append(route)
    missing = [items.text(name)[:60] for name, route in listed.items() if not _found(starting, route)]
    found = f"Routes of the file derived alone or as a chain: {len(listed) - len(missing)} of {len(listed)}"
    return [found + (f"; not {', '.join(missing)}." if missing else ".")] if listed else []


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
