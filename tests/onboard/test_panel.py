"""What the cab shows (IEAT 10.2, 29.2), and the aids beside it."""

import pytest

from onboard import engine
from onboard.inputs import Equipment, LineSpeed, Restriction, Telegram, TrainData
from onboard.messages import say
from tests.onboard.driving import bench_after

CODED = ["scmt", "bacc"]


def shown(*texts, **setup):
    return engine.display(bench_after(*texts, **setup).unit)


def test_each_fit_has_its_own_buttons():
    common = {"RSC", "SR", "RIC", "PRE", "RF", "DATI"}
    assert set(shown(ssb="rsc9").buttons) == common
    assert set(shown().buttons) == common | {"SCMT", "MAN"}
    assert set(shown(ssb="baseline3").buttons) == common | {"SCMT", "SSC", "MAN", "VMC"}
    assert not {"DATI", "MAN"} & set(shown("deriva 3", ssb="baseline3").buttons)


def test_the_lamps_and_the_sound_follow_the_intervention():
    bench, seen = bench_after(), []
    for speed in (150, 154, 160, 140):
        bench.set_speed(speed)
        panel = engine.display(bench.unit)
        seen.append((panel.red, panel.sound, panel.buttons["RF"]))
    assert seen == [
        ("spenta", "", "spenta"),
        ("fissa", "intermittente", "spenta"),
        ("lampeggiante", "continuo", "lampeggiante"),
        ("lampeggiante", "continuo", "fissa"),
    ]
    assert [say(why, "en") for why in panel.why] == ["Emergency brake: 160 km/h where 150 are permitted"]


def test_the_blue_lamp_flashes_without_speed_control():
    assert [shown(text).blue for text in ("dati", "dati pmf=45", "disinserisci")] == [
        "fissa",
        "lampeggiante",
        "spenta",
    ]
    assert shown("premi RSC", ssb="rsc4", line=CODED).blue == "lampeggiante"


def test_exclusions_show_their_origin():
    manual = shown("escludi SCMT")
    assert (manual.icons, manual.messages) == (("scmt-esclusa-terra",), ("GUASTO A TERRA SCMT",))
    failed = shown("guasto-bordo rsc", "premi RF", "premi RIC")
    assert (failed.icons, failed.messages) == (("rsc-esclusa-bordo",), ("GUASTO A BORDO RSC",))
    assert shown("escludi SSC", ssb="baseline3").messages == ()


def test_the_code_lights_appear_with_rsc():
    assert shown(line=CODED).codes == ()
    assert shown("premi RSC", ssb="rsc4", line=CODED).codes == ("270", "180", "120", "75", "AC")
    panel = shown("premi RSC", "codice 180", line=CODED)
    assert (panel.code, panel.buttons["RIC"], panel.countdowns) == ("180", "fissa", {"RIC": 3.0})
    assert panel.beeps == shown("premi RSC", line=CODED).beeps + 1


def test_pre_lights_under_120_and_not_under_180():
    lights = [shown(f"codice {code}", "premi RSC").buttons["PRE"] for code in ("120", "180")]
    assert lights == ["fissa", "spenta"]


def test_a_ground_fault_shows_the_codes_to_pass_on_and_is_remembered():
    bench = bench_after("pi scmt via-libera")
    engine.lose_pi(bench.unit, "scmt", 0.0, "37", "P1", "012350", "0042")
    assert engine.display(bench.unit).messages == ("GUASTO A TERRA CODICE 37", "37 012350 0042")
    assert engine.due(bench.unit) == ["premi RF", "premi RIC"]
    bench.do("driver", "premi RIC")
    assert engine.fault(bench.unit) is None
    assert (bench.unit.last_fault.code, bench.unit.last_fault.element) == ("37", "P1")


def test_a_failed_speedometer_moves_the_speed_to_the_monitor():
    panel = shown("guasto-bordo tachimetro", "premi RF", "premi RIC")
    assert (panel.speed, panel.icons) == (None, ("velocita",))


def test_a_failed_monitor_shows_nothing():
    panel = shown("escludi SCMT", "premi RSC", "guasto-bordo monitor")
    assert (panel.monitor, panel.icons, panel.messages, panel.codes) == (False, (), (), ())


def test_the_curves_fall_from_the_ceiling_to_the_release_speed():
    unit = bench_after("pi scmt via-libera segnale=2000 obiettivo=0").unit
    plot = engine.curves(unit)
    speeds = [speed for _, speed in plot.permitted]
    assert (speeds[0], speeds[-1]) == (150, 30)
    assert speeds == sorted(speeds, reverse=True)
    assert (plot.alert[0], plot.brake[0]) == ((0, 153), (0, 155))
    assert [(target.distance, target.speed, target.kind) for target in plot.targets] == [(2000, 0, "segnale")]
    assert engine.curves(bench_after("dati pmf=45").unit).permitted == []


@pytest.mark.parametrize(
    ("system", "rank", "speed"),
    [("scmt", "A", 90), ("scmt", "B", 100), ("scmt", "P", 130), ("ssc", "A", 110)],
)
def test_the_line_speed_goes_by_rank(system, rank, speed):
    unit = engine.new_unit(Equipment("baseline3"), TrainData(rango=rank))
    engine.read_pi(unit, Telegram(system=system, line=(LineSpeed(0, (90, 100, 110, 130)),)), 0.0)
    assert unit.permitted == speed


def test_a_dark_crossing_signal_limits_one_point_only():
    unit = engine.new_unit()
    engine.read_pi(unit, Telegram(restrictions=(Restriction("pl", 500, 0, 30),)), 0.0)
    assert [engine.permitted_at(unit, metres) for metres in (500, 501)] == [30, 150]


def test_a_long_run_leaves_no_history_in_the_unit():
    unit = engine.new_unit()
    telegram = Telegram(
        line=(LineSpeed(0, (120,)),), restrictions=(Restriction("rallentamento", 50, 50, 100),)
    )
    for n in range(200):
        engine.read_pi(unit, telegram, n * 60.0)
        engine.step(unit, n * 60.0 + 60, 60, 1000)
    assert len(unit.pictures["scmt"].limits) <= 3


def test_the_other_cab_starts_in_predisposizione():
    unit = bench_after("premi RSC", "pi scmt via-libera segnale=50 obiettivo=0", line=CODED).unit
    engine.change_cab(unit, 0.0)
    assert (engine.mode(unit), unit.permitted, engine.duty(unit).speed) == ("predisposizione", 150, 30)
