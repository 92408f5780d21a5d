import pytest
from playwright.sync_api import expect

from tests.browser import assert_accessible, wait_until_live
from tests.guided.browsing import command, fill, press, printed

pytestmark = pytest.mark.browser


def test_a_newcomer_follows_the_hints_from_the_first_page_to_a_form_and_the_debrief(site, open_page):
    page = open_page(site.url, width=360, height=800)
    page.get_by_role("button", name="Try it").first.click()
    expect(page.locator("h1")).to_have_text("A signal that stays red")
    assert_accessible(page)
    press(page, "Begin →")
    wait_until_live(page)
    assert_accessible(page)

    page.get_by_role("link", name="Go to this step").click()
    expect(page.locator(".coach .answers")).to_contain_text("avanzamento")
    fill(page, seen="avanzamento")
    press(page, "Review")
    page.locator("[data-confirm]").click()
    expect(page.locator(".coach")).to_contain_text("Read the message back")
    press(page, "Do it for me")
    assert "Simulatore DM BOR" in printed(page)
    command(page, "Press SR")
    command(page, "Pass the signal")

    page.get_by_role("link", name="Debrief").click()
    expect(page.locator(".timeline .own")).to_have_count(3)
    expect(page.locator("main")).to_contain_text("breaks none of the rules")
    assert_accessible(page)
