import pytest

from accm_web.shifts import control
from accm_web.shifts.models import Seat, Shift


@pytest.mark.parametrize(
    ("training", "role", "pauses", "resumes"),
    [
        (True, "am", True, True),
        (True, "auditor", False, False),
        (False, "am", False, False),
        (False, "dco", False, True),
        (False, "instructor", True, True),
    ],
)
def test_who_may_pause_and_resume(make_shift, sit, training, role, pauses, resumes):
    client, seat = sit(make_shift(training=training), role)
    client.post(f"/seats/{seat.pk}/shift/pause/")
    assert Shift.objects.get().paused == pauses
    control.pause(seat.shift)
    client.post(f"/seats/{seat.pk}/shift/resume/")
    assert Shift.objects.get().running == resumes


@pytest.mark.parametrize(("typed", "speed"), [("0,5", 0.5), ("5", 5), ("1000", 1), ("nan", 1), ("", 1)])
def test_the_clock_takes_only_its_listed_speeds(make_shift, sit, typed, speed):
    client, seat = sit(make_shift(), "instructor")
    status = client.post(f"/seats/{seat.pk}/shift/speed/", {"speed": typed}).status_code
    assert (Shift.objects.get().speed, status) == (speed, 400 if speed == 1 else 302)


def test_a_seat_is_gone_with_the_role(make_shift, sit):
    client, seat = sit(make_shift(), "dco")
    assert seat.get_absolute_url() in client.get("/seats/").text
    seat.user.roles = ["am"]
    seat.user.save()
    assert seat.get_absolute_url() not in client.get("/seats/").text
    assert client.get(f"/seats/{seat.pk}/journal/").status_code == 403


def test_an_administrator_opens_crews_and_closes_a_shift(client, cast):
    client.force_login(cast["administrator"])
    page = client.post("/shifts/new/", {"name": " Notte  1 ", "plant": "demo-convenzionale"}).url
    for _ in range(2):
        client.post(page, {"user": cast["dm"].pk, "role": "dm", "place": " borgo  SERENO"})
    seat = Seat.objects.get()
    assert (seat.place, seat.shift.name, seat.shift.training) == ("BOR", "Notte 1", False)
    client.post(f"{page}unseat/", {"seat": seat.pk})
    client.post(f"{page}close/")
    entries = list(seat.shift.entries.all())
    codes = [entry.record.events[0].code for entry in entries]
    assert codes == ["shift.opened", "shift.seated", "shift.unseated", "shift.closed"]
    assert entries[-1].record.account == "administrator"
    assert "Notte 1" in client.get("/shifts/").text


@pytest.mark.parametrize(
    ("person", "role", "place", "problem"),
    [
        ("dm", "dco", "", "does not have this role"),
        ("dm", "dm", "Atlantide", "no such station"),
        ("dco", "dco", "PM", "covers the whole plant"),
        ("driver", "driver", "rapido", "train number"),
    ],
)
def test_a_seat_that_makes_no_sense_is_explained(client, cast, make_shift, person, role, place, problem):
    shift = make_shift(seats=[])
    client.force_login(cast["administrator"])
    response = client.post(f"/shifts/{shift.pk}/", {"user": cast[person].pk, "role": role, "place": place})
    assert problem in response.text and not Seat.objects.exists()


def test_an_instructor_manages_only_their_own_shifts(client, cast, make_shift):
    other = make_shift(seats=["dco"])
    client.force_login(cast["instructor"])
    own = client.post("/shifts/new/", {"name": "Mio", "plant": "reference-av"}).url
    assert (client.get(own).status_code, client.get(f"/shifts/{other.pk}/").status_code) == (200, 403)
    client.post(f"{own}unseat/", {"seat": other.seats.get().pk})
    assert other.seats.exists()
