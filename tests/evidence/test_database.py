"""Each way of tampering with the database is found, placed, and never signed."""

from datetime import UTC, datetime
from hashlib import sha256

import pytest
from django.db import transaction
from django.db.models import F
from django.template.loader import render_to_string
from msgspec.structs import replace

from accm_web.evidence import checkpoints, rows, verification
from accm_web.evidence.anchoring import DoesNotExtend, Rounds, anchor
from accm_web.evidence.verification import verify_shift
from accm_web.printing import jobs
from accm_web.shifts import control
from accm_web.shifts.models import PlantFile, Shift
from tests.evidence.tampering import accm_journal, delete, drop_triggers, edit, grow, recompute, remove
from tests.printing.samples import ORDER
from tests.printing.shifts import exchange, journal, open_shift


def flaws(shift):
    return [(flaw.entry, flaw.kind) for flaw in verify_shift(shift).flaws]


def assert_never_signed(shift):
    before = checkpoints.stored_lines(str(shift.uid))
    with pytest.raises(DoesNotExtend):
        anchor(shift)
    Rounds()()
    assert checkpoints.stored_lines(str(shift.uid)) == before


@pytest.fixture(autouse=True)
def _short_stretches(monkeypatch):
    """Breaks then fall at the start and at the end of a stretch, and an exchange spans two."""
    monkeypatch.setattr(verification, "STRETCH", 2)


@pytest.fixture
def checkpoint_file(shift, evidence_folder):
    return evidence_folder / "checkpoints" / f"{shift.uid}.jsonl"


@pytest.fixture
def unguarded(shift):
    drop_triggers()
    return shift


def test_an_untouched_journal_is_intact(shift):
    verdict = verify_shift(shift)
    assert (verdict.state, verdict.communications, verdict.documents) == ("intact", 1, 1)
    assert accm_journal("verify") == (0, f"{shift.uid} Turno di prova: intact through 10\n")
    assert "intact through 10" in render_to_string("evidence/verdict.html", {"verdict": verdict})


def test_a_journal_longer_than_a_batch_is_read_whole(shift, monkeypatch):
    monkeypatch.setattr(rows, "BATCH", 5)
    assert str(verify_shift(shift)) == "intact through 10"


def test_an_edit(unguarded):
    edit(unguarded, 6)
    status, said = accm_journal("verify")
    assert status == 1
    assert "broken at 6: the entry does not match its hash" in said
    assert "broken at 6" in render_to_string("evidence/verdict.html", {"verdict": verify_shift(unguarded)})


def test_an_edit_that_is_not_even_json(unguarded):
    unguarded.entries.filter(number=6).update(body="{")
    assert flaws(unguarded) == [(6, "unreadable")]


@pytest.mark.parametrize(
    "column",
    [
        {"person": "Altro"},
        {"post": "am"},
        {"outcome": "refused"},
        {"time": 9},
        {"action": "tick"},
        {"at": datetime(2020, 1, 1, tzinfo=UTC)},
    ],
)
def test_an_edit_of_a_column_that_pages_show(unguarded, column):
    unguarded.entries.filter(number=6).update(**column)
    assert flaws(unguarded) == [(6, "columns")]


def test_a_deletion(unguarded):
    delete(unguarded, number=6)
    assert flaws(unguarded) == [(6, "out-of-place")]


def test_a_swap(unguarded):
    for old, new in ((5, 99), (6, 5), (99, 6)):
        unguarded.entries.filter(number=old).update(number=new)
    assert flaws(unguarded) == [(5, "out-of-place")]


def test_a_cut_tail(unguarded):
    delete(unguarded, number__gt=8)
    recompute(unguarded)
    assert flaws(unguarded) == [(9, "cut-short")]
    assert_never_signed(unguarded)


def test_a_tail_cut_before_it_was_signed_shows_against_the_shifts_size(unguarded):
    grow(unguarded, 2)
    delete(unguarded, number=12)
    assert flaws(unguarded) == [(12, "cut-short")]


def test_a_recomputed_chain(unguarded):
    edit(unguarded, 6)
    recompute(unguarded)
    grow(unguarded, 1)
    assert str(verify_shift(unguarded)) == "broken at 5: an entry between here and 7 is not what was signed"
    assert_never_signed(unguarded)


def test_a_break_after_the_last_checkpoint_is_never_signed(unguarded):
    grow(unguarded, 2)
    edit(unguarded, 11)
    assert_never_signed(unguarded)


def test_a_whole_shift_removed(unguarded):
    other = open_shift("Altro")
    anchor(other)
    remove(unguarded)
    status, said = accm_journal("verify")
    assert status == 1
    assert f"{unguarded.uid}: broken at 1: the whole shift is gone: its journal had 10 entries" in said
    assert "Altro: intact through 1" in said


def test_an_old_backup_restored_and_worked_on(shift):
    with transaction.atomic():
        grow(shift, 3)
        anchor(shift)
        transaction.set_rollback(True)
    assert flaws(shift) == [(11, "cut-short")]
    grow(shift, 5, "dopo il ripristino")
    assert flaws(shift) == [(11, "rewritten")]
    assert_never_signed(shift)


def test_a_missing_checkpoint(shift, checkpoint_file):
    first, _, last = checkpoint_file.read_bytes().splitlines(keepends=True)
    checkpoint_file.write_bytes(first + last)
    assert str(verify_shift(shift)) == "broken at 5: the checkpoint at entry 7 is missing"


def test_without_any_checkpoint_nothing_is_called_intact(shift, checkpoint_file):
    checkpoint_file.unlink()
    assert str(verify_shift(shift)) == "not yet anchored after 0 (the chain holds through 10)"


def test_a_checkpoint_altered_to_fit_a_rewritten_journal(unguarded, checkpoint_file):
    signed_head = unguarded.entries.last().hash
    edit(unguarded, 9)
    recompute(unguarded)
    checkpoint_file.write_text(
        checkpoint_file.read_text().replace(signed_head, unguarded.entries.last().hash)
    )
    assert flaws(unguarded) == [(8, "bad-checkpoint")]
    assert_never_signed(unguarded)


@pytest.mark.parametrize(
    "change",
    [
        {"content": b"other"},
        {"content": b"other", "sha256": sha256(b"other").hexdigest()},
        {"subject": "2"},
        {"status": "queued"},
    ],
)
def test_a_swapped_pdf(shift, change):
    shift.documents.update(**change)
    assert flaws(shift) == [(4, "document")]


def test_a_pdf_that_the_journal_never_saw(shift):
    document = jobs.request(shift, "m125a", "", "M125a")
    shift.documents.filter(pk=document.pk).update(
        status="ready", content=b"x", sha256=sha256(b"x").hexdigest()
    )
    assert flaws(shift) == [(10, "document")]


@pytest.mark.parametrize(
    "tamper",
    [
        lambda rows: rows.update(body=rows.get().body.replace("50 km/h", "90 km/h")),
        lambda rows: rows.update(status="voided"),
        lambda rows: rows.update(acknowledged_at=F("sent_at")),
        lambda rows: rows.all().delete(),
    ],
)
def test_an_altered_communication(shift, tamper):
    tamper(shift.communications)
    assert flaws(shift) == [(2, "communication")]


def test_an_altered_snapshot(unguarded):
    unguarded.snapshots.update(state=b"{}")
    assert flaws(unguarded) == [(1, "snapshot")]


@pytest.mark.parametrize(
    ("model", "change"), [(Shift, {"training": False}), (PlantFile, {"text": "id: other"})]
)
def test_a_shift_that_is_not_the_one_opened(shift, model, change):
    model.objects.update(**change)
    assert flaws(shift) == [(1, "shift")]


def test_a_crash_between_commit_and_checkpoint_is_no_break(shift, checkpoint_file):
    grow(shift, 2)
    with checkpoint_file.open("ab") as file:
        file.write(b'{"format":1,"head":"0a')  # as far as the dying process got
    status, said = accm_journal("verify")
    assert status == 0
    assert "not yet anchored after 10" in said
    Rounds()()
    assert str(verify_shift(shift)) == "intact through 12"


def test_closing_a_shift_signs_it_once_committed(shift, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        grow(shift, 1)
    with django_capture_on_commit_callbacks(execute=True):
        control.close(shift)
        assert verify_shift(shift).anchored == 10
    assert str(verify_shift(shift)) == "intact through 12"


def test_an_idle_journal_gets_no_new_checkpoint(shift):
    Rounds()()
    assert [checkpoint.size for checkpoint in checkpoints.stored(str(shift.uid))] == [4, 7, 10]


def test_a_shift_that_goes_on_during_verification_is_no_break(shift, monkeypatch):
    read_copies = verification.Copies

    def amid_work(shift):
        journal(shift, replace(ORDER, status="voided"))
        exchange(shift, replace(ORDER, id=2))
        copies = read_copies(shift)
        jobs.print_queued()
        anchor(shift)
        return copies

    monkeypatch.setattr(verification, "Copies", amid_work)
    assert str(verify_shift(shift)) == "not yet anchored after 10 (the chain holds through 14)"


def test_a_lost_key_is_not_silently_replaced(shift, evidence_folder):
    key = evidence_folder / "signing-key.pem"
    assert key.stat().st_mode & 0o077 == 0
    key.unlink()
    for action in ("key", "verify"):
        status, said = accm_journal(action)
        assert status == 2
        assert "signing key is gone" in said
    assert not key.exists()
