"""Laying the lines between stations: their stretches, crossings and slowdowns."""

from interlocking.plant import mistakes, spec
from interlocking.plant.draft import Draft, label_of
from interlocking.plant.model import (
    Crossing,
)
from interlocking.plant.slowdowns import lay_slowdowns
from interlocking.plant.stations import Port
from interlocking.plant.stretches import StretchBuilder

SECTION_WIDTH = 110
LEAST_WIDTH = 330
FEATURE_WIDTH = 240  # more room for each crossing and siding


def width(line: spec.LineSpec) -> float:
    """The room that a line takes on the diagram, whatever its length."""
    stretches = line.stretches.values()
    sections = max((len(stretch.circuits) or line.sections for stretch in stretches), default=1)
    features = len(line.crossings) + sum(len(stretch.points) for stretch in stretches)
    return max(LEAST_WIDTH, sections * SECTION_WIDTH) + features * FEATURE_WIDTH


def lay_line(draft: Draft, line: spec.LineSpec, ports: dict[str, Port]) -> None:
    laid = []
    for name, stretch in line.stretches.items():
        draft.claim(name, stretch.source_line)
        if ends := _ends(draft, name, stretch, ports):
            laid.append(StretchBuilder(draft, line, name, *ends))
            laid[-1].build()
    if not laid:
        return
    for name, crossing in line.crossings.items():
        draft.claim(name, crossing.source_line)
        places = [each.drawn(crossing.km) for each in laid]
        draft.plant.crossings[name] = Crossing(
            id=name,
            label=label_of(name, crossing.label),
            station=laid[0].worked_by(crossing.km),
            km=crossing.km,
            at=(places[0][0], sum(y for _, y in places) / len(places)),
            tracks=tuple(each.track_at(crossing.km) for each in laid),
            signals=(),
        )
    lay_slowdowns(
        draft, line.slowdowns, [draft.plant.tracks[track] for each in laid for track in each.tracks]
    )


def _ends(
    draft: Draft, name: str, stretch: spec.StretchSpec, ports: dict[str, Port]
) -> tuple[Port, Port] | None:
    line, usable = stretch.source_line, True
    for end in (stretch.west, stretch.east):
        if end not in ports:
            draft.unknown(line, name, mistakes.NO_LINE_POINT, end, ports)
            usable = False
        elif end in draft.plant.line_points:
            draft.report(line, name, mistakes.END_TAKEN(end, draft.plant.line_points[end].stretch))
            usable = False
    if not usable:
        return None
    west, east = ports[stretch.west], ports[stretch.east]
    if east.km - west.km < 0.01:
        draft.report(line, name, mistakes.BACKWARDS(west.id, west.km, east.id, east.km))
        return None
    return west, east
