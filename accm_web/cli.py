"""The `accm` command. Exit status: 0 for success, 1 for a failed check, 2 for unusable input."""

import difflib
import os
import signal
import sys
import threading
from typing import NoReturn

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line, get_commands, load_command_class

from accm_web import __version__

SUPERVISED = "ACCM_SUPERVISED"
OWN_APP = "accm_web.commands"


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "accm_web.settings")
    if os.environ.pop(SUPERVISED, ""):
        threading.Thread(target=_stop_with_parent, daemon=True).start()
    try:
        django.setup()
    except ImproperlyConfigured as error:
        _refuse(f"accm: {error}")
    arguments = sys.argv[1:]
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
    try:
        execute_from_command_line(["accm", *arguments])
        sys.stdout.flush()
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _overview() -> str:
    names = sorted(name for name, app in get_commands().items() if app == OWN_APP)
    rows = [f"  {name:<14}{load_command_class(OWN_APP, name).help.splitlines()[0]}" for name in names]
    closing = "`accm COMMAND --help` explains one; `accm help` adds Django's own."
    return "\n".join(["usage: accm COMMAND [options]", "", *rows, "", closing])


def _refuse(text: str) -> NoReturn:
    print(text, file=sys.stderr)
    raise SystemExit(2)


def _stop_with_parent() -> None:
    """`accm serve` holds our standard input open, so its end means that the server was killed."""
    os.read(0, 1)
    os.kill(os.getpid(), signal.SIGTERM)
