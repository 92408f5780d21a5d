"""Where the operation is needed: each case of IEAT 26.5.4 and 45.5.3."""

import pytest

from onboard.messages import say
from onboard.supero_rosso import needed
from tests.onboard.driving import bench_after

LINES = {
    letter: (protection, block)
    for protection, letters in ((["scmt"], "abc"), (["ssc"], "def"), (["scmt", "ssc"], "ghi"))
    for letter, block in zip(letters, ("bca", "bacf", "bacc"), strict=True)
}


def ask(letter, excluded="", signal_kind="protezione", aspect="via-impedita", fit="baseline3", **more):
    protection, block = LINES[letter]
    more |= {"signal_kind": signal_kind, "aspect": aspect, "excluded": excluded.split()}
    return needed(fit=fit, protection=protection, block=block, **more)


@pytest.mark.parametrize("letter", LINES)
def test_a_main_signal_at_danger_needs_it_and_a_clear_one_does_not(letter):
    for kind in ("protezione", "partenza", "blocco"):
        for aspect in ("via-impedita", "spento", "avanzamento-fisso", "avvio-lampeggiante"):
            assert ask(letter, signal_kind=kind, aspect=aspect).needed
        assert not ask(letter, signal_kind=kind, aspect="giallo").needed
    assert ask(letter).article == f"IEAT 45.5.3 {letter}"
    assert not ask(letter, signal_kind="avviso", aspect="spento").needed


@pytest.mark.parametrize("letter", LINES)
def test_a_crossing_signal_with_barriers_needs_it_only_without_automatic_block(letter):
    assert ask(letter, signal_kind="pl", pl_kind="40b").needed == (letter in "adg")
    assert not ask(letter, signal_kind="pl", pl_kind="41", aspect="spento").needed


@pytest.mark.parametrize(
    ("letters", "excluded", "at_station", "at_block_signal"),
    [
        ("ab", "scmt", False, False),
        ("ab", "ssc", True, True),
        ("c", "scmt", True, True),
        ("c", "rsc", True, False),
        ("c", "scmt rsc", False, False),
        ("de", "ssc", False, False),
        ("de", "scmt", True, True),
        ("f", "ssc", True, True),
        ("f", "rsc", True, True),
        ("f", "ssc rsc", False, False),
        ("ghi", "scmt", True, True),
        ("ghi", "ssc", True, True),
        ("gh", "scmt ssc", False, False),
        ("i", "scmt ssc", True, True),
        ("i", "rsc", True, True),
        ("i", "rsc ssc", True, False),
        ("i", "scmt ssc rsc", False, False),
    ],
)
def test_exclusions(letters, excluded, at_station, at_block_signal):
    for letter in letters:
        assert ask(letter, excluded, "partenza").needed == at_station
        assert ask(letter, excluded, "blocco").needed == at_block_signal


@pytest.mark.parametrize("letter", LINES)
def test_red_yellow_yellow_needs_it_on_coded_lines_unless_code_120_precedes(letter):
    assert ask(letter, aspect="rosso-giallo-giallo", code="75").needed == (letter in "cfi")
    assert not ask(letter, aspect="rosso-giallo-giallo", code="120").needed


def test_a_clear_signal_wrongly_preceded_by_code_75():
    need = ask("c", aspect="via-libera", code="75")
    assert (need.needed, need.article) == (True, "IEAT 26.5.1 d")
    assert not ask("c", "rsc", aspect="via-libera", code="75").needed
    assert not ask("c", aspect="giallo-giallo", code="75").needed


def test_each_fit_answers_for_what_it_reads():
    assert [ask(letter, fit="scmt").article for letter in "abi"] == [f"IEAT 26.5.4 {x}" for x in "abc"]
    assert [letter for letter in LINES if not ask(letter, fit="scmt").needed] == ["d", "e"]
    assert [letter for letter in LINES if ask(letter, fit="rsc9").needed] == ["c", "f", "i"]


def test_the_answer_gives_its_reason():
    assert say(ask("c", "scmt rsc").why, "en") == "With SCMT, RSC excluded, Supero Rosso must never be done"


def test_the_operation_tells_each_of_its_outcomes():
    bench = bench_after("pi scmt via-libera", "premi SR")
    bench.wait(13)
    for actor, text in [("driver", "premi SR"), *[("track", "pi scmt via-impedita")] * 2]:
        bench.do(actor, text)
    told = [code.removeprefix("ssb.") for code, _ in bench.events]
    assert told == ["mode", "sr-pressed", "sr-lapsed", "sr-pressed", "sr-stabilised", "trip"]
