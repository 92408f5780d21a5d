import pytest

from accm_web.printing import jobs
from tests.printing.shifts import open_shift


@pytest.fixture
def shift(db):
    return open_shift()


@pytest.fixture
def sent_to_worker(monkeypatch):
    """The (document, queue) of each message given to the broker."""
    messages = []
    monkeypatch.setattr(jobs.print_task, "apply_async", lambda args, queue: messages.append((*args, queue)))
    return messages
