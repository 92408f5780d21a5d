"""The guided procedures that a train's driver is in, or should now begin."""

from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import urlencode

from accm_web.shifts.models import Shift
from accm_web.training.proposals import shown_in
from interlocking.facts import Text
from interlocking.plant.model import Plant
from procedures.actions import Actor
from procedures.guided import turns
from procedures.world import World


class Due(NamedTuple):
    """An open procedure has a `run` and its `step`; one to begin has the `query` that prefills it."""

    procedure: str
    title: Text
    run: str = ""
    step: Text | None = None
    query: str = ""
    calling: bool = True  # it waits for the driver to fill in or press something


def procedures(plant: Plant, world: World, number: str, shift: Shift | None) -> Iterator[Due]:
    driver = Actor("driver", place=number)
    for turn in turns.turns(plant, world):
        if turn.involves(driver):
            calling = turn.awaits(driver) and turn.kind != "wait"
            yield Due(turn.procedure.id, turn.procedure.title, turn.run.id, turn.step.title, calling=calling)
    for procedure, situation in turns.situations(plant, world):
        mine = any(driver.holds(post) for post in situation.posts)
        if mine and (shift is None or shown_in(shift)(procedure, situation)):
            yield Due(procedure.id, procedure.title, query=urlencode(situation.values))
