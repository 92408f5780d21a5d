"""An imported plant works with no code written for it."""

import pytest

from accm_web.plants import catalogue
from accm_web.shifts import service
from interlocking import engine
from procedures.actions import Actor, Begin, Direct, Interlock, Tick
from procedures.guided import autoplay, turns
from tests.plant.drawings import drawing, encoded
from tests.sources import LAYOUTS

DCO, AM, FIELD = Actor("dco", "DCO"), Actor("am", "AM", "PdS"), Actor("instructor")
STATION = "L0n-S1p S1n-L1p L1n-P1p P1n-L2p L2n-S2p S2n-L4p L4n-B1p P1r-L3p L3n-B2p"


class Crew:
    def __init__(self, shift, route):
        self.shift, self.route = shift, service.plant_of(shift).routes[route]
        self.point = next(iter(self.route.points))

    def do(self, actor, action):
        action = Interlock(action) if isinstance(action, str) else action
        outcome = service.play(self.shift, actor, action, reason="prova").outcome
        assert outcome.accepted, [fact.say("en") for fact in outcome.unmet]
        return outcome

    def wait(self, seconds):
        return self.do(Actor("clock"), Tick(self.shift.time + seconds))

    def words(self, element):
        plant, world = service.load(self.shift)
        return engine.words(plant, world.interlocking, element)


@pytest.fixture(params=[("", "S1-S2"), ("drain", "72-73"), ("gretz-armainvilliers", "173-3")])
def crew(request, cast):
    name, route = request.param
    if name and not LAYOUTS.is_dir():
        pytest.skip("set ACCM_SHARED to a folder with layouts/ from ts2-data")
    long = {line: {"realLength": 400} for line in ("L0", "L1", "L2")}
    data = (LAYOUTS / f"{name}.json").read_bytes() if name else encoded(drawing(STATION, **long))
    upload, _ = catalogue.add(data, "layout.json", cast["administrator"])
    return Crew(service.create_shift("Prova", upload.plant_file.text, recorders=False), route)


def test_a_route_clears_its_signal_and_bars_a_conflicting_one(crew):
    crew.do(DCO, f"itinerario {crew.route.id}")
    crew.wait(10)
    assert "via-libera" in crew.words(crew.route.origin)
    other = Interlock(f"itinerario {min(crew.route.conflicts)}")
    assert service.play(crew.shift, DCO, other).outcome.unmet


def test_a_faulty_circuit_needs_txcdb(crew):
    crew.do(FIELD, f"occupa {crew.route.path[-1]}")
    crew.do(DCO, f"itinerario {crew.route.id}")
    crew.wait(10)
    assert "via-impedita" in crew.words(crew.route.origin)
    crew.do(DCO, f"txcdb {crew.route.path[-1]}")
    assert "avanzamento-fisso" in crew.words(crew.route.origin)


def test_a_benestare_takes_a_train_over_a_point_under_repair(crew):
    crew.do(AM, f"richiedi-esis {crew.point}")
    crew.do(DCO, f"esis {crew.point}")
    crew.do(FIELD, f"perdi-controllo {crew.point}")
    crew.do(FIELD, Direct(f"treno 9514 {crew.route.origin} distanza=5 lunghezza=50 auto"))
    values = {"route": crew.route.id, "origin": "A", "destination": "B", "time": "8.05"}
    crew.do(DCO, Begin("benestare", values))
    for _ in range(60):
        if not (open_turns := turns.turns(*service.load(crew.shift))):
            break
        role, _, place = open_turns[0].post.partition(":")
        move = autoplay.right_move(open_turns[0])
        if move:
            crew.do(Actor(role, role.upper(), place), move)
        crew.wait(10)
    assert [ended.status for ended in service.load(crew.shift)[1].ended] == ["conclusa"]
    assert crew.shift.communications.filter(form="M.40 MAN", status="acknowledged").count() == 1
