import io
from datetime import datetime

import pytest
from django.test import Client
from django.urls import reverse
from django.utils.html import strip_tags
from pypdf import PdfReader

from accm_web.accounts.models import User
from accm_web.cab import panel
from accm_web.printing.jobs import print_queued
from accm_web.shifts import control, service
from accm_web.shifts.clock import Clock, pause_all
from accm_web.shifts.models import Seat
from accm_web.training import playing, starting
from accm_web.training.debrief import debrief
from accm_web.training.models import Attempt, Lesson
from procedures.actions import Drive
from procedures.exercises import director, moves
from procedures.exercises.library import exercises
from procedures.world import assess


def signed_in(user):
    client = Client(headers={"Accept-Language": "en"})
    client.force_login(user)
    return client


def text(client, name, *arguments):
    answer = client.get(reverse(name, args=arguments))
    assert answer.status_code == 200
    return strip_tags(answer.content.decode())


def begun(cast, name, post, *, hints=True):
    seat = starting.start(exercises()[name], cast[post.partition(":")[0]], post, hints=hints)
    control.resume(seat.shift)
    return seat


def tick(seat, seconds):
    """Each second by a new clock, which can know nothing but what is stored."""
    for _ in range(seconds):
        Clock().tick(1)
    seat.shift.refresh_from_db()


def play_out(seat, thinking=4):
    for number in range(60):
        tick(seat, thinking)
        if seat.shift.closed:
            return Attempt.of(seat.shift)
        attempt, (plant, world) = Attempt.of(seat.shift), service.load(seat.shift)
        if move := moves.hint(attempt.exercise, attempt.progress, world, attempt.post):
            service.submit(
                seat, move.action, str(number), seen=assess(plant, world, seat.actor, move.action).seen
            )
    raise AssertionError("the exercise did not end")


def test_a_trainee_starts_alone_and_time_waits_for_the_briefing(cast):
    client = signed_in(cast["dm"])
    address = reverse("training:exercise", args=["supero-rosso"])
    assert "Select a valid choice" in client.post(address, {"post": "driver:2417"}).content.decode()
    briefing = client.post(address, {"post": "dm:BOR"}, follow=True)
    seat = Seat.objects.get()
    tick(seat, 5)
    assert "faulty signal" in strip_tags(briefing.content.decode())
    assert (seat.shift.time, seat.actor.post, Attempt.of(seat.shift).hints) == (0, "dm:BOR", False)
    assert "Not begun" in text(client, "training:catalogue")
    client.post(reverse("training:begin", args=[seat.pk]))
    tick(seat, 5)
    assert "Your turn" in text(client, "desks:home", seat.pk)
    assert "You hold none of the roles" in text(client, "training:exercise", "lavori")
    assert client.get(reverse("training:exercise", args=["nessuno"])).status_code == 404


def test_the_record_tells_the_product_from_the_trainee_across_a_restart(cast):
    seat = begun(cast, "cdb-guasto", "dco")
    tick(seat, 3)
    pause_all()
    control.resume(seat.shift)
    assert play_out(seat).achieved
    records = [entry.record for entry in seat.shift.entries.exclude(post="clock")]
    assert {(record.actor.name, record.account) for record in records} == {
        ("DCO di prova", "dco"),
        ("Simulatore istruttore", ""),
        ("Simulatore AM PM", ""),
    }
    assert sum(getattr(record.action, "text", "") == "occupa cdb102" for record in records) == 1
    assert not any(record.unmet for record in records)


@pytest.mark.parametrize("hints", [True, False])
def test_hints_and_proposals_show_only_when_asked_for(cast, hints):
    seat = begun(cast, "benestare", "dco", hints=hints)
    page = signed_in(seat.user).get(seat.get_absolute_url()).content.decode()
    assert ("procedures/new/benestare/" in page, "Go to this step" in page) == (hints, hints)


@pytest.mark.parametrize("hints", [True, False])
def test_the_cab_proposes_a_procedure_only_with_hints(cast, hints):
    shift = begun(cast, "supero-rosso", "driver:2417", hints=hints).shift
    assert bool(panel.context(*service.load(shift), "2417", shift)["procedures"]) == hints


def test_the_product_takes_a_step_on_request_once_and_only_with_hints(cast):
    for hints in (True, False):
        seat = begun(cast, "lavori", "am:PM", hints=hints)
        attempt = Attempt.of(seat.shift)
        move = moves.hint(attempt.exercise, attempt.progress, service.load(seat.shift)[1], attempt.post)
        for _ in range(2):
            signed_in(seat.user).post(
                reverse("training:assist", args=[seat.pk]), {"mark": playing.mark(move)}
            )
        made = [entry.record.account for entry in seat.shift.entries.filter(post="am:PM")]
        assert made == ([""] if hints else [])


def test_a_hurried_clock_slows_down_at_the_trainees_turn(cast):
    seat = begun(cast, "arresto-pcm", "am-centrale")
    control.set_speed(seat.shift, playing.FASTER)
    tick(seat, 1)
    assert seat.shift.speed == playing.FASTER
    tick(seat, 2)
    assert seat.shift.speed == 1


def test_the_debrief_times_each_step_opens_the_replay_and_prints(cast):
    seat = begun(cast, "supero-rosso", "driver:2417")
    client, replay = signed_in(seat.user), reverse("audit:replay", args=[seat.pk])
    assert client.get(replay).status_code == 403
    attempt = play_out(seat, thinking=6)
    rows = debrief(attempt, seat.shift.entries.latest("number"))["timeline"]
    assert [(row.what, row.own, row.seconds) for row in rows[:5]] == [
        ("Request Supero Rosso", True, 6),
        ("Read-back", False, 3),
        ("Authorise Supero Rosso", False, 3),
        ("Read-back", True, 0),
        ("Press SR", True, 6),
    ]
    assert "breaks none of the rules" in text(client, "training:attempt", seat.pk)
    assert client.get(replay).status_code == 200

    job = client.post(reverse("training:print", args=[seat.pk]))["Location"]
    print_queued()
    sheet = PdfReader(io.BytesIO(client.get(job.rstrip("/") + ".pdf").content)).pages[0].extract_text()
    assert all(words in sheet for words in ("Resoconto", "DRIVER di prova", "Richiesta operazione", "6 s"))


def test_a_mistake_shows_in_the_debrief(cast):
    seat = begun(cast, "supero-rosso", "driver:2417")
    service.submit(seat, Drive("2417", "premi SR"), "1")
    service.submit(seat, Drive("2417", "marcia 999"), "2")
    client = signed_in(seat.user)
    client.post(reverse("training:stop", args=[seat.pk]))
    page = text(client, "training:attempt", seat.pk)
    assert "Stopped early" in page and "Refused" in page and "SR pressed without authority" in page
    pressed, refused = debrief(Attempt.of(seat.shift), seat.shift.entries.latest("number"))["timeline"]
    assert pressed.own and "Supero Rosso" in pressed.what and refused.slips


def test_the_product_asks_for_a_benestare_at_the_hour_on_the_wall(cast, monkeypatch):
    monkeypatch.setattr(playing, "localtime", lambda: datetime(2026, 3, 21, 15, 42))
    seat = begun(cast, "benestare", "am:PM")
    tick(seat, 4)
    assert "Ore 15:42" in text(signed_in(seat.user), "guided:run", seat.pk, 1)


def test_an_exercise_left_running_closes_after_an_hour(cast):
    seat = begun(cast, "lavori", "am:PM")
    Clock().tick(director.LONGEST_SECONDS - 1)
    tick(seat, 0)
    assert seat.shift.running
    tick(seat, 1)
    assert seat.shift.closed and Attempt.of(seat.shift).ending == "expired"


def test_an_instructor_starts_a_class_watches_it_and_ends_it(cast):
    client, address = signed_in(cast["instructor"]), reverse("training:start-class", args=["chiave-zona"])
    assert "Tick from 1 to" in client.post(address, {}).content.decode()
    assert "Select a valid choice" in client.post(address, {"seat0": cast["driver"].pk}).content.decode()
    client.post(address, {"seat0": cast["am"].pk, "seat1": cast["dco"].pk, "hints": "on"})
    lesson = Lesson.objects.get()
    assert text(client, "training:lesson", lesson.pk).count("Not begun") == 2
    assert "Set by the instructor" in text(signed_in(cast["am"]), "training:catalogue")

    seat = cast["dco"].seats.get()
    control.resume(seat.shift)
    tick(seat, 8)
    assert "Confirm the exclusion" in text(client, "training:lesson", lesson.pk)
    play_out(seat)
    assert "1 of 2 completed" in text(client, "training:lesson", lesson.pk)

    colleague = signed_in(User.objects.create_user("other", name="Altro", roles=["instructor"]))
    assert colleague.get(reverse("training:lesson", args=[lesson.pk])).status_code == 403
    assert colleague.post(reverse("training:end-lesson", args=[lesson.pk])).status_code == 403
    client.post(reverse("training:end-lesson", args=[lesson.pk]))
    assert sorted(lesson.attempts.values_list("ending", flat=True)) == ["abandoned", "achieved"]
