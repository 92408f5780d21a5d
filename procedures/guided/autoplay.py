"""The right next move in a procedure, for a seat that nobody holds."""

from msgspec.structs import replace

from procedures.actions import Action, Begin, ReadBack, Take
from procedures.guided import catalogue
from procedures.guided.declare import Step
from procedures.guided.scene import Scene
from procedures.guided.turns import Turn


def answers(scene: Scene, step: Step) -> dict[str, str]:
    """The step's form filled in truthfully, keeping any value that the scene already has for a field."""
    found = {}
    for field in step.fields:
        if field.asked(scene):
            value = scene.get(field.name) or (field.truth(scene) if field.truth else field.prefill(scene))
            found[field.name] = value
            scene = scene.given(**{field.name: value}) if value else scene
    return found


def right_move(turn: Turn) -> Take | ReadBack | None:
    """Nothing while the procedure waits for the railway."""
    if turn.run.pending:
        return ReadBack(turn.run.pending.id, dict(turn.run.pending.key_values))
    return Take(turn.run.id, turn.step.id, answers(turn.scene, turn.step)) if turn.kind == "take" else None


def shortcut(turn: Turn) -> Take | None:
    """The button that sets a standing train off, where the step waits for it to move."""
    train = turn.scene.train if turn.step.shortcut else None
    standing = train and not (train.automatic or train.speed or train.cruise)
    return Take(turn.run.id, turn.step.id) if standing else None


def at_hour(action: Action, hour: str) -> Action:
    """With the hour on the wall in the blanks that ask for it. The engines have no such clock."""
    if not isinstance(action, Begin):
        return action
    fields = catalogue.procedures()[action.procedure].steps[0].fields
    return replace(action, values={**action.values, **{field.name: hour for field in fields if field.now}})
