import pytest
from playwright.sync_api import expect

from procedures.actions import Actor, Begin, Drive, Tick
from procedures.demo import SITUATIONS
from tests.browser import assert_accessible
from tests.printing.samples import text_of

pytestmark = pytest.mark.browser


def test_an_auditor_searches_replays_and_prints(site, open_seat):
    ready = next(situation for situation in SITUATIONS if situation.id == "supero-rosso")
    driver = Actor("driver", "Macchinista", "2417")
    unauthorised = [
        (Actor("clock"), Tick(20)),
        (driver, Begin("supero-rosso", {"seen": "avanzamento"})),
        (driver, Drive("2417", "marcia 25")),
        (Actor("clock"), Tick(80)),
    ]
    seats = site.shift(ready.plant, ["auditor"], [*ready.setup, *unauthorised])
    page = open_seat(seats, "auditor", width=360)

    page.get_by_role("link", name="Audit", exact=True).click()
    expect(page.locator("[data-verdict=intact], [data-verdict=unanchored]")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("link", name="Search", exact=True).click()
    page.get_by_label("Words").fill("train-trip")
    page.keyboard.press("Enter")
    expect(page.locator(".entry")).to_have_count(1)
    assert_accessible(page)

    page.get_by_role("button", name="Incident dossier").click()
    address = page.get_by_role("link", name="Open Fascicolo").get_attribute("href")
    assert "TRAIN-TRIP" in text_of(page.request.get(site.url + address).body())
    page.go_back()

    page.get_by_role("link", name="Run of train 2417").click()
    assert_accessible(page)
    page.locator(".marked", has_text="TRAIN-TRIP").get_by_role("link").click()
    expect(page.locator("#frame")).to_contain_text("Why the brake applied")
    assert_accessible(page)
    page.get_by_role("slider").scroll_into_view_if_needed()
    track = page.get_by_role("slider").bounding_box()
    page.mouse.move(track["x"] + track["width"] - 5, track["y"] + 12)
    page.mouse.down()
    page.mouse.move(track["x"], track["y"] + 12, steps=20)
    page.mouse.up()
    expect(page.locator("#position")).to_contain_text("entry 1 of")
    expect(page.locator("#frame [data-train]")).to_have_count(0)
    page.get_by_role("button", name="Next mark").click()
    expect(page.locator("#frame")).to_contain_text("Not authorised")
    page.wait_for_url(f"**?entry={page.get_by_role('slider').input_value()}&train=2417")

    page.get_by_role("link", name="All shifts").click()
    expect(page.locator(".chart").last).to_contain_text("Borgo Sereno")
    assert_accessible(page)
