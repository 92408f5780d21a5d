import pytest
from django.db import transaction
from django.test import Client

from accm_web.shifts.models import Shift
from tests.audit import story


@pytest.fixture(scope="module")
def _played(django_db_setup, django_db_blocker):
    """Played once for a module, in a transaction that its tests share."""
    with django_db_blocker.unblock(), transaction.atomic():
        yield story.play(story.open_shift()).pk
        transaction.set_rollback(True)


@pytest.fixture
def shift(_played, db, settings, tmp_path):
    settings.EVIDENCE_DIR = tmp_path / "evidence"
    return Shift.objects.get(pk=_played)


@pytest.fixture
def auditor(shift):
    """A client whose `page` gets an address under the auditor's seat."""
    client, seat = Client(), shift.seats.get(role="auditor")
    client.force_login(seat.user)
    client.root = f"/seats/{seat.pk}/audit/"
    client.page = lambda path="", **query: client.get(client.root + path, query)
    return client
