"""The kinds of document. An app declares its own in `APP/documents.py`, with `@kind`."""

from collections.abc import Callable
from dataclasses import dataclass

from django.conf import settings
from django.urls import reverse

from accm_web.printing.celery import LONG_QUEUE
from accm_web.printing.models import Document
from accm_web.printing.parts import Progress
from accm_web.printing.sheets import Imprint
from procedures.actions import Actor

REVIEWERS = ("instructor", "auditor")  # they read every document of their shift
MARK_LENGTH = 16  # how much of an entry's hash the QR code carries

Render = Callable[[Document, Progress], bytes]
Readers = Callable[[Actor, Document], bool]


@dataclass(frozen=True)
class Kind:
    render: Render
    readers: Readers
    queue: str


KINDS: dict[str, Kind] = {}


def kind(name: str, *, readers: Readers, queue: str = LONG_QUEUE) -> Callable[[Render], Render]:
    """Register the function that makes a kind of PDF. `readers` says who, besides reviewers, may open it."""

    def register(render: Render) -> Render:
        KINDS[name] = Kind(render, readers, queue)
        return render

    return register


def may_read(actor: Actor, document: Document) -> bool:
    return actor.role in REVIEWERS or (
        document.kind in KINDS and KINDS[document.kind].readers(actor, document)
    )


def imprint(document: Document) -> Imprint:
    shift, entry = document.shift, document.entry
    path = reverse("printing:record", args=[shift.uid, entry.number, entry.hash[:MARK_LENGTH]])
    return Imprint(
        shift=shift.name,
        plant=shift.plant_file.name,
        training=shift.training,
        entry=entry.number,
        hash=entry.hash,
        at=entry.at,
        url=(settings.SITE_URL or "http://localhost:8000") + path,
    )
