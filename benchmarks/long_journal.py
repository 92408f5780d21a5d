"""A journal of any length, made of one played incident repeated with other trains and numbers.

The entries are those that the product writes, properly chained, with their subjects, snapshots and
communications. Only the writing is quicker: in bulk, without running the engines again.
"""

from datetime import timedelta
from hashlib import sha256
from typing import Any

import msgspec
from django.db import connection, models, transaction

from accm_web.journal import chain, patches, writer
from accm_web.journal.models import Communication, Entry, Snapshot, Subject
from accm_web.journal.record import Record
from accm_web.shifts import service
from accm_web.shifts.models import Shift
from procedures.actions import Direct
from tests.audit import story

TRAIN = "987654"
ENTRY_COLUMNS = "id shift_id body hash key words number at time post person action outcome"


def train_of(round_: int) -> str:
    return str(100_000 + round_)


def build(size: int) -> Shift:
    pattern = story.play(story.open_shift("Pattern"), TRAIN)
    service.play(pattern, story.INSTRUCTOR, Direct(f"togli {TRAIN}"))
    played, plain = [], msgspec.json.decode(pattern.snapshots.get(number=1).state)
    for entry in pattern.entries.filter(number__gt=1):
        played.append((entry, msgspec.json.encode(patches.apply(plain, entry.record.patch)).decode()))
    shift = story.open_shift("Long")
    state, first_key = bytes(shift.state).decode(), Entry.objects.latest("pk").pk
    rows: dict[type[models.Model], list[Any]] = {Entry: [], Subject: [], Snapshot: []}
    sent: list[Communication] = []
    for count in range(size - 1):
        round_, place = divmod(count, len(played))
        entry, after = played[place]
        record = msgspec.json.decode(entry.body.replace(TRAIN, train_of(round_)), type=Record)
        before, state = state, after.replace(TRAIN, train_of(round_))
        if place == 0:
            record.patch = patches.difference(msgspec.json.decode(before), msgspec.json.decode(state))
        _renumber(record, shift, count + 2, round_, pattern.time)
        if record.number % writer.SNAPSHOT_EVERY == 1:
            record.snapshot = sha256(state.encode()).hexdigest()
            rows[Snapshot].append((shift.pk, record.number, state.encode()))
        key, body = first_key + count + 1, msgspec.json.encode(record).decode()
        shift.head = chain.link(shift.head, body)
        columns = writer.columns(record) | {"at": connection.ops.adapt_datetimefield_value(record.at)}
        words = entry.words.replace(TRAIN, train_of(round_))
        rows[Entry].append((key, shift.pk, body, shift.head, "", words, *columns.values()))
        rows[Subject] += [(key, shift.pk, kind, value) for kind, value in writer.subjects(record)]
        _register(sent, record, shift, key)
        if len(rows[Entry]) == 20_000 or record.number == size:
            _insert(rows)
    Communication.objects.bulk_create(sent, 500)
    shift.size, shift.time, shift.state = size, record.time, state.encode()
    shift.save()
    return shift


def _renumber(record: Record, shift: Shift, number: int, round_: int, seconds: float) -> None:
    record.shift, record.number, record.snapshot = str(shift.uid), number, ""
    record.time += round_ * seconds
    record.at = shift.opened_at + timedelta(seconds=record.time + 1)
    for fact in record.facts:
        if "run" in fact.data:
            fact.data["run"] = str(round_ + 1)
    for communication in record.communications:
        communication.id += 100 * round_
        communication.run = str(round_ + 1)


def _register(rows: list[Communication], record: Record, shift: Shift, key: int) -> None:
    for sent in record.communications:
        row = next((row for row in rows[-10:] if row.number == sent.id), None)
        if row is None:
            ends = {"sender": sent.sender.post, "receiver": sent.receiver.post}
            row = Communication(shift=shift, number=sent.id, sent_entry_id=key, sent_at=record.at, **ends)
            row.run, row.procedure, row.form = sent.run, sent.procedure, sent.form
            rows.append(row)
        row.body, row.status = msgspec.json.encode(sent).decode(), sent.status
        if sent.status == "acknowledged" and row.acknowledged_at is None:
            row.acknowledged_entry_id, row.acknowledged_at = key, record.at


def _insert(rows: dict[type[models.Model], list[Any]]) -> None:
    columns = {
        Entry: ENTRY_COLUMNS,
        Subject: "entry_id shift_id kind value",
        Snapshot: "shift_id number state",
    }
    with transaction.atomic(), connection.cursor() as cursor:
        for model, listed in columns.items():
            names = [connection.ops.quote_name(name) for name in listed.split()]
            blanks = ", ".join(["%s"] * len(names))
            cursor.executemany(
                f"INSERT INTO {model._meta.db_table} ({', '.join(names)}) VALUES ({blanks})", rows[model]
            )
            rows[model].clear()
