"""What a person does on the guided pages, by the words that they see."""

import io

from playwright.sync_api import expect
from pypdf import PdfReader


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def fill(page, **values):
    """Wait for each field in turn, as later ones appear with the answers before them."""
    for name, value in values.items():
        control = page.locator(f'[name="f-{name}"]').first
        if control.evaluate("node => node.tagName") == "SELECT":
            control.select_option(value)
        elif control.get_attribute("type") in ("radio", "checkbox"):
            page.locator(f'[name="f-{name}"][value="{value}"]').check()
        else:
            control.fill(value)


def open_task(page, title):
    page.locator(".tasks .card").get_by_role("link", name=title).first.click()


def due(page, title):
    expect(page.locator(".turn.mine h2")).to_contain_text(title)


def read_back(page, **values):
    due(page, "Read-back")
    fill(page, **values)
    press(page, "Read it back")


def command(page, title, *, heavy=False):
    due(page, title)
    page.locator(".turn.mine").get_by_role("button").click()
    if heavy:
        page.locator("[data-confirm]").click()


def printed(page):
    """The text of the page's form, once the worker has made it."""
    link = page.locator('.printed a[href$=".pdf"]').first
    answer = page.request.get(link.evaluate("node => node.href"))
    assert answer.headers["content-type"] == "application/pdf"
    return " ".join(
        " ".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(answer.body())).pages).split()
    )
