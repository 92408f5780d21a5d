"""The automatic driver keeps the rules on every bundled plant."""

from typing import get_args

import pytest

from interlocking import engine as ixl
from onboard.inputs import Fit
from tests.trains.railway import Railway

RUNS = [
    *(f"OAD.AVe verso=EST ssb={fit}" for fit in get_args(Fit)),
    "GAL.P2 distanza=900 verso=OVE ssb=baseline3",
    "GAL.P2 distanza=900 verso=OVE spento vigilante=manuale evig",
    "OAD.AVe verso=EST freno=G pmf=70 vmax=100 lunghezza=400 massa=1200",
]


@pytest.mark.parametrize(
    "run",
    ["CAS.S2 verso=DOS", "ERB.S3 verso=DOS", "ALB.S2 verso=BOR pmf=80"],
    ids=["coded", "uncoded", "weak"],
)
def test_it_ends_its_run_at_a_station_without_an_intervention(run):
    railway = Railway(f"treno 2417 {run} auto")
    railway.until("train.arrived", within=600)
    assert railway.undue() == []


@pytest.mark.parametrize("run", RUNS)
def test_it_runs_the_whole_conventional_line_without_an_intervention(run):
    railway = Railway(f"treno 2417 {run} auto")
    railway.until("train.removed", within=3600)
    assert railway.undue() == []
    assert not railway.said("train.passed-signal", danger="yes")
    assert not railway.ixl.trains


def test_baseline_3_changes_mode_with_the_equipment():
    railway = Railway("treno 2417 OAD.AVe verso=EST ssb=baseline3 auto")
    railway.until("train.removed", within=3600)
    modes = [fact.data["mode"] for fact in railway.said("ssb.mode")]
    assert modes == ["scmt", "scmt-rsc", "scmt", "predisposizione", "ssc", "predisposizione"]


def test_it_departs_at_30_until_scmt_is_active():
    railway = Railway("treno 2417 ALB.P1 distanza=600 verso=EST auto")
    activation = railway.until("ssb.mode", mode="scmt")
    assert 25 < int(activation.data["speed"]) <= 30


def test_it_waits_at_a_signal_at_danger_and_goes_when_it_clears():
    railway = Railway("treno 2417 ABD.B2e scmt auto")
    assert railway.until("train.stopped").data["element"] == "BOR.P1"
    railway.wait(60)
    assert railway.standing_at == "BOR.P1"
    railway.command("itinerario BOR.P1-II")
    assert railway.until("train.stopped").data["element"] == "BOR.S2"
    assert railway.undue() == []


def test_it_takes_a_diverging_route_in_a_coded_zone_with_pre():
    railway = Railway("treno 2417 BCD.B2e scmt auto")
    railway.command("itinerario CAS.P1-I")
    assert railway.until("train.stopped").data["element"] == "CAS.S1"
    assert [fact.data["code"] for fact in railway.said("ssb.code")][-2:] == ["120", "AC"]
    assert railway.said("ssb.pre")
    assert railway.undue() == []
    assert railway.km < railway.plant.signals["CAS.S1"].km - 0.040  # short of the stop board


def test_it_keeps_a_slowdown_until_the_tail_has_left_it():
    railway = Railway("treno 2417 BCD.B2e scmt auto verso=DOS")
    railway.until("train.limit", limit="60")
    assert railway.km == pytest.approx(12.4, abs=0.02)
    assert railway.train.speed <= 60
    railway.until("train.limit")
    assert railway.km == pytest.approx(13.1, abs=0.02)


def test_one_train_follows_another_by_the_block():
    railway = Railway(
        "treno 1 ALB.S2 verso=EST vmax=60 ssb=baseline3 auto",
        "treno 2417 OAD.AVe verso=EST ssb=baseline3 auto",
    )
    railway.until("train.removed", within=5000, train="2417")
    assert railway.undue() == []
    assert not railway.said("train.passed-signal", danger="yes")


@pytest.mark.parametrize(
    ("plant", "run"),
    [
        ("reference-av", "AV1 distanza=1000 verso=EST"),
        ("reference-av", "AV2 distanza=1000 verso=OVEST"),
        ("demo-av", "BAD.B2e verso=MIL"),
        ("demo-av", "LMP.B2o verso=BOL"),
    ],
)
def test_sccm_takes_it_along_the_high_speed_line(plant, run):
    railway = Railway(f"treno 2417 {run} auto", plant=plant)
    railway.until("train.removed", within=3000)
    assert railway.undue() == []
    assert not railway.said("train.stopped")
    assert max(int(fact.data["speed"]) for fact in railway.said("train.circuit")) > 240
    railway.wait(60)
    assert railway.ixl.movements == {}
    assert ixl.alarms(railway.plant, railway.ixl) == []


def test_sccm_stops_it_at_its_destination():
    railway = Railway("treno 2417 BAD.B2e verso=ANZ auto", plant="demo-av")
    assert railway.until("train.arrived").data["station"] == "ANZ"


def test_sccm_waits_for_the_right_line_rather_than_take_the_wrong_one():
    railway = Railway("treno 1 ALB.S3 distanza=-100 lunghezza=50", "treno 2417 ALB.S6 verso=OVE auto")
    railway.wait(10)
    assert railway.ixl.movements == {}
    railway.direct("togli 1")
    railway.wait(10)
    assert list(railway.ixl.movements) == ["ALB.S6-OP"]


def test_sccm_does_not_set_again_a_route_that_the_dco_cancelled():
    railway = Railway("treno 2417 AV1 distanza=1000 verso=EST", plant="reference-av")
    railway.wait(10)
    railway.command("annulla P1-II")
    railway.wait(10)
    assert "riposo" in ixl.words(railway.plant, railway.ixl, "P1-II")


def test_sccm_sets_again_a_route_that_a_restart_of_the_pcm_has_lost():
    railway = Railway("treno 2417 AV1 distanza=1000 verso=EST", plant="reference-av")
    railway.wait(10)
    railway.command("arresto-pcm", post="field")
    railway.wait(10)
    railway.command("ripristino memoria", post="field")
    railway.command("ga")
    assert "riposo" in ixl.words(railway.plant, railway.ixl, "P1-II")
    railway.wait(10)
    assert "riposo" not in ixl.words(railway.plant, railway.ixl, "P1-II")


def test_the_rbc_holds_a_person_to_the_end_of_authority():
    railway = Railway("treno 2417 AV1 distanza=1000", plant="reference-av")
    railway.drive("trazione 100")
    assert railway.until("train.stopped").data["element"] == "P1"
    railway.command("itinerario P1-I")
    assert int(railway.until("train.circuit", element="cdbI").data["speed"]) <= 60


def test_under_a_rescue_function_the_rbc_lets_it_in_on_sight():
    railway = Railway("treno 2417 P1 auto", plant="reference-av")
    railway.command("occupa cdb102", post="field")
    railway.command("itinerario P1-II", "txcdb cdb102")
    assert int(railway.until("train.circuit", element="cdbII").data["speed"]) <= 30
