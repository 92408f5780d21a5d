"""Checks that past accidents call for, common to every procedure. None is in the rulebooks."""

from collections.abc import Iterable, Iterator

from interlocking.engine import Command
from interlocking.facts import Fact, message
from interlocking.plant import names
from procedures.guided import progress
from procedures.guided.declare import Procedure
from procedures.guided.scene import Scene
from procedures.trains import where

CONFLICT = message(
    "safeguard.conflict",
    "",
    it="Il treno {train} ha già un'autorizzazione aperta sullo stesso binario («{it}»):"
    " concludila o revocala prima.",
    en="Train {train} holds an open authority over the same track (“{en}”): complete or revoke it first.",
)
INTERRUPTED = message(
    "safeguard.interrupted",
    "",
    it="Su questo binario è aperta un'autorizzazione che non riguarda un treno («{it}»).",
    en="An authority that is not a train's is open on this track (“{en}”).",
)
SIMILAR = message(
    "safeguard.similar-train",
    "",
    it="Circola anche il treno {other}, facile da confondere con il {train}. Controlla il numero.",
    en="Train {other} is running too, and is easily taken for {train}. Check the number.",
)
TRAIN_THERE = message(
    "safeguard.train-there",
    "",
    it="Il treno {train} si trova su questo binario ({circuits}).",
    en="Train {train} is on this track ({circuits}).",
)
AUTHORITY_THERE = message(
    "safeguard.authority-there",
    "",
    it="Su questo binario è aperta un'autorizzazione per il treno {train} («{it}»).",
    en="An authority for train {train} is open on this track (“{en}”).",
)
NOTHING_THERE = message(
    "safeguard.nothing-there",
    "",
    it="Su questo binario non risultano altri treni né altre autorizzazioni aperte.",
    en="No other train and no other open authority is known on this track.",
)


def granted(scene: Scene, procedure: Procedure, *, complete: bool) -> bool:
    """Its authority has been read back or, unless `complete` is wanted, at least sent."""
    run = scene.run
    return run is not None and any(
        step.id in run.done or (not complete and run.pending is not None and run.step == step.id)
        for step in procedure.steps
        if step.say and step.say.grants
    )


def _authorities(scene: Scene, circuits: Iterable[str]) -> Iterator[dict[str, str]]:
    wanted = set(circuits)
    for run in scene.world.runs.values():
        other, procedure = progress.scene_of(scene.plant, scene.world, run), progress.procedure_of(run)
        if (
            run is not scene.run
            and granted(other, procedure, complete=False)
            and wanted & {*procedure.claims(other)}
        ):
            yield {"train": other.get("train"), "it": procedure.title.it, "en": procedure.title.en}


def conflicts(scene: Scene, procedure: Procedure) -> list[Fact]:
    """No authority over track that another train's open authority covers."""
    others = _authorities(scene, procedure.claims(scene))
    return [
        (CONFLICT if other["train"] else INTERRUPTED)(**other)
        for other in others
        if other["train"] != scene.get("train")
    ]


def similar_trains(scene: Scene) -> list[Fact]:
    if not (train := scene.get("train")):
        return []
    running = {
        *scene.world.traffic.trains,
        *(run.values.get("train", "") for run in scene.world.runs.values()),
    }
    return [
        SIMILAR(train=train, other=other) for other in sorted(running - {train, ""}) if _alike(train, other)
    ]


def _alike(one: str, other: str) -> bool:
    """The same digits but for a `bis`, one digit, or two neighbours swapped."""
    a, b = one.partition(" ")[0], other.partition(" ")[0]
    if len(a) != len(b):
        return False
    at = [i for i in range(len(a)) if a[i] != b[i]]
    return len(at) < 2 or (at == [at[0], at[0] + 1] and a[at[0]] == b[at[1]] and a[at[1]] == b[at[0]])


def on_track(scene: Scene, circuits: Iterable[str]) -> list[Fact]:
    """The other trains and open authorities known on these circuits."""
    plant, wanted = scene.plant, set(circuits)
    found = []
    for number, train in scene.world.traffic.trains.items():
        under = [names.label(plant, circuit) for circuit in where.circuits(plant, train) if circuit in wanted]
        if under and number != scene.get("train"):
            found.append(TRAIN_THERE(train=number, circuits=", ".join(sorted(under))))
    found += [
        (AUTHORITY_THERE if other["train"] else INTERRUPTED)(**other) for other in _authorities(scene, wanted)
    ]
    return found or [NOTHING_THERE()]


def before_override(scene: Scene, command: Command) -> list[Fact]:
    """What is known of the track that a rescue function opens: its station, and the line beside it."""
    plant, target = scene.plant, command.target
    station = names.station_of(plant, target) if target else ""
    placed = plant.line_points.get(target) or plant.signals.get(target) or plant.circuits.get(target)
    circuits = {c.id for c in plant.circuits.values() if not c.stretch and station in ("", c.station)}
    if placed and placed.stretch:
        circuits.update(plant.stretches[placed.stretch].circuits)
    return on_track(scene, circuits)
