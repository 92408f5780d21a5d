"""Orders are obeyed by the automatic driver, and what a person does without one is on the record."""

import pytest

from procedures.trains import engine as trains
from tests.trains.railway import NUMBER, Railway


@pytest.mark.parametrize(
    "signal",
    [
        "BOR.P1",
        "CAS.P1",
        "CAS.S1",
        "CAS.S2",
        "ERB.S2",
        "DOS.P1 ssb=baseline3",
        "GAL.P1 ssb=baseline3",
        "CAS.P1 ssb=rsc9",
    ],
)
def test_a_permit_takes_it_past_a_signal_at_danger_with_supero_rosso(signal):
    railway, name = Railway(), signal.split()[0]
    if name == "CAS.S1":
        railway.command("manovra CAS.dv4 rovescia")
    railway.direct(f"treno 2417 {signal} distanza=60 scmt auto")
    railway.wait(40)
    assert railway.standing_at == name
    trains.permit(railway.traffic, NUMBER, name)
    passing = railway.until("train.passed-signal", element=name, danger="yes", permitted="yes")
    railway.wait(30)
    assert int(passing.data["speed"]) <= 30
    assert railway.said("ssb.sr-stabilised")
    assert not railway.said("ssb.sr-pressed", permitted="no")
    assert railway.undue() == []


def test_a_withdrawn_permit_leaves_it_at_the_signal():
    railway = Railway("treno 2417 BOR.P1 distanza=200 scmt auto")
    trains.permit(railway.traffic, NUMBER, "BOR.P1")
    trains.withdraw(railway.traffic, NUMBER, "BOR.P1")
    assert railway.until("train.stopped").data["element"] == "BOR.P1"


def test_supero_rosso_without_authority_is_on_the_record():
    railway = Railway("treno 2417 BOR.P1 scmt")
    railway.drive("premi SR", "marcia 20")
    railway.until("train.passed-signal", element="BOR.P1", danger="yes", permitted="no")
    assert railway.said("ssb.sr-pressed", permitted="no")
    assert not railway.said("ssb.trip")


@pytest.mark.parametrize("signal", ["BOR.P1", "CAS.S2"])
def test_it_stops_excludes_and_includes_again_as_ordered(signal):
    railway = Railway(f"guasto-pi {signal} via-impedita", "treno 2417 ABD.B2e scmt auto verso=ERB")
    trains.order_exclusion(railway.traffic, NUMBER, "scmt", [signal], [signal])
    assert railway.until("ssb.excluded").data.items() >= {"ordered": "yes", "speed": "0"}.items()
    assert railway.standing_at == signal
    railway.until("ssb.reincluded")
    railway.until("ssb.mode")
    assert railway.unit.mode.startswith("scmt")
    assert railway.train.exclusions == {}
    assert railway.undue() == []


def test_it_runs_a_stretch_with_rsc_excluded():
    railway = Railway("assenza-codice CDD.AVe", "treno 2417 BCD.AVe scmt auto verso=ERB")
    trains.order_exclusion(railway.traffic, NUMBER, "rsc", ["CAS.S1", "CAS.S2"], ["DOS.P1"])
    railway.until("train.arrived")
    assert int(railway.said("train.passed-signal", element="CDD.AVe")[0].data["speed"]) <= 50
    assert railway.said("ssb.reincluded", function="RSC")
    assert railway.undue() == []


def test_a_revoked_exclusion_is_not_carried_out():
    railway = Railway("treno 2417 ABD.B2e scmt auto verso=BOR")
    trains.order_exclusion(railway.traffic, NUMBER, "scmt", ["BOR.P1"], ["BOR.P1"])
    trains.cancel_exclusion(railway.traffic, NUMBER, "scmt")
    assert railway.until("train.stopped").data["element"] == "BOR.S2"
    assert not railway.said("ssb.excluded")


def test_excluding_without_an_order_or_beyond_it_is_on_the_record():
    railway = Railway("treno 2417 ALB.P1 scmt verso=BOR")
    railway.drive("escludi SCMT", "reincludi SCMT")
    trains.order_exclusion(railway.traffic, NUMBER, "scmt", ["ALB.P1"], ["ALB.P1"])
    railway.drive("escludi SCMT", "marcia 45")
    assert [fact.data["ordered"] for fact in railway.said("ssb.excluded")] == ["no", "yes"]
    assert railway.until("train.not-reincluded").data["element"] == "ALB.S2"


@pytest.mark.parametrize(
    ("before", "limit", "why"), [((), 30, "departing"), (("escludi SCMT",), 50, "unprotected")]
)
def test_running_too_fast_without_protection_is_on_the_record(before, limit, why):
    railway = Railway("treno 2417 ABD.AVe distanza=1000")
    railway.drive(*before, f"marcia {limit}")
    railway.wait(30)
    assert not railway.said("train.overspeed")
    railway.drive(f"marcia {limit + 10}")
    railway.until("train.overspeed", limit=str(limit), why=f"ssb.duty.{why}", mode="predisposizione")
    railway.wait(10)
    railway.drive("freno 100")
    assert railway.until("train.overspeed-ended").data["peak"] == str(limit + 10)


@pytest.mark.parametrize(("run", "km"), [("OAD.AVe verso=EST", (6.0, 6.3)), ("BOR.P2 verso=OVE", (6.3, 6.0))])
def test_it_keeps_a_speed_between_two_kilometres(run, km):
    railway = Railway(f"treno 2417 {run} scmt auto")
    trains.prescribe_between(railway.plant, railway.traffic, NUMBER, "PL", 20, km)
    assert int(railway.until("train.limit", limit="20").data["speed"]) <= 20
    assert railway.km == pytest.approx(km[0], abs=0.02)
    railway.until("train.limit")
    assert abs(railway.km - km[1]) == pytest.approx(0.2, abs=0.02)


@pytest.mark.parametrize(("driver", "event"), [("auto", "train.stopped"), ("marcia 25", "train.not-halted")])
def test_an_ordered_halt_is_made_or_its_lack_recorded(driver, event):
    railway = Railway("treno 2417 ABD.B2e scmt verso=EST")
    trains.prescribe_between(railway.plant, railway.traffic, NUMBER, "dv", 30, (6.5, 6.5), stop=True)
    railway.drive(driver)
    railway.until(event)
    assert railway.km == pytest.approx(6.5, abs=0.04)
    railway.until("train.passed-signal", element="ABD.AVe")


def test_running_on_sight_ends_at_the_next_main_signal_and_a_prescription_when_lifted():
    railway = Railway("treno 2417 ABD.B2e distanza=500 scmt auto verso=EST")
    trains.run_on_sight(railway.traffic, NUMBER)
    trains.prescribe(railway.traffic, NUMBER, "guasto", 40)
    assert railway.until("train.passed-signal").data["speed"] == "28"
    assert railway.until("train.passed-signal").data["speed"] == "38"
    trains.lift(railway.traffic, NUMBER, "guasto")
    railway.wait(20)
    assert railway.train.speed > 50


def test_a_held_train_stands_until_it_is_resumed():
    railway = Railway("treno 2417 ABD.B2e scmt auto velocita=40")
    trains.hold(railway.traffic, NUMBER)
    railway.wait(60)
    assert railway.train.speed == 0
    trains.resume(railway.traffic, NUMBER)
    railway.until("train.started", within=2)
