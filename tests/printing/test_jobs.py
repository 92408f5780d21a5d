import os
import subprocess
import sys
from datetime import timedelta
from hashlib import sha256

import pytest
from django.db import transaction
from django.utils import timezone
from kombu.exceptions import OperationalError
from msgspec.structs import replace

from accm_web.printing import jobs, pdf, readings
from accm_web.printing.models import Document
from accm_web.printing.templatetags import sheets as sheet_tags
from accm_web.shifts import control, service
from interlocking.facts import Fact
from procedures.actions import Actor, Interlock
from tests.printing.samples import BENESTARE, ORDER, text_of
from tests.printing.shifts import exchange, journal, render_with, send


def age(shift, **delta):
    shift.documents.update(touched_at=timezone.now() - timedelta(**delta))


def printed_text(shift, kind, subject=""):
    document = jobs.request(shift, kind, subject, kind)
    jobs.print_document(document.pk)
    return text_of(shift.documents.get(pk=document.pk).intact_content())


def test_a_form_is_requested_at_the_read_back_and_not_before(
    shift, sent_to_worker, django_capture_on_commit_callbacks
):
    send(shift)
    journal(shift, replace(ORDER, status="mismatch"))
    exchange(shift, replace(BENESTARE, id=2, form="", verbal=True))
    assert not shift.documents.exists()
    with django_capture_on_commit_callbacks(execute=True):
        entry = journal(shift, ORDER)
        assert sent_to_worker == []  # not before the commit
    journal(shift, ORDER)
    document = shift.documents.get()
    assert (document.entry, document.title) == (entry, "M.40 n° 7/42")
    assert sent_to_worker == [(document.pk, "forms")]


def test_a_job_is_rolled_back_with_its_entry(shift):
    with transaction.atomic():
        exchange(shift)
        transaction.set_rollback(True)
    assert not Document.objects.exists()


def test_a_form_carries_its_entry_and_the_journal_its_hash(shift, settings, monkeypatch):
    settings.SITE_URL = "https://accm.example"
    encoded, make = set(), sheet_tags.segno.make
    monkeypatch.setattr(
        sheet_tags.segno, "make", lambda url, **options: encoded.add(url) or make(url, **options)
    )
    exchange(shift, replace(ORDER, form=""))
    voiding = replace(ORDER, id=2, voids=1, sender=replace(ORDER.sender, number="8/15"))
    entry = exchange(shift, voiding)
    jobs.print_queued()
    content = shift.documents.get().intact_content()
    for expected in (
        ORDER.lines[0],
        entry.hash,
        f"{timezone.localtime(entry.at):%d/%m/%Y %H:%M}",
        "n° 7/42 (DM",
    ):
        assert expected in text_of(content)
    assert encoded == {f"https://accm.example/records/{shift.uid}/{entry.number}/{entry.hash[:16]}/"}
    assert shift.entries.last().record.events[0].data["sha256"] == sha256(content).hexdigest()


def test_a_repeated_message_prints_once_even_in_a_closed_shift(shift, monkeypatch):
    renders = []
    render_with(monkeypatch, lambda document, progress: renders.append(document) or b"%PDF")
    exchange(shift)
    control.close(shift)
    for _ in range(2):
        jobs.print_document(shift.documents.get().pk)
    assert len(renders) == 1
    assert shift.entries.count() == shift.size + 1


def test_of_two_workers_on_one_job_only_the_first_to_finish_stores(shift, monkeypatch, sent_to_worker):
    def overtaken(document, progress):
        age(shift, minutes=5)
        jobs.sweep()
        render_with(monkeypatch, lambda document, progress: b"quick")
        jobs.print_queued()
        return b"slow"

    render_with(monkeypatch, overtaken)
    exchange(shift)
    jobs.print_queued()
    assert shift.documents.get().intact_content() == b"quick"
    assert shift.entries.count() == shift.size + 1


@pytest.mark.parametrize(("status", "patience"), [("queued", 5), ("printing", 60)])
def test_the_sweep_resends_a_job_only_once_it_is_overdue(shift, sent_to_worker, status, patience):
    exchange(shift)
    shift.documents.update(status=status)
    age(shift, seconds=patience)
    jobs.sweep()
    assert sent_to_worker == []
    age(shift, seconds=3 * patience)
    jobs.sweep()
    jobs.sweep()
    assert len(sent_to_worker) == 1
    assert shift.documents.get().status == "queued"


def test_an_action_goes_through_while_the_broker_is_down(
    shift, monkeypatch, django_capture_on_commit_callbacks
):
    def unreachable(*args, **options):
        raise OperationalError("connection refused")

    monkeypatch.setattr(jobs.print_task, "apply_async", unreachable)
    with django_capture_on_commit_callbacks(execute=True):
        exchange(shift)
    assert shift.documents.get().status == "queued"


def test_a_job_that_keeps_crashing_is_given_up(shift, monkeypatch, sent_to_worker):
    render_with(monkeypatch, lambda document, progress: 1 / 0)
    exchange(shift)
    for _ in range(5):
        jobs.print_queued()
    document = shift.documents.get()
    assert (document.status, document.attempts, document.error) == ("failed", 3, jobs.UNEXPECTED)


def test_forms_that_failed_for_want_of_pango_print_after_a_restart(shift, monkeypatch, sent_to_worker):
    def no_pango(document, progress):
        raise pdf.PrintingError(pdf.MISSING_PANGO)

    render_with(monkeypatch, no_pango)
    exchange(shift)
    jobs.print_queued()
    assert "apt install" in shift.documents.get(status="failed").error
    render_with(monkeypatch)
    jobs.recover(["forms"])
    jobs.print_queued()
    assert shift.documents.get().ready


def test_progress_is_stored_and_wakes_the_screens(shift, monkeypatch):
    seen = []

    def halves(document, progress):
        for done in (1, 2):
            progress(done, 4)
            seen.append(shift.documents.values_list("progress", "shift__version").get())
        return b"%PDF"

    render_with(monkeypatch, halves)
    jobs.print_document(jobs.request(shift, "m125a", "", "M125a").pk)
    assert [progress for progress, _ in seen] == [25, 50]
    assert seen[0][1] < seen[1][1]


def test_a_register_is_printed_anew_only_when_something_has_happened(shift, monkeypatch):
    render_with(monkeypatch)
    first = jobs.request(shift, "m125a", "", "M125a")
    jobs.print_queued()
    assert jobs.request(shift, "m125a", "", "M125a") == first
    send(shift)
    assert jobs.request(shift, "m125a", "", "M125a") != first


def test_the_m125a_annotates_the_interlockings_disal_and_alim(shift):
    """ACCM 8.2."""
    dco = Actor("dco", "Primo")
    assert service.play(shift, dco, Interlock("disal dv3")).outcome.accepted
    assert [line.is_open for line in readings.current_fault_lines(shift)] == [True]
    assert not service.play(shift, Actor("driver"), Interlock("alim dv3")).outcome.accepted
    assert service.play(shift, dco, Interlock("alim dv3")).outcome.accepted
    lines = readings.current_fault_lines(shift)
    assert [(line.fact.code, line.is_open) for line in lines] == [
        ("point.disal", False),
        ("point.alim", False),
    ]
    text = printed_text(shift, "m125a")
    said = ("Deviatoio 3 disalimentato.", "Deviatoio 3 rialimentato.")
    for expected in (*said, "DCO, Primo", "chiude il n° 1", "Righe: 2"):
        assert expected in text


def test_a_register_shows_the_shift_as_of_its_entry(shift):
    send(shift)
    document = jobs.request(shift, "post-register", "dm:borgo", "Registro")
    journal(shift, ORDER)
    jobs.print_document(document.pk)
    assert "IN ATTESA DI RIPETIZIONE" in text_of(shift.documents.get(pk=document.pk).intact_content())
    assert "7/42 3/18" in printed_text(shift, "post-register", "dm:borgo")


def test_the_logbook_has_its_own_trains_notes(shift):
    for train in ("9514", "9516"):
        service.remark(shift, Fact("logbook.entry", {"train": train, "text": f"Guasto SSB del {train}"}))
    text = printed_text(shift, "logbook", "9514")
    assert "Guasto SSB del 9514" in text
    assert "9516" not in text


def test_a_fresh_worker_knows_the_lines_that_procedures_declare():
    """It has opened no procedure, and must still word their events and find them for the M125a."""
    script = "import django; django.setup(); from procedures import registers; print(registers.fault_codes())"
    environment = os.environ | {"DJANGO_SETTINGS_MODULE": "accm_web.settings"}
    assert b"ground-fault.reported" in subprocess.check_output(
        [sys.executable, "-c", script], env=environment
    )


@pytest.mark.parametrize(("deaths", "status"), [(3, "queued"), (jobs.MOST_INTERRUPTIONS, "failed")])
def test_a_job_outlasts_several_killed_workers_but_not_any_number(shift, deaths, status):
    exchange(shift)
    shift.documents.update(status="printing", attempts=deaths)
    jobs.recover(["forms"])
    assert shift.documents.get().status == status
