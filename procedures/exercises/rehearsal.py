"""An exercise played with no database, by a trainee who follows the hints."""

from procedures.actions import Action, Actor, Outcome, Tick
from procedures.exercises import director, moves, progress
from procedures.exercises.model import Exercise
from procedures.scenarios.model import Failure
from procedures.scenarios.plant_stage import PlantStage
from procedures.scenarios.player import unmet

TRAINEE = "Allievo"
THINKING_SECONDS = 5.0
PATIENCE = 2  # times the minutes that the exercise announces


class Rehearsal:
    def __init__(self, exercise: Exercise, seat: str) -> None:
        self.exercise, self.seat = exercise, seat
        self.trainee = Actor.at(seat, TRAINEE)
        self.progress = progress.Progress()
        self.stage = PlantStage(exercise.plant, memory=self.progress.memory)
        self.world = self.stage.world
        self._idle_since = 0.0
        self.set_up = [self.stage.act(actor, action) for actor, action in director.setup(exercise)]

    @property
    def achieved(self) -> bool:
        return progress.achieved(self.exercise, self.progress, self.world)

    def hint(self) -> moves.Move | None:
        return moves.hint(self.exercise, self.progress, self.world, self.seat)

    def act(self, actor: Actor, action: Action) -> Outcome:
        outcome = self.stage.act(actor, action)
        progress.note(self.exercise, self.progress, self.world, actor, action, outcome)
        return outcome

    def wait(self, seconds: int = 1) -> None:
        """Time passes, and the product plays its part."""
        for _ in range(seconds):
            self.act(Actor("clock"), Tick(self.world.time + 1))
            if move := director.next_move(self.exercise, self.progress, self.world, self.seat):
                self.act(*move)

    def follow(self) -> None:
        """One second, in which the trainee takes the hint if they have had time to read it."""
        self.wait()
        if self.world.time - self._idle_since >= THINKING_SECONDS:
            self._idle_since = self.world.time
            if move := self.hint():
                self.act(self.trainee, move.action)

    def finish(self) -> "Rehearsal":
        while not self.achieved and self.world.time < self.exercise.minutes * 60 * PATIENCE:
            self.follow()
        return self

    def findings(self) -> list[str]:
        """The rules broken, were the shift to close now."""
        self.stage.closed = True
        return self.stage.findings()


def failures(exercise: Exercise, seat: str) -> list[Failure]:
    """Why correct play from this seat does not reach the goal, if it does not."""
    rehearsal = Rehearsal(exercise, seat)
    for cue, outcome in zip(exercise.setup, rehearsal.set_up, strict=True):
        if outcome.unmet:
            return [Failure(cue.line, "was refused: " + "; ".join(f.say("en") for f in outcome.unmet))]
    if rehearsal.finish().achieved:
        return [Failure(exercise.line, f"correct play raises {rule}") for rule in rehearsal.findings()]
    world, done, stage = rehearsal.world, rehearsal.progress, rehearsal.stage
    left = [f"{run.procedure} is still at its step {run.step}" for run in world.runs.values()]
    left += [found for check in exercise.goal for found in unmet(stage, check)]
    return [
        *(
            Failure(cue.line, "was never played")
            for at, cue in enumerate(exercise.script)
            if at not in done.played
        ),
        *(Failure(exercise.line, f"after {world.time:g} s, {found}") for found in left),
    ]
