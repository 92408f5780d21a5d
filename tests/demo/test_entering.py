import pytest
from django.test import Client
from django.urls import reverse

from accm_web.accounts.models import Role
from accm_web.demo import shifts
from accm_web.findings.reading import review_of
from accm_web.shifts import service
from accm_web.shifts.models import Seat, Shift
from procedures.demo import PLAYED, SITUATIONS

HERE = {"HTTP_HOST": "127.0.0.1:8000"}


@pytest.fixture
def visitor(db, settings):
    settings.DEMO = True
    return Client(**HERE)


def test_every_role_is_one_click_away_and_stays_open_in_its_tab(visitor):
    pages = [visitor.post("/demo/enter/", {"role": role}).url for role in Role.values]
    assert [visitor.get(page).status_code for page in pages] == [200] * len(Role)


@pytest.mark.parametrize("situation", SITUATIONS, ids=lambda situation: situation.id)
def test_a_situation_opens_with_its_parties_side_by_side(visitor, situation):
    assert f"/demo/start/{situation.id}/" in visitor.get("/").text
    pair = visitor.post(f"/demo/start/{situation.id}/", follow=True)
    assert [seat.role for seat in pair.context["seats"]] == [actor.role for actor in situation.seats]
    assert all(visitor.get(seat.get_absolute_url()).status_code == 200 for seat in Seat.objects.all())


def test_the_crew_page_offers_to_change_the_crew_only_while_the_visitor_may(visitor):
    visitor.post("/demo/start/linea-av/")
    seat = Seat.objects.get(role=Role.INSTRUCTOR)
    crew, manage = reverse("shifts:crew", args=[seat.pk]), reverse("shifts:manage", args=[seat.shift_id])
    assert Seat.objects.get(role=Role.AM_CENTRALE).get_absolute_url() in visitor.get(crew).text
    assert manage in visitor.get(crew).text and visitor.get(manage).status_code == 200
    visitor.post("/demo/enter/", {"role": "dco"})
    assert manage not in visitor.get(crew).text and visitor.get(manage).status_code == 403


@pytest.mark.parametrize(
    "outside", [{"REMOTE_ADDR": "192.0.2.1"}, {"HTTP_HOST": "testserver"}, {"HTTP_X_FORWARDED_FOR": "::1"}]
)
def test_the_demo_is_for_this_machine_only(visitor, outside):
    assert visitor.post("/demo/enter/", {"role": "dco"}, **outside).status_code == 404
    assert visitor.post("/demo/start/benestare/", **outside).status_code == 404
    seat = visitor.post("/demo/enter/", {"role": "dco"}).url
    assert visitor.get(seat, **outside).url.startswith("/login/")


def test_a_demo_session_is_worthless_once_the_site_is_served_for_real(visitor, settings):
    people = visitor.post("/demo/enter/", {"role": "administrator"}).url
    settings.DEMO = False
    assert visitor.get(people).url.startswith("/login/")
    assert visitor.post("/demo/enter/", {"role": "administrator"}).status_code == 404


def test_the_demo_lends_no_real_seat(visitor, make_shift):
    seat = make_shift().seats.first()
    visitor.post("/demo/enter/", {"role": seat.role})
    assert visitor.get(f"/seats/{seat.pk}/journal/").status_code == 403


def test_setting_up_again_adds_nothing(db):
    shifts.prepare()
    made = Shift.objects.count(), Seat.objects.count()
    shifts.prepare()
    assert (Shift.objects.count(), Seat.objects.count()) == made


def test_the_auditor_finds_a_benestare_played_to_its_end(db):
    shifts.prepare()
    shift = Shift.objects.get(name=PLAYED["benestare"].it, seats__role=Role.AUDITOR)
    assert not review_of(shift).findings
    assert shift.closed and [end.status for end in service.load(shift)[1].ended] == ["conclusa"]
    assert shift.communications.filter(form="M.40 MAN", status="acknowledged").exists()
    assert shift.entries.filter(outcome="refused").count() == 1


def test_the_auditor_lands_on_findings_to_decide_in_their_own_language(visitor):
    page = visitor.post("/demo/enter/", {"role": "auditor"}, follow=True, HTTP_ACCEPT_LANGUAGE="en")
    found = [finding.rule for finding in page.context["review"].findings]
    assert found == ["sr-without-authority", "read-back-failed"]
    assert "with two mistakes" in page.text and "SR pressed without authority" in page.text
