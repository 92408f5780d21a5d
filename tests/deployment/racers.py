"""Processes that act on one shift at the same moment. Run as a program, it prints what came of it."""

import json
import multiprocessing
from contextlib import contextmanager, suppress
from threading import BrokenBarrierError

from django.db import IntegrityError, connections

from benchmarks.rig.installation import scratch_site

FORK = multiprocessing.get_context("fork")
# They need the points at the station's entrance lying different ways.
RIVALS = ["itinerario P1-II", "itinerario P1-I"]


def together(work, arguments):
    connections.close_all()
    results = FORK.SimpleQueue()
    racers = [FORK.Process(target=lambda given=given: results.put(work(given))) for given in arguments]
    for racer in racers:
        racer.start()
    for racer in racers:
        racer.join()
    assert not any(racer.exitcode for racer in racers)
    return sorted(results.get() for _ in racers)


def conflict(locking):
    """Each racer, having read the state, waits for the other to read it too. Under the lock, in vain."""
    from accm_web.shifts import service
    from benchmarks.rig import crew
    from procedures.actions import Interlock

    seat, step = crew.open_shift("reference-av", ["dco"]).seats.get(), service.step
    start, both_have_read = FORK.Barrier(2), FORK.Barrier(2)

    def race(text):
        judged = []

        def meet_then_step(*arguments, **options):
            with suppress(BrokenBarrierError):
                both_have_read.wait(0.2 if locking else 30)
            outcome = step(*arguments, **options)
            judged.append("granted" if outcome.accepted else "refused")
            return outcome

        @contextmanager
        def no_lock(shift):
            shift.refresh_from_db()
            yield

        service.step = meet_then_step
        service.locked = service.locked if locking else no_lock
        start.wait()
        try:
            service.submit(seat, Interlock(text), text)
        except IntegrityError:
            return [*judged, "crashed"]
        return [*judged, "journalled"]

    return together(race, RIVALS)


def same_submission():
    from accm_web.shifts import service
    from benchmarks.rig import crew
    from procedures.actions import Interlock

    seat, start = crew.open_shift("reference-av", ["dco"]).seats.get(), FORK.Barrier(4)

    def race(_):
        start.wait()
        return service.submit(seat, Interlock(RIVALS[0]), "key").entry.number

    return together(race, range(4))


def numbering():
    """Four processes all try to make every move of one exchange after another."""
    from accm_web.shifts import service
    from benchmarks.rig import crew

    shift, start = crew.open_supero_rosso(), FORK.Barrier(4)

    def race(_):
        for _ in range(15):
            seat, action = crew.next_move(shift.pk)
            start.wait()
            service.play(seat.shift, seat.actor, action, reason="prova")
            start.wait()
        return 0

    together(race, range(4))
    moves = shift.entries.filter(number__gt=shift.size)
    return {
        "accepted": moves.exclude(outcome="refused").count(),
        "refused": moves.filter(outcome="refused").count(),
        "communications": shift.communications.count(),
        "faults": crew.numbering_faults(shift),
    }


if __name__ == "__main__":
    with scratch_site():
        found = {"unlocked": conflict(False), "locked": [conflict(True) for _ in range(3)]}
        print(json.dumps(found | {"repeated": same_submission(), "numbering": numbering()}))
