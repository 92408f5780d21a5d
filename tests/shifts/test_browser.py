"""The frame of every seat, in a real browser on a real server."""

import signal

import pytest
from playwright.sync_api import expect

from tests.browser import assert_accessible, sign_in, wait_until_live

pytestmark = pytest.mark.browser

MORPH = """async (html) => {
  const { morph } = await import("/static/js/morph.js");
  morph(document.querySelector("main"), html);
}"""


def command(page, text):
    page.fill("#command", text)
    page.press("#command", "Enter")


def test_an_action_reaches_another_screen_and_leaves_its_typing_alone(site, open_seat):
    seats = site.shift(seats=["dco", "instructor"])
    dco, instructor = open_seat(seats, "dco"), open_seat(seats, "instructor", width=360)
    dco.fill("#command", "itinerario P1")
    instructor.get_by_role("button", name="Pause").first.click()
    expect(dco.get_by_text("The shift is paused.")).to_be_visible()
    instructor.goto(f"{site.url}{seats['instructor']}journal/")
    dco.keyboard.type("-II\n")
    expect(instructor.get_by_text("itinerario P1-II”")).to_be_visible()
    assert_accessible(instructor)


def test_an_update_spares_a_form_being_filled_an_open_menu_and_the_focus(site, open_page):
    page = open_page(f"{site.url}/login/")
    menu, go = "<details><summary>menu</summary>{}</details>", '<button value="go">go</button>'
    page.evaluate(MORPH, f'<form action="/a"><input name="note"></form>{menu.format("old")}{go}')
    page.fill("[name=note]", "half a sen")
    page.click("main summary")
    page.focus("[value=go]")
    page.evaluate(MORPH, f'<button value="stop">stop</button>{go}{menu.format("new")}')
    expect(page.locator("[name=note]")).to_have_value("half a sen")
    expect(page.locator("main details[open]")).to_have_text("menunew")
    expect(page.locator("[value=go]")).to_be_focused()


def test_a_killed_server_is_unmistakable_and_comes_back_with_nothing_lost(site, open_seat):
    seats = site.shift(seats=["dco"])
    dco = open_seat(seats, "dco")
    command(dco, "itinerario P1-II")
    expect(dco.locator("#notices")).to_contain_text("Accepted")
    dco.fill("#command", "annulla P1-II")

    site.stop(signal.SIGKILL)
    try:
        expect(dco.get_by_text("Connection lost.")).to_be_visible()
        expect(dco.locator(".live-diagram")).to_have_css("opacity", "0.35")
        dco.press("#command", "Enter")
    finally:
        site.start()
    expect(dco.get_by_text("The shift is paused.")).to_be_visible()
    expect(dco.get_by_text("Connection lost.")).to_be_hidden()
    dco.errors.clear()

    dco.press("#command", "Enter")
    expect(dco.locator("#notices")).to_contain_text("Accepted")
    dco.get_by_role("button", name="Resume").first.click()
    expect(dco.get_by_text("The shift is paused.")).to_be_hidden()
    dco.get_by_role("link", name="Journal").click()
    expect(dco.get_by_text("Gave the command")).to_have_count(2)


def test_a_connection_that_goes_silent_is_noticed(site, open_seat):
    page = open_seat(site.shift(seats=["am"]), "am", width=360)
    site.process.send_signal(signal.SIGSTOP)
    try:
        expect(page.get_by_text("Connection lost.")).to_be_in_viewport()
    finally:
        site.process.send_signal(signal.SIGCONT)
    expect(page.get_by_text("Connection lost.")).to_be_hidden()


def test_a_page_whose_session_has_ended_says_so_and_stops_trying(site, open_seat):
    page = open_seat(site.shift(seats=["am"]), "am")
    token = page.get_attribute("[name=csrf-token]", "content")
    page.request.post(f"{site.url}/logout/", form={"csrfmiddlewaretoken": token})
    expect(page.get_by_text("You no longer hold this seat.")).to_be_visible()
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.wait_for_timeout(2500)  # long enough for two more tries
    assert not asked
    page.get_by_role("link", name="Reload").click()
    sign_in(page, "am")
    wait_until_live(page)
    page.errors.clear()


def test_a_newcomer_switches_language_and_holds_two_seats_side_by_side(site, open_page):
    page = open_page(site.url, width=1440)
    assert_accessible(page)
    page.click(".menu summary")
    page.get_by_role("button", name="Italiano").click()
    page.locator("form[action='/demo/start/benestare/'] button").click()
    dco, am = page.frame_locator("[name=dco]"), page.frame_locator("[name=am]")
    expect(am.locator("body[data-connected]")).to_be_attached()
    dco.get_by_role("button", name="Pausa").first.click()
    expect(am.get_by_text("Il turno è in pausa.")).to_be_visible()


def test_an_administrator_crews_a_shift(site, open_page):
    site.shift(seats=[])
    page = open_page(f"{site.url}/people/")
    assert_accessible(page)
    sign_in(page, "administrator")
    for path in ("/people/", "/people/new/", "/shifts/", "/shifts/new/"):
        page.goto(site.url + path)
        assert_accessible(page)
    page.get_by_label("Name of the shift").fill("Mattina")
    page.get_by_role("button", name="Open the shift").click()
    page.get_by_label("Person").select_option(label="DCO di prova – Dispatcher (DCO)")
    page.get_by_role("button", name="Give the seat").click()
    expect(page.get_by_role("cell", name="Dispatcher (DCO)")).to_be_visible()
    assert_accessible(page)

    dco = open_page(f"{site.url}/seats/")
    sign_in(dco, "dco")
    dco.locator(".card", has_text="Mattina").click()
    wait_until_live(dco)
