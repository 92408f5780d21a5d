"""Judges and applies what people do in a guided procedure: begin, take a step, read back, revoke."""

import dataclasses
from collections.abc import Iterable, Mapping

from msgspec.structs import replace

from interlocking.facts import Fact, message
from interlocking.plant.model import Plant
from procedures import equipment, posts
from procedures.actions import Actor, Assessment, Begin, Counterpart, Outcome, ReadBack, Revoke, Take
from procedures.communications import Communication
from procedures.guided import catalogue, exchange, progress, refusals, safeguards
from procedures.guided.common import revocation
from procedures.guided.declare import Procedure, Step
from procedures.guided.fields import read_form
from procedures.guided.scene import Rule, Scene
from procedures.plan import Plan, refusal
from procedures.state import World

MAX_OPEN = 100

TRANSCRIBED = message(
    "run.transcribed",
    "",
    it="Trascritto dal telefono per {name}.",
    en="Transcribed from the telephone for {name}.",
)


def plan(plant: Plant, world: World, actor: Actor, action: Begin | Take | ReadBack | Revoke) -> Plan:
    if isinstance(action, Begin):
        return _begin(plant, world, actor, action)
    if isinstance(action, ReadBack):
        waiting = (r for r in world.runs.values() if r.pending and r.pending.id == action.communication)
        run = next(waiting, None)
        return (
            _read_back(progress.scene_of(plant, world, run), actor, action)
            if run
            else refusal(refusals.NOT_AWAITED())
        )
    run = world.runs.get(action.run)
    if run is None:
        return refusal(refusals.NOT_OPEN())
    scene, procedure = progress.scene_of(plant, world, run), progress.procedure_of(run)
    if isinstance(action, Revoke):
        return _revoke(scene, procedure, actor, action.reason)
    due = procedure.step(run.step)
    if action.step != due.id:
        return refusal(refusals.OUT_OF_TURN(it=due.title.it, en=due.title.en))
    if run.pending:
        return refusal(refusals.AWAITS_READ_BACK(number=run.pending.sender.number))
    return _take(scene, procedure, due, actor, action.values, action.phone)


def available(plant: Plant, procedure: Procedure) -> bool:
    return bool(procedure.roles) and procedure.railway in ("", plant.railway)


def _begin(plant: Plant, world: World, actor: Actor, action: Begin) -> Plan:
    procedure = catalogue.procedures().get(action.procedure)
    if procedure is None or not available(plant, procedure):
        return refusal(refusals.UNKNOWN(name=action.procedure[:80]))
    if actor.role not in (procedure.heard_by if action.phone else procedure.roles):
        return equipment.wrong_role(plant, actor)
    if len(world.runs) >= MAX_OPEN:
        return refusal(refusals.TOO_MANY(limit=str(MAX_OPEN)))
    return _take(
        opening(plant, world, actor), procedure, procedure.steps[0], actor, action.values, action.phone
    )


def opening(plant: Plant, world: World, actor: Actor) -> Scene:
    """The scene of a first step. Its value `opener` is the post of the person filling it in."""
    return Scene(plant, world, {"opener": actor.post})


def _take(
    scene: Scene,
    procedure: Procedure,
    step: Step,
    actor: Actor,
    raw: Mapping[str, str],
    phone: Counterpart | None,
) -> Plan:
    if scene.run and (unmet := _not_for(scene, procedure, step, actor, phone)):
        return refusal(*unmet)
    if step.waits and not step.shortcut:
        return refusal(refusals.HAPPENS(it=step.title.it, en=step.title.en))
    scene, unmet = read_form(step.fields, dataclasses.replace(scene, actor=actor), raw)
    unmet += exchange.check_counterpart(phone, numbered=step.say is not None) if phone else ()
    if unmet:
        return refusal(*unmet)
    scene = scene.given(**step.derive(scene)) if step.derive else scene
    found = Assessment(unmet=_facts(step.checks, scene))
    if not found.unmet and scene.run is None:  # only now is it known whose step this is
        found.unmet = _not_for(scene, procedure, step, actor, phone)
    if found.unmet:
        return refusal(*found.unmet)
    found.warnings, found.context = _facts(step.warnings, scene), _facts(step.context, scene)
    draft = exchange.compose(scene, procedure, step, step.say) if step.say else None
    if step.say and draft:
        found.lines, found.confirm = draft.lines, True
        if step.say.grants:
            found.unmet += safeguards.conflicts(scene, procedure)
            found.warnings += safeguards.similar_trains(scene)
    given = step.command or step.shortcut
    command = equipment.plan(scene.plant, scene.world, actor, given(scene), scene.run) if given else None
    if command:
        found.unmet += command.assessment.unmet
        found.warnings += command.assessment.warnings
        found.context += command.assessment.context
        found.confirm = found.confirm or command.assessment.confirm

    def apply(chance: int) -> Outcome:
        outcome = command.apply(chance) if command else Outcome()
        run = scene.run
        if run is None:
            run, opened = progress.open_run(scene.world, procedure, scene.values)
            outcome.events.insert(0, opened)
        run.values = scene.values
        taken = progress.scene_of(scene.plant, scene.world, run)
        if phone:
            outcome.events.append(TRANSCRIBED(**progress.about(run), name=phone.name.strip()))
        if step.say and draft:
            outcome.events += exchange.send(taken, step.say, draft, actor, phone, chance)
            outcome.communications.append(draft)
            if phone:  # the operator has written down what was heard, and reads it back aloud
                outcome.events += exchange.acknowledge(taken, actor, None, chance)
        if run.pending is None and step.done is None:
            outcome.events += progress.finish(taken, step)
        return outcome

    return Plan(found, apply)


def _facts(rules: Iterable[Rule], scene: Scene) -> list[Fact]:
    return [fact for rule in rules for fact in rule(scene)]


def listeners(scene: Scene, procedure: Procedure, step: Step) -> list[str]:
    """The posts that may write a step down as they hear it. A command is never given that way."""
    if step.command or step.shortcut:
        return []
    heard = [procedure.parties[step.say.to](scene)] if step.say else progress.posts_of(scene, procedure)
    return [post for post in heard if post != procedure.parties[step.by](scene)]


def _not_for(
    scene: Scene, procedure: Procedure, step: Step, actor: Actor, phone: Counterpart | None
) -> list[Fact]:
    if phone is None:
        return _unless_held(scene, actor, [procedure.parties[step.by](scene)])
    heard = listeners(scene, procedure, step)
    return _unless_held(scene, actor, heard) if heard else [refusals.NOT_BY_PHONE()]


def _unless_held(scene: Scene, actor: Actor, wanted: list[str]) -> list[Fact]:
    if any(actor.holds(post) for post in wanted):
        return []
    title = posts.title(scene.plant, wanted[0])
    return [refusals.NOT_YOURS(it=title.it, en=title.en)]


def _read_back(scene: Scene, actor: Actor, action: ReadBack) -> Plan:
    run, phone = scene.run, action.phone
    assert run is not None and run.pending is not None
    sent, step = run.pending, progress.procedure_of(run).step(run.step)
    say = step.say
    assert say is not None
    if unmet := _unless_held(scene, actor, [sent.sender.post if phone else sent.receiver.post]):
        return refusal(*unmet)
    if say.two_people and not phone and actor.name == sent.sender.name:
        return refusal(refusals.SAME_PERSON())
    unmet, differences = exchange.compare(scene, say, sent, action.values)
    unmet += exchange.check_counterpart(phone, numbered=not differences) if phone else ()

    def apply(chance: int) -> Outcome:
        if differences:
            events = exchange.stop(say, sent, differences)
        else:
            events = [*exchange.acknowledge(scene, actor, phone, chance), *progress.finish(scene, step)]
        return Outcome(events=events, communications=[sent])

    return Plan(Assessment(unmet=unmet), apply)


def _revoke(scene: Scene, procedure: Procedure, actor: Actor, reason: str) -> Plan:
    """The authority ends at once. The other party still has to read the revocation back."""
    run, parties = scene.run, progress.posts_of(scene, procedure)
    assert run is not None
    own = next((post for post in parties if actor.holds(post)), None)
    if own is None:
        return refusal(refusals.NOT_A_PARTY())
    worded = revocation.REASON.read(scene, reason)
    if isinstance(worded, Fact):
        return refusal(worded)
    sent: list[Communication] = [*run.exchanged, *([run.pending] if run.pending else ())]
    notice = None
    if sent and procedure is not revocation.REVOCATION:
        told = Scene(scene.plant, scene.world, revocation.values(scene, sent[-1], own))
        step = revocation.REVOCATION.steps[0]
        notice = _take(told, revocation.REVOCATION, step, actor, {"reason": worded}, None)

    def apply(chance: int) -> Outcome:
        outcome = Outcome()
        progress.close(scene, outcome, revocation.REVOKED(reason=worded), voids=True)
        if notice:
            told = notice.apply(chance)
            link = told.communications[0]
            link.voids = sent[-1].id
            for voided in sent:
                voided.voided_by = link.id
            outcome.events += told.events
            outcome.communications.append(link)
        return outcome

    return Plan(replace(notice.assessment) if notice else Assessment(confirm=True), apply)
