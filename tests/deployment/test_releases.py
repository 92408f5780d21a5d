"""What each earlier release wrote must still open. Never remake a released version's files to pass."""

import lzma
import shutil

import pytest

from tests.deployment.installed import Site
from tests.deployment.release import RELEASES

USE = """
from django.conf import settings
from django.core.management import call_command
from django.test import Client
from accm_web.journal import history
from accm_web.shifts import service
from accm_web.shifts.clock import Clock
from benchmarks.rig import crew

call_command("migrate", verbosity=0)
call_command("journal", "verify", "--key", "{release}/public-key.pem")
call_command("journal", "verify", "{release}/export", "--key", "{release}/public-key.pem")
for shift in Shift.objects.all():
    assert len([entry.record for entry, world in history.states(shift)]) == shift.size

client = Client(HTTP_HOST="localhost")
for seat in Seat.objects.filter(role="instructor"):
    client.force_login(seat.user)
    for page in ("", "journal/", "forms/"):
        assert client.get(seat.get_absolute_url() + page).status_code == 200
    for form in seat.shift.documents.all():
        print(client.get(seat.get_absolute_url() + "forms/%d.pdf" % form.pk).content[:5])

Clock().tick(5)
shift = Shift.objects.exclude(status="closed").get(situation="supero-rosso")
seat, action = crew.next_move(shift.pk)
print("carried on:", service.play(seat.shift, seat.actor, action).outcome.communications[0].status)
"""


@pytest.mark.parametrize("version", sorted({"0.1.0", *(path.name for path in RELEASES.glob("*.*"))}))
def test_a_release_opens_verifies_and_carries_on(tmp_path, version):
    release = RELEASES / version
    (tmp_path / "accm.sqlite3").write_bytes(lzma.decompress((release / "accm.sqlite3.xz").read_bytes()))
    shutil.copytree(release / "checkpoints", tmp_path / "evidence" / "checkpoints")
    said = Site(tmp_path).python(USE.format(release=release))
    journals = len(list((release / "checkpoints").iterdir()))
    assert said.count("intact through") == 2 * journals > 0
    assert "%PDF-" in said and "carried on: acknowledged" in said
