import json
from zipfile import ZipFile

import pytest
from django.core.management import CommandError, call_command
from django.db import connection

from accm_web.shifts.leadership import clock_lock
from tests.deployment.installed import empty_site

FILL = """
from accm_web.accounts.models import User
from accm_web.evidence.anchoring import Rounds
from accm_web.printing.jobs import print_queued
User.objects.create_superuser("first", "binario-di-prova", name="Amministratore")
print_queued()
Rounds()()
"""
INVENTORY = """
from django.conf import settings
from django.core.management import call_command
call_command("journal", "key")
print(settings.SECRET_KEY, list(User.objects.values_list()), list(Entry.objects.values_list("hash")))
print("PDFs", [form.intact_content()[:5] for form in Document.objects.all()])
"""
GO_ON = """
from accm_web.evidence.anchoring import Rounds
from accm_web.shifts import control
from django.db import IntegrityError
control.close(Shift.objects.exclude(status="closed").first())
try:
    Entry.objects.update(person="")
except IntegrityError as error:
    print(error)
"""


@pytest.mark.database
def test_a_site_comes_back_whole_and_an_old_backup_cannot_hide_what_it_lacks(tmp_path):
    file = tmp_path / "site backup.zip"
    with empty_site(tmp_path / "first") as first, empty_site(tmp_path / "second") as second:
        first.accm("demo", "--setup-only")
        before = first.python(FILL + INVENTORY)
        first.accm("backup", file)
        assert file.stat().st_mode & 0o077 == 0

        assert "intact through" in second.accm("restore", file)
        after = second.python(INVENTORY + GO_ON)
        assert "PDFs [b'%PDF-'" in before and after.startswith(before) and "append-only" in after
        assert (second.data / "evidence/signing-key.pem").stat().st_mode & 0o077 == 0

        assert "broken at" in second.accm("restore", file, "--replace", status=1)


def refusal(*arguments):
    with pytest.raises(CommandError) as raised:
        call_command(*map(str, arguments))
    assert raised.value.returncode == 2
    return str(raised.value)


def test_a_backup_overwrites_nothing_and_is_never_of_an_empty_site(db, tmp_path):
    assert "exists already" in refusal("backup", tmp_path)
    assert "no folder" in refusal("backup", tmp_path / "missing" / "site.zip")
    assert "no people or shifts" in refusal("backup", tmp_path / "site.zip")


def test_a_site_in_use_is_not_restored_over(cast, tmp_path):
    assert "holds data already" in refusal("restore", tmp_path / "site.zip")
    with clock_lock() as ours:
        assert ours() and "is running" in refusal("restore", tmp_path / "site.zip", "--replace")


@pytest.mark.parametrize(
    ("manifest", "spoil", "problem"),
    [
        ({}, lambda data: data[:-30], "damaged"),
        ({}, lambda data: data.replace(b"the rows", b"the cows"), "damaged"),
        ({}, lambda data: data.replace(b"signing-key", b"missing-key"), "damaged"),
        ({"format": 99}, bytes, "later release"),
        ({"database": "oracle"}, bytes, "oracle database"),
    ],
)
def test_an_unusable_file_is_named_and_changes_nothing(db, tmp_path, manifest, spoil, problem):
    file = tmp_path / "site.zip"
    assert "No such file" in refusal("restore", file)
    with ZipFile(file, "w") as archive:
        sound = {"format": 1, "database": connection.vendor, "made": "2026-01-01T00:00:00Z"}
        archive.writestr("backup.json", json.dumps(sound | manifest))
        archive.writestr("database", "the rows")
        archive.writestr("signing-key.pem", "")
    file.write_bytes(spoil(file.read_bytes()))
    assert problem in refusal("restore", file)
