"""Commands as people type them, and the refusals of those that cannot be."""

import pytest

from interlocking.engine import CommandError
from procedures.trains import engine as trains
from tests.trains.railway import Railway


def test_case_and_spacing_are_free():
    clean = Railway("treno 2417 ALB.P1 distanza=60 verso=BOR freno=G auto")
    loose = Railway("  TRENO 2417  alb.p1 Distanza = 60m verso=bor freno=g AUTO ")
    clean.drive("trazione 50")
    loose.drive(" Trazione  50 % ")
    assert loose.saved() == clean.saved()


def test_a_bis_is_a_train_of_its_own():
    railway = Railway("treno 1016 ALB.P1", "treno 1016BIS BOR.P1", "invia 1016 bis CAS", "togli 1016")
    assert {number: train.destination for number, train in railway.traffic.trains.items()} == {
        "1016 bis": "CAS"
    }


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("", "treno"),
        ("treno 24x7 ALB.P1", "24x7"),
        ("treno 1 Z9", "Z9"),
        ("treno 1 ALB.P1 distanza=lontano", "lontano"),
        ("treno 1 ALB.P1 pmf=20", "45"),
        ("treno 1 ALB.P1 verso=Roma", "Roma"),
        ("guasto-bordo 1", "tachimetro"),
        ("guasto-pi ALB.P1 38", "37"),
        ("togli " + "9" * 400, "300"),
    ],
)
def test_an_unreadable_direction_names_its_cause(text, named):
    with pytest.raises(CommandError) as error:
        trains.parse_direct(Railway().plant, text)
    assert named in error.value.fact.say("en")
    assert named in error.value.fact.say("it")


@pytest.mark.parametrize(
    "text", ["", "vola", "trazione", "trazione 101", "freno -1", "marcia nan", "auto 1", "premi X"]
)
def test_an_unreadable_command_in_the_cab_is_an_error(text):
    with pytest.raises(CommandError):
        trains.parse_drive(text)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("treno 2417 BOR.P1", "train.number-taken"),
        ("treno 1 ALB.P1 distanza=100", "train.in-the-way"),
        ("treno 1 ALB.P1 distanza=20000", "train.no-room"),
        ("invia 2417 OVE", "train.unreachable"),
        ("togli 1", "train.unknown"),
        ("guasto-bordo 2417 ssc", "train.not-fitted"),
        ("ripara-bordo 2417", "train.sound"),
        ("ripara-pi ALB.P1", "trackside.not-faulty"),
        ("codice-75 ALB.P1", "trackside.not-coded"),
        ("guasto-pi GED.AVe", "trackside.no-pi"),
    ],
)
def test_a_refused_direction_changes_nothing(text, code):
    railway = Railway("treno 2417 ALB.P1")
    before = railway.saved()
    assert [fact.code for fact in railway.try_direct(text).unmet] == [code]
    assert railway.saved() == before


def test_a_high_speed_train_has_no_scmt_buttons():
    railway = Railway("treno 2417 P1", plant="reference-av")
    assert [fact.code for fact in railway.try_drive("premi SR").unmet] == ["train.no-unit"]
