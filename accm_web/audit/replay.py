"""A shift as it stood just after one entry."""

from typing import Any, NamedTuple

from django.core.exceptions import ObjectDoesNotExist
from django.utils.safestring import mark_safe

from accm_web.audit import index
from accm_web.audit.runs import MARKED
from accm_web.cab import panel
from accm_web.desks import viewpoint, wording
from accm_web.journal import history
from accm_web.journal.models import Entry, Subject
from accm_web.shifts.models import Shift
from accm_web.shifts.service import plant_of
from interlocking import engine as interlocking
from interlocking.facts import CATALOGUE
from interlocking.plant.model import Plant
from procedures.guided import catalogue, progress, turns
from procedures.state import Run
from procedures.world import World

SYNOPTIC = "*"  # in place of a station
MOST_MARKS = 150  # of one kind; more would be a solid bar


class OpenRun(NamedTuple):
    run: Run
    subject: str
    turn: turns.Turn | None  # None if this release no longer has its procedure or its step


def frame(shift: Shift, entry: Entry, station: str, train: str) -> dict[str, Any]:
    """Without a `station` or a `train`, the view follows what the entry is about."""
    plant = plant_of(shift)
    try:
        world = history.state_at(shift, entry.number)
    except (ValueError, LookupError, TypeError, ObjectDoesNotExist):  # a change or a snapshot is damaged
        return {"shift": shift, "entry": entry}
    world.time = entry.time
    named = [fact.data.get(key, "") for fact in entry.record.facts for key in ("train", "element")]
    focus = train or next((name for name in named if name and viewpoint.station_of(plant, world, name)), "")
    train = train or next(
        (name for name in (*named, *world.traffic.trains) if name in world.traffic.trains), ""
    )
    if station != SYNOPTIC:
        station, focus = viewpoint.choose(plant, world, entry.record.actor, station, focus)
    return {
        "shift": shift,
        "entry": entry,
        "plant": plant,
        "world": world,
        "station": station,
        "focus": focus,
        "cab": mark_safe(panel.render(plant, world, train, shift)) if train else "",
        "open_runs": [_open_run(plant, world, run) for run in world.runs.values()],
        "permits": [(one.number, signal) for one in world.traffic.trains.values() for signal in one.permits],
        "exclusions": [
            (
                wording.full_name(plant, one.element),
                wording.indications(plant, one.element, [one.kind]),
                one.since,
            )
            for one in interlocking.exclusions(plant, world.interlocking)
        ],
    }


def _open_run(plant: Plant, world: World, run: Run) -> OpenRun:
    procedure = catalogue.procedures().get(run.procedure)
    known = procedure is not None and any(step.id == run.step for step in procedure.steps)
    subject = progress.subject(progress.scene_of(plant, world, run))
    return OpenRun(run, subject, turns.turn(plant, world, run) if known else None)


def marks(shift: Shift) -> dict[str, list[int]]:
    """The entries worth stopping at, by kind. A kind with too many is left off the timeline."""
    braking = [code for code in CATALOGUE if code.startswith(MARKED["brake"] + MARKED["accident"])]
    queries = {
        "procedure": index.mentions(shift, Subject.Kind.CODE, [progress.OPENED.code]),
        "brake": index.mentions(shift, Subject.Kind.CODE, braking),
    }
    found = {
        kind: list(q.values_list("entry__number", flat=True)[: MOST_MARKS + 1]) for kind, q in queries.items()
    }
    for outcome in (Entry.Outcome.REFUSED, Entry.Outcome.OVERRIDDEN):
        entries = shift.entries.filter(outcome=outcome)
        found[outcome.value] = list(entries.values_list("number", flat=True)[: MOST_MARKS + 1])
    return {kind: numbers for kind, numbers in found.items() if len(numbers) <= MOST_MARKS}
