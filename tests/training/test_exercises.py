"""Every shipped exercise, played with no database."""

from itertools import pairwise

import pytest

from procedures.actions import Actor, Begin, Drive, Interlock, ReadBack, Take
from procedures.exercises import director, moves
from procedures.exercises.library import exercises
from procedures.exercises.rehearsal import Rehearsal
from procedures.guided import catalogue

SEATS = [(name, seat) for name, exercise in exercises().items() for seat in exercise.seats]
SUMMARIES = [procedure.summary for procedure in catalogue.procedures().values()]


class Watched(Rehearsal):
    def __init__(self, name, seat):
        super().__init__(exercises()[name], seat)
        self.log = []

    def act(self, actor, action):
        outcome = super().act(actor, action)
        if actor.role != "clock":
            self.log.append((self.world.time, actor, action, outcome))
        return outcome

    def hint(self):
        move = super().hint()
        assert not move or move.why not in SUMMARIES, f"no reason for “{move.what.en}” in reasons.yaml"
        return move

    def until_hint(self, fits):
        while not ((move := self.hint()) and fits(move.action)):
            assert self.world.time < 600
            if move:
                self.act(self.trainee, move.action)
            self.wait()
        return move


def test_they_span_both_railways_and_every_operating_role():
    assert len(exercises()) >= 12
    assert {exercise.plant.railway for exercise in exercises().values()} == {"av", "convenzionale"}
    assert {Actor.at(seat).role for _, seat in SEATS} == {"dco", "dm", "ag", "am", "am-centrale", "driver"}


@pytest.mark.parametrize(("name", "seat"), SEATS)
def test_correct_play_ends_in_time_with_no_refusal_warning_or_finding(name, seat):
    played = Watched(name, seat).finish()
    assert played.achieved and played.world.time <= played.exercise.minutes * 60
    assert not any(outcome.unmet or outcome.warnings for *_, outcome in played.log)
    assert any(actor == played.trainee for _, actor, *_ in played.log)
    assert not played.findings()

    crew = [
        (time, actor)
        for time, actor, *_ in played.log
        if actor != played.trainee and actor.role != "instructor"
    ]
    assert not any(played.trainee.holds(actor.post) for _, actor in crew)
    assert all(b[0] - a[0] >= director.PACE_SECONDS for a, b in pairwise(crew))


@pytest.mark.parametrize(("name", "seat"), SEATS)
def test_nothing_is_achieved_without_the_trainee(name, seat):
    idle = Watched(name, seat)
    idle.wait(150)
    assert not idle.achieved
    assert not any(outcome.unmet for *_, outcome in idle.log)


@pytest.mark.parametrize("name", ["esclusione-scmt", "perdita-pi", "train-trip", "guasto-bordo"])
def test_a_driver_who_never_hands_over_is_hinted_to_the_end(name):
    played = Watched(name, next(seat for seat in exercises()[name].seats if seat.startswith("driver")))
    while not played.achieved and played.world.time < 600:
        played.wait(3)
        move = played.hint()
        if move and getattr(move.action, "text", "") != "auto":
            played.act(played.trainee, move.action)
    assert played.achieved
    assert not played.findings()


def test_pressing_sr_without_asking_is_a_finding():
    played = Watched("supero-rosso", "driver:2417")
    for text in ("premi SR", "marcia 25"):
        assert played.act(played.trainee, Drive("2417", text)).accepted
    played.wait(15)
    assert not played.achieved
    assert "sr-without-authority" in played.findings()


def test_an_exercise_is_adrift_only_once_its_goal_is_out_of_reach():
    for reckless in (False, True):
        played = Watched("supero-rosso", "driver:2417")
        for text in ("premi SR", "marcia 10") if reckless else ():
            played.act(played.trainee, Drive("2417", text))
        played.wait(80)
        assert director.adrift(played.exercise, played.progress, played.world, played.seat) == reckless


def test_a_wrong_read_back_is_a_finding_and_the_exercise_still_ends():
    played = Watched("benestare", "am:PM")
    right = played.until_hint(lambda action: isinstance(action, ReadBack)).action
    assert "9514" in [value.it for _, value in played.hint().answers]
    played.act(played.trainee, ReadBack(right.communication, right.values | {"train": "9541"}))
    assert played.finish().achieved
    assert played.findings() == ["read-back-failed"]


def test_not_calling_the_am_is_a_finding():
    played = Watched("perdita-pi", "dm:BOR")
    while played.world.time < 300:
        played.wait(3)
        for move in moves.sound_moves(played.exercise, played.progress, played.world, played.seat):
            if played.trainee.holds(move.post) and getattr(move.action, "step", "") != "chiamata":
                played.act(played.trainee, move.action)
                break
    assert not played.achieved
    assert "am-not-told" in played.findings()


@pytest.mark.parametrize("seconds", [1, 6, 7, 8, 11, 30])
def test_a_driver_who_hesitates_after_sr_is_never_led_into_a_trip(seconds):
    played = Watched("supero-rosso", "driver:2417")
    sr = played.until_hint(lambda action: getattr(action, "step", "") == "sr").action
    played.act(played.trainee, sr)
    played.wait(seconds)
    assert played.act(played.trainee, Take(sr.run, "superamento")).accepted == (seconds <= 7)
    assert played.finish().achieved
    assert not played.findings()


def test_a_duty_counts_however_it_is_spelled():
    played = Watched("cdb-guasto", "dco")
    played.wait(3)
    assert played.hint().action == Interlock("itinerario P1-II")
    played.act(played.trainee, Interlock("  ITINERARIO  p1-ii"))
    assert isinstance(played.hint().action, Begin)
    assert played.progress.played == {0, 1}


def test_a_fault_strikes_at_its_time_and_once():
    played = Watched("arresto-pcm", "am-centrale")
    played.wait(60)
    assert [(time, action.text) for time, _, action, _ in played.log] == [(10, "arresto-pcm")]


def test_a_hint_gives_what_must_be_observed():
    move = Watched("benestare", "am:PM").until_hint(lambda action: isinstance(action, Take))
    assert ("Position seen", "normale") in [(label.en, value.it) for label, value in move.answers]
