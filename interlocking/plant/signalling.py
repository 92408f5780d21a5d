"""What follows for each signal from where it stands: its section, approach, overlap and crossings."""

from collections import defaultdict
from typing import Any

from msgspec.structs import replace

from interlocking.plant import walk
from interlocking.plant.model import LinePoint, Plant
from interlocking.plant.stretches import AUTOMATIC_BLOCKS


def derive_signals(plant: Plant) -> dict[str, tuple[str, ...]]:
    """Complete the signals and line points.

    Returns, for each line point, the crossings on the line that its departure signals protect.
    """
    for signal in list(plant.signals.values()):
        if not signal.stretch:
            behind = walk.steps(plant, signal.leg.reverse())
            _set(plant, signal.id, approach=tuple(walk.circuit(plant, step.leg) for step in behind))
    own = {crossing for signal in plant.signals.values() for crossing in signal.crossings}
    crossed = crossings_by_track(plant, own)
    return {name: _follow_line(plant, end, crossed) for name, end in list(plant.line_points.items())}


def crossings_by_track(plant: Plant, skip: set[str]) -> dict[str, list[str]]:
    crossed = defaultdict(list)
    for crossing in plant.crossings.values():
        if crossing.id not in skip:
            for track in crossing.tracks:
                crossed[track].append(crossing.id)
    return dict(crossed)


def link_crossings(plant: Plant) -> None:
    """Once the routes are known, tell each crossing which signals protect it."""
    for route in plant.routes.values():
        if route.crossings and route.kind != "manovra":
            known = plant.signals[route.origin].crossings
            _set(plant, route.origin, crossings=tuple(dict.fromkeys(known + route.crossings)))
    for signal in plant.signals.values():
        for name in signal.crossings:
            crossing = plant.crossings[name]
            plant.crossings[name] = replace(crossing, signals=(*crossing.signals, signal.id))


def _set(plant: Plant, signal: str, **fields: Any) -> None:
    plant.signals[signal] = replace(plant.signals[signal], **fields)


def _follow_line(plant: Plant, start: LinePoint, crossed: dict[str, list[str]]) -> tuple[str, ...]:
    """Run along a stretch as a train sent from `start` does."""
    automatic = plant.tracks[start.leg.track].block in AUTOMATIC_BLOCKS
    guard = ""  # the signal that protects where we are; none within the first section
    sections: dict[str, dict[str, None]] = {guard: {}}
    crossings: dict[str, list[str]] = {guard: []}
    waiting: list[str] = []  # signals that do not yet know the next one
    for leg in walk.onward(plant, start.leg):
        circuit = plant.circuits[walk.circuit(plant, leg)]
        for signal in sorted(walk.signals(plant, leg), key=lambda each: each.kind == "pl"):
            if signal.kind == "pl":
                waiting.append(signal.id)
            elif signal.kind != "basso":
                for earlier in waiting:
                    _set(plant, earlier, following=signal.id)
                _set(plant, signal.id, approach=tuple(sections[guard]))
                if signal.kind == "protezione":
                    _end_line(plant, start, signal.id, circuit.id, waiting)
                elif automatic and signal.stretch:
                    guard = signal.id
                    sections[guard], crossings[guard] = {}, []
                waiting = [signal.id]
        if circuit.stretch != start.stretch:
            break
        sections[guard][circuit.id] = None
        crossings[guard] += crossed.get(leg.track, [])
    plant.line_points[start.id] = replace(plant.line_points[start.id], first_section=tuple(sections.pop("")))
    for name, section in sections.items():
        # A signal that protects a level crossing cannot be passed on the driver's own initiative.
        permissive = plant.signals[name].permissive and not crossings[name]
        _set(plant, name, section=tuple(section), crossings=tuple(crossings[name]), permissive=permissive)
    return tuple(crossings[""])


def _end_line(plant: Plant, start: LinePoint, entry: str, overlap: str, earlier: list[str]) -> None:
    _set(plant, entry, overlap=overlap, stretch=start.stretch, sender=start.id)
    for name in earlier:
        if plant.signals[name].kind == "avviso":
            _set(plant, name, overlap=overlap)
    far = next(end for end in plant.stretches[start.stretch].ends if end != start.id)
    plant.line_points[far] = replace(plant.line_points[far], entry_signal=entry)
    circuit = plant.circuits[overlap]
    plain = all(leg not in plant.point_after for leg in walk.legs(circuit.tracks))
    if plain and circuit.kind == "stazione":
        plant.circuits[overlap] = replace(circuit, kind="ricoprimento")
