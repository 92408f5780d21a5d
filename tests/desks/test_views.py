import re
from html import unescape

import pytest
from django.test import Client
from django.urls import reverse
from django.utils.html import strip_tags

from accm_web.desks import registers
from accm_web.shifts import service
from interlocking import engine
from interlocking.commands import ROWS
from interlocking.plant import library
from procedures.actions import Actor, Direct, Interlock

INSTRUCTOR, DCO, AM = Actor("instructor"), Actor("dco", "Bianchi"), Actor("am", "Rossi")
EVERYONE = ("dco", "dm:BOR", "ag:BOR", "am:BOR", "am-centrale", "driver:2417", "instructor", "auditor")


@pytest.fixture
def desk(make_shift, sit):
    """Open a shift, play (actor, command) pairs, and sit at a role's desk."""

    class Desk:
        def __init__(self, role, *setup, **options):
            self.shift = make_shift(setup=[(actor, Interlock(text)) for actor, text in setup], **options)
            self.client, self.seat = sit(self.shift, role)

        def url(self, view):
            return reverse(f"desks:{view}", args=[self.seat.pk])

        def get(self, view="home", **query):
            return unescape(self.client.get(self.url(view), query).text)

        def send(self, command, **more):
            return self.client.post(
                self.url("command"), {"command": command, **more}, headers={"HX-Request": "true"}
            )

        def world(self):
            self.shift.refresh_from_db()
            return service.load(self.shift)[1]

        def words(self, element):
            return engine.words(service.plant_of(self.shift), self.world().interlocking, element)

    return Desk


def buttons(page):
    return re.findall(r'name="command" value="([^"]*)"', page)


def section(page, name):
    return re.search(rf'<section class="card register {name}".*?</section>', page, re.S)[0]


def test_every_seat_has_a_home_with_the_diagram_and_the_inbox(make_shift, sit):
    shift = make_shift("demo-convenzionale", EVERYONE, setup=[(INSTRUCTOR, Direct("treno 2417 BOR.S2"))])
    for post in EVERYONE:
        client, seat = sit(shift, post.partition(":")[0])
        page = client.get(seat.get_absolute_url()).text
        assert 'aria-label="Borgo Sereno" viewBox' in page, post
        assert 'data-train="2417"' in page
        assert 'data-live="guided-tasks:"' in page
        assert ('data-live="cab' in page) == post.startswith("driver")


@pytest.mark.parametrize(
    ("view", "method", "allowed", "barred"),
    [
        ("home", "get", "dco", ()),
        ("element", "get", "dco", ("driver",)),
        ("command", "post", "dco", ("driver", "auditor")),
        ("place-train", "post", "instructor", ("dco", "am", "driver", "auditor")),
        ("recorders", "post", "instructor", ("dco", "am", "driver", "auditor")),
    ],
)
def test_each_view_refuses_the_wrong_method_role_and_person(make_shift, sit, view, method, allowed, barred):
    shift = make_shift(seats=("dco", "am", "driver", "instructor", "auditor"))
    client, seat = sit(shift, allowed)
    url = reverse(f"desks:{view}", args=[seat.pk])
    assert (client.post if method == "get" else client.get)(url).status_code == 405
    assert getattr(Client(), method)(url).status_code == 302
    assert getattr(sit(shift, "am")[0], method)(url).status_code == 403
    for role in barred:
        client, seat = sit(shift, role)
        assert getattr(client, method)(reverse(f"desks:{view}", args=[seat.pk])).status_code == 403


def test_a_light_command_acts_at_once_as_people_type_it(desk):
    dco = desk("dco", plant="demo-av")
    assert "Accepted" in dco.send("  ITINERARIO\u00a0 p1-ii ", station="CAM").text
    assert "via-libera" in dco.words("CAM.P1")
    assert "via-libera" not in dco.words("ANZ.P1")


def test_a_heavy_command_waits_for_the_tfr(desk):
    """ACCM 4.1."""
    dco = desk("dco")
    asked = dco.send("disal dv3").text
    assert "Confirm on the TFR" in strip_tags(asked)
    assert "disalimentato" not in dco.words("dv3")
    dco.send("disal dv3", seen=re.search(r'name="seen" value="(\w+)"', asked)[1])
    assert "disalimentato" in dco.words("dv3")


@pytest.mark.parametrize(
    ("typed", "answer"),
    [
        ("itinerrio P1-II", "Did you mean “itinerario”"),
        ("disal <b>", "Unknown element “&lt;b&gt;”"),
        ("disal \0", "name the element"),
        ("x" * 5000, "at most 200 characters"),
        ("", "Type a command"),
        ("occupa cdb101", "not a command of this post"),
    ],
    ids=range(6),
)
def test_a_bad_command_is_refused_with_its_cause(desk, typed, answer):
    dco = desk("dco")
    assert answer in dco.send(typed).text
    assert dco.world().interlocking == engine.State()


def test_an_element_shows_what_can_be_done_and_why_not_the_rest(desk):
    panel = desk("dco", (DCO, "itinerario P1-II")).get("element", element="DV3")
    assert "disal dv3" in buttons(panel)
    assert "manovra dv3 rovescia" not in buttons(panel)
    refused = panel[panel.index("What you cannot do now") :]
    assert "P1-II" in refused
    assert "ACCM " in refused


def test_a_signal_offers_its_routes_and_an_unknown_name_is_said_to_be_so(desk):
    dco = desk("dco")
    assert {"P1-I", "P1-II"} <= set(re.findall(r'data-choose="([^"]*)"', dco.get("element", element="P1")))
    assert "no element or train of this name" in dco.get(element="nulla", station="nulla")


def test_every_kind_of_element_has_a_panel_at_every_desk(desk, sit):
    dco = desk("dco", plant="demo-convenzionale")
    plant = service.plant_of(dco.shift)
    groups = (plant.routes, plant.signals, plant.points, plant.circuits, plant.line_points, plant.zones)
    groups += (plant.stations, plant.stretches, plant.crossings, plant.slowdowns, ["*"])
    for role in ("dco", "am", "instructor", "auditor"):
        dco.client, dco.seat = sit(dco.shift, role)
        for element in (next(iter(group)) for group in groups):
            panel = dco.get("element", element=element)
            assert f'data-chosen="{element}"' in panel
            assert "no element or train" not in panel
            assert role != "auditor" or not buttons(panel)


def test_a_station_master_is_offered_nothing_at_another_station(desk):
    dm = desk("dm", plant="demo-convenzionale", seats=["dm:BOR"])
    assert buttons(dm.get("element", element="BOR.dv3"))
    assert not buttons(dm.get("element", element="ALB.dv3"))


def test_a_station_master_on_the_high_speed_line_must_first_take_the_post(desk):
    """ACCM 6.4."""
    dm = desk("dm", (DCO, "rilascia-postazione PM"), seats=["dm:PM"])
    assert not buttons(dm.get("element", element="dv3"))
    assert "abilita-postazione PM" in buttons(dm.get("element", element="PM"))
    service.play(dm.shift, dm.seat.actor, Interlock("abilita-postazione PM"))
    assert "disal dv3" in buttons(dm.get("element", element="dv3"))


def test_the_guide_names_the_phase_the_cause_and_the_function(desk):
    """ACCM 3.1.2.1."""
    guide = section(desk("dco", (INSTRUCTOR, "occupa cdb102"), (DCO, "itinerario P1-II")).get(), "guide")
    assert "Registered" in guide
    assert "circuit 102 " in re.sub("<.*?>", "", guide)
    assert buttons(guide) == ["txcdb cdb102 P1-II"]


def test_an_alarm_rings_until_acknowledged_and_ends_with_its_cause(desk):
    """ACCM 4.12."""
    dco = desk("dco", (INSTRUCTOR, "perdi-controllo dv3"))
    assert "data-ringing" in dco.get()
    dco.send(*(command for command in buttons(dco.get()) if command.startswith("riconosci")))
    assert "data-ringing" not in dco.get()
    assert "dv3" in section(dco.get(), "alarms-in-force")
    service.play(dco.shift, INSTRUCTOR, Interlock("rendi-controllo dv3"))
    assert "lamp lit" not in dco.get()


def test_a_request_reaches_the_dispatcher_with_its_answer(desk):
    assert buttons(section(desk("dco", (AM, "richiedi-esis dv3")).get(), "requests")) == ["esis dv3"]


def test_the_maintainer_sees_what_is_excluded_by_whom_and_since_when(desk):
    am = desk("am", (AM, "richiedi-esis dv3"), (DCO, "esis dv3"), (DCO, "esdco cdbIII"))
    listed = section(am.get(), "exclusions")
    assert re.search(
        r"Since 0:00:00 \(../.. ..:..\) · asked by AM \(Rossi\), confirmed by DCO \(Bianchi\)", listed
    )
    assert "· by DCO (Bianchi)" in listed
    assert buttons(listed) == ["richiedi-inclusione dv3"]
    assert {"ti PM", "richiedi-esis zI"} <= set(buttons(section(am.get(), "keys")))


@pytest.mark.parametrize(
    ("plant", "faults"),
    [
        ("reference-av", ["perdi-controllo dv3", "estrai-chiave dv21", "ostacolo dv4", "livello-olio dv1a"]),
        ("reference-av", ["guasto-manovra dv3", "guasto-intallonabilita dv4", "occupa cdbI", "ossida cdbII"]),
        (
            "reference-av",
            ["allarme-rtb ED", "guasto-rtb OD", "guasto-terminale PM", "guasto-terminale-centrale"],
        ),
        ("reference-av", ["perdita-pds PM"]),
        ("reference-av", ["arresto-pcm"]),
        ("demo-convenzionale", ["guasto-segnale BOR.P1 spento", "guasto-pl PL1", "guasto-pi ALB.S2 37"]),
        (
            "demo-convenzionale",
            ["codice-75 CAS.P1", "treno 1 ALB.S2", "guasto-bordo 1 scmt", "guasto-pi RAL1"],
        ),
    ],
)
def test_each_fault_is_listed_with_a_button_that_clears_it(desk, plant, faults):
    instructor = desk("instructor", plant=plant)
    for fault in faults:
        assert "Accepted" in instructor.send(fault).text, fault
    listed = section(instructor.get(), "faults")
    assert listed.count("<li ") == len([fault for fault in faults if not fault.startswith("treno")])
    for repair in buttons(listed):
        instructor.send(repair)
    assert "Everything works" in section(instructor.get(), "faults")


def test_the_desks_name_only_commands_that_exist():
    named = {
        name for names in (*registers.REQUESTS.values(), *registers.INCLUDING.values()) for name in names
    }
    named |= {*" ".join(registers.REPAIRS.values()).split(), *registers.KEYS, *registers.POINT_KEYS}
    assert named <= {row.name for row in ROWS}


def test_the_instructor_places_and_sends_a_train_by_form(desk):
    instructor = desk("instructor", plant="demo-convenzionale")
    form = {"number": " 24 17", "signal": "BOR.P1", "auto": "on", "scmt": "on", "lunghezza": "150"}
    assert instructor.client.post(instructor.url("place-train"), form).url.endswith("?element=2417")
    train = instructor.world().traffic.trains["2417"]
    assert (train.automatic, train.consist.lunghezza) == (True, 150)
    panel = instructor.get("element", element="2417")
    assert '<option value="DOS">' in panel
    assert '<option value="ALB">' not in panel
    instructor.send("invia 2417", argument="DOS")
    assert instructor.world().traffic.trains["2417"].destination == "DOS"


@pytest.mark.parametrize(
    ("change", "answer"),
    [
        ({"number": "abc"}, "no train number"),
        ({"lunghezza": "99999"}, "less than"),
        ({"signal": "x"}, "valid choice"),
    ],
)
def test_a_refused_train_keeps_what_was_typed(desk, change, answer):
    instructor = desk("instructor")
    form = {"number": "9514", "signal": "P1", "distanza": "321"} | change
    page = instructor.client.post(instructor.url("place-train"), form).text
    assert answer in page
    assert 'value="321"' in page
    assert not instructor.world().traffic.trains


@pytest.mark.parametrize(("fit", "opened"), [("scmt", False), ("baseline3", True)])
def test_a_refused_train_unfolds_its_details_only_if_one_was_changed(desk, fit, opened):
    instructor = desk("instructor", plant="demo-convenzionale")
    page = instructor.client.post(instructor.url("place-train"), {"signal": "BOR.P1", "ssb": fit}).text
    assert bool(re.search(r"<details open>\s*<summary>More about the train", page)) == opened


def test_an_element_leads_to_the_procedures_that_this_role_begins_on_it(desk):
    am, dco = desk("am"), desk("dco")
    assert "/new/lavori/?element=dv3" in am.get("element", element="dv3")
    assert "/new/" not in am.get("element", element="P1")
    assert "/new/lavori/" not in dco.get("element", element="dv3")
    assert "/new/manovra-a-mano/?element=dv3" in dco.get("element", element="dv3")


def test_the_instructor_fails_the_voice_recorders(desk):
    instructor = desk("instructor")
    assert instructor.client.post(instructor.url("recorders"), {"working": "maybe"}).status_code == 400
    instructor.client.post(instructor.url("recorders"), {"working": "no"})
    assert not instructor.world().recorders


def test_a_stopped_pcm_tells_nothing_in_any_list_panel_or_refusal(desk):
    """ACCM 9.1.1."""
    setup = [(DCO, "esdco dv21"), (INSTRUCTOR, "perdi-controllo dv3"), (DCO, "itinerario P1-II")]
    told = ("has lost detection", 'data-choose="dv21"', "route P1-II")
    assert all(each in desk("dco", *setup).get(element="dv3") for each in told)
    dco = desk("dco", *setup, (INSTRUCTOR, "arresto-pcm"))
    page = dco.get(element="dv3") + dco.send("manovra dv3 rovescia").text
    assert not [each for each in told if each in page]
    assert "9.1.1" in dco.send("manovra dv3 rovescia").text
    assert buttons(page) == ["riconosci apparato"]
    assert told[1] in desk("instructor", *setup, (INSTRUCTOR, "arresto-pcm")).get()


def test_the_guide_lists_only_routes_that_have_stopped(desk):
    assert "P1-II" not in section(desk("dco", (DCO, "itinerario P1-II")).get(), "guide")
    stopped = desk("dco", (INSTRUCTOR, "perdi-controllo dv3"), (DCO, "itinerario P1-II"))
    assert "P1-II" in section(stopped.get(), "guide")


def test_an_element_and_a_train_of_one_name_each_open_their_own_panel(desk, tmp_path):
    plant = tmp_path / "numbered.yaml"
    plant.write_text(re.sub(r"\bdv21\b", "'21'", library.source("reference-av")).replace("'21'.", "21."))
    instructor = desk("instructor", plant=plant)
    instructor.send("treno 21 P1")
    assert "perdi-controllo 21" in buttons(instructor.get("element", element="21"))
    assert 'data-train="treno 21"' in instructor.get()
    assert "Train 21" in instructor.get("element", element="treno 21")
    assert not [
        each for each in buttons(instructor.get("element", element="treno 21")) if "controllo" in each
    ]
