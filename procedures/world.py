"""The one way to change a shift: a typed action, with its actor, judged and then applied.

Every action happens at `world.time`; only a `Tick` moves it. A refusal changes nothing.
"""

import msgspec

from interlocking.engine import new_state
from interlocking.facts import Fact, message
from interlocking.plant.model import Plant
from procedures import equipment, typed
from procedures.actions import (
    Action,
    Actor,
    Assessment,
    Begin,
    Direct,
    Drive,
    Interlock,
    Outcome,
    ReadBack,
    Recorders,
    Remark,
    Revoke,
    Take,
    Tick,
)
from procedures.guided import progress, runner
from procedures.guided.common import handover
from procedures.plan import Plan
from procedures.state import FORMAT, World
from procedures.trains import engine as trains

__all__ = ["World", "assess", "decode", "encode", "new_world", "step"]

MAX_REASON = 500

UNCONFIRMED = message(
    "action.unconfirmed",
    "",
    it="L'operazione va confermata prima di essere eseguita.",
    en="This needs your confirmation before it is carried out.",
)
CHANGED = message(
    "action.changed",
    "",
    it="La situazione è cambiata da quando l'hai vista. Rileggi e conferma di nuovo.",
    en="The situation has changed since you saw it. Read it again and confirm.",
)
NO_REASON = message(
    "action.no-reason",
    "",
    it="Per procedere nonostante l'avvertenza scrivi il motivo, in {length} caratteri al massimo.",
    en="To go on despite the warning, give your reason in {length} characters or fewer.",
)
OVERRIDDEN = message(
    "action.overridden",
    "",
    it="Avvertenza superata. Motivo: {reason}",
    en="Warning overridden. Reason: {reason}",
)
RECORDERS = {
    True: message(
        "recorders.working",
        "ACCM 11.4.1",
        it="I registratori vocali funzionano.",
        en="The voice recorders work.",
    ),
    False: message(
        "recorders.faulty",
        "ACCM 11.4.1",
        it="I registratori vocali sono assenti o guasti.",
        en="The voice recorders are absent or faulty.",
    ),
}

_decoder = msgspec.json.Decoder(World)


def new_world(plant: Plant) -> World:
    return World(interlocking=new_state(plant))


def encode(world: World) -> bytes:
    return msgspec.json.encode(world)


def decode(data: bytes) -> World:
    world = _decoder.decode(data)
    if world.format > FORMAT:
        raise ValueError(f"this state has format {world.format}, and this release reads up to {FORMAT}")
    return world


def assess(plant: Plant, world: World, actor: Actor, action: Action) -> Assessment:
    """What `step` would answer now, without changing anything."""
    return _plan(plant, world, actor, action).assessment


def step(
    plant: Plant,
    world: World,
    actor: Actor,
    action: Action,
    *,
    chance: int = 0,
    seen: str = "",
    reason: str = "",
) -> Outcome:
    """Apply the action to `world` in place, or refuse it.

    `chance` is any random number. `seen` and `reason` answer an assessment that wants confirming.
    """
    plan = _plan(plant, world, actor, action)
    found, reason = plan.assessment, typed.tidy(reason)
    unmet = found.unmet or _unconfirmed(found, seen, reason)
    if unmet:
        return Outcome(unmet=unmet)
    outcome = plan.apply(chance)
    if found.warnings:
        outcome.warnings = found.warnings
        outcome.events.append(OVERRIDDEN(reason=reason))
    progress.settle(plant, world, outcome)
    return outcome


def _unconfirmed(found: Assessment, seen: str, reason: str) -> list[Fact]:
    if found.confirm and seen != found.seen:
        return [CHANGED() if seen else UNCONFIRMED()]
    if found.warnings and not 0 < len(reason) <= MAX_REASON:
        return [NO_REASON(length=str(MAX_REASON))]
    return []


def _plan(plant: Plant, world: World, actor: Actor, action: Action) -> Plan:
    plan = _judge(plant, world, actor, action)
    taking_back = isinstance(action, ReadBack) and any(
        run.procedure == handover.ID and run.pending and run.pending.id == action.communication
        for run in world.runs.values()
    )
    if taking_back or isinstance(action, Remark) or not (relieved := handover.relieved(world, actor)):
        return plan
    plan.assessment.warnings += relieved
    return Plan(plan.assessment, plan.apply)


def _judge(plant: Plant, world: World, actor: Actor, action: Action) -> Plan:
    match action:
        case Interlock() | Drive() | Direct():
            return equipment.plan(plant, world, actor, action)
        case Begin() | Take() | ReadBack() | Revoke():
            return runner.plan(plant, world, actor, action)
        case Remark(fact):
            return Plan(Assessment(), lambda chance: Outcome(events=[fact]))
        case Tick(until) if actor.role == "clock":
            return Plan(Assessment(), lambda chance: _tick(plant, world, until))
        case Recorders(working) if actor.role == "instructor":
            return Plan(Assessment(), lambda chance: _set_recorders(world, working))
    return equipment.wrong_role(plant, actor)


def _tick(plant: Plant, world: World, until: float) -> Outcome:
    start, world.time = world.time, max(world.time, until)
    return Outcome(events=trains.advance(plant, world.interlocking, world.traffic, start, world.time))


def _set_recorders(world: World, working: bool) -> Outcome:
    world.recorders = working
    return Outcome(events=[RECORDERS[working]()])
