"""A site of its own: on SQLite, or in a new database of the PostgreSQL server that DATABASE_URL names."""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

import django
import psycopg
from django.core.management import call_command
from django.db import connections

ROOT = Path(__file__).resolve().parents[2]
NOT_INHERITED = ("REDIS_URL", "ACCM_EVIDENCE_DIR", "ACCM_HTTPS", "ACCM_SITE_URL", "PYTHONDONTWRITEBYTECODE")


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


def wait_for(condition: Callable[[], object], what: str, seconds: float = 120) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited {seconds} s for {what}")
        time.sleep(0.1)


def listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Process:
    """A process and its children. `kill` takes them all with no warning, as a power cut would."""

    def __init__(self, log: Path, *command: str) -> None:
        self.log, self.command = log, command
        self.start()

    def start(self) -> None:
        with self.log.open("a") as log:
            self._running = subprocess.Popen(
                self.command, cwd=ROOT, stdout=log, stderr=log, start_new_session=True
            )

    def family(self) -> list[int]:
        listing = subprocess.run(["ps", "-A", "-o", "pid=,ppid="], capture_output=True, text=True).stdout
        found = [self._running.pid] if self._running.poll() is None else []
        for parent in found:
            found += [int(pid) for pid, ppid in map(str.split, listing.splitlines()) if int(ppid) == parent]
        return found

    def kill(self) -> None:
        for pid in self.family():
            with suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
        self._running.wait()


class Site:
    def __init__(self, folder: Path, stack: ExitStack) -> None:
        self.folder, self.log, self._stack = folder, folder / "processes.log", stack
        self.redis: Process | None = None

    def run(self, *command: str) -> Process:
        process = Process(self.log, *command)
        self._stack.callback(process.kill)
        return process

    def accm(self, *arguments: str) -> Process:
        return self.run(sys.executable, "-m", "accm_web", *arguments)

    def start_redis(self) -> None:
        if not shutil.which("redis-server"):
            raise SystemExit("redis-server is missing: run scripts/system-packages redis")
        port = free_port()
        options = ("--bind", "127.0.0.1", "--port", str(port), "--save", "", "--dir", str(self.folder))
        self.redis = self.run("redis-server", *options, "--loglevel", "warning")
        os.environ["REDIS_URL"] = f"redis://127.0.0.1:{port}/0"
        wait_for(lambda: listening(port), "Redis")


@contextmanager
def new_database(server_url: str) -> Iterator[str]:
    """Give the address of an empty PostgreSQL database, and drop it afterwards."""
    name, parts = f"accm_trial_{secrets.token_hex(4)}", urlsplit(server_url)
    with psycopg.connect(server_url, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        try:
            yield parts._replace(path=f"/{name}").geturl()
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def scratch_site() -> Iterator[Site]:
    """Set this process up as one of a new site's. With PostgreSQL comes a Redis of its own."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="accm-trial-")))
        site = Site(folder, stack)
        for name in NOT_INHERITED:
            os.environ.pop(name, None)
        os.environ.update(ACCM_DATA_DIR=str(folder), DJANGO_SETTINGS_MODULE="benchmarks.rig.settings")
        if server_url := os.environ.get("DATABASE_URL"):
            os.environ["DATABASE_URL"] = stack.enter_context(new_database(server_url))
            site.start_redis()
        django.setup()
        stack.callback(connections.close_all)
        call_command("migrate", verbosity=0)
        yield site
