"""Random commands, faults, trains and save/restore on part of a plant, inspected after each change."""

import sys
from zlib import crc32

import msgspec
from hypothesis import note
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule

from interlocking import engine
from tests.safety import invariants, moves
from tests.safety.ledger import Ledger

# Reduced modulo the number of choices, which depends on the state. Scrambled, as small numbers are favoured.
PICK = st.integers(0, 2**16).map(lambda number: crc32(b"%d" % number))
MOSTLY = st.sampled_from([True, True, True, False])


def saved(state):
    return msgspec.json.encode(state, order="sorted")


def pick(choices, number):
    return choices[number % len(choices)]


class Shift(RuleBasedStateMachine):
    """`self.twin` is a restored copy of the state, which gets every later input too."""

    def __init__(self, plant, stations, seen):
        super().__init__()
        self.plant, self.seen = plant, seen
        self.state, self.twin, self.now = engine.new_state(plant), None, 0.0
        self.ledger = Ledger(plant)
        self.trains = []  # each a list of circuits, and the indices of its tail and its head
        self.routes = [route for route in plant.routes.values() if route.station in stations]
        self.signals = [s for s in plant.signals.values() if s.station in stations and s.kind != "basso"]
        self.lying = {point.id: "normale" for point in plant.points.values() if point.station in stations}
        self.anything = moves.anything(plant, stations)

    @rule(route=PICK, settle=MOSTLY)
    def set_a_route(self, route, settle):
        self.give(moves.setting(self.plant, pick(self.routes, route)))
        self.wait(7 if settle else 0)

    @rule(route=PICK, regime=PICK)
    def set_another_kind_of_movement(self, route, regime):
        self.give(pick(moves.regimes(self.plant, pick(self.routes, route)), regime))

    @initialize(route=PICK, trouble=PICK)
    def begin_in_trouble(self, route, trouble):
        self.set_a_route_in_trouble(route, trouble, first=True, rescue=True)

    @rule(route=PICK, trouble=PICK, first=st.booleans(), rescue=MOSTLY)
    def set_a_route_in_trouble(self, route, trouble, first, rescue):
        route = pick(self.routes, route)
        fault, remedy = pick(moves.troubles(self.plant, route), trouble)
        self.give(fault if first else [])
        self.give(moves.setting(self.plant, route))
        self.wait(7)
        self.give([] if first else fault)
        self.give(remedy if rescue else [])

    @rule(entry=PICK, move=PICK)
    def meddle_with_a_movement(self, entry, move):
        if entries := list(self.ledger.entries.values()):
            self.give(pick(moves.meddling(self.plant, pick(entries, entry).route), move))

    @rule(point=PICK, move=PICK, locked=st.booleans())
    def throw_a_point(self, point, move, locked):
        wanted = [name for entry in self.ledger.entries.values() for name in entry.points(self.plant)]
        points = wanted if locked and wanted else [name for name in self.lying if name not in wanted]
        self.give(pick(moves.throws(self.plant, pick(points or wanted, point)), move))

    @rule(move=PICK)
    def give_any_command(self, move):
        self.give(pick(self.anything, move))

    @rule(entry=PICK, steps=st.integers(1, 10))
    def send_a_train(self, entry, steps):
        if entries := list(self.ledger.entries.values()):
            self.trains.append([moves.way(self.plant, pick(entries, entry).route), 0, 0])
            self.move_a_train(-1, steps, "short")

    @rule(train=PICK, steps=st.integers(1, 6), gait=st.sampled_from(["short", "long", "back", "vanish"]))
    def move_a_train(self, train, steps, gait):
        if not self.trains:
            return
        train = pick(self.trains, train)
        for _ in range(steps):
            way, tail, head = train
            if gait == "vanish":
                train[1] = head
            elif gait == "back":
                train[1:] = (tail, head - 1) if head - tail > 1 else (max(tail - 1, 0), head)
            elif head < len(way) and (gait == "long" or head - tail < 2):
                train[2] += 1
            elif head - tail > 1:
                train[1] += 1
            circuits = frozenset(circuit for way, tail, head in self.trains for circuit in way[tail:head])
            self.ledger.trains_on(circuits)
            self.feed(engine.set_train_circuits, circuits, self.now)
            self.inspect()

    @rule(seconds=st.sampled_from([1, 7, 31, 61, 121]))
    def wait(self, seconds):
        # Long waits are cut up, so that a throw that starts during one is seen.
        for part in [5] * min(seconds // 5, 7) + [seconds - 5 * min(seconds // 5, 7)]:
            self.now += part
            if self.feed(engine.advance, self.now):
                self.inspect()

    @rule()
    def save_and_restore(self):
        self.twin = msgspec.json.decode(saved(self.state), type=engine.State)

    def give(self, moves):
        for post, text in moves:
            command = engine.parse(self.plant, post, text, "")
            before = saved(self.state)
            verdict = engine.check(self.plant, self.state, post, command, self.now)
            result = self.feed(engine.execute, post, command, self.now)
            assert bool(verdict.unmet) == bool(result.unmet), f"check and execute disagree on {text}"
            if result.unmet:
                assert (saved(self.state), list(result.events)) == (before, []), (
                    f"refusal: {text} left a trace"
                )
                continue
            self.seen.add(command.name)
            note(f"  accepted at {self.now:g} s, {post}: {text}")
            self.ledger.accepted(command)
            self.inspect(command)

    def feed(self, function, *arguments):
        result = function(self.plant, self.state, *arguments)
        if self.twin is not None:
            assert function(self.plant, self.twin, *arguments) == result, "restore: another answer"
            assert saved(self.twin) == saved(self.state), "restore: another state"
        return result

    def inspect(self, command=None):
        plant, state, ledger = self.plant, self.state, self.ledger
        invariants.no_early_release(plant, ledger.observe(self.phase))
        invariants.no_conflict(plant, ledger)
        for point, lay in self.lying.items():
            self.lying[point] = engine.ground_position(plant, state, point)
            if lay and self.lying[point] != lay:
                invariants.no_unsafe_throw(plant, ledger, point, lay, command)
        for signal in self.signals:
            invariants.no_unearned_aspect(plant, state, ledger, signal)
        invariants.no_lingering_rescue(state, ledger)

    def phase(self, route):
        phases = {"riposo", "registrato", "bloccato", "po-bloccato", "in-liberazione"}
        (phase,) = engine.words(self.plant, self.state, route) & phases
        return phase

    def teardown(self):
        """Whatever has happened, the DCO can bring every route back to rest (ACCM 7.2.6, 7.2.7)."""
        if sys.exception():
            return
        self.give([("am-centrale", "ripristino memoria")])
        stuck = [entry.route for entry in self.ledger.entries.values()]
        for route in stuck:
            self.give(moves.cancelling(route))
        self.wait(61)
        for route in stuck:
            self.give([("dco", f"tlcdb {circuit}") for circuit in route.path])
        self.wait(31)
        assert not self.ledger.entries, f"stuck: {list(self.ledger.entries)}"
