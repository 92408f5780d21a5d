from html import unescape

import pytest
from django.db import transaction
from django.utils.html import strip_tags

from accm_web.audit.documents import request_dossier
from accm_web.evidence.verification import verify_shift
from accm_web.findings import reading, views
from accm_web.findings.reading import review_at, review_of
from accm_web.printing import jobs
from accm_web.shifts import control, service
from procedures.actions import Actor, Begin, Direct, Drive, Interlock, ReadBack, Tick
from tests.printing.samples import text_of

INSTRUCTOR, DRIVER = Actor("instructor", "Istruttore"), Actor("driver", "Macchinista", "1016 bis")
# Entry 3 presses SR with no authority, and entry 4 opens a procedure that nobody answers.
SETUP = [
    (INSTRUCTOR, Direct("treno 1016bis BOR.P1 distanza=12 scmt")),
    (DRIVER, Drive("1016 bis", "premi SR")),
    (Actor("dm", "Dirigente", "BOR"), Begin("superamento-segnale")),
]
KEY = "sr-without-authority:3:1016 bis"
TITLE = "SR pressed without authority"


@pytest.fixture
def shift(make_shift):
    return make_shift(
        "demo-convenzionale", ("dm:BOR", "driver:1016 bis", "instructor", "auditor"), setup=SETUP
    )


@pytest.fixture
def auditor(shift, sit):
    client, seat = sit(shift, "auditor")
    client.root = f"/seats/{seat.pk}/audit/"
    client.list = lambda **query: client.get(f"{client.root}findings/", query)
    client.decide = lambda key=KEY, **form: client.post(f"{client.root}decisions/{key}/", form)
    return client


def words(response):
    return " ".join(unescape(strip_tags(response.text)).split())


def rules(shift):
    shift.refresh_from_db()
    return [found.rule for found in review_of(shift).findings]


def test_a_finding_shows_its_rule_and_links_to_its_proof(auditor):
    response = auditor.list()
    for said in (TITLE, "Major", "IEAT 26.5.1", "train 1016 bis", "1 finding, 1 to be decided"):
        assert said in words(response)
    for link in ("journal/?from=3", "replay/?entry=3", "findings/sr-without-authority:3:1016%20bis/"):
        assert f'href="{auditor.root}{link}"' in response.text
        assert auditor.get(auditor.root + link).status_code == 200
    italian = auditor.get(f"{auditor.root}findings/", headers={"Accept-Language": "it"})
    assert "SR premuto senza autorizzazione Grave Da decidere" in words(italian)


def test_what_is_left_open_counts_once_the_shift_is_closed(shift):
    assert rules(shift) == ["sr-without-authority"]
    before = shift.entries.last()
    control.close(shift)
    assert rules(shift) == ["sr-without-authority", "procedure-left-open"]
    assert len(review_at(shift, before).findings) == 1
    assert len(review_at(shift, shift.entries.last()).findings) == 2


@pytest.mark.parametrize("closed", [False, True])
def test_a_decision_is_journalled_and_the_latest_stands(shift, auditor, closed):
    if closed:
        control.close(shift)
    assert auditor.decide(verdict="dismissed", note="  <b>Prova</b>\r\n del  tasto ").status_code == 302
    entry = shift.entries.last()
    assert (entry.post, entry.record.account) == ("auditor", "auditor")
    said = f"Finding dismissed: {TITLE} (entry 3). Note: <b>Prova</b> del tasto"
    assert entry.record.events[0].say("en") == said
    assert "&lt;b&gt;Prova" in auditor.list(state="dismissed").text
    assert not auditor.list(state="undecided", rule="sr-without-authority").context["page"]

    auditor.decide(verdict="accepted", note="Non era una prova")
    assert not auditor.list(state="dismissed").context["page"]
    page = auditor.get(f"{auditor.root}findings/{KEY}/")
    assert [item.entry.number for item in page.context["listed"]] == [3, entry.number, entry.number + 1]
    shift.refresh_from_db()
    assert verify_shift(shift).state != "broken"


def test_a_form_sent_twice_is_journalled_once(shift, auditor):
    for _ in range(2):
        auditor.decide(verdict="accepted", note="Visto")
    assert shift.entries.filter(post="auditor").count() == 1


@pytest.mark.parametrize(
    ("form", "complaint"),
    [
        ({"verdict": "accepted", "note": " \n"}, "Write a note"),
        ({"verdict": "accepted", "note": "x" * 1001}, "at most 1000 characters"),
        ({"verdict": "accepted", "note": "a\0b"}, "Null characters"),
        ({"note": "Da rivedere"}, "Choose whether to accept"),
        ({"verdict": "forse", "note": "Da rivedere"}, "Select a valid choice"),
    ],
)
def test_a_bad_decision_names_its_cause_and_keeps_the_note(shift, auditor, form, complaint):
    response = auditor.decide(**form)
    assert response.status_code == 400
    assert complaint in response.text
    assert form["note"].strip() in response.text
    assert not shift.entries.filter(post="auditor").exists()


def test_only_the_auditor_decides_only_by_post_and_only_on_a_finding(shift, auditor, sit):
    form = {"verdict": "dismissed", "note": "Nulla"}
    for role, reads in (("instructor", 200), ("driver", 403)):
        client, seat = sit(shift, role)
        page = client.get(f"/seats/{seat.pk}/audit/findings/{KEY}/")
        assert (page.status_code, "Record the decision" in page.text) == (reads, False)
        assert client.post(f"/seats/{seat.pk}/audit/decisions/{KEY}/", form).status_code == 403
    assert auditor.get(f"{auditor.root}decisions/{KEY}/", form).status_code == 405
    assert auditor.post(f"{auditor.root}findings/").status_code == 405
    assert auditor.decide("procedure-left-open:4:1", **form).status_code == 404  # not yet
    assert not shift.entries.filter(action="remark", number__gt=1).exists()


def test_a_filter_that_is_not_offered_is_pointed_out_and_ignored(auditor):
    said = words(auditor.list(rule="nessuna", page="x"))
    assert "Select a valid choice" in said
    assert "Supero Rosso set" in said


def test_one_account_on_both_sides_is_found_but_seats_played_by_the_product_are_not(shift, cast):
    service.play(shift, DRIVER, ReadBack(1, service.load(shift)[1].runs["1"].pending.key_values))
    assert "same-person" not in rules(shift)
    dm = shift.seats.get(role="dm")
    driver = shift.seats.create(user=cast["dm"], role="driver", place="2650")
    service.play(shift, INSTRUCTOR, Direct("treno 2650 ALB.S2 scmt"))
    order = Begin("prescrizione", {"train": "2650", "prescriptions": "personale in linea"})
    seen = service.assess(*service.load(shift), dm.actor, order).seen
    sent = service.submit(dm, order, "1", seen=seen).outcome.communications[0]
    assert service.submit(driver, ReadBack(sent.id, sent.key_values), "2").outcome.accepted
    assert "same-person" in rules(shift)


def test_a_long_journal_is_read_a_part_at_a_time_and_then_only_followed(
    shift, auditor, monkeypatch, django_assert_num_queries
):
    monkeypatch.setattr(reading, "STRIDE", 1)
    monkeypatch.setattr(views, "PATIENCE", -1)
    monkeypatch.setattr("accm_web.audit.views.PATIENCE", -1)
    assert "entry 1 of 4" in words(auditor.list())
    assert "not counted yet" in words(auditor.get("/audit/"))
    assert "entry 3 of 4" in words(auditor.get(f"{auditor.root}findings/{KEY}/"))
    assert "1 finding" in words(auditor.list())
    with django_assert_num_queries(1):
        assert len(review_of(shift).findings) == 1


def test_a_restored_journal_is_read_afresh(shift):
    with transaction.atomic():
        service.play(shift, DRIVER, Drive("1016 bis", "escludi SCMT"))
        assert "excluded-without-order" in rules(shift)
        transaction.set_rollback(True)
    service.play(shift, INSTRUCTOR, Interlock("guasto-segnale ALB.S2"))
    assert rules(shift) == ["sr-without-authority"]


def test_the_overview_counts_findings_by_rule_and_the_dismissed_apart(make_shift, auditor):
    make_shift("demo-convenzionale", ["auditor"], setup=SETUP)
    assert f"{TITLE} Major 2 (to be decided: 2)" in words(auditor.get("/audit/"))
    auditor.decide(verdict="dismissed", note="Prova del tasto")
    assert f"{TITLE} Major 1 (to be decided: 1 · dismissed: 1)" in words(auditor.get("/audit/"))


def test_a_dossier_holds_the_findings_that_its_entries_prove(shift, auditor):
    service.play(shift, Actor("clock"), Tick(1))
    auditor.decide(verdict="accepted", note="Richiamato")
    whole, incident = request_dossier(shift, {}), request_dossier(shift, {"post": "instructor"})
    jobs.print_queued()
    texts = [
        text_of(auditor.get(auditor.root.replace("audit/", f"forms/{one.pk}.pdf")).getvalue())
        for one in (whole, incident)
    ]
    assert "Confermato da AUDITOR di prova" in texts[0]
    assert "Nessun rilievo" not in texts[0]
    assert "Nessun rilievo" in texts[1]
