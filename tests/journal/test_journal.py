from hashlib import sha256

import pytest
from django.db import IntegrityError, connection, transaction

from accm_web.journal import history, paging, writer
from accm_web.journal.models import Entry
from accm_web.shifts import service
from accm_web.shifts.clock import Clock
from procedures.actions import Actor, Direct, Interlock
from procedures.world import encode

DCO, INSTRUCTOR = Actor("dco", "DCO di prova"), Actor("instructor")


def test_each_hash_covers_the_entry_and_all_before_it(make_shift):
    shift = make_shift(setup=[(DCO, Interlock("itinerario P1-II")), (DCO, Interlock("annulla P1-II"))])
    head = ""
    for number, entry in enumerate(shift.entries.all(), 1):
        head = sha256((head + entry.body).encode()).hexdigest()
        assert (entry.number, entry.record.number, entry.hash) == (number, number, head)
    assert (shift.size, shift.head) == (3, head)


@pytest.mark.parametrize("table", ["journal_entry", "journal_subject", "journal_snapshot"])
@pytest.mark.parametrize("statement", ["UPDATE {} SET shift_id = shift_id", "DELETE FROM {}"])
def test_the_database_refuses_to_change_the_record(make_shift, table, statement):
    make_shift()
    with pytest.raises(IntegrityError, match="append-only"), transaction.atomic():
        connection.cursor().execute(statement.format(table))


def test_every_past_state_is_rebuilt_exactly(make_shift, monkeypatch):
    monkeypatch.setattr(writer, "SNAPSHOT_EVERY", 4)
    shift, clock, lived = make_shift(), Clock(), {}
    script = [(INSTRUCTOR, Direct("treno 9514 P1 distanza=60 auto"))]
    script += [(DCO, Interlock(text)) for text in ("itinerario P1-I", "txcdb cdb101", "itinerario P2-III")]
    for actor, action in script * 2:
        service.play(shift, actor, action)
        lived[shift.size] = encode(service.load(shift)[1])
        for _ in range(4):
            clock.tick(2)
    shift.refresh_from_db()
    assert shift.snapshots.count() > 2
    assert {number: encode(history.state_at(shift, number)) for number in lived} == lived
    replayed = {entry.number: encode(world) for entry, world in history.states(shift, 2)}
    assert {number: replayed[number] for number in lived} == lived
    with pytest.raises(Entry.DoesNotExist):
        history.state_at(shift, shift.size + 1)


def test_an_entry_can_be_found_by_what_it_is_about(make_shift):
    entry = service.play(make_shift(), DCO, Interlock("itinerario P2-III")).entry
    assert ("element", "P2-III") in entry.subjects.values_list("kind", "value")
    assert (entry.post, entry.person, entry.outcome) == ("dco", "DCO di prova", "accepted")


def test_the_page_lists_actions_and_refusals_as_text(make_shift, sit):
    shift = make_shift()
    client, seat = sit(shift, "auditor")
    service.play(shift, DCO, Interlock("<script>\0"))
    page = client.get(f"/seats/{seat.pk}/journal/").text
    assert "&lt;script&gt;" in page and "<script>" not in page
    assert "Refused" in page and "Shift opened" in page
    assert "Turno aperto" in client.get(f"/seats/{seat.pk}/journal/", headers={"Accept-Language": "it"}).text


@pytest.mark.parametrize(
    ("to", "shown"), [("", [5, 4]), ("3", [3, 2]), ("-4", [1]), ("x", [5, 4]), ("9" * 30, [5, 4])]
)
def test_pages_are_ranges_of_numbers(make_shift, sit, monkeypatch, to, shown):
    monkeypatch.setattr(paging, "PAGE", 2)
    shift = make_shift(setup=[(DCO, Interlock(f"{verb} P1-II")) for verb in ("itinerario", "annulla") * 2])
    client, seat = sit(shift, "dco")
    page = client.get(f"/seats/{seat.pk}/journal/", {"to": to}).text
    assert [number for number in range(5, 0, -1) if f'id="entry-{number}"' in page] == shown
