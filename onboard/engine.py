"""The on-board unit as a state machine with no I/O.

There are four kinds of input: the driver's commands (`execute`), the track (`read_pi`, `lose_pi`,
`read_code`, `read_infill`, `pass_zone`), faults (`fail`, `repair`), and time with the train's
movement (`step`). Each changes the unit in place and returns what happened. `_settle` then derives
the outputs from the state alone, so that they never depend on which input came last. A refused
command changes nothing.
"""

from onboard import (
    commands,
    faults,
    modes,
    pi,
    rsc,
    service,
    supero_rosso,
    supervision,
    train_data,
    vigilante,
)
from onboard.commands import VERBS, Command, check, parse
from onboard.duties import due, duty
from onboard.faults import can_fail
from onboard.faults import shown as fault
from onboard.inputs import BoardFault, Code, Equipment, GroundFault, Infill, System, Telegram, TrainData, Zone
from onboard.messages import MESSAGES, CommandError
from onboard.modes import active, mode
from onboard.outputs import Event, Result
from onboard.panel import WORDS, display, words
from onboard.state import Unit
from onboard.supervision import curves, permitted_at

__all__ = [
    "MESSAGES",
    "VERBS",
    "WORDS",
    "Command",
    "CommandError",
    "Unit",
    "active",
    "can_fail",
    "change_cab",
    "check",
    "curves",
    "display",
    "due",
    "duty",
    "excluded",
    "execute",
    "fail",
    "fault",
    "idle",
    "lose_pi",
    "mode",
    "new_unit",
    "parse",
    "pass_zone",
    "permitted_at",
    "read_code",
    "read_infill",
    "read_pi",
    "repair",
    "step",
    "words",
]


def new_unit(
    equipment: Equipment | None = None,
    data: TrainData | None = None,
    *,
    ready: bool = True,
    auto_pedal: bool = True,
    now: float = 0.0,
) -> Unit:
    """A unit at rest: switched off, or `ready` (tested, with valid data, and RSC off)."""
    unit = Unit(equipment or Equipment(), train_data.entered(data or TrainData(), {}), auto_pedal, now=now)
    if ready:
        service.enter_data(unit, {})
    _settle(unit, [])
    unit.beeps = 0
    return unit


def step(unit: Unit, now: float, speed: float, metres: float) -> list[Event]:
    """Time has reached `now`; the train has run `metres` since the last step and is doing `speed`."""
    was_moving = unit.speed > 0
    unit.now, unit.speed = now, speed
    unit.odometer += metres
    events = service.tick(unit) + supero_rosso.tick(unit) + rsc.tick(unit) + vigilante.tick(unit, was_moving)
    return _settle(unit, events)


def idle(unit: Unit) -> bool:
    """At rest with no time running: until the next input, `step` would change nothing but the clock."""
    sr, code = unit.sr, unit.rsc
    times = (
        unit.tested_at,
        sr.lit_until,
        sr.icon_until,
        sr.key_by,
        code.pre_until,
        code.ric_by,
        code.switch_by,
    )
    return unit.speed == 0 and not sr.covers_until and all(time is None for time in times)


def execute(unit: Unit, command: Command, now: float) -> Result:
    if unmet := check(unit, command):
        return Result(unmet=unmet)
    return Result(events=_settle(unit, commands.perform(_at(unit, now), command)))


def read_pi(unit: Unit, telegram: Telegram, now: float) -> list[Event]:
    return _settle(unit, pi.read(_at(unit, now), telegram))


def lose_pi(
    unit: Unit,
    system: System,
    now: float,
    kind: GroundFault = "perdita",
    element: str = "",
    km: str = "",
    tratta: str = "",
) -> list[Event]:
    """The train is where a PI should have spoken, and it was silent or garbled."""
    return _settle(unit, faults.lose_pi(_at(unit, now), system, kind, element, km, tratta))


def read_code(unit: Unit, code: Code, now: float, announced: int = 30, grade: int = 1) -> list[Event]:
    """`announced` is the distant signal's 30, 60 or 100 km/h; `grade` the line's braking grade, 1 to 9."""
    return _settle(unit, rsc.read_code(_at(unit, now), code, announced, grade))


def read_infill(unit: Unit, infill: Infill, now: float) -> list[Event]:
    return _settle(unit, pi.read_infill(_at(unit, now), infill))


def pass_zone(unit: Unit, boundary: Zone, now: float) -> list[Event]:
    """A boundary of a coded zone, on a line with SCMT (IEAT 40.4.2)."""
    return _settle(unit, rsc.pass_zone(_at(unit, now), boundary))


def fail(unit: Unit, what: BoardFault, now: float) -> list[Event]:
    return _settle(unit, faults.fail(_at(unit, now), what))


def repair(unit: Unit, now: float) -> list[Event]:
    return _settle(unit, faults.repair(_at(unit, now)))


def change_cab(unit: Unit, now: float) -> list[Event]:
    """The train is to run the other way: the new cab starts from validated data (IEAT 24, 27)."""
    return _settle(unit, service.change_cab(_at(unit, now)))


def excluded(unit: Unit) -> dict[str, str]:
    """Each excluded function, and why: `terra` if by hand, `bordo` for a fault."""
    return dict(unit.excluded)


def _at(unit: Unit, now: float) -> Unit:
    unit.now = now
    return unit


def _settle(unit: Unit, events: list[Event]) -> list[Event]:
    if unit.rsc.zone or unit.rsc.switch_by is not None:
        events += rsc.watch_zone(unit)
    if (current := modes.mode(unit)) != unit.mode:
        it, en = modes.MODES[current]
        events.append(modes.CHANGED(mode=current, previous=unit.mode, it=it, en=en))
        unit.mode = current
        unit.beeps += 1  # IEAT 15, 20
    events += supervision.supervise(unit)
    unit.braking = bool(unit.brakes)
    allowed = unit.stage in ("treno", "manovra") or unit.isolated  # IEAT 10.2.1
    held = bool(unit.notices) and any(notice.holds for notice in unit.notices)
    unit.traction_cut = unit.braking or unit.alert or held or not allowed
    return events
