"""ACCM 4.12."""

import pytest

from interlocking import engine
from tests.interlocking.signalbox import Signalbox


def listed(box):
    return [(alarm.family, alarm.element, alarm.acknowledged) for alarm in box.read(engine.alarms)]


@pytest.mark.parametrize(
    ("fault", "cure", "family"),
    [
        ("perdi-controllo dv3", "rendi-controllo dv3", "deviatoi"),
        ("livello-olio dv3", "ripristina-olio dv3", "deviatoi"),
        ("estrai-chiave dv21", "inserisci-chiave dv21", "deviatoi"),
        ("occupa cdbL12", "libera cdbL12", "cdb"),
        ("guasto-segnale P1 spento", "ripara-segnale P1", "segnali"),
        ("allarme-rtb OD", "rimuovi-allarme-rtb OD", "rtb"),
        ("guasto-terminale PM", "ripara-terminale PM", "apparato"),
    ],
)
def test_an_alarm_ends_with_its_cause(fault, cure, family):
    box = Signalbox()
    box.field(fault)
    assert [alarm.family for alarm in box.read(engine.alarms)] == [family]
    box.field(cure)
    assert listed(box) == []


def test_acknowledging_silences_one_family_until_the_fault_comes_again():
    box = Signalbox()
    assert box.refusal("riconosci") == ["accm.no-alarm"]
    box.field("perdi-controllo dv3", "occupa cdbI")
    box.do("riconosci deviatoi")
    assert listed(box) == [("cdb", "cdbI", False), ("deviatoi", "dv3", True)]
    box.field("rendi-controllo dv3", "perdi-controllo dv3")
    assert ("deviatoi", "dv3", False) in listed(box)


def test_a_station_acknowledges_only_its_own():
    box = Signalbox("demo-av")
    box.field("mancanza-tensione PIA", "mancanza-tensione LIV")
    box.do("riconosci PIA")
    assert listed(box) == [("alimentazione", "LIV", False), ("alimentazione", "PIA", True)]


def test_an_excluded_element_raises_no_alarm():
    box = Signalbox()
    box.do("disal dv3")
    assert listed(box) == [("deviatoi", "dv3", False)]
    box.do("esdco dv3")
    assert listed(box) == []


def test_a_train_and_a_sound_throw_raise_none_but_an_obstacle_does():
    box = Signalbox()
    box.trains("cdbL12")
    box.field("ostacolo dv4")
    box.do("manovra dv3 rovescia", "manovra dv4 rovescia")
    box.wait(19)
    assert listed(box) == []
    box.wait(1)
    assert {(alarm.element, alarm.fact.code) for alarm in box.read(engine.alarms)} == {
        ("dv4", "point.disal"),
        ("dv4", "point.detection-lost"),
    }
