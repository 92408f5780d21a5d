"""What the line gives a train: its rank's speed, the codes, and the way in from an interconnection."""

import pytest

from tests.trains.railway import Railway


@pytest.mark.parametrize(("rank", "speed"), [("A", 160), ("B", 170), ("C", 180), ("P", 180)])
def test_the_line_speed_goes_by_rank(rank, speed):
    railway = Railway(f"treno 2417 CDD.B2e distanza=900 scmt vmax=200 rango={rank}")
    assert (railway.train.limit, railway.unit.permitted) == (speed, speed)


@pytest.mark.parametrize(("gradient", "speed"), [(-25, 65), (-26, 40), (26, 65)])
def test_a_steep_descent_lowers_a_freight_train_s_limit_under_code_180(gradient, speed):
    railway = Railway("treno 2417 CDD.AVe freno=G", change=("gradient: -6", f"gradient: {gradient}"))
    assert (railway.unit.rsc.track, railway.unit.rsc.limit) == ("180", speed)


def codes_on_a_run(*routes):
    railway = Railway("treno 2417 BCD.B2e distanza=900 scmt auto")
    railway.command(*(f"itinerario {route}" for route in routes))
    railway.until("train.stopped")
    assert railway.undue() == []
    return [fact.data["code"] for fact in railway.said("ssb.code")]


def test_the_codes_step_down_to_a_stop():
    assert codes_on_a_run("CAS.P1-II", "CAS.S2-ED")[-5:] == ["270**", "270*", "270", "180", "75"]


def test_the_codes_step_down_to_the_end_of_the_coded_zone():
    codes = codes_on_a_run("CAS.P1-II", "CAS.S2-ED", "DOS.P1-II", "DOS.S2-ED")
    assert codes[-4:] == ["270**", "270*", "270", "180"]


def test_sccm_lets_a_train_in_from_the_interconnection():
    railway = Railway("treno 2417 LMI.B2o distanza=500 verso=LIV auto", plant="demo-av")
    railway.until("train.arrived", station="LIV")
    assert len(railway.said("junction.consent")) == 1
    assert not railway.said("train.passed-signal", danger="yes")


def test_sccm_waits_while_pj2_is_inhibited():
    railway = Railway(plant="demo-av")
    railway.command("inibisci-pj LOD.EI")
    railway.direct("treno 2417 LMI.B2o verso=LIV auto")
    railway.wait(60)
    assert railway.standing_at == "LMI.B2o"
    railway.command("abilita-pj LOD.EI")
    railway.until("train.passed-signal", element="LMI.B2o", danger="no")


def test_sccm_does_not_give_again_a_consent_that_the_dco_withdrew():
    railway = Railway("treno 2417 LMI.B2o distanza=500 verso=LIV auto", plant="demo-av")
    railway.command("rimuovi-consenso LOD.EI")
    assert railway.until("train.stopped").data["element"] == "LMI.B2o"
