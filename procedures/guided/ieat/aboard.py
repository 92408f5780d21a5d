"""The train that a procedure is about: its driver, its unit, and what it has passed."""

from collections.abc import Callable, Iterator

from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Signal
from onboard import engine as onboard
from onboard import fits, modes
from procedures.actions import Drive
from procedures.guided import blanks
from procedures.guided.declare import Situation, Values
from procedures.guided.fields import Field
from procedures.guided.scene import NotYetKnownError, Rule, Scene
from procedures.trains import where

NO_SUCH_TRAIN = message(
    "procedure.no-such-train",
    "",
    it="Il treno {train} non è sulla linea. Controlla il numero: un «bis» è un altro treno.",
    en="Train {train} is not on the line. Check the number: a “bis” is another train.",
)
MOVING = message(
    "procedure.train-moving",
    "",
    it="Il treno {train} è in movimento: prima deve essere fermo.",
    en="Train {train} is moving: it must be at a standstill first.",
)
TWICE = message(
    "procedure.already-open",
    "",
    it="Per il treno {train} c'è già una procedura aperta su questo: prosegui quella.",
    en="A procedure about this is already open for train {train}: go on with that one.",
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


def running(scene: Scene) -> bool:
    return scene["train"] in scene.world.traffic.trains


def protected(scene: Scene) -> bool:
    """SCMT or SSC is active."""
    return bool(onboard.active(unit(scene)) - {"rsc"})


def switched_in(scene: Scene) -> bool:
    """The unit is in service at the head of the train, so it heeds the track and its buttons act."""
    return modes.leading(unit(scene)) and (unit(scene).rsc.on or not fits.rsc_alone(unit(scene)))


def baseline3(scene: Scene) -> bool:
    return fits.baseline3(unit(scene))


def holds_order(scene: Scene, key: str) -> bool:
    """The speed that `trains.prescribe` laid under this key still holds."""
    return f"prescrizione {key}" in scene.train.orders


def at_rest(scene: Scene) -> Iterator[Fact]:
    if scene.train.speed:
        yield MOVING(train=scene["train"])


def alone(*procedures: str) -> Rule:
    return lambda scene: [TWICE(train=scene["train"])] if busy(scene, scene["train"], *procedures) else []


def in_turn(*rules: Rule) -> Rule:
    """The facts of the first rule that has any, so that each may take those before it for granted."""
    return lambda scene: next((found for rule in rules if (found := list(rule(scene)))), [])


def if_running(derive: Callable[[Scene], Values]) -> Callable[[Scene], Values]:
    """Values are derived before a step's checks, which then refuse a train that is not on the line."""
    return lambda scene: derive(scene) if running(scene) else {}


def situation(scene: Scene, what: Text, *others: str, **values: str) -> Situation:
    """Something for the train's driver to begin, or for these other posts to write down."""
    train = scene["train"]
    text = Text(f"Treno {train}: {what.it}", f"Train {train}: {what.en}")
    return Situation(text, (driver(scene), *others), {"train": train, **values})


def driven_by_hand(scene: Scene) -> Iterator[Scene]:
    """A scene for each train that a person drives and that stands still."""
    for number, train in scene.world.traffic.trains.items():
        if not train.automatic and not train.speed:
            yield scene.given(train=number)


PARTIES: dict[str, Callable[[Scene], str]] = {
    "driver": driver,
    "dispatcher": lambda scene: scene["dispatcher"],
}


def include_again(function: str) -> Callable[[Scene], Drive]:
    """Past the end of a coded zone, RSC's exclusion ends by switching it off (IEAT 18.1)."""

    def press(scene: Scene) -> Drive:
        uncoded = function == "rsc" and scene.plant.tracks[scene.train.legs[-1].track].block != "bacc"
        return Drive(scene["train"], "premi RSC" if uncoded else f"reincludi {function}")

    return press


MOVE_OFF = Text("Parti, a 25 km/h", "Move off, at 25 km/h")
SLOWLY = command("marcia 25")
