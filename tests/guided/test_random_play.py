"""Random play from the middle of the procedures' scenarios. `ACCM_REHEARSALS=3000` makes it a long run."""

import os
import random
from functools import cache
from pathlib import Path

import pytest

from accm_web.guided import cards, forms
from interlocking.facts import CATALOGUE
from procedures import registers
from procedures import world as engine
from procedures.actions import Actor, Revoke, Tick
from procedures.guided import progress, runner, turns
from procedures.scenarios.plant_stage import PlantStage
from procedures.scenarios.reader import read_file
from tests.guided.rehearsal import Improviser

REHEARSALS = int(os.environ.get("ACCM_REHEARSALS", "24"))
MOVES = 40
PLANTS = ("demo-convenzionale", "reference-av", "demo-convenzionale", "demo-av")


@cache
def cases(plant):
    files = sorted((Path(__file__).parents[1] / "scenarios" / "procedures").glob("*.yaml"))
    return [case for path in files for case in read_file(path) if case.setting.id == plant]


class Stage(PlantStage):
    """Keeps every communication, as the journal would."""

    def __init__(self, plant):
        super().__init__(plant)
        self.communications = {}

    def _review(self, actor, outcome):
        self.communications |= {sent.id: sent for sent in outcome.communications}


def part_played(seed):
    chance = random.Random(seed)
    case = chance.choice(cases(PLANTS[seed % len(PLANTS)]))
    stage = Stage(case.setting)
    for step in case.steps[: chance.randint(0, len(case.steps))]:
        if step.move and not stage.closed:
            stage.perform(step.move)
    return stage.plant, stage.world, stage.communications


def attempt(plant, world, actor, action):
    seen = engine.assess(plant, world, actor, action).seen
    return engine.step(plant, world, actor, action, seen=seen, reason="prova")


def play(plant, world, actor, action):
    """The same move on a restored copy must give the same outcome and the same world."""
    before = engine.encode(world)
    restored = engine.decode(before)
    assert restored == world
    outcome = attempt(plant, world, actor, action)
    assert outcome.accepted or engine.encode(world) == before
    if outcome.accepted and not isinstance(action, Tick):  # time is slow, and the trains' tests cover it
        assert (attempt(plant, restored, actor, action), restored) == (outcome, world)
    for fact in (*outcome.unmet, *outcome.warnings, *outcome.events):
        for language in ("it", "en"):
            CATALOGUE[fact.code].text.get(language).format_map(fact.data)
    return outcome


def draw(plant, world):
    for turn in turns.turns(plant, world):
        _ = turn.authorised, turn.help, turn.context
        for post in progress.posts_of(turn.scene, turn.procedure):
            cards.due(turn, Actor.at(post))
    for procedure, situation in turns.situations(plant, world):
        for actor in map(Actor.at, situation.posts):
            assert actor.role in (*procedure.roles, *procedure.heard_by)
            forms.build(runner.opening(plant, world, actor), procedure.steps[0], situation.values)


def assert_numbered(said):
    """The register of each post that has given a number counts on by one."""
    parties = [party for sent in said for party in (sent.sender, sent.receiver)]
    for post in {party.post for party in parties}:
        kept = [p for p in parties if p.post == post and p.number and not p.transcribed]
        numbers = sorted(int(party.number.partition("/")[0]) for party in kept)
        assert numbers == list(range(1, len(numbers) + 1))
        if ":" in post:
            lines = registers.post_register(said, post)
            assert {line.own.post for line in lines if line.own.number and not line.own.transcribed} <= {post}


@pytest.mark.parametrize("seed", range(REHEARSALS))
def test_random_play(seed):
    plant, world, said = part_played(seed)
    crew = Improviser(plant, world, seed)
    for _ in range(MOVES):
        outcome = play(plant, world, *crew.next())
        said |= {sent.id: sent for sent in outcome.communications}
        if outcome.accepted:
            draw(plant, world)
    for _ in range(2 * len(world.runs) + 2):
        if turn := crew.open_turn():
            outcome = play(plant, world, Actor.at(turn.post, "Operatore"), Revoke(turn.run.id, "prova"))
            assert outcome.accepted
            said |= {sent.id: sent for sent in outcome.communications}
            draw(plant, world)
    assert not world.runs
    assert_numbered(list(said.values()))
