"""The scenario command as a user meets it: reports, exit status and unusable files."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from interlocking.plant import library
from procedures.scenarios import command

ROOT = Path(__file__).parents[2]
PLANT, BENCH = "plant: reference-av", "unit: {ssb: scmt}"


def scenario(*steps, setting=PLANT):
    """The first step is on line 5."""
    return "\n".join(
        [setting, "cases:", "  - name: Prova è", "    steps:", *(f"      - {s}" for s in steps), ""]
    )


@pytest.fixture
def run(tmp_path):
    def run(*contents):
        paths = [tmp_path / f"{number}.yaml" for number in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        lines = []
        return command.run(paths, lines.append, lines.append), "\n".join(lines)

    return run


def test_cases_are_counted_across_files_and_each_starts_from_rest(run):
    sets = scenario("dco: itinerario P1-II")
    status, report = run(sets, sets, scenario("see: {P1: via-libera}"))
    assert status == 1
    assert report.endswith("2 passed, 1 failed")


def test_keys_are_read_in_any_case_but_not_twice(run):
    plant = scenario(
        "DCO: itinerario P1-II", "{Dco: itinerario P1-I, Refused: True}", "See: {P1: via-libera}"
    )
    bench = scenario("Speed: 20", "WAIT: 1", "Not: {SSB: frenatura}", setting="Unit: {SSB: baseline3}")
    assert run(plant.replace("steps", "Steps"), bench) == (0, "2 passed, 0 failed")
    status, report = run(scenario("{wait: 1, Wait: 2}"))
    assert status == 2
    assert "line 5: wait is given twice" in report


@pytest.mark.parametrize(
    ("step", "found"),
    [
        ("see: {P1: via-libera}", "P1 should be via-libera; found via-impedita"),
        ("see: {dv3: [normale, md]}", "dv3 should be md; found normale"),
        ("not: {dv3: [md, normale]}", "dv3 should not be normale"),
        ("dco: annulla P1-II", "dco: annulla P1-II: was refused: "),
        ("{dco: itinerario P1-II, refused: true}", "should be refused, but was accepted"),
        ("{dco: txpo P1, refused: IEAT 9}", "should be refused for IEAT 9"),
        ("{dco: txpo P1, refused: point.moving}", "should be refused for point.moving"),
        ("{dco: itinerario P1-II, warned: true}", "should warn, but did not"),
        ("event: route.registered", "has not happened"),
        ("{dco: itinerario P1-II, no-event: route.registered}", "has happened"),
        ("said: Nulla osta", "found nothing"),
        ("am: {read-back: true}", "no communication awaits a read-back"),
        ("see: {benestare: aperta}", "should be aperta; found nothing"),
    ],
)
def test_a_failing_step_is_printed_with_its_line_and_what_was_found(run, step, found):
    status, report = run(scenario(step))
    assert status == 1
    assert "FAILED Prova è" in report
    assert "line 5: " in report
    assert found in report


def test_a_roll_leaves_only_its_last_circuit_occupied(run):
    assert run(scenario("roll: [cdb100, cdb101]", "see: {cdb100: libero, cdb101: occupato}"))[0] == 0


def test_an_unexpected_warning_fails(run):
    status, report = run(scenario("field: occupa cdbL11", "{dco: esdco B1, warned: false}"))
    assert (status, "should not warn" in report) == (1, True)


def test_a_refusal_is_pinned_by_its_article(run):
    assert run(scenario("dco: itinerario P1-II", "{dco: esdco dv3, refused: ACCM ES2}"))[0] == 0


def test_wrong_observations_are_all_reported_but_a_wrong_answer_ends_the_case(run):
    _, report = run(scenario("see: {P1: giallo}", "see: {S2: giallo}", "dco: txpo P1", "see: {S3: giallo}"))
    assert [f"line {line}:" in report for line in (5, 6, 7, 8)] == [True, True, True, False]
    assert report.endswith("0 passed, 1 failed")


def test_the_bench_compares_speeds_and_a_case_overrides_the_unit(run):
    text = scenario("see: {tetto: 100}", "not: {tetto: 150}", setting="unit: {agenti: 2, vmax: 140}")
    assert "tetto should be 100; found 140" in run(text)[1]
    assert run(text + "    unit: {agenti: 1}\n") == (0, "1 passed, 0 failed")


@pytest.mark.parametrize(
    ("setting", "step", "named"),
    [
        (PLANT, "{dco: vola P1, refused: true}", "vola"),
        (PLANT, "{dco: itinerario P9-IX, refused: true}", "P9-IX"),
        (PLANT, "{dco: manovra dv3 storta, refused: true}", "normale, rovescia"),
        (PLANT, "not: {dv99: normale}", "dv99"),
        (PLANT, "not: {P1: verde}", "verde"),
        (PLANT, "not: {P1: rovescia}", "rovescia"),
        (PLANT, "see: {}", "see"),
        (PLANT, "see: {P1: []}", "P1"),
        (PLANT, "capo: itinerario P1-II", "capo"),
        (PLANT, "dm:nowhere: itinerario P1-II", "nowhere"),
        (PLANT, "{dco: itinerario P1-II, refuzed: true}", "refuzed"),
        (PLANT, "{dco: itinerario P1-II, refused: maybe}", "maybe"),
        (PLANT, "{dco: ga, run: 1}", "run"),
        (PLANT, "refused: true", "refused"),
        (PLANT, "dco:", "dco"),
        (PLANT, "just words", "mapping"),
        (PLANT, "wait: -1", "wait"),
        (PLANT, "wait: nan", "wait"),
        (PLANT, "wait: 1e30", "wait"),
        (PLANT, "roll: [cdb100, dv3]", "dv3"),
        (PLANT, "speed: 30", "speed"),
        (PLANT, "no-event: route.registred", "route.registered"),
        (PLANT, "driver: premi SR", "no train"),
        (PLANT, "dco: {begin: benessere}", "benessere"),
        (PLANT, "dco: {begin: benestare, colour: red}", "colour"),
        (PLANT, "dco: {step: dance}", "dance"),
        (PLANT, "dco: {train: 9514}", "exactly one of"),
        (BENCH, "{driver: premi XYZ, refused: true}", "XYZ"),
        (BENCH, "track: codice 999", "999"),
        (BENCH, "not: {ssb: volo}", "volo"),
        (BENCH, "not: {tetto: alto}", "alto"),
        (BENCH, "see: {pavimento: 30}", "pavimento"),
        (BENCH, "dco: ga", "dco"),
    ],
)
def test_anything_unknown_makes_the_file_unusable_before_any_case_runs(run, setting, step, named):
    status, report = run(scenario("see: {P1: giallo}"), scenario("wait: 1", step, setting=setting))
    assert status == 2
    assert "1.yaml: line 6: " in report
    assert named.lower() in report.lower().partition("line 6: ")[2]
    assert "passed" not in report


@pytest.mark.parametrize(
    ("content", "named"),
    [
        ("", "cases"),
        ("plant: reference-av\ncases: []", "line 2"),
        ("plant: reference-av\ncases:\n  - name: Empty", "steps"),
        ("plant: [", "YAML"),
        (scenario("wait: 1", setting="# nothing"), "'plant' or 'unit'"),
        (scenario("wait: 1", setting="plant: atlantis"), "atlantis"),
        (scenario("wait: 1", setting="unit: {ssb: etcs}"), "etcs"),
        (scenario("see: {P1: giallo, P1: via-impedita}"), "twice"),
        ("a: " + "[" * 5000, "nest"),
    ],
    ids=range(9),
)
def test_a_malformed_file_is_unusable(run, content, named):
    status, report = run(content)
    assert (status, named in report) == (2, True)


def test_every_unknown_name_is_reported_at_once(run):
    _, report = run(scenario("dco: vola", "see: {P1: verde}"))
    assert "line 5" in report
    assert "line 6" in report


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_reads_the_same(run, encoding):
    text = scenario("DCO:  Itinerario   p1-ii", "see: {p1: Via-Libera}", "see: {P1: giallo}")
    assert run(text.replace("\n", "\r\n").encode(encoding)) == run(text)
    assert "line 6" not in run(text)[1]


def test_a_plant_is_found_beside_the_scenario(run, tmp_path):
    (tmp_path / "mine.yml").write_text(library.source("reference-av"), encoding="utf-8")
    assert run(scenario("dco: itinerario P1-II", setting="plant: mine.yml"))[0] == 0


def test_a_missing_file_and_an_empty_folder_are_unusable(tmp_path):
    lines = []
    assert command.run([tmp_path / "absent.yaml", tmp_path], lines.append, lines.append) == 2
    assert len(lines) == 2


@pytest.mark.parametrize("program", [["manage.py", "scenario", "run"], ["-m", "procedures.scenarios"]])
def test_the_command_runs_a_folder_without_a_database(program, tmp_path):
    (tmp_path / "one.yaml").write_text(scenario("see: {P1: giallo}"), encoding="utf-8")
    environment = os.environ | {"ACCM_DATA_DIR": str(tmp_path / "data")}
    done = subprocess.run(
        [sys.executable, *program, tmp_path], cwd=ROOT, env=environment, capture_output=True, text=True
    )
    assert (done.returncode, done.stdout.splitlines()[-1]) == (1, "0 passed, 1 failed")
    assert not list(tmp_path.rglob("*.sqlite*"))
