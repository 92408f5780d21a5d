"""Whatever is done to a plant, what the operators are shown stays true and readable."""

import os
from random import Random

import pytest

from interlocking import engine
from interlocking.facts import CATALOGUE
from interlocking.scene import Scene
from interlocking.signals import aspects
from interlocking.tables import tables_of
from tests.interlocking.signalbox import Signalbox

STEPS = 300
SEEDS = range(int(os.environ.get("SEEDS", "1")))


def readable(facts):
    for fact in facts:
        text = CATALOGUE[fact.code].text
        assert [fact.say("it"), fact.say("en")] == [each.format_map(fact.data) for each in (text.it, text.en)]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("plant", "stations"),
    [("reference-av", "PM"), ("demo-av", "CAM FON"), ("demo-av", "LOD"), ("demo-convenzionale", "ERB FON")],
)
def test_a_random_shift(plant, stations, seed):
    box, chance = Signalbox(plant), Random(seed)
    members = [
        engine.WHOLE_LINE,
        *(e for s in stations.split() for e in (s, *tables_of(box.plant).members[s])),
    ]
    accepted = set()
    for _ in range(STEPS):
        post = chance.choice(("dco", "dco", "dco", "am", "am-centrale", "field"))
        element = chance.choice([*members, *box.state.marks, *box.state.movements])
        offers = box.read(engine.offers, post, element)
        for offer in offers:
            assert engine.parse(box.plant, post, offer.command.text) == offer.command
            readable(offer.verdict.unmet + offer.verdict.warnings)
        if allowed := [offer.command for offer in offers if not offer.verdict.unmet]:
            command = chance.choice(allowed)
            readable(box.do(command.text, post=post))
            accepted.add(command.name)
        for wait in (wait for stall in box.read(engine.guide) for wait in stall.waits):
            readable([wait.fact])
            if wait.remedy and chance.random() < 0.2:
                readable(box.attempt(wait.remedy[0].text).events)
        readable(box.wait(chance.choice((0, 0, 3, 40))))
        readable(alarm.fact for alarm in box.read(engine.alarms))
        assert box.words(element) <= engine.vocabulary(box.plant, element)
        scene = Scene(box.plant, box.state)
        for signal in box.plant.signals.values():
            if signal.station in stations.split():
                assert aspects.shown(scene, signal.id) == aspects.indication(scene, signal), signal.id
                readable(box.read(engine.why_closed, signal.id))
        if "arresto" in box.words(engine.WHOLE_LINE):
            readable(box.field(f"ripristino {chance.choice(('riposo', 'memoria'))}"))
    assert len(accepted) > 15
