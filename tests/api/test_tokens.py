import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from django.test import Client

from accm_web.api import views
from accm_web.api.models import Token
from tests.api.calling import Caller
from tests.browser import assert_accessible, sign_in

GUIDE = Path(__file__).parents[2] / "docs" / "api.md"


def status(secret):
    return Client().get("/api/v1/seats", headers={"Authorization": f"Bearer {secret}"}).status_code


def test_a_token_is_shown_once_stored_hashed_and_revoked(client, cast):
    client.force_login(cast["dco"])
    made = client.post("/tokens/", {"name": " my  simulator "})
    secret = made.context["secret"]
    assert secret in made.text and "no-store" in made["Cache-Control"]
    assert secret not in client.get("/tokens/").text + str(list(Token.objects.values()))
    assert status(secret) == 200
    (token,) = Token.objects.all()
    assert token.name == "my simulator" and token.used_at
    assert client.get(f"/tokens/{token.pk}/revoke/").status_code == 405
    client.post(f"/tokens/{token.pk}/revoke/")
    assert status(secret) == 401


def test_a_reload_makes_no_second_token_and_their_number_is_limited(client, cast, monkeypatch):
    monkeypatch.setattr(views, "MAX_TOKENS", 2)
    client.force_login(cast["dco"])
    pages = [client.post("/tokens/", {"name": name}).text for name in "aabc"]
    assert "already have" in pages[1] and "the limit" in pages[3]
    assert Token.objects.count() == 2


def test_tokens_are_their_owners_alone(client, cast):
    secret, token = Caller(cast["dco"]).secret, Token.objects.get()
    assert client.get("/tokens/").status_code == client.post(f"/tokens/{token.pk}/revoke/").status_code == 302
    client.force_login(cast["administrator"])
    assert not client.get("/tokens/").context["tokens"]
    assert client.post(f"/tokens/{token.pk}/revoke/").status_code == 404
    assert status(secret) == 200


@pytest.mark.browser
def test_the_worked_example_runs_with_a_token_made_in_the_browser(site, open_page):
    site.shift("reference-av", ["instructor"])
    page = open_page(site.url + "/tokens/", width=360)
    sign_in(page, "instructor")
    page.get_by_label("What it is for").fill("field simulator")
    page.keyboard.press("Enter")
    environment = os.environ | {
        "ACCM_URL": site.url,
        "ACCM_TOKEN": page.inner_text("#secret"),
        "no_proxy": "*",
    }
    assert_accessible(page)
    program, output = re.findall(r"```\w+\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL)
    ran = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True)
    assert (ran.stderr, ran.stdout) == ("", output)
