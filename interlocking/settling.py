"""Following every change to its consequences, and letting the timers run out."""

from collections.abc import Callable
from functools import partial

from interlocking.exclusions import marking, zones
from interlocking.faults import field
from interlocking.line.crossings import work_crossing
from interlocking.movements.cancelling import allow_tlcdb, free_after_approach
from interlocking.movements.forming import form
from interlocking.movements.release import release, rest
from interlocking.points import drive, throwing
from interlocking.rescue.distant import normalise_tb_avviso
from interlocking.scene import Scene
from interlocking.signals.aspects import announce
from interlocking.state import WHOLE_LINE

EXPIRIES: dict[str, Callable[[Scene, str], None]] = {
    "throw": drive.end_throw,
    "disal": drive.time_out,
    "exit": rest,
    "approach": free_after_approach,
    "ma": allow_tlcdb,
    "dropout": field.pick_up,
    "pickup": field.drop_out,
    **dict.fromkeys(throwing.ARMED, throwing.disarm),
    **{request: partial(marking.lapse, request=request) for request in marking.REQUESTS},
    **{wait: partial(zones.give_up, wait=wait) for wait in zones.WAITS},
}


def settle(s: Scene) -> None:
    """Only what was touched is looked at. Signals come last, so none shows a passing state."""
    while s.stations or s.signals:
        while s.stations:
            station = min(s.stations)
            s.stations.remove(station)
            _work(s, station)
        signals, s.signals = sorted(s.signals), set()
        for signal in signals:
            if s.has(signal, "tb-avviso"):
                normalise_tb_avviso(s, signal)
            announce(s, signal)


def _work(s: Scene, station: str) -> None:
    running = not s.has(WHOLE_LINE, "arresto")
    for movement in s.movements(station):
        s.signals.add(s.plant.routes[movement.route].origin)
        if running and movement.phase == "in-liberazione":
            release(s, movement)
        elif running and movement.phase != "po-bloccato":
            form(s, movement)
    if running and s.state.timers:
        zones.complete(s, station)
    for crossing in s.tables.crossings.get(station, ()):
        work_crossing(s, crossing)


def run_timers(s: Scene, until: float) -> None:
    """Each falls due at its own time, so the result does not depend on how time is cut up."""
    timers = s.state.timers
    while timers:
        due, key = min((due, key) for key, due in timers.items())
        if due > until:
            return
        del timers[key]
        s.now = due
        kind, _, element = key.partition(" ")
        EXPIRIES[kind](s, element)
        settle(s)
