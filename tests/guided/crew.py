"""A world with people in it, who confirm whatever they are asked."""

from interlocking.plant import library
from procedures import world as engine
from procedures.actions import Actor, Begin, ReadBack, Tick
from procedures.demo import SITUATIONS
from procedures.guided import autoplay, turns

DCO = Actor("dco", "DCO di turno")
AM = Actor("am", "AM di turno", "PM")
DM = Actor("dm", "DM di turno", "BOR")
DRIVER = Actor("driver", "Agente di turno", "2417")
INSTRUCTOR = Actor("instructor")

ASK_BENESTARE = Begin(
    "benestare", {"route": "P1-II", "origin": "Milano", "destination": "Bologna", "time": "8.05"}
)
ASK_SUPERO_ROSSO = Begin("supero-rosso", {"seen": "avanzamento"})


class Crew:
    def __init__(self, name):
        """One of the demo's situations, or a plant at rest."""
        ready = next((found for found in SITUATIONS if found.id == name), None)
        self.plant = library.load(ready.plant if ready else name)
        self.world = engine.new_world(self.plant)
        if ready:
            self.world.recorders = ready.recorders
            for actor, action in ready.setup:
                self.do(actor, action)

    def attempt(self, actor, action, chance=32):
        seen = engine.assess(self.plant, self.world, actor, action).seen
        return engine.step(self.plant, self.world, actor, action, chance=chance, seen=seen, reason="prova")

    def do(self, actor, action, chance=32):
        outcome = self.attempt(actor, action, chance)
        assert outcome.accepted, [fact.say("en") for fact in outcome.unmet]
        return outcome

    def refused(self, actor, action):
        """The codes of a refusal, which must have changed nothing."""
        before = engine.encode(self.world)
        outcome = self.attempt(actor, action)
        assert engine.encode(self.world) == before
        return [fact.code for fact in outcome.unmet]

    def wait(self, seconds):
        return self.do(Actor("clock"), Tick(self.world.time + seconds))

    @property
    def turn(self):
        return turns.turns(self.plant, self.world)[-1]

    def read_back(self, actor, **changed):
        pending = self.turn.run.pending
        return self.do(actor, ReadBack(pending.id, pending.key_values | changed))

    def play_until(self, step):
        """Take the right moves until this step is due; the communications that they leave."""
        said = {}
        while self.turn.step.id != step:
            outcome = self.do(Actor.at(self.turn.post, "Operatore"), autoplay.right_move(self.turn))
            said |= {sent.formula: sent for sent in outcome.communications}
        return said
