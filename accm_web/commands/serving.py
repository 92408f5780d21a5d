"""Everything on one machine: the web server here, with the clock and the worker as its children."""

import argparse
import logging
import os
import signal
import socket
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from types import FrameType

import uvicorn
from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import OperationalError, connection

from accm_web.cli import SUPERVISED
from accm_web.shifts.clock import pause_all
from accm_web.shifts.hub import hub
from accm_web.shifts.leadership import clock_lock

log = logging.getLogger(__name__)


def port_number(text: str) -> int:
    if not (text.strip().isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a port: give a number up to 65535, or 0 for any free one"
        )
    return int(text)


def listen(host: str, port: int) -> socket.socket:
    """Taken first, so that a server already running there is left undisturbed."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        raise CommandError(
            f"Cannot listen on {host}, port {port}: {reason}. Stop whatever is using it, or choose another "
            "with --port N (make run PORT=N).",
            returncode=2,
        ) from error


def prepare_database() -> None:
    """Migrate, and pause whatever was left running unless another clock is driving it."""
    if not (settings.DATA_DIR.is_dir() and os.access(settings.DATA_DIR, os.W_OK)):
        raise CommandError(
            f"Cannot write in {settings.DATA_DIR}. Set ACCM_DATA_DIR to a folder of yours.", returncode=2
        )
    try:
        connection.ensure_connection()
    except OperationalError as error:
        raise CommandError(f"Cannot open the database: {error}", returncode=2) from error
    call_command("migrate", verbosity=0)
    with clock_lock() as ours:
        if ours():
            pause_all()


class _Children:
    """Keeps the clock and the worker alive. Each also ends by itself if this process is killed."""

    def __init__(self) -> None:
        self._stopping = threading.Event()
        self._running = {"clock": self._start("clock", "--keep-running"), "worker": self._start("worker")}
        self._keeper = threading.Thread(target=self._keep, daemon=True)
        self._keeper.start()

    @staticmethod
    def _start(*command: str) -> subprocess.Popen[bytes]:
        # From our own package's folder, so that they run this copy of the code.
        return subprocess.Popen(
            [sys.executable, "-m", "accm_web", *command],
            cwd=settings.PACKAGE_DIR.parent,
            env=os.environ | {SUPERVISED: "1", "ACCM_DATA_DIR": str(settings.DATA_DIR)},
            stdin=subprocess.PIPE,
            process_group=0,  # Ctrl-C is for us, and we stop them in good order
        )

    def _keep(self) -> None:
        while not self._stopping.wait(2):
            for name, child in self._running.items():
                if child.poll() is not None:
                    log.error("The %s ended with status %s; starting it again.", name, child.returncode)
                    self._running[name] = self._start(name)

    def stop(self) -> None:
        self._stopping.set()
        self._keeper.join()
        for child in self._running.values():
            child.terminate()
        for child in self._running.values():
            try:
                child.wait(10)
            except subprocess.TimeoutExpired:
                child.kill()


class _Server(uvicorn.Server):
    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        hub.end_all()  # or it would wait for streams that never end
        super().handle_exit(sig, frame)


def serve(listener: socket.socket, announce: Callable[[str], None]) -> None:
    """Run until Ctrl-C or SIGTERM. `announce` is given the address."""
    from accm_web.asgi import application

    host, port = listener.getsockname()[:2]
    shown = "127.0.0.1" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    address = f"http://{shown}:{port}"
    settings.SITE_URL = os.environ["ACCM_SITE_URL"] = settings.SITE_URL or address
    config = uvicorn.Config(
        application,
        interface="asgi3",
        log_config=None,
        access_log=False,
        server_header=False,
        proxy_headers=not settings.DEMO,
        timeout_graceful_shutdown=5,
    )
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # uvicorn raises it again once it has stopped
    children = _Children()
    try:
        with suppress(KeyboardInterrupt):
            announce(f"{address}/")
            _Server(config).run([listener])
    finally:
        children.stop()
