import pytest

from interlocking.facts import Text
from procedures import typed
from procedures.guided.fields import MAX_LINE, MAX_LINES, MAX_TEXT, Field


@pytest.mark.parametrize(
    ("reader", "spellings", "clean"),
    [
        (
            typed.train_number,
            ["9514", " 95 14 ", "Treno 09514", "treno n° 9514", "Nr. 9514", "９５１４"],
            "9514",
        ),
        (typed.train_number, ["1016 bis", "1016BIS", "1016-Bis"], "1016 bis"),
        (
            typed.kilometre,
            ["12+350", "12,350", "12.35", "Km 12 + 350", "12,350 km", "\u200e12\uff0b350"],
            "12+350",
        ),
        (typed.kilometre, ["12+50", "12,05"], "12+050"),
        (
            typed.clock_time,
            ["8.05", "08:05", "8,05", "0805", "805", "ore 8 05", "08:05:00", "alle 8.05", "h 8.05"],
            "08:05",
        ),
        (typed.whole_number, ["30", "030", "30 km/h", "30 %", "30 t", "30m"], "30"),
        (typed.exchange_number, ["7/42", "07 / 42", "7-42", "n° 7/42", "7\u201342"], "7/42"),
    ],
)
def test_many_spellings_give_one_value(reader, spellings, clean):
    assert {reader(spelling) for spelling in spellings} == {clean}


@pytest.mark.parametrize(
    ("reader", "text"),
    [
        (typed.train_number, "0"),
        (typed.train_number, "1234567"),
        (typed.train_number, "freccia"),
        (typed.kilometre, "12+3500"),
        (typed.clock_time, "24:00"),
        (typed.clock_time, "8:60"),
        (typed.clock_time, "8:05:30"),
        (typed.whole_number, "30 mph"),
        (typed.whole_number, "-30"),
        (typed.exchange_number, "7/4"),
    ],
)
def test_what_cannot_be_read_is_not_guessed(reader, text):
    assert reader(text) is None


def test_a_train_number_is_spelled_digit_by_digit():
    assert typed.spelled("9514") == "nove cinque uno quattro"
    assert typed.spelled("10 bis") == "uno zero bis"


def test_text_is_kept_up_to_its_limit_and_refused_past_it():
    text, lines = Field("a", Text("a", "a")), Field("a", Text("a", "a"), "lines")
    assert text.read(None, " {x}\x00 <b>\u202e ") == "{x} <b>"
    assert text.read(None, "x" * MAX_TEXT) == "x" * MAX_TEXT
    assert text.read(None, "x" * (MAX_TEXT + 1)).code == "field.too-long"
    assert lines.read(None, "uno\r\n\r\n due") == "uno\ndue"
    assert lines.read(None, "x\n" * (MAX_LINES + 1)).code == "field.too-long"
    assert lines.read(None, "x" * (MAX_LINE + 1)).code == "field.too-long"
