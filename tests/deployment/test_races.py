"""Separate processes on one database: SQLite, or PostgreSQL under `make test-services`."""

import json
import subprocess
import sys

import pytest

from tests.server import ROOT

pytestmark = pytest.mark.database


@pytest.fixture(scope="module")
def races():
    command = [sys.executable, "-m", "tests.deployment.racers"]
    return json.loads(
        subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, check=True, timeout=300).stdout
    )


def test_with_the_lock_off_both_conflicting_routes_are_granted(races):
    # Only the journal's unique numbers then keep the second from overwriting the first.
    assert races["unlocked"] == [["granted", "crashed"], ["granted", "journalled"]]


def test_with_the_lock_exactly_one_wins(races):
    assert races["locked"] == [[["granted", "journalled"], ["refused", "journalled"]]] * 3


def test_one_submission_sent_to_four_processes_acts_once(races):
    assert races["repeated"] == [2, 2, 2, 2]


def test_communication_numbers_have_no_gap_or_repeat(races):
    found = races["numbering"]
    assert (found["accepted"], found["refused"], found["faults"]) == (15, 45, [])
    assert found["communications"] >= 6
