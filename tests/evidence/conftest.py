import pytest

from accm_web.evidence.anchoring import anchor
from accm_web.printing import jobs
from tests.evidence.tampering import grow
from tests.printing.shifts import exchange, open_shift, render_with


@pytest.fixture(autouse=True)
def evidence_folder(settings, tmp_path):
    settings.EVIDENCE_DIR = tmp_path / "evidence"
    return settings.EVIDENCE_DIR


@pytest.fixture
def shift(db, monkeypatch):
    """Ten entries, with checkpoints at 4, 7 and 10. Entries 2 and 3 are an exchange, 4 prints its form."""
    render_with(monkeypatch)
    shift = open_shift()
    exchange(shift)
    jobs.print_queued()
    for count in (0, 3, 3):
        grow(shift, count)
        anchor(shift)
    return shift
