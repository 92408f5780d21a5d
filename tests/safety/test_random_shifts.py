"""The safety properties of both high-speed plants, and proof that they notice a missing condition."""

import os

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis.stateful import run_state_machine_as_test
from msgspec.structs import replace

from interlocking import commands
from interlocking.movements import forming
from interlocking.plant import library
from interlocking.state import Movement
from tests.safety.ledger import RESCUES
from tests.safety.machine import Shift

# For a long search: SHIFTS=3000 python -m pytest tests/safety -k holds
SHIFTS = int(os.environ.get("SHIFTS", "50"))
# Neighbours are explored together, and few at a time, so that their commands meet.
PARTS = {"reference-av": [["PM"]], "demo-av": [["ANZ", "RUB"], ["CAM", "FON"], ["PIA", "LIV", "LOD"]]}


def explore(plant, stations, shifts, phases=(Phase.generate, Phase.shrink)):
    """Returns the names of the commands that were accepted along the way."""
    seen = set()
    chosen = settings(
        max_examples=shifts,
        stateful_step_count=30,
        derandomize=True,
        database=None,
        deadline=None,
        phases=phases,
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(lambda: Shift(library.load(plant), stations, seen), settings=chosen)
    return seen


@pytest.mark.parametrize(
    ("plant", "stations"),
    [(plant, stations) for plant, parts in PARTS.items() for stations in parts],
    ids=lambda value: value if isinstance(value, str) else " ".join(value),
)
def test_every_invariant_holds(plant, stations):
    seen = explore(plant, stations, SHIFTS)
    assert len(seen) >= 20, "the shifts reach too few commands to prove much"
    assert len(seen.intersection(RESCUES)) >= 4, "the shifts reach too few rescue functions"


@pytest.mark.parametrize("plant", PARTS)
def test_every_pds_is_explored(plant):
    worked = {route.station for route in library.load(plant).routes.values()}
    assert {station for part in PARTS[plant] for station in part} == worked


def without(code):
    """Takes the condition with this message code out of every command."""
    judge = commands.judge

    def lenient(*arguments):
        verdict = judge(*arguments)
        return replace(verdict, unmet=[fact for fact in verdict.unmet if fact.code != code])

    return lambda monkeypatch: monkeypatch.setattr(commands, "judge", lenient)


def blinded(owner, function):
    """Makes one of the engine's functions find nothing and do nothing."""
    return lambda monkeypatch: monkeypatch.setattr(owner, function, lambda *arguments: [])


@pytest.mark.parametrize(
    ("remove", "caught_as"),
    [
        pytest.param(without("accm.route-conflict"), "conflict: |throw: ", id="conflicting routes"),
        pytest.param(without("accm.point-locked"), "throw: .* under", id="a locked point"),
        pytest.param(without("accm.point-circuit-occupied"), "throw: .* occupied", id="an occupied point"),
        pytest.param(blinded(forming, "lacking_circuits"), "aspect: ", id="a clear way"),
        pytest.param(blinded(forming, "lacking_points"), "aspect: ", id="point detection"),
        pytest.param(blinded(Movement, "normalise"), "rescue: ", id="the end of a rescue function"),
    ],
)
def test_a_removed_condition_is_caught(monkeypatch, remove, caught_as):
    remove(monkeypatch)
    with pytest.raises(AssertionError, match=caught_as):
        explore("reference-av", ["PM"], 2000, phases=[Phase.generate])
