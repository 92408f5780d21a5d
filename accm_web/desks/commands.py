"""Commands as a desk reads and offers them. Whether one is allowed is asked of `world.assess`."""

from collections.abc import Iterator
from typing import NamedTuple

from accm_web.desks import catalogue, wording
from accm_web.shifts.live import Scene
from accm_web.ui.wording import say
from interlocking import engine
from interlocking.commands import ROWS
from interlocking.facts import Fact
from interlocking.plant import names
from interlocking.plant.model import Plant
from procedures.actions import Actor, Direct, Interlock
from procedures.equipment import console_of
from procedures.posts import DISPATCHERS
from procedures.trains.engine import COMMANDS as ABOUT_TRAINS
from procedures.world import assess

LONGEST = 200


class Offer(NamedTuple):
    """`choices` are the values of a last word that the person picks."""

    command: str
    label: str
    unmet: list[Fact]
    tfr: bool = False
    warned: bool = False
    choices: tuple[tuple[str, str], ...] = ()

    @property
    def name(self) -> str:
        return self.command.partition(" ")[0]


def read(plant: Plant, actor: Actor, typed: str, station: str) -> tuple[Interlock | Direct, str]:
    """The action, with the short names of `station` spelt in full, and what to call it.

    Text that is no command is sent as it is, for the engine to say why and the journal to keep.
    """
    words = "".join(letter if letter.isprintable() else " " for letter in typed[: 2 * LONGEST]).split()
    text, station = " ".join(words), station if station in plant.stations else actor.place
    if actor.role == "instructor" and words and (kind := ABOUT_TRAINS.get(words[0].lower())):
        at = {"new-train": slice(2, 4), "signal": slice(1, 2), "pi": slice(1, 2)}.get(kind.target, slice(0))
        words[at] = [_signal(plant, word, station) for word in words[at]]
        return Direct(" ".join(words)), say(kind.label)
    console = console_of(plant, actor.role) or "dco"
    try:
        command = engine.parse(plant, console, text, station)
    except engine.CommandError:
        return Interlock(text), text
    label = label_of(plant, console, command)
    return Interlock(command.text), f"{label} — {wording.full_name(plant, command.target)}"


def _signal(plant: Plant, word: str, station: str) -> str:
    found = names.find(plant, word, station)
    return found if found and found in plant.signals else word


def label_of(plant: Plant, console: engine.Post, command: engine.Command) -> str:
    return say(engine.label(plant, console, command) or command.text)


def vocabulary(plant: Plant, role: str) -> list[tuple[str, str]]:
    """Every command that this role can type, with what it does."""
    known = {row.name: row.label for row in reversed(ROWS) if console_of(plant, role) in row.posts}
    if role == "instructor":
        known |= {name: kind.label for name, kind in ABOUT_TRAINS.items()}
    return [(name, say(label)) for name, label in sorted(known.items())]


def example(plant: Plant, role: str, station: str) -> str:
    name = (
        "itinerario"
        if role in DISPATCHERS
        else "perdi-controllo"
        if role == "instructor"
        else "richiedi-esis"
    )
    local = (
        each
        for each in (plant.routes if role in DISPATCHERS else plant.points).values()
        if each.station == station
    )
    return f"{name} {next((each.id for each in local), '').removeprefix(station + '.')}"


def offers(scene: Scene, subject: str, only: tuple[str, ...] = ()) -> list[Offer]:
    """All that this seat could ask about an element or a train, or `only` the commands named."""
    console = console_of(scene.plant, scene.role)
    if console is None or scene.shift.closed:
        return []
    found = [
        judged(scene, offer.command, say(offer.label))
        for offer in engine.offers(scene.plant, scene.world.interlocking, console, subject, scene.world.time)
        if offer.command.name != "riconosci" and (not only or offer.command.name in only)
    ]
    if scene.role == "instructor":
        found += (offer for offer in _about_trains(scene, subject) if not only or offer.name in only)
    return found


def possible(scene: Scene, subject: str, *only: str) -> list[Offer]:
    return [offer for offer in offers(scene, subject, only) if not offer.unmet]


def judged(scene: Scene, command: engine.Command, label: str) -> Offer:
    found = assess(scene.plant, scene.world, scene.actor, Interlock(command.text))
    tfr = found.confirm and scene.role in DISPATCHERS
    return Offer(command.text, label, found.unmet, tfr, bool(found.warnings))


def _about_trains(scene: Scene, subject: str) -> Iterator[Offer]:
    plant = scene.plant
    targets: tuple[str, ...] = ()
    if train := catalogue.train_of(plant, scene.world, subject):
        targets, subject = ("train",), train.number
    elif plant.railway != "av" and subject in plant.signals and plant.signals[subject].kind != "basso":
        targets = ("signal", "pi")
    elif subject in plant.slowdowns:
        targets = ("pi",)
    for name, kind in ABOUT_TRAINS.items():
        if kind.target not in targets:
            continue
        options = {value: say(text) for value, text in kind.options.items()}
        if kind.station:
            options = {each.id: each.name for each in plant.stations.values()}
        unmet = {
            value: assess(plant, scene.world, scene.actor, Direct(f"{name} {subject} {value}")).unmet
            for value in options or ("",)
        }
        choices = tuple((value, text) for value, text in options.items() if not unmet[value])
        yield Offer(
            f"{name} {subject}", say(kind.label), [] if choices else unmet.popitem()[1], choices=choices
        )
