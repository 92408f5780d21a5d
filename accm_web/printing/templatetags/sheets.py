"""What the templates of printed sheets need. Sheets are always in Italian."""

import re
from collections.abc import Mapping
from datetime import UTC, datetime

import segno
from django import template
from django.utils import timezone
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString, mark_safe

from interlocking.plant import names
from interlocking.plant.model import Plant
from procedures import posts
from procedures.actions import Actor
from procedures.communications import Communication
from procedures.guided import naming
from procedures.typed import spelled

register = template.Library()
register.filter("in_words", spelled)

LONGEST_WHOLE_WORD = 24  # fits every column that is kept unbroken
STRUCK_WIDTH = 678  # CSS pixels inside the frame of the prescriptions
STRUCK_LEAST = 24
STATUS_MARKS = {"sent": "IN ATTESA DI RIPETIZIONE", "mismatch": "RIPETIZIONE ERRATA", "voided": "ANNULLATA"}


@register.filter
def unbroken(text: str) -> SafeString:
    """Keep `Es/IS` or `12+350` on one line: broken, it would read and copy as two words."""
    pieces = [
        format_html('<span class="whole">{}</span>', piece)
        if len(piece) <= LONGEST_WHOLE_WORD and re.search(r"\S?[^\w\s]\S", piece)
        else escape(piece)
        for piece in re.split(r"(\s+)", text)
    ]
    return mark_safe("".join(pieces))


@register.filter
def moment(timestamp: float | None) -> datetime | None:
    return None if timestamp is None else timezone.localtime(datetime.fromtimestamp(timestamp, UTC))


@register.filter
def stamp(timestamp: float | None) -> str:
    return "" if timestamp is None else f"{moment(timestamp):%d/%m/%Y %H:%M:%S}"


@register.filter
def signer(actor: Actor | None, plant: Plant) -> str:
    """Who did it. A fault that the instructor or the clock brings about comes from the plant."""
    if actor is None:
        return ""
    if actor.role in ("instructor", "clock"):
        return "Impianto"
    return ", ".join(filter(None, [posts.title(plant, actor.post).it, actor.name]))


@register.filter
def element_name(element: str, plant: Plant) -> str:
    """Its label, with the station: labels repeat from one station to the next."""
    try:
        label, station = naming.brief(plant, element), names.station_of(plant, element)
    except KeyError:
        return element
    return f"{label} ({plant.stations[station].name})" if station not in ("", element) else label


@register.filter
def marks(sent: Communication, numbers: Mapping[int, str]) -> list[str]:
    """What a register says of a communication besides its text. `numbers` are the senders', by id."""

    def cite(other: int) -> str:
        return f"n° {numbers[other]}" if numbers.get(other) else "comunicazione verbale"

    notes = [
        sent.form,
        "verbale" if sent.verbal else "",
        "trascritta dal telefono" if sent.sender.transcribed or sent.receiver.transcribed else "",
        f"annulla {cite(sent.voids)}" if sent.voids is not None else "",
        f"ANNULLATA con {cite(sent.voided_by)}" if sent.voided_by else STATUS_MARKS.get(sent.status, ""),
    ]
    return [note for note in notes if note]


@register.inclusion_tag("printing/sheets/choice.html")
def choice(text: str, value: bool, meaning: bool) -> dict[str, object]:
    """A box that is ticked when `value` is its `meaning`, and struck out otherwise."""
    return {"text": text, "chosen": value == meaning}


@register.simple_tag
def qr_code(url: str) -> SafeString:
    return mark_safe(segno.make(url, error="m", micro=False).svg_inline(omitsize=True, border=2))


@register.simple_tag
def struck_space(spare: int) -> SafeString:
    """The Z stroke that cancels the unused part of a form, so that nothing can be added."""
    height = STRUCK_LEAST + spare
    left, right, top, bottom = 12, STRUCK_WIDTH - 12, 7, height - 7
    return format_html(
        '<svg width="{}" height="{}"><path d="{}" fill="none" stroke="#10246b"/></svg>',
        STRUCK_WIDTH,
        height,
        f"M{left} {top}H{right}L{left} {bottom}H{right}",
    )
