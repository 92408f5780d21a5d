"""`accm scenario run`: read every file, play every case, report, and choose the exit status."""

from collections.abc import Callable, Sequence
from pathlib import Path

from procedures.scenarios.model import Case, ScenarioError
from procedures.scenarios.player import play
from procedures.scenarios.reader import read_file

PASSED, FAILED, UNUSABLE = 0, 1, 2
Write = Callable[[str], object]


def run(paths: Sequence[Path], out: Write, err: Write) -> int:
    """Nothing is played unless every file is usable. A folder stands for the YAML files under it."""
    cases: list[tuple[Path, Case]] = []
    usable = True
    for path in (file for given in paths for file in _files(given)):
        try:
            cases += [(path, case) for case in read_file(path)]
        except ScenarioError as error:
            usable = False
            for line, cause in error.problems:
                err(f"{path}: line {line}: {cause}" if line else f"{path}: {cause}")
    if not usable:
        return UNUSABLE
    failed = 0
    for path, case in cases:
        if failures := play(case):
            failed += 1
            out(f"FAILED {case.name}" + (f" ({case.rule})" if case.rule else ""))
            for failure in failures:
                out(f"  {path}: line {failure.line}: {failure.found}")
    out(f"{len(cases) - failed} passed, {failed} failed")
    return FAILED if failed else PASSED


def _files(path: Path) -> list[Path]:
    found = [file for pattern in ("*.yaml", "*.yml") for file in path.rglob(pattern)]
    return sorted(found) or [path]
