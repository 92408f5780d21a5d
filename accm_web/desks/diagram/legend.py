"""The legend, drawn with the same shapes as the diagram."""

from collections.abc import Iterator

from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from accm_web.desks import wording
from accm_web.desks.diagram import shapes
from accm_web.desks.diagram.layout import Symbol
from accm_web.desks.diagram.placing import Box
from accm_web.desks.wording import Indication
from interlocking.plant.model import Plant

RUN = "M4 13H60"
HEAD = Symbol((17, 22), Box(17, 2, 47, 22), east=True)
PLATE = Box(4, 5, 60, 21)


def entries(plant: Plant) -> Iterator[tuple[SafeString, str]]:
    for drawn, meaning in _entries(plant):
        picture = f'<svg class="qlv sample" width="64" height="26" aria-hidden="true">{drawn}</svg>'
        yield mark_safe(picture), meaning


def abbreviations() -> list[Indication]:
    return sorted(
        (each for each in wording.WORDS.values() if each.badge not in ("", each.text)),
        key=lambda each: each.badge.lower(),
    )


def _entries(plant: Plant) -> Iterator[tuple[str, str]]:
    yield shapes.track("free", RUN), _("Track clear")
    yield shapes.stroke("selection", RUN), _("Route selected, not yet commanded")
    yield shapes.track("registered", RUN), _("Route registered")
    yield shapes.track("locked", RUN), _("Route locked")
    yield shapes.track("exit", RUN), _("Exit zone of a route")
    yield shapes.track("occupied", RUN), _("Track circuit occupied")
    yield shapes.track("oxidised", RUN), _("Ossidato: it missed a train")
    yield shapes.track("missed", RUN), _("Missed the train too, after an ossidato one")
    yield shapes.stroke("band excluded", RUN) + shapes.track("free", RUN), _("Excluded or out of service")
    yield shapes.stroke("band area", RUN) + shapes.track("free", RUN), _("Shunting area")
    yield shapes.stroke("band rtv", RUN) + shapes.track("free", RUN), _("Fast-transfer regime (RTV)")
    yield (
        shapes.track("free", "M4 20H60M34 13 48 3"),
        _("Point, lying for the unbroken leg: N normal, R reverse"),
    )
    lost = shapes.track("free", "M4 13H22M42 13H60") + shapes.circle("undetected", (32, 13), 10)
    yield lost, _("Point without detection")
    head = shapes.BOARD if plant.railway == "av" else shapes.LAMP
    for aspect in (*shapes.GLYPHS, "spento"):
        if aspect == "rosso-giallo-giallo" and plant.railway == "av":
            continue
        yield shapes.signal(HEAD, head, aspect), wording.sentence(wording.WORDS[aspect].text)
    if any(signal.pde for signal in plant.signals.values()):
        edged = f'<g class="pde-closed">{shapes.signal(HEAD, head, "via-libera")}</g>'
        yield shapes.signal(HEAD, head, wording.STATIC), wording.sentence(wording.BETWEEN_PDE.text)
        yield edged, wording.sentence(wording.WORDS["bordo-rosso"].text)
    yield shapes.arrow("block sends", Box(19, 5, 45, 21), True), _("Block set for departures")
    yield shapes.arrow("block", Box(19, 5, 45, 21), False), _("Block set for arrivals")
    if plant.crossings:
        yield shapes.barriers(Box(23, 0, 41, 26), closed=True), _("Level crossing closed")
        yield shapes.barriers(Box(23, 0, 41, 26), closed=False), _("Level crossing open")
    if plant.slowdowns:
        yield shapes.slowdown(RUN) + shapes.track("free", RUN), _("Slowdown, with its speed beside it")
    yield shapes.train(PLATE, True, "9514"), _("Train, and the way it faces")
    yield shapes.chip("badge excluded", PLATE, "Es/IS"), _("Exclusion")
    yield shapes.chip("badge request", PLATE, "Es/IS?"), _("Request awaiting an answer")
    yield shapes.chip("badge rescue", PLATE, "TxDev"), _("Rescue function in force")
    yield shapes.chip("badge fault", PLATE, "Disal"), _("Fault, or power cut")
    yield shapes.chip("badge letter", PLATE, "V"), _("Lit letter; in double brackets, flashing")
    yield shapes.chip("badge regime", PLATE, "Ind"), _("Mode of working")
    yield shapes.chip("badge blue", PLATE, "Blu"), wording.sentence(wording.WORDS["blu"].text)
    yield shapes.chip("badge request", Box(24, 5, 40, 21), "!"), wording.sentence(wording.ATTENTION.text)
    yield '<rect class="violet" width="64" height="26"/>', _("Violet: the PCM has stopped")
