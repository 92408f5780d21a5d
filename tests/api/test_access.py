import json

import pytest
from django.test import Client

from accm_web.accounts import demo
from accm_web.accounts.models import SEAT_ROLES
from accm_web.api import access
from tests.api.calling import Caller, command

BODIES = {
    "assess": {"action": command("itinerario P1-II")},
    "actions": {"action": command("itinerario P1-II")},
    "clock": {"running": True},
}
CREW = {"dco", "dm", "ag", "am", "am-centrale", "driver"}


def statuses(client, seat):
    """The answer to every call about a seat that the OpenAPI description lists."""
    found = {}
    for path, methods in Client().get("/api/v1/openapi.json").json()["paths"].items():
        if "{seat_id}" in path:
            (method,) = methods
            body = json.dumps(BODIES[path.rpartition("/")[2]]) if method == "post" else ""
            url, headers = path.format(seat_id=seat.pk), {"Idempotency-Key": "k"}
            found[path] = client.generic(method.upper(), url, body, "application/json", headers=headers)
    assert len(found) == 7
    return {answer.status_code for answer in found.values()}


def test_every_call_is_for_the_holder_of_the_seat_alone(make_shift, cast, sit):
    shift = make_shift(seats=["dco", "auditor"])
    make_shift(seats=["dm"])
    signed_in, seat = sit(shift, "dco")
    for anonymous in (Client(), signed_in, Client(headers={"Authorization": "Bearer accm_unknown"})):
        assert statuses(anonymous, seat) == {401}
        assert anonymous.get("/api/v1/seats").status_code == 401
    for role in cast.keys() - {"dco"}:
        assert statuses(Caller(cast[role]).client, seat) == {403}
    assert shift.entries.count() == 1
    assert statuses(Caller(seat.user).client, seat) == {200}
    assert [each["id"] for each in Caller(seat.user).get().json()] == [seat.pk]
    assert Caller(seat.user).get(f"/{10**30}/state").status_code == 404


@pytest.mark.parametrize(
    ("action", "roles"),
    [
        (command("x"), CREW - {"driver"} | {"instructor"}),
        ({"type": "drive", "train": "1", "text": "x"}, {"driver"}),
        ({"type": "direct", "text": "x"}, {"instructor"}),
        ({"type": "recorders", "working": False}, {"instructor"}),
        ({"type": "begin", "procedure": "x"}, CREW),
        ({"type": "take", "run": "1", "step": "x"}, CREW),
        ({"type": "read-back", "communication": 1}, CREW),
        ({"type": "revoke", "run": "1", "reason": "x"}, CREW),
    ],
)
def test_each_kind_of_action_is_for_the_roles_that_have_its_form(make_shift, action, roles):
    shift = make_shift(seats=[role.value for role in SEAT_ROLES])
    answers = {role.value: Caller.at(shift, role).send(action).status_code for role in SEAT_ROLES}
    assert {role for role, status in answers.items() if status != 403} == roles
    assert shift.entries.count() == 1 + len(roles)


def test_the_dispatcher_cannot_act_on_the_field(make_shift):
    dco = Caller.at(make_shift(), "dco")
    assert dco.send(command("occupa cdb102")).status_code == 409
    assert dco.words("cdb102") == ["libero"]


def test_a_token_follows_its_owners_standing(make_shift, cast):
    caller, user = Caller.at(make_shift(), "dco"), cast["dco"]
    user.roles = ["dm"]
    user.save()
    assert caller.get("/state").status_code == 403
    user.is_active = False
    user.save()
    assert caller.get("/state").status_code == 401


def test_a_demo_token_works_only_in_the_demo(db, settings):
    caller = Caller(demo.account("dco"))
    caller.client.defaults["HTTP_HOST"] = "localhost"
    assert caller.get().status_code == 401
    settings.DEMO = True
    assert caller.get().status_code == 200


@pytest.mark.parametrize(
    ("body", "status", "said"),
    [
        ({"action": {"type": "tick", "until": 99}}, 422, "'interlock'"),
        ({"action": {"type": "remark", "fact": {"code": "x"}}}, 422, "'interlock'"),
        ({"action": {"type": "interlock", "txet": "x"}}, 422, "txet"),
        ({"action": command("x" * 201)}, 422, "200 characters"),
        ({"action": command("a\0b")}, 422, "text"),
        ({"action": command("\ud800")}, 400, "JSON"),
        ("{nope", 400, "JSON"),
        pytest.param("[" * 30_000, 400, "JSON", id="deep"),
        ("[]", 422, "dictionary"),
        ({"action": command("x" * access.MAX_BODY)}, 413, "64000 bytes"),
    ],
)
def test_a_bad_body_is_named_and_leaves_no_entry(make_shift, body, status, said):
    shift = make_shift()
    answer = Caller.at(shift, "dco").post("/actions", body)
    assert (answer.status_code, shift.entries.count()) == (status, 1)
    assert said in answer.json()["detail"]


def test_a_submission_needs_its_key(make_shift):
    answer = Caller.at(make_shift(), "dco").send(command("itinerario P1-II"), key="")
    assert answer.status_code == 422
    assert "Idempotency-Key" in answer.json()["detail"]


def test_the_rate_is_limited_for_each_person(cast, monkeypatch):
    monkeypatch.setattr(access, "MAX_REQUESTS", 2)
    monkeypatch.setattr(access, "WINDOW", 10**10)
    answers = [Caller(cast["dco"]).get() for _ in range(3)]
    assert [answer.status_code for answer in answers] == [200, 200, 429]
    assert int(answers[2]["Retry-After"]) > 0
    assert Caller(cast["am"]).get().status_code == 200
