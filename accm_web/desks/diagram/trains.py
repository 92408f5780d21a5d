"""The sheet of train numbers that lies over a diagram."""

from collections.abc import Iterable, Iterator
from html import escape

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from accm_web.desks import catalogue
from accm_web.desks.diagram import shapes, svg
from accm_web.desks.diagram.layout import LABEL_SIZE, Layout, cut, length
from accm_web.desks.diagram.placing import Board, Box, text_width
from procedures.trains import where
from procedures.trains.model import Train


def place(layout: Layout, trains: Iterable[Train]) -> Iterator[tuple[Train, Box, bool]]:
    """A number rides on its track, its nose at the train's head, unless another is there already."""
    tags, aside = Board(), Board(over=layout.board)
    for train in trains:
        leg, metres = where.head(layout.plant, train)
        track = layout.plant.tracks[leg.track]
        if track.id not in layout.lines or track.hidden:
            continue
        line = layout.along(leg)
        (x, y), east = cut(line, length(line) * metres / track.length)[-1], line[-1][0] >= line[0][0]
        width, height = text_width(train.number, LABEL_SIZE) + 14, 14 if layout.synoptic else 16
        x += (-width if east else width) / 2
        x = min(max(x, layout.frame.left + width / 2), layout.frame.right - width / 2)
        box = Box.around((x, y), width, height)
        if not tags.is_free(box):
            box = aside.place([(x, y)], width, height, layout.frame)
        yield train, aside.take(tags.take(box)), east


def draw(layout: Layout, trains: Iterable[Train]) -> SafeString:
    body = []
    for train, box, east in place(layout, trains):
        key = escape(catalogue.train_key(layout.plant, train.number))
        title = _("Train %(number)s") % {"number": train.number}
        body.append(
            f'<g class="train" data-train="{key}" data-key="{key}"><title>{escape(title)}</title>'
            f"{shapes.train(box, east, train.number)}</g>"
        )
    return svg.sheet(layout, "trains", 'aria-hidden="true"', "".join(body))
