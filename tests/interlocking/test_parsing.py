import pytest

from interlocking.engine import Command, CommandError, parse
from interlocking.plant import library
from tests.interlocking.signalbox import Signalbox


@pytest.mark.parametrize(
    ("text", "command"),
    [
        ("itinerario P1-II", Command("itinerario", "P1-II")),
        ("  ITINERARIO\tp1-ii \r\n", Command("itinerario", "P1-II")),
        ("Manovra\u00a0deviatoio 3 Rovescia", Command("manovra", "dv3", "rovescia")),
        ("itinerario P1 \u2013 II", Command("itinerario", "P1-II")),
        ("txcdb cdb 102", Command("txcdb", "cdb102")),
        ("txcdb cdb102 p1-ii", Command("txcdb", "cdb102", "P1-II")),
        ("TxDev/2°L dv3", Command("txdev2l", "dv3")),
        ("Es/IS dv3", Command("esis", "dv3")),
        ("fs ED Tb", Command("fs", "ED", "tb")),
        ("ga", Command("ga")),
        ("ga PM Centro", Command("ga", "PM")),
        ("ripristino memoria", Command("ripristino", "", "memoria")),
    ],
)
def test_a_command_is_read_as_people_type_it(text, command):
    assert parse(library.load("reference-av"), "dco", text) == command


@pytest.mark.parametrize(
    ("text", "code", "said"),
    [
        (" ", "command.empty", "itinerario"),
        ("x" * 100_000, "command.too-long", "200"),
        ("zzz dv3", "command.unknown", "zzz"),
        ("itinerari P1-II", "command.misspelt", "“itinerario”"),
        ("disal", "command.no-element", "disal"),
        ("disal dv99", "command.unknown-element", "dv99"),
        ("disal {element}", "command.unknown-element", "{element}"),
        ("manovra dv3", "command.bad-option", "rovescia"),
        ("ripristino subito", "command.bad-option", "memoria"),
    ],
    ids=lambda value: value[:24],
)
def test_what_is_no_command_is_explained(text, code, said):
    with pytest.raises(CommandError) as raised:
        parse(library.load("reference-av"), "dco", text)
    assert raised.value.fact.code == code
    assert said in str(raised.value)


def test_a_post_in_a_station_uses_local_names():
    plant = library.load("demo-av")
    assert parse(plant, "am", "richiedi-esis dv3", "PIA") == Command("richiedi-esis", "PIA.dv3")
    assert parse(plant, "am", "ti", "PIA") == Command("ti", "PIA")
    with pytest.raises(CommandError):
        parse(plant, "am", "richiedi-esis dv3")


@pytest.mark.parametrize(
    ("post", "text", "code"),
    [
        ("dco", "txdev dv21", "command.wrong-element"),
        ("dco", "disal scalo", "command.wrong-element"),
        ("am", "richiedi-esis S2", "command.wrong-element"),
        ("am", "itinerario P1-II", "command.wrong-post"),
        ("dco", "occupa cdb100", "command.wrong-post"),
        ("sccm", "inversione EP tb", "command.bad-option"),
        ("am", "manovra dv3 automatico", "command.bad-option"),
    ],
)
def test_a_real_command_in_the_wrong_place_is_a_refusal(post, text, code):
    assert Signalbox().refusal(text, post) == [code]
