import pytest

from accm_web.shifts import control, service
from accm_web.shifts.models import PlantFile, Shift
from accm_web.shifts.signals import journalled
from interlocking.engine import words
from procedures.actions import Actor, Interlock

SET_ROUTE = Interlock("itinerario P1-II")


def state_of(shift, element):
    plant, world = service.load(Shift.objects.get(pk=shift.pk))
    return words(plant, world.interlocking, element)


@pytest.fixture
def dco(make_shift):
    return make_shift().seats.get(role="dco")


def test_an_action_changes_the_state_and_is_journalled_with_who_took_it(dco):
    record = service.submit(dco, SET_ROUTE, "key").entry.record
    assert "via-libera" in state_of(dco.shift, "P1")
    assert (record.actor.name, record.account, record.action) == ("DCO di prova", "dco", SET_ROUTE)
    assert record.events and record.patch


def test_a_refusal_is_journalled_and_changes_nothing(dco):
    before = bytes(dco.shift.state)
    receipt = service.submit(dco, Interlock("txcdb cdb101"), "key")
    assert (receipt.entry.outcome, receipt.entry.record.patch) == ("refused", [])
    assert all(fact.article for fact in receipt.outcome.unmet)
    assert bytes(Shift.objects.get().state) == before


def test_a_repeated_submission_is_answered_again_but_acts_once(dco):
    first = service.submit(dco, SET_ROUTE, "key")
    service.submit(dco, Interlock("annulla P1-II"), "key")
    again = service.submit(dco, SET_ROUTE, "key")
    assert (again.entry, again.outcome) == (first.entry, first.outcome)
    assert "via-impedita" in state_of(dco.shift, "P1")
    assert service.submit(dco, SET_ROUTE, "another key").entry.number == first.entry.number + 2


def test_state_and_entry_are_stored_together_or_not_at_all(dco):
    def fail(**_):
        raise RuntimeError

    journalled.connect(fail)
    try:
        with pytest.raises(RuntimeError):
            service.submit(dco, SET_ROUTE, "key")
    finally:
        journalled.disconnect(fail)
    assert "via-impedita" in state_of(dco.shift, "P1")
    assert service.submit(dco, SET_ROUTE, "key").entry.number == 2


def test_a_stale_copy_of_the_shift_acts_on_the_present_state(dco):
    service.play(Shift.objects.get(), Actor("dco"), Interlock("itinerario P2-III"))
    service.submit(dco, SET_ROUTE, "key")
    assert "via-libera" in state_of(dco.shift, "P1") & state_of(dco.shift, "P2")


def test_shifts_share_their_plant_and_nothing_else(dco, make_shift):
    other = make_shift()
    service.submit(dco, SET_ROUTE, "key")
    assert "via-impedita" in state_of(other, "P1")
    assert (PlantFile.objects.count(), other.entries.count()) == (1, 1)


def test_a_closed_shift_refuses_actions_and_stays_closed(dco):
    control.close(dco.shift)
    control.resume(dco.shift)
    assert [fact.code for fact in service.submit(dco, SET_ROUTE, "key").outcome.unmet] == ["shift.is-closed"]
    assert Shift.objects.get().closed


def test_a_refused_setup_leaves_no_shift(make_shift):
    with pytest.raises(service.SetupError, match="txcdb"):
        make_shift(setup=[(Actor("dco"), Interlock("txcdb cdb101"))])
    assert not Shift.objects.exists()
