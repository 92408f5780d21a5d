"""The one way through: lock the shift, step its world, and journal the result in the same transaction."""

import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from hashlib import blake2b, sha256

import msgspec
from django.db import connection, transaction

from accm_web.accounts.models import User
from accm_web.journal import writer
from accm_web.journal.models import Entry
from accm_web.shifts import changes, messages, rows
from accm_web.shifts.models import PlantFile, Seat, Shift
from accm_web.shifts.signals import journalled
from accm_web.ui.wording import naming
from interlocking.facts import Fact
from interlocking.plant import library
from interlocking.plant.model import Plant
from procedures.actions import Action, Actor, Assessment, Outcome, Remark
from procedures.world import MAX_REASON, World, assess, decode, encode, new_world, step

SYSTEM = Actor("clock")
# It repeats the condition of the partial index, so that the database uses that.
SUBMITTED = "SELECT id FROM journal_entry WHERE shift_id = %s AND key = %s AND NOT (key = '')"


@dataclass(frozen=True)
class Receipt:
    outcome: Outcome
    entry: Entry


class SetupError(ValueError):
    """An action meant to prepare a shift was refused."""


@lru_cache(maxsize=32)
def _plant(digest: str) -> Plant:
    return library.from_source(PlantFile.objects.get(pk=digest).text)


def plant_of(shift: Shift) -> Plant:
    return _plant(shift.plant_file_id)


def load(shift: Shift) -> tuple[Plant, World]:
    """The shift's plant, and a copy of its world as this row has it."""
    world = decode(bytes(shift.state))
    world.time = shift.time
    return plant_of(shift), world


@contextmanager
def locked(shift: Shift) -> Iterator[None]:
    """Hold the shift against every other writer, with `shift` brought up to date."""
    with transaction.atomic():
        rows.lock(shift)
        yield


def submit(seat: Seat, action: Action, key: str, *, seen: str = "", reason: str = "") -> Receipt:
    """Act from a seat. Sent again with the same key, the action is answered but not repeated."""
    with locked(seat.shift):
        return recall(seat, action, key) or _step(
            seat.shift, seat.actor, action, seen, reason, seat.user.username, _submission(seat, action, key)
        )


def must_confirm(seat: Seat, action: Action, key: str, found: Assessment, seen: str, reason: str) -> bool:
    """Whether to show the assessment and ask, rather than submit. Asking leaves no entry."""
    unanswered = seen != found.seen or (found.warnings and not 0 < len(reason) <= MAX_REASON)
    open_question = found.confirm and unanswered and not found.unmet and not seat.shift.closed
    return bool(open_question) and not recall(seat, action, key)


def recall(seat: Seat, action: Action, key: str) -> Receipt | None:
    """The answer already given to this submission, if there was one."""
    if not key:
        return None
    with connection.cursor() as cursor:
        cursor.execute(SUBMITTED, [seat.shift_id, _submission(seat, action, key)])
        found = cursor.fetchone()
    if found is None:
        return None
    entry = Entry.objects.get(pk=found[0])
    return Receipt(entry.record.outcome, entry)


def play(shift: Shift, actor: Actor, action: Action, *, reason: str = "") -> Receipt:
    """Act for a seat that the product plays, confirming whatever a person would be asked."""
    with locked(shift):
        return _step(shift, actor, action, assess(*load(shift), actor, action).seen, reason)


def remark(shift: Shift, fact: Fact, seat: Seat | None = None) -> Entry:
    """Put a fact on the record, from a seat or from the system. A closed shift takes these too."""
    with locked(shift):
        return note(shift, fact, seat)


def note(shift: Shift, fact: Fact, by: Seat | User | None = None) -> Entry:
    """`remark` for a caller that holds the lock, and whose changes to the shift are saved with it."""
    actor, account = SYSTEM, ""
    if isinstance(by, Seat):
        actor, account = by.actor, by.user.username
    elif by:  # someone who manages the shift from outside it
        actor, account = Actor(SYSTEM.role, by.name), by.username
    return record(shift, actor, Remark(fact), Outcome(events=[fact]), load(shift)[1], account=account)


def record(
    shift: Shift,
    actor: Actor,
    action: Action,
    outcome: Outcome,
    world: World,
    *,
    account: str = "",
    key: str = "",
    reason: str = "",
) -> Entry:
    """Store a step that was taken on the locked shift's world."""
    shift.time = world.time
    with naming(plant_of(shift)):
        entry = writer.append(
            shift, actor, action, outcome, encode(world), account=account, key=key, reason=reason
        )
    shift.version += 1
    rows.write(shift)
    journalled.send(Shift, shift=shift, entry=entry, outcome=outcome)
    transaction.on_commit(changes.announce)
    return entry


@transaction.atomic
def create_shift(
    name: str,
    plant_source: str,
    *,
    seats: Iterable[tuple[User, str, str]] = (),
    setup: Iterable[tuple[Actor, Action]] = (),
    recorders: bool = True,
    training: bool = True,
    situation: str = "",
) -> Shift:
    """Open a shift on a plant's text, seat each (user, role, place), and play the `setup` actions."""
    plant = library.from_source(plant_source)
    digest = sha256(plant_source.encode()).hexdigest()
    PlantFile.objects.get_or_create(digest=digest, defaults={"name": plant.name[:200], "text": plant_source})
    world = new_world(plant)
    world.recorders = recorders
    shift = Shift.objects.create(
        name=name, plant_file_id=digest, training=training, situation=situation, state=encode(world)
    )
    note(shift, messages.OPENED(plant=plant.name, digest=digest, name=name, training=str(training).lower()))
    Seat.objects.bulk_create(
        Seat(shift=shift, user=user, role=role, place=place) for user, role, place in seats
    )
    for actor, action in setup:
        if unmet := play(shift, actor, action).outcome.unmet:
            raise SetupError(f"{action} was refused: " + " ".join(fact.say("en") for fact in unmet))
    return shift


def _step(
    shift: Shift, actor: Actor, action: Action, seen: str, reason: str, account: str = "", key: str = ""
) -> Receipt:
    plant, world = load(shift)
    if shift.closed:
        outcome = Outcome(unmet=[messages.IS_CLOSED()])
    else:
        outcome = step(plant, world, actor, action, chance=secrets.randbits(31), seen=seen, reason=reason)
    return Receipt(
        outcome, record(shift, actor, action, outcome, world, account=account, key=key, reason=reason)
    )


def _submission(seat: Seat, action: Action, key: str) -> str:
    """A form with several buttons has one key, so the action is part of what identifies a submission."""
    return blake2b(msgspec.json.encode([seat.pk, key, action]), digest_size=16).hexdigest() if key else ""
