"""ACCM 3.1.2.1: the operator's guide."""

import pytest

from interlocking import engine
from tests.interlocking.signalbox import Signalbox


def prepared(steps, plant="reference-av"):
    box = Signalbox(plant)
    for step in steps.split("; "):
        post, _, text = step.rpartition(":")
        box.do(text, post=post or "dco")
    box.wait(25)
    return box


def follow(box, way="remedy"):
    """Give the first remedy that the guide names, until it names none."""
    given = []
    for _ in range(10):
        waits = [wait for stall in box.read(engine.guide) for wait in stall.waits]
        if not waits:
            return given
        for command in getattr(waits[0], way):
            if command.name == "tlcdb":
                box.wait(60)
            box.do(command.text)
            given.append(command.name)
        box.wait(35)
    raise AssertionError(f"the guide goes round in circles: {given}")


STEADY = ("P1", "avanzamento-fisso")
# fmt: off
STALLS = [
    ("field:occupa cdb102; itinerario P1-II", "registrato", "txcdb", *STEADY),
    ("esdco S2; itinerario P1-II", "registrato", "txse", *STEADY),
    ("field:perdi-controllo dv3; itinerario P1-II", "bloccato", "disal accerta txdev", *STEADY),
    ("esdco dv4; itinerario P1-II", "bloccato", "accerta txdev", *STEADY),
    ("field:estrai-chiave dv21; itinerario P1-I", "bloccato", "accerta txfd", *STEADY),
    ("field:perdi-controllo dv1b; itinerario P1-II", "bloccato", "tcl", "P1", "via-libera"),
    ("field:livello-olio dv3; itinerario P1-I", "bloccato", "manovra", "P1", "via-libera"),
    ("disal dv3; itinerario P1-I", "bloccato", "alim manovra", "P1", "via-libera"),
    ("field:perdi-controllo dv3; itinerario P1-I", "bloccato", "tcd disal accerta txdev", *STEADY),
    ("field:occupa cdb102; itinerario P1-I", "registrato", "txcdb tbd", *STEADY),
    ("field:ostacolo dv4; itinerario P1-I", "bloccato", "accerta txdev", *STEADY),
    ("field:mancanza-tensione; itinerario P1-II", "bloccato", "ga", "P1", "via-libera"),
    ("field:guasto-segnale P1; itinerario P1-II", "po-bloccato", "txpo", *STEADY),
    ("field:guasto-intallonabilita dv4; itinerario S2-ED", "po-bloccato", "txpo", "S2", "avvio-fisso"),
    ("chiusura-urgente; itinerario P1-II", "po-bloccato", "rimuovi-chiusura", "P1", "via-libera"),
    ("esdco P1; itinerario P1-II", "po-bloccato", "rimuovi-esdco", "P1", "via-libera"),
    ("field:occupa cdbL11; itinerario S2-ED", "po-bloccato", "txbl", "S2", "bianco"),
    ("itinerario S2-EP", "po-bloccato", "inversione", "S2", "via-libera"),
    ("rtv ED; field:occupa cdbL13; itv S2-ED", "po-bloccato", "txsba", "S2", "v-lampeggiante"),
    ("itinerario P1-II; field:occupa cdbL02; annulla P1-II", "po-bloccato", "tl", "P1-II", "riposo"),
    ("itinerario S2-ED; field:occupa cdb103; field:libera cdb103", "in-liberazione",
     "annulla-ma tlcdb tlcdb", "S2-ED", "riposo"),
]
# fmt: on


@pytest.mark.parametrize(("steps", "phase", "functions", "element", "word"), STALLS)
def test_following_the_guide_gets_a_route_going(steps, phase, functions, element, word):
    box = prepared(steps)
    assert [stall.phase for stall in box.read(engine.guide)] == [phase]
    assert follow(box) == functions.split()
    assert word in box.words(element)


@pytest.mark.parametrize(
    ("fault", "functions", "aspect"),
    [
        ("occupa cdb103", "tbcbu", "giallo"),
        ("perdi-controllo dv3", "disal txdev2l", "avanzamento-lampeggiante"),
    ],
)
def test_the_guide_names_the_other_way_too(fault, functions, aspect):
    box = prepared(f"field:{fault}; itinerario P1-II")
    assert follow(box, "alternative") == functions.split()
    assert box.aspect("P1") == aspect


def test_a_path_point_whose_throw_has_failed_is_left_to_the_am():
    """ACCM 8.2."""
    box = prepared("field:ostacolo dv3; itinerario P1-I")
    (stall,) = box.read(engine.guide)
    assert [(w.fact.code, w.remedy, w.alternative) for w in stall.waits] == [
        ("lack.point-throw-failed", (), ())
    ]
    box.field("rimuovi-ostacolo dv3")
    box.do("alim dv3")
    assert follow(box) == ["tcd"]
    assert box.aspect("P1") == "via-libera"


def test_a_route_that_is_open_or_in_use_is_not_in_the_guide():
    box = prepared("itinerario P1-II")
    for circuits in ((), ("cdb100",), ("cdb100", "cdb101"), ("cdb101", "cdb102", "cdbII"), ("cdbII",)):
        box.trains(*circuits)
        assert box.read(engine.guide) == []


def test_a_route_whose_points_are_moving_is_not_in_the_guide_until_a_throw_fails():
    box = Signalbox()
    box.field("ostacolo dv3")
    box.do("itinerario P1-I")
    assert "in-manovra" in box.words("dv3")
    assert box.read(engine.guide) == []
    box.wait(25)
    assert [stall.route for stall in box.read(engine.guide)] == ["P1-I"]


def test_a_closed_signal_says_why():
    box = Signalbox()
    assert [fact.code for fact in box.read(engine.why_closed, "P1")] == ["lack.no-route"]
    box.do("itinerario P1-II")
    assert box.read(engine.why_closed, "P1") == []
    box.field("occupa cdb102", "perdi-controllo dv1b")
    assert [fact.data["element"] for fact in box.read(engine.why_closed, "P1")] == ["cdb102", "dv1b"]


def test_the_guide_names_no_function_where_none_applies():
    (stall,) = prepared("field:estrai-chiave dv3; itinerario P1-I").read(engine.guide)
    assert [(wait.fact.code, wait.remedy) for wait in stall.waits] == [("lack.point-for-the-am", ())]
    box = prepared("field:guasto-segnale P1; field:perdi-controllo dv1b; itinerario P1-II; tcl dv1b")
    (stall,) = box.read(engine.guide)
    assert [(wait.fact.code, wait.remedy) for wait in stall.waits] == [("lack.signal-fault", ())]


def test_tbba_is_the_other_way_to_reverse_an_occupied_line():
    box = prepared("field:occupa cdbL23; itinerario S2-EP")
    assert follow(box, "alternative") == ["inversione"]
    assert box.aspect("S2") == "via-libera"


def test_a_degraded_signal_says_what_is_being_overridden():
    box = prepared("field:perdi-controllo dv1b; itinerario P1-II; tcl dv1b")
    assert box.read(engine.why_closed, "P1") == []
    box = prepared("field:guasto-segnale P1; itinerario P1-II; txpo P1")
    assert [fact.say("en") for fact in box.read(engine.why_closed, "P1")] == [
        "Signal P1 has failed.",
        "Rescue function TxPO is in force on P1.",
    ]
