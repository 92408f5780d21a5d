from datetime import timedelta

from axes.models import AccessAttempt
from django.db.models import F

from tests.server import PASSWORD


def attempt(client, username, password=PASSWORD, **options):
    return client.post("/login/", {"username": username, "password": password}, **options)


def test_a_username_is_read_as_typed(client, cast):
    assert attempt(client, " DCO ").status_code == 302
    assert client.get("/seats/").status_code == 200


def test_a_barred_account_gets_the_same_answer_as_a_wrong_password(client, cast):
    cast["dco"].is_active = False
    cast["dco"].save()
    for response in (attempt(client, "dco"), attempt(client, "am", "no"), attempt(client, "nobody")):
        assert "The username or the password is wrong" in response.text


def test_five_failures_block_that_name_from_that_address_for_a_while(client, cast):
    answers = [attempt(client, name, "no").status_code for name in ("dco", "DCO", " dco", "Dco", "dcO")]
    assert answers == [200, 200, 200, 200, 429]
    blocked = attempt(client, "dco")
    assert blocked.status_code == 429 and "15 minutes" in blocked.text
    assert attempt(client, "am").status_code == 302
    assert attempt(client, "dco", REMOTE_ADDR="127.0.0.2").status_code == 302


def test_the_block_lapses(client, cast):
    for _ in range(5):
        attempt(client, "dco", "no")
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=16))
    assert attempt(client, "dco").status_code == 302


def test_signing_in_never_leads_to_another_site(client, cast):
    form = {"username": "dco", "password": PASSWORD, "next": "https://elsewhere.invalid/"}
    assert client.post("/login/", form).url == "/"


def test_the_language_follows_the_browser_until_it_is_chosen(client, db):
    italian = {"Accept-Language": "it-IT,it;q=0.9"}
    assert '<html lang="it">' in client.get("/login/", headers=italian).text
    client.post("/language/setlang/", {"language": "en"})
    assert '<html lang="en">' in client.get("/login/", headers=italian).text
