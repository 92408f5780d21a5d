"""Each rule on both sides of it is in tests/scenarios/review. These tests hold that folder to it."""

from pathlib import Path

import msgspec
import pytest

from interlocking import reading
from interlocking.facts import CATALOGUE
from procedures.guided import catalogue
from procedures.guided.progress import COMPLETED
from procedures.review import engine
from procedures.scenarios.model import Found, ScenarioError
from procedures.scenarios.plant_stage import PlantStage
from procedures.scenarios.player import play
from procedures.scenarios.reader import cases_of, read_file

ROOT = Path(__file__).parents[2]
SR_TWICE = """
plant: demo-convenzionale
cases:
  - steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - driver: premi SR
      - wait: 13
      - driver: premi SR
"""


def cases(folder):
    return [
        case
        for path in sorted((ROOT / "tests/scenarios" / folder).glob("*.yaml"))
        for case in read_file(path)
    ]


def read_text(text):
    return cases_of(reading.load_yaml(text, as_text=True), Path())


def played(case):
    stage = PlantStage(case.setting)
    for step in case.steps:
        if step.move:
            stage.perform(step.move)
    return stage


@pytest.fixture(scope="module")
def reviewed():
    """Each case of the folder, with the entries that it gave the review and the stage that it left."""
    found, read = [], engine.read
    with pytest.MonkeyPatch.context() as patch:
        for case in cases("review"):
            entries = []
            patch.setattr(engine, "read", lambda ledger, one, to=entries: (to.append(one), read(ledger, one)))
            found.append((case, entries, played(case)))
    return found


def test_each_rule_has_a_case_that_raises_it_and_a_near_miss(reviewed):
    raised, missed = set(), set()
    for case, _, stage in reviewed:
        checks = [check for step in case.steps for check in step.checks if isinstance(check, Found)]
        raised |= {check.rule for check in checks if check.wanted}
        missed |= {check.rule for check in checks if check.rule and not check.wanted} - set(stage.findings())
    assert raised == missed == set(engine.RULES)


def test_only_entries_with_a_listed_code_matter_and_a_stored_ledger_goes_on(reviewed):
    for case, entries, stage in reviewed:
        ledger = engine.Ledger()
        for entry in entries:
            if any(event.code in engine.CODES for event in entry.events):
                ledger = msgspec.json.decode(msgspec.json.encode(ledger), type=engine.Ledger)
                engine.read(ledger, entry)
        assert ledger == stage.ledger, case.name


def test_a_finding_once_raised_keeps_its_identity(reviewed):
    for case, entries, _ in reviewed:
        ledger, before = engine.Ledger(), set()
        for entry in entries:
            engine.read(ledger, entry)
            ids = [found.id for found in engine.findings(ledger, entry.time)]
            assert before <= set(ids), case.name
            before = set(ids)
            assert len(before) == len(ids), case.name


def test_a_journal_with_an_entry_missing_is_still_reviewed(reviewed):
    entries = next(entries for case, entries, _ in reviewed if "relay stops" in case.name)
    for lost in entries:
        ledger = engine.Ledger()
        for entry in entries:
            if entry is not lost:
                engine.read(ledger, entry)
        assert engine.findings(ledger, 0, closed=True), lost


def test_a_duty_done_late_stays_a_finding_with_both_entries(reviewed):
    stage = next(stage for case, _, stage in reviewed if "calls the AM too late" in case.name)
    (found,) = engine.findings(stage.ledger, stage.world.time)
    assert [proof.fact.code for proof in found.proofs] == ["ground-fault.reported", "am.told"]
    assert (found.late, found.due, found.post) == (True, found.time + 900, "dm:BOR")


def test_an_overridden_warning_gives_its_own_article_and_the_reason(reviewed):
    stage = next(stage for _, _, stage in reviewed if "warning-overridden" in stage.findings())
    (found,) = engine.findings(stage.ledger, stage.world.time)
    assert "ES5" in engine.article(found)
    assert found.proofs[-1].fact.data == {"reason": "Scenario"}


def test_each_leg_of_a_relay_is_owed_by_the_post_before_it(reviewed):
    entries = next(entries for case, entries, _ in reviewed if "relay to its end" in case.name)
    ledger, owed = engine.Ledger(), {}
    for entry in entries:
        engine.read(ledger, entry)
        missed = engine.findings(ledger, entry.time, closed=True)
        owed |= {one.proofs[0].fact.data["post"]: one.post for one in missed if one.rule == "relay-missing"}
    assert owed == {"dco": "dm:BOR", "dm:ERB": "dco"}


def test_the_same_mistake_repeated_is_one_finding():
    stage = played(read_text(SR_TWICE)[0])
    assert [found.entries for found in engine.findings(stage.ledger, 13)] == [[2, 4]]


def test_every_event_that_a_rule_awaits_exists():
    catalogue.procedures()
    assert set(engine.CODES) <= set(CATALOGUE)


def test_every_procedure_is_completed_somewhere_without_a_finding(monkeypatch):
    """Many of those cases go wrong on purpose, so one that does not is enough."""
    clean, read = set(), engine.read

    def watch(ledger, entry):
        read(ledger, entry)
        if not engine.findings(ledger, entry.time):
            clean.update(event.data["procedure"] for event in entry.events if event.code == COMPLETED.code)

    monkeypatch.setattr(engine, "read", watch)
    for case in [*cases("procedures"), *cases("review")]:
        played(case)
    assert clean == set(catalogue.procedures())


def test_the_manual_lists_every_rule_as_it_is_declared():
    rows = [line.split(" | ")[:3] for line in (ROOT / "docs/findings.md").read_text("utf-8").splitlines()]
    listed = [row for row in rows if row[0].startswith("| `")]
    declared = [[f"| `{rule.id}`", rule.article or "—", rule.severity] for rule in engine.RULES.values()]
    assert sorted(listed) == sorted(declared)


@pytest.mark.parametrize(
    ("step", "found"),
    [
        ("no-finding: any", "there should be no finding; found sr-without-authority"),
        ("no-finding: SR-without-authority", "should be no finding sr-without-authority"),
        ("finding: accident", "there should be a finding accident; found sr-without-authority"),
        ("close: shift\n      - wait: 1", "the shift has been closed"),
    ],
)
def test_a_scenario_fails_on_a_wrong_finding(step, found):
    (failure,) = play(read_text(f"{SR_TWICE}      - {step}")[0])
    assert found in failure.found


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"{SR_TWICE}      - finding: any", "unknown finding 'any'"),
        (f"{SR_TWICE}      - close: false", "write 'close: shift'"),
        ("{unit: {ssb: scmt}, cases: [{steps: [{no-finding: any}]}]}", "needs a plant"),
    ],
)
def test_a_scenario_that_misuses_findings_is_unusable(text, cause):
    with pytest.raises(ScenarioError, match=cause):
        read_text(text)
