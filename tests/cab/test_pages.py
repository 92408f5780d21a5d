"""The cab's pages and its one action, by every role and method."""

import re
from html import unescape

import pytest
from django.urls import reverse
from django.utils import translation
from django.utils.html import strip_tags

from accm_web.cab import panel
from accm_web.shifts import service
from accm_web.shifts.clock import TICK_SECONDS
from procedures import demo
from procedures.actions import Actor, Begin, Direct, Drive, Tick

pytestmark = pytest.mark.django_db
HTMX = {"HX-Request": "true"}
INSTRUCTOR, DRIVER = Actor("instructor"), Actor("driver", place="2417")


@pytest.fixture
def aboard(make_shift):
    def make(*directions, plant="demo-convenzionale"):
        setup = [(INSTRUCTOR, Direct(text)) for text in directions or ["treno 2417 BOR.P1 scmt"]]
        return make_shift(plant, ["driver:2417", "instructor", "dco"], setup=setup)

    return make


def url(name, seat, train="2417"):
    return reverse(f"cab:{name}", args=[seat.pk, train])


def train_of(shift):
    shift.refresh_from_db()
    return service.load(shift)[1].traffic.trains["2417"]


def drawn(shift):
    shift.refresh_from_db()
    return panel.render(*service.load(shift), "2417", shift)


def test_the_driver_has_the_controls_and_the_instructor_only_watches(aboard, sit):
    shift = aboard()
    for role, controls in (("driver", True), ("instructor", False)):
        client, seat = sit(shift, role)
        page = client.get(url("cab", seat)).text
        assert "Home signal P1, Borgo Sereno" in page
        assert ("data-command" in page) == controls


@pytest.mark.parametrize(
    ("role", "method", "name", "train", "status"),
    [
        ("dco", "get", "cab", "2417", 403),
        ("driver", "get", "cab", "9", 403),
        ("driver", "post", "cab", "2417", 405),
        ("driver", "get", "drive", "2417", 405),
        ("instructor", "post", "drive", "2417", 403),
        ("instructor", "get", "data", "2417", 403),
        ("driver", "get", "data", "9", 403),
        ("driver", "put", "data", "2417", 405),
    ],
)
def test_the_wrong_role_train_or_method_is_turned_away(aboard, sit, role, method, name, train, status):
    client, seat = sit(aboard(), role)
    assert getattr(client, method)(url(name, seat, train)).status_code == status


@pytest.mark.parametrize(("reaction", "braked"), [(2.0, False), (3.5, True)])
def test_200_ms_each_way_and_a_tick_leave_two_seconds_for_ric(aboard, sit, reaction, braked):
    shift = aboard("treno 2417 CDD.AVe distanza=2 scmt velocita=30")
    client, seat = sit(shift, "driver")
    service.play(shift, service.SYSTEM, Tick(0.5))
    assert train_of(shift).unit.rsc.track == "75"
    service.play(shift, service.SYSTEM, Tick(0.5 + TICK_SECONDS + 0.2 + reaction + 0.2))
    client.post(url("drive", seat), {"command": "premi RIC", "key": "k"}, headers=HTMX)
    service.play(shift, service.SYSTEM, Tick(6.0))
    assert train_of(shift).unit.braking == braked


@pytest.mark.parametrize(("options", "offered"), [("ssb=rsc4", True), ("evig", True), ("scmt", False)])
def test_the_vigilante_s_switch_is_offered_where_there_is_one(aboard, sit, options, offered):
    client, seat = sit(aboard(f"treno 2417 BOR.P1 {options}"), "driver")
    assert ("escludi VIGILANTE" in client.get(url("cab", seat)).text) == offered


def test_a_press_acts_once_and_a_refusal_cites_its_article(aboard, sit):
    shift = aboard()
    client, seat = sit(shift, "driver")
    for _ in range(2):
        client.post(url("drive", seat), {"command": "premi MAN", "key": "k"}, headers=HTMX)
    assert train_of(shift).unit.mode == "manovra"
    refusal = client.post(url("drive", seat), {"command": "premi RF", "key": "l"}, headers=HTMX).text
    assert "no emergency brake to rearm" in refusal
    assert "IEAT 5.2.1" in refusal


def test_a_driver_cannot_drive_another_train(aboard, sit):
    client, seat = sit(aboard("treno 2417 BOR.P1", "treno 9 ALB.P1"), "driver")
    answer = client.post(url("drive", seat, "9"), {"command": "trazione 50"}, headers=HTMX)
    assert "not in the cab of train 9" in answer.text


def test_train_data_keep_what_was_typed_until_they_are_valid(aboard, sit):
    shift = aboard()
    client, seat = sit(shift, "driver")
    data = client.get(url("data", seat), headers=HTMX).context["form"].initial | {"lunghezza": 310}
    wrong = client.post(url("data", seat), data | {"pmf": 40}, headers=HTMX)
    assert list(wrong.context["form"].errors) == ["pmf"]
    assert 'value="310"' in wrong.text
    client.post(url("data", seat), data | {"pmf": " 105 "}, headers=HTMX)
    assert (train_of(shift).unit.data.pmf, train_of(shift).unit.data.lunghezza) == (105, 325)


def test_a_cab_without_its_train_says_so(aboard, sit):
    client, seat = sit(aboard("treno 9 ALB.P1"), "driver")
    assert "Train 2417 is not on the line" in client.get(url("cab", seat)).text


def test_a_past_world_is_drawn_without_controls_and_says_why_it_braked(aboard):
    shift = aboard()
    service.play(shift, DRIVER, Drive("2417", "marcia 20"))
    service.play(shift, Actor("clock"), Tick(20))
    html = drawn(shift)
    assert "cab-icon train-trip" in html
    assert "a stop indication was passed without Supero Rosso" in strip_tags(html)
    assert not re.search("data-command|data-drive|hx-", html)
    with translation.override("it"):
        assert "Perché è intervenuto il freno" in drawn(shift)


@pytest.mark.parametrize(
    ("fit", "buttons", "lights"),
    [
        ("rsc4", "RIC PRE RF SR RSC DATI", 5),
        ("scmt", "RIC PRE RF SR RSC SCMT MAN DATI", 10),
        ("baseline3", "RIC PRE RF SR RSC SCMT SSC VMC MAN DATI", 10),
    ],
)
def test_each_fit_has_its_own_buttons_and_lights(aboard, fit, buttons, lights):
    html = drawn(aboard(f"treno 2417 CAS.P1 ssb={fit}"))
    assert re.findall(r'class="cab-button \w+" name="(\w+)"', html) == buttons.split()
    assert html.count('class="cab-gem ') == lights


def test_the_aid_names_the_procedure_that_is_due(make_shift, sit):
    situation = next(found for found in demo.SITUATIONS if found.id == "supero-rosso")
    shift = make_shift(situation.plant, ["driver:2417"], setup=situation.setup)
    client, seat = sit(shift, "driver")

    def link():
        page = client.get(url("cab", seat)).text
        return unescape(re.search(r'Procedure:\s*<a href="([^"]+)">Supero Rosso', page)[1])

    begin = link()
    assert client.get(begin).status_code == 200
    service.play(shift, DRIVER, Begin("supero-rosso", {"seen": "avanzamento"}))
    assert link() != begin
    assert client.get(link()).status_code == 200


def test_a_bis_has_a_cab_of_its_own(make_shift, sit):
    setup = [(INSTRUCTOR, Direct("treno 2417 bis BOR.P1"))]
    client, seat = sit(make_shift("demo-convenzionale", ["driver:2417 bis"], setup=setup), "driver")
    address = re.search('data-drive="([^"]+)"', client.get(seat.get_absolute_url()).text)[1]
    client.post(address, {"command": "trazione 50"}, headers=HTMX)
    assert "Traction 50%" in client.get(url("cab", seat, "2417 bis")).text


def test_a_high_speed_cab_shows_the_end_of_authority(aboard):
    assert "End of authority in 500\xa0m" in drawn(aboard("treno 2417 P1 distanza=500", plant="reference-av"))
