"""The clock that drives every running shift.

A tick is worked out with no lock held, then stored only if nobody acted meanwhile. Most ticks change
nothing but the time, and store only that; moving trains store the state; an event makes an entry.
"""

import logging
from dataclasses import dataclass

from django.db import transaction

from accm_web.shifts import changes, control, messages, rows, service
from accm_web.shifts.models import Shift
from accm_web.shifts.signals import ticked
from interlocking.plant.model import Plant
from procedures.actions import Outcome, Tick
from procedures.world import World, encode, step

TICK_SECONDS = 0.25

log = logging.getLogger(__name__)


@dataclass
class _Run:
    """A shift's world, kept between ticks for as long as its version stands."""

    shift: Shift
    plant: Plant
    world: World
    outcome: Outcome
    moved: bool = False
    new_second: bool = False

    @classmethod
    def of(cls, shift: Shift) -> "_Run":
        return cls(shift, *service.load(shift), Outcome())

    def advance(self, seconds: float) -> None:
        start, before = self.world.time, encode(self.world)
        until = round(start + seconds * self.shift.speed, 3)
        self.outcome = step(self.plant, self.world, service.SYSTEM, Tick(until))
        self.world.time = start
        self.moved = encode(self.world) != before
        self.world.time = until
        self.new_second = int(until) > int(start)

    def store(self) -> bool:
        """False if someone acted first, in which case nothing is stored."""
        shift, world = self.shift, self.world
        if self.outcome.events or self.outcome.communications:
            version = shift.version
            with service.locked(shift):
                if shift.version == version:
                    service.record(shift, service.SYSTEM, Tick(world.time), self.outcome, world)
                    return True
            return False
        if self.moved:
            return rows.write_movement(shift, encode(world), world.time)
        return rows.write_time(shift, world.time)


class Clock:
    def __init__(self) -> None:
        self._runs: dict[int, _Run] = {}

    def tick(self, seconds: float) -> None:
        """Let this much wall time pass in every running shift."""
        known, self._runs = self._runs, {}  # so that an error leaves no world ahead of the database
        running = Shift.objects.filter(status=Shift.Status.RUNNING).order_by("pk")
        runs = []
        for pk, version in running.values_list("pk", "version"):
            run = known.get(pk)
            if run is not None and run.shift.version != version:
                run = None
            runs.append(_advanced(run.shift if run else Shift.objects.get(pk=pk), seconds, run))
        if not any(runs):
            return
        with transaction.atomic():  # one commit, however many shifts
            stored = [run if run.store() else advance(run.shift, seconds) for run in runs if run]
        self._runs = {run.shift.pk: run for run in stored if run}
        changes.announce()
        ticked.send(Shift, shifts=[(run.shift, run.world) for run in self._runs.values() if run.new_second])


def _advanced(shift: Shift, seconds: float, run: _Run | None = None) -> _Run | None:
    """A shift whose engine fails is paused, and the others go on."""
    if not shift.running:
        return None
    try:
        run = run or _Run.of(shift)
        run.advance(seconds)
    except Exception:
        log.exception("The clock failed on shift %s", shift.pk)
        control.pause(shift, why=messages.FAILED())
        return None
    return run


def advance(shift: Shift, seconds: float) -> _Run | None:
    """One shift's tick, under its lock."""
    with service.locked(shift):
        run = _advanced(shift, seconds)
        return run if run and run.store() else None


def pause_all() -> None:
    """After a restart nobody is watching, so time waits for them."""
    for shift in Shift.objects.filter(status=Shift.Status.RUNNING):
        control.pause(shift, why=messages.RESTARTED())
