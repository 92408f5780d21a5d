"""From a scenario file to typed steps. Whatever is unknown is found here, before anything runs."""

import os
from pathlib import Path
from typing import Protocol

from interlocking import reading
from interlocking.plant import library
from interlocking.plant.model import Plant
from interlocking.reading import Map
from procedures.citations import citations
from procedures.review.engine import RULES
from procedures.scenarios import bench_terms, shapes
from procedures.scenarios.model import (
    Case,
    Check,
    Found,
    Happened,
    Look,
    Move,
    Said,
    ScenarioError,
    Step,
    Wait,
)
from procedures.scenarios.plant_terms import PlantTerms

MAX_WAIT = 86_400
_ANSWERS = ("refused", "warned")


class Terms(Protocol):
    """The names that mean something in one case, on a plant or on the bench."""

    extras: tuple[str, ...]  # keys that may stand beside a move

    def move(self, step: Map, key: str) -> Move: ...
    def look(self, entries: Map, key: str, wanted: bool) -> Look: ...
    def codes(self) -> frozenset[str]: ...


def read_file(path: Path) -> list[Case]:
    return cases_of(top_of_file(path), path.parent)


def top_of_file(path: Path) -> Map:
    try:
        top = reading.load_yaml(reading.read(path), as_text=True)
    except reading.ReadError as error:
        raise ScenarioError((error.line, error.reason)) from None
    if not isinstance(top, Map):
        raise ScenarioError((1, "a scenario file holds 'plant' or 'unit', and a list of 'cases'"))
    return shapes.any_case(top)


def cases_of(top: Map, folder: Path) -> list[Case]:
    """The cases of a file, or a ScenarioError with every problem. A plant's path starts from `folder`."""
    shapes.only(top, ("plant", "unit", "cases"))
    cases = []
    problems: list[tuple[int, str]] = []
    for entries in shapes.mappings(top, "cases"):
        try:
            cases.append(_case(top, entries, folder))
        except ScenarioError as error:
            problems += error.problems
    if problems:
        raise ScenarioError(*dict.fromkeys(problems))
    return cases


def _case(top: Map, entries: Map, folder: Path) -> Case:
    shapes.only(entries, ("name", "rule", "plant", "unit", "steps"))
    setting = _setting(top, entries, folder)
    terms: Terms
    if isinstance(setting, Plant):
        terms = PlantTerms(setting)
    else:
        terms = bench_terms.BenchTerms(setting, entries.lines.get("unit") or top.lines["unit"])
    steps = []
    problems: list[tuple[int, str]] = []
    for step in shapes.mappings(entries, "steps"):
        try:
            steps.append(_step(step, terms))
        except ScenarioError as error:
            problems += error.problems
    if problems:
        raise ScenarioError(*problems)
    return Case(
        name=shapes.text(entries, "name") if "name" in entries else f"case at line {entries.line}",
        rule=", ".join(shapes.texts(entries, "rule")) if "rule" in entries else "",
        line=entries.line,
        setting=setting,
        steps=tuple(steps),
    )


def _setting(top: Map, case: Map, folder: Path) -> Plant | dict[str, object]:
    """A case's own `plant` replaces the file's; the keys of its `unit` override the file's."""
    chosen = case if "plant" in case or "unit" in case else top
    if ("plant" in chosen) == ("unit" in chosen):
        raise shapes.fault(chosen, "unit", "give either 'plant' or 'unit'")
    if "plant" in chosen:
        return plant_of(chosen, folder)
    config: dict[str, object] = {}
    for entries in (top, case):
        if entries.get("unit"):
            config |= bench_terms.config(shapes.any_case(shapes.mapping(entries, "unit", "{ssb: scmt}")))
    return config


def plant_of(entries: Map, folder: Path) -> Plant:
    name = shapes.text(entries, "plant")
    beside = name.lower() not in library.bundled() and os.path.isfile(folder / name)  # noqa: PTH113 - never raises
    try:
        return library.load(folder / name if beside else name)
    except library.PlantError as error:
        raise shapes.fault(entries, "plant", f"the plant cannot be used: {error}") from None


def _step(step: Map, terms: Terms) -> Step:
    keys = [key for key in step if key not in (*shapes.CHECKS, *_ANSWERS, *terms.extras)]
    if len(keys) > 1:
        raise shapes.fault(
            step, keys[1], f"a step has one action; '{keys[1]}' is a second, or a misspelt key"
        )
    refused = _refusal(step, terms)
    move: Move | None = None
    if keys == ["wait"]:
        move = Wait(shapes.number(step, "wait", MAX_WAIT, "seconds"))
    elif keys:
        move = terms.move(step, keys[0])
    for key in (*_ANSWERS, *terms.extras):
        if key in step and keys in ([], ["wait"], ["speed"]):
            raise shapes.fault(step, key, f"'{key}' belongs in the same step as a command")
    return Step(
        line=step.line,
        text=f"{keys[0]}: {_written(step[keys[0]])}" if keys else "",
        move=move,
        refused=refused,
        warned=shapes.flag(step, "warned") if "warned" in step else None,
        checks=tuple(check for key in step if key in shapes.CHECKS for check in checks_of(step, key, terms)),
    )


def _written(value: object) -> str:
    if isinstance(value, Map):
        return "{" + ", ".join(f"{key}: {_written(each)}" for key, each in value.items()) + "}"
    return str(value)


def _refusal(step: Map, terms: Terms) -> bool | str:
    reason = shapes.text(step, "refused") if "refused" in step else "false"
    if reason.lower() in shapes.FLAGS:
        return shapes.FLAGS[reason.lower()]
    if reason not in terms.codes() and not citations(reason.upper()):
        cause = shapes.unknown("code", reason, terms.codes())
        raise shapes.fault(step, "refused", f"'refused' is true, false, an article or a code: {cause}")
    return reason


def checks_of(step: Map, key: str, terms: Terms) -> list[Check]:
    if key in ("see", "not"):
        entries = shapes.mapping(step, key, "{P1: via-libera}")
        return [terms.look(entries, subject, key == "see") for subject in entries]
    if key == "said":
        return [Said(" ".join(shapes.texts(step, key)))]
    if key in ("finding", "no-finding"):
        return [_found(step, key, rule.lower(), terms) for rule in shapes.texts(step, key)]
    for code in shapes.texts(step, key):
        if code not in terms.codes():
            raise shapes.fault(step, key, shapes.unknown("event", code, terms.codes()))
    return [Happened(code, key == "event") for code in shapes.texts(step, key)]


def _found(step: Map, key: str, rule: str, terms: Terms) -> Found:
    if not isinstance(terms, PlantTerms):
        raise shapes.fault(step, key, f"'{key}' needs a plant: the bench keeps no journal to review")
    if (key, rule) == ("no-finding", "any"):
        return Found("", wanted=False)
    if rule not in RULES:
        raise shapes.fault(step, key, shapes.unknown("finding", rule, RULES))
    return Found(rule, key == "finding")
