"""The trial of `benchmarks.load`."""

import itertools
import os
import random
import re
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median, quantiles

from django.db import connection, transaction
from django.db.models import F, Max

from accm_web.journal.models import Entry
from accm_web.shifts import control, service
from accm_web.shifts.models import Shift
from benchmarks.rig import crew
from benchmarks.rig.client import Browser, Connection, Screens
from benchmarks.rig.installation import Site, free_port, listening, wait_for
from procedures.actions import Actor, Direct, Interlock

SHIFTS, SCREENS, ACTIONS_A_SECOND = 30, 200, 20
POSTS = ("dco", "am", "driver:9514", "instructor", "auditor", "am-centrale", "dco")
# Each changes the diagram, on the other track from the train's.
COMMANDS = ("itinerario P2-III", "itinerario S3-OP", "annulla P2-III", "annulla S3-OP")
TRAIN = Direct("treno 9514 AV1 distanza=600 auto")
INSTRUCTOR = Actor("instructor")


class Load:
    def __init__(self, site: Site) -> None:
        self.site, self.port = site, free_port()
        route = [(Actor("dco"), Interlock("itinerario P1-II"))]
        self.shifts = [crew.open_shift("reference-av", POSTS, route) for _ in range(SHIFTS)]
        by_shift = [list(shift.seats.select_related("user")) for shift in self.shifts]
        seats = [seat for same_post in zip(*by_shift, strict=True) for seat in same_post][:SCREENS]
        self.browsers = [Browser(seat, self.port) for seat in seats]
        self.dispatchers = self.browsers[:SHIFTS]
        self.commands = {browser: itertools.cycle(COMMANDS) for browser in self.dispatchers}
        self.start()

    def start(self) -> None:
        self.web = self.site.accm("web", "--port", str(self.port))
        self.clock = self.site.accm("clock", "--keep-running")
        wait_for(lambda: listening(self.port), "the web server")

    def stop(self) -> None:
        self.web.kill()
        self.clock.kill()

    def act(self, browser: Browser) -> None:
        command = next(self.commands[browser])
        answer = browser.post(f"/seats/{browser.seat.pk}/desk/command/", command=command)
        if b"Accepted" not in answer:
            raise RuntimeError(f"{command} was not accepted: {answer!r}")

    def report_idle(self) -> None:
        """Turn about, so that both meet the same machine."""
        for shift in self.shifts:
            control.pause(shift)
        bare = Connection(self.port)
        pairs = [
            (
                _timed(lambda: bare.send("POST", "/bare/", b"", {})),
                _timed(lambda: self.act(self.dispatchers[0])),
            )
            for _ in range(120)
        ]
        row, action = (median(column) for column in zip(*pairs[20:], strict=True))
        print(
            f"Idle: a bare view {row:.1f} ms, an action {action:.1f} ms, ratio {action / row:.1f} (medians)"
        )

    def report_busy(self, seconds: int) -> None:
        for shift in self.shifts:
            control.resume(shift)
            service.play(shift, INSTRUCTOR, Direct("togli 9514"))
        streams = [browser.open_desk() for browser in self.browsers]
        screens = Screens(streams)
        wait_for(lambda: all(map(screens.entry, range(SCREENS))), "the screens")
        for shift in self.shifts:
            if not service.play(shift, INSTRUCTOR, TRAIN).outcome.accepted:
                raise RuntimeError("the train was refused")
        time.sleep(2)
        groups = {"web": self.web.family(), "clock": self.clock.family()}
        cpu, start = {name: _cpu_seconds(pids) for name, pids in groups.items()}, time.monotonic()
        with ThreadPoolExecutor(SHIFTS + 1) as pool:
            bare = pool.submit(self._bare_beside, start + seconds)
            sent = list(pool.map(lambda browser: self._dispatch(browser, start, seconds), self.dispatchers))
        elapsed = time.monotonic() - start
        cores = [f"{name} {(_cpu_seconds(pids) - cpu[name]) / elapsed:.2f}" for name, pids in groups.items()]
        time.sleep(1)
        answered = [1000 * (end - due) for times in sent for due, end in times]
        print(f"  {len(answered)} actions answered in {_spread(answered)}")
        print(f"  seen on the other screens in {_spread(self._delays(screens, sent))}")
        print(f"  a bare view beside them in {_spread(bare.result())}")
        print(f"  cores used: {', '.join(cores)}")
        print(f"  peak memory of the web processes and the clock: {sum(map(_megabytes, groups.values()))} MB")
        for stream in streams:
            stream.shutdown(2)

    def _dispatch(self, browser: Browser, start: float, seconds: int) -> list[tuple[float, float]]:
        """Times run from when an action fell due, so a server that falls behind cannot slow the load."""
        period, chance, times = SHIFTS / ACTIONS_A_SECOND, random.Random(browser.seat.pk), []
        for turn in range(int(seconds / period)):
            due = start + (turn + chance.random()) * period
            time.sleep(max(due - time.monotonic(), 0))
            self.act(browser)
            times.append((due, time.monotonic()))
        return times

    def _bare_beside(self, end: float) -> list[float]:
        bare, chance, times = Connection(self.port), random.Random(0), []
        while time.monotonic() < end:
            times.append(_timed(lambda: bare.send("POST", "/bare/", b"", {})))
            time.sleep(chance.uniform(0.2, 0.6))
        return times

    def _delays(self, screens: Screens, sent: list[list[tuple[float, float]]]) -> list[float]:
        delays = []
        for shift, times in zip(self.shifts, sent, strict=True):
            newest = shift.entries.filter(post="dco").order_by("-number").values_list("number", flat=True)
            actions = list(zip(newest[: len(times)], reversed(times), strict=True))
            for index in range(SHIFTS, SCREENS):
                if self.browsers[index].seat.shift_id == shift.pk:
                    for number, (due, _) in actions:
                        seen = (at for entry, at in screens.seen[index] if entry >= number)
                        delays.append(1000 * (next(seen, float("inf")) - due))
        return delays


@transaction.atomic
def pad_journals(total: int) -> int:
    """Copy each shift's last command, with a subject, until there are this many. The copies do not chain."""
    each = -(-total // SHIFTS)
    copied = "shift_id, body, hash, at, time, post, person, action, outcome, words"
    counting = f"WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < {each})"
    with connection.cursor() as cursor:
        cursor.execute(
            "PRAGMA cache_size = -500000" if connection.vendor == "sqlite" else "SET work_mem = '64MB'"
        )
        newest = Entry.objects.aggregate(id=Max("id"))["id"]
        for shift in Shift.objects.order_by("pk"):
            cursor.execute(
                f"INSERT INTO journal_entry (number, key, {copied}) {counting}"
                f" SELECT {shift.size} + i, CAST(i AS TEXT), {copied} FROM n, journal_entry WHERE id = %s",
                [shift.entries.filter(post="dco").latest("number").pk],
            )
        cursor.execute(
            "INSERT INTO journal_subject (entry_id, shift_id, kind, value)"
            " SELECT id, shift_id, 'element', 'S3-OP' FROM journal_entry WHERE id > %s",
            [newest],
        )
    Shift.objects.update(size=F("size") + each)
    return Entry.objects.count()


def _timed(work: Callable[[], object]) -> float:
    start = time.monotonic()
    work()
    return 1000 * (time.monotonic() - start)


def _spread(values: list[float]) -> str:
    return f"{median(values):.0f} ms (median), {quantiles(values, n=20)[-1]:.0f} ms (95th percentile)"


def _cpu_seconds(pids: list[int]) -> float:
    fields = [Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split() for pid in pids]
    return sum(int(each[11]) + int(each[12]) for each in fields) / os.sysconf("SC_CLK_TCK")


def _megabytes(pids: list[int]) -> int:
    statuses = "".join(Path(f"/proc/{pid}/status").read_text() for pid in pids)
    return sum(map(int, re.findall(r"VmHWM:\s+(\d+)", statuses))) // 1024
