"""The order to exclude SCMT: where it applies, who gives it, and when it can be given (IEAT 26.6)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Signal
from procedures import posts
from procedures.guided import blanks
from procedures.guided.declare import Situation
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, wayside
from procedures.guided.scene import Scene
from procedures.trains import engine as trains
from procedures.trains import where

NOT_AHEAD = message(
    "exclusion-order.not-ahead",
    "IEAT 26.6",
    it="Il tratto indicato non è davanti al treno {train}, nel suo senso di marcia.",
    en="That place is not ahead of train {train}, in its direction of travel.",
)
NOT_EQUIPPED = message(
    "exclusion-order.not-equipped",
    "IEAT 26.6",
    it="Lì il treno {train} non usa la funzione {system}: non c'è nulla da escludere.",
    en="Train {train} does not use {system} there: there is nothing to exclude.",
)
ALREADY_ORDERED = message(
    "exclusion-order.already-ordered",
    "IEAT 26.6",
    it="Il treno {train} ha già un ordine di esclusione aperto: va prima eseguito o revocato.",
    en="Train {train} already holds an open exclusion order: it must be carried out or revoked first.",
)
TOO_EARLY = message(
    "exclusion-order.too-early",
    "IEAT 26.6",
    it="L'ordine va notificato a {place}, la località che precede il guasto,"
    " e il treno {train} non vi è ancora.",
    en="The order is to be given at {place}, the station before the fault,"
    " and train {train} is not there yet.",
)

at_signal = blanks.value_is("scope", "segnale")
over_stretch = blanks.value_is("scope", "tratto")


def _ahead(scene: Scene) -> list[Signal]:
    """The main signals on the train's way, nearest first."""
    signals = (scene.plant.signals[id] for id in where.signals_ahead(scene.plant, scene.ixl, scene.train))
    return [signal for signal in signals if wayside.function(signal) not in ("", "pl")]


def _faulty(scene: Scene) -> list[Signal]:
    return [signal for signal in _ahead(scene) if signal.id in scene.world.traffic.pi_faults]


def _first(scene: Scene) -> Signal | None:
    """The signal before which the train stops and excludes."""
    if at_signal(scene):
        return scene.plant.signals[scene["signal"]]
    kind = "protezione" if scene.plant.stations[scene["behind"]].kind == "bivio" else "partenza"
    return next((s for s in _ahead(scene) if (s.station, s.kind) == (scene["behind"], kind)), None)


def _last(scene: Scene, first: Signal) -> Signal | None:
    """The signal just past which it includes again."""
    if at_signal(scene):
        return first
    after = _ahead(scene)[_ahead(scene).index(first) + 1 :]
    return next((s for s in after if (s.station, s.kind) == (scene["ahead"], "protezione")), None)


def _notified_at(scene: Scene, first: Signal) -> str:
    """The station next to the fault, on the side that the train comes from."""
    return (
        first.station
        if first.kind == "partenza" or over_stretch(scene)
        else wayside.between(scene.plant, first)[0]
    )


def _stations_ahead(scene: Scene) -> dict[str, str]:
    return {s.station: scene.plant.stations[s.station].name for s in _ahead(scene) if wayside.in_station(s)}


def _running(scene: Scene) -> bool:
    return scene["train"] in scene.world.traffic.trains


FIELDS = (
    aboard.TRAIN,
    Field(
        "scope",
        Text("Dove", "Where"),
        "choice",
        {
            "segnale": Text("In corrispondenza di un segnale", "At one signal"),
            "tratto": Text("Su un tratto di linea", "Over a stretch of line"),
        },
        known=lambda scene: "tratto" if len(_faulty(scene)) > 1 else "segnale",
    ),
    Field(
        "signal",
        Text("Segnale", "Signal"),
        "choice",
        lambda scene: {signal.id: wayside.title(scene.plant, signal) for signal in _ahead(scene)},
        when=lambda scene: at_signal(scene) and _running(scene),
        known=lambda scene: next((signal.id for signal in _faulty(scene)), ""),
    ),
    Field(
        "behind",
        Text("Da", "From"),
        "choice",
        _stations_ahead,
        when=lambda scene: over_stretch(scene) and _running(scene),
    ),
    Field(
        "ahead",
        Text("A", "To"),
        "choice",
        _stations_ahead,
        when=lambda scene: over_stretch(scene) and _running(scene),
    ),
    Field(
        "line_clear",
        Text(
            "Il treno ha la via libera telefonica, o la tratta è accertata libera?",
            "Has the train telephone line-clear, or is the stretch checked clear?",
        ),
        "choice",
        {"si": Text("Sì", "Yes"), "no": Text("No", "No")},
        when=over_stretch,
        hint=Text(
            "Se no, valgono le norme del guasto a bordo (IEAT 26.10.1).",
            "If not, the rules for an on-board fault apply (IEAT 26.10.1).",
        ),
        truth=lambda scene: "si",
    ),
)

REPEATED = (blanks.TRAIN, *wayside.REPEATED, wayside.AT_STATION, *wayside.BETWEEN)


def derive(scene: Scene) -> dict[str, str]:
    first = _first(scene) if _running(scene) else None
    last = first and _last(scene, first)
    if not first or not last:
        return {}
    plant, place = scene.plant, _notified_at(scene, first)
    if at_signal(scene):
        values = wayside.named(plant, first)
    else:
        values = {"element": first.id, "station": place, "function": ""}
        values |= wayside.stretch_named(plant, scene["behind"], scene["ahead"])
    allowed = [post for post in posts.at_station(plant, place) if not post.startswith("ag")]
    return values | {"last": last.id, "notified_at": place, "dispatcher": allowed[0]}


def check(scene: Scene, system: str, procedure: str) -> Iterator[Fact]:
    train = scene["train"]
    if not _running(scene):
        yield from aboard.exists(scene)
    elif not scene.get("last"):
        yield NOT_AHEAD(train=train)
    elif not aboard.uses(scene, system, scene.plant.signals[scene["element"]]):
        yield NOT_EQUIPPED(train=train, system=system.upper())
    elif aboard.busy(scene, train, procedure):
        yield ALREADY_ORDERED(train=train)


def is_place(scene: Scene, signal: str | None, key: str) -> bool:
    """Over a stretch, any signal of that kind in the station serves, whichever track the train is on."""
    if signal is None or at_signal(scene):
        return signal == scene[key]
    found, named = scene.plant.signals[signal], scene.plant.signals[scene[key]]
    return (found.station, found.kind) == (named.station, named.kind)


def give(scene: Scene, system: str) -> list[Fact]:
    first, last = (
        [id for id in scene.plant.signals if is_place(scene, id, key)] for key in ("element", "last")
    )
    trains.order_exclusion(scene.world.traffic, scene["train"], system, first, last)
    return []


def early(scene: Scene) -> Iterator[Fact]:
    """The train has still to leave a station before the one where the order belongs."""
    for signal in _ahead(scene):
        if scene["notified_at"] == signal.station or signal.id == scene["element"]:
            return
        if signal.kind == "partenza":
            yield TOO_EARLY(train=scene["train"], place=scene.plant.stations[scene["notified_at"]].name)
            return


def situations(scene: Scene, procedure: str) -> Iterator[Situation]:
    for number in scene.world.traffic.trains if scene.world.traffic.pi_faults else ():
        there = scene.given(train=number, scope="segnale")
        faulty = [] if aboard.busy(scene, number, procedure) else _faulty(there)
        if faulty:
            name = wayside.title(scene.plant, faulty[0])
            text = Text(
                f"{name.it}: il PI è guasto, e il treno {number} è diretto lì.",
                f"{name.en}: its PI is faulty, and train {number} is heading for it.",
            )
            yield Situation(
                text, (derive(there.given(signal=faulty[0].id))["dispatcher"],), {"train": number}
            )
