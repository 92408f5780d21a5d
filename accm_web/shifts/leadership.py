"""Only one clock runs, however many are started. Its lock dies with its process."""

import fcntl
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager

from django.conf import settings
from django.db import connection, connections

ADVISORY_LOCK = 0x4143434D  # "ACCM"


def a_clock_runs() -> bool:
    with clock_lock() as ours:  # a clock that starts just now takes the lock at its next try
        return not ours()


@contextmanager
def clock_lock() -> Iterator[Callable[[], bool]]:
    """Give a function that takes or keeps the lock if it can, and says whether it is ours."""
    if connection.vendor == "postgresql":
        # The lock is its connection's, so losing that raises instead of passing unnoticed.
        with closing(connections.create_connection("default")) as own, own.cursor() as cursor:
            held = False

            def advisory() -> bool:
                nonlocal held
                cursor.execute(f"SELECT pg_try_advisory_lock({ADVISORY_LOCK})" if not held else "SELECT true")
                held = bool(cursor.fetchone()[0])
                return held

            yield advisory
        return
    with (settings.DATA_DIR / "clock.lock").open("w") as file:

        def on_file() -> bool:
            try:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                return False
            return True

        yield on_file
