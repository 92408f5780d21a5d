"""What the screens ask about procedures: whose turn it is, what lies ahead, and the sentence so far."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Literal, NamedTuple

from interlocking.facts import Fact, Text
from interlocking.plant.model import Plant
from procedures.actions import Actor
from procedures.communications import Communication
from procedures.guided import catalogue, progress, runner, safeguards
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.scene import NotYetKnownError, Scene
from procedures.state import Run, World


class Turn(NamedTuple):
    """What an open procedure is waiting for, and from which post."""

    scene: Scene
    run: Run
    procedure: Procedure
    step: Step
    kind: Literal["take", "read-back", "wait"]
    post: str

    @property
    def authorised(self) -> bool | None:
        """Whether its authority has been read back; None if this branch gives none."""
        if self.procedure.authorised:
            return self.procedure.authorised(self.scene)
        branch, open_ended = outline(self.scene, self.procedure)
        if not any(step.say and step.say.grants for step in (self.procedure.steps if open_ended else branch)):
            return None
        return safeguards.granted(self.scene, self.procedure, complete=True)

    @property
    def help(self) -> Text | None:
        return self.step.help(self.scene) if callable(self.step.help) else self.step.help

    @property
    def context(self) -> list[Fact]:
        return [fact for rule in self.step.context for fact in rule(self.scene)]

    @property
    def idle(self) -> bool:
        """It waits for the railway, and nobody can hasten it."""
        return self.kind == "wait" and not self.post.startswith("driver")

    def involves(self, actor: Actor) -> bool:
        return any(actor.holds(post) for post in progress.posts_of(self.scene, self.procedure))

    def awaits(self, actor: Actor) -> bool:
        """The referente has no seat, so that turn falls to whoever telephoned."""
        return actor.holds(self.post) or (self.post == "referente" and self.may_transcribe(actor))

    def may_transcribe(self, actor: Actor) -> bool:
        """The actor could take this turn for the other party, who is on the telephone."""
        if self.run.pending:
            return actor.holds(self.run.pending.sender.post)
        listeners = runner.listeners(self.scene, self.procedure, self.step)
        return self.kind == "take" and any(actor.holds(post) for post in listeners)


def turn(plant: Plant, world: World, run: Run) -> Turn:
    scene, procedure = progress.scene_of(plant, world, run), progress.procedure_of(run)
    step = procedure.step(run.step)
    if run.pending:
        return Turn(scene, run, procedure, step, "read-back", run.pending.receiver.post)
    return Turn(
        scene, run, procedure, step, "wait" if step.waits else "take", procedure.parties[step.by](scene)
    )


def turns(plant: Plant, world: World) -> list[Turn]:
    return [turn(plant, world, run) for run in world.runs.values()]


def orders_held(world: World) -> dict[str, list[Communication]]:
    """By train, what its driver has read back in procedures that are still open."""
    held: dict[str, list[Communication]] = {}
    for sent in (sent for run in world.runs.values() for sent in run.exchanged):
        role, _, train = sent.receiver.post.partition(":")
        if role == "driver":
            held.setdefault(train, []).append(sent)
    return held


def outline(scene: Scene, procedure: Procedure) -> tuple[list[Step], bool]:
    """The steps of this run's branch, and whether more depend on values still to come."""
    steps, open_ended = [], False
    for step in procedure.steps:
        try:
            steps += [step] if step.when(scene) else []
        except NotYetKnownError:
            open_ended = True
    return steps, open_ended


def branch(scene: Scene, procedure: Procedure) -> str:
    try:
        return procedure.branch(scene)
    except NotYetKnownError:
        return ""


def derived(scene: Scene, step: Step) -> Scene:
    """The scene with what follows from a form that may be only partly filled in."""
    with suppress(NotYetKnownError):
        return scene.given(**step.derive(scene)) if step.derive else scene
    return scene


def draft(scene: Scene, step: Step) -> list[str]:
    """The step's sentence with gaps for what is still missing; nothing until its formula is known."""
    if step.say is None:
        return []
    try:
        return [formula.draft(scene.values) for formula in step.say.formulas(scene)]
    except KeyError:
        return []


def title_of(procedure: str) -> Text:
    return catalogue.procedures()[procedure].title


def offered(plant: Plant) -> list[Procedure]:
    return [procedure for procedure in catalogue.procedures().values() if runner.available(plant, procedure)]


def situations(plant: Plant, world: World) -> Iterator[tuple[Procedure, Situation]]:
    """Each procedure that the railway calls for now."""
    scene = Scene(plant, world)
    for procedure in offered(plant):
        for situation in procedure.situations(scene):
            yield procedure, situation
