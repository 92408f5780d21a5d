"""ACCM 7.2.1: Txcdb on every circuit of the path, so that no train is seen to enter."""

import pytest

from tests.interlocking.signalbox import Signalbox


@pytest.fixture
def box():
    box = Signalbox()
    box.field("occupa cdb103", "occupa cdb104")
    box.do("itinerario S2-ED", "txcdb cdb103", "txcdb cdb104")
    return box


def test_with_no_train_near_it_cancelling_rests_the_route(box):
    box.do("annulla S2-ED")
    assert "riposo" in box.words("S2-ED")


def test_once_a_train_has_left_the_approach_the_path_waits_for_tlcdb(box):
    box.trains("cdbII")
    box.trains("cdb103")
    assert box.aspect("S2") == "avvio-fisso"
    box.do("annulla S2-ED")
    assert box.aspect("S2") == "via-impedita"
    assert box.refusal("tbd dv4 rovescia") == ["accm.point-locked"]
    box.field("rbc conferma")
    box.do("annulla-ma S2-ED", "tlcdb cdb103", "tlcdb cdb104")
    assert "riposo" in box.words("S2-ED")


def test_tl_frees_only_the_origin_under_a_train_that_straddles_the_signal(box):
    box.trains("cdbII", "cdb103")
    box.do("annulla S2-ED", "tl S2")
    assert "in-liberazione" in box.words("S2-ED")
    assert "bloccato" in box.words("cdb103")
