"""The statements on a shift's row that run for every action, tick and frame.

They are plain SQL because the ORM takes several times as long to build them as the database to run them.
"""

import copy

from django.db import connection

from accm_web.shifts.models import Shift

CHANGING = ("state", "journalled_state", "time", "version", "size", "head", "status", "speed")

_READ = f"SELECT {', '.join(CHANGING)} FROM shifts_shift WHERE id = %s"
_WRITE = f"UPDATE shifts_shift SET {', '.join(f'{name} = %s' for name in CHANGING)} WHERE id = %s"
_WRITE_TIME = "UPDATE shifts_shift SET time = %s WHERE id = %s AND version = %s"
_WRITE_MOVEMENT = (
    "UPDATE shifts_shift SET journalled_state = COALESCE(journalled_state, state), state = %s, time = %s,"
    " version = version + 1 WHERE id = %s AND version = %s"
)


def lock(shift: Shift) -> None:
    """Hold the row until the transaction ends, and bring `shift` up to date.

    On SQLite the transaction itself holds the whole database.
    """
    _read(shift, _READ + " FOR NO KEY UPDATE" * connection.features.has_select_for_no_key_update)


def latest(shift: Shift) -> Shift:
    """An up-to-date copy, with no lock."""
    return _read(copy.copy(shift), _READ)


def write(shift: Shift) -> None:
    _update(_WRITE, *(getattr(shift, name) for name in CHANGING), shift.pk)


def write_time(shift: Shift, time: float) -> bool:
    """False if the row has changed since `shift` was read, in which case it is left alone."""
    return _update(_WRITE_TIME, time, shift.pk, shift.version)


def write_movement(shift: Shift, state: bytes, time: float) -> bool:
    """As `write_time`, for trains that moved with nothing to put in the journal."""
    written = _update(_WRITE_MOVEMENT, state, time, shift.pk, shift.version)
    shift.version += written
    return written


def _read(shift: Shift, statement: str) -> Shift:
    with connection.cursor() as cursor:
        cursor.execute(statement, [shift.pk])
        row = cursor.fetchone()
    if row is None:
        raise Shift.DoesNotExist(f"There is no shift {shift.pk}.")
    for name, value in zip(CHANGING, row, strict=True):
        setattr(shift, name, value)
    return shift


def _update(statement: str, *values: bytes | str | float | None) -> bool:
    with connection.cursor() as cursor:
        cursor.execute(statement, values)
        return bool(cursor.rowcount)
