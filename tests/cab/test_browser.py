"""Driving in a real browser, on a real server whose clock is running."""

import re
from collections import deque

import pytest
from playwright.sync_api import expect

from interlocking.plant import library
from procedures import demo
from procedures.actions import Actor, Begin, Direct, Drive
from procedures.guided import autoplay, turns
from procedures.world import assess, new_world, step
from tests.browser import assert_accessible, sign_in, wait_until_live
from tests.cab.delay import delayed

pytestmark = pytest.mark.browser

LINE = "demo-convenzionale"
INSTRUCTOR, DRIVER, DM = Actor("instructor"), Actor("driver", place="2417"), Actor("dm", place="BOR")
AT_RED = [(INSTRUCTOR, Direct("treno 2417 BOR.P1 distanza=2 scmt"))]

RECORD_REQUESTS = """() => {
  window.sent = [];
  const { fetch } = window;
  window.fetch = (address, options) => {
    sent.push(options?.body?.get("command") ?? address);
    return sent.at(-1) === window.stall ? new Promise(() => {}) : fetch(address, options);
  };
}"""
COUNT_TONES = """() => {
  window.tones = 0;
  const { start, stop } = OscillatorNode.prototype;
  OscillatorNode.prototype.start = function () { window.tones++; start.call(this); };
  OscillatorNode.prototype.stop = function (at) { window.tones--; stop.call(this, at); };
}"""


def button(page, name):
    return page.locator(f'.cab-button[name="{name}"]')


def expect_lit(page, name):
    expect(button(page, name)).to_have_class(re.compile("fissa"))


def touch(page, control, meanwhile=None):
    """Tap a control with a finger, or keep the finger on it for as long as `meanwhile` takes."""
    screen = page.context.new_cdp_session(page)
    control.evaluate("(element) => element.scrollIntoView({ block: 'center' })")
    box = control.bounding_box()
    finger = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
    screen.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [finger]})
    if meanwhile:
        meanwhile()
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def journal(page, address):
    return page.request.get(f"{address}journal/").text()


def authorised():
    """The actions that leave the train at a faulty signal, with Supero Rosso granted and read back."""
    situation = next(found for found in demo.SITUATIONS if found.id == "supero-rosso")
    plant = library.from_source(library.source(LINE))
    world, done = new_world(plant), []
    waiting = deque([*situation.setup, (DRIVER, Begin("supero-rosso", {"seen": "avanzamento"}))])
    answering = deque([DM, DM, DRIVER])
    while waiting:
        actor, action = waiting.popleft()
        assert step(plant, world, actor, action, seen=assess(plant, world, actor, action).seen).accepted
        done.append((actor, action))
        if answering and not waiting:
            waiting.append((answering.popleft(), autoplay.right_move(turns.turns(plant, world)[0])))
    return done


def test_without_authority_the_red_signal_trips_the_train(site, open_seat):
    seats = site.shift(LINE, ["driver:2417"], AT_RED)
    cab = open_seat(seats, "driver", width=1440)
    cab.evaluate(COUNT_TONES)
    expect(cab.locator(".cab-ahead")).to_contain_text("Stop")
    cab.keyboard.type("wwww")
    expect(cab.locator(".cab-icon.train-trip")).to_be_visible()
    expect(cab.locator(".cab-aid")).to_contain_text("a stop indication was passed without Supero Rosso")
    assert cab.evaluate("tones") == 1
    cab.get_by_label("Sounds").uncheck()
    assert cab.evaluate("tones") == 0
    expect_lit(cab, "RF")
    assert_accessible(cab)
    cab.keyboard.press("f")
    expect(cab.locator(".cab-icon.train-trip")).to_be_hidden()
    expect(cab.locator(".cab-aid")).to_contain_text("wait for the order to go on")
    assert "at danger, without authority" in journal(cab, site.url + seats["driver"])


def test_with_authority_and_sr_it_passes_on_a_phone(site, open_seat):
    seats = site.shift(LINE, ["driver:2417", "dm:BOR"], authorised())
    cab = open_seat(seats, "driver", width=360)
    expect(cab.locator(".cab-aid")).to_contain_text("You are authorised to pass signal P1")
    assert_accessible(cab)
    button(cab, "SR").click()
    expect_lit(cab, "SR")
    cab.get_by_role("button", name="30 km/h").click()
    expect(cab.locator(".cab-icon.supero-rosso")).to_be_visible()
    expect(cab.locator(".cab-lamp.red")).to_have_class(re.compile("spenta"))
    written = journal(cab, site.url + seats["driver"])
    assert "at danger, with authority" in written
    assert "TRAIN-TRIP" not in written


def test_over_a_slow_connection_ric_costs_one_push_and_one_request(site, open_page):
    """So the delay counts once each way. test_pages.py spends that on the shift's clock, not on ours."""
    setup = [(INSTRUCTOR, Direct("treno 2417 CDD.AVe distanza=2 scmt")), (DRIVER, Drive("2417", "freno 100"))]
    seats = site.shift(LINE, ["driver:2417"], setup)
    with delayed(site.port, 0.2) as address:
        cab = open_page(address + seats["driver"])
        sign_in(cab, "driver")
        wait_until_live(cab)
        cab.evaluate(RECORD_REQUESTS)
        with cab.expect_response(lambda response: response.request.method == "POST"):
            cab.get_by_role("button", name="30 km/h").click()
        expect_lit(cab, "RIC")
        cab.evaluate("window.stall = 'freno 100'")  # a move of the lever that is never answered
        cab.keyboard.type("er")
        assert cab.evaluate("sent") == ["marcia 30", "freno 100", "premi RIC"]
        expect(button(cab, "RIC")).to_have_class(re.compile("spenta"))
        written = journal(cab, address + seats["driver"])
        cab.close()
    assert "Code 75 acknowledged" in written


def test_on_a_phone_the_controls_are_on_the_first_screen_and_a_call_moves_none(site, open_seat):
    cab = open_seat(site.shift(LINE, ["driver:2417"], AT_RED), "driver", width=360, height=740)
    halt = cab.get_by_role("button", name="Halt")
    expect(halt).to_be_in_viewport(ratio=1)
    before = halt.bounding_box()
    cab.keyboard.type("wwww")
    expect(cab.locator(".cab-call")).to_contain_text("TRAIN-TRIP")
    assert halt.bounding_box() == before
    cab.locator(".cab-call").click()
    expect(cab.get_by_role("heading", level=1)).to_have_text("TRAIN-TRIP")


def test_a_held_button_excludes_and_the_data_are_entered_in_a_dialog(site, open_seat):
    cab = open_seat(site.shift(LINE, ["driver:2417"], AT_RED), "driver", width=360, language="it")
    touch(cab, button(cab, "SCMT"))
    expect(cab.locator("#notices")).to_contain_text("Tieni premuto")
    touch(
        cab,
        button(cab, "SCMT"),
        lambda: expect(cab.locator(".cab-messages")).to_have_text("GUASTO A TERRA SCMT"),
    )
    touch(cab, cab.get_by_role("button", name="Freno", exact=True))
    expect(cab.locator(".cab-lever")).to_contain_text("Freno 25%")
    button(cab, "DATI").click()
    cab.get_by_label("Massa frenata (%)").fill("105")
    assert_accessible(cab)
    cab.keyboard.press("Enter")
    expect(cab.locator(".cab-status")).to_contain_text("105%")
    expect(cab.locator("#dialog")).to_be_hidden()
