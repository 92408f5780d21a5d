"""Append to a shift's journal. The caller holds the shift's lock, and saves the shift afterwards."""

from hashlib import sha256

import msgspec
from django.conf import settings
from django.db import connection
from django.utils import timezone, translation

from accm_web.journal import chain, patches
from accm_web.journal.models import Communication, Entry, Snapshot
from accm_web.journal.record import FORMAT, Record
from accm_web.journal.sentences import sentences
from accm_web.shifts.models import Shift
from procedures import communications, typed
from procedures.actions import Action, Actor, Outcome

SNAPSHOT_EVERY = 200
ADD_SUBJECT = "INSERT INTO journal_subject (entry_id, shift_id, kind, value) VALUES (%s, %s, %s, %s)"


def append(
    shift: Shift,
    actor: Actor,
    action: Action,
    outcome: Outcome,
    state: bytes,
    *,
    account: str,
    key: str,
    reason: str,
) -> Entry:
    """Record an action that left the shift in `state`, and move the shift on to it."""
    number = shift.size + 1
    snapshot = number % SNAPSHOT_EVERY == 1
    before = shift.journalled_state or shift.state
    record = Record(
        format=FORMAT,
        shift=str(shift.uid),
        number=number,
        at=timezone.now(),
        time=shift.time,
        actor=actor,
        account=account,
        action=action,
        unmet=outcome.unmet,
        warnings=outcome.warnings,
        reason=reason,
        events=outcome.events,
        communications=outcome.communications,
        patch=patches.difference(msgspec.json.decode(before), msgspec.json.decode(state)),
        snapshot=sha256(state).hexdigest() if snapshot else "",
    )
    body = msgspec.json.encode(record).decode()
    entry = Entry(shift=shift, body=body, hash=chain.link(shift.head, body), key=key, **columns(record))
    entry.words = _words(record)
    entry.record = record
    entry.save()
    with connection.cursor() as cursor:  # making a model of each would take a tenth of the whole request
        cursor.executemany(ADD_SUBJECT, [(entry.pk, shift.pk, *subject) for subject in subjects(record)])
    if snapshot:
        Snapshot.objects.create(shift=shift, number=number, state=state)
    for communication in outcome.communications:
        _register(entry, communication)
    shift.state, shift.journalled_state, shift.size, shift.head = state, None, number, entry.hash
    return entry


def columns(record: Record) -> dict[str, object]:
    """The columns of an entry that repeat its body."""
    overridden = Entry.Outcome.OVERRIDDEN if record.warnings else Entry.Outcome.ACCEPTED
    return {
        "number": record.number,
        "at": record.at,
        "time": record.time,
        "post": record.actor.post,
        "person": record.actor.name,
        "action": record.action.__struct_config__.tag,
        "outcome": Entry.Outcome.REFUSED if record.unmet else overridden,
    }


def subjects(record: Record) -> list[tuple[str, str]]:
    about = ("train", "element", "procedure", "run")
    found = [(kind, getattr(record.action, kind, "")) for kind in about]
    for fact in record.facts:
        found += [(kind, fact.data.get(kind, "")) for kind in about]
        found += [("article", fact.article), ("code", fact.code)]
    for communication in record.communications:
        found += [(kind, getattr(communication, kind)) for kind in (*about, "article")]
    return list(dict.fromkeys((kind, _storable(value)[:100]) for kind, value in found if value))


def _words(record: Record) -> str:
    said = [fact.data["element"] for fact in record.facts if "element" in fact.data]
    for language, _ in settings.LANGUAGES:
        with translation.override(language):
            said += sentences(record)
    return _storable("\n".join(map(typed.fold, dict.fromkeys(said))))


def _storable(text: str) -> str:
    """PostgreSQL stores no NUL. In the body, JSON escapes it."""
    return text.replace("\0", "")


def _register(entry: Entry, communication: communications.Communication) -> None:
    row = Communication.objects.filter(shift=entry.shift, number=communication.id).first() or Communication(
        shift=entry.shift,
        number=communication.id,
        sent_entry=entry,
        sent_at=entry.at,
        run=communication.run,
        procedure=communication.procedure,
        sender=communication.sender.post,
        receiver=communication.receiver.post,
        form=communication.form,
    )
    row.body = msgspec.json.encode(communication).decode()
    row.status = communication.status
    if communication.status == "acknowledged" and row.acknowledged_at is None:
        row.acknowledged_entry, row.acknowledged_at = entry, entry.at
    row.save()
