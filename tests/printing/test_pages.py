from hashlib import sha256

import pytest
from django.db.models import Value
from django.db.models.functions import Replace
from django.template import Context, Template
from django.urls import reverse
from msgspec.structs import replace

from accm_web.accounts.models import User
from accm_web.printing import jobs, listing
from accm_web.printing.kinds import imprint
from accm_web.shifts import service
from procedures.actions import Actor, Interlock
from tests.evidence.tampering import drop_triggers
from tests.printing.samples import ORDER
from tests.printing.shifts import POSTS, exchange, journal, open_shift, render_with, seat_of, send

REVIEWERS = {"instructor", "auditor"}


@pytest.fixture
def visit(client, shift):
    def visit(post, view, *arguments, data=None):
        seat = seat_of(shift, post)
        client.force_login(seat.user)
        url = reverse(f"printing:{view}", args=[seat.pk, *arguments])
        return client.get(url) if data is None else client.post(url, data, follow=True)

    return visit


@pytest.fixture
def form(shift, monkeypatch):
    render_with(monkeypatch)
    exchange(shift)
    jobs.print_queued()
    return shift.documents.get()


def test_a_form_downloads_under_its_own_name(visit, form):
    response = visit("driver:9514", "pdf", form.pk)
    assert (response.content, response["Content-Type"]) == (form.intact_content(), "application/pdf")
    assert response["Content-Disposition"] == 'inline; filename="m40-7-42.pdf"'
    assert visit("driver:9514", "pdf", form.pk, data={}).status_code == 405


@pytest.mark.parametrize(
    ("kind", "subject", "readers"),
    [
        ("form", "1", {"dm:borgo", "driver:9514"}),
        ("m125a", "", {"dm:borgo", "dm:valle", "dco", "am"}),
        ("post-register", "dm:borgo", {"dm:borgo"}),
        ("logbook", "9514", {"driver:9514"}),
    ],
)
def test_each_pdf_opens_to_its_readers_alone(visit, shift, form, kind, subject, readers):
    document = jobs.request(shift, kind, subject, kind)
    jobs.print_queued()
    statuses = {post: visit(post, "pdf", document.pk).status_code for post in POSTS}
    assert statuses == {post: 200 if post in readers | REVIEWERS else 403 for post in POSTS}


def test_a_pdf_needs_a_seat_in_its_own_shift(client, shift, form):
    url = reverse("printing:pdf", args=[seat_of(shift, "auditor").pk, form.pk])
    assert client.get(url).url.startswith(reverse("accounts:login"))
    client.force_login(User.objects.create_user("outsider", name="Estraneo", roles=["auditor"]))
    assert client.get(url).status_code == 403
    assert client.get(imprint(form).url).status_code == 403
    elsewhere = seat_of(open_shift("Altro"), "auditor")
    client.force_login(elsewhere.user)
    assert client.get(reverse("printing:pdf", args=[elsewhere.pk, form.pk])).status_code == 404


@pytest.mark.parametrize("with_hash", [{}, {"sha256": sha256(b"other").hexdigest()}])
def test_a_swapped_pdf_is_withheld(visit, shift, form, with_hash):
    shift.documents.update(content=b"other", **with_hash)
    response = visit("auditor", "pdf", form.pk)
    assert response.status_code == 409
    assert "not the one that the journal recorded" in response.text


def test_the_list_follows_a_communication_from_sending_to_voiding(visit, shift, monkeypatch):
    render_with(monkeypatch)
    typed = replace(ORDER, lines=("<b>Fermatevi</b>",))
    send(shift, typed)
    page = visit("driver:9514", "index").text
    assert "nothing is authorised" in page
    assert "&lt;b&gt;Fermatevi" in page
    assert "Fermatevi" not in visit("driver:9514 bis", "index").text
    journal(shift, typed)
    assert "Waiting to be printed" in visit("driver:9514", "index").text
    jobs.print_queued()
    link = reverse("printing:pdf", args=[seat_of(shift, "driver:9514").pk, shift.documents.get().pk])
    assert link in visit("driver:9514", "index").text
    journal(shift, replace(typed, status="voided"))
    assert "no longer valid" in visit("driver:9514", "index").text


def test_the_list_is_chosen_by_the_rule_that_says_who_holds_a_post(shift):
    addressed = ["am", "am:borgo", "am:valle", "am-centrale"]
    for number, post in enumerate(addressed):
        send(shift, replace(ORDER, id=number, receiver=replace(ORDER.receiver, post=post)))
    for actor in (Actor("am"), Actor("am", place="borgo"), Actor("am-centrale")):
        assert {row.receiver for row in listing.readable(shift, actor)} == set(filter(actor.holds, addressed))


def test_the_link_for_other_pages_shows_only_to_a_reader(shift, form):
    template = Template("{% load printing %}{% form_link seat 1 %}")
    assert f"/forms/{form.pk}.pdf" in template.render(Context({"seat": seat_of(shift, "dm:borgo")}))
    assert not template.render(Context({"seat": seat_of(shift, "dm:valle")})).strip()


def test_a_post_prints_its_own_register_and_no_other(visit, shift):
    assert (
        "not one that this post can print"
        in visit("dco", "print", data={"register": "post-register:am"}).text
    )
    assert visit("dco", "print").status_code == 405
    assert not shift.documents.exists()
    for _ in range(2):
        assert "Waiting to be printed" in visit("dco", "print", data={"register": "post-register:dco"}).text
    assert visit("dco", "pdf", shift.documents.get().pk).status_code == 302


def test_a_reviewer_is_offered_every_register(visit, shift):
    send(shift)
    page = visit("auditor", "index").text
    for register in ("m125a:", "post-register:dm:borgo", "post-register:driver:9514", "logbook:9514"):
        assert f'value="{register}"' in page


def test_a_failed_form_says_why_and_can_be_printed_again(visit, shift, sent_to_worker):
    exchange(shift)
    shift.documents.update(status="failed", error="100% out of ink")
    document = shift.documents.get()
    assert "100% out of ink" in visit("dm:borgo", "index").text
    assert visit("dm:valle", "retry", document.pk, data={}).status_code == 403
    assert "Waiting to be printed" in visit("dm:borgo", "retry", document.pk, data={}).text
    assert sent_to_worker == [(document.pk, "forms")]


def test_the_m125a_on_screen_is_for_the_plants_staff(visit, shift):
    service.play(shift, Actor("dco", "Primo"), Interlock("disal dv3"))
    assert "Lines: 1. Still open: 1." in visit("am", "m125a").text
    assert visit("driver:9514", "m125a").status_code == 403


def test_the_qr_code_opens_the_record_as_it_now_stands(client, visit, shift, form):
    journal(shift, replace(ORDER, status="voided"))
    client.force_login(seat_of(shift, "driver:9514").user)
    page = client.get(imprint(form).url, follow=True).text
    for expected in ("code matches this entry", form.entry.hash, form.sha256, "no longer valid", "Escludete"):
        assert expected in page
    assert "does not match" in visit("driver:9514", "entry", form.entry.number, "0" * 16).text
    assert visit("driver:9514", "entry", 999, "0" * 16).status_code == 404


@pytest.mark.parametrize("where", ["entries", "communications"])
def test_the_qr_code_does_not_vouch_for_altered_words(visit, shift, form, where):
    drop_triggers()
    getattr(shift, where).update(body=Replace("body", Value("50 km/h"), Value("90 km/h")))
    assert "does not match" in visit("driver:9514", "entry", form.entry.number, form.entry.hash[:16]).text
