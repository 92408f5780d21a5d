"""What must hold however a train is driven on the real track."""

from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from onboard import engine as onboard
from onboard.settings import ALERT_MARGIN, BRAKE_MARGIN
from tests.trains.railway import Railway

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=40)

# Where a train starts, and the signal at danger that it then meets.
APPROACHES = [
    ("ABD.B2e", "BOR.P1", ()),
    ("BCD.B2e", "CAS.P1", ()),
    ("CDD.B2e", "DOS.P1", ()),
    ("BCD.AVe", "CAS.S2", ("itinerario CAS.P1-II",)),
    ("BCD.AVe", "CAS.S1", ("itinerario CAS.P1-I",)),
    ("DED.B2e", "ERB.S2", ("itinerario ERB.P1-II",)),
    ("ABD.AVe", "BOR.S2", ("itinerario BOR.P1-II",)),
    ("EFD.PL3e", "FON.P1", ()),
    ("EFP.AVo", "ERB.P2", ()),
]
CONTROLS = ["trazione 100"] * 4 + ["trazione 30", "trazione 0", "freno 60", "marcia 33", "marcia 120"]
BUTTONS = ["premi SR", "premi PRE", "premi RIC", "premi RF", "pedale"]

consists = st.builds(
    "pmf={} freno={} ssb={}".format,
    st.integers(60, 160),
    st.sampled_from("PPG"),
    st.sampled_from(["scmt", "baseline3"]),
)
scripts = st.lists(
    st.tuples(st.sampled_from(CONTROLS + BUTTONS), st.integers(1, 40)), min_size=3, max_size=12
)


def setting_out(approach, consist):
    start, _, routes = approach
    railway = Railway()
    railway.command(*routes)
    railway.wait(40)
    railway.direct(f"treno 2417 {start} scmt {consist}")
    return railway


def reckless(railway, script):
    """Drive by the script, then flat out, freeing the brake at the first chance. Yields after each step."""
    for text, steps in [*script, ("trazione 100", 1500)]:
        railway.events += railway.try_drive(text).events
        for _ in range(steps):
            for due in onboard.due(railway.unit):
                railway.events += railway.try_drive(due).events
                railway.events += railway.try_drive(text).events
            railway.wait(0.5)
            yield


@seeded
@given(st.sampled_from(APPROACHES), consists, scripts)
def test_no_driving_passes_a_red_signal_without_sr_or_a_trip_nor_above_the_release_speed(
    approach, consist, script
):
    railway = setting_out(approach, consist)
    signal = railway.plant.signals[approach[1]]
    for _ in reckless(railway, script):
        if railway.train.passed == signal.id:
            break
    passing = railway.said("train.passed-signal", element=signal.id, danger="yes")[0]
    release = 30 if railway.said("ssb.sr-pressed") or signal.pi_offset < 0 else signal.release_speed
    assert int(passing.data["speed"]) <= release + BRAKE_MARGIN + 2  # one step of full traction
    assert passing.data["mode"].startswith("scmt")
    answers = [fact for fact in railway.events if fact.code in ("ssb.trip", "ssb.sr-stabilised")]
    assert int(passing.data["odometer"]) + signal.pi_offset - int(answers[-1].data["odometer"]) <= 60


@seeded
@given(st.sampled_from(APPROACHES), consists, scripts)
def test_a_shown_intervention_always_slows_the_train(approach, consist, script):
    railway = setting_out(approach, consist)
    railway.drive("trazione 100")
    railway.wait(25)
    for text, steps in [*script, ("trazione 100", 150)]:
        railway.try_drive(text)
        for _ in range(steps):
            shown, before = onboard.display(railway.unit), railway.train.speed
            railway.wait(0.5)
            if shown.red == "lampeggiante":
                assert railway.train.speed <= max(before - 0.5, 0)
            elif shown.red == "fissa":
                assert railway.train.speed < before


@settings(seeded, max_examples=15)
@given(st.sampled_from(APPROACHES), consists, scripts, st.sampled_from([0.25, 0.125, 1]))
def test_neither_saving_and_restoring_nor_the_length_of_ticks_changes_a_run(approach, consist, script, tick):
    straight, restored = setting_out(approach, consist), setting_out(approach, consist)
    for text, seconds in [*script[:5], ("auto", 40)]:
        assert straight.try_drive(text) == restored.try_drive(text)
        straight.wait(seconds)
        for _ in range(int(seconds / tick)):
            restored.restore()
            restored.wait(tick)
    assert restored.events == straight.events
    assert (restored.ixl, restored.traffic) == (straight.ixl, straight.traffic)


@settings(seeded, max_examples=25)
@given(
    st.integers(30, 60),
    st.integers(0, 9),
    st.lists(st.tuples(st.integers(-4, 9), st.integers(1, 20)), min_size=3, max_size=6),
)
def test_sweeping_across_the_thresholds_never_flickers_or_leaves_the_brake_stuck(limit, excess, sweep):
    railway = Railway(f"treno 2417 ABD.B2e distanza=-10 scmt velocita={limit + excess}")
    unit = railway.unit
    unit.data = replace(unit.data, vmax=limit)
    for above, steps in [*sweep, (-4, 20)]:
        railway.drive(f"marcia {limit + above}")
        for _ in range(steps):
            alert = unit.alert
            railway.wait(0.5)
            if unit.alert != alert:  # the two thresholds lie apart, so no one speed does both
                assert (
                    unit.speed > unit.permitted + ALERT_MARGIN if unit.alert else unit.speed <= unit.permitted
                )
            if unit.braking and unit.speed <= unit.permitted:
                railway.drive("premi RF")
    assert not unit.traction_cut
    assert railway.train.speed > 0
