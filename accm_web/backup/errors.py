from collections.abc import Iterator
from contextlib import contextmanager

from django.core.management import CommandError
from django.db import DatabaseError

from accm_web.evidence.keys import EvidenceError


class BackupError(CommandError):
    """The message says what is wrong, and what to do."""

    def __init__(self, message: str) -> None:
        super().__init__(message, returncode=2)


@contextmanager
def explained() -> Iterator[None]:
    try:
        yield
    except EvidenceError as error:
        raise BackupError(str(error)) from error
    except OSError as error:
        raise BackupError(f"{error.filename or 'Cannot go on'}: {error.strerror}.") from error
    except DatabaseError as error:
        raise BackupError(f"Cannot use the database: {error}") from error
