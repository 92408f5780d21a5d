import pytest
from playwright.sync_api import expect

from tests.browser import assert_accessible
from tests.findings.test_findings import SETUP, TITLE

pytestmark = pytest.mark.browser


def test_an_auditor_dismisses_a_finding_from_a_phone(site, open_seat):
    page = open_seat(site.shift("demo-convenzionale", ["auditor"], SETUP), "auditor", width=360)
    page.get_by_role("link", name="Audit", exact=True).click()
    page.get_by_role("link", name="Findings").click()
    assert_accessible(page)
    page.get_by_role("link", name=TITLE).click()
    assert_accessible(page)
    page.get_by_label("Dismiss").check()
    page.keyboard.press("Tab")
    page.keyboard.type("Prova del tasto")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator(".finding")).to_contain_text("Finding dismissed")
    page.locator(".proofs").get_by_role("link", name="Replay").click()
    expect(page.locator("#frame")).to_contain_text("Supero Rosso set")
