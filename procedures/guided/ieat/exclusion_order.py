"""The order to exclude a function: where it applies, who gives it, and when (IEAT 26.6, 26.7, 45.8)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Signal
from onboard import fits
from procedures import posts
from procedures.guided import blanks
from procedures.guided.declare import Situation
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, faults_ahead, line, relay, wayside
from procedures.guided.scene import Scene
from procedures.trains import engine as trains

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

JUNCTIONS = ("bivio", "PC")  # a stretch begins at their home signal

at_signal = blanks.value_is("scope", "segnale")
over_stretch = blanks.value_is("scope", "tratto")


def procedure_id(function: str) -> str:
    return f"esclusione-{function}"


def _first(scene: Scene) -> Signal | None:
    """The signal before which the train stops and excludes."""
    if at_signal(scene):
        return scene.plant.signals[scene["signal"]]
    kind = "protezione" if scene.plant.stations[scene["behind"]].kind in JUNCTIONS else "partenza"
    return next(
        (s for s in line.signals_ahead(scene) if (s.station, s.kind) == (scene["behind"], kind)), None
    )


def _last(scene: Scene, first: Signal) -> Signal | None:
    """The signal just past which it includes again."""
    if at_signal(scene):
        return first
    after = line.signals_ahead(scene)[line.signals_ahead(scene).index(first) + 1 :]
    return next((s for s in after if (s.station, s.kind) == (scene["ahead"], "protezione")), None)


def _notified_at(scene: Scene, first: Signal) -> str:
    """The station next to the fault, on the side that the train comes from."""
    return (
        first.station
        if first.kind == "partenza" or over_stretch(scene)
        else wayside.between(scene.plant, first)[0]
    )


def fields(function: str) -> tuple[Field, ...]:
    """RSC is excluded only from station to station (IEAT 26.7)."""
    scopes = {
        "segnale": Text("In corrispondenza di un segnale", "At one signal"),
        "tratto": Text("Su un tratto di linea", "Over a stretch of line"),
    }

    def stretch_asked(scene: Scene) -> bool:
        return over_stretch(scene) and aboard.running(scene)

    return (
        aboard.TRAIN,
        Field(
            "scope",
            Text("Dove", "Where"),
            "choice",
            {"tratto": scopes["tratto"]} if function == "rsc" else scopes,
            known=lambda scene: faults_ahead.usual_scope(scene, function),
        ),
        Field(
            "signal",
            Text("Segnale", "Signal"),
            "choice",
            lambda scene: {
                signal.id: wayside.title(scene.plant, signal) for signal in line.signals_ahead(scene)
            },
            when=lambda scene: at_signal(scene) and aboard.running(scene),
            known=lambda scene: next((signal.id for signal in faults_ahead.signals(scene, function)), ""),
        ),
        Field(
            "behind",
            Text("Da", "From"),
            "choice",
            faults_ahead.stations,
            when=stretch_asked,
            known=lambda scene: faults_ahead.stretch(scene, function)[0],
        ),
        Field(
            "ahead",
            Text("A", "To"),
            "choice",
            faults_ahead.stations,
            when=stretch_asked,
            known=lambda scene: faults_ahead.stretch(scene, function)[1],
        ),
        blanks.yes_or_no(
            "line_clear",
            Text(
                "Il treno ha la via libera telefonica, o la tratta è accertata libera?",
                "Has the train telephone line-clear, or is the stretch checked clear?",
            ),
            "si",
            lambda scene: over_stretch(scene) and function != "rsc",
            Text(
                "Se no, valgono le norme del guasto a bordo (IEAT 26.10.1).",
                "If not, the rules for an on-board fault apply (IEAT 26.10.1).",
            ),
        ),
    )


REPEATED = (blanks.TRAIN, *wayside.REPEATED, wayside.AT_STATION, *wayside.BETWEEN)


def derive(scene: Scene) -> dict[str, str]:
    first = _first(scene) if aboard.running(scene) else None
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


def _works(scene: Scene, function: str) -> bool:
    unit = aboard.unit(scene)
    fitted = function in fits.functions(unit.equipment.fit)
    return fitted and not unit.isolated and function not in unit.failed


def _in_use(scene: Scene, function: str) -> bool:
    """At the signal or, over a stretch, on some line between the two stations."""
    plant, signals = scene.plant, line.signals_ahead(scene)
    first, last = (plant.signals[scene[key]] for key in ("element", "last"))
    if at_signal(scene):
        # IEAT 26.6: it is also ordered to a train that leaves an unequipped track for an equipped line.
        reached = signals[signals.index(first) :][: 2 if first.kind == "partenza" else 1]
        return any(aboard.uses(scene, function, signal) for signal in reached)
    stretches = {s.stretch for s in signals[signals.index(first) + 1 : signals.index(last) + 1] if s.stretch}
    tracks = [plant.tracks[plant.circuits[plant.stretches[id].circuits[0]].tracks[0]] for id in stretches]
    return any(t.block == "bacc" if function == "rsc" else function in t.protection for t in tracks)


def check(scene: Scene) -> Iterator[Fact]:
    train, function = scene["train"], scene["system"].lower()
    if not aboard.running(scene):
        yield from aboard.exists(scene)
    elif not scene.get("last"):
        yield NOT_AHEAD(train=train)
    elif not (_works(scene, function) and _in_use(scene, function)):
        yield NOT_EQUIPPED(train=train, system=scene["system"])
    elif aboard.busy(scene, train, procedure_id(function)):
        yield ALREADY_ORDERED(train=train)


def is_place(scene: Scene, signal: str | None, key: str) -> bool:
    """Over a stretch, any signal of that kind in the station serves, whichever track the train is on."""
    if signal is None or at_signal(scene):
        return signal == scene[key]
    found, named = scene.plant.signals[signal], scene.plant.signals[scene[key]]
    return (found.station, found.kind) == (named.station, named.kind)


def give(scene: Scene) -> list[Fact]:
    """Over a stretch, every station on it must be told (IEAT 45.4.1)."""
    first, last = (
        [id for id in scene.plant.signals if is_place(scene, id, key)] for key in ("element", "last")
    )
    trains.order_exclusion(scene.world.traffic, scene["train"], scene["system"], first, last)
    return relay.begin(scene, scene["system"], scene["ahead"], scene["behind"]) if over_stretch(scene) else []


def early(scene: Scene) -> Iterator[Fact]:
    """The train has still to leave a station before the one where the order belongs."""
    for signal in line.signals_ahead(scene):
        if scene["notified_at"] == signal.station or signal.id == scene["element"]:
            return
        if signal.kind == "partenza":
            yield TOO_EARLY(train=scene["train"], place=scene.plant.stations[scene["notified_at"]].name)
            return


def situations(scene: Scene, function: str) -> Iterator[Situation]:
    traffic = scene.world.traffic
    for number in traffic.trains if (traffic.code_faults if function == "rsc" else traffic.pi_faults) else ():
        there = scene.given(train=number)
        faulty = (
            []
            if aboard.busy(scene, number, procedure_id(function))
            else faults_ahead.signals(there, function)
        )
        if not faulty or not _works(there, function):
            continue
        behind, ahead = faults_ahead.stretch(there, function)
        if function == "rsc" and not behind:  # the train has left the station where the order belongs
            continue
        place = (
            {"scope": "tratto", "behind": behind, "ahead": ahead}
            if function == "rsc"
            else {"scope": "segnale"}
        )
        if post := derive(there.given(signal=faulty[0].id, **place)).get("dispatcher"):
            name = wayside.title(scene.plant, faulty[0])
            it, en = (
                ("il codice che lo precede", "the code before it")
                if function == "rsc"
                else ("il PI", "its PI")
            )
            text = Text(
                f"{name.it}: {it} è guasto, e il treno {number} è diretto lì.",
                f"{name.en}: {en} is faulty, and train {number} is heading for it.",
            )
            yield Situation(text, (post,), {"train": number})
