import re
import uuid

import pytest
from django.urls import reverse

from accm_web.journal.models import Communication
from accm_web.shifts import control, service
from procedures.actions import Direct, Interlock
from procedures.demo import SITUATIONS

REQUEST = {"f-point": "dv3", "f-route": "P1-II", "f-train": "9514", "f-origin": "Milano",
           "f-destination": "<b>Bologna</b>", "f-time": "8.05"}  # fmt: skip
REPEATED = {"f-train": "9514", "f-point_number": "3", "f-position": "normale", "f-side": "destra"}
FINDINGS = {"f-seen_position": "normale", "f-seen_side": "destra", "f-mechanics": "efficiente",
            "f-detection": "inefficiente"}  # fmt: skip


class Desk:
    def __init__(self, client, seat):
        self.client, self.seat = client, seat

    def url(self, name, *arguments):
        return reverse(f"guided:{name}", args=[self.seat.pk, *arguments])

    def get(self, name, *arguments, **query):
        return self.client.get(self.url(name, *arguments), query)

    def post(self, name, *arguments, **data):
        return self.client.post(self.url(name, *arguments), {"key": uuid.uuid4().hex, **data})

    def reviewed(self, name, *arguments, **data):
        """The fields that the review page posts back."""
        page = self.post(name, *arguments, **data).text
        return {**data, "key": uuid.uuid4().hex, "seen": re.search(r'name="seen" value="(\w+)"', page)[1]}

    def send(self, name, *arguments, **data):
        return self.post(name, *arguments, **self.reviewed(name, *arguments, **data))

    def act(self, action):
        assert service.submit(self.seat, action, uuid.uuid4().hex).outcome.accepted


@pytest.fixture
def desks(make_shift, sit):
    shift = make_shift(
        seats=("dco", "am:PM", "am-centrale", "instructor", "auditor"), setup=SITUATIONS[0].setup
    )
    return {seat.role: Desk(*sit(shift, seat.role)) for seat in shift.seats.all()}


@pytest.fixture
def requested(desks):
    assert desks["dco"].send("begin", "benestare", **REQUEST).status_code == 302
    return desks


def test_the_catalogue_is_searched_whatever_the_case_and_accents(desks):
    assert "/new/benestare/" in desks["dco"].get("catalogue", q="FERMASCAMBIATÙRA  morsa").text
    assert "/new/lavori/" not in desks["am"].get("catalogue", q="accm 11.4.2").text
    assert "No procedure of this line matches" in desks["dco"].get("catalogue", q="zzz").text
    assert "Revoke the procedure" in desks["dco"].get("catalogue", q="revoca").text


def test_a_procedure_that_the_query_names_comes_before_those_that_mention_it(make_shift, sit):
    dm = Desk(*sit(make_shift(plant="demo-convenzionale", seats=("dm:BOR",)), "dm"))
    found = re.findall(r"/new/([\w-]+)/", dm.get("catalogue", q="supero rosso").text)
    assert found[0] == "supero-rosso"
    assert "superamento-segnale" in found


def test_the_sender_is_told_when_nobody_holds_the_other_post(requested):
    assert "Nobody holds that post" not in requested["dco"].get("run", 1).text
    control.remove_seat(requested["am"].seat)
    page = requested["dco"].get("run", 1).text
    assert "Nobody holds that post" in page
    assert "<details open><summary>They are on the telephone" in page


def test_the_sentence_takes_shape_and_users_text_stays_text(desks):
    page = desks["dco"].post("first-draft", "benestare", **REQUEST | {"f-time": ""}).text
    assert "Ore …. Per il treno 9514 da Milano a &lt;b&gt;Bologna&lt;/b&gt;, binario II" in page


def test_a_missing_value_is_marked_without_repeating_its_label(desks):
    page = desks["dco"].post("begin", "benestare", **REQUEST | {"f-origin": ""}).text
    assert "<li>An answer is needed.</li>" in page


def test_an_unreadable_value_is_named_and_the_rest_kept(desks):
    page = desks["dco"].post("begin", "benestare", **REQUEST | {"f-time": "25.99"}).text
    assert "“25.99” cannot be read" in page
    assert 'value="Milano"' in page
    assert not Communication.objects.exists()


def test_the_wrong_role_and_method_are_refused(requested):
    assert requested["auditor"].get("begin", "benestare").status_code == 403
    assert requested["dco"].get("begin", "supero-rosso").status_code == 404
    assert requested["am"].get("take", 1, "accertamenti").status_code == 405
    assert requested["am"].get("run", 2).status_code == 404
    page = requested["am-centrale"].post("read-back", 1, 1, **REPEATED).text
    assert "This step belongs to" in page
    assert "9514 · 3 · normale · destra" in page


def test_a_double_submission_sends_once(desks):
    confirmed = desks["dco"].reviewed("begin", "benestare", **REQUEST)
    first, second = (desks["dco"].post("begin", "benestare", **confirmed) for _ in range(2))
    assert first.url == second.url == desks["dco"].url("run", 1)
    assert Communication.objects.count() == 1


def test_a_read_back_is_never_prefilled_and_a_mismatch_shows_to_both(requested):
    form = requested["am"].get("run", 1).text
    assert (
        re.findall(r'name="f-\w+"[^>]*?(value="[^"]*" placeholder|checked)', form)
        == ['value="" placeholder'] * 2
    )
    requested["am"].post("read-back", 1, 1, **REPEATED | {"f-position": "rovescia"})
    for role in ("am", "dco"):
        page = requested[role].get("run", 1).text
        assert "Sent “normale”, repeated “rovescia”." in page
        assert "Not authorised." in page


def test_a_step_out_of_turn_keeps_what_was_typed(requested):
    page = requested["am"].post("take", 1, "accertamenti", **FINDINGS).text
    assert "This step is not due" in page
    assert "normale · destra · efficiente · inefficiente" in page


def test_of_two_people_at_one_step_the_second_is_told(requested):
    requested["am"].post("read-back", 1, 1, **REPEATED)
    by_phone = {**REPEATED, "phone_name": "AM al telefono", "phone_number": "4/17"}
    page = requested["dco"].post("read-back", 1, 1, **by_phone).text
    assert "no longer awaits a read-back" in page
    assert "9514 · 3 · normale · destra" in page


def test_a_point_that_moved_under_the_open_form_refuses_it(requested):
    requested["am"].post("read-back", 1, 1, **REPEATED)
    requested["instructor"].act(Interlock("rendi-controllo dv3"))
    requested["am"].act(Interlock("manovra dv3 rovescia"))
    page = requested["am"].post("take", 1, "accertamenti", **FINDINGS).text
    assert "The point no. 3 at PM Centro does not lie normale" in page
    assert 'name="f-detection" value="inefficiente" checked' in page


def test_a_review_that_no_longer_holds_is_shown_again(requested):
    am = requested["am"]
    am.post("read-back", 1, 1, **REPEATED)
    am.post("take", 1, "accertamenti", **FINDINGS)
    am.post("take", 1, "ritiro-chiave")
    confirmed = am.reviewed("take", 1, "benestare")
    requested["instructor"].act(Direct("treno 9541 P2 distanza=60"))
    page = am.post("take", 1, "benestare", **confirmed).text
    assert "The situation has changed" in page
    assert "Train 9541 is running too" in page


def test_a_revoked_procedure_stays_readable(requested):
    assert requested["dco"].send("revoke", 1, cause="treno sbagliato").url == requested["dco"].url("run", 2)
    page = requested["am"].get("run", 1).text
    assert "Revoked. Reason: treno sbagliato" in page
    assert 'class="communication voided"' in page
    assert "9514 · dev. 3 · PM Centro" in page


def test_a_step_says_to_whom_its_message_goes(requested):
    am = requested["am"]
    am.post("read-back", 1, 1, **REPEATED)
    am.post("take", 1, "accertamenti", **FINDINGS)
    assert "To: " not in am.get("run", 1).text
    am.post("take", 1, "ritiro-chiave")
    assert "To: <strong>DCO</strong>" in am.get("run", 1).text


def test_a_handover_is_accepted_by_telephone_but_not_by_whoever_gave_it(desks):
    dco = desks["dco"]
    dco.send("begin", "consegna")
    assert 'name="phone_optional"' in dco.get("run", 1).text
    totals = {"f-open_count": "0", "f-excluded_count": "1", "phone_optional": "1"}
    refused = dco.post("read-back", 1, 1, **totals, phone_name="", phone_number="")
    assert "Another person must read this" in refused.text
    dco.post("read-back", 1, 1, **totals, phone_name="DCO subentrante", phone_number="1/22")
    assert Communication.objects.get().record.receiver.transcribed
