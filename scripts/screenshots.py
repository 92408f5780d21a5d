"""Take the pictures in docs/images from a real server: `python -m scripts.screenshots [NAME...]`.

It needs the development dependencies, Chromium and poppler.
"""

import io
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Page, sync_playwright

from interlocking.plant import library
from procedures import world as engine
from procedures.actions import Action, Actor, Begin, Direct, Interlock
from procedures.demo import SITUATIONS
from procedures.guided import autoplay, turns
from tests.browser import CHROMIUM_NAMES, sign_in
from tests.server import Server

IMAGES = Path(__file__).parent.parent / "docs" / "images"
DESK, PHONE = (1440, 900), (360, 760)
SETTLE_MS = 1500

INSTRUCTOR, DCO = Actor("instructor"), Actor("dco", "DCO di prova")
BENESTARE = (DCO, Begin("benestare", {"origin": "Milano", "destination": "Bologna", "time": "8.05"}))
SUPERO_ROSSO = (Actor("driver", "Agente di prova", "2417"), Begin("supero-rosso", {"seen": "avanzamento"}))


class Studio:
    def __init__(self, server: Server, browser: Browser) -> None:
        self.server, self.browser = server, browser

    def shift(self, name: str, *moves: tuple[Actor, Action], until: str = "") -> dict[str, str]:
        """A demo situation after these moves, and then the right ones until a step is due."""
        ready = next(situation for situation in SITUATIONS if situation.id == name)
        plant, played = library.load(ready.plant), [*ready.setup, *moves]
        world = engine.new_world(plant)
        world.recorders = ready.recorders
        for actor, action in played:
            engine.step(plant, world, actor, action, seen=engine.assess(plant, world, actor, action).seen)
            if until and action is played[-1][1] and (turn := turns.turns(plant, world)[0]).step.id != until:
                move = autoplay.right_move(turn)
                assert move is not None
                played.append((Actor.at(turn.post, f"{turn.post.partition(':')[0].upper()} di prova"), move))
        posts = dict.fromkeys([*(actor.post for actor in ready.seats), "instructor", "auditor"])
        seats: dict[str, str] = self.server.shift(ready.plant, list(posts), played, ready.recorders)
        return seats

    def open(self, path: str, role: str = "", size: tuple[int, int] = DESK) -> Page:
        page = self.browser.new_context(
            viewport={"width": size[0], "height": size[1]}, locale="en"
        ).new_page()
        page.goto(self.server.url + path)
        if role:
            sign_in(page, role)
        return page


def _picture(page: Page) -> Image.Image:
    page.wait_for_timeout(SETTLE_MS)
    return Image.open(io.BytesIO(page.screenshot()))


def _row(pictures: list[Image.Image], gap: int = 24) -> Image.Image:
    width = sum(picture.width + gap for picture in pictures) + gap
    row = Image.new("RGB", (width, max(picture.height for picture in pictures) + 2 * gap), "#dadee5")
    left = gap
    for picture in pictures:
        row.paste(picture, (left, gap))
        left += picture.width + gap
    return row


def _form(page: Page) -> Image.Image:
    address = page.locator('.printed a[href$=".pdf"]').first.evaluate("node => node.href")
    command = ["pdftoppm", "-png", "-r", "80", "-singlefile", "-"]
    drawn = subprocess.run(command, input=page.request.get(address).body(), capture_output=True, check=True)
    return Image.open(io.BytesIO(drawn.stdout))


def _run(studio: Studio, seats: dict[str, str], role: str, size: tuple[int, int] = DESK) -> Page:
    return studio.open(seats[role] + "procedures/1/", role, size)


def benestare(studio: Studio) -> Image.Image:
    page = _run(studio, studio.shift("benestare", BENESTARE, until="txdev"), "dco", (1440, 800))
    _form(page)
    return _picture(page)


def forms(studio: Studio) -> Image.Image:
    order = _run(studio, studio.shift("supero-rosso", SUPERO_ROSSO, until="sr"), "dm")
    consent = _run(studio, studio.shift("benestare", BENESTARE, until="txdev"), "dco")
    return _row([_form(order), _form(consent)])


def dispatcher(studio: Studio) -> Image.Image:
    faults = ((INSTRUCTOR, Interlock("perdi-controllo PIA.dv3")), (DCO, Interlock("itinerario PIA.P1-II")))
    return _picture(studio.open(studio.shift("linea-av", *faults)["dco"] + "?station=PIA", "dco"))


def maintainer(studio: Studio) -> Image.Image:
    seats = studio.shift("benestare", BENESTARE, until="accertamenti")
    return _row([_picture(studio.open(seats["am"], "am", PHONE)), _picture(_run(studio, seats, "am", PHONE))])


def driver(studio: Studio) -> Image.Image:
    return _picture(studio.open(studio.shift("supero-rosso")["driver"], "driver"))


def instructor(studio: Studio) -> Image.Image:
    seats = studio.shift("supero-rosso", (INSTRUCTOR, Direct("treno 2419 ALB.S2 scmt auto verso=GAL")))
    return _picture(studio.open(seats["instructor"], "instructor"))


def replay(studio: Studio) -> Image.Image:
    seats = studio.shift("supero-rosso", SUPERO_ROSSO, until="superamento")
    return _picture(studio.open(seats["auditor"] + "audit/replay/?entry=11", "auditor"))


def administrator(studio: Studio) -> Image.Image:
    studio.shift("benestare")
    return _picture(studio.open("/people/", "administrator", (1440, 700)))


def trainee(studio: Studio) -> Image.Image:
    page = studio.open("/training/supero-rosso/")
    for button in ("Take the seat", "Begin"):
        page.get_by_role("button", name=button).click()
    return _picture(page)


PICTURES: tuple[Callable[[Studio], Image.Image], ...] = (
    benestare, forms, dispatcher, maintainer, driver, instructor, replay, administrator, trainee,
)  # fmt: skip


def main(names: list[str]) -> None:
    with tempfile.TemporaryDirectory() as data, sync_playwright() as playwright:
        server = Server(Path(data)).start()
        try:
            chromium = next(filter(None, map(shutil.which, CHROMIUM_NAMES)))
            studio = Studio(server, playwright.chromium.launch(executable_path=chromium))
            for take in (each for each in PICTURES if not names or each.__name__ in names):
                picture = take(studio).convert("RGB")
                picture.save(IMAGES / f"{take.__name__}.png", optimize=True)
        finally:
            server.stop()


if __name__ == "__main__":
    main(sys.argv[1:])
