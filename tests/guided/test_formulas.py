import io
import re

import pytest
from django.core.management import call_command

from procedures.formulas import all_formulas
from procedures.formulas.benestare import ELECTRIC
from tests.sources import RULEBOOKS

PRESCRIBED = [formula for formula in all_formulas() if formula.prescribed]
SCAN_ERRORS = {"deviatori": "deviatoi", "fermascambiatrice": "fermascambiatura"}


def plain(text):
    """The words alone: the scans differ in markup, quotes and line breaks."""
    text = re.sub(r"<[^>]*>|\*", "", text).replace("ª", "a").lower()
    return " ".join(SCAN_ERRORS.get(word, word) for word in re.findall(r"\w+", text))


@pytest.fixture(scope="module")
def rulebooks():
    if not RULEBOOKS.is_dir():
        pytest.skip("the rulebooks are not shipped: set ACCM_SHARED to the folder that holds rulebooks/")
    return {
        name: plain((RULEBOOKS / f"{name.lower()}.txt").read_text(encoding="utf-8"))
        for name in ("ACCM", "IEAT")
    }


@pytest.mark.parametrize("formula", PRESCRIBED, ids=lambda formula: formula.id)
def test_the_fixed_words_are_the_rulebooks(formula, rulebooks):
    text = rulebooks[formula.article.split()[0]]
    assert [
        words for words in formula.fixed_words() if f" {plain(words)} ".replace("  ", " ") not in text
    ] == []


def test_examples_print_every_variant_filled_in():
    out = io.StringIO()
    call_command("formulas", "--examples", stdout=out)
    lines = out.getvalue().splitlines()
    assert len(lines) == sum(len(formula.variants()) for formula in PRESCRIBED)
    assert [line for line in lines if re.search(r"[{}…]|\.\.|  ", line)] == []
    assert "escludete SCMT da Valbruna a Roccalta" in lines


def test_variants_cover_each_combination_of_alternatives():
    assert len(set(ELECTRIC["c"].variants())) == 2 * 2 * 2


def test_a_draft_has_gaps_and_a_sentence_has_none():
    assert (
        ELECTRIC["a"]
        .draft({"train": "{origin}"})
        .startswith("Nulla osta per movimento treno {origin} da … a …")
    )
    with pytest.raises(KeyError):
        ELECTRIC["a"].fill({"train": "9514"})
