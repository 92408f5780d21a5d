"""The trial of `benchmarks.crashes`."""

import io
import itertools
import random
import secrets
import threading
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, as_completed
from functools import partial
from typing import Any

import msgspec
from django.core.management import CommandError, call_command

from accm_web.api.models import Token
from accm_web.journal import history
from accm_web.journal.models import Communication, Entry, Subject
from accm_web.printing.models import PRINTED, Document
from accm_web.shifts import control
from accm_web.shifts.leadership import a_clock_runs
from accm_web.shifts.models import Seat, Shift
from benchmarks.rig import crew
from benchmarks.rig.client import Browser, Connection, Screens
from benchmarks.rig.installation import Process, Site, free_port, listening, wait_for
from procedures.actions import Action, Interlock
from procedures.world import decode

ORDER = ("web 1", "clock", "worker", "web 2", "web 1", "clock", "web 2")  # a worker is slow to start
PATIENCE_SECONDS = 180
LONGEST_BACKLOG = 6  # forms; a worker that is mostly starting up would never catch up otherwise


class Trial:
    def __init__(self, site: Site) -> None:
        self.site, self.ports = site, [free_port(), free_port()]
        self.talking = [crew.open_supero_rosso() for _ in range(2)]
        self.throwing = [crew.open_shift("reference-av", ["dco"]) for _ in range(3)]
        for shift in self.throwing:
            control.set_speed(shift, 10)  # so that the clock is forever recording a point's arrival
        self.tokens = {seat.pk: Token(user=seat.user, name="trial").issue() for seat in Seat.objects.all()}
        self.acknowledged: list[tuple[int, int, str]] = []  # shift, entry and hash
        self.cut_short: list[str] = []  # requests that a server took and never answered
        self.processes = {
            "web 1": site.accm("web", "--port", str(self.ports[0])),
            "web 2": site.accm("web", "--port", str(self.ports[1])),
            "clock": site.accm("clock"),
            "worker": site.accm("worker"),
        }

    def submit(self, seat: Seat, action: Action, ports: list[int]) -> int:
        """Send it through the API until it is answered, always with the same key. Gives its entry."""
        key, deadline = secrets.token_hex(16), time.monotonic() + PATIENCE_SECONDS
        headers = {"Authorization": f"Bearer {self.tokens[seat.pk]}", "Idempotency-Key": key}
        body: dict[str, Any] = {"action": action, "reason": "prova"}
        while time.monotonic() < deadline:
            try:
                status, text = Connection(random.choice(ports)).send(
                    "POST", f"/api/v1/seats/{seat.pk}/actions", msgspec.json.encode(body), headers
                )
            except ConnectionError as error:
                if not isinstance(error.__cause__, ConnectionRefusedError):
                    self.cut_short.append(key)
                time.sleep(0.05)
                continue
            if status not in (200, 409, 428):
                raise RuntimeError(f"{action} answered {status}: {text[:300]!r}")
            answer = msgspec.json.decode(text)
            if status != 428:
                self.acknowledged.append((seat.shift_id, answer["number"], answer["hash"]))
                return int(answer["number"])
            body["seen"] = answer["seen"]
        raise TimeoutError(f"nobody answered {action}")

    def kill_under_load(self, kills: int) -> Counter[str]:
        quota, over = Counter(itertools.islice(itertools.cycle(ORDER), kills)), threading.Event()

        def talk(shift: Shift) -> None:
            while not over.wait(0.4):
                if _unprinted() < LONGEST_BACKLOG:
                    self.submit(*crew.next_move(shift.pk), self.ports)

        def throw(shift: Shift) -> None:
            seat = shift.seats.get()
            for point, way in itertools.cycle(
                (p, w) for w in ("rovescia", "normale") for p in ("dv3", "dv4")
            ):
                if over.wait(0.1):
                    return
                self.submit(seat, Interlock(f"manovra {point} {way}"), self.ports)

        def kill(name: str) -> None:
            for _ in range(quota[name]):
                if over.is_set():
                    return
                wait_for(self._at_work(name), f"{name} to be at work", PATIENCE_SECONDS)
                time.sleep(random.uniform(0, 1.5))
                self.processes[name].kill()
                self.processes[name].start()

        with ThreadPoolExecutor(16) as pool:
            load = [pool.submit(talk, shift) for shift in self.talking]
            load += [pool.submit(throw, shift) for shift in self.throwing]
            try:
                for killer in as_completed([pool.submit(kill, name) for name in quota]):
                    killer.result()
            finally:
                over.set()
                for client in load:
                    client.result()
        return quota

    def _at_work(self, name: str) -> Callable[[], bool]:
        if name == "clock":
            return _clock_resumed
        if name == "worker":
            ready = Document.objects.filter(status=Document.Status.READY)
            before = ready.count()
            return lambda: ready.count() > before
        return partial(_answers, self.ports[int(name[-1]) - 1])

    def without_redis(self, redis: Process) -> tuple[float, float]:
        """Act on one web process and watch on the other. Gives the slowest answer and the slowest screen."""
        wait_for(lambda: all(map(_answers, self.ports)), "the web processes")
        shift, forms, answered, shown = self.talking[0], Document.objects.count(), [], []
        screens = Screens([Browser(shift.seats.get(role="dm"), self.ports[1]).open_desk()])
        wait_for(partial(screens.entry, 0), "the screen")
        redis.kill()
        for _ in range(10):
            move, start = crew.next_move(shift.pk), time.monotonic()
            entry = self.submit(*move, self.ports[:1])
            answered.append(time.monotonic() - start)
            wait_for(lambda entry=entry: screens.entry(0) >= entry, "the screen", 30)
            shown.append(next(at for seen, at in screens.seen[0] if seen >= entry) - start)
        if Document.objects.count() == forms:
            raise RuntimeError("no form fell due while Redis was down")
        redis.start()
        return max(answered), max(shown)

    def faults(self) -> dict[str, int]:
        """Once the worker has caught up: how many of each thing that must not happen."""
        wait_for(lambda: not _unprinted(), "the PDFs", PATIENCE_SECONDS)
        for process in self.processes.values():
            process.kill()
        stored = set(Entry.objects.values_list("shift", "number", "hash"))
        submitted = Entry.objects.exclude(action__in=["tick", "remark"]).exclude(person="").count()
        due = Communication.objects.exclude(form="").exclude(acknowledged_at=None).count()
        printed = sum(bool(form.intact_content() and form.is_journalled()) for form in Document.objects.all())
        printings = Subject.objects.filter(kind="code", value=PRINTED.code).count()
        return {
            "acknowledged actions lost": len(set(self.acknowledged) - stored),
            "actions repeated": max(submitted - len(self.acknowledged), 0),
            "failed verifications": not _verifies(),
            "states that the journal does not rebuild": sum(map(_diverges, Shift.objects.all())),
            "posts with a gap or repeat in their numbers": sum(
                len(crew.numbering_faults(shift)) for shift in self.talking
            ),
            "PDFs missing": due - printed,
            "PDFs printed twice": printings - printed,
        }


def _unprinted() -> int:
    return Document.objects.filter(status__in=[Document.Status.QUEUED, Document.Status.PRINTING]).count()


def _answers(port: int) -> bool:
    return listening(port) and Connection(port).send("GET", "/health/", None, {})[0] == 200


def _clock_resumed() -> bool:
    """A clock that starts pauses every shift, and someone must resume them."""
    if not a_clock_runs():
        return False
    before = list(Shift.objects.values_list("time"))
    for shift in Shift.objects.all():
        control.resume(shift)
    time.sleep(0.4)
    return before != list(Shift.objects.values_list("time"))


def _verifies() -> bool:
    try:
        call_command("journal", "verify", stdout=io.StringIO())
    except CommandError:
        return False
    return True


def _diverges(shift: Shift) -> bool:
    return history.state_at(shift, shift.size) != decode(bytes(shift.journalled_state or shift.state))
