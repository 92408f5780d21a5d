"""What the settings need from the data folder: a secret, and a safely configured database."""

import os
import secrets
import sqlite3
import tempfile
from functools import cache
from pathlib import Path
from typing import Any


@cache
def stored_secret(path: Path) -> str:
    """Read the secret, making it on first use. Linking it into place lets only one process win."""
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.fsync(draft.fileno())
            try:
                os.link(draft.name, path)
            except FileExistsError:
                return path.read_text().strip()
    return path.read_text().strip()


def wal_is_safe(version: tuple[int, int, int]) -> bool:
    """Earlier releases of SQLite can corrupt a write-ahead log that two processes share."""
    backports = {(3, 44): 6, (3, 50): 7}
    return version >= (3, 51, 3) or (version[:2] in backports and version[2] >= backports[version[:2]])


def sqlite_options() -> dict[str, Any]:
    """SQLite ignores row locks, so each transaction takes the write lock as it begins."""
    mode = "WAL" if wal_is_safe(sqlite3.sqlite_version_info) else "TRUNCATE"
    return {
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
        "init_command": f"PRAGMA journal_mode={mode}; PRAGMA synchronous=FULL",
    }
