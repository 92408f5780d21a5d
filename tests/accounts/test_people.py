import pytest
from django.test import Client

from accm_web.accounts.models import User
from tests.accounts.test_signing_in import attempt

NEWCOMER = {
    "name": " DM  di notte ",
    "username": "DM.Notte",
    "roles": ["dm", "ag"],
    "is_active": "on",
    "new_password": "scambio-a-mano",
}


@pytest.fixture
def administrator(client, cast):
    client.force_login(cast["administrator"])
    return client


def test_a_person_added_can_sign_in(administrator):
    administrator.post("/people/new/", NEWCOMER)
    assert User.objects.values_list("name", "roles").get(username="dm.notte") == ("DM di notte", ["dm", "ag"])
    assert attempt(Client(), "dm.notte", "scambio-a-mano").status_code == 302


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        ({"username": "DCO"}, "already exists"),
        ({"new_password": "password"}, "too common"),
        ({"roles": []}, "required"),
    ],
)
def test_a_mistake_is_explained_and_the_rest_is_kept(administrator, change, problem):
    page = administrator.post("/people/new/", NEWCOMER | change).text
    assert problem in page and "di notte" in page


def test_editing_keeps_the_password_and_lifts_a_block(administrator, cast):
    for _ in range(5):
        attempt(Client(), "dco", "no")
    administrator.post(f"/people/{cast['dco'].pk}/", NEWCOMER | {"username": "dco", "new_password": ""})
    assert attempt(Client(), "dco").status_code == 302


def test_the_last_administrator_cannot_step_down(administrator, cast):
    own = f"/people/{cast['administrator'].pk}/"
    assert "only administrator" in administrator.post(own, NEWCOMER).text
    User.objects.create_superuser("second", name="Secondo")
    assert administrator.post(own, NEWCOMER).url == "/"
    assert administrator.get("/people/").status_code == 403
