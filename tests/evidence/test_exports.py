"""An export is verified with the public key alone."""

import json
from hashlib import sha256

import pytest
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from cryptography.hazmat.primitives.serialization import load_pem_public_key

from accm_web.evidence.keys import to_pem
from tests.evidence.tampering import accm_journal, drop_triggers, edit, grow, recompute
from tests.printing.shifts import open_shift


@pytest.fixture
def folder(shift, tmp_path, settings):
    """An export of two shifts, of 12 entries and 1, on a machine that has only `key.pem`."""
    grow(shift, 2)
    open_shift("Altro")
    folder = tmp_path / "export"
    assert accm_journal("export", folder) == (0, f"Exported to {folder}. Shifts: 2. Entries: 13.\n")
    (folder / "key.pem").write_text(accm_journal("key")[1])
    settings.EVIDENCE_DIR = tmp_path / "elsewhere"
    return folder


def verify(folder):
    return accm_journal("verify", folder, "--key", folder / "key.pem")


def rewrite(path, change):
    path.write_bytes(b"".join(change(path.read_bytes().splitlines(keepends=True))))


def test_an_export_is_signed_to_its_end_and_verifies_without_a_database(folder, django_assert_num_queries):
    with django_assert_num_queries(0):
        status, said = verify(folder)
    assert status == 0
    assert [line.partition(": ")[2] for line in said.splitlines()] == [
        "intact through 12",
        "intact through 1",
    ]


def test_the_documented_format_is_enough_to_verify_it(folder):
    head = b""
    for line in (folder / "entries.jsonl").read_bytes().splitlines()[:12]:
        head = sha256(head + line.partition(b'"record":')[2][:-1]).hexdigest().encode()
    checkpoint = json.loads((folder / "checkpoints.jsonl").read_text().splitlines()[3])
    assert (checkpoint["size"], checkpoint["head"]) == (12, head.decode())
    signed = json.dumps(checkpoint | {"signature": ""}, sort_keys=True, separators=(",", ":")).encode()
    load_pem_public_key((folder / "key.pem").read_bytes()).verify(
        bytes.fromhex(checkpoint["signature"]), signed
    )


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda lines: [*lines[:5], lines[5].replace(b"nota", b"falso"), *lines[6:]], "broken at 6"),
        (lambda lines: lines[:5] + lines[6:], "broken at 6"),
        (lambda lines: [*lines[:4], lines[5], lines[4], *lines[6:]], "broken at 5"),
        (lambda lines: lines[:9] + lines[12:], "broken at 10: the journal ends early"),
        (lambda lines: lines[:12], "broken at 1: the whole shift is gone"),
        (lambda lines: [*lines, lines[2]], "broken at 13"),
        (lambda lines: [*lines, b"\xff[\n"], "entries.jsonl cannot be read at line 14"),
        (lambda lines: [], "broken at 1"),
    ],
)
def test_tampered_entries(folder, change, expected):
    rewrite(folder / "entries.jsonl", change)
    status, said = verify(folder)
    assert status == 1
    assert expected in said


@pytest.mark.parametrize(
    ("entries", "checkpoints", "expected"),
    [
        (slice(None), [], "not yet anchored after 0"),
        (slice(None), [0, 1, 2, 4, 5], "not yet anchored after 10"),
        (slice(None), [0, 2, 3, 4, 5], "the checkpoint at entry 7 is missing"),
        (slice(12), [0, 1, 2, 3, 5], "the whole shift is gone"),
        (slice(10), [0, 1, 2, 5], "broken at 11: the journal ends early"),
        (slice(10), [0, 1, 2], "closing line is missing"),
    ],
)
def test_checkpoints_dropped_with_or_without_their_entries(folder, entries, checkpoints, expected):
    rewrite(folder / "entries.jsonl", lambda lines: lines[entries])
    rewrite(folder / "checkpoints.jsonl", lambda lines: [lines[kept] for kept in checkpoints])
    status, said = verify(folder)
    assert status == 1
    assert expected in said


def test_another_key_verifies_nothing(folder):
    (folder / "key.pem").write_text(to_pem(Ed25519PrivateKey.generate().public_key()))
    status, said = verify(folder)
    assert status == 1
    assert "not signed with this key" in said
    assert "intact" not in said


def test_files_saved_on_windows_still_verify(folder):
    for name in ("entries.jsonl", "checkpoints.jsonl"):
        rewrite(
            folder / name, lambda lines: [b"\xef\xbb\xbf", *(line[:-1] + b"\r\n" for line in lines), b"\r\n"]
        )
    (folder / "key.pem").write_text((folder / "key.pem").read_text(), encoding="utf-16", newline="\r\n")
    assert verify(folder)[0] == 0


def test_one_shift_is_exported_by_number_or_identifier(shift, tmp_path):
    open_shift("Altro")
    for name in (shift.pk, str(shift.uid).upper()):
        assert accm_journal("export", tmp_path / str(name), "--shift", name)[0] == 0
        assert accm_journal("verify", tmp_path / str(name)) == (0, f"{shift.uid}: intact through 10\n")


def test_a_rewritten_journal_is_exported_as_it_is_but_not_signed(shift, tmp_path):
    drop_triggers()
    edit(shift, 9)
    recompute(shift)
    status, said = accm_journal("export", tmp_path / "out")
    assert status == 1
    assert "was not signed" in said
    assert "broken at 8" in accm_journal("verify", tmp_path / "out")[1]


def test_unusable_input_is_named(folder):
    key = folder / "key.pem"
    for arguments, expected in [
        (["verify", folder], "Give the public key"),
        (["verify", folder / "none", "--key", key], "is not an export"),
        (["verify", folder, "--key", folder / "none.pem"], "none.pem: No such file"),
        (["verify", folder, "--key", folder / "entries.jsonl"], "not an Ed25519 public key"),
        (["export", folder], "already exists"),
        (["export", key], "key.pem"),
        (["export", folder / "new", "--shift", "ieri"], "There is no shift 'ieri'"),
    ]:
        status, said = accm_journal(*arguments)
        assert status == 2
        assert expected in said
