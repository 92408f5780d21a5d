"""The plant as a running train meets it: one `Span` for each leg, worked out once."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from msgspec import Struct

from interlocking.plant import walk
from interlocking.plant.model import Leg, Plant, Route, Signal, Slowdown, Track
from onboard.inputs import System
from procedures.trains import settings


class Pi(NamedTuple):
    """A PI, `offset` metres along its leg. `element` is its signal or its slowdown."""

    offset: float
    kind: Literal["segnale", "secondo", "rallentamento"]
    element: str


class Slow(NamedTuple):
    """The part of a leg that a slowdown covers."""

    start: float
    end: float
    slowdown: Slowdown


class Span(Struct, frozen=True, kw_only=True):
    leg: Leg
    track: Track
    gradient: float  # rising in the direction of travel
    coded: bool
    on_line: bool
    leaves_station: bool  # it starts at a line point
    unsignalled: bool  # it enters a station from the wrong line, with no home signal
    signals: tuple[Signal, ...]  # at its start, shunting signals left out
    main: Signal | None
    shunt: Signal | None
    pis: tuple[Pi, ...]
    slows: tuple[Slow, ...]
    end: Literal["", "paraurti", "confine"]  # a buffer stop, or the edge of the plant


class Layout(Struct, frozen=True):
    spans: dict[Leg, Span]
    routes_from: dict[str, list[Route]]  # train routes by origin, the straightest first
    systems: dict[str, tuple[System, ...]]  # those with a PI at each signal


def is_main(signal: Signal) -> bool:
    """A segnale di 1ª categoria. A distant signal is one too where it protects a block section."""
    return signal.kind in ("protezione", "partenza", "blocco") or (
        signal.kind == "avviso" and bool(signal.section)
    )


def can_stop(signal: Signal) -> bool:
    """Whether it can order a stop. A signal of article 41 only slows trains (IEAT 9, note 1)."""
    return is_main(signal) or signal.kind == "basso" or (signal.kind == "pl" and signal.pl_kind != "41")


def branches(plant: Plant, leg: Leg) -> tuple[Leg, ...]:
    """Every leg that can follow this one, however the points lie."""
    return tuple(step.leg for step in walk.steps(plant, leg))


@lru_cache(maxsize=64)
def layout(plant: Plant) -> Layout:
    legs = walk.legs(plant.tracks)
    slows = {leg: tuple(_slows(plant, leg)) for leg in legs}
    pis = _pis(plant, slows)
    exits = {line_point.leg for line_point in plant.line_points.values()}
    unsignalled = _unsignalled_entries(plant)
    buffers = {buffer.leg for buffer in plant.buffers.values()}
    spans = {}
    for leg in legs:
        track = plant.tracks[leg.track]
        on_line = plant.circuits[track.circuit].kind == "linea"
        # A plant without stretches has no line: what is not a named buffer stop leads out of it.
        open_ended = leg not in buffers and (on_line or not plant.stretches)
        signals = tuple(signal for signal in walk.signals(plant, leg) if signal.kind != "basso")
        spans[leg] = Span(
            leg=leg,
            track=track,
            gradient=track.gradient if leg.forward else -track.gradient,
            coded=track.block == "bacc",
            on_line=on_line,
            leaves_station=leg in exits,
            unsignalled=leg in unsignalled,
            signals=signals,
            main=next(filter(is_main, signals), None),
            shunt=next((signal for signal in walk.signals(plant, leg) if signal.kind == "basso"), None),
            pis=tuple(sorted(pis[leg])),
            slows=slows[leg],
            end="" if branches(plant, leg) else "confine" if open_ended else "paraurti",
        )
    routes_from = defaultdict(list)
    for route in sorted(plant.routes.values(), key=lambda route: (route.speed > 0, -route.speed)):
        if route.kind != "manovra":
            routes_from[route.origin].append(route)
    systems = {name: _systems(plant, signal) for name, signal in plant.signals.items()}
    return Layout(spans, dict(routes_from), systems)


def _unsignalled_entries(plant: Plant) -> set[Leg]:
    """A train comes by the wrong line when it arrives at the end that normally sends trains."""
    senders = (plant.line_points[stretch.sender] for stretch in plant.stretches.values())
    return {leg for end in senders if not end.entry_signal for leg in branches(plant, end.leg.reverse())}


def _systems(plant: Plant, signal: Signal) -> tuple[System, ...]:
    """Equipment on either side of a signal gives it a PI, and its distant signal too (IEAT 10.1)."""
    if signal.kind == "basso":
        return ()
    legs = [signal.leg, *branches(plant, signal.leg.reverse())]
    if signal.kind == "avviso" and signal.following:
        legs.append(plant.signals[signal.following].leg)
    return tuple(sorted({system for leg in legs for system in plant.tracks[leg.track].protection}))


def _slows(plant: Plant, leg: Leg) -> Iterator[Slow]:
    track = plant.tracks[leg.track]
    first, last = track.km if leg.forward else track.km[::-1]
    for slowdown in plant.slowdowns.values():
        if track.id not in slowdown.tracks:
            continue
        shares = [0.0, 1.0] if first == last else sorted((km - first) / (last - first) for km in slowdown.km)
        if shares[1] > 0 and shares[0] < 1:
            yield Slow(max(shares[0], 0) * track.length, min(shares[1], 1) * track.length, slowdown)


def _pis(plant: Plant, slows: dict[Leg, tuple[Slow, ...]]) -> dict[Leg, set[Pi]]:
    pis: dict[Leg, set[Pi]] = defaultdict(set)
    for signal in plant.signals.values():
        if not _systems(plant, signal):
            continue
        for leg, offset in _places(plant, signal.leg, signal.pi_offset):
            pis[leg].add(Pi(offset, "segnale", signal.id))
        if signal.second_pi:
            for leg, offset in _places(plant, signal.leg, signal.second_pi):
                pis[leg].add(Pi(offset, "secondo", signal.id))
    for slowed, parts in slows.items():
        before = [slow.slowdown for leg in branches(plant, slowed.reverse()) for slow in slows[leg]]
        for start, _, slowdown in parts:
            if slowdown not in before:
                for leg, offset in _places(plant, slowed, start - settings.SLOWDOWN_WARNING):
                    pis[leg].add(Pi(offset, "rallentamento", slowdown.id))
    return pis


def _places(plant: Plant, leg: Leg, metres: float) -> set[tuple[Leg, float]]:
    """The places this far from the start of a leg, before it if negative, on every branch."""
    found, seen, pending = set(), set(), [(leg, metres)]
    while pending:
        leg, metres = pending.pop()
        length = plant.tracks[leg.track].length
        if 0 <= metres < length:
            found.add((leg, metres))
        elif leg not in seen:
            seen.add(leg)
            if metres > 0:
                pending += [(after, metres - length) for after in branches(plant, leg)]
            else:
                behind = branches(plant, leg.reverse())
                pending += [(back.reverse(), metres + plant.tracks[back.track].length) for back in behind]
    return found
