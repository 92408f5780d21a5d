"""Draw a picture on a layout, from the back layer to the front.

Each element's SVG is remembered for the state it was drawn in, and each whole sheet for the state of
the interlocking, so screens that show the same thing share the work.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from html import escape
from typing import NamedTuple

import msgspec
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from accm_web.desks import wording
from accm_web.desks.diagram import shapes
from accm_web.desks.diagram.layout import Layout
from accm_web.desks.diagram.picture import Picture
from accm_web.desks.diagram.placing import Board, Box, text_width
from accm_web.desks.wording import Indication
from interlocking.plant.model import Leg, Plant
from interlocking.state import State

BADGE_SIZE = 11
SMALLEST = 0.85  # a diagram shrinks to fit down to this scale, where labels are legible; then it scrolls

remembered = lru_cache(maxsize=16384)


class Subject(NamedTuple):
    """An element as one view shows it now. The language is that of its title."""

    layout: Layout
    element: str
    words: frozenset[str]
    language: str

    def group(self, css: str, content: str) -> str:
        title = wording.describe(self.layout.plant, self.element, self.words)
        key = escape(f"{css.split()[0]} {self.element}")  # a live update matches it with its former self
        return (
            f'<g class="element {css}" data-element="{escape(self.element)}" data-key="{key}">'
            f"<title>{escape(title)}</title>{content}</g>"
        )

    def label(self, css: str = "", suffix: str = "") -> str:
        placed = self.layout.labels.get(self.element)
        return shapes.label(css, placed, suffix) if placed else ""


def sheet(layout: Layout, css: str, attributes: str, body: str) -> SafeString:
    frame, kind = layout.frame, "synoptic" if layout.synoptic else "pds"
    return mark_safe(
        f'<svg class="qlv {kind} {css}" {attributes} '
        f'viewBox="{frame.left:.0f} {frame.top:.0f} {frame.width:.0f} {frame.height:.0f}" '
        f'width="{frame.width:.0f}" height="{frame.height:.0f}">{body}</svg>'
    )


def draw(layout: Layout, state: State, truth: bool = False) -> SafeString:
    return _draw(layout, msgspec.msgpack.encode(state), truth, get_language() or "")


@lru_cache(maxsize=16)
def _picture(plant: Plant, state: bytes, truth: bool) -> Picture:
    return Picture(plant, msgspec.msgpack.decode(state, type=State), truth)


@lru_cache(maxsize=256)
def _draw(layout: Layout, state: bytes, truth: bool, language: str) -> SafeString:
    picture = _picture(layout.plant, state, truth)
    name = _("Synoptic of the line") if layout.synoptic else layout.plant.stations[layout.station].name
    body = "".join(_layers(layout, picture, language))
    drawn = sheet(
        layout, "stopped" if picture.stopped else "", f'role="img" aria-label="{escape(name)}"', body
    )
    strut = (
        f'<svg class="strut" width="{layout.frame.width * SMALLEST:.0f}" height="0" aria-hidden="true"></svg>'
    )
    return mark_safe(drawn + strut)


def _layers(layout: Layout, picture: Picture, language: str) -> Iterator[str]:
    def subject(element: str) -> Subject:
        return Subject(layout, element, picture.words(element), language)

    plant = layout.plant
    yield from (_slowdown(subject(name)) for name in layout.slowdowns)
    bands = (shapes.stroke(f"band {css}", outline(layout, circuits)) for css, circuits in picture.bands())
    yield f"<g>{''.join(bands)}</g>"
    for name, tracks in layout.circuits.items():
        yield _circuit(subject(name), tuple(map(picture.track, tracks)))
    yield _fixtures(layout)
    for name in layout.points:
        point, position = plant.points[name], picture.position(name)
        blade = point.normal if position == "normale" else point.reverse
        yield _point(subject(name), position, picture.track(point.tip.track), picture.track(blade.track))
    yield '<path class="selection" d=""/>'
    yield from (_signal(subject(name)) for name in layout.signals)
    yield from (_line_point(subject(name)) for name in layout.arrows)
    yield from (_crossing(subject(name)) for name in layout.crossings)
    yield from (_plate(subject(name)) for name in layout.plates)
    for element, badge, box in place_badges(layout, picture):
        near = layout.anchor(element).nearest(box.centre)
        chip = shapes.chip(f"badge {badge.css}", box, badge.badge)
        yield subject(element).group("flag", shapes.leader(box, near) + chip)


def outline(layout: Layout, circuits: tuple[str, ...]) -> str:
    tracks = [track for circuit in circuits for track in layout.circuits.get(circuit, ())]
    return shapes.path(*(layout.lines[track] for track in tracks))


@lru_cache(maxsize=256)
def _fixtures(layout: Layout) -> str:
    """What never changes: circuit joints, buffer stops, links that are not drawn, and captions."""
    plant, joints, buffers = layout.plant, [], []
    for track in (track for tracks in layout.circuits.values() for track in tracks):
        for leg in (Leg(track, True), Leg(track, False)):
            end, after = layout.along(leg.reverse()), plant.joins.get(leg)
            circuit = plant.circuits[plant.tracks[track].circuit]
            if after and plant.tracks[after.track].circuit != circuit.id and track < after.track:
                joints += [] if layout.synoptic else [shapes.across(end, 5)]
            elif not after and leg not in plant.point_after and circuit.kind != "linea":
                buffers.append(shapes.across(end, 4 if layout.synoptic else 8))
    captions = "".join(shapes.text("caption", each.box.centre, each.text) for each in layout.captions)
    ticks = shapes.stroke("joint", shapes.path(*joints)) + shapes.stroke("buffer", shapes.path(*buffers))
    return f'<g data-key="fixtures">{ticks}{captions}</g>'


@remembered
def _circuit(subject: Subject, states: tuple[str, ...]) -> str:
    layout, by_state = subject.layout, defaultdict(list)
    for track, state in zip(layout.circuits[subject.element], states, strict=True):
        by_state[state].append(layout.lines[track])
    parts = [shapes.stroke("reach", outline(layout, (subject.element,)))]
    for state, lines in sorted(by_state.items(), key=lambda pair: pair[0] != "free"):
        parts.append(shapes.track(state, shapes.path(*lines)))
    return subject.group("circuit", "".join(parts) + subject.label("quiet"))


@remembered
def _point(subject: Subject, position: str, tip: str, blade: str) -> str:
    """The leg that a point is not set for is broken off; with no detection, both are."""
    layout, small = subject.layout, subject.layout.synoptic
    point, at = layout.plant.points[subject.element], layout.points[subject.element]
    legs = {"normale": point.normal, "rovescia": point.reverse}
    gaps = [
        shapes.blade_gap(layout.along(leg), 5 if small else 19)
        for side, leg in legs.items()
        if side != position
    ]
    content = shapes.stroke("gap", shapes.path(*gaps))
    lost = "senza-controllo" in subject.words
    if position:
        for leg, state in ((point.tip, tip), (legs[position], blade)):
            piece = shapes.blade_gap(layout.along(leg), 6 if small else 21)
            content += shapes.stroke(f"track blade {state}", shapes.path(piece))
    elif lost:
        content += shapes.circle("undetected", at, 4 if small else 10)
    content += shapes.circle("hit", at, 5 if small else 14)
    content += subject.label("", " " + (position[0].upper() if position else "?"))
    return subject.group("point lost" if lost else "point", content)


@remembered
def _signal(subject: Subject) -> str:
    layout, words = subject.layout, subject.words
    signal = layout.plant.signals[subject.element]
    aspect = next((word for word in (*shapes.GLYPHS, wording.STATIC) if word in words), "spento")
    if layout.synoptic and aspect == "spento":
        return ""
    if signal.kind == "pl":
        head = shapes.PL
    elif layout.plant.railway == "av" or signal.kind == "basso":
        head = shapes.BOARD
    else:
        head = shapes.DISTANT if signal.kind == "avviso" and not signal.section else shapes.LAMP
    css = "signal" + " minor" * (signal.kind == "basso") + " pde-closed" * ("bordo-rosso" in words)
    return subject.group(css, shapes.signal(layout.signals[signal.id], head, aspect) + subject.label())


@remembered
def _line_point(subject: Subject) -> str:
    arrow, sends = subject.layout.arrows[subject.element], "partenze" in subject.words
    shape = shapes.arrow("block sends" if sends else "block", arrow.box, arrow.east == sends)
    return subject.group("line-point", (shape if subject.words else "") + subject.label())


@remembered
def _crossing(subject: Subject) -> str:
    road = subject.layout.crossings[subject.element]
    shape = shapes.barriers(road, "chiuso" in subject.words) if subject.words else shapes.rect("road", road)
    return subject.group("crossing", shape + subject.label())


@remembered
def _slowdown(subject: Subject) -> str:
    shape = shapes.slowdown(shapes.path(*subject.layout.slowdowns[subject.element]))
    return subject.group("slowdown", shape + subject.label())


@remembered
def _plate(subject: Subject) -> str:
    placed, zone = subject.layout.labels[subject.element], subject.layout.plant.zones.get(subject.element)
    chip = shapes.chip(zone.kind if zone else "title", placed.box, placed.text)
    return subject.group("zone" if zone else "station", chip)


def place_badges(layout: Layout, picture: Picture) -> Iterator[tuple[str, Indication, Box]]:
    """Each badge finds room beside its element's label. The synoptic has one for a whole station."""
    board = Board(over=layout.board)
    for element, badge in _summary(layout, picture) if layout.synoptic else _badges(layout, picture):
        anchor, width = layout.anchor(element), text_width(badge.badge, BADGE_SIZE) + 9
        (x, y), beside = anchor.centre, (anchor.width + width) / 2 + 1
        wishes = [(x + beside, y), (x - beside, y), (x, anchor.top - 9), (x, anchor.bottom + 9)]
        yield element, badge, board.place(wishes, width + 2, 17, layout.frame).grown(-1, -1)


def _badges(layout: Layout, picture: Picture) -> Iterator[tuple[str, Indication]]:
    for element in layout.labels:
        for badge in picture.badges(element):
            yield element, badge


def _summary(layout: Layout, picture: Picture) -> Iterator[tuple[str, Indication]]:
    troubled = picture.troubled()
    for station in layout.plates:
        if station in troubled:
            yield station, wording.ATTENTION
