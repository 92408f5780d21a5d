"""Every route of the site, as everyone. A new route fails here until `ADMITTED` says who may use it."""

import re

import pytest
from django.db import transaction
from django.test import Client
from django.urls import get_resolver, reverse

from accm_web.accounts.models import SEAT_ROLES, Role, User
from accm_web.api.models import Token
from accm_web.shifts import service
from benchmarks.rig import crew
from interlocking.plant import library
from procedures.demo import SITUATIONS

ANYONE = {*Role.values, "logged out"}
SIGNED_IN = set(Role.values)
SEATED = SIGNED_IN - {"administrator"}
REVIEWERS = {"instructor", "auditor"}
MANAGERS = {"instructor", "administrator"}
CREW = SEATED - REVIEWERS

ADMITTED = [
    (ANYONE, "health set_language accounts:login accounts:logout api:v1:openapi-json api:v1:api-root"),
    (ANYONE, "demo:enter demo:start demo:pair"),  # all 404 outside the demo: see tests/demo
    (ANYONE, "demo:first-page"),  # outside the demo, a redirect
    (SIGNED_IN, "accounts:password shifts:seats api:tokens api:revoke api:v1:seats"),
    ({"administrator"}, "accounts:people accounts:new accounts:edit plants:upload plants:remove"),
    (MANAGERS, "shifts:list shifts:new shifts:manage shifts:unseat shifts:manage-close"),
    (MANAGERS, "plants:list plants:schema plants:plant plants:download"),
    (SEATED, "shifts:live shifts:crew journal:list desks:home"),
    (SEATED - {"auditor"}, "shifts:pause shifts:resume shifts:speed"),
    ({"instructor"}, "shifts:close desks:place-train desks:recorders"),
    (SEATED - {"driver"}, "desks:element printing:m125a"),
    (SEATED - {"driver", "auditor"}, "desks:command"),
    ({"driver", "instructor"}, "cab:cab"),
    ({"driver"}, "cab:drive cab:data"),
    (SEATED, "guided:catalogue guided:glossary guided:run guided:first-draft guided:draft"),
    ({"driver", "dco", "dm", "ag"}, "guided:begin"),  # for a Supero Rosso
    (CREW, "guided:take guided:read-back guided:revoke"),
    (SEATED, "printing:index printing:print printing:communication printing:entry printing:record"),
    ({"dm", "driver", *REVIEWERS}, "printing:pdf printing:document printing:retry"),  # the form's parties
    (REVIEWERS, "audit:overview audit:shift audit:verification audit:journal audit:dossier"),
    (REVIEWERS, "audit:csv audit:jsonl audit:evidence"),
    (REVIEWERS, "findings:list findings:finding"),
    ({"auditor"}, "findings:decide"),
    (REVIEWERS, "audit:replay audit:train"),  # while the shift is open
    (SIGNED_IN, "training:catalogue training:exercise"),
    ({"instructor"}, "training:start-class training:lesson training:end-lesson"),
    (SEATED, "training:attempt training:print"),
    (SEATED - {"auditor"}, "training:begin training:stop training:assist"),
    (SEATED, "api:v1:plant api:v1:read_state api:v1:procedures api:v1:journal"),
    (SEATED - {"driver", "auditor"}, "api:v1:assess api:v1:act"),  # for the command in BODIES
    (SEATED - {"auditor"}, "api:v1:clock"),
]
EXPECTED = {name: who for who, names in ADMITTED for name in names.split()}
COMMAND = {"action": {"type": "interlock", "text": "itinerario BOR.P1-II"}}
BODIES = {"api:v1:assess": COMMAND, "api:v1:act": COMMAND, "api:v1:clock": {"running": True}}
OF_A_SHIFT = {"seat_id", "shift_id", "journal"}


def routes(patterns, prefix="", namespace=""):
    """Each route's name, and the names of its parameters."""
    for pattern in patterns:
        path = prefix + str(pattern.pattern)
        if hasattr(pattern, "url_patterns"):
            inner = f"{namespace}{pattern.namespace}:" if pattern.namespace else namespace
            yield from routes(pattern.url_patterns, path, inner)
        else:
            yield f"{namespace}{pattern.name}", re.findall(r"<(?:\w+:)?(\w+)>", path)


ROUTES = dict(routes(get_resolver().url_patterns))


class Visitor:
    """Has a session and a token, and leaves no trace."""

    def __init__(self, user):
        self.headers = {"Idempotency-Key": "key"}
        if user:
            client = Client()
            client.force_login(user)
            self.headers["Cookie"] = f"sessionid={client.cookies['sessionid'].value}"
            self.headers["Authorization"] = f"Bearer {Token(user=user, name='walk').issue()}"

    def is_admitted(self, client, name, values):
        path = reverse(name, kwargs={key: values.get(key, 1) for key in ROUTES[name]})
        body = {"data": BODIES[name], "content_type": "application/json"} if name in BODIES else {}
        answers = []
        for send, options in ((client.get, {}), (client.post, body)):
            with transaction.atomic():
                answers.append(send(path, headers=self.headers, **options))
                transaction.set_rollback(True)
        return any(
            answer.status_code not in (401, 403, 405) and not answer.get("Location", "").startswith("/login/")
            for answer in answers
        )


@pytest.fixture
def values(make_shift):
    """What the routes' parameters are, in a shift with every role, an open procedure and a form."""
    situation = next(found for found in SITUATIONS if found.id == "supero-rosso")
    posts = {role: role for role in SEAT_ROLES} | {actor.role: actor.post for actor in situation.seats}
    shift = make_shift(situation.plant, posts.values(), setup=situation.setup)
    while not shift.documents.exists():
        seat, action = crew.next_move(shift.pk)
        assert service.play(shift, seat.actor, action).outcome.accepted
    return {
        "seats": dict(shift.seats.values_list("role", "pk")),
        "shift_id": shift.pk,
        "journal": shift.uid,
        "document_id": shift.documents.get().pk,
        "name": situation.id,
        "train": "2417",
    }


def test_every_route_is_listed():
    assert set(ROUTES) == set(EXPECTED)


def test_each_route_admits_its_roles_and_nobody_logged_out(client, cast, values):
    visitors = {role: Visitor(user) for role, user in cast.items()} | {"logged out": Visitor(None)}
    seats, wrong = values["seats"], {}
    for name in ROUTES:
        admitted = {
            who
            for who, visitor in visitors.items()
            if visitor.is_admitted(client, name, values | {"seat_id": seats.get(who, seats["instructor"])})
        }
        if admitted != EXPECTED.get(name):
            wrong[name] = sorted(admitted)
    assert not wrong


def test_no_route_of_a_shift_admits_a_member_of_another_or_lends_a_seat(client, cast, values):
    stranger = User.objects.create_user("stranger", name="Altro turno", roles=list(SEAT_ROLES))
    elsewhere = [(stranger, role, "") for role in SEAT_ROLES]
    other = service.create_shift("Altro", library.source("reference-av"), seats=elsewhere)
    outsider, colleague, wrong = Visitor(stranger), Visitor(cast["ag"]), []
    for name in (name for name, parameters in ROUTES.items() if OF_A_SHIFT & set(parameters)):
        if EXPECTED.get(name) is ANYONE:
            continue
        role = min(EXPECTED.get(name, SEATED) & SEATED - {"ag"})  # a seat that the route is open to
        aimed = values | {"seat_id": values["seats"][role]}
        for visitor in (outsider, colleague) if "seat_id" in ROUTES[name] else (outsider,):
            if visitor.is_admitted(client, name, aimed):
                wrong.append(name)
    assert not wrong

    own_seat = other.seats.get(role="auditor").pk
    for name in (name for name, parameters in ROUTES.items() if "document_id" in parameters):
        path = reverse(name, args=[own_seat, values["document_id"]])
        answers = {send(path, headers=outsider.headers).status_code for send in (client.get, client.post)}
        assert answers == {404, 405}
