"""Hold what the database keeps beside a journal against what that journal says.

Pages and forms are drawn from these copies, so an intact chain alone would not vouch for them.
"""

from collections.abc import Iterator
from datetime import datetime
from hashlib import sha256
from typing import Any

import msgspec
from django.db.models import QuerySet
from msgspec import Struct

from accm_web.evidence.chain import EntryHead, Row
from accm_web.evidence.verdicts import Flaw
from accm_web.journal.record import Record
from accm_web.printing.models import PRINTED, Document
from accm_web.shifts.messages import OPENED
from accm_web.shifts.models import Shift

MOST_FLAWS = 100
BATCH = 200


class End(Struct, gc=False):
    post: str


class Sent(Struct, gc=False):
    """The outline of a `procedures.communications.Communication`: what its row repeats in columns."""

    id: int
    run: str
    procedure: str
    sender: End
    receiver: End
    status: str = "sent"
    form: str = ""


class Exchange(Struct, gc=False):
    """A communication, as its row should be."""

    sent_entry: int
    sent_at: datetime
    acknowledged_entry: int | None = None
    acknowledged_at: datetime | None = None
    digest: bytes = b""


_decode_sent = msgspec.json.Decoder(Sent).decode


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
            and _instant(at) == entry.at
        )
        if not agrees and len(self.flaws) < MOST_FLAWS:
            self.flaws.append(Flaw(entry.number, "columns"))
        if entry.snapshot:
            self.snapshots[entry.number] = entry.snapshot
        try:
            if entry.communications:
                self._note_communications(entry)
            if action == "remark" and PRINTED.code.encode() in body:
                self._note_documents(msgspec.json.decode(body, type=Record))
        except (ValueError, KeyError):
            self.flaws.append(Flaw(entry.number, "unreadable"))

    def join(self, following: "Claims") -> None:
        """Take in those of the entries that come next."""
        self.flaws += following.flaws
        self.documents |= following.documents
        self.snapshots |= following.snapshots
        for number, then in following.communications.items():
            known = self.communications.setdefault(number, then)
            known.digest = then.digest
            if known.acknowledged_entry is None:
                known.acknowledged_entry, known.acknowledged_at = (
                    then.acknowledged_entry,
                    then.acknowledged_at,
                )

    def _note_communications(self, entry: EntryHead) -> None:
        for text in entry.communications:
            sent = _decode_sent(text)
            known = self.communications.get(sent.id) or Exchange(entry.number, entry.at)
            if sent.status == "acknowledged" and known.acknowledged_entry is None:
                known.acknowledged_entry, known.acknowledged_at = entry.number, entry.at
            known.digest = sha256(text).digest()
            self.communications[sent.id] = known

    def _note_documents(self, record: Record) -> None:
        for fact in record.events:
            if fact.code == PRINTED.code:
                self.documents[int(fact.data["document"])] = record.number, fact.data


def _instant(text: str) -> datetime | None:
    try:
        return datetime.fromisoformat(text)
    except ValueError:
        return None


class Copies:
    """The same things as the database has them. Large values are kept only as digests."""

    def __init__(self, shift: Shift) -> None:
        self.communications = dict(_stored_communications(shift))
        self.documents = {}
        for document in shift.documents.filter(status=Document.Status.READY).select_related("entry"):
            self.documents[document.pk] = document.receipt().data if document.intact_content() else {}
        self.snapshots = {
            number: sha256(state).hexdigest() for number, state in _by_number(shift.snapshots.all(), "state")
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
    openings = [fact.data for fact in first.record.events if fact.code == OPENED.code] if first else []
    if not any(stored.items() <= opening.items() for opening in openings):
        yield Flaw(1, "shift")


def _by_number(rows: QuerySet[Any], *columns: str) -> Iterator[tuple[Any, ...]]:
    """Each row's number and these columns, in short queries that hold up no writer."""
    ordered = rows.order_by("number").values_list("number", *columns)
    batch = list(ordered[:BATCH])
    while batch:
        yield from batch
        batch = list(ordered.filter(number__gt=batch[-1][0])[:BATCH])


def _stored_communications(shift: Shift) -> Iterator[tuple[int, Exchange | None]]:
    """None stands for a row whose columns disagree with its own text."""
    rows = _by_number(
        shift.communications.all(), "body",
        "sent_entry__number", "sent_at", "acknowledged_entry__number", "acknowledged_at",
        "run", "procedure", "sender", "receiver", "status", "form",
    )  # fmt: skip
    for row in rows:
        number, body, columns = row[0], row[1], row[6:]
        try:
            sent = _decode_sent(body)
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
        yield (
            number,
            Exchange(row[2], row[3], row[4], row[5], sha256(body.encode()).digest()) if agrees else None,
        )
