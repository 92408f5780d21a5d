import re
from datetime import UTC, datetime, timedelta
from html import unescape

import pytest
from django.utils import timezone
from msgspec.structs import replace

from accm_web.audit import filters, moments, search
from accm_web.journal.writer import subjects
from accm_web.printing import jobs
from tests.audit import story
from tests.printing.samples import ORDER
from tests.printing.shifts import exchange, render_with


def listed(auditor, **query):
    """The numbers of all the results, page after page."""
    numbers, response = [], auditor.page("journal/", **query)
    while True:
        assert response.status_code == 200
        numbers += map(int, re.findall(r'id="entry-(\d+)"', response.text))
        if not (rest := re.search(r'id="more" href="([^"]+)"', response.text)):
            return numbers
        response = auditor.get(f"{auditor.root}journal/{unescape(rest[1])}", headers={"HX-Request": "true"})


def about(kind, value):
    return lambda entry: (kind, value) in subjects(entry.record)


@pytest.mark.parametrize(
    ("query", "wanted"),
    [
        ({"post": "dm:BOR"}, lambda entry: entry.record.actor.role == "dm"),
        ({"person": story.FORMULA_LIKE}, lambda entry: entry.record.actor.role == "driver"),
        ({"outcome": "refused"}, lambda entry: entry.record.unmet),
        ({"train": " treno 02417 "}, about("train", "2417")),
        ({"element": "bor.p1 "}, about("element", "BOR.P1")),
        ({"procedure": "supero-rosso"}, about("procedure", "supero-rosso")),
        ({"run": "1"}, about("run", "1")),
        ({"article": "ieat 26.5"}, lambda e: any(v.startswith("IEAT 26.5") for _, v in subjects(e.record))),
        ({"q": "NULLA  osta"}, lambda entry: "nulla osta" in entry.body),
        ({"q": "velocita impostata"}, about("code", "train.cruise")),
        ({"q": '"speed set to"'}, about("code", "train.cruise")),
        ({"run": "1", "post": "dm:BOR"}, lambda entry: about("run", "1")(entry) and entry.post == "dm:BOR"),
    ],
)
def test_a_filter_finds_its_entries_and_no_others_however_the_journal_is_cut_up(
    shift, auditor, monkeypatch, query, wanted
):
    expected = [entry.number for entry in shift.entries.all() if wanted(entry)]
    assert 0 < len(expected) < shift.size
    assert listed(auditor, **query) == expected
    for name, value in (("WINDOW", 11), ("PAGE", 7), ("PAGE_SECONDS", 0)):
        monkeypatch.setattr(search, name, value)
    assert listed(auditor, **query, order="newest") == expected[::-1]


def test_another_shifts_entries_are_never_found(shift, auditor):
    expected = listed(auditor, element="BOR.P1")
    other = story.open_shift()
    for each in (other, shift, other):
        story.service.play(each, story.DM, story.Interlock("txpo BOR.P1"))
    assert listed(auditor, element="BOR.P1") in (expected, [*expected, shift.size])
    assert listed(auditor) == list(range(1, shift.size + 1))


@pytest.mark.parametrize(
    "query", [{"train": "2417 bis"}, {"q": "100%_x"}, {"article": "26.50"}, {"q": '"osta nulla"'}]
)
def test_a_near_miss_finds_nothing(auditor, query):
    assert "No entry matches" in auditor.page("journal/", **query).text


def test_both_ends_of_a_time_filter_count(shift, auditor, monkeypatch):
    start = timezone.localtime().replace(second=0, microsecond=0) + timedelta(minutes=5)
    for seconds in (-0.001, 0, 119.999, 120):
        monkeypatch.setattr(timezone, "now", lambda at=start + timedelta(seconds=seconds): at.astimezone(UTC))
        story.service.play(shift, story.DM, story.Interlock("x"))
    found = listed(auditor, since=f"{start:%H.%M}", until=f"{start + timedelta(minutes=1):%H:%M}")
    assert found == [shift.size - 2, shift.size - 1]


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        (" 22.05", "02/03/2026 22:05"),
        ("21:50", "02/03/2026 21:50"),  # just before the shift, not a day later
        ("1:30:15", "03/03/2026 01:30:15"),
        ("3/3 ore 8", "03/03/2026 08:00"),
        ("03.03.2026, 0805", "03/03/2026 08:05"),
        ("2026-03-03T08:05", "03/03/2026 08:05"),
        ("3/3/26", "03/03/2026"),
        *((text, "None") for text in ("25:00", "30/02/2026", "ieri", "31/12/9999", "8:05:61")),
    ],
)
def test_times_are_read_as_people_type_them_on_a_night_shift(text, meant):
    opened = datetime(2026, 3, 2, 21, 0, tzinfo=UTC)
    read = moments.read(text, opened, opened + timedelta(hours=8))
    assert str(read) == meant
    assert read == moments.read(meant, opened, opened)


@pytest.mark.parametrize(
    ("wanted", "falls"),
    [
        ("IEAT 26.8", True),
        ("art. 26", True),
        ("ieat", True),
        ("ACCM 26.8", False),
        ("8", False),
        ("2", False),
    ],
)
def test_an_article_takes_in_its_parts(wanted, falls):
    assert filters._falls_under("IEAT 26.2, 26.8.1", wanted) is falls


@pytest.mark.parametrize(
    ("wanted", "falls"),
    [("accm s2", True), ("S2/1", True), ("ES 5", True), ("S2/2", False), ("S5", False), ("ACCM 2", False)],
)
def test_a_sheet_is_not_the_article_of_its_number(wanted, falls):
    assert filters._falls_under("cfr. ACCM 7.1, S2/1, ES5", wanted) is falls


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ({"since": "presto"}, "Write a time"),
        ({"since": "2/3/2026", "until": "1/3/2026"}, "earlier than"),
        ({"train": "freccia"}, "Write a train number"),
        ({"element": "<b>"}, "“&lt;b&gt;” names no element"),
        ({"person": "nessuno"}, "does not appear"),
        ({"q": "a " * 11}, "1 to 10 words"),
        ({"q": "a\0"}, "Null characters"),
    ],
)
def test_a_bad_filter_is_named_and_kept_and_exports_nothing(auditor, query, cause):
    response = auditor.page("journal/", **query, article="IEAT 26")
    assert response.status_code == 400
    assert cause in response.text
    assert 'value="IEAT 26"' in response.text
    assert auditor.page("journal.csv", **query).url.startswith(f"{auditor.root}journal/?")


def test_every_link_of_the_entries_opens(shift, auditor, monkeypatch):
    render_with(monkeypatch)
    exchange(shift, replace(ORDER, id=90))
    jobs.print_queued()
    monkeypatch.setattr(search, "PAGE", shift.size + 1)
    html = auditor.page("journal/").text
    assert story.FORMULA_LIKE not in html
    links = re.findall(r'href="([^"]+)"', "".join(re.findall(r'class="entry-links">.*?</div>', html, re.S)))
    kinds = {re.sub(r"\d+", "N", link): link for link in links}
    assert sorted(kind.removeprefix("/seats/N/") for kind in kinds) == [
        "audit/replay/?entry=N", "audit/trains/N/", "forms/N.pdf", "forms/communications/N/", "procedures/N/",
    ]  # fmt: skip
    assert {auditor.get(link).status_code for link in kinds.values()} == {200}
