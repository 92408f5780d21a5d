"""A broken file gets every error at once, by element and line."""

import contextlib
import random
import re

import pytest

from interlocking.plant import library
from tests.plant.sources import REFERENCE, SMALL, edited, line_of, problems


def test_every_error_at_once():
    source = edited(
        REFERENCE,
        ("partner: dv1b", "partner: dv2b"),
        ("dv3: {at: [250, 0]}", "dv3: {at: [250, 0], drve: a-mano}"),
        ("      S4: {kind", "      cdb204: {kind"),
        ("      zD:", "      zI: {circuits: [cdbII]}\n      zD:"),
        ("km: 60,", "km: 60, speed: fast,"),
        ("zP: {circuits: [cdb201,", "zP: {circuits: [cdb210,"),
    )
    expected = [
        ("dv1a: {", "dv1a", "mis-linked crossover"),
        ("dv1b: {", "dv1b", "mis-linked crossover"),
        ("drve", "dv3", "unknown key drve; did you mean drive?"),
        ("cdb204: {kind", "cdb204", "already used on line"),
        ("zI: {circuits: [cdbII]", "zI", "given twice"),
        ("cdb210", "zP", "there is no track circuit cdb210"),
        ("fast", "EST", "speed must be a whole number from 5 to 400, not fast"),
    ]
    for problem, (text, element, message) in zip(problems(source), expected, strict=True):
        assert (problem.line, problem.element) == (line_of(source, text), element)
        assert message in problem.text.en


@pytest.mark.parametrize(
    ("old", "new", "element", "message"),
    [
        ("railway: convenzionale\n", "", "", "railway is missing"),
        ("format: 1", "format: 2", "", "needs a newer release"),
        ("dv1: {at: [150, 0]}", "dv1: {at: [150]}", "dv1", "pair of numbers"),
        ("dv1: {at: [150, 0]}", "dv1: {at: [150, nan]}", "dv1", "must be a number"),
        ("[150, 0]}", "[150, 0], partner: dv1}", "dv1", "its own partner"),
        ("[150, 0]}", "[150, 0], partner: dv9}", "dv1", "no point dv9"),
        ("[dv1.normal, [250, 0]]", "[[160, 0], [250, 0]]", "dv1", "no track ends at dv1.normal"),
        ("[150, 0]}", "[150, 0], immobilised_by: [{circuit: cdb9}]}", "dv1", "no track circuit cdb9"),
        ("[150, 0]}", "[150, 0], immobilised_by: [{circuit: cdb1, unless: dv9}]}", "dv1", "no point dv9"),
        ("dv1.tip", "dv2.tip", "cdb2", "no point dv2"),
        ("dv1.tip", "dv1.toe", "cdb2", "must end in .tip"),
        ("[[[0, 0], [100, 0]]]", "[[[0, 0], [100, 0]], [[90, 9], [100, 0]]]", "A.cdb2", "3 tracks meet"),
        ("[[[0, 0], [100, 0]]]", "[[[0, 0], [99, 0]]]", "A.cdb1", "stops at [99, 0]"),
        ("[0, 0], facing: east", "[0, 0], facing: west", "P", "must leave [0, 0] heading west"),
        ("[0, 0], facing: east", "[0, 0]", "P", "either facing or into"),
        ("kind: protezione", "kind: distant", "P", "kind must be basso or partenza or protezione"),
        ("at: [250, 60], facing", "at: [250, 0], facing", "A.S2", "A.S1 already stands there"),
        ("S2:", "s1:", "A.s1", "already used"),
        ("S2:", "S 2:", "S 2", "the id must be a name"),
        ("T1: {at: [500, 0]}", "T1: {at: [100, 0]}", "T1", "not the free end"),
        ("east: A.O", "east: A.E", "L", "no line point A.E"),
        ("km: 5,", "km: 15,", "L", "must come before"),
        ("{line_points: {E: {at: [0, 0]}}}", "edge", "W", "no layout edge"),
        ("{E: {at: [0, 0]}}", "{E: {at: [0, 0]}, F: {at: [0, 9]}}", "W.F", "no stretch ends"),
        ("sections: 3", "sections: 3\n    crossings: {PL: {km: 2}}", "PL", "outside L"),
        ("sections: 3", "sections: 3\n    pde: [3]", "L", "pde 3"),
        ("A.O}", "A.O, signals: {B: {facing: east, before: 1}}}", "B", "no signal stands before section 1"),
        ("lines:", "routes: {A.P-III: {drop: true}}\nlines:", "A.P-III", "no derived route"),
        ("lines:", "routes: {A.P-I: {flank: {A.dv1: rovescia}}}\nlines:", "A.P-I", "two parts"),
        ("lines:", "routes: {A.P-I: {exit_circuits: [A.cdb2]}}\nlines:", "A.P-I", "on its path"),
    ],
)
def test_one_mistake_is_named(old, new, element, message):
    found = problems(edited(SMALL, (old, new)))
    assert any(each.element == element and message in each.text.en and each.line for each in found), found
    assert all(each.text.it != each.text.en for each in found)
    assert len(found) <= 2, "one mistake should not set off a cascade"


def test_partners_must_really_be_a_crossover():
    source = edited(
        REFERENCE,
        ("[250, 0]}", "[250, 0], partner: dv2a}"),
        ("partner: dv2b", "partner: dv3"),
        (", partner: dv2a}\n    circuits", "}\n    circuits"),
    )
    assert {each.element for each in problems(source) if "reverse leg" in each.text.en} == {"dv3", "dv2a"}


def test_a_shared_layout_reports_its_mistake_once():
    source = edited(library.source("demo-convenzionale"), ("dv3.tip", "dv33.tip"))
    assert len(problems(source)) == 1


@pytest.mark.parametrize("source", ["", "just words", "- a", "a: [", '{"trackItems": {}}'])
def test_what_is_not_a_plant_is_unreadable(source):
    with pytest.raises(library.PlantError) as caught:
        library.from_source(source)
    assert caught.value.unreadable


def test_an_immobilising_circuit_is_named_within_its_station():
    plant = library.from_source(edited(SMALL, ("[150, 0]}", "[150, 0], immobilised_by: [{circuit: cdb1}]}")))
    assert [(each.circuit, each.unless) for each in plant.points["A.dv1"].immobilised_by] == [("A.cdb1", "")]


def test_values_are_read_as_people_type_them():
    source = edited(SMALL, ("km: 10", "KM: 10+000"), ("km: 5,", "km: '5,0',"), ("bacf", "BAcf"))
    assert library.from_source(source).tracks == library.from_source(SMALL).tracks


@pytest.mark.parametrize("name", ["reference-av", "demo-convenzionale"])
def test_no_slip_of_the_hand_crashes_the_loader(name):
    source, chance = library.source(name), random.Random(1)
    words = list(re.finditer(r"[\w.-]+", source))
    for _ in range(60):
        word = chance.choice(words)
        new = chance.choice([chance.choice(words)[0], "", "0", "[]", "{}"])
        with contextlib.suppress(library.PlantError):
            assert library.from_source(source[: word.start()] + new + source[word.end() :]).tracks
