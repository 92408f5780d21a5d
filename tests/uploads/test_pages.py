import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from accm_web.plants.models import Upload
from accm_web.shifts import service
from accm_web.shifts.models import Shift
from interlocking import reading
from tests.browser import assert_accessible, sign_in
from tests.plant.drawings import drawing, encoded
from tests.plant.sources import SMALL, edited, line_of

FORK = encoded(drawing("L0n-S1p S1n-P1p P1n-B1p P1r-B2p", P1={"name": "12a"}, T1={"__type__": "TextItem"}))
BROKEN = edited(SMALL, ("sections", "sectoins"), ("S2:", "s1:"), ("[150, 0]}", "[150, 0], partner: dv9}"))


@pytest.fixture
def administrator(client, cast):
    client.force_login(cast["administrator"])
    return client


def upload(client, data, name="plant.yaml", **options):
    return client.post("/plants/new/", {"file": SimpleUploadedFile(name, data)}, follow=True, **options)


def test_an_upload_shows_its_diagram_and_routes_and_takes_a_shift(administrator):
    page = upload(administrator, SMALL.encode())
    key = Upload.objects.get().pk
    assert "<svg" in page.text and "dv1\xa0R" in page.text
    assert f'value="{key}" selected' in administrator.get(f"/shifts/new/?plant={key}").text
    administrator.post("/shifts/new/", {"name": "Prova", "plant": key})
    assert administrator.get(f"/plants/{key}/plant.yaml").text == SMALL
    administrator.post(f"/plants/{key}/remove/")
    assert administrator.get(f"/plants/{key}/").status_code == 404
    assert (
        "plant" in administrator.post("/shifts/new/", {"name": "Altra", "plant": key}).context["form"].errors
    )
    assert "A.P-II" in service.plant_of(Shift.objects.get()).routes


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_is_the_same_plant(administrator, encoding):
    upload(administrator, SMALL.encode())
    assert "here already" in upload(administrator, SMALL.replace("\n", "\r\n").encode(encoding)).text
    assert Upload.objects.count() == 1


def test_a_ts2_layout_is_known_by_its_content_and_says_what_was_assumed(administrator):
    page = upload(administrator, FORK.decode().encode("utf-16"), "layout.txt")
    assert "Dropped each TextItem: T1" in page.text and "P1\xa0(12a)\xa0R" in page.text
    italian = administrator.get(page.request["PATH_INFO"], headers={"Accept-Language": "it"})
    assert "Tralasciato ogni TextItem: T1" in italian.text


def test_a_broken_file_gets_every_error_by_line_and_element(administrator):
    page = upload(administrator, BROKEN.encode(), headers={"Accept-Language": "it"})
    for text, element in (("dv9", "dv1"), ("s1:", "A.s1"), ("sectoins", "–")):
        assert f"<td>{line_of(BROKEN, text)}</td><td><code>{element}</code>" in page.text
    assert "chiave sconosciuta sectoins; forse sections?" in page.text
    assert not Upload.objects.exists()


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b"", "empty"),
        (b"\x89PNG\r\n\x1a\n\x81", "not text"),
        (b'{"trackItems": ', "not valid JSON"),
        pytest.param(b"#" * (reading.MAX_BYTES + 1), "limit of 8 MB", id="large"),
    ],
)
def test_what_is_no_plant_is_refused_with_its_cause(administrator, data, said):
    assert said in upload(administrator, data).text
    assert not Upload.objects.exists()


def test_the_files_words_stay_text(administrator):
    page = upload(administrator, SMALL.replace("Città Piccola", '"<b>A\\0B</b>"').encode(), "<i>.yaml")
    for text in (page.text, administrator.get("/plants/").text, administrator.get("/shifts/new/").text):
        assert "&lt;b&gt;A B" in text and "<b>A B" not in text and "<i>" not in text


def test_the_route_table_is_searched_by_station_name_and_element(administrator):
    def found(**query):
        return {route.id for route in administrator.get("/plants/reference-av/", query).context["page"]}

    assert found(q=" p1-ii ") == {"P1-II", "MP1-II"}
    assert "P1-I" in found(q="DV21") and "P1-II" not in found(q="DV21")
    page = administrator.get("/plants/demo-convenzionale/", {"station": "BOR"}).context["page"]
    assert {route.station for route in page} == {"BOR"}
    assert administrator.get("/plants/reference-av/", {"station": "BOR"}).status_code == 404


def test_administrators_change_plants_and_instructors_look(administrator, cast):
    upload(administrator, SMALL.encode())
    client, base = administrator, f"/plants/{Upload.objects.get().pk}/"
    assert client.get(base + "remove/").status_code == 405
    for role in [*cast.keys() - {"administrator"}, None]:
        client.force_login(cast[role]) if role else client.logout()
        denied = 403 if role else 302
        for url in ("/plants/", base, base + "plant.yaml", "/plants/schema.json"):
            assert client.get(url).status_code == (200 if role == "instructor" else denied)
        assert client.post("/plants/new/").status_code == client.post(base + "remove/").status_code == denied


@pytest.mark.browser
def test_from_a_broken_file_to_a_shift_in_the_browser(site, open_page):
    site.shift("reference-av", ["dco"])
    page = open_page(site.url + "/plants/new/", width=360)
    sign_in(page, "administrator")
    for data, shown in ((BROKEN.encode(), "has 3 mistakes"), (FORK, "What was assumed or dropped")):
        page.set_input_files("[name=file]", {"name": "plant", "mimeType": "text/plain", "buffer": data})
        page.get_by_role("button", name="Check and upload").click()
        page.get_by_text(shown).wait_for()
        assert_accessible(page)
    page.get_by_role("link", name="Open a shift on it").click()
    page.fill("[name=name]", "Sul mio impianto")
    page.keyboard.press("Enter")
    page.get_by_text("Prova ·").wait_for()
