import pytest

from accm_web.shifts import clock, control, service
from accm_web.shifts.clock import Clock, pause_all
from accm_web.shifts.leadership import clock_lock
from accm_web.shifts.models import Shift
from procedures.actions import Actor, Direct, Interlock
from tests.shifts.test_service import state_of

DCO = Actor("dco")
THROW = (DCO, Interlock("manovra dv3 rovescia"))


def times():
    return list(Shift.objects.order_by("pk").values_list("time", flat=True))


def test_a_tick_that_changes_nothing_writes_no_entry(make_shift):
    shift = make_shift()
    Clock().tick(0.25)
    assert Shift.objects.values_list("time", "size", "version").get() == (0.25, 1, shift.version)


def test_a_point_arrives_on_time_and_that_is_journalled(make_shift):
    shift, driver = make_shift(setup=[THROW]), Clock()
    driver.tick(5)
    assert "rovescia" not in state_of(shift, "dv3")
    driver.tick(1.5)
    assert "rovescia" in state_of(shift, "dv3")
    assert list(shift.entries.values_list("action", flat=True)) == ["remark", "interlock", "tick"]


def test_a_moving_train_is_stored_without_an_entry(make_shift):
    shift = make_shift(setup=[(Actor("instructor"), Direct("treno 9514 P1 distanza=400 auto"))])
    driver = Clock()
    driver.tick(2)
    shift.refresh_from_db()
    driver.tick(1)
    later = Shift.objects.get()
    assert later.size == shift.size
    assert service.load(later)[1].traffic != service.load(shift)[1].traffic


def test_each_shift_keeps_its_own_pace(make_shift):
    _, fast, paused, closed = (make_shift() for _ in range(4))
    control.set_speed(fast, 5)
    control.pause(paused)
    control.close(closed)
    Clock().tick(1)
    assert times() == [1, 5, 0, 0]


@pytest.mark.parametrize("setup", [[], [THROW]], ids=["idle", "with an event"])
def test_an_action_taken_during_a_tick_is_not_overwritten(make_shift, monkeypatch, setup):
    shift, step, actions = make_shift(setup=setup), clock.step, [Interlock("itinerario P2-III")]

    def step_while_someone_acts(*arguments):
        while actions:
            service.play(shift, DCO, actions.pop())
        return step(*arguments)

    monkeypatch.setattr(clock, "step", step_while_someone_acts)
    driver = Clock()
    driver.tick(7)
    driver.tick(1)
    assert "via-libera" in state_of(shift, "P2")
    assert ("rovescia" in state_of(shift, "dv3")) == bool(setup)
    assert times() == [8]


def test_a_failing_shift_is_paused_and_the_others_go_on(make_shift):
    broken, _ = make_shift(setup=[THROW]), make_shift()
    step = clock.step

    def fail_on_the_first(plant, world, *arguments):
        if world == service.load(broken)[1]:
            raise RuntimeError
        return step(plant, world, *arguments)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(clock, "step", fail_on_the_first)
        Clock().tick(1)
    assert times() == [0, 1]
    assert broken.entries.last().record.events[0].code == "shift.failed"


def test_after_a_restart_a_shift_is_paused_where_it_stopped(make_shift):
    shift = make_shift(setup=[THROW])
    Clock().tick(3)
    pause_all()
    Clock().tick(60)
    assert times() == [3]
    control.resume(shift)
    Clock().tick(3.5)
    assert "rovescia" in state_of(shift, "dv3")


def test_only_one_clock_runs_and_another_takes_over(db):
    with clock_lock() as second:
        with clock_lock() as first:
            assert first() and not second() and first()
        assert any(second() for _ in range(10_000))  # PostgreSQL frees it a moment after the disconnection
