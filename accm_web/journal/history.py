"""The past, rebuilt from snapshots and recorded changes: no old command runs through today's rules."""

from collections.abc import Iterator
from typing import Any

import msgspec

from accm_web.journal import patches
from accm_web.journal.models import Entry
from accm_web.shifts.models import Shift
from procedures.world import World, decode


class _Change(msgspec.Struct):
    patch: patches.Patch = []


def state_at(shift: Shift, number: int) -> World:
    """The world just after entry `number`."""
    return decode(msgspec.json.encode(_plain_state(shift, number)))


def states(shift: Shift, first: int = 1) -> Iterator[tuple[Entry, World]]:
    """Each entry from `first` on, with the world just after it."""
    state = _plain_state(shift, first)
    for entry in shift.entries.filter(number__gte=first).iterator():
        if entry.number > first:
            state = _changed(state, entry.body)
        yield entry, decode(msgspec.json.encode(state))


def _plain_state(shift: Shift, number: int) -> Any:
    if not 1 <= number <= shift.size:
        raise Entry.DoesNotExist(f"the journal has entries 1 to {shift.size}, not {number}")
    snapshot = shift.snapshots.filter(number__lte=number).latest("number")
    state = msgspec.json.decode(snapshot.state)
    since = shift.entries.filter(number__gt=snapshot.number, number__lte=number)
    for body in since.values_list("body", flat=True):
        state = _changed(state, body)
    return state


def _changed(state: Any, body: str) -> Any:
    return patches.apply(state, msgspec.json.decode(body, type=_Change).patch)
