from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone

from accm_web.accounts.models import User
from accm_web.fetching import by_key
from accm_web.shifts.models import Seat, Shift


@pytest.mark.parametrize("model", [Session, User, Seat, Shift])
def test_a_row_by_key_is_the_one_that_the_orm_gives(make_shift, sit, model):
    sit(make_shift(), "dco")
    expected = model.objects.first()
    found = by_key(model, expected.pk)
    for field in model._meta.concrete_fields:
        ours, theirs = getattr(found, field.attname), getattr(expected, field.attname)
        assert (type(ours), ours) == (type(theirs), theirs), field


@pytest.mark.parametrize("number", [987654, 10**30])
def test_a_seat_that_does_not_exist_is_not_found(make_shift, sit, number):
    client, _ = sit(make_shift(), "dco")
    assert client.get(f"/seats/{number}/").status_code == 404


@pytest.mark.parametrize(
    "lose",
    [
        lambda: Session.objects.update(expire_date=timezone.now() - timedelta(seconds=1)),
        lambda: Session.objects.all().delete(),
        lambda: User.objects.update(is_active=False),
    ],
    ids=["expired", "unknown", "inactive"],
)
def test_a_session_that_no_longer_holds_leads_to_the_sign_in(make_shift, sit, lose):
    client, seat = sit(make_shift(), "dco")
    assert client.get(seat.get_absolute_url()).status_code == 200
    lose()
    assert "login" in client.get(seat.get_absolute_url())["Location"]
