"""The right next move in a procedure, for a seat that nobody holds."""

from procedures.actions import ReadBack, Take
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
