import re

import pytest
from django.test import Client

from accm_web.audit import plot, runs, urls, views
from accm_web.audit.digest import digest_of
from accm_web.evidence.anchoring import anchor
from accm_web.evidence.keys import key_path
from accm_web.shifts import service
from procedures.actions import Direct, Interlock
from tests.audit import story
from tests.evidence.tampering import drop_triggers

PATHS = [
    str(url.pattern).removeprefix("seats/<int:seat_id>/audit/").replace("<str:number>", "2417")
    for url in urls.urlpatterns
    if url.name != "overview"
]


def entry_with(shift, code):
    return shift.entries.filter(subjects__value=code).earliest("number").number


@pytest.mark.parametrize("path", PATHS)
def test_only_a_reviewer_of_this_shift_gets_in_and_only_by_the_right_method(shift, auditor, sit, path):
    right, wrong = ("post", "get") if path == "dossier/" else ("get", "post")
    crew, seat = sit(shift, "dm")
    assert getattr(crew, right)(f"/seats/{seat.pk}/audit/{path}").status_code == 403
    assert getattr(crew, right)(auditor.root + path).status_code == 403
    assert "next=" in getattr(Client(), right)(auditor.root + path).url
    assert getattr(auditor, wrong)(auditor.root + path).status_code == 405
    instructor, seat = sit(shift, "instructor")
    assert getattr(instructor, right)(f"/seats/{seat.pk}/audit/{path}").status_code in (200, 302)


def test_the_audit_page_shows_each_result_of_verification(shift, auditor, monkeypatch):
    assert "not yet anchored after 0" in auditor.page().text
    anchor(shift)
    assert f"intact through {shift.size}" in auditor.page().text
    shift.communications.filter(number=1).update(status="voided")
    assert re.search(r"broken at \d+: communication 1", auditor.page().text)
    monkeypatch.setattr(views, "VERIFIED_AT_ONCE", 5)
    assert "Verifying the journal" in auditor.page().text
    assert "broken at" in auditor.page("verification/").text
    key_path().unlink()
    assert "cannot be verified" in auditor.page("verification/").text


def test_the_replay_shows_each_moment_as_it_stood(shift, auditor):
    def frame(number):
        return auditor.get(f"{auditor.root}replay/?entry={number}", headers={"HX-Request": "true"}).text

    assert 'data-train="2417"' not in frame(1)
    assert "None at this moment" in frame(1)
    order = shift.communications.get(number=2)
    sent, read_back = frame(order.sent_entry.number), frame(order.acknowledged_entry.number)
    assert 'data-train="2417"' in sent
    assert ("Not authorised" in sent, "may pass signal" in sent) == (True, False)
    assert ("Not authorised" in read_back, "may pass signal" in read_back) == (False, True)
    trip = entry_with(shift, "ssb.trip")
    assert "Why the brake applied" not in frame(trip - 1)
    assert "Why the brake applied" in frame(trip)
    assert f'class="brake" data-mark="{trip}"' in auditor.page("replay/").text


@pytest.mark.parametrize(
    "query", [{"entry": "0"}, {"entry": "9" * 17}, {"entry": "²", "station": "x", "train": "<"}]
)
def test_a_replay_address_that_makes_no_sense_still_shows_a_moment(auditor, query):
    assert "What had just happened" in auditor.page("replay/", **query).text


def test_a_run_has_its_limits_modes_and_interventions(shift, auditor):
    (run,) = runs.runs_of(shift, "2417")
    kinds = {reading.fact.code: reading.kind for reading in run.marked}
    assert (kinds["ssb.sr-pressed"], kinds["train.passed-signal"], kinds["ssb.trip"]) == (
        "driver",
        "alert",
        "brake",
    )
    assert (run.top_speed, run.readings[-1].speed) == (25, 0)
    assert "30" in [span.value for span in run.limits]
    assert (run.modes[0].start, run.modes[-1].end) == (0, run.metres)
    assert "TRAIN-TRIP" in auditor.page("trains/2417/").text
    assert auditor.page("trains/2418/").status_code == 404

    drawn = plot.draw(service.plant_of(shift), run)
    points = [tuple(map(int, point.split(","))) for point in drawn["curve"].split()]
    assert (points[0], points[-1]) == ((plot.LEFT, plot.BOTTOM), (plot.RIGHT, plot.BOTTOM))
    top = drawn["speeds"][-1][0]
    assert min(y for _, y in points) == round(plot.BOTTOM - (plot.BOTTOM - plot.TOP) * 25 / top)
    assert len({mark["flag"] for mark in drawn["marks"]}) == len(run.marked)


def test_a_number_placed_again_is_another_run(shift, auditor):
    for text in ("togli 2417", "treno 2417 ALB.S2"):
        assert service.play(shift, story.INSTRUCTOR, Direct(text)).outcome.accepted
    assert [run.metres > 0 for run in runs.runs_of(shift, "2417")] == [True, False]
    assert "0 m run" in auditor.page("trains/2417/", page=2).text


def test_the_overview_adds_up_the_shifts_that_one_reviews(shift, auditor, sit):
    other, foreign = story.open_shift("Secondo"), story.open_shift("Altrui")
    foreign.seats.filter(role="auditor").delete()
    digest_of(other)  # what follows is added to it
    for each in (other, foreign):
        for text in (
            "guasto-segnale BOR.P1",
            "ripara-segnale BOR.P1",
            "guasto-segnale BOR.P1",
            "guasto-segnale ALB.S2",
        ):
            assert service.play(each, story.INSTRUCTOR, Interlock(text)).outcome.accepted
    response = auditor.get("/audit/")
    failures = [(row["element"], row["count"], row["shifts"]) for row in response.context["failures"]]
    assert failures == [("BOR.P1", 3, 2), ("ALB.S2", 1, 1)]
    times = [
        shift.entries.get(number=entry_with(shift, code)).time for code in ("run.opened", "run.completed")
    ]
    assert [(row["count"], row["median"]) for row in response.context["durations"]] == [
        (1, times[1] - times[0])
    ]
    assert ("Secondo" in response.text, "Altrui" in response.text) == (True, False)
    assert "No shift to show" in auditor.get("/audit/?kind=service").text
    assert "Secondo" in auditor.get("/audit/?days=7&kind=nonsense").text
    assert sit(shift, "dm")[0].get("/audit/").status_code == 403


def test_a_damaged_journal_can_still_be_reviewed(shift, auditor):
    anchor(shift)
    drop_triggers()
    number = entry_with(shift, "run.opened")
    shift.entries.filter(number=number).update(body="{")
    assert f"broken at {number}" in auditor.page().text
    assert "This entry is damaged" in auditor.page("journal/").text
    assert b"This entry is damaged" in b"".join(auditor.page("journal.csv").streaming_content)
    assert "cannot be rebuilt" in auditor.page("replay/", entry=number + 1).text
    assert "cannot be rebuilt" not in auditor.page("replay/", entry=number - 1).text
    assert auditor.get("/audit/").status_code == 200
