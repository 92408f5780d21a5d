"""Every case of every scenario file under this folder, each as its own test."""

from pathlib import Path

import pytest

from procedures.scenarios.model import ScenarioError
from procedures.scenarios.player import play
from procedures.scenarios.reader import read_file

FOLDER = Path(__file__).parent


def cases():
    for path in sorted(FOLDER.rglob("*.yaml")):
        name = path.relative_to(FOLDER).with_suffix("").as_posix()
        try:
            yield from (pytest.param(path, case, id=f"{name}: {case.name}") for case in read_file(path))
        except ScenarioError as error:
            yield pytest.param(path, error, id=name)


@pytest.mark.parametrize(("path", "case"), list(cases()))
def test_case(path, case):
    assert not isinstance(case, ScenarioError), f"{path} is unusable:\n{case}"
    failures = play(case)
    assert not failures, "\n".join(f"{path}:{failure.line}: {failure.found}" for failure in failures)
