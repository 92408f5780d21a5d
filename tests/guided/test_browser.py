"""Each headline procedure from its fault to its PDF, with a separate login for each party."""

import signal

import pytest
from playwright.sync_api import expect

from tests.browser import assert_accessible, sign_in, wait_until_live
from tests.guided.browsing import command, due, fill, open_task, press, printed, read_back
from tests.server import Server

pytestmark = pytest.mark.browser

POINT = {"train": "9514", "point_number": "3", "position": "normale", "side": "destra"}


def ask_for_benestare(dco):
    open_task(dco, "Benestare")
    fill(dco, route="P1-II", origin="Milano", destination="Bologna", time="8.05")
    expect(dco.locator(".formula")).to_contain_text("Ore 08:05. Per il treno 9514 da Milano a Bologna")
    assert_accessible(dco)
    press(dco, "Review")
    press(dco, "Send the request to the AM")


def test_benestare(site, open_seat):
    seats = site.situation("benestare")
    dco, am = open_seat(seats, "dco"), open_seat(seats, "am", width=360)
    ask_for_benestare(dco)
    open_task(am, "Benestare")
    read_back(am, **POINT)
    due(am, "Examine the point")
    assert_accessible(am)
    fill(am, seen_position="normale", seen_side="destra", mechanics="efficiente", detection="inefficiente")
    press(am, "Record the findings")
    command(am, "Take the key")
    due(am, "Give the benestare")
    press(am, "Give the benestare")
    expect(dco.locator(".run-status")).to_contain_text("Not authorised")
    read_back(dco, **POINT, signals="via-impedita")
    command(am, "Ask for the Es/IS to be removed", heavy=True)
    for title in ("Remove the Es/IS", "Disal", "Set the route", "Confirm the checks", "Apply TxDev"):
        command(dco, title, heavy=title != "Set the route")
    expect(dco.locator(".steps .done").filter(has_text="The signal shows its aspect")).to_be_visible()
    text = printed(dco)
    assert "M.40 MAN" in text
    assert (
        "Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a"
        " via impedita."
        " Deviatoio n° 3 in posizione normale per la destra con tiranteria e fermascambiatura meccanica"
        " efficienti. Controllo elettrico non efficiente. Chiave ritirata e custodita"
    ) in text


def test_supero_rosso(site, open_seat):
    seats = site.situation("supero-rosso")
    driver, dm = open_seat(seats, "driver", width=360), open_seat(seats, "dm")
    signal = {"train": "2417", "function": "protezione", "station": "BOR"}
    open_task(driver, "Supero Rosso")
    fill(driver, seen="avanzamento")
    press(driver, "Review")
    press(driver, "Send the request")
    open_task(dm, "Supero Rosso")
    read_back(dm, **signal)
    due(dm, "Authorise Supero Rosso")
    assert_accessible(dm)
    press(dm, "Authorise Supero Rosso")
    read_back(driver, **signal)
    assert (
        "Treno 2417 fermo al segnale di protezione di Borgo Sereno disposto a via impedita con segnale di"
        " avanzamento attivo a luci fisse, nulla osta operazione di Supero Rosso"
    ) in printed(driver)
    assert_accessible(driver)
    command(driver, "Press SR")
    command(driver, "Pass the signal")
    expect(dm.locator(".run-status")).to_contain_text("Completed.")


def test_scmt_exclusion(site, open_seat):
    seats = site.situation("esclusione-scmt")
    dm, driver = open_seat(seats, "dm"), open_seat(seats, "driver")
    open_task(dm, "SCMT exclusion")
    press(dm, "Review")
    press(dm, "Send the order")
    open_task(driver, "SCMT exclusion")
    read_back(driver, train="2650", function="partenza", station="ALB")
    command(driver, "Exclude SCMT")
    command(driver, "Run through")
    command(driver, "Include SCMT again")
    due(driver, "comes back at the next PI")
    assert "escludete SCMT in corrispondenza del segnale di partenza di Albarina" in printed(dm)


def test_a_restart_in_the_middle_loses_nothing(tmp_path, open_page):
    server = Server(tmp_path).start()
    try:
        seats = server.situation("benestare")
        dco, am = (open_page(server.url + seats[role]) for role in ("dco", "am"))
        for page, role in ((dco, "dco"), (am, "am")):
            sign_in(page, role)
        ask_for_benestare(dco)
        open_task(am, "Benestare")
        due(am, "Read-back")
        fill(am, **POINT)
        sent = am.locator(".communication").inner_text()
        server.stop(signal.SIGKILL)
        expect(am.locator("#connection-lost")).to_be_visible()
        server.start()
        expect(am.locator("#connection-lost")).to_be_hidden()
        wait_until_live(am)
        assert am.locator(".communication").inner_text() == sent
        press(am, "Read it back")
        due(am, "Examine the point")
        expect(dco.locator(".turn h2")).to_contain_text("Examine the point")
        for page in (dco, am):
            page.errors.clear()
    finally:
        server.stop()
