"""What must hold however the unit is used."""

import msgspec
from hypothesis import given
from hypothesis import strategies as st

from onboard import braking, engine, settings
from onboard.bench import Bench
from onboard.messages import say
from tests.onboard.driving import bench_after, moves, play, seeded, setups


@seeded
@given(setups, moves)
def test_a_shown_intervention_always_brakes(setup, script):
    bench = Bench(setup)
    for move in script:
        play(bench, move)
        unit, shown = bench.unit, engine.display(bench.unit)
        signs = [shown.red == "lampeggiante", shown.sound == "continuo", shown.buttons["RF"] != "spenta"]
        if any(signs) or "vigilante" in shown.icons:
            assert unit.braking
        if shown.red != "spenta" or unit.braking:
            assert unit.traction_cut
        assert unit.traction_cut == bool(shown.why)


@seeded
@given(setups, moves)
def test_saving_and_restoring_at_every_step_changes_nothing(setup, script):
    straight, restored = Bench(setup), Bench(setup)
    for move in script:
        assert play(straight, move) == play(restored, move)
        restored.unit = msgspec.json.decode(msgspec.json.encode(restored.unit), type=engine.Unit)
        assert restored.unit == straight.unit
    assert restored.events == straight.events


@seeded
@given(setups, moves)
def test_a_refusal_changes_nothing_and_everything_said_can_be_worded(setup, script):
    bench = Bench(setup)
    for move in script:
        before = msgspec.json.encode(bench.unit)
        unmet = play(bench, move) or []
        if unmet:
            assert msgspec.json.encode(bench.unit) == before
        shown = engine.display(bench.unit)
        for event in [*unmet, *bench.events, *shown.why, *([shown.duty.why] if shown.duty else [])]:
            assert say(event, "it") and say(event, "en")
        bench.events.clear()


@seeded
@given(setups, moves)
def test_at_rest_doing_what_is_due_frees_any_train_whose_unit_works(setup, script):
    bench = Bench(setup)
    for move in script:
        play(bench, move)
    bench.set_speed(0)
    for _ in range(20):
        for command in engine.due(bench.unit)[:1]:
            assert bench.do("driver", command) == []
        bench.wait(1)
    assert not bench.unit.braking or {"pipe", "total-fault"} & set(bench.unit.brakes)
    assert engine.fault(bench.unit) is None


@seeded
@given(st.integers(20, 150), st.lists(st.floats(-2, 2), min_size=1, max_size=30))
def test_sweeping_across_the_thresholds_never_flickers_or_sticks(limit, jitter):
    bench = bench_after(vmax=limit)
    rising = [limit + n / 2 for n in range(-6, 16)]
    wobbling = [limit + settings.ALERT_MARGIN + j for j in jitter]
    seen = []
    for speed in [*rising[:14], *wobbling, *rising[14:], *wobbling, *reversed(rising)]:
        bench.set_speed(speed)
        if "premi RF" in engine.due(bench.unit):
            bench.do("driver", "premi RF")
        state = (bench.unit.alert, bench.unit.braking)
        if state not in seen[-1:]:
            seen.append(state)
    assert seen == [(False, False), (True, False), (True, True), (False, False)]


@seeded
@given(
    pmf=st.integers(50, 160),
    brake=st.sampled_from("PG"),
    gradient=st.integers(-20, 20),
    release=st.sampled_from([10, 30]),
    throttle=st.lists(st.sampled_from([1.0, 1.0, 0.3, 0.0]), min_size=1, max_size=12),
)
def test_no_driving_reaches_a_red_signal_above_the_release_speed(pmf, brake, gradient, release, throttle):
    """The driver rearms as soon as RF allows it; the brake takes 2 s to act."""
    distance, dt = 2500, 0.25
    pi = f"pi scmt via-libera segnale={distance} obiettivo=0 rilascio={release} pendenza={gradient}"
    bench = bench_after(f"dati pmf={pmf} freno={brake}", pi)
    unit, slope = bench.unit, braking.GRAVITY * gradient / 1000
    speed, braked_for = unit.permitted / 3.6, 0.0
    while unit.odometer < distance and unit.now < 400:
        braked_for = braked_for + dt if unit.braking else 0.0
        push = 0.0 if unit.traction_cut else 0.8 * throttle[int(unit.now / 7) % len(throttle)]
        pull = braking.emergency_deceleration(unit.data) if braked_for > 2 else 0.0
        speed = max(0.0, speed + (push - pull - slope) * dt)
        engine.step(unit, unit.now + dt, speed * 3.6, speed * dt)
        if unit.braking:
            bench.do("driver", "premi RF")
    # Within the brake's 2 s a descent can still add to the speed.
    allowance = 3.6 * (0.8 * dt + max(0.0, -slope) * (2 + dt))
    assert unit.odometer < distance or unit.speed <= release + settings.BRAKE_MARGIN + allowance
