import pytest

from accm_web.shifts import control, service
from accm_web.shifts.models import Shift
from procedures.world import encode
from tests.api.calling import Caller, command


@pytest.fixture
def shift(make_shift):
    return make_shift(seats=("dco", "am:PM", "instructor", "auditor"))


def test_a_simulator_drives_the_field_and_the_desk_sees_it(shift):
    field, dco = Caller.at(shift, "instructor"), Caller.at(shift, "dco")
    entry = dco.do(command("itinerario P1-II"))
    assert (entry["post"], entry["person"], entry["outcome"]) == ("dco", "DCO di prova", "accepted")
    assert shift.entries.get(number=entry["number"]).record.account == "dco"
    assert "via-libera" in dco.words("P1")
    field.do(command("occupa cdb100"))
    assert "via-impedita" in dco.words("P1")
    field.do({"type": "direct", "text": "treno 9514 P2"})
    assert [train["number"] for train in dco.get("/state").json()["trains"]] == ["9514"]


def test_a_refusal_is_journalled_with_its_article_in_the_callers_language(shift):
    dco = Caller.at(shift, "dco")
    dco.do(command("itinerario P1-II"))
    english = dco.send(command("itinerario P1-I"), "k")
    dco.client.defaults["HTTP_ACCEPT_LANGUAGE"] = "it"
    italian = dco.send(command("itinerario P1-I"), "k")
    assert (english.status_code, italian.status_code) == (409, 409)
    en, it = english.json()["unmet"][0], italian.json()["unmet"][0]
    assert en["article"].startswith("ACCM")
    assert en["code"] == it["code"] and en["text"] != it["text"]
    assert shift.entries.filter(outcome="refused").count() == 1


def test_a_retry_acts_once_and_a_new_key_acts_again(shift):
    dco, action = Caller.at(shift, "dco"), command("itinerario P1-II")
    first = dco.send(action, "one").json()
    dco.do(command("annulla P1-II"))
    assert dco.send(action, "one").json() == first
    assert dco.words("P1-II") == ["riposo"]
    assert dco.send(action, "two").json()["number"] == first["number"] + 2


def test_a_heavy_command_waits_for_its_confirmation_without_spending_the_key(shift):
    dco, action = Caller.at(shift, "dco"), command("txcdb cdb102")
    Caller.at(shift, "instructor").do(command("occupa cdb102"))
    dco.do(command("itinerario P1-II"))
    entries = shift.entries.count()
    asked = dco.send(action, "k")
    assert asked.status_code == dco.send(action, "k", seen="stale").status_code == 428
    assert dco.post("/assess", {"action": action}).json() == asked.json()
    assert shift.entries.count() == entries
    done = dco.send(action, "k", seen=asked.json()["seen"])
    assert done.status_code == 200
    assert dco.send(action, "k").json() == done.json()


def test_a_procedure_is_begun_and_read_back_from_what_the_api_says(shift):
    dco, am = Caller.at(shift, "dco"), Caller.at(shift, "am")
    am.do(command("richiedi-esis dv3"))
    dco.do(command("esis dv3"))
    offered = next(each for each in dco.get("/procedures").json() if each["id"] == "benestare")
    assert list(offered["fields"][0]["choices"]) == ["dv3"]
    values = {
        "point": "dv3",
        "route": "P1-II",
        "train": 9514,
        "origin": "A",
        "destination": "B",
        "time": "8.05",
    }
    (sent,) = dco.do({"type": "begin", "procedure": "benestare", "values": values})["communications"]
    assert "9514" in sent["lines"][0]
    (run,) = am.get("/state").json()["runs"]
    assert (run["awaits"], run["post"], run["pending"]) == ("read-back", "am:PM", sent)
    assert [field["name"] for field in run["fields"]] == ["train", "point_number", "position", "side"]
    repeated = {"train": "9514", "point_number": "3", "position": "normale", "side": "destra"}
    action = {"type": "read-back", "communication": sent["id"], "values": repeated}
    assert dco.send(action).status_code == 409
    assert am.do(action)["communications"][0]["status"] == "acknowledged"
    dco.do({"type": "revoke", "run": run["id"], "reason": "treno soppresso"})
    assert run["id"] not in [each["id"] for each in am.get("/state").json()["runs"]]


def test_the_journal_is_followed_from_a_cursor_without_gap_or_repeat(shift):
    field, auditor = Caller.at(shift, "instructor"), Caller.at(shift, "auditor")
    start = cursor = auditor.get("/state").json()["cursor"]
    made = [field.do(command(text)) for text in ("occupa cdb102", "libera cdb102", "occupa cdb101")]
    pages = []
    for _ in range(3):
        pages.append(auditor.get("/journal", after=cursor, limit=2).json())
        cursor = pages[-1]["cursor"]
    assert [entry for page in pages for entry in page["entries"]] == made
    assert [page["more"] for page in pages] == [True, False, False]
    assert cursor == start + 3
    assert (
        auditor.get("/journal", limit=501).status_code == auditor.get("/journal", after=-1).status_code == 422
    )
    assert auditor.get("/journal", after=cursor + 1).status_code == 404


def test_elements_are_listed_and_found_as_typed(shift):
    dco = Caller.at(shift, "dco")
    elements = dco.get("/plant").json()["elements"]
    assert {"id": "dv3", "kind": "point", "label": "3", "station": "PM"} in elements
    assert list(dco.get("/state").json()["elements"]) == [each["id"] for each in elements]
    assert list(dco.get("/state", element=[" DV3", "p1"]).json()["elements"]) == ["dv3", "P1"]
    assert "dv99" in dco.get("/state", element="dv99").json()["detail"]


def test_each_role_reads_what_its_screens_show(make_shift):
    shift = make_shift("demo-convenzionale", ["dm:BOR", "am:BOR", "driver:2417", "instructor"])
    field = Caller.at(shift, "instructor")
    for station in ("BOR", "ALB"):
        field.do(command(f"perdi-controllo {station}.dv3"))
    for train in ("2417 BOR.P1", "2419 ALB.P1"):
        field.do({"type": "direct", "text": f"treno {train}"})
    dm, am, driver = (Caller.at(shift, role).get("/state").json() for role in ("dm", "am", "driver"))
    assert [alarm["data"]["element"] for alarm in dm["alarms"]] == ["BOR.dv3"]
    assert am["ground"]["BOR.dv3"] == "normale"
    assert [bool(train["cab"]) for train in driver["trains"]] == [True, False]
    assert not (dm["ground"] or driver["alarms"] or dm["trains"][0]["cab"])


def test_a_warning_needs_a_reason_which_is_journalled(shift):
    dco, action = Caller.at(shift, "dco"), command("itinerario P1-II")
    with service.locked(shift):
        _, world = service.load(shift)
        world.marks["benestare:dv3"] = "am:PM"  # under repair, and no benestare covers the route
        Shift.objects.update(state=encode(world))
    asked = dco.send(action).json()
    assert [warning["code"] for warning in asked["warnings"]] == ["benestare.not-covered"]
    assert dco.send(action, seen=asked["seen"], reason=" ").status_code == 428
    entry = dco.send(action, seen=asked["seen"], reason="ordine ricevuto").json()
    assert (entry["outcome"], entry["reason"]) == ("overridden", "ordine ricevuto")


def test_the_clock_obeys_those_who_may_use_its_buttons(shift):
    assert Caller.at(shift, "auditor").post("/clock", {"running": False}).status_code == 403
    field = Caller.at(shift, "instructor")
    assert field.post("/clock", {"running": False}).json()["status"] == "paused"
    assert field.post("/clock", {"running": True}).json()["status"] == "running"


def test_a_closed_shift_is_read_and_not_changed(shift):
    control.close(shift)
    dco, action = Caller.at(shift, "dco"), command("itinerario P1-II")
    refusal = dco.send(action)
    assert refusal.status_code == 409
    assert dco.post("/assess", {"action": action}).json()["unmet"] == refusal.json()["unmet"]
    assert dco.words("P1-II") == ["riposo"]
