"""The trains of one shift, as a state machine with no I/O.

Three inputs change them: a driver's command, an instructor's command, and time. Trains move only at
whole multiples of `settings.STEP`, in the order in which they were placed, so a run is the same
however time is cut into ticks. A refused command changes nothing.
"""

from math import floor

from interlocking import engine as interlocking
from interlocking.engine import Result, State, Verdict
from interlocking.facts import Fact
from interlocking.plant.model import Plant
from procedures.trains import directing, driving, running, settings
from procedures.trains.directing import COMMANDS, parse_direct
from procedures.trains.driving import parse_drive
from procedures.trains.ground import Ground
from procedures.trains.model import Traffic, Train
from procedures.trains.orders import (
    cancel_exclusion,
    hold,
    lift,
    order_exclusion,
    permit,
    prescribe,
    prescribe_between,
    resume,
    run_on_sight,
    withdraw,
)

__all__ = [
    "COMMANDS",
    "Traffic",
    "Train",
    "advance",
    "cancel_exclusion",
    "check_direct",
    "check_drive",
    "direct",
    "drive",
    "hold",
    "lift",
    "order_exclusion",
    "parse_direct",
    "parse_drive",
    "permit",
    "prescribe",
    "prescribe_between",
    "resume",
    "run_on_sight",
    "withdraw",
]


def check_drive(plant: Plant, ixl: State, traffic: Traffic, number: str, text: str, now: float) -> Verdict:
    return Verdict(unmet=driving.unmet(Ground(plant, ixl, traffic), number, parse_drive(text)))


def drive(plant: Plant, ixl: State, traffic: Traffic, number: str, text: str, now: float) -> Result:
    ground, command = Ground(plant, ixl, traffic), parse_drive(text)
    if unmet := driving.unmet(ground, number, command):
        return Result(unmet=unmet)
    return Result(events=driving.perform(ground, traffic.trains[number], command, now))


def check_direct(plant: Plant, ixl: State, traffic: Traffic, text: str, now: float) -> Verdict:
    return Verdict(unmet=directing.unmet(Ground(plant, ixl, traffic), parse_direct(plant, text)))


def direct(plant: Plant, ixl: State, traffic: Traffic, text: str, now: float) -> Result:
    ground, command = Ground(plant, ixl, traffic), parse_direct(plant, text)
    if unmet := directing.unmet(ground, command):
        return Result(unmet=unmet)
    return Result(events=directing.perform(ground, command, now))


def advance(plant: Plant, ixl: State, traffic: Traffic, start: float, until: float) -> list[Fact]:
    """Let time run, for the interlocking too."""
    ground, events = Ground(plant, ixl, traffic), []
    for count in range(floor(start / settings.STEP) + 1, floor(until / settings.STEP) + 1):
        if not traffic.trains:
            break
        now = count * settings.STEP
        events += interlocking.advance(plant, ixl, now)
        for train in list(traffic.trains.values()):
            events += running.step(ground, train, now)
    return events + interlocking.advance(plant, ixl, until)
