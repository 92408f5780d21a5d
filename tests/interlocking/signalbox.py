"""One interlocking worked by typed commands."""

from interlocking import engine
from interlocking.plant import library


class Signalbox:
    def __init__(self, plant="reference-av"):
        self.plant = library.load(plant)
        self.state = engine.new_state(self.plant)
        self.now = 0.0

    def attempt(self, text, post="dco"):
        return engine.execute(self.plant, self.state, post, engine.parse(self.plant, post, text), self.now)

    def do(self, *texts, post="dco"):
        events = []
        for text in texts:
            result = self.attempt(text, post)
            assert not result.unmet, (text, [fact.say("en") for fact in result.unmet])
            events += result.events
        return events

    def field(self, *texts):
        return self.do(*texts, post="field")

    def refusal(self, text, post="dco"):
        return [fact.code for fact in self.attempt(text, post).unmet]

    def wait(self, seconds):
        self.now += seconds
        return engine.advance(self.plant, self.state, self.now)

    def trains(self, *circuits, **how):
        return engine.set_train_circuits(self.plant, self.state, frozenset(circuits), self.now, **how)

    def read(self, function, *arguments):
        return function(self.plant, self.state, *arguments)

    def words(self, element):
        return self.read(engine.words, element)

    def aspect(self, signal):
        return self.read(engine.aspect, signal)

    def authority(self, signal):
        found = self.read(engine.authority, signal)
        return found.kind, found.speed
