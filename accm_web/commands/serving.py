"""Running the web server, and beside it the processes that it keeps alive."""

import argparse
import os
import signal
import socket
from collections.abc import Callable
from contextlib import suppress
from types import FrameType

import uvicorn
from django.conf import settings
from django.core.management import CommandError, CommandParser, call_command

from accm_web.commands.children import Child, kept_alive
from accm_web.shifts.clock import pause_all
from accm_web.shifts.hub import hub
from accm_web.shifts.leadership import clock_lock

# The shifts were paused before the first page was served. A clock that dies pauses them again.
BACKGROUND = (Child("clock", first_time=("--keep-running",)), Child("worker"))


def port_number(text: str) -> int:
    if not (text.strip().isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a port: give a number up to 65535, or 0 for any free one"
        )
    return int(text)


def add_port(parser: CommandParser) -> None:
    parser.add_argument("--port", type=port_number, default=8000, help="default: %(default)s")


def add_address(parser: CommandParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")
    add_port(parser)


def listen(host: str, port: int) -> socket.socket:
    """Taken first, so that a server already running there is left undisturbed."""
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        raise CommandError(
            f"Cannot listen on {host}, port {port}: {reason}. Stop whatever is using it, or choose another "
            "with --port N (make run PORT=N).",
            returncode=2,
        ) from error
    # Inherited by each connection. Without it, a response's body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def require_data_folder() -> None:
    if not (settings.DATA_DIR.is_dir() and os.access(settings.DATA_DIR, os.W_OK)):
        raise CommandError(
            f"Cannot write in {settings.DATA_DIR}. Set ACCM_DATA_DIR to a folder of yours.", returncode=2
        )


def migrate() -> None:
    require_data_folder()
    call_command("migrate", verbosity=0)


def prepare_database() -> None:
    """Migrate, and pause whatever was left running unless another clock is driving it."""
    migrate()
    call_command("clearsessions")
    with clock_lock() as ours:
        if ours():
            pause_all()


class _Server(uvicorn.Server):
    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        hub.end_all()  # or it would wait for streams that never end
        super().handle_exit(sig, frame)


def serve(listener: socket.socket, announce: Callable[[str], None], *beside: Child) -> None:
    """Run the web processes and these others until Ctrl-C or SIGTERM. `announce` is given the address."""
    host, port = listener.getsockname()[:2]
    shown = "127.0.0.1" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    address = f"http://{shown}:{port}"
    settings.SITE_URL = os.environ["ACCM_SITE_URL"] = settings.SITE_URL or address
    others = 0 if settings.DEMO else settings.WEB_PROCESSES - 1
    web = Child("web", ("--socket", str(listener.fileno())), files=(listener.fileno(),))
    with kept_alive([*beside, *[web] * others]):
        answer(listener, lambda: announce(f"{address}/"))


def answer(listener: socket.socket, ready: Callable[[], None] = lambda: None) -> None:
    """Be one web process."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # uvicorn raises it again once it has stopped
    with suppress(KeyboardInterrupt):
        from accm_web.asgi import application

        config = uvicorn.Config(
            application,
            interface="asgi3",
            log_config=None,
            access_log=False,
            server_header=False,
            proxy_headers=not settings.DEMO,
            timeout_graceful_shutdown=5,
        )
        ready()
        _Server(config).run([listener])
