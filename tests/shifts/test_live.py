import pytest
from django.contrib.sessions.models import Session

from accm_web.accounts.models import User
from accm_web.shifts import control, hub, live, service
from accm_web.shifts.clock import Clock
from accm_web.shifts.hub import Hub, Watch
from accm_web.shifts.live import Drawing, Fragment
from accm_web.shifts.models import Seat
from procedures.actions import Actor, Interlock


@pytest.fixture
def screens(make_shift, sit):
    """A hub with a shift. `open` gives the list of what a page is sent."""
    screens = Hub()
    screens.shift = make_shift()

    def open_(name, role="dco", language="en"):
        client, seat = sit(screens.shift, role)
        sent = []
        watch = Watch(seat, client.session.session_key, [Drawing(name, "", role, "", language)])
        screens.add(watch, lambda update: sent.append(update and update.fragments))
        return sent

    screens.open = open_
    return screens


def test_a_page_gets_everything_then_only_changes_and_heartbeats(screens):
    sent = screens.open("journal")
    screens.update(10)
    screens.update(10.1)
    assert len(sent) == 1 and "Shift opened" in sent[0]["journal:"]
    service.play(screens.shift, Actor("dco"), Interlock("itinerario P2-III"))
    screens.update(10.2)
    screens.update(10.3 + hub.BEAT_SECONDS)
    assert "itinerario P2-III" in sent[1]["journal:"] and sent[2:] == [{}]


def test_a_fragment_is_drawn_once_for_each_role_and_language(screens, monkeypatch):
    drawn = []

    def render(scene):
        drawn.append(scene.role)
        return f'<a href="/seats/{live.ANY_SEAT}/">'

    monkeypatch.setitem(live.FRAGMENTS, "link", Fragment(render, (), timed=False, moving=True))
    pages = [screens.open("link") for _ in range(3)] + [screens.open("link", "am")]
    screens.open("link", language="it")
    screens.update(10)
    Clock().tick(2)
    screens.update(10.1)
    assert drawn == ["dco", "am", "dco"]
    assert pages[3] == [{"link:": f'<a href="/seats/{screens.shift.seats.get(role="am").pk}/">'}]


def test_a_fragment_that_fails_says_so(screens, monkeypatch):
    monkeypatch.setitem(live.FRAGMENTS, "broken", Fragment(lambda scene: 1 / 0, (), False, True))
    sent = screens.open("broken")
    screens.update(10)
    assert "could not be drawn" in sent[0]["broken:"]


def test_a_clock_that_stops_is_shown_until_it_runs_again(screens):
    sent = screens.open("shift-status")
    screens.update(10)
    screens.update(11 + hub.STALL_SECONDS)
    Clock().tick(0.25)
    screens.update(11.1 + hub.STALL_SECONDS)
    assert ["clock has stopped" in update["shift-status:"] for update in sent] == [False, True, False]


@pytest.mark.parametrize(
    "lose",
    [
        lambda: Session.objects.all().delete(),
        lambda: control.remove_seat(Seat.objects.get(role="dco")),
        lambda: User.objects.update(roles=["am"]),
        lambda: User.objects.update(is_active=False),
    ],
    ids=["session", "seat", "role", "account"],
)
def test_a_stream_ends_with_the_right_to_it(screens, lose):
    sent = screens.open("journal")
    screens.update(10)
    lose()
    screens.update(20)
    screens.update(30)
    assert sent[1:] == [None]


def test_a_stream_is_admitted_only_for_known_fragments_of_the_role(make_shift, sit, monkeypatch):
    monkeypatch.setitem(live.FRAGMENTS, "secret", Fragment(str, ("instructor",), False, True))
    client, seat = sit(make_shift(), "dco")
    asked = [["journal:"], ["secret:"], ["nothing:"], [f"journal:{n}" for n in range(25)], ["journal:" * 40]]
    answers = [client.get(f"/seats/{seat.pk}/live/", {"f": labels}).status_code for labels in asked]
    assert answers == [200, 403, 400, 400, 400]


def test_under_load_an_action_is_shown_first_and_no_shift_is_starved(make_shift, sit, monkeypatch):
    monkeypatch.setattr(hub, "SLICE_SECONDS", -1e-9)
    screens, shifts, shown = Hub(), [make_shift() for _ in range(4)], []
    for index, shift in enumerate(shifts):
        client, seat = sit(shift, "dco")
        watch = Watch(seat, client.session.session_key, [Drawing("shift-clock", "", "dco", "", "en")])
        screens.add(watch, lambda update, index=index: shown.append(index))
    screens.update(10)
    service.play(shifts[3], Actor("dco"), Interlock("itinerario P2-III"))
    screens.update(10.1)
    screens.update(10.2)
    assert shown == [0, 3, 1, 2]
