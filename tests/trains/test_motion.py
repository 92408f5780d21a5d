"""Trains answer their controls, occupy the track, and meet what lies on it."""

import pytest

from interlocking import engine as ixl
from tests.trains.railway import Railway


def test_acceleration_and_braking_are_plausible():
    railway = Railway("treno 2417 ARD.B2e", plant="demo-av")
    railway.drive("trazione 100")
    railway.wait(60)
    assert 120 < railway.train.speed < 180
    speed, start = railway.train.speed / 3.6, railway.train.odometer
    railway.drive("freno 100")
    railway.until("train.stopped")
    assert 0.7 < speed**2 / 2 / (railway.train.odometer - start) < 1.1


def test_a_train_occupies_circuits_and_releases_its_route_behind_it():
    railway = Railway("treno 2417 P1 auto", plant="reference-av")
    assert "occupato" in ixl.words(railway.plant, railway.ixl, "cdbL02")
    railway.command("itinerario P1-II")
    railway.until("train.stopped")
    railway.wait(30)
    entered = [fact.data["element"] for fact in railway.said("train.circuit")]
    assert entered == ["cdb100", "cdb101", "cdb102", "cdbII"]
    assert railway.ixl.trains == ["cdbII"]
    assert "riposo" in ixl.words(railway.plant, railway.ixl, "P1-II")


def test_steady_running_and_standing_say_nothing():
    railway = Railway("treno 2417 ARD.B3e distanza=5000 velocita=100", plant="demo-av")
    railway.direct("treno 1 ANZ.P1 auto")
    railway.drive("marcia 100")
    railway.wait(5)
    railway.events.clear()
    railway.wait(120)
    assert railway.events == []
    assert railway.train.odometer == pytest.approx(125 * 100 / 3.6, rel=0.01)


def test_a_train_at_rest_leaves_the_state_as_it_is():
    railway = Railway("treno 2417 BOR.P1 scmt auto")
    railway.wait(5)
    before = railway.saved()
    railway.wait(60)
    assert railway.saved() == before


def test_every_event_of_a_run_can_be_plotted_and_worded():
    railway = Railway("treno 2417 ALB.S2 auto verso=CAS")
    railway.until("train.arrived")
    run = [fact for fact in railway.events if fact.code.startswith(("train.", "ssb."))]
    for fact in run:
        assert fact.data.keys() >= {"train", "time", "speed", "km", "odometer", "limit", "mode"}
        assert fact.code not in fact.say("it") + fact.say("en")
    odometer = [int(fact.data["odometer"]) for fact in run]
    assert odometer == sorted(odometer)


def test_an_unprotected_train_runs_into_the_one_ahead():
    railway = Railway("treno 1 BOR.P1", "treno 2417 BOR.P1 distanza=500")
    railway.drive("marcia 30")
    railway.until("train.collided", other="1")
    assert [fact.code for fact in railway.try_drive("trazione 50").unmet] == ["train.wrecked"]
    railway.direct("togli 1", "togli 2417")
    assert railway.ixl.trains == []


def test_a_train_trails_a_point_that_lies_against_it():
    railway = Railway("treno 2417 ALB.S1")
    railway.drive("escludi SCMT", "marcia 20")
    railway.until("train.trailed", element="ALB.dv4")
    assert "senza-controllo" in ixl.words(railway.plant, railway.ixl, "ALB.dv4")


def test_changing_cab_turns_the_train_at_rest_only():
    railway = Railway("treno 2417 ALB.S2 scmt velocita=10")
    assert [fact.code for fact in railway.try_drive("inverti").unmet] == ["train.moving"]
    railway.drive("freno 100")
    railway.until("train.stopped")
    head = railway.km
    railway.drive("inverti")
    assert head - railway.km == pytest.approx(0.2, abs=0.001)
    assert (railway.standing_at, railway.unit.mode) == ("ALB.S6", "predisposizione")
