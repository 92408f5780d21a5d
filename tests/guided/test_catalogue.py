from pathlib import Path

import pytest

from procedures import world as engine
from procedures.actions import Actor, Begin, Direct, Interlock, ReadBack, Take
from procedures.guided import catalogue, search, turns
from procedures.guided.scene import Scene
from scripts import procedure_page
from tests.guided.crew import ASK_BENESTARE, ASK_SUPERO_ROSSO, DCO, DRIVER, INSTRUCTOR, Crew


def found(query):
    return {id for id, procedure in catalogue.procedures().items() if search.matches(procedure, query)}


@pytest.mark.parametrize(
    ("query", "wanted", "unwanted"),
    [
        ("train stopped signal", "supero-rosso", "benestare"),
        ("NULLA OSTA per movimento", "benestare", "lavori"),
        ("liberta", "cdb-linea-guasto", "benestare"),
        ("accm 7.2.7", "itinerario-bloccato", "cdb-linea-guasto"),
        ("art. 26.8.4", "rallentamento-non-gestito", "perdita-pi"),
        ("ACCM art.9", "ripristino", "informazioni-perse"),
        ("9.1.1", "movimento-senza-apparato", "perdita-pi"),
        ("8.3", "guasto-bordo", "train-trip"),
        ("IEAT 21.11.1", "partenza-predisposizione", "lavori"),
        ("codice 44", "rallentamento-non-gestito", "perdita-pi"),
        ("txdev", "deviatoio-guasto", "cdb-guasto"),
    ],
)
def test_a_procedure_is_found_by_situation_formula_term_or_article(query, wanted, unwanted):
    assert wanted in found(query)
    assert unwanted not in found(query)


@pytest.mark.parametrize(
    ("commands", "proposed"),
    [
        (["field perdi-controllo dv3", "dco itinerario P1-II"], "deviatoio-guasto"),
        (["field occupa cdb102", "dco itinerario P1-II"], "cdb-guasto"),
        (["field occupa cdbL12"], "cdb-linea-guasto"),
        (["dco itinerario S2-ED", "field occupa cdb103", "field libera cdb103"], "itinerario-bloccato"),
        (["field mancanza-tensione"], "ripristino-controlli"),
        (["field arresto-pcm"], "ripristino"),
        (["am richiedi-esis dv3", "dco esis dv3"], "benestare"),
        (["am richiedi-esis cdb102", "dco esis cdb102", "field guasto-terminale PM"], "guasto-terminale"),
    ],
)
def test_a_procedure_is_proposed_when_its_situation_arises_and_not_before(commands, proposed):
    crew = Crew("reference-av")
    plant = crew.plant
    for command in commands:
        assert proposed not in [procedure.id for procedure, _ in turns.situations(plant, crew.world)]
        role, _, text = command.partition(" ")
        crew.do(INSTRUCTOR if role == "field" else Actor(role), Interlock(text))
    assert proposed in [procedure.id for procedure, _ in turns.situations(plant, crew.world)]


def proposals(crew):
    return [procedure.id for procedure, _ in turns.situations(crew.plant, crew.world)]


def test_a_flickering_signal_is_proposed_until_it_is_reported():
    crew = Crew("demo-convenzionale")
    crew.do(INSTRUCTOR, Direct("treno 2417 ABD.B2e scmt"))
    crew.do(INSTRUCTOR, Interlock("guasto-segnale ABD.B2e intermittente"))
    assert "segnale-intermittente" in proposals(crew)
    crew.do(DRIVER, Begin("segnale-intermittente"))
    crew.read_back(Actor.at(crew.turn.post))
    assert "segnale-intermittente" not in proposals(crew)


def test_a_train_that_runs_through_a_station_calls_for_no_procedure():
    crew = Crew("demo-av")
    crew.do(INSTRUCTOR, Direct("treno 9514 PIA.P1 distanza=900 auto verso=MIL"))
    for _ in range(25):
        crew.wait(5)
        assert proposals(crew) == []
    assert crew.world.traffic.trains["9514"].passed.startswith(("PIA.S", "PLD"))


@pytest.mark.parametrize(
    ("circuit", "departure"), [("PLD.cdb1", "PIA.S2-ED"), ("CFD.cdb2", "CAM.S2-ED")], ids=["txbl", "txcdbln"]
)
def test_a_failed_line_circuit_is_proposed_again_for_each_departure(circuit, departure):
    crew = Crew("demo-av")
    crew.do(INSTRUCTOR, Interlock(f"occupa {circuit}"))
    crew.do(DCO, Begin("cdb-linea-guasto"))
    crew.do(DCO, Take(crew.turn.run.id, "avviso-am"))
    crew.read_back(Actor("am"))
    assert proposals(crew) == []
    crew.do(DCO, Interlock(f"itinerario {departure}"))
    assert proposals(crew) == ["cdb-linea-guasto"]


@pytest.mark.parametrize("outage", ["perdita-pds PM", "arresto-pcm"])
def test_an_outage_proposes_the_restart_and_no_rescue_that_could_not_work(outage):
    """ACCM 9.1."""
    crew = Crew("reference-av")
    for command in ("perdi-controllo dv3", "occupa cdbL11"):
        crew.do(INSTRUCTOR, Interlock(command))
    crew.do(DCO, Interlock("itinerario P1-II"))
    crew.do(INSTRUCTOR, Interlock(outage))
    assert {procedure.id for procedure, _ in turns.situations(crew.plant, crew.world)} == {"ripristino"}


def test_a_train_holds_an_order_from_its_read_back_until_it_is_carried_out():
    crew = Crew("supero-rosso")
    crew.do(DRIVER, ASK_SUPERO_ROSSO)
    crew.play_until("autorizzazione")
    assert turns.orders_held(crew.world) == {}
    crew.play_until("superamento")
    assert [sent.formula for sent in turns.orders_held(crew.world)["2417"]] == [
        "supero-rosso-autorizzazione-a"
    ]
    crew.do(DRIVER, Take("1", "superamento"))
    crew.wait(11)
    assert turns.orders_held(crew.world) == {}


def test_whoever_has_handed_a_post_over_is_warned_until_it_comes_back():
    crew, relief = Crew("benestare"), Actor("dco", "DCO subentrante")
    route = Interlock("itinerario P2-III")
    for outgoing, incoming in ((DCO, relief), (relief, DCO)):
        sent = crew.do(outgoing, Begin("consegna")).communications[0]
        assert sent.lines[1:] == ("Es/IS su deviatoio n° 3 di PM Centro",)
        assert crew.do(incoming, ReadBack(sent.id, sent.key_values)).warnings == []
        warned = [engine.assess(crew.plant, crew.world, who, route).warnings for who in (outgoing, incoming)]
        assert [[fact.code for fact in facts] for facts in warned] == [["handover.relieved"], []]


def test_an_override_does_not_warn_of_the_procedure_that_gives_it():
    crew = Crew("benestare")
    crew.do(DCO, ASK_BENESTARE)
    crew.play_until("txdev")
    within, apart = (
        [fact.code for fact in engine.assess(crew.plant, crew.world, DCO, action).context]
        for action in (Take("1", "txdev"), Interlock("txdev dv3"))
    )
    assert "safeguard.authority-there" in apart
    assert "safeguard.authority-there" not in within


def test_a_handover_is_void_if_the_situation_changes_before_it_is_accepted():
    crew = Crew("benestare")
    crew.do(DCO, Begin("consegna"))
    crew.do(INSTRUCTOR, Direct("togli 9514"))
    assert crew.world.runs
    assert "handover.outdated" in [event.code for event in crew.do(DCO, Interlock("esdco dv4")).events]
    assert not crew.world.runs


def test_every_step_that_someone_takes_is_in_a_scenario():
    played = "".join(path.read_text(encoding="utf-8") for path in Path("tests/scenarios").rglob("*.yaml"))
    steps = ((p, s) for p in catalogue.procedures().values() for s in p.steps[1:] if not s.waits)
    assert [(p.id, s.id) for p, s in steps if f"step: {s.id}" not in played] == []


def test_the_page_in_the_docs_is_current():
    assert procedure_page.PAGE.read_text(encoding="utf-8") == procedure_page.page()


def test_the_draft_of_a_request_does_not_give_the_signals_aspect_away():
    crew = Crew("supero-rosso")
    step = catalogue.procedures()["supero-rosso"].steps[0]
    scene = Scene(crew.plant, crew.world).given(train="2417", opener=DRIVER.post)
    assert turns.draft(turns.derived(scene, step), step) == []
    assert "avanzamento" in turns.draft(turns.derived(scene.given(seen="avanzamento"), step), step)[0]
