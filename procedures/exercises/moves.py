"""What a sound crew would do next, and why. It serves both the trainee's hints and the empty seats."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from interlocking.facts import Text
from onboard import engine as onboard
from procedures.actions import Action, Actor, Begin, Drive, Interlock
from procedures.exercises.library import reasons
from procedures.exercises.model import Cue, Exercise, stand_in
from procedures.exercises.progress import Progress, due_cues
from procedures.guided import autoplay, catalogue, runner, turns
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Scene
from procedures.guided.turns import Turn
from procedures.state import World
from procedures.trains import compliance
from procedures.trains.engine import Train
from procedures.world import assess

READ_BACK = Text("Ripeti la comunicazione", "Read the message back")
WHY_READ_BACK = Text(
    "Un messaggio vale solo quando chi lo riceve lo ha ripetuto:"
    " così un malinteso emerge prima di muovere un treno.",
    "A message counts only once its receiver has repeated it,"
    " so a misunderstanding shows before a train moves.",
)
WHY_PRESS = Text(
    "L'apparecchiatura di bordo attende questo tasto: senza, frena il treno o lo tiene frenato.",
    "The on-board unit is waiting for this button: without it, it brakes the train or keeps it braked.",
)
BRAKE = Text("Porta il freno in frenatura rapida", "Apply the brake fully")
WHY_BRAKE = Text(
    "L'apparecchiatura sta arrestando il treno: la tua frenata vale anche se la sua dovesse mancare.",
    "The unit is stopping the train: your braking holds even if its own should fail.",
)
DRIVE_ON = Text("Conduci il treno", "Drive the train")
WHY_DRIVE_ON = Text(
    "Resta sotto il limite indicato in cabina e fermati ai segnali rossi,"
    " oppure affidati alla condotta automatica.",
    "Stay under the limit that the cab shows and stop at red signals, or hand over to the automatic driver.",
)


@dataclass(frozen=True, kw_only=True)
class Move:
    post: str
    action: Action
    what: Text
    why: Text
    article: str = ""
    run: str = ""
    proposed: Mapping[str, str] = field(default_factory=dict)  # the values that a new procedure opens with
    answers: tuple[tuple[Text, Text], ...] = ()  # the blanks that the form leaves to the person, filled in


def sound_moves(exercise: Exercise, progress: Progress, world: World, seat: str) -> Iterator[Move]:
    """The most pressing first. `seat` is the trainee's post. None would be refused, or draw a warning."""
    plant, trainee = exercise.plant, Actor.at(seat)
    for move in _candidates(exercise, progress, world, trainee):
        actor = trainee if trainee.holds(move.post) else stand_in(move.post)
        found = assess(plant, world, actor, move.action)
        if not found.unmet and not found.warnings:
            yield move


def hint(exercise: Exercise, progress: Progress, world: World, seat: str) -> Move | None:
    trainee = Actor.at(seat)
    found = list(sound_moves(exercise, progress, world, seat))
    train = world.traffic.trains.get(trainee.place) if trainee.role == "driver" else None
    if train and not (found or world.runs or train.automatic or train.held):  # the story waits for them
        return Move(post=seat, action=Drive(train.number, "auto"), what=DRIVE_ON, why=WHY_DRIVE_ON)
    return next((move for move in found if trainee.holds(move.post)), None)


def called_for(exercise: Exercise, progress: Progress, procedure: Procedure, situation: Situation) -> bool:
    """A proposal is left alone if the script says so, will begin that procedure itself, or it has had its
    run.
    """
    scripted = any(
        isinstance(cue.action, Begin)
        and cue.action.procedure == procedure.id
        and place not in progress.played
        for place, cue in enumerate(exercise.script)
    )
    return not (
        scripted or procedure.id in exercise.ignore or progress.answered(procedure.id, situation.values)
    )


def _candidates(exercise: Exercise, progress: Progress, world: World, trainee: Actor) -> Iterator[Move]:
    plant = exercise.plant
    open_turns = turns.turns(plant, world)
    yield from filter(None, map(_turn, open_turns))
    for cue in due_cues(exercise, progress, world).values():
        if not cue.fault:
            yield _duty(exercise, world, cue)
    for procedure, situation in turns.situations(plant, world):
        able = [post for post in situation.posts if Actor.at(post).role in procedure.roles]
        if able and called_for(exercise, progress, procedure, situation):
            post = next(filter(trainee.holds, able), able[0])
            yield _beginning(exercise, world, post, procedure, situation.values, situation.text)
    for train in world.traffic.trains.values():
        if not train.automatic:
            yield from _driving(train, open_turns, trainee)


def _driving(train: Train, open_turns: list[Turn], trainee: Actor) -> Iterator[Move]:
    post = f"driver:{train.number}"
    if compliance.owes_rapid_brake(train):
        action = Drive(train.number, "freno 100")
        yield Move(post=post, action=action, what=BRAKE, why=WHY_BRAKE, article="IEAT 26.1, 45.1")
    own = [turn for turn in open_turns if turn.post == post]
    if any(turn.kind != "wait" for turn in own):
        return
    if train.unit and (own or not any(turn.involves(Actor.at(post)) for turn in open_turns)):
        for press in (due for due in onboard.due(train.unit) if due.startswith("premi ")):
            button = press.split()[-1]
            what = Text(f"Premi {button}", f"Press {button}")
            yield Move(post=post, action=Drive(train.number, press), what=what, why=WHY_PRESS)
    # A trainee who is under way in a procedure keeps the controls: its later steps are theirs to take.
    running = train.speed and not (own and trainee.holds(post))
    to_run = train.unit and train.unit.stage == "treno" and any(not turn.step.shortcut for turn in own)
    if not train.held and (running or to_run):
        yield Move(post=post, action=Drive(train.number, "auto"), what=DRIVE_ON, why=WHY_DRIVE_ON)


def _turn(turn: Turn) -> Move | None:
    step, run = turn.step, turn.run
    action = autoplay.right_move(turn)
    if run.pending and action:
        post = run.pending.receiver.post
        repeated = step.say.repeat if step.say else ()
        answers = tuple(
            _answer(turn.scene, blank, action.values[blank.name])
            for blank in repeated
            if blank.name in action.values
        )
        return Move(post=post, action=action, what=READ_BACK, why=WHY_READ_BACK, run=run.id, answers=answers)
    action = action or autoplay.shortcut(turn)
    if action is None:
        return None
    return Move(
        post=turn.post,
        action=action,
        what=step.title,
        why=_why(turn),
        article=step.article,
        run=run.id,
        answers=_observed(turn.scene, step, action.values),
    )


def _why(turn: Turn) -> Text:
    known, step = reasons(), turn.step.id
    return turn.help or known.get(f"{turn.procedure.id}.{step}") or known.get(step) or turn.procedure.summary


def _duty(exercise: Exercise, world: World, cue: Cue) -> Move:
    action, why = cue.action, cue.why
    assert why is not None, "the reader wants a reason for each duty"
    if isinstance(action, Begin):
        return _beginning(
            exercise, world, cue.post, catalogue.procedures()[action.procedure], action.values, why
        )
    what = DRIVE_ON
    if isinstance(action, Interlock):
        what = Text(f"Dai il comando «{action.text}»", f"Give the command “{action.text}”")
    return Move(post=cue.post, action=action, what=what, why=why)


def _beginning(
    exercise: Exercise, world: World, post: str, procedure: Procedure, values: Mapping[str, str], why: Text
) -> Move:
    step = procedure.steps[0]
    scene = runner.opening(exercise.plant, world, Actor.at(post)).given(**values)
    answers = autoplay.answers(scene, step)
    return Move(
        post=post,
        action=Begin(procedure.id, answers),
        what=step.title,
        why=why,
        article=step.article,
        proposed=values,
        answers=_observed(scene, step, answers),
    )


def _observed(scene: Scene, step: Step, answers: Mapping[str, str]) -> tuple[tuple[Text, Text], ...]:
    found = []
    for blank in step.fields:
        value = answers.get(blank.name, "")
        plain = blank.kind == "tick" or blank.now
        if value and not plain and value not in (scene.get(blank.name), blank.prefill(scene)):
            found.append(_answer(scene, blank, value))
        scene = scene.given(**{blank.name: value}) if value else scene
    return tuple(found)


def _answer(scene: Scene, blank: Field, value: str) -> tuple[Text, Text]:
    return blank.label, blank.choices(scene).get(value) or Text(value, value)
