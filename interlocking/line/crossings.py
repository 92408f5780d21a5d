"""Level crossings close for a route over them or an approaching train, and open behind it."""

from interlocking.facts import message
from interlocking.line.status import sender
from interlocking.movements.holds import bound_for
from interlocking.scene import Scene

CLOSED = message(
    "crossing.closed",
    "IEAT 26.5.1",
    it="Passaggio a livello {element} chiuso.",
    en="Level crossing {element} has closed.",
)
OPENED = message(
    "crossing.opened",
    "IEAT 26.5.1",
    it="Passaggio a livello {element} aperto.",
    en="Level crossing {element} has opened.",
)


def _called_from_line(s: Scene, circuit: str, stretch: str) -> bool:
    end = sender(s, stretch)
    run = s.tables.runs[end]
    distance = 0.0
    for upstream in reversed(run[: run.index(circuit)]):
        if s.shunted(upstream):
            return True
        distance += sum(s.plant.tracks[track].length for track in s.plant.circuits[upstream].tracks)
        if distance >= s.tables.settings.crossing_warning_distance:
            return False
    return any(movement.for_train for movement in bound_for(s, end))


def _called(s: Scene, circuit: str) -> bool:
    if s.shunted(circuit):
        return True
    if stretch := s.plant.circuits[circuit].stretch:
        return _called_from_line(s, circuit, stretch)
    return any(circuit in movement.held for movement in s.movements_near(circuit))


def work_crossing(s: Scene, crossing: str) -> None:
    circuits = (s.plant.tracks[track].circuit for track in s.plant.crossings[crossing].tracks)
    if not s.has(crossing, "guasto") and any(_called(s, circuit) for circuit in circuits):
        if s.put(crossing, "chiuso"):
            s.tell(CLOSED(element=crossing))
    elif s.drop(crossing, "chiuso"):
        s.tell(OPENED(element=crossing))
