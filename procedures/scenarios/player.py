"""Playing a case's steps on a stage, and saying where it went otherwise than written."""

from collections.abc import Iterator
from typing import Protocol

from interlocking.plant.model import Plant
from procedures.citations import citations, within
from procedures.scenarios.bench_stage import BenchStage
from procedures.scenarios.model import (
    Answer,
    Case,
    Check,
    Failure,
    Found,
    Look,
    Move,
    Said,
    Step,
    UnplayableError,
)
from procedures.scenarios.plant_stage import PlantStage


class Stage(Protocol):
    @property
    def said(self) -> str: ...  # the last communication
    def findings(self) -> list[str]: ...
    def happened(self, code: str) -> bool: ...
    def perform(self, move: Move) -> Answer: ...
    def words(self, subject: str) -> frozenset[str]: ...


def play(case: Case) -> list[Failure]:
    """A wrong observation is noted and play goes on; a move answered wrongly ends the case."""
    stage = PlantStage(case.setting) if isinstance(case.setting, Plant) else BenchStage(case.setting)
    failures: list[Failure] = []
    for step in case.steps:
        try:
            wrong = step.move and _misanswered(step, stage.perform(step.move))
        except UnplayableError as error:
            wrong = f"cannot be played: {error}"
        if wrong:
            return [*failures, Failure(step.line, f"{step.text}: {wrong}")]
        failures += [Failure(step.line, found) for check in step.checks for found in unmet(stage, check)]
    return failures


def _misanswered(step: Step, answer: Answer) -> str:
    reasons = "; ".join(
        f"{said} [{', '.join(filter(None, (code, article)))}]" for code, article, said in answer.unmet
    )
    if answer.unmet and not step.refused:
        return f"was refused: {reasons}"
    if step.refused and not answer.unmet:
        return "should be refused, but was accepted"
    if isinstance(step.refused, str) and not _names(answer, step.refused):
        return f"should be refused for {step.refused}, but the refusal was: {reasons}"
    if step.warned and not answer.warnings:
        return "should warn, but did not"
    if step.warned is False and answer.warnings:
        return f"should not warn, but did: {'; '.join(answer.warnings)}"
    return ""


def _names(answer: Answer, reason: str) -> bool:
    return any(
        code == reason
        or any(within(cited, wanted) for cited in citations(article) for wanted in citations(reason.upper()))
        for code, article, _ in answer.unmet
    )


def unmet(stage: Stage, check: Check) -> Iterator[str]:
    if isinstance(check, Look):
        found = stage.words(check.subject)
        if wrong := [word for word in check.words if (word in found) != check.wanted]:
            should = "should be" if check.wanted else "should not be"
            shown = ", ".join(sorted(found)) or "nothing"
            yield f"{check.subject} {should} {', '.join(wrong)}; found {shown}"
    elif isinstance(check, Said):
        if stage.said != check.text:
            yield f"should have said “{check.text}”; found " + (
                f"“{stage.said}”" if stage.said else "nothing"
            )
    elif isinstance(check, Found):
        rules = stage.findings()
        if any(check.rule in ("", rule) for rule in rules) != check.wanted:
            wanted = " ".join(filter(None, ("a" if check.wanted else "no", "finding", check.rule)))
            yield f"there should be {wanted}; found {', '.join(dict.fromkeys(rules)) or 'none'}"
    elif stage.happened(check.code) != check.wanted:
        yield f"event {check.code} " + ("has not happened" if check.wanted else "has happened")
