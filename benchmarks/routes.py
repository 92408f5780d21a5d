"""Setting and cancelling a route: cycles a second on one core, on a short line and a long one."""

import sys
from statistics import median
from time import process_time

from interlocking import engine
from interlocking.plant import library
from interlocking.plant.model import Plant
from interlocking.plant.repeat import longer_reference

ROUTE, SIGNAL = "P1-II", "P1"
CYCLES, ROUNDS = 3000, 7
TARGET, LONG_SHARE = 6000, 2 / 3


def rate(plant: Plant, *, busy: bool = False) -> float:
    """If `busy`, the same route stands meanwhile in every other PdS."""
    state = engine.new_state(plant)
    for other in plant.routes if busy else ():
        if other.endswith(f".{ROUTE}"):
            engine.execute(plant, state, "dco", engine.Command("itinerario", other), 0)
    setting, cancelling = engine.Command("itinerario", ROUTE), engine.Command("annulla", ROUTE)
    cleared = 0
    start = process_time()
    for _ in range(CYCLES):
        engine.execute(plant, state, "dco", setting, 0)
        cleared += state.aspects.get(SIGNAL) == "via-libera"
        engine.execute(plant, state, "dco", cancelling, 0)
        cleared -= SIGNAL in state.aspects
    elapsed = process_time() - start
    if cleared != CYCLES:
        raise RuntimeError(f"{SIGNAL} cleared and closed in only {cleared} of {CYCLES} cycles")
    return CYCLES / elapsed


def main() -> int:
    short, long = library.load("reference-av"), library.from_source(longer_reference(10))
    rounds = [(rate(short), rate(long), rate(long, busy=True)) for _ in range(ROUNDS)]
    base, idle, busy = (median(column) for column in zip(*rounds, strict=True))
    print(f"reference-av: {base:,.0f} cycles/s (target {TARGET:,})")
    print(f"ten times as long: {idle:,.0f} cycles/s, {idle / base:.0%} (target {LONG_SHARE:.0%})")
    print(f"the same, with a route set in every other PdS: {busy:,.0f} cycles/s, {busy / base:.0%}")
    return 0 if base >= TARGET and min(idle, busy) >= base * LONG_SHARE else 1


if __name__ == "__main__":
    sys.exit(main())
