"""Each IEAT situation proposes its procedure to the right post, and empty seats can play it to its end."""

import pytest

from interlocking.plant import library
from procedures import world as engine
from procedures.actions import Actor, Begin, Counterpart, Direct, Drive, Interlock
from procedures.guided import autoplay, catalogue, runner, search, turns
from tests.guided.crew import INSTRUCTOR, Crew

DRIVER = "driver:2417"
RUNNING = "treno 2417 ABD.B2e distanza=10 velocita=60 scmt auto"
CODED = "treno 2417 BCD.B2e distanza=100 velocita=60 scmt auto"


class Line(Crew):
    def __init__(self, *setup):
        self.plant = library.load("demo-convenzionale")
        self.world = engine.new_world(self.plant)
        for step in setup:
            self.wait(step) if isinstance(step, int) else self.do(*command(step))

    def proposed(self, procedure):
        found = turns.situations(self.plant, self.world)
        return [situation for offered, situation in found if offered.id == procedure]

    def begin(self, procedure, post):
        declared, person = catalogue.procedures()[procedure], seated(post)
        scene = runner.opening(self.plant, self.world, person).given(**self.proposed(procedure)[0].values)
        phone = None if person.role in declared.roles else Counterpart("Agente di turno", "3/21")
        return self.do(person, Begin(procedure, autoplay.answers(scene, declared.steps[0]), phone))

    def play_all(self):
        """The events of every right move, and of the time between them."""
        events = []
        for _ in range(200):
            moves = ((turn, autoplay.right_move(turn)) for turn in turns.turns(self.plant, self.world))
            turn, move = next(((turn, move) for turn, move in moves if move), (None, None))
            if move or any("train" in run.values for run in self.world.runs.values()):
                events += (self.do(seated(turn.post), move) if move else self.wait(10)).events
        return events


def seated(post):
    role, _, place = post.partition(":")
    return Actor(role, role, place)


def command(text):
    verb = text.split()[0]
    if verb in ("premi", "marcia"):
        return seated(DRIVER), Drive("2417", text)
    if verb in ("itinerario", "guasto-segnale", "occupa"):
        return Actor("dm") if verb == "itinerario" else INSTRUCTOR, Interlock(text)
    return INSTRUCTOR, Direct(text)


# The procedure, how its situation comes about, who begins, and the duties that must be on the record.
PLAYED = [
    ("perdita-pi", ["guasto-pi ABD.B2e 39", RUNNING, 30], DRIVER, {"am.told", "fault.resumed"}),
    ("perdita-pi", ["guasto-pi ABD.B2e", f"{RUNNING} ssb=baseline3", 30], "dm:BOR", {"am.told"}),
    ("train-trip", ["guasto-pi ABD.B2e via-impedita", RUNNING, 30], DRIVER, {"am.told"}),
    ("assenza-codice", ["assenza-codice BCD.AVe", CODED, 60], "dco", {"am.told"}),
    ("rallentamento-non-gestito", ["guasto-pi RAL1", CODED, 90], DRIVER, {"am.told"}),
    ("informazioni-perse", ["guasto-pi ABD.B2e lieve", RUNNING, 200], DRIVER, {"am.told"}),
    (
        "mancata-attivazione",
        ["guasto-pi ABD.B2e mancata-attivazione", "treno 2417 ABD.B2e auto", 20],
        DRIVER,
        {"am.told"},
    ),
    (
        "guasto-bordo",
        [RUNNING, "guasto-bordo 2417 totale", 30],
        DRIVER,
        {"board-fault.referente-told", "logbook.entry", "going-on.second-agent", "relay.confirmed"},
    ),
    ("guasto-bordo", [RUNNING, "guasto-bordo 2417 monitor", 40], DRIVER, {"ssb.isolated", "logbook.entry"}),
    ("esclusione-bordo", [RUNNING, "guasto-bordo 2417 scmt", 30], "dm:BOR", {"relay.confirmed"}),
    (
        "esclusione-rsc",
        ["assenza-codice BCD.AVe", "treno 2417 BOR.S2 scmt auto verso=DOS"],
        "dm:BOR",
        {"ssb.excluded", "ssb.reincluded", "relay.confirmed"},
    ),
    (
        "esclusione-ssc",
        ["guasto-pi GAL.P1", "treno 2417 FGD.AVe scmt auto ssb=baseline3 verso=EST"],
        "dm:FON",
        {"ssb.excluded", "ssb.reincluded"},
    ),
    (
        "binario-ingombro",
        ["occupa ALB.cdbII", "treno 2417 ALB.P1 scmt auto", "itinerario ALB.P1-II"],
        "dm:ALB",
        {"train.passed-signal"},
    ),
    ("inizio-servizio", ["treno 2417 ALB.S2 spento"], DRIVER, {"ssb.data"}),
    ("fine-servizio", ["treno 2417 ALB.S2 scmt verso=ALB"], DRIVER, set()),
]


@pytest.mark.parametrize(("procedure", "setup", "post", "duties"), PLAYED, ids=[case[0] for case in PLAYED])
def test_empty_seats_play_it_from_its_proposal_to_its_end(procedure, setup, post, duties):
    line = Line(*setup)
    assert post in line.proposed(procedure)[0].posts
    events = line.begin(procedure, post).events
    assert line.proposed(procedure) == []
    events += line.play_all()
    codes = {event.code for event in events}
    assert procedure in {event.data["procedure"] for event in events if event.code == "run.completed"}
    assert duties <= codes
    assert not codes & {"run.voided", "train.started-without-order", "train.overspeed"}


@pytest.mark.parametrize(
    ("procedure", "setup"),
    [
        ("partenza-predisposizione", ["treno 2417 ALB.S2"]),
        ("partenza-oltre-segnale", ["treno 2417 ALB.S2 distanza=-20"]),
        ("segnale-intermittente", ["treno 2417 BOR.P1 scmt", "guasto-segnale BOR.P1 intermittente"]),
        ("ripresa-ssc", ["guasto-pi DED.B2e", "treno 2417 DED.B2e velocita=60 scmt ssb=baseline3", 30]),
    ],
)
def test_it_is_proposed_to_the_driver(procedure, setup):
    assert [situation.posts for situation in Line(*setup).proposed(procedure)] == [(DRIVER,)]


def test_the_written_speed_is_proposed_to_the_station_before_the_slowdown():
    line = Line("guasto-pi RAL1", CODED, 90, "treno 2650 BOR.S2 scmt", "treno 3001 BOR.S3 scmt")
    assert line.proposed("riduzione-velocita") == []
    line.begin("rallentamento-non-gestito", "dco")
    found = line.proposed("riduzione-velocita")
    assert [(situation.posts, situation.values) for situation in found] == [(("dm:BOR",), {"train": "2650"})]


def test_nothing_is_proposed_for_a_sound_train_under_way():
    line = Line(RUNNING, 20)
    assert list(turns.situations(line.plant, line.world)) == []


def test_what_must_be_observed_is_not_prefilled():
    line = Line("guasto-pi ABD.B2e 37", RUNNING, 30)
    scene = runner.opening(line.plant, line.world, seated(DRIVER)).given(train="2417")
    fields = catalogue.procedures()["perdita-pi"].steps[0].fields
    prefilled = {field.name: field.prefill(scene) for field in fields if field.asked(scene)}
    assert prefilled == {"train": "2417"} | dict.fromkeys(
        ("error", "km_code", "line_code", "km_from", "km_to"), ""
    )


def test_the_call_to_the_am_outlives_the_train_and_nothing_else_does():
    line = Line("guasto-pi ABD.B2e 37", RUNNING, 30)
    line.begin("perdita-pi", "dm:BOR")
    line.do(*command("togli 2417"))
    assert [run.procedure for run in line.world.runs.values()] == ["avviso-am"]
    assert not [key for key in line.world.marks if key.endswith(":2417")]


@pytest.mark.parametrize(
    ("query", "procedure"),
    [
        ("boa guasta", "perdita-pi"),
        ("45.9.1.1", "perdita-pi"),
        ("oltrepassateli con cautela", "train-trip"),
        ("VELOCITA rallentamento", "riduzione-velocita"),
        ("speedometer", "guasto-bordo"),
        ("inteso treno viaggiante", "avviso-esclusione"),
        ("tboo", "partenza-oltre-segnale"),
        ("M.40", "prescrizione"),
    ],
)
def test_search_finds_it(query, procedure):
    assert search.matches(catalogue.procedures()[procedure], query)


def test_the_referentes_answer_is_the_drivers_to_write_down():
    line = Line(RUNNING, "guasto-bordo 2417 scmt", 30)
    line.begin("guasto-bordo", DRIVER)
    assert line.turn.awaits(seated(DRIVER))
    assert not line.turn.awaits(seated("dm:BOR"))


@pytest.mark.parametrize(("fault", "authorised"), [("scmt", False), ("tachimetro", None)])
def test_only_a_branch_that_needs_an_authority_shows_it_missing(fault, authorised):
    line = Line(RUNNING, f"guasto-bordo 2417 {fault}", 30)
    line.begin("guasto-bordo", DRIVER)
    line.play_until("prosecuzione")
    line.do(seated(DRIVER), autoplay.right_move(line.turn))
    assert line.turn.authorised is authorised


@pytest.mark.parametrize(("bar", "refusal"), [(4.4, ["service.low-pressure"]), (4.5, [])])
def test_service_starts_only_with_the_brake_pipe_charged(bar, refusal):
    line = Line("treno 2417 ALB.S2 spento")
    line.world.traffic.trains["2417"].unit.pipe = bar
    checks = dict.fromkeys(("logbook_read", "breakers", "seal", "pressure"), "si")
    assert [
        fact.code for fact in line.attempt(seated(DRIVER), Begin("inizio-servizio", checks)).unmet
    ] == refusal
