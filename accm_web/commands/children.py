"""Other `accm` commands, kept alive for as long as this one runs. Each ends by itself if it is killed."""

import logging
import os
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from django.conf import settings

from accm_web.cli import SUPERVISED

CHECK_SECONDS = 2
STOP_SECONDS = 10

log = logging.getLogger(__name__)


class Child(NamedTuple):
    command: str
    arguments: tuple[str, ...] = ()
    first_time: tuple[str, ...] = ()  # further arguments, left out when it is started again
    files: tuple[int, ...] = ()  # descriptors that it inherits

    def start(self, *more: str) -> subprocess.Popen[bytes]:
        # From our own package's folder, so that it runs this copy of the code.
        folders = {"ACCM_DATA_DIR": str(settings.DATA_DIR), "ACCM_EVIDENCE_DIR": str(settings.EVIDENCE_DIR)}
        return subprocess.Popen(
            [sys.executable, "-m", "accm_web", self.command, *self.arguments, *more],
            cwd=settings.PACKAGE_DIR.parent,
            env=os.environ | folders | {SUPERVISED: "1"},
            stdin=subprocess.PIPE,
            pass_fds=self.files,
            process_group=0,  # Ctrl-C is for us, and we stop it in good order
        )


@contextmanager
def kept_alive(children: Sequence[Child]) -> Iterator[None]:
    processes = [child.start(*child.first_time) for child in children]
    stopping = threading.Event()

    def keep() -> None:
        while not stopping.wait(CHECK_SECONDS):
            for index, child in enumerate(children):
                if (status := processes[index].poll()) is not None:
                    log.error("`accm %s` ended with status %s; starting it again.", child.command, status)
                    processes[index] = child.start()

    keeper = threading.Thread(target=keep, daemon=True)
    keeper.start()
    try:
        yield
    finally:
        stopping.set()
        keeper.join()
        for process in processes:
            process.terminate()
        for process in processes:
            try:
                process.wait(STOP_SECONDS)
            except subprocess.TimeoutExpired:
                process.kill()
