"""Hold what the database keeps beside a journal against what that journal says.

Pages and forms are drawn from these copies, so an intact chain alone would not vouch for them.
"""

from collections.abc import Iterator
from datetime import UTC, datetime
from hashlib import sha256
from typing import NamedTuple

import msgspec

from accm_web.evidence.chain import EntryHead, Row
from accm_web.evidence.verdicts import Flaw
from accm_web.journal import models
from accm_web.journal.record import Record
from accm_web.printing.models import PRINTED, Document
from accm_web.shifts.messages import OPENED
from accm_web.shifts.models import Shift
from procedures.communications import Communication

MOST_FLAWS = 100
_decode_communications = msgspec.json.Decoder(list[Communication]).decode


class Exchange(NamedTuple):
    """A communication, as its row should be."""

    digest: bytes
    sent_entry: int
    sent_at: datetime
    acknowledged_entry: int | None
    acknowledged_at: datetime | None


class Claims:
    """What a journal says that the copies must be. `note` is given each entry in turn."""

    def __init__(self) -> None:
        self.flaws: list[Flaw] = []
        self.communications: dict[int, Exchange] = {}
        self.documents: dict[int, tuple[int, dict[str, str]]] = {}  # the entry, and its fact's data
        self.snapshots: dict[int, str] = {}

    def note(self, entry: EntryHead, row: Row) -> None:
        _, body, number, at, time, post, person, action, outcome = row
        actor = entry.actor
        agrees = (
            number == entry.number
            and time == entry.time
            and post == actor.post
            and person == actor.name
            and action == entry.action.type
            and outcome == ("refused" if entry.unmet else "overridden" if entry.warnings else "accepted")
            and at is not None
            and at.replace(tzinfo=UTC) == entry.at
        )
        if not agrees and len(self.flaws) < MOST_FLAWS:
            self.flaws.append(Flaw(entry.number, "columns"))
        if entry.snapshot:
            self.snapshots[entry.number] = entry.snapshot
        try:
            if entry.communications:
                self._note_communications(entry)
            if action == "remark" and PRINTED.code in body:
                self._note_documents(msgspec.json.decode(body, type=Record))
        except (ValueError, KeyError):
            self.flaws.append(Flaw(entry.number, "unreadable"))

    def _note_communications(self, entry: EntryHead) -> None:
        for sent in _decode_communications(entry.communications):
            known = self.communications.get(sent.id) or Exchange(b"", entry.number, entry.at, None, None)
            if sent.status == "acknowledged" and known.acknowledged_entry is None:
                known = known._replace(acknowledged_entry=entry.number, acknowledged_at=entry.at)
            self.communications[sent.id] = known._replace(digest=_digest(sent))

    def _note_documents(self, record: Record) -> None:
        for fact in record.events:
            if fact.code == PRINTED.code:
                self.documents[int(fact.data["document"])] = record.number, fact.data


def _digest(sent: Communication) -> bytes:
    return sha256(msgspec.json.encode(sent, order="deterministic")).digest()


class Copies:
    """The same things as the database has them. Each large value is read alone, and kept as a digest."""

    def __init__(self, shift: Shift) -> None:
        self.communications = dict(_stored_communications(shift))
        self.documents = {}
        for document in shift.documents.filter(status=Document.Status.READY).select_related("entry"):
            self.documents[document.pk] = document.receipt().data if document.intact_content() else {}
        snapshots = shift.snapshots.values_list("state", flat=True)
        self.snapshots = {
            number: sha256(snapshots.get(number=number)).hexdigest()
            for number in list(shift.snapshots.values_list("number", flat=True))
        }

    def flaws(self, claims: Claims, later: Claims, size: int) -> Iterator[Flaw]:
        """`later` is what the shift journalled while the copies were being read; that part may differ."""
        for number in (
            claims.communications.keys() | self.communications.keys()
        ) - later.communications.keys():
            claim = claims.communications.get(number)
            if claim is None or claim != self.communications.get(number):
                yield Flaw(claim.sent_entry if claim else size, "communication", str(number))
        for number in (claims.documents.keys() | self.documents.keys()) - later.documents.keys():
            entry, receipt = claims.documents.get(number, (size, None))
            if receipt != self.documents.get(number):
                yield Flaw(entry, "document", str(number))
        for number in (claims.snapshots.keys() | self.snapshots.keys()) - later.snapshots.keys():
            if claims.snapshots.get(number) != self.snapshots.get(number):
                yield Flaw(number, "snapshot")


def shift_flaws(shift: Shift) -> Iterator[Flaw]:
    """The opening entry fixes the plant, and whether forms are marked ESERCITAZIONE."""
    training, plant = Shift.objects.values_list("training", "plant_file__text").get(pk=shift.pk)
    stored = {"training": str(training).lower(), "digest": sha256(plant.encode()).hexdigest()}
    first = shift.entries.filter(number=1).first()
    try:
        openings = [fact.data for fact in first.record.events if fact.code == OPENED.code] if first else []
    except ValueError:
        openings = []
    if not any(stored.items() <= opening.items() for opening in openings):
        yield Flaw(1, "shift")


def _stored_communications(shift: Shift) -> Iterator[tuple[int, Exchange | None]]:
    """None stands for a row whose columns disagree with its own text."""
    rows = models.Communication.objects.filter(shift=shift).values_list(
        "number", "body",
        "sent_entry__number", "sent_at", "acknowledged_entry__number", "acknowledged_at",
        "run", "procedure", "sender", "receiver", "status", "form",
    )  # fmt: skip
    for row in rows:
        number, body, columns = row[0], row[1], row[6:]
        try:
            sent = msgspec.json.decode(body, type=Communication)
        except ValueError:
            yield number, None
            continue
        agrees = columns == (
            sent.run,
            sent.procedure,
            sent.sender.post,
            sent.receiver.post,
            sent.status,
            sent.form,
        )
        yield number, Exchange(_digest(sent), *row[2:6]) if agrees else None
