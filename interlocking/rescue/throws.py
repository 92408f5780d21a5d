"""TbD, TcD and TbTc: one throw with a faulty circuit, without detection, or both (ACCM 7.1.4-7.1.6)."""

from interlocking.facts import Text
from interlocking.points.detection import DETECTION_FAULTS, immobilised
from interlocking.points.drive import throw
from interlocking.points.throwing import (
    ABLE_TO_MOVE,
    POSITIONS,
    circuit_clear,
    disarm,
    initially_detected,
    needs_moving,
    not_locked,
    position_of,
    unless,
)
from interlocking.rescue.aiming import report
from interlocking.rules import ELECTRIC, Command, Condition, Row, requires
from interlocking.scene import Scene
from interlocking.state import Flag

ARM = "attiva"


@requires(
    "accm.point-circuit-clear",
    "ACCM 7.1.4",
    "Il cdb di immobilizzazione di {element} è libero: Tb non occorre.",
    "The circuit of {element} is clear: Tb is not needed.",
)
def circuit_faulty(s: Scene, c: Command) -> bool:
    return immobilised(s, c.target)


@requires(
    "accm.point-has-detection",
    "ACCM 7.1.5",
    "Il deviatoio {element} ha il controllo: Tc non occorre.",
    "Point {element} is detected: Tc is not needed.",
)
def initially_undetected(s: Scene, c: Command) -> bool:
    return s.has_any(c.target, DETECTION_FAULTS)


def _row(function: Flag, label: Text, *faults: Condition) -> Row:
    def act(s: Scene, c: Command) -> None:
        """With a position it throws at once. Armed, it waits a set time for an individual throw (7.1)."""
        disarm(s, c.target)
        report(s, c.target, function)
        if c.option == ARM:
            s.put(c.target, function)
            s.start_timer(function, c.target, s.tables.settings.armed_time)
        elif needs_moving(s, c):
            throw(s, c.target, position_of(c))

    def offered(s: Scene, c: Command) -> bool:
        return c.option != ARM or not (s.has(c.target, function) or any(fault(s, c) for fault in faults))

    conditions = (unless(ARM, not_locked), *ABLE_TO_MOVE, *faults)
    return Row(
        function, ELECTRIC, label, act, conditions, options=(*POSITIONS, ARM), override=True, offered=offered
    )


ROWS = (
    _row(
        "tbd",
        Text("TbD: manovra con cdb guasto", "TbD: throw with a faulty circuit"),
        circuit_faulty,
        initially_detected,
    ),
    _row(
        "tcd",
        Text("TcD: manovra senza controllo", "TcD: throw without detection"),
        circuit_clear,
        initially_undetected,
    ),
    _row(
        "tbtc",
        Text("TbTc: manovra con cdb guasto e senza controllo", "TbTc: throw with both faults"),
        circuit_faulty,
        initially_undetected,
    ),
)
