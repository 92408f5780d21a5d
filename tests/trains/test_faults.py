"""Every fault that an instructor can inject, met by a running train."""

import pytest

from onboard import engine as onboard
from procedures.trains import engine as trains
from procedures.trains import outlook
from procedures.trains.directing import BOARD_FAULTS
from procedures.trains.ground import Ground
from tests.trains.railway import NUMBER, Railway


def stopped_until_authorised(railway):
    railway.until("train.stopped")
    railway.wait(30)
    assert railway.train.speed == 0
    railway.direct("autorizza 2417")
    railway.until("train.started", within=10)


@pytest.mark.parametrize("kind", ["perdita", "37", "39"])
def test_a_lost_pi_stops_the_train_and_leaves_it_unprotected(kind):
    railway = Railway(f"guasto-pi ABD.B2e {kind}", "treno 2417 ALB.S2 scmt auto verso=CAS")
    assert railway.until("ssb.ground-fault").data.items() >= {"kind": kind, "element": "ABD.B2e"}.items()
    assert railway.km == pytest.approx(5.9, abs=0.03)
    stopped_until_authorised(railway)
    assert railway.unit.mode == "predisposizione"
    assert int(railway.until("ssb.mode", mode="scmt").data["speed"]) <= 50


def test_a_repaired_pi_speaks_again():
    railway = Railway("guasto-pi ABD.B2e", "ripara-pi ABD.B2e", "treno 2417 ALB.S2 scmt auto verso=BOR")
    railway.until("train.arrived")
    assert railway.undue() == []


def test_on_double_equipment_the_driver_goes_on_with_ssc_unasked():
    railway = Railway("guasto-pi DED.B2e", "treno 2417 DOS.S2 scmt auto verso=ERB ssb=baseline3")
    railway.until("ssb.brake.ground-fault")
    railway.until("ssb.mode", mode="ssc")
    railway.until("train.arrived")


def test_a_wrong_stop_from_a_pi_trips_the_train_at_a_clear_signal():
    railway = Railway("guasto-pi ALB.S2 via-impedita", "treno 2417 ALB.S2 scmt auto verso=BOR")
    railway.until("ssb.trip", element="ALB.S2")
    assert railway.said("train.passed-signal", element="ALB.S2", danger="no")
    stopped_until_authorised(railway)


def test_moving_off_after_a_trip_without_the_order_is_on_the_record():
    railway = Railway("treno 2417 BOR.P1 scmt")
    railway.drive("marcia 20")
    railway.until("ssb.trip")
    railway.until("train.stopped")
    railway.drive("premi RF")
    railway.wait(5)
    assert railway.train.speed == 0
    railway.drive("marcia 10")
    railway.until("train.started-without-order", within=2)


def test_a_code_that_returns_needs_no_order():
    railway = Railway("assenza-codice CDD.AVe", "treno 2417 CAS.S2 scmt auto verso=ERB")
    railway.until("train.stopped")
    railway.direct("ripara-codice CDD.AVe")
    railway.until("train.started", within=5)


def test_a_slowdowns_pi_gives_code_44_and_the_mode_stays():
    railway = Railway("guasto-pi RAL1", "treno 2417 BCD.B2e scmt auto")
    railway.until("ssb.brake.ground-fault", message="PROBABILE RALLENTAMENTO NON GESTITO")
    stopped_until_authorised(railway)
    assert railway.unit.mode == "scmt-rsc"


def test_a_minor_loss_shows_only_at_the_next_stop():
    railway = Railway("guasto-pi ABD.B2e lieve", "treno 2417 ALB.S2 scmt verso=BOR")
    railway.drive("marcia 40")
    railway.until("ssb.ground-fault")
    assert not railway.unit.braking
    assert onboard.fault(railway.unit) is None
    railway.drive("freno 100")
    railway.until("train.stopped")
    assert onboard.fault(railway.unit).kind == "lieve"


def test_without_activation_scmt_comes_at_the_next_pi():
    railway = Railway("guasto-pi ALB.P1 mancata-attivazione", "treno 2417 ALB.P1 auto verso=BOR")
    railway.until("ssb.no-activation", element="ALB.P1")
    railway.until("ssb.mode", mode="scmt")
    assert railway.said("train.passed-signal")[-1].data["element"] == "ALB.S2"
    assert railway.undue() == []


def test_no_code_stops_the_train_which_goes_on_at_30():
    railway = Railway("assenza-codice CDD.AVe", "treno 2417 CAS.S2 scmt auto verso=ERB")
    railway.until("ssb.brake.no-code")
    stopped_until_authorised(railway)
    assert not railway.said("train.overspeed") + railway.said("ssb.brake.overspeed")
    assert int(railway.until("train.passed-signal", element="CDD.AVe").data["speed"]) <= 30


def test_an_undue_code_75_wants_authority_at_a_clear_signal():
    railway = Railway("codice-75 CDD.B2e", "treno 2417 CDD.B2e distanza=300 scmt auto verso=ERB")
    assert railway.until("train.stopped").data["element"] == "CDD.B2e"
    railway.direct("autorizza 2417")
    railway.until("ssb.sr-stabilised")
    railway.until("train.arrived")
    assert railway.undue() == []


def test_a_flickering_signal_brakes_the_train_until_rsc_is_excluded():
    railway = Railway("treno 2417 CAS.P1 distanza=600 scmt auto")
    railway.command("guasto-segnale CAS.P1 intermittente", post="field")
    railway.wait(60)
    assert len(railway.said("ssb.brake.sequence")) > 2
    trains.order_exclusion(railway.traffic, NUMBER, "rsc", [], ["CAS.P1"])
    railway.until("train.stopped", element="CAS.P1")


def test_a_flickering_signal_counts_as_at_danger():
    railway = Railway("treno 2417 BOR.P1 scmt auto")
    railway.command("guasto-segnale BOR.P1 intermittente", post="field")
    railway.command("itinerario BOR.P1-II")
    railway.wait(60)
    assert railway.said("signal.aspect", element="BOR.P1", aspect="giallo")
    assert railway.standing_at == "BOR.P1"


@pytest.mark.parametrize(("station", "coded"), [("BOR", False), ("CAS", True)])
def test_an_obstructed_track_is_entered_on_sight_with_sr_only_on_bacc(station, coded):
    railway = Railway(
        f"treno 1 {station}.S2 lunghezza=100", f"treno 2417 {station}.P1 distanza=300 scmt auto"
    )
    railway.command(f"itinerario {station}.P1-II", f"ricevi-ingombro {station}.P1")
    if coded:
        railway.until("train.stopped", element="CAS.P1")
        railway.direct("autorizza 2417")
    assert int(railway.until("train.circuit", element=f"{station}.cdbII").data["speed"]) <= 30
    railway.until("train.stopped")
    assert bool(railway.said("ssb.sr-stabilised")) == coded
    assert railway.undue() == []


def test_a_signal_that_closes_takes_infill_away_and_brakes_the_train():
    railway = Railway("treno 2417 BOR.P1 distanza=500 scmt auto")
    railway.command("itinerario BOR.P1-II")
    railway.until("ssb.infill")
    railway.command("guasto-segnale BOR.P1", post="field")
    railway.until("ssb.brake.infill", within=1)


@pytest.mark.parametrize(("tboo", "activation"), [(True, "CAS.S3"), (False, "")])
def test_tboo_gives_a_train_beyond_the_signal_its_second_pi(tboo, activation):
    railway = Railway("treno 2417 CAS.S3 distanza=-20")
    railway.command(*(["tboo CAS.S3"] if tboo else []))
    railway.drive("marcia 20")
    railway.wait(20)
    assert "".join(fact.data["element"] for fact in railway.said("ssb.trip", channel="scmt")) == activation


@pytest.mark.parametrize("what", BOARD_FAULTS)
def test_after_any_fault_on_board_the_train_reaches_its_station(what):
    railway = Railway("treno 2417 FGD.PL4e distanza=500 scmt auto verso=GAL ssb=baseline3 velocita=40")
    railway.direct(f"guasto-bordo 2417 {what}")
    assert railway.said("ssb.board-fault", kind=what)
    if what != "registratore":
        railway.until("train.stopped")
        railway.wait(10)
        assert railway.train.speed == 0
        railway.direct("autorizza 2417")
    railway.until("train.arrived")
    assert railway.unit.isolated == (what in ("totale", "monitor"))


def test_a_repair_brings_the_function_back():
    railway = Railway("treno 2417 ALB.S2 scmt auto verso=BOR", "guasto-bordo 2417 scmt", "autorizza 2417")
    railway.until("ssb.auto-excluded")
    railway.direct("ripara-bordo 2417")
    railway.until("ssb.mode", mode="scmt")


def test_when_the_unit_brakes_to_a_stop_the_driver_is_told_to_brake_too():
    """IEAT 26.1, 45.1."""
    line = Railway("guasto-pi ABD.B2e", f"treno {NUMBER} ABD.B2e distanza=50 velocita=60 scmt")

    def advised():
        return outlook.RAPID_BRAKE() in outlook.advice(Ground(line.plant, line.ixl, line.traffic), line.train)

    assert not advised()
    line.until("ssb.brake.ground-fault")
    assert advised()
    line.drive("freno 100")
    assert not advised()
