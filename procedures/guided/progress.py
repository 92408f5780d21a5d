"""Keeps each open procedure in step with the railway: what is due, what is done, what has ended."""

from interlocking.facts import Fact, Message, message
from interlocking.plant.model import Plant
from procedures.actions import Outcome
from procedures.guided import catalogue, naming
from procedures.guided.declare import Procedure, Step
from procedures.guided.scene import Scene
from procedures.state import Ended, Run, World

ENDED_KEPT = 8

OPENED = message("run.opened", "", it="Aperta la procedura «{it}».", en="Procedure “{en}” opened.")
STEP_DONE = message("run.step", "", it="Fatto: {it}.", en="Done: {en}.")
STEP_MET = message(
    "run.step-met", "", it="Non occorre, è già così: {it}.", en="Not needed, already so: {en}."
)
COMPLETED = message("run.completed", "", it="Conclusa la procedura «{it}».", en="Procedure “{en}” completed.")
VOIDED = message("run.voided", "", it="Annullata la procedura «{it}».", en="Procedure “{en}” voided.")
TRAIN_GONE = message(
    "run.train-gone",
    "",
    it="Il treno {train} non è più sulla linea.",
    en="Train {train} is no longer on the line.",
)


def scene_of(plant: Plant, world: World, run: Run) -> Scene:
    return Scene(plant, world, run.values, run)


def procedure_of(run: Run) -> Procedure:
    return catalogue.procedures()[run.procedure]


def posts_of(scene: Scene, procedure: Procedure) -> tuple[str, ...]:
    """The posts of its parties, as far as they are known yet."""
    found = []
    for post in procedure.parties.values():
        try:
            found.append(post(scene))
        except KeyError:
            continue
    return tuple(dict.fromkeys(found))


def subject(scene: Scene) -> str:
    """The train and the element that a run is about, as a caption."""
    element = scene.get("element")
    station = scene.plant.stations.get(scene.get("station"))
    parts = (
        scene.get("train"),
        naming.brief(scene.plant, element) if element else "",
        station and station.name,
    )
    return " · ".join(part for part in parts if part)


def about(run: Run) -> dict[str, str]:
    known = {key: run.values[key] for key in ("train", "element") if run.values.get(key)}
    return {"run": run.id, "procedure": run.procedure, **known}


def open_run(world: World, procedure: Procedure, values: dict[str, str]) -> tuple[Run, Fact]:
    world.last_run += 1
    run = Run(
        id=str(world.last_run),
        procedure=procedure.id,
        opened_at=world.time,
        step=procedure.steps[0].id,
        values=values,
    )
    world.runs[run.id] = run
    return run, OPENED(**about(run), it=procedure.title.it, en=procedure.title.en)


def finish(scene: Scene, step: Step, how: Message = STEP_DONE) -> list[Fact]:
    """Mark the step done, with its effect on the world."""
    run = scene.run
    assert run is not None
    events = [how(**about(run), step=step.id, it=step.title.it, en=step.title.en)]
    events += step.effect(scene) if step.effect else ()
    if step.id not in run.done and not step.again(scene):
        run.done.append(step.id)
    return events


def settle(plant: Plant, world: World, outcome: Outcome) -> None:
    """Let every procedure see what just happened, adding to the outcome what follows."""
    happened = list(outcome.events)
    if happened:
        followers = [p.follow for p in catalogue.procedures().values() if p.follow]
        scene = Scene(plant, world)
        for event in happened:
            for follow in followers:
                follow(scene, event)
    for run in list(world.runs.values()):
        scene, procedure = scene_of(plant, world, run), procedure_of(run)
        if not _ended_by(scene, procedure, happened, outcome):
            _advance(scene, procedure, outcome)


def _ended_by(scene: Scene, procedure: Procedure, events: list[Fact], outcome: Outcome) -> bool:
    for event in events:
        scene.values.update(procedure.remember(scene, event))
        if cause := procedure.voided_by(scene, event):
            close(scene, outcome, cause, voids=True)
        elif cause := procedure.broken_by(scene, event) or _train_gone(scene, event):
            close(scene, outcome, cause)
        if cause:
            return True
    return False


def _train_gone(scene: Scene, event: Fact) -> Fact | None:
    if event.code == "train.removed" and event.data["train"] == scene.get("train"):
        return TRAIN_GONE(train=scene["train"])
    return None


def _advance(scene: Scene, procedure: Procedure, outcome: Outcome) -> None:
    run = scene.run
    assert run is not None
    if run.pending:
        return
    for step in procedure.steps:
        if not step.when(scene):
            continue
        if step.id in run.done:
            if step.done is None or not step.kept(scene) or step.done(scene):
                continue
            run.done.remove(step.id)
        elif step.done and step.done(scene):
            never_asked = step.command is not None and step.id != run.step
            outcome.events += finish(scene, step, STEP_MET if never_asked else STEP_DONE)
            continue
        run.step = step.id
        return
    close(scene, outcome)


def close(scene: Scene, outcome: Outcome, cause: Fact | None = None, *, voids: bool = False) -> None:
    """End the run: completed without a cause, voided with one. What was never read back is always void."""
    run, world = scene.run, scene.world
    assert run is not None
    procedure = procedure_of(run)
    procedure.closing(scene)
    for sent in [*(run.exchanged if voids else ()), *([run.pending] if run.pending else ())]:
        sent.status = "voided"
        if all(sent is not listed for listed in outcome.communications):
            outcome.communications.append(sent)
    del world.runs[run.id]
    ended = Ended(
        run=run.id,
        procedure=run.procedure,
        status="annullata" if cause else "conclusa",
        posts=posts_of(scene, procedure),
        subject=subject(scene),
        cause=cause,
    )
    world.ended = [*world.ended[1 - ENDED_KEPT :], ended]
    if cause:
        outcome.events.append(Fact(cause.code, {**about(run), **cause.data}))
    outcome.events.append(
        (VOIDED if cause else COMPLETED)(**about(run), it=procedure.title.it, en=procedure.title.en)
    )
