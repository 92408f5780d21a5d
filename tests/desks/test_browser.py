import re

import pytest
from playwright.sync_api import expect

from tests.browser import assert_accessible

pytestmark = pytest.mark.browser


def drawn(page, element):
    return page.locator(f'.station-view [data-element="{element}"]:not(.flag)')


def click(page, element):
    drawn(page, element).locator(".label").click()


def press(page, name, within="#element-panel"):
    page.locator(within).get_by_role("button", name=name).click()


def test_three_desks_work_one_fault_from_the_diagram(site, open_seat):
    seats = site.shift("reference-av", ["dco", "am:PM", "instructor"])
    dco, instructor = open_seat(seats, "dco", width=1440), open_seat(seats, "instructor", width=1440)
    am = open_seat(seats, "am", width=360, height=740, language="it")

    click(instructor, "cdb102")
    press(instructor, "Occupy the circuit")
    held = []  # the answer is kept back until the stream has taken the button away
    dco.route("**/desk/command/", lambda route: held.append((route, route.fetch())), times=1)
    press(dco, "Acknowledge", ".alarm-area")
    expect(dco.locator("span.lamp.lit")).to_be_visible()
    while not held:
        dco.wait_for_timeout(20)
    held[0][0].fulfill(response=held[0][1])
    expect(dco.locator("#notices")).to_contain_text("Accepted")
    expect(dco.locator("[data-ringing]")).to_have_count(0)

    click(dco, "P1")
    expect(drawn(dco, "S2")).to_have_class(re.compile(r"\bend\b"))
    click(dco, "S2")
    expect(dco.locator(".station-view .selection")).to_have_attribute("d", re.compile("M"))
    press(dco, "Set the route")
    expect(dco.locator(".station-view .selection")).to_have_attribute("d", "")
    press(dco, "Txcdb", ".guide")
    expect(dco.locator(".tfr code")).to_contain_text("txcdb cdb102")
    assert_accessible(dco)
    press(dco, "Reset", ".tfr")
    expect(drawn(dco, "P1").locator(".via-impedita")).to_be_visible()
    press(dco, "Txcdb", ".guide")
    press(dco, "Confirm", ".tfr")
    expect(drawn(am, "P1").locator(".avanzamento-fisso")).to_be_attached()

    am.select_option("#picker", "dv21")
    press(am, "Es/IS")
    expect(dco.locator(".requests")).to_contain_text("Point 21")
    dco.fill("#command", " Es/IS  DV21")
    dco.press("#command", "Enter")
    press(dco, "Confirm", ".tfr")
    expect(dco.locator("#command")).to_have_value("")
    expect(am.locator(".exclusions")).to_contain_text("chiesta da AM (AM di prova)")

    click(instructor, "S3")
    expect(instructor.get_by_label("Before signal")).to_have_value("S3")
    instructor.get_by_label("Train number").fill("9514")
    press(instructor, "Place the train", "#place-train")
    expect(dco.locator('.station-view [data-train="9514"]')).to_be_visible()
    dco.click(".qlv-foot summary")
    for page in (dco, am, instructor):
        assert_accessible(page)


def test_the_keyboard_reaches_an_element_and_the_synoptic_calls_up_a_station(site, open_seat):
    dco = open_seat(site.shift("demo-av", ["dco"]), "dco", width=1440)
    dco.locator('.line-view [data-element="CAM"]').click()
    expect(dco.locator('.station-view [aria-label="PM Campegine"]').first).to_be_visible()
    dco.wait_for_load_state()
    dco.locator(".station-view .qlv-scroll").focus()
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        dco.keyboard.press(key)
    element = dco.locator(".cursor").get_attribute("data-element")
    expect(dco.locator("[data-chosen]")).to_have_attribute("data-chosen", element)
    expect(dco.locator(".qlv-readout")).to_contain_text(dco.locator("#element-panel h2").inner_text())
    dco.keyboard.press("Escape")
    expect(dco.locator("[data-chosen]")).to_have_count(0)


def test_a_command_given_with_no_network_is_said_to_be_unsent_and_is_kept(site, open_seat):
    dco = open_seat(site.shift("reference-av", ["dco"]), "dco")
    dco.fill("#command", "itinerario P1-II")
    dco.context.set_offline(True)
    expect(dco.locator("#connection-lost")).to_be_visible()
    dco.press("#command", "Enter")
    expect(dco.locator("#notices")).to_contain_text("Not sent")
    dco.context.set_offline(False)
    expect(dco.locator("#connection-lost")).to_be_hidden()
    dco.press("#command", "Enter")
    expect(dco.locator("#notices")).to_contain_text("Accepted")
    dco.errors.clear()  # the browser logs each attempt to reconnect
