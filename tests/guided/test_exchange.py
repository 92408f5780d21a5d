import pytest

from procedures import world as engine
from procedures.actions import Actor, Begin, Counterpart, Direct, Interlock, ReadBack, Recorders, Revoke, Take
from procedures.guided import autoplay
from tests.guided.crew import AM, ASK_BENESTARE, ASK_SUPERO_ROSSO, DCO, DM, DRIVER, INSTRUCTOR, Crew


@pytest.fixture
def crew():
    return Crew("supero-rosso")


def test_each_post_numbers_without_gaps_and_the_receiver_only_after_reading_back(crew):
    request = crew.do(DRIVER, ASK_SUPERO_ROSSO, chance=32).communications[0]
    assert (request.sender.number, request.sender.name, request.receiver.number) == (
        "1/42",
        "Agente di turno",
        "",
    )
    assert crew.refused(DRIVER, ReadBack(request.id, request.key_values)) == ["run.not-yours"]
    assert crew.read_back(DM).communications[0].receiver.number == "1/42"
    assert crew.do(DM, Take("1", "autorizzazione"), chance=89).communications[0].sender.number == "2/99"
    assert crew.turn.authorised is False
    answered = crew.read_back(DRIVER).communications[0]
    assert (answered.receiver.number, answered.status, answered.form) == ("2/42", "acknowledged", "Mod. 0229")
    assert crew.turn.authorised is True


def test_a_mismatch_stops_the_exchange_and_takes_no_number(crew):
    crew.do(DRIVER, ASK_SUPERO_ROSSO)
    outcome = crew.read_back(DM, train="2417 bis", station="Albarina")
    stopped = outcome.communications[0]
    assert [event.code for event in outcome.events] == ["communication.mismatch"] * 2
    assert [(d.sent, d.repeated) for d in stopped.differences] == [
        ("2417", "2417 bis"),
        ("Borgo Sereno", "Albarina"),
    ]
    assert (stopped.status, stopped.receiver.number) == ("mismatch", "")
    assert crew.refused(DM, Take("1", "autorizzazione")) == ["run.out-of-turn"]
    assert crew.read_back(DM).communications[0].receiver.number == "1/42"


def test_a_read_back_is_read_as_people_type_it(crew):
    crew.do(DRIVER, ASK_SUPERO_ROSSO)
    outcome = crew.read_back(DM, train=" 24 17 ", station="borgo  SERENO", function="Di Protezione")
    assert outcome.communications[0].status == "acknowledged"


def test_an_empty_read_back_is_refused_rather_than_recorded_as_wrong(crew):
    sent = crew.do(DRIVER, ASK_SUPERO_ROSSO).communications[0]
    assert crew.refused(DM, ReadBack(sent.id)) == ["field.missing"] * 3


def test_nothing_is_sent_twice_or_by_the_wrong_person(crew):
    assert crew.refused(DM, ASK_SUPERO_ROSSO) == ["action.wrong-role"]
    assert crew.refused(
        Actor("driver", place="9"), Begin("supero-rosso", {"train": "2417", "seen": "avanzamento"})
    ) == ["run.not-yours"]
    sent = crew.do(DRIVER, ASK_SUPERO_ROSSO).communications[0]
    assert crew.refused(DRIVER, ASK_SUPERO_ROSSO) == ["supero-rosso.already-open"]
    assert crew.refused(DRIVER, Take("1", "richiesta", {"seen": "avanzamento"})) == ["run.awaits-read-back"]
    assert crew.refused(Actor("dm", place="ALB"), ReadBack(sent.id, sent.key_values)) == ["run.not-yours"]
    crew.read_back(DM)
    assert crew.refused(DM, ReadBack(sent.id, sent.key_values)) == ["run.not-awaited"]
    assert crew.refused(DM, Begin("benestare")) == ["run.unknown-procedure"]
    assert crew.refused(DM, Take("7", "autorizzazione")) == ["run.not-open"]


def test_a_confirmation_holds_only_for_what_was_seen(crew):
    crew.do(DRIVER, ASK_SUPERO_ROSSO)
    crew.read_back(DM)
    authorise = Take("1", "autorizzazione")
    seen = engine.assess(crew.plant, crew.world, DM, authorise).seen
    assert engine.step(crew.plant, crew.world, DM, authorise).unmet[0].code == "action.unconfirmed"
    crew.do(INSTRUCTOR, Direct("treno 555 BOR.S1"))
    crew.do(INSTRUCTOR, Direct("treno 2417bis ALB.S1"))
    assert engine.step(crew.plant, crew.world, DM, authorise, seen=seen).unmet[0].code == "action.changed"


def test_a_warning_wants_a_reason_and_records_it(crew):
    crew.do(INSTRUCTOR, Direct("treno 2471 ALB.S1"))
    crew.do(DRIVER, ASK_SUPERO_ROSSO)
    crew.read_back(DM)
    authorise = Take("1", "autorizzazione")
    seen = engine.assess(crew.plant, crew.world, DM, authorise).seen
    assert (
        engine.step(crew.plant, crew.world, DM, authorise, seen=seen, reason=" ").unmet[0].code
        == "action.no-reason"
    )
    outcome = engine.step(crew.plant, crew.world, DM, authorise, seen=seen, reason="controllato")
    assert [fact.code for fact in outcome.warnings] == ["safeguard.similar-train"]
    assert "controllato" in outcome.events[-1].say("it")


def test_revoking_sends_a_linked_communication_and_withdraws_the_authority(crew):
    crew.do(DRIVER, ASK_SUPERO_ROSSO)
    crew.play_until("sr")
    assert crew.world.traffic.trains["2417"].permits == ["BOR.P1"]
    assert crew.refused(Actor("dco"), Revoke("1", "errore")) == ["run.not-a-party"]
    assert crew.refused(DM, Revoke("1", "  ")) == ["field.missing"]
    *voided, link = crew.do(DM, Revoke("1", "binario occupato")).communications
    assert [(sent.status, sent.voided_by) for sent in voided] == [("voided", link.id)] * 2
    assert link.lines == ("La comunicazione n° 2/42 è revocata. Motivo: binario occupato",)
    assert (link.voids, link.form, link.sender.number) == (voided[1].id, "Mod. 0229", "3/42")
    assert crew.world.traffic.trains["2417"].permits == []
    crew.read_back(DRIVER)
    assert crew.world.runs == {}


def test_one_operator_records_both_halves_from_the_telephone(crew):
    heard = Begin(
        "supero-rosso",
        {"train": "2417", "seen": "avanzamento"},
        Counterpart(" Agente al  telefono", "7 - 42"),
    )
    request = crew.do(DM, heard).communications[0]
    assert (request.sender.name, request.sender.number, request.sender.transcribed) == (
        "Agente al telefono",
        "7/42",
        True,
    )
    assert (request.status, request.receiver.transcribed) == ("acknowledged", False)
    sent = crew.do(DM, Take("1", "autorizzazione")).communications[0]
    unnumbered = ReadBack(sent.id, sent.key_values, Counterpart("Agente al telefono", "otto"))
    assert crew.refused(DM, unnumbered) == ["communication.phone-number"]
    crew.do(DM, ReadBack(sent.id, sent.key_values, Counterpart("Agente al telefono", "8/11")))
    assert crew.world.progressivi == {"dm:BOR": 2}
    assert crew.refused(DM, Take("1", "sr", phone=Counterpart("Agente al telefono", ""))) == [
        "run.not-by-phone"
    ]


@pytest.mark.parametrize(
    ("detected", "recorders", "form"),
    [(True, True, ""), (True, False, ""), (False, True, ""), (False, False, "M.40 MAN")],
)
def test_a_benestare_is_written_only_beyond_mode_a_and_without_recorders(detected, recorders, form):
    """ACCM 11.4.1"""
    crew = Crew("benestare")
    crew.do(INSTRUCTOR, Recorders(recorders))
    if detected:
        crew.do(INSTRUCTOR, Interlock("rendi-controllo dv3"))
    assert crew.do(DCO, ASK_BENESTARE).communications[0].verbal
    crew.play_until("benestare")
    given = crew.do(AM, Take("1", "benestare")).communications[0]
    assert (given.form, given.verbal) == (form, not form)
    assert given.declarations == {
        "tiranteria": True,
        "fermascambiatura": True,
        "controllo elettrico": detected,
    }
    assert given.keys_held_by == ("" if detected else "AM di turno")


def test_saving_and_restoring_at_every_step_changes_nothing():
    plain, restored = Crew("benestare"), Crew("benestare")
    for crew in (plain, restored):
        crew.do(DCO, ASK_BENESTARE)
    plain.play_until("movimento")
    while restored.turn.step.id != "movimento":
        restored.world = engine.decode(engine.encode(restored.world))
        restored.do(Actor.at(restored.turn.post, "Operatore"), autoplay.right_move(restored.turn))
    assert restored.world == plain.world
