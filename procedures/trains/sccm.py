"""SCC/M: the light commands that set a train's routes towards its destination (ACCM 1)."""

from functools import lru_cache

from interlocking import engine as interlocking
from interlocking.facts import Fact
from interlocking.plant.model import Leg, Plant, Route, Signal
from interlocking.state import WHOLE_LINE
from interlocking.tables import tables_of
from procedures.trains import physics, settings
from procedures.trains.ground import Ground
from procedures.trains.layout import branches
from procedures.trains.model import Train

WRONG_LINE_COST = 100


def call_route(ground: Ground, train: Train, now: float) -> list[Fact]:
    """Command the route from the first closed signal in reach, once: one that the DCO cancels stays so."""
    if "arresto" in ground.ixl.marks.get(WHOLE_LINE, ()):
        train.called.clear()  # no route outlives the PCM's restart (ACCM 9.2.1)
        return []
    signal = _first_closed(ground, train)
    if signal is None or signal.id in train.called or has_arrived(signal, train.destination):
        return []
    plant, ixl = ground.plant, ground.ixl
    if any("riposo" not in interlocking.words(plant, ixl, r.id) for r in _holding(ground, signal)):
        return []
    for route in best_routes(plant, signal.id, train.destination):
        command = interlocking.Command("itinerario", route.id)
        verdict = interlocking.check(plant, ixl, "sccm", command, now)
        if not verdict.unmet and not verdict.warnings and not _obstructed(ground, route):
            train.called.append(signal.id)
            return interlocking.execute(plant, ixl, "sccm", command, now).events
    return []


def admit(ground: Ground, train: Train, now: float) -> list[Fact]:
    """Before an interconnection's first signal: reverse the block if need be, and give PJ2 consent, once."""
    plant, ixl = ground.plant, ground.ixl
    signal, _ = next(ground.main_signals(train.legs[-1], train.offset), (None, 0.0))
    end = tables_of(plant).junction_of.get(signal.id) if signal else None
    if signal is None or end is None or signal.id in train.called:
        return []
    events = []
    for name, target in (("inversione", tables_of(plant).far_end[end]), ("consenso", end)):
        command = interlocking.Command(name, target)
        verdict = interlocking.check(plant, ixl, "sccm", command, now)
        if not verdict.unmet and not verdict.warnings:
            events += interlocking.execute(plant, ixl, "sccm", command, now).events
    if "consenso" in interlocking.words(plant, ixl, end):
        train.called.append(signal.id)
    return events


def has_arrived(signal: Signal, destination: str) -> bool:
    return signal.kind == "partenza" and signal.station == destination


def _holding(ground: Ground, signal: Signal) -> list[Route]:
    return ground.layout.routes_from.get(signal.id, [])


def _obstructed(ground: Ground, route: Route) -> bool:
    return not set(route.path).isdisjoint(ground.ixl.trains)


def _first_closed(ground: Ground, train: Train) -> Signal | None:
    """None while another train is nearer to it."""
    top = min(train.consist.vmax, ground.spans[train.legs[-1]].track.speed_for(train.consist.rango))
    reach = physics.braking_distance(top, physics.planned_deceleration(train)) + settings.CALL_DISTANCE
    for index, (span, start) in enumerate(ground.walk(train.legs[-1], train.offset, reach)):
        signal = span.main if index else None
        if signal and signal.id in ground.layout.routes_from and ground.at_danger(signal):
            return signal
        if ground.obstacle(train, span, start):
            return None
    return None


@lru_cache(maxsize=4096)
def best_routes(plant: Plant, signal: str, destination: str) -> tuple[Route, ...]:
    """The routes from a signal that lead to the station, best first. None takes the wrong line needlessly."""
    costs = _costs(plant, destination)
    leading = [
        (_cost(plant, route) + costs[route.legs[-1]], route)
        for route in plant.routes.values()
        if route.origin == signal and route.kind != "manovra" and route.legs[-1] in costs
    ]
    leading.sort(key=lambda pair: pair[0])
    return tuple(
        route for cost, route in leading if cost // WRONG_LINE_COST == leading[0][0] // WRONG_LINE_COST
    )


def reachable(plant: Plant, leg: Leg, destination: str) -> bool:
    return leg in _costs(plant, destination)


def _cost(plant: Plant, route: Route) -> int:
    line_point = plant.line_points.get(route.end)
    wrong = line_point is not None and plant.stretches[line_point.stretch].sender != line_point.id
    return WRONG_LINE_COST * wrong + bool(route.speed)


@lru_cache(maxsize=256)
def _costs(plant: Plant, destination: str) -> dict[Leg, int]:
    """For each leg from which the station can be reached, the least cost of the routes still to take."""
    routes = [route for route in plant.routes.values() if route.kind != "manovra"]
    costs = {route.legs[-1]: 0 for route in routes if route.kind == "arrivo" and route.station == destination}
    if not costs:  # a neighbour at the edge of the plant
        costs = {lp.leg.reverse(): 0 for lp in plant.line_points.values() if lp.station == destination}
    origins = {route.legs[0] for route in routes}
    ending: dict[Leg, list[Route]] = {}
    for route in routes:
        ending.setdefault(route.legs[-1], []).append(route)
    pending = list(costs)
    while pending:
        leg = pending.pop(0)
        entries = [(route.legs[0], _cost(plant, route)) for route in ending.get(leg, ())]
        if not entries and leg not in origins:
            entries = [(leg, 0)]
        for first, cost in entries:
            for back in branches(plant, first.reverse()):
                if costs[leg] + cost < costs.get(back.reverse(), costs[leg] + cost + 1):
                    costs[back.reverse()] = costs[leg] + cost
                    pending.append(back.reverse())
    return costs
