"""The train that a procedure is about: its driver, its unit, and what it has passed."""

from collections.abc import Callable, Iterator

from interlocking.facts import Fact, message
from interlocking.plant.model import Signal
from onboard import engine as onboard
from onboard import fits
from procedures.actions import Drive
from procedures.guided import blanks
from procedures.guided.fields import Field
from procedures.guided.scene import NotYetKnownError, Scene
from procedures.trains import where

NO_SUCH_TRAIN = message(
    "procedure.no-such-train",
    "",
    it="Il treno {train} non è sulla linea. Controlla il numero: un «bis» è un altro treno.",
    en="Train {train} is not on the line. Check the number: a “bis” is another train.",
)


def driver(scene: Scene) -> str:
    return f"driver:{scene['train']}"


def _known(scene: Scene) -> str:
    role, _, place = scene.get("opener").partition(":")
    trains = scene.world.traffic.trains
    return place if role == "driver" and place else next(iter(trains)) if len(trains) == 1 else ""


# The opener's own train, or the only one running.
TRAIN = Field("train", blanks.TRAIN.label, "train", known=_known)


def exists(scene: Scene) -> Iterator[Fact]:
    if scene["train"] not in scene.world.traffic.trains:
        yield NO_SUCH_TRAIN(train=scene["train"], field="train")


def unit(scene: Scene) -> onboard.Unit:
    if scene.train.unit is None:
        raise NotYetKnownError("unit")
    return scene.train.unit


def uses(scene: Scene, system: str, signal: Signal) -> bool:
    """The train is fitted with the function, and the track at the signal is equipped for it."""
    track, fitted = scene.plant.tracks[signal.leg.track], scene.train.unit
    equipped = track.block == "bacc" if system == "rsc" else system in track.protection
    return equipped and fitted is not None and system in fits.functions(fitted.equipment.fit)


def shows(scene: Scene, word: str) -> bool:
    return word in onboard.words(unit(scene))


def standing_at(scene: Scene) -> str | None:
    train = scene.world.traffic.trains.get(scene["train"])
    return where.standing_at(scene.plant, scene.ixl, train) if train else None


def short_of(scene: Scene, signal: str) -> bool:
    """It is the next signal that the train will meet."""
    train = scene.world.traffic.trains.get(scene["train"])
    ahead = where.signal_ahead(scene.plant, scene.ixl, train) if train else None
    return ahead is not None and ahead[0] == signal


def command(text: str) -> Callable[[Scene], Drive]:
    return lambda scene: Drive(scene["train"], text)


def happened(scene: Scene, event: Fact, code: str) -> bool:
    """The event is of this kind and about this train."""
    return event.code == code and event.data.get("train") == scene["train"]


def busy(scene: Scene, train: str, *procedures: str) -> bool:
    """One of these procedures is already open for the train."""
    return any(run.values.get("train") == train for run in scene.others(*procedures))
