"""SVG for each symbol of the QLv. Colours are in diagram.css; every state also has a shape of its own."""

from html import escape

from accm_web.desks.diagram.layout import Label, Line, Symbol, cut, length
from accm_web.desks.diagram.placing import Box
from interlocking.plant.model import XY

LEADER_FROM = 20

# Drawn in a signal's head, facing east, so that an aspect can be read without its colour.
GLYPHS = {
    "via-impedita": "M-4.5 0h9",
    "via-libera": "M-2-4 2 0-2 4",
    "giallo": "M-3.5 3.5 3.5-3.5",
    "rosso-giallo-giallo": "M-4.5-3h9M-3 3h.1M3 3h.1",
    "bianco": "M0-4.5v9",
    "avanzamento-fisso": "M-3 0h.1M3 0h.1",
    "avanzamento-lampeggiante": "M-3 0h.1M3 0h.1",
    "avvio-fisso": "M0-3v.1M0 3v.1",
    "avvio-lampeggiante": "M0-3v.1M0 3v.1",
}
BOARD = "M-9-8.5H4L10 0 4 8.5H-9Z"  # a virtual signal is a marker board
LAMP = "M-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0"
DISTANT = "M-11 0 0-11 11 0 0 11Z"
PL = "M-8.5-8.5h17v17h-17Z"


def path(*lines: Line) -> str:
    return "".join("M" + " ".join(f"{round(x, 1):g} {round(y, 1):g}" for x, y in line) for line in lines)


def stroke(css: str, outline: str) -> str:
    return f'<path class="{css}" d="{outline}"/>' if outline else ""


def track(state: str, outline: str) -> str:
    return stroke(f"track {state}", outline) + (stroke("sleepers", outline) if state == "occupied" else "")


def slowdown(outline: str) -> str:
    """A thin line on each side of the track, which leaves the track's own colour to be read."""
    return stroke("slowed", outline) + stroke("slowed within", outline)


def rect(css: str, box: Box, radius: float = 3) -> str:
    return (
        f'<rect class="{css}" x="{box.left:.1f}" y="{box.top:.1f}" '
        f'width="{box.width:.1f}" height="{box.height:.1f}" rx="{radius}"/>'
    )


def circle(css: str, at: XY, radius: float) -> str:
    return f'<circle class="{css}" cx="{at[0]:.1f}" cy="{at[1]:.1f}" r="{radius}"/>'


def text(css: str, at: XY, content: str) -> str:
    return f'<text class="{css}" x="{at[0]:.1f}" y="{at[1]:.1f}">{escape(content)}</text>'


def leader(box: Box, target: XY) -> str:
    start = box.nearest(target)
    return stroke("leader", path((start, target))) if length((start, target)) > LEADER_FROM else ""


def label(css: str, placed: Label, suffix: str = "") -> str:
    words = text(f"label {css}", placed.box.centre, placed.text + suffix)
    return leader(placed.box, placed.target) + rect("hit", placed.box) + words


def chip(css: str, box: Box, content: str) -> str:
    return f'<g class="chip {css}">{rect("plate", box)}{text("", box.centre, content)}</g>'


def across(line: Line, reach: float) -> Line:
    """A tick across the start of a line: a circuit joint, or a buffer stop."""
    (x1, y1), (x2, y2) = line[0], cut(line, 1)[-1]
    dx, dy = (y1 - y2) * reach, (x2 - x1) * reach
    return (x1 - dx, y1 - dy), (x1 + dx, y1 + dy)


def blade_gap(leg: Line, reach: float) -> Line:
    """The piece to blank out of the leg that a point is not set for."""
    return cut(leg, min(reach, length(leg) * 0.7))


def signal(symbol: Symbol, outline: str, aspect: str) -> str:
    """A mast from the track and a head. A box too small for both, on the synoptic, holds the head alone."""
    box, way = symbol.box, 1 if symbol.east else -1
    x, y = box.centre
    scale = min(box.height / 20, 1)
    mast = ""
    if box.width > box.height:
        x += way * (box.width - box.height) / 2
        mast = stroke("mast", path((symbol.foot, (symbol.foot[0], y), (x, y))))
    halo = circle("halo", (0, 0), 13) if aspect.endswith("lampeggiante") else ""
    return (
        f'{mast}{rect("hit", box)}<g class="aspect {aspect}" '
        f'transform="translate({x:.1f} {y:.1f}) scale({way * scale} {scale})">'
        f"{halo}{stroke('head', outline)}{stroke('glyph', GLYPHS.get(aspect, ''))}</g>"
    )


def arrow(css: str, box: Box, east: bool) -> str:
    (x, y), w, h = box.centre, (box.width / 2 - 1) * (1 if east else -1), box.height / 2 - 1
    corners = (
        (-w, -h / 2.5),
        (w / 5, -h / 2.5),
        (w / 5, -h),
        (w, 0),
        (w / 5, h),
        (w / 5, h / 2.5),
        (-w, h / 2.5),
    )
    return rect("hit", box) + stroke(css, path(tuple((x + dx, y + dy) for dx, dy in corners)) + "Z")


def barriers(road: Box, closed: bool) -> str:
    """Bars across the road when it is closed, stubs when it is open."""
    right = road.right if closed else road.left + road.width / 4
    bars = path(*(((road.left, y), (right, y)) for y in (road.top + 3, road.bottom - 3)))
    return rect("road", road, 1) + stroke("barrier" if closed else "barrier open", bars)


def train(box: Box, east: bool, number: str) -> str:
    """The number on a tag whose nose points the way the train faces."""
    nose, tail = (box.right, box.left) if east else (box.left, box.right)
    neck, (x, y) = nose + (-7 if east else 7), box.centre
    outline = path(((tail, box.top), (neck, box.top), (nose, y), (neck, box.bottom), (tail, box.bottom)))
    return stroke("tag", outline + "Z") + text("number", (x + (-2 if east else 2), y), number)
