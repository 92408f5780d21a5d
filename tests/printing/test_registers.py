import pytest
from msgspec.structs import replace

from interlocking.facts import CATALOGUE, Fact, Message, Text
from procedures.actions import Actor
from procedures.communications import Party
from procedures.registers import FaultRegister, Happening, logbook, post_register
from tests.printing.samples import BENESTARE, ORDER

DCO, AM, FIELD = Actor("dco", "Primo"), Actor("am", "Secondo"), Actor("instructor")


@pytest.fixture(autouse=True)
def messages(monkeypatch):
    """The register goes by what a message declares, so these stand for any engine's."""
    for code, effect in {
        "broke": {"opens": "fault"},
        "mended": {"closes": "fault"},
        "point.disal": {"opens": "power"},
        "point.alim": {"closes": "power"},
    }.items():
        monkeypatch.setitem(CATALOGUE, code, Message(code, "", Text(code, code), **effect))


def lines_after(*steps):
    """Each step happens at ten times its position, counted from 1."""
    happenings = [
        Happening(number, 10.0 * number, actor, [Fact(code, {"element": element})])
        for number, (actor, code, element) in enumerate(steps, 1)
    ]
    return FaultRegister(happenings).lines


def test_a_fault_stays_open_until_that_fault_of_that_element_is_mended():
    steps = [(FIELD, "broke", "dv1"), (AM, "mended", "dv2"), (DCO, "point.alim", "dv1")]
    assert lines_after(*steps)[0].is_open
    line = lines_after(*steps, (AM, "mended", "dv1"))[0]
    assert (line.is_open, line.restored_at, line.restored_by) == (False, 40, AM)


def test_every_disal_and_every_alim_has_its_line():
    lines = lines_after(*[(DCO, "point.disal", "dv1"), (DCO, "point.alim", "dv1")] * 2)
    assert [(line.number, line.fact.code, line.restores, line.restored_at) for line in lines] == [
        (1, "point.disal", (), 20),
        (2, "point.alim", (1,), None),
        (3, "point.disal", (), 40),
        (4, "point.alim", (3,), None),
    ]
    assert not any(line.is_open for line in lines)


def test_other_events_write_nothing():
    assert lines_after((DCO, "route.registered", "P1-II"), (AM, "mended", "dv1")) == []


@pytest.mark.parametrize(
    ("later", "told_at"),
    [
        ([(DCO, "am.told", "dv1"), (DCO, "am.told", "dv1"), (AM, "mended", "dv1")], 20),
        ([(DCO, "am.told", "dv2"), (AM, "point.moving", "dv1"), (DCO, "am.told", "dv1")], 30),
        ([(AM, "mended", "dv1")], 20),
        ([(DCO, "point.moving", "dv1"), (AM, "point.moving", "dv2")], None),
        ([(FIELD, "mended", "dv1"), (DCO, "am.told", "dv1")], 30),
        ([(FIELD, "mended", "dv1"), (AM, "point.moving", "dv1")], None),
    ],
)
def test_the_am_is_told_by_the_first_notice_or_by_working_on_the_element(later, told_at):
    assert lines_after((FIELD, "broke", "dv1"), *later)[0].am_told_at == told_at


def test_an_earlier_notice_does_not_cover_a_new_fault():
    assert lines_after((DCO, "am.told", "dv1"), (FIELD, "broke", "dv1"))[0].am_told_at is None


def test_a_posts_register_has_its_own_exchanges_with_its_own_number_first():
    answer = replace(
        ORDER, sender=ORDER.receiver, receiver=Party("dm:borgo", "DM", number="8/10"), status="voided"
    )
    everything = [ORDER, BENESTARE, answer]
    numbers = [(line.own.number, line.other.number) for line in post_register(everything, "dm:borgo")]
    assert numbers == [("7/42", "3/18"), ("8/10", "3/18")]
    assert list(post_register(everything, "dm:valle")) == []


def test_a_logbook_keeps_a_train_apart_from_its_bis():
    notes = [
        Fact("logbook.entry", {"train": train, "text": f"guasto {train}"}) for train in ("1016 bis", "1016")
    ]
    happening = Happening(1, 5.0, DCO, [*notes, Fact("train.stopped", {"train": "1016"})])
    assert [(line.number, line.text) for line in logbook([happening], "1016")] == [(1, "guasto 1016")]
