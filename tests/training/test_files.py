"""Exercises as `accm scenario run` reads and plays them."""

import pytest

from procedures.exercises.library import FOLDER
from procedures.scenarios.command import FAILED, PASSED, UNUSABLE, run

SOURCE = (FOLDER / "06-cdb-guasto.yaml").read_text(encoding="utf-8")


def played(tmp_path, text):
    path, lines = tmp_path / "mine.yaml", []
    path.write_text(text, encoding="utf-8")
    return run([path], lines.append, lines.append), "\n".join(lines)


def test_each_seat_is_a_case(tmp_path):
    assert played(tmp_path, SOURCE.replace("[dco]", '[dco, "am:pm"]')) == (PASSED, "2 passed, 0 failed")


@pytest.mark.parametrize(
    ("old", "new", "status", "told"),
    [
        ("seats: [dco]", "seats: [auditor]", UNUSABLE, "unknown seat 'auditor'"),
        ("seats: [dco]", 'seats: ["dm:Roma"]', UNUSABLE, "unknown station 'Roma'"),
        ("  minutes:", "  minuti:", UNUSABLE, "unknown key 'minuti'"),
        ("at: 1", "at: soon", UNUSABLE, "'at' takes a number"),
        ("occupa cdb102", "occupa cdb999", UNUSABLE, "cdb999"),
        ("field: occupa cdb102", "wait: 3", UNUSABLE, "this step takes one command"),
        ("field: occupa cdb102", "dco: {step: txcdb}", UNUSABLE, "begins procedures"),
        ("field: occupa cdb102", "dco: disal dv3", UNUSABLE, "'why'"),
        ("  goal:", "  ignore: [nulla]\n  goal:", UNUSABLE, "unknown procedure 'nulla'"),
        ("cdb-guasto: conclusa", "benestare: conclusa", FAILED, "benestare should be conclusa"),
        ("  setup:", "  setup:\n    - dco: txcdb cdb102", FAILED, "was refused"),
        (
            "  setup:",
            "  setup:\n    - am: richiedi-esis cdb201\n    - dco: esis cdb201",
            FAILED,
            "correct play raises",
        ),
    ],
)
def test_a_mistake_is_named_with_its_line(tmp_path, old, new, status, told):
    assert old in SOURCE
    found, report = played(tmp_path, SOURCE.replace(old, new))
    assert found == status and told in report and "line " in report, report
