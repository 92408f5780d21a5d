"""Shunting routes and Tratti di Invio, which lead past main signals at danger."""

from procedures.trains import limits, outlook
from procedures.trains.ground import Ground
from tests.trains.railway import Railway


def at_s2():
    railway = Railway("treno 2417 S2 lunghezza=25", plant="reference-av")
    railway.command("area aD")
    railway.drive("trazione 100")
    railway.wait(30)
    return railway


def ground(railway):
    return Ground(railway.plant, railway.ixl, railway.traffic)


def test_without_a_shunting_route_the_main_signal_holds_it():
    assert at_s2().standing_at == "S2"


def test_a_tm_route_leads_past_the_main_signal_and_ends_before_the_line():
    railway = at_s2()
    railway.command("istradamento M2-ED")
    assert outlook.sightings(ground(railway), railway.train, 100)[0].aspect == "manovra"
    railway.until("train.passed-signal", element="S2", danger="yes", permitted="yes")
    assert limits.present(ground(railway), railway.train).why.code == "limit.shunting"
    railway.until("train.stopped")
    assert railway.ixl.trains == ["cdb104"]
    assert railway.undue() == []


def test_a_tratto_di_invio_leads_onto_the_line():
    railway = Railway("treno 2417 S2 lunghezza=25 auto", plant="reference-av")
    railway.command("fs ED", "invio M2-ED")
    railway.until("train.passed-signal", element="S2", danger="yes", permitted="yes")
    assert int(railway.until("train.circuit", element="cdbL11").data["speed"]) <= 30


def test_a_train_route_makes_it_a_train_again():
    railway = Railway("treno 2417 S2 auto", plant="reference-av")
    railway.train.shunting = "manovra"
    railway.command("itinerario S2-ED")
    assert int(railway.until("train.circuit", element="cdbL12").data["speed"]) > 100


def with_shunting_signals(*directions):
    """The conventional line, with a shunting signal beside each S2 and another on its own beyond it."""
    added = (
        "      M2: {kind: basso, at: [640, 0], facing: east}\n"
        "      M9: {kind: basso, at: [775, 0], facing: east}\n"
    )
    railway = Railway(*directions, change=("      S3: {kind", f"{added}      S3: {{kind"))
    railway.command("istradamento ALB.M2-M9")
    return railway


def test_in_manovra_it_stops_at_the_next_shunting_signal():
    railway = with_shunting_signals("treno 2417 ALB.S2 lunghezza=25")
    railway.drive("premi MAN", "auto")
    railway.until("train.passed-signal", element="ALB.S2", permitted="yes")
    railway.until("train.stopped")
    assert railway.ixl.trains == ["ALB.cdb13"]
    railway.drive("marcia 20")
    railway.until("train.passed-signal", element="ALB.M9", danger="yes", permitted="no")


def test_out_of_manovra_the_shunting_signal_is_no_authority():
    railway = with_shunting_signals("treno 2417 ALB.S2 lunghezza=25")
    railway.drive("marcia 20")
    railway.until("train.passed-signal", element="ALB.S2", danger="yes", permitted="no")
