"""The same engine on a conventional line."""

from interlocking.plant import library
from tests.interlocking.signalbox import Signalbox


def line():
    return Signalbox("demo-convenzionale")


def test_each_signal_warns_of_the_next():
    box = line()
    signals = ("ABD.B2e", "ABD.AVe", "BOR.P1", "BOR.S2")
    assert [box.aspect(s) for s in signals] == ["via-libera", "giallo", "via-impedita", "via-impedita"]
    box.do("itinerario BOR.P1-II")
    assert [box.aspect(s) for s in signals] == ["via-libera", "via-libera", "giallo", "via-impedita"]
    box.do("itinerario BOR.S2-ED")
    box.trains("ABD.cdb3")
    assert [box.aspect(s) for s in signals] == ["giallo", "via-impedita", "via-libera", "via-libera"]


def test_a_distant_that_protects_nothing_never_shows_danger():
    box = line()
    box.trains("EFD.cdb1")
    assert box.aspect("EFD.AVe") == "giallo"
    box.do("itinerario FON.P1-II")
    assert box.aspect("EFD.AVe") == "via-libera"


def test_an_obstructed_track_is_entered_on_red_yellow_yellow():
    box = line()
    box.trains("BOR.cdbII")
    box.do("itinerario BOR.P1-II")
    assert box.aspect("BOR.P1") == "via-impedita"
    box.do("ricevi-ingombro BOR.P1")
    assert (box.aspect("BOR.P1"), box.aspect("ABD.AVe")) == ("rosso-giallo-giallo", "giallo")


def test_tboo_clears_the_signal_for_a_train_standing_past_it():
    box = line()
    box.trains("CAS.cdbIII", "CAS.cdb21")
    box.do("itinerario CAS.S3-OP")
    assert box.aspect("CAS.S3") == "via-impedita"
    assert box.refusal("tboo CAS.S2") == ["ixl.no-second-pi"]
    box.do("tboo CAS.S3")
    assert box.aspect("CAS.S3") == "via-libera"
    box.trains("CAS.cdb21", "BCP.cdb3")
    assert box.aspect("CAS.S3") == "via-impedita"
    box.trains("BCP.cdb3")
    assert "riposo" in box.words("CAS.S3-OP")
    assert "tboo" not in box.words("CAS.S3")


def test_a_cancelled_route_waits_out_its_approach_time():
    box = line()
    box.do("itinerario BOR.P1-II")
    box.trains("ABD.cdb3")
    box.do("annulla BOR.P1-II")
    box.wait(89)
    assert "po-bloccato" in box.words("BOR.P1-II")
    box.wait(1)
    assert "riposo" in box.words("BOR.P1-II")


def test_a_crossing_closes_for_a_train_and_its_signal_follows():
    box = line()
    assert ("aperto" in box.words("PL2"), box.aspect("DED.PL2e")) == (True, "via-impedita")
    box.trains("DED.cdb1")
    assert ("chiuso" in box.words("PL2"), box.aspect("DED.PL2e")) == (True, "via-libera")
    box.field("guasto-pl PL2")
    assert ("aperto" in box.words("PL2"), box.aspect("DED.PL2e")) == (True, "via-impedita")


def test_a_failed_crossing_holds_the_main_signal_that_protects_it():
    box = line()
    box.do("itinerario GAL.S2-ED")
    assert ("chiuso" in box.words("PL5"), box.aspect("GAL.S2")) == (True, "via-libera")
    box.field("guasto-pl PL5", "guasto-pl PL1")
    assert (box.aspect("GAL.S2"), box.aspect("BCD.B2e")) == ("via-impedita", "via-impedita")
    box.do("txpo GAL.S2")
    assert box.aspect("GAL.S2") == "avvio-fisso"


def test_a_point_on_the_line_holds_the_departure():
    box = line()
    box.do("itinerario FON.S2-ED")
    assert box.aspect("FON.S2") == "via-libera"
    box.field("perdi-controllo dvL1")
    assert box.aspect("FON.S2") == "via-impedita"


def test_a_signal_can_go_dark_or_flicker():
    box = line()
    box.do("itinerario ALB.S2-ED")
    box.field("guasto-segnale ALB.S2 spento")
    assert box.aspect("ALB.S2") == "spento"
    box.field("ripara-segnale ALB.S2", "guasto-segnale ALB.S2 intermittente")
    shown = [event.data["aspect"] for event in box.wait(30) if event.data["element"] == "ALB.S2"]
    assert shown == ["via-libera", "via-impedita", "via-libera"]
    box.field("ripara-segnale ALB.S2")
    assert box.wait(100) == []


def test_a_flicker_time_of_zero_does_not_stop_the_clock(tmp_path):
    path = tmp_path / "plant.yaml"
    path.write_text(library.source("reference-av") + "\nsettings: {flicker_time: 0}\n")
    box = Signalbox(path)
    box.field("guasto-segnale B1 intermittente")
    assert len(box.wait(4)) == 4
