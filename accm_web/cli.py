"""The `accm` command. Exit status: 0 for success, 1 for a failed check, 2 for unusable input."""

import difflib
import os
import signal
import sys
import threading
from typing import NoReturn

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import (
    BaseCommand,
    CommandError,
    execute_from_command_line,
    get_commands,
    load_command_class,
)
from django.db import DatabaseError

from accm_web import __version__

SUPERVISED = "ACCM_SUPERVISED"
OWN_APP = "accm_web.commands"
# Django gives these to every command. They still work, but would bury a command's own in its help.
UNLISTED = {
    "--version", "--verbosity", "--settings", "--pythonpath", "--traceback", "--no-color", "--force-color",
}  # fmt: skip


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "accm_web.settings")
    if os.environ.pop(SUPERVISED, ""):
        threading.Thread(target=_stop_with_parent, daemon=True).start()
    try:
        django.setup()
    except ImproperlyConfigured as error:
        _refuse(f"accm: {error}")
    try:
        _dispatch(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _dispatch(arguments: list[str]) -> None:
    if not arguments:
        _refuse(_overview())
    if arguments[0] in ("-h", "--help"):
        print(_overview())
        return
    if arguments[0] == "--version":
        print(f"accm {__version__}")
        return
    if arguments[0] not in (*get_commands(), "help"):
        close = difflib.get_close_matches(arguments[0], get_commands(), n=1)
        hint = f"Did you mean {close[0]!r}?" if close else "`accm --help` lists the commands."
        _refuse(f"accm: there is no command {arguments[0]!r}. {hint}")
    _run(*arguments)


def _run(name: str, *options: str) -> None:
    BaseCommand.suppressed_base_arguments = UNLISTED
    # With --traceback Django raises a CommandError, instead of printing it under its class's name.
    raising = [] if name == "help" else ["--traceback"]
    try:
        execute_from_command_line(["accm", name, *raising, *options])
    except (CommandError, DatabaseError) as error:
        if "--traceback" in options:
            raise
        if isinstance(error, CommandError):
            _refuse(f"accm: {error}", error.returncode)
        advice = "Check ACCM_DATA_DIR or DATABASE_URL; `accm migrate` sets a new database up."
        _refuse(f"accm: The database cannot be used ({error}). {advice}")


def _overview() -> str:
    names = sorted(name for name, app in get_commands().items() if app == OWN_APP)
    rows = [f"  {name:<17}{load_command_class(OWN_APP, name).help.splitlines()[0]}" for name in names]
    closing = "`accm COMMAND --help` explains one; `accm help` adds Django's own."
    return "\n".join(["usage: accm COMMAND [options]", "", *rows, "", closing])


def _refuse(text: str, status: int = 2) -> NoReturn:
    print(text, file=sys.stderr)
    raise SystemExit(status)


def _stop_with_parent() -> None:
    """`accm serve` holds our standard input open, so its end means that the server was killed."""
    os.read(0, 1)
    os.kill(os.getpid(), signal.SIGTERM)
