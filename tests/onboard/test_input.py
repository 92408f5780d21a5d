"""Commands and bench settings, as people type them."""

from string import Formatter

import pytest

from onboard import engine
from onboard.bench import Bench, BenchError
from tests.onboard.driving import bench_after


def test_case_and_spacing_do_not_matter():
    assert engine.parse("  PREMI \t sr ") == engine.parse("premi SR")
    assert engine.parse("Dati  PMF = 105% freno=g") == engine.parse("dati pmf=105 freno=G")


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("premi OK", "premi SR"),
        ("vola", "inserisci"),
        ("", "inserisci"),
        ("dati peso=3", "massa"),
        ("dati pmf=tanto", "whole number"),
        ("dati freno=R", "P, G"),
        ("dati" + " pmf=100" * 100, "no command"),
    ],
)
def test_bad_text_says_what_would_do(text, names):
    with pytest.raises(engine.CommandError, match=names):
        engine.parse(text)


def test_a_refusal_names_every_unmet_condition():
    bench = bench_after("premi MAN", "deriva 5")
    unmet = [code for code, _ in bench.do("driver", "dati pmf=10 massa=5")]
    assert unmet == ["ssb.in-manovra", "ssb.not-at-rest", "ssb.data-out-of-range", "ssb.data-out-of-range"]


@pytest.mark.parametrize(
    ("typed", "metres"), [("200", 200), ("201", 225), ("convenzionale", 650), ("convenzionale freno=G", 1000)]
)
def test_the_length_is_rounded_up_to_25_metres(typed, metres):
    assert bench_after(f"dati lunghezza={typed}").unit.data.lunghezza == metres


@pytest.mark.parametrize(
    "setup", [{"ssb": "etcs"}, {"line": ["radio"]}, {"pmf": 20}, {"colour": 1}, {"vmc": 3}]
)
def test_the_bench_rejects_unknown_settings(setup):
    with pytest.raises(BenchError):
        Bench(setup)


@pytest.mark.parametrize(
    "misuse",
    [
        lambda bench: bench.do("dco", "premi SR"),
        lambda bench: bench.do("driver", "premi OK"),
        lambda bench: bench.do("track", "codice 90"),
        lambda bench: bench.do("track", "pi scmt"),
        lambda bench: bench.do("track", "pi scmt via-libera segnale=-5"),
        lambda bench: bench.do("track", "condotta nan"),
        lambda bench: bench.see("colore"),
        lambda bench: bench.set_speed(-1),
        lambda bench: bench.wait(1e12),
    ],
)
def test_the_bench_rejects_unknown_words_and_absurd_figures(misuse):
    with pytest.raises(BenchError):
        misuse(Bench({}))


def test_both_wordings_of_a_message_take_the_same_data():
    def fields(text):
        return {name for _, name, _, _ in Formatter().parse(text) if name} - {"it", "en"}

    assert [code for code, (_, it, en) in engine.MESSAGES.items() if fields(it) != fields(en)] == []
