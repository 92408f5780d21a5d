"""How many times faster than real time 50 trains run, on one core.

Each tick goes through `world.step`, with the interlocking, SCC/M and the automatic drivers at work.
A train that leaves the plant is replaced. The conventional line is too short for 50 to keep moving,
so there they run in ten shifts of five.
"""

import sys
import time
from collections.abc import Iterator
from itertools import count

from interlocking.plant import library, walk
from interlocking.plant.model import Plant
from procedures.actions import Actor, Direct, Tick
from procedures.world import World, new_world, step

TRAINS = 50
TARGET = 20
SECONDS = 600
INSTRUCTOR, CLOCK = Actor("instructor"), Actor("clock")


def places(plant: Plant) -> list[str]:
    """The signals on each track's usual direction, each with the end of the line that it faces."""
    first, *_, last = plant.stations
    found = []
    for signal in plant.signals.values():
        usual = signal.stretch and plant.stretches[signal.stretch].sender == signal.sender
        if usual and signal.kind != "pl":
            rising = walk.km_along(plant, signal.leg, 1.0) > walk.km_along(plant, signal.leg, 0.0)
            fit = "" if plant.railway == "av" else "scmt ssb=baseline3"
            found.append(f"{signal.id} verso={last if rising else first} {fit} auto")
    return found


def fill(plant: Plant, world: World, wanted: int, numbers: Iterator[int]) -> None:
    """Place trains, spread along the line, wherever the section before the signal is clear."""
    free = places(plant)
    stride = max(len(free) // wanted, 1)
    for place in free[::stride] + free:
        if len(world.traffic.trains) == wanted:
            return
        if not set(plant.signals[place.split()[0]].approach) & set(world.interlocking.trains):
            step(plant, world, INSTRUCTOR, Direct(f"treno {next(numbers)} {place}"))


def measure(name: str, shifts: int) -> float:
    plant, numbers = library.from_source(library.source(name)), count(1)
    worlds = [new_world(plant) for _ in range(shifts)]
    spent, present, moving = 0.0, 0, 0
    for second in range(1, SECONDS + 1):
        for world in worlds:
            if len(world.traffic.trains) < TRAINS // shifts:
                fill(plant, world, TRAINS // shifts, numbers)
            present += len(world.traffic.trains)
            started = time.process_time()
            step(plant, world, CLOCK, Tick(second))
            spent += time.process_time() - started
            moving += sum(train.speed > 0 for train in world.traffic.trains.values())
    print(
        f"{name} in {shifts} shift(s): {present / SECONDS:.1f} trains, {moving / SECONDS:.1f} moving; "
        f"{SECONDS} s in {spent:.1f} s of CPU: {SECONDS / spent:.0f} times real time"
    )
    return SECONDS / spent


def main() -> int:
    return int(min(measure("demo-av", 1), measure("demo-convenzionale", 10)) < TARGET)


if __name__ == "__main__":
    sys.exit(main())
