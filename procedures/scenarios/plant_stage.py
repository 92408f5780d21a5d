"""A case being played on a plant, through the same `assess` and `step` as the site."""

from collections.abc import Callable

from msgspec import Struct
from msgspec.structs import replace

from interlocking import engine as ixl
from interlocking.plant.model import Plant
from onboard import engine as onboard
from procedures import world as worlds
from procedures.actions import Action, Actor, Outcome, ReadBack, Revoke, Take, Tick
from procedures.guided import progress
from procedures.review import engine as review
from procedures.scenarios.model import Act, Answer, Close, Move, Repeat, Roll, UnplayableError, Wait
from procedures.state import Run, World

TRAIN, PROCEDURE = "train ", "procedure "  # a subject with neither prefix is an element
STATUS = {
    progress.OPENED.code: "aperta",
    progress.COMPLETED.code: "conclusa",
    progress.VOIDED.code: "annullata",
}
REASON = "Scenario"
_CLOCK = Actor("clock")


def settle(world: World, act: Act) -> Action:
    """The action that an act stands for in this world: the latest open run that fits is meant."""
    action = act.action
    if isinstance(action, Take):
        run = _latest(world, action.run, lambda run: run.step == action.step) or _latest(world, action.run)
        return replace(action, run=run.id if run else action.run)
    if isinstance(action, Revoke):
        run = _latest(world, action.run)
        return replace(action, run=run.id if run else action.run)
    if not isinstance(action, Repeat):
        return action

    def addressed(run: Run) -> bool:
        sent = run.pending
        return sent is not None and act.actor.holds((sent.sender if action.phone else sent.receiver).post)

    run = _latest(world, action.run, addressed) or _latest(world, action.run, lambda run: bool(run.pending))
    if run is None or run.pending is None:
        raise UnplayableError("no communication awaits a read-back")
    return ReadBack(run.pending.id, run.pending.key_values | action.values, action.phone)


def _latest(world: World, named: str, fits: Callable[[Run], bool] = lambda run: True) -> Run | None:
    runs = reversed(world.runs.values())
    return next((run for run in runs if named in ("", run.id, run.procedure) and fits(run)), None)


class Memory(Struct, kw_only=True):
    """What checks ask about the past, which a world does not keep."""

    said: str = ""
    last_communication: int = 0
    codes: set[str] = set()
    runs: dict[str, tuple[str, str]] = {}  # procedure -> its latest run, and that run's status

    def note(self, outcome: Outcome) -> None:
        for event in outcome.events:
            self.codes.add(event.code)
            if status := STATUS.get(event.code):
                procedure, run = event.data["procedure"], event.data["run"]
                if status == "aperta" or self.runs[procedure][0] == run:
                    self.runs[procedure] = (run, status)
        for sent in outcome.communications:
            if sent.id > self.last_communication:
                self.last_communication, self.said = sent.id, " ".join(sent.lines)


class PlantStage:
    """Heavy commands count as confirmed, and warnings as acknowledged."""

    def __init__(self, plant: Plant, world: World | None = None, memory: Memory | None = None) -> None:
        self.plant = plant
        self.world = world or worlds.new_world(plant)
        self.memory = memory or Memory()
        self.ledger = review.Ledger()
        self.closed = False
        self._entries = 0

    @property
    def said(self) -> str:
        return self.memory.said

    def perform(self, move: Move) -> Answer:
        if self.closed:
            raise UnplayableError("the shift has been closed")
        if isinstance(move, Close):
            self.closed = True
            return Answer()
        if isinstance(move, Roll):
            return next((answer for answer in map(self.perform, move.acts) if answer.unmet), Answer())
        outcome = self.act(*self._action(move))
        self.memory.note(outcome)
        return Answer(
            tuple((fact.code, fact.article, fact.say("en")) for fact in outcome.unmet),
            tuple(fact.say("en") for fact in outcome.warnings),
        )

    def act(self, actor: Actor, action: Action) -> Outcome:
        seen = worlds.assess(self.plant, self.world, actor, action).seen
        outcome = worlds.step(self.plant, self.world, actor, action, seen=seen, reason=REASON)
        self._review(actor, outcome)
        return outcome

    def words(self, subject: str) -> frozenset[str]:
        if subject.startswith(TRAIN):
            train = self.world.traffic.trains.get(subject.removeprefix(TRAIN))
            return onboard.words(train.unit) if train and train.unit else frozenset()
        if subject.startswith(PROCEDURE):
            run, status = self.memory.runs.get(subject.removeprefix(PROCEDURE), ("", ""))
            due = self.world.runs[run].step if run in self.world.runs else ""
            return frozenset(filter(None, (status, due)))
        return ixl.words(self.plant, self.world.interlocking, subject)

    def findings(self) -> list[str]:
        return [found.rule for found in review.findings(self.ledger, self.world.time, closed=self.closed)]

    def happened(self, code: str) -> bool:
        return code in self.memory.codes

    def _action(self, move: Move) -> tuple[Actor, Action]:
        if isinstance(move, Wait):
            return _CLOCK, Tick(self.world.time + move.seconds)
        assert isinstance(move, Act), "the reader keeps the bench's moves off a plant"
        return move.actor, settle(self.world, move)

    def _review(self, actor: Actor, outcome: Outcome) -> None:
        self._entries += 1
        entry = review.Entry(
            number=self._entries,
            time=self.world.time,
            actor=actor,
            account=actor.name,
            warnings=outcome.warnings,
            events=outcome.events,
            communications=outcome.communications,
        )
        review.read(self.ledger, entry)
