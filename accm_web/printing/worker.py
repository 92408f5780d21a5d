"""`accm worker`: one Celery worker for each queue, kept running, and the schedule of `celery beat`."""

import logging
import multiprocessing
import os
import signal
import threading
import time
import warnings
from multiprocessing.process import BaseProcess

from celery.exceptions import SecurityWarning

from accm_web.printing.celery import FORMS_QUEUE, LONG_QUEUE, SCHEDULE, app

ROUND_SECONDS = 1.0
LONG_QUEUE_NICENESS = 10

logger = logging.getLogger(__name__)


def consume(queue: str) -> None:
    """A child process. It prints one job at a time, in the process that has WeasyPrint loaded."""
    os.setpgrp()  # Ctrl-C is for the parent, which then stops its children
    threading.Thread(target=_stop_with_parent, daemon=True).start()
    if queue == LONG_QUEUE:
        os.nice(LONG_QUEUE_NICENESS)
    # Its warning about root is about pickled messages; these are JSON, and hold only a number.
    warnings.simplefilter("ignore", SecurityWarning)
    options = {"pool": "solo", "without_heartbeat": True, "without_mingle": True, "without_gossip": True}
    app.Worker(queues=[queue], hostname=f"{queue}@accm", loglevel="ERROR", quiet=True, **options).start()


def _stop_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)


def _start(queue: str) -> BaseProcess:
    child = multiprocessing.get_context("spawn").Process(target=consume, args=[queue], daemon=True)
    child.start()
    return child


def main() -> None:
    from accm_web.printing import tasks  # the children load this module before Django is set up

    stopping = threading.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: stopping.set())
    children = {queue: _start(queue) for queue in (FORMS_QUEUE, LONG_QUEUE)}
    due = dict.fromkeys(SCHEDULE, 0.0)
    try:
        while not stopping.wait(ROUND_SECONDS):
            for queue, child in children.items():
                if not child.is_alive():
                    logger.error(
                        "The worker of the queue %r ended (%s); starting another.", queue, child.exitcode
                    )
                    children[queue] = _start(queue)
            for task, seconds in SCHEDULE.items():
                if time.monotonic() >= due[task]:
                    app.tasks[task]()  # here and now, so that signing needs no broker
                    due[task] = time.monotonic() + seconds
        tasks.sign_checkpoints()
    finally:
        for child in children.values():
            child.kill()  # a job cut short has stored nothing, and is taken up at the next start
            child.join()
