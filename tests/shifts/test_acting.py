"""`perform`, through a view that is nothing else."""

import re

import pytest
from django.urls import include, path

from accm_web.shifts import service
from accm_web.shifts.access import seat_view
from accm_web.shifts.acting import perform
from procedures.actions import Actor, Direct, Interlock
from tests.shifts.test_service import state_of

pytestmark = pytest.mark.urls(__name__)
INSTRUCTOR = Actor("instructor")
WARNED = "esdco AV3"  # ahead of a train
FAULTY_ROUTE = [(INSTRUCTOR, Interlock("occupa cdb102")), (Actor("dco"), Interlock("itinerario P1-II"))]


@seat_view()
def act(request, seat):
    return perform(request, seat, Interlock(request.POST["text"]), notice="Done")


urlpatterns = [path("seats/<int:seat_id>/act/", act), path("", include("accm_web.urls"))]


@pytest.fixture
def post(make_shift, sit):
    shift = make_shift(setup=FAULTY_ROUTE)
    client, seat = sit(shift, "dco")

    def send(text, htmx=False, **fields):
        headers = {"HX-Request": "true"} if htmx else {}
        return client.post(f"/seats/{seat.pk}/act/", {"text": text, "key": "k", **fields}, headers=headers)

    send.shift = shift
    return send


def seen(response):
    return re.search(r'name="seen" value="(\w+)"', response.text)[1]


def test_a_double_click_acts_once_and_both_clicks_succeed(post):
    assert [post("itinerario S3-OP").status_code, post("itinerario S3-OP").status_code] == [302, 302]
    assert post.shift.entries.count() == 4


def test_a_refusal_names_its_article(post):
    assert re.search(r"Refused: nothing has changed.*ACCM", post("txcdb cdb101").text, re.S)


def test_a_heavy_command_waits_for_its_confirmation(post):
    asked = post("txcdb cdb102")
    assert "via-impedita" in state_of(post.shift, "P1") and post.shift.entries.count() == 3
    assert [post("txcdb cdb102", seen=seen(asked)).status_code for _ in range(2)] == [302, 302]
    assert "avanzamento-fisso" in state_of(post.shift, "P1") and post.shift.entries.count() == 4


def test_a_confirmation_is_asked_again_when_what_was_seen_has_changed(post):
    asked = post("txcdb cdb102")
    assert service.play(post.shift, INSTRUCTOR, Direct("treno 9514 S3")).outcome.accepted
    again = post("txcdb cdb102", seen=seen(asked))
    assert "The situation has changed" in again.text and seen(again) != seen(asked)
    assert "via-impedita" in state_of(post.shift, "P1")


@pytest.mark.parametrize(
    ("text", "target", "acted"),
    [
        ("itinerario S3-OP", "#notices", True),
        ("txcdb cdb101", "#notices", False),
        ("txcdb cdb102", "#dialog", False),
    ],
)
def test_an_htmx_request_stays_on_its_page(post, text, target, acted):
    response = post(text, htmx=True)
    assert (response["HX-Retarget"], "HX-Trigger" in response) == (target, acted)
    assert "<html" not in response.text


def test_a_warning_wants_a_reason_which_is_journalled(post):
    service.play(post.shift, INSTRUCTOR, Interlock("occupa cdbL11"))
    digest = seen(post(WARNED))
    assert "Give the reason" in post(WARNED, seen=digest, override_reason="  ").text
    assert "at most 500" in post(WARNED, seen=digest, override_reason="x" * 501).text
    assert post(WARNED, seen=digest, override_reason=" verificato  sul posto").status_code == 302
    entry = post.shift.entries.last()
    assert (entry.outcome, entry.record.reason) == ("overridden", "verificato sul posto")
