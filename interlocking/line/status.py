"""Which way a stretch runs, and what is on it."""

from interlocking.movements.holds import bound_for
from interlocking.scene import Scene
from interlocking.state import Movement


def stretch_at(s: Scene, line_point: str) -> str:
    return s.plant.line_points[line_point].stretch


def sender(s: Scene, stretch: str) -> str:
    """The end that the block lets trains leave from."""
    at_rest = s.plant.stretches[stretch].sender
    return s.tables.far_end[at_rest] if s.has(stretch, "invertito") else at_rest


def sends(s: Scene, line_point: str) -> bool:
    return sender(s, stretch_at(s, line_point)) == line_point


def run_from(s: Scene, line_point: str) -> tuple[str, ...]:
    """The circuits that a departing train meets, up to the next PdS's ricoprimento."""
    overlap = s.tables.overlap[s.tables.far_end[line_point]]
    run = s.tables.runs[line_point]
    return (*run, overlap) if overlap and overlap not in run else run


def sba_faults(s: Scene, stretch: str) -> list[str]:
    """The circuits that keep the blocco interstazione occupied (ACCM S11 note 1)."""
    return [circuit for circuit in run_from(s, sender(s, stretch)) if s.unclear(circuit)]


def departures(s: Scene, stretch: str) -> list[Movement]:
    """Train routes and ITV toward the stretch, from either end."""
    return [m for end in s.plant.stretches[stretch].ends for m in bound_for(s, end) if m.for_train]


def traffic_toward(s: Scene, circuit: str, stretch: str) -> list[str]:
    """The departures, and the occupied circuits, from the sending end as far as this circuit."""
    run = run_from(s, sender(s, stretch))
    upstream = run[: run.index(circuit) + 1] if circuit in run else run
    on_line = [other for other in upstream if s.plant.circuits[other].stretch and s.shunted(other)]
    return [movement.route for movement in departures(s, stretch)] + on_line


def transfers_toward(s: Scene, circuit: str) -> list[str]:
    """The fast transfers on the line that leads to this ricoprimento."""
    stretches = [stretch_at(s, end) for end in s.tables.ends_at.get(circuit, ()) if not sends(s, end)]
    return [found for each in stretches if s.has(each, "rtv") for found in traffic_toward(s, circuit, each)]
