"""From the text of a plant file to a Plant: read, lay the track, check it, derive the rest."""

import math
import re

from msgspec.structs import replace

from interlocking.plant import lines, mistakes, overrides, spec, walk
from interlocking.plant.conflicts import derive_conflicts
from interlocking.plant.draft import Draft
from interlocking.plant.model import Plant, Point
from interlocking.plant.problems import PlantError, Problem, unreadable
from interlocking.plant.routes import RouteBuilder
from interlocking.plant.shape import Shaper
from interlocking.plant.signalling import derive_signals, link_crossings
from interlocking.plant.stations import Port, StationBuilder, extent, show
from interlocking.plant.ways import MAX_ROUTES, TooManyWaysError, find_ways
from interlocking.reading import Duplicate, Map, ReadError, load_yaml

NEAR = 15  # diagram units


def compile_plant(text: str) -> Plant:
    draft = _read(text)
    slips = len(draft.problems)  # mistakes of shape: unless they cost an element, the track may be sound
    ports = _lay_stations(draft)
    for line in draft.file.lines:
        lines.lay_line(draft, line, ports)
    _check_ports(draft, ports)
    _connect(draft)
    _check_gaps(draft)
    _check_crossovers(draft)
    sound = len(draft.problems) == slips and not draft.left_out
    overrides.check_references(draft)
    if not sound:
        raise PlantError(draft.problems)
    routes = RouteBuilder(draft, derive_signals(draft.plant))
    try:
        ways, remarks = find_ways(draft.plant)
    except TooManyWaysError:
        raise PlantError([*draft.problems, Problem(0, "", mistakes.TOO_MANY_ROUTES(MAX_ROUTES))]) from None
    for way in ways:
        routes.add(way)
    overrides.apply_overrides(draft)
    if draft.problems:
        raise PlantError(draft.problems)
    derive_conflicts(draft.plant)
    link_crossings(draft.plant)
    return replace(draft.plant, remarks=tuple(remarks), captions=tuple(draft.captions))


def _read(text: str) -> Draft:
    duplicates: list[Duplicate] = []
    try:
        data = load_yaml(text, duplicates, as_text=True)
    except ReadError as error:
        raise unreadable(error.text, error.line) from None
    if not isinstance(data, Map):
        raise unreadable(mistakes.NOT_A_PLANT, 1)
    if "trackItems" in data:
        raise unreadable(mistakes.IS_TS2, 1)
    if re.fullmatch("[2-9]|[1-9][0-9]", version := str(data.get("format"))):
        raise unreadable(mistakes.NEWER_FORMAT(version), data.lines["format"])
    shaper = Shaper()
    file = shaper.plant(data)
    problems = shaper.problems + [
        Problem(each.line, each.key, mistakes.REPEATED(each.first_line)) for each in duplicates
    ]
    if file is None:
        raise PlantError(problems)
    return Draft(file, problems, shaper.left_out)


def _lay_stations(draft: Draft) -> dict[str, Port]:
    """Stations are drawn in a row, each after the room that the line leading to it needs."""
    room = {
        stretch.east: lines.width(line) for line in draft.file.lines for stretch in line.stretches.values()
    }
    ports: dict[str, Port] = {}
    edge: float | None = None
    for name, station in draft.file.stations.items():
        layout = draft.file.layouts.get(station.layout) if isinstance(station.layout, str) else station.layout
        if not isinstance(layout, spec.Layout):
            draft.unknown(
                station.source_line, name, mistakes.NO_LAYOUT, str(station.layout), draft.file.layouts
            )
            draft.left_out.add(name)
            continue
        prefix = f"{name}." if station.prefix else ""
        gap = max([room.get(prefix + end, 0) for end in layout.line_points] + [lines.LEAST_WIDTH])
        west, east = extent(layout)
        shift = station.at or (0 if edge is None else edge + gap - west, 0)
        edge = east + shift[0]
        ports |= {port.id: port for port in StationBuilder(draft, name, station, layout, shift).build()}
    return ports


def _check_ports(draft: Draft, ports: dict[str, Port]) -> None:
    stretches = [stretch for line in draft.file.lines for stretch in line.stretches.values()]
    named = {end for stretch in stretches for end in (stretch.west, stretch.east)}
    if draft.left_out or not named <= ports.keys():
        return
    for name in ports.keys() - named:
        draft.report(draft.line_of(name), name, mistakes.UNUSED_LINE_POINT)


def _connect(draft: Draft) -> None:
    plant = draft.plant
    for (_, place), legs in draft.leaving.items():
        if len(legs) == 2:
            plant.joins[legs[0].reverse()], plant.joins[legs[1].reverse()] = legs[1], legs[0]
        elif len(legs) > 2:
            circuit = walk.circuit(plant, legs[-1])
            draft.report(draft.line_of(circuit), circuit, mistakes.CROWDED_JOINT(len(legs), show(place)))
    for point in plant.points.values():
        for leg in (point.tip, point.normal, point.reverse):
            plant.point_after[leg.reverse()] = point.id
    for signal in plant.signals.values():
        for other in walk.signals(plant, signal.leg):
            if not signal.stretch and (other.kind == "basso") == (signal.kind == "basso"):
                draft.report(draft.line_of(signal.id), signal.id, mistakes.PLACE_TAKEN(other.id))
        plant.signals_at[signal.leg] = (*plant.signals_at.get(signal.leg, ()), signal.id)
        behind = plant.joins.get(signal.leg.reverse())
        within = behind and walk.circuit(plant, behind) == walk.circuit(plant, signal.leg)
        if within and signal.kind in ("protezione", "partenza") and not draft.left_out:
            draft.report(draft.line_of(signal.id), signal.id, mistakes.WITHIN_CIRCUIT)


def _check_gaps(draft: Draft) -> None:
    """Two loose ends that nearly meet are a mistyped coordinate, which would silently lose routes."""
    declared = {buffer.leg.reverse() for buffer in draft.plant.buffers.values()}
    loose = [
        (station, place, legs[0])
        for (station, place), legs in draft.leaving.items()
        if len(legs) == 1 and not isinstance(place, str) and legs[0] not in declared
    ]
    loose.sort()
    for index, (station, place, leg) in enumerate(loose):
        for other_station, other_place, other in loose[index + 1 : index + 20]:
            if station == other_station and leg.track != other.track and math.dist(place, other_place) < NEAR:
                circuit = walk.circuit(draft.plant, leg)
                draft.report(draft.line_of(circuit), circuit, mistakes.GAP(show(place), show(other_place)))


def _check_crossovers(draft: Draft) -> None:
    points = draft.plant.points
    for point in points.values():
        partner = points.get(point.partner)
        if (
            partner
            and partner.partner == point.id
            and not draft.left_out
            and not _crosses(draft.plant, point)
        ):
            draft.report(draft.line_of(point.id), point.id, mistakes.NOT_A_CROSSOVER(partner.id))


def _crosses(plant: Plant, point: Point) -> bool:
    last = next((leg for leg in walk.onward(plant, point.reverse) if leg in plant.point_after), None)
    return last == plant.points[point.partner].reverse.reverse()
