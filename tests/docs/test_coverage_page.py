"""docs/coverage.md tells the truth. One more file citing a covered article does not make it stale."""

import re

from procedures.citations import citations, within
from scripts import coverage_page

STALE = "docs/coverage.md is stale: run `python -m scripts.coverage_page`"
LINK = re.compile(r"\[[^]]+\]\(\.\./[^)]+\)")


def outline(page):
    return re.sub(rf"{LINK.pattern}(, {LINK.pattern})*", "FILES", page)


def links(page):
    return {(line.split("|")[1], link) for line in page.splitlines() for link in LINK.findall(line)}


def test_the_page_has_todays_gaps_and_no_link_that_has_stopped_citing():
    written, current = coverage_page.PAGE.read_text(encoding="utf-8"), coverage_page.render()
    assert outline(written) == outline(current), STALE
    assert links(written) <= links(current), STALE


def test_a_list_of_articles_belongs_to_the_rulebook_before_it():
    found = citations("See ACCM 5.3, S2/1 and ESL1; IEAT 26.6. Then 12 s.")
    assert found == {"ACCM 5.3", "ACCM S2/1", "ACCM ESL1", "IEAT 26.6"}


def test_a_citation_falls_under_its_article_and_not_under_a_shorter_number():
    assert within("ACCM 4.1.2", "ACCM 4.1")
    assert not within("ACCM 4.10", "ACCM 4.1")
    assert not within("ACCM S10", "ACCM S1")
