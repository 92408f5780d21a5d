"""Fixtures that drive the system's Chromium. Mark their tests `browser`.

def test_something(site, open_seat):
    seats = site.shift("reference-av", ["dco", "am:PM"])
    dco, am = open_seat(seats, "dco"), open_seat(seats, "am", width=360)
"""

import os
import shutil

import pytest

from tests.server import PASSWORD, Server

CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome")
WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
PATIENCE_MS = 60_000  # long jobs print at a low priority, so on a busy machine they wait


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """`accm demo`, shared by all the tests. Each opens its own shifts."""
    server = Server(tmp_path_factory.mktemp("site")).start()
    yield server
    server.stop()
    assert "Traceback" not in server.log.read_text(), server.log.read_text()


# Not for the whole session: Playwright's event loop would make Django refuse other modules' queries.
@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import expect, sync_playwright

    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)
    if not path:
        pytest.fail("Chromium is missing: run scripts/system-packages chromium, or set CHROMIUM to its path.")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def open_page(browser):
    """Open an address in a browser of its own. An error in its console fails the test.

    A test that expects some clears `page.errors`.
    """
    pages = []

    def open_(url, *, width=1280, height=900, language="en"):
        page = browser.new_context(viewport={"width": width, "height": height}, locale=language).new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.errors = []
        page.on("console", lambda message: message.type == "error" and page.errors.append(message.text))
        page.on("pageerror", lambda error: page.errors.append(str(error)))
        pages.append(page)
        page.goto(url)
        return page

    yield open_
    errors = [error for page in pages for error in page.errors]
    for page in pages:
        page.context.close()
    assert not errors


@pytest.fixture
def open_seat(site, open_page):
    """Sign in as a role, in a browser of its own, and wait until its seat is live."""

    def open_(seats, role, **options):
        page = open_page(site.url + seats[role], **options)
        sign_in(page, role)
        wait_until_live(page)
        return page

    return open_


def sign_in(page, username):
    page.fill("[name=username]", username)
    page.fill("[name=password]", PASSWORD)
    with page.expect_navigation():
        page.press("[name=password]", "Enter")


def wait_until_live(page):
    page.wait_for_selector("body[data-connected]", state="attached")


def assert_accessible(page):
    """No axe violation of WCAG 2.2 AA, and no sideways scrolling at this width."""
    from axe_playwright_python.sync_playwright import Axe

    found = Axe().run(page, options={"runOnly": WCAG_22_AA, "resultTypes": ["violations"], "iframes": False})
    assert not found.violations_count, found.generate_report()
    assert page.evaluate("document.documentElement.scrollWidth <= document.documentElement.clientWidth")
