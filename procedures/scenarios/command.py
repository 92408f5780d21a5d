"""`accm scenario run`: read every file, play every case, report, and choose the exit status."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from procedures.exercises import rehearsal
from procedures.exercises.reader import read_exercise
from procedures.scenarios.model import Failure, ScenarioError
from procedures.scenarios.player import play
from procedures.scenarios.reader import cases_of, top_of_file

PASSED, FAILED, UNUSABLE = 0, 1, 2
Write = Callable[[str], object]
Trial = tuple[str, str, Callable[[], list[Failure]]]  # a name, its articles, and how to play it


def run(paths: Sequence[Path], out: Write, err: Write) -> int:
    """Nothing is played unless every file is usable. A folder stands for the YAML files under it."""
    cases: list[tuple[Path, Trial]] = []
    usable = True
    for path in (file for given in paths for file in _files(given)):
        try:
            cases += [(path, trial) for trial in _trials(path)]
        except ScenarioError as error:
            usable = False
            for line, cause in error.problems:
                err(f"{path}: line {line}: {cause}" if line else f"{path}: {cause}")
    if not usable:
        return UNUSABLE
    failed = 0
    for path, (name, rule, trial) in cases:
        if failures := trial():
            failed += 1
            out(f"FAILED {name}" + (f" ({rule})" if rule else ""))
            for failure in failures:
                out(f"  {path}: line {failure.line}: {failure.found}")
    out(f"{len(cases) - failed} passed, {failed} failed")
    return FAILED if failed else PASSED


def _trials(path: Path) -> list[Trial]:
    """An exercise counts once for each seat that a trainee may take."""
    if path.is_dir():
        raise ScenarioError((0, "there is no YAML file in this folder"))
    top = top_of_file(path)
    if "exercise" not in top:
        return [(case.name, case.rule, partial(play, case)) for case in cases_of(top, path.parent)]
    exercise = read_exercise(top, path)
    return [
        (f"{exercise.title.en}, as {seat}", exercise.rule, partial(rehearsal.failures, exercise, seat))
        for seat in exercise.seats
    ]


def _files(path: Path) -> list[Path]:
    found = [file for pattern in ("*.yaml", "*.yml") for file in path.rglob(pattern)]
    return sorted(found) or [path]
