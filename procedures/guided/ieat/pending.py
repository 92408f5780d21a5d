"""What has happened to a train and has yet to be dealt with.

The monitor forgets a fault once it is acknowledged, and the duty to report it remains. So each is kept
in `world.marks`, under the id of the procedure that answers it and the number of the train.
"""

from collections.abc import Callable, Iterator, Mapping
from copy import deepcopy

import msgspec

from interlocking.facts import Fact
from onboard import engine as onboard
from onboard import fits
from procedures.guided.ieat import aboard
from procedures.guided.scene import Scene
from procedures.trains import engine as trains

LOST_PI = "perdita-pi"
TRIP = "train-trip"
TAKEOVER = "ripresa-ssc"
SLOWDOWN = "rallentamento-non-gestito"
NO_CODE = "assenza-codice"
SILENT = "informazioni-perse"
NO_ACTIVATION = "mancata-attivazione"
INFILL = "infill-interrotto"
CLOSED = "chiusura-improvvisa"
BOARD = "guasto-bordo"  # holds the message of each fault, by its kind
PASSED_RED = "indebito-superamento"
FLICKER_TOLD = "segnale-intermittente"  # no duty: the signal that the driver has already reported

STOPS = (LOST_PI, TRIP, TAKEOVER, SLOWDOWN, NO_CODE, CLOSED)  # each holds only where the train came to rest

Data = Mapping[str, str]


def get(scene: Scene, topic: str) -> dict[str, str]:
    kept = scene.world.marks.get(f"{topic}:{scene['train']}")
    return msgspec.json.decode(kept, type=dict[str, str]) if kept else {}


def put(scene: Scene, topic: str, data: Data) -> None:
    if data:
        scene.world.marks[f"{topic}:{scene['train']}"] = msgspec.json.encode(data).decode()
    else:
        drop(scene, topic)


def drop(scene: Scene, *topics: str) -> None:
    for topic in topics:
        scene.world.marks.pop(f"{topic}:{scene['train']}", None)


def stopped_by(scene: Scene) -> list[str]:
    return [topic for topic in STOPS if get(scene, topic)]


def unattended(scene: Scene, topic: str, *procedures: str) -> Iterator[Scene]:
    """A scene for each train with this pending, and no procedure open for it."""
    for number in scene.world.traffic.trains if scene.world.marks else ():
        there = scene.given(train=number)
        if get(there, topic) and not aboard.busy(scene, number, topic, *procedures):
            yield there


def after_reset(unit: onboard.Unit) -> onboard.Unit:
    """The unit as it will be at a standstill, once RF and RIC have been pressed."""
    copy = deepcopy(unit)
    copy.speed = 0.0
    for text in ("premi RF", *["premi RIC"] * (len(unit.notices) + 1)):
        onboard.execute(copy, onboard.parse(text), copy.now)
    return copy


def _stop(scene: Scene, topic: str, data: Data) -> None:
    """Where SSC takes over, the driver goes on without a word to anybody (IEAT 45.9.2)."""
    unit = aboard.unit(scene)
    covered = topic != SLOWDOWN and fits.baseline3(unit) and data["system"] == "scmt"
    put(scene, TAKEOVER if covered and "ssc" in onboard.active(after_reset(unit)) else topic, data)


def _at_rest(scene: Scene, data: Data) -> None:
    """The train may have braked beyond the end of the SSC that was to take over."""
    if fault := get(scene, TAKEOVER):
        drop(scene, TAKEOVER)
        _stop(scene, TRIP if fault["message"] == "TRAIN-TRIP" else LOST_PI, fault)


def _ground_fault(scene: Scene, data: Data) -> None:
    put(scene, SILENT, data)


def _ground_brake(scene: Scene, data: Data) -> None:
    """The fault just noted turns out to stop the train."""
    if fault := get(scene, SILENT):
        drop(scene, SILENT)
        _stop(scene, SLOWDOWN if fault["kind"] == "44" else LOST_PI, fault)


def _trip(scene: Scene, data: Data) -> None:
    """The loss of code 75 trips the train too, and may leave it without a code (IEAT 10.2.2)."""
    if get(scene, TRIP) or get(scene, CLOSED):
        return
    by_code = data["channel"] == "rsc"
    system = "ssc" if "ssc" in onboard.active(aboard.unit(scene)) and by_code else data["channel"]
    fault = {**data, "system": "ssc" if system == "ssc" else "scmt", "message": "TRAIN-TRIP"}
    if by_code or get(scene, PASSED_RED):
        put(scene, TRIP, fault)
    else:
        _stop(scene, TRIP, fault)
    if by_code and not scene.train.passed_at_danger:
        put(scene, NO_CODE, data)


def _no_code(scene: Scene, data: Data) -> None:
    if not get(scene, CLOSED):
        put(scene, NO_CODE, data)


def _infill_lost(scene: Scene, data: Data) -> None:
    put(scene, INFILL, data)


def _code(scene: Scene, data: Data) -> None:
    """Once a code returns, the train needs no order (IEAT 5.3.5)."""
    if data["code"] != "AC":
        drop(scene, NO_CODE)


def _started(scene: Scene, data: Data) -> None:
    stops = (topic for topic in (*STOPS, INFILL) if get(scene, topic))
    drop(scene, *(topic for topic in stops if get(scene, topic)["time"] != data["time"]))


def _passed(scene: Scene, data: Data) -> None:
    """A signal that closed suddenly accounts for the trip and the loss of code that come with it."""
    drop(scene, FLICKER_TOLD)
    if data.get("sudden"):
        drop(scene, TRIP, TAKEOVER, NO_CODE)
        put(scene, CLOSED, data)
    elif (data["danger"], data["permitted"]) == ("yes", "no"):
        put(scene, PASSED_RED, {"element": data["element"]})
    elif scene.plant.signals[data["element"]].kind != "pl":
        drop(scene, PASSED_RED)


def _no_activation(scene: Scene, data: Data) -> None:
    """The next PI tells whether the fault is on the ground or on board (IEAT 26.11)."""
    first = get(scene, NO_ACTIVATION)
    if not first or first["outcome"] == "terra":
        put(scene, NO_ACTIVATION, {**data, "outcome": ""})
    elif not first["outcome"]:
        put(scene, NO_ACTIVATION, {**first, "outcome": "terra" if aboard.protected(scene) else "bordo"})


def _mode(scene: Scene, data: Data) -> None:
    first = get(scene, NO_ACTIVATION)
    if first and not first["outcome"] and data["mode"].startswith(("scmt", "ssc")):
        put(scene, NO_ACTIVATION, {**first, "outcome": "terra"})


def board_fault(scene: Scene, data: Data) -> None:
    put(scene, BOARD, get(scene, BOARD) | {data["kind"]: data["message"]})


def _wrong_switch(scene: Scene, data: Data) -> None:
    if fault := aboard.unit(scene).last_fault:
        board_fault(scene, {"kind": fault.kind, "message": fault.message})


def _repaired(scene: Scene, data: Data) -> None:
    drop(scene, BOARD)
    trains.lift(scene.world.traffic, scene["train"], BOARD)


_HANDLERS: dict[str, Callable[[Scene, Data], None]] = {
    "ssb.ground-fault": _ground_fault,
    "ssb.brake.ground-fault": _ground_brake,
    "ssb.trip": _trip,
    "ssb.brake.no-code": _no_code,
    "ssb.brake.infill": _infill_lost,
    "ssb.code": _code,
    "ssb.no-activation": _no_activation,
    "ssb.mode": _mode,
    "ssb.board-fault": board_fault,
    "ssb.brake.rsc-switch": _wrong_switch,
    "ssb.repaired": _repaired,
    "train.stopped": _at_rest,
    "train.started": _started,
    "train.started-without-order": _started,
    "train.passed-signal": _passed,
}


def follow(scene: Scene, event: Fact) -> None:
    """Keep the marks current. One procedure declares this for all."""
    if event.code == "train.removed":
        topics = (*STOPS, INFILL, SILENT, NO_ACTIVATION, BOARD, PASSED_RED, FLICKER_TOLD)
        drop(scene.given(train=event.data["train"]), *topics)
    elif event.code in _HANDLERS and scene.plant.railway == "convenzionale":
        there = scene.given(train=event.data["train"])
        if aboard.running(there):
            _HANDLERS[event.code](there, event.data)
