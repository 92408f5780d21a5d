"""Which station a screen shows when nobody has asked for one."""

from collections.abc import Iterator

from accm_web.desks import catalogue
from accm_web.desks.diagram.picture import Picture
from interlocking.plant.model import Plant
from procedures.actions import Actor
from procedures.trains import where
from procedures.world import World

FOLLOW = "*"  # in place of a station: wherever the seat's train is


def choose(plant: Plant, world: World, actor: Actor, station: str = "", focus: str = "") -> tuple[str, str]:
    """The station to show, and the element or train to scroll to."""
    if station in plant.stations:
        return catalogue.shown_at(plant, station), focus
    own = catalogue.shown_at(plant, actor.place) if actor.place in plant.stations else ""
    if asked := station_of(plant, world, focus):
        return asked, focus
    for subject in _subjects(plant, world, actor):
        found = station_of(plant, world, subject)
        if found and own in ("", found):
            return found, subject
    return own or catalogue.worked_stations(plant)[0], ""


def station_of(plant: Plant, world: World, subject: str) -> str:
    """Where an element or a train is drawn; empty for anything else."""
    if train := catalogue.train_of(plant, world, subject):
        return catalogue.shown_at(plant, plant.tracks[where.head(plant, train)[0].track].circuit)
    return catalogue.shown_at(plant, subject) if catalogue.exists(plant, subject) else ""


def _subjects(plant: Plant, world: World, actor: Actor) -> Iterator[str]:
    """What the newest procedure is about, then what is wrong, then the trains."""
    for run in reversed(world.runs.values()):
        yield from run.values.values()
    yield from Picture(plant, world.interlocking, truth=actor.role == "instructor").abnormal()
    yield from (catalogue.train_key(plant, number) for number in world.traffic.trains)
