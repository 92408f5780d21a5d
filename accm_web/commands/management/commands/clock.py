import logging
import signal
import threading
import time
from typing import Any

from django.core.management import BaseCommand, CommandParser
from django.db import Error, connection

from accm_web.shifts.clock import TICK_SECONDS, Clock, pause_all
from accm_web.shifts.leadership import clock_lock

LONGEST_TICK = 1.0  # after a stall, such as a laptop's sleep, trains do not leap ahead

log = logging.getLogger(__name__)


class Command(BaseCommand):
    help = "Drive the running shifts. Any further clock stands by until this one ends."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--keep-running", action="store_true", help="do not pause the shifts found running at the start"
        )

    def handle(self, *arguments: Any, keep_running: bool, **options: Any) -> None:
        stopping = threading.Event()
        for number in (signal.SIGTERM, signal.SIGINT):
            signal.signal(number, lambda *_: stopping.set())
        while not stopping.is_set():
            try:
                _drive(stopping, keep_running)
            except Error as error:
                log.error("The clock cannot use the database, and will try again: %s", error)
                connection.close()
                keep_running = False
                stopping.wait(2)


def _drive(stopping: threading.Event, keep_running: bool) -> None:
    with clock_lock() as ours:
        while not ours():
            if stopping.wait(1):
                return
        if not keep_running:
            pause_all()
        clock, last = Clock(), time.monotonic()
        while not stopping.wait(max(last + TICK_SECONDS - time.monotonic(), 0.02)) and ours():
            previous, last = last, time.monotonic()
            clock.tick(min(last - previous, LONGEST_TICK))
