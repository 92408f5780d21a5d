"""Copying the database out and in, with each engine's own tools."""

import os
import shutil
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

from django.db import DatabaseError, connection

from accm_web.accounts.models import User
from accm_web.backup.errors import BackupError
from accm_web.shifts.models import Shift


def holds_data() -> bool:
    """A database that was only migrated holds none. An SQLite file that cannot be read may."""
    try:
        tables = connection.introspection.table_names()
        return any(model._meta.db_table in tables and model.objects.exists() for model in (User, Shift))
    except DatabaseError:
        if connection.vendor == "sqlite":
            return True
        raise


def dump(target: Path) -> None:
    """One consistent moment of a database that may be in use."""
    if connection.vendor == "postgresql":
        _run("pg_dump", "--format=custom", "--compress=0", f"--file={target}")
        return
    connection.ensure_connection()
    with closing(sqlite3.connect(target)) as copy, connection.wrap_database_errors:
        connection.connection.backup(copy)


def load(source: Path) -> None:
    """All of it or, on an error, none."""
    connection.close()
    if connection.vendor == "postgresql":
        options = ("--single-transaction", "--clean", "--if-exists", "--no-owner", "--no-privileges")
        _run("pg_restore", *options, str(source))
        return
    target = Path(connection.settings_dict["NAME"])
    draft = Path(shutil.move(source, f"{target}.restoring"))
    for suffix in ("-journal", "-wal", "-shm"):  # SQLite would apply them to the new file
        Path(f"{target}{suffix}").unlink(missing_ok=True)
    draft.replace(target)


def _run(tool: str, *arguments: str) -> None:
    from psycopg.conninfo import make_conninfo

    given = connection.get_connection_params()
    password = {"PGPASSWORD": given.pop("password")} if "password" in given else {}  # hidden from `ps`
    address = make_conninfo(
        **{name: str(value) for name, value in given.items() if isinstance(value, str | int)}
    )
    if not shutil.which(tool):
        raise BackupError(f"{tool} is missing. Install PostgreSQL's client (Debian: postgresql-client).")
    command = [tool, "--no-password", f"--dbname={address}", *arguments]
    done = subprocess.run(command, env=os.environ | password, capture_output=True, text=True)
    if done.returncode:
        raise BackupError(f"{tool} failed: {done.stderr.strip()}")
