"""A plant with its interlocking and trains, worked by typed commands."""

from functools import cache

import msgspec

from interlocking import engine as ixl
from interlocking.plant import library
from procedures.trains import engine as trains
from procedures.trains import where

NUMBER = "2417"
UNDUE = ("ssb.alert", "ssb.brake", "ssb.trip", "ssb.rsc-flashing", "train.overspeed", "train.collided")


@cache
def _plant(name, change):
    return library.from_source(library.source(name).replace(*change))


class Railway:
    def __init__(self, *directions, plant="demo-convenzionale", change=("", "")):
        """`change` replaces one text with another in the plant's file."""
        self.plant, self.now, self.events = _plant(plant, change), 0.0, []
        self.ixl, self.traffic = ixl.new_state(self.plant), trains.Traffic()
        self.direct(*directions)

    @property
    def train(self):
        return self.traffic.trains[NUMBER]

    @property
    def unit(self):
        return self.train.unit

    @property
    def km(self):
        return where.km(self.plant, self.train)

    @property
    def standing_at(self):
        return where.standing_at(self.plant, self.ixl, self.train)

    def _accept(self, result):
        assert not result.unmet, [fact.say("en") for fact in result.unmet]
        self.events += result.events

    def try_direct(self, text):
        return trains.direct(self.plant, self.ixl, self.traffic, text, self.now)

    def try_drive(self, text, number=NUMBER):
        return trains.drive(self.plant, self.ixl, self.traffic, number, text, self.now)

    def direct(self, *texts):
        for text in texts:
            self._accept(self.try_direct(text))

    def drive(self, *texts):
        for text in texts:
            self._accept(self.try_drive(text))

    def command(self, *texts, post="dco"):
        for text in texts:
            self._accept(
                ixl.execute(self.plant, self.ixl, post, ixl.parse(self.plant, post, text, ""), self.now)
            )

    def wait(self, seconds):
        start, self.now = self.now, self.now + seconds
        self.events += trains.advance(self.plant, self.ixl, self.traffic, start, self.now)

    def until(self, code, within=900, **data):
        """Let time run to the next such event, and give it."""
        limit = self.now + within
        while self.now < limit:
            seen = len(self.events)
            self.wait(0.5)
            if found := _matching(self.events[seen:], code, data):
                return found[0]
        raise AssertionError(f"no {code} {data}: {[fact.say('en') for fact in self.events[-12:]]}")

    def said(self, code, **data):
        return _matching(self.events, code, data)

    def undue(self):
        """The interventions and excesses, which a driver who keeps the rules never causes."""
        return [
            f"km {fact.data['km']}: {fact.say('en')}" for fact in self.events if fact.code.startswith(UNDUE)
        ]

    def saved(self):
        return msgspec.json.encode((self.ixl, self.traffic))

    def restore(self):
        self.ixl, self.traffic = msgspec.json.decode(self.saved(), type=tuple[ixl.State, trains.Traffic])


def _matching(events, code, data):
    return [fact for fact in events if fact.code == code and data.items() <= fact.data.items()]
