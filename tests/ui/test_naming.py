import re

import pytest

from accm_web.ui.filling import fill
from accm_web.ui.wording import naming, say
from interlocking import engine
from interlocking.facts import Fact
from interlocking.plant import library, mentions, names

LINE = library.load("demo-av")
CONFLICT = Fact("accm.route-conflict", {"element": "PIA.P1-II", "other": "PIA.P1-I"})


@pytest.mark.parametrize(
    ("fact", "italian", "english"),
    [
        (
            CONFLICT,
            "L'itinerario P1-II di PM Piacenza è incompatibile con l'itinerario P1-I:",
            "Route P1-II at PM Piacenza conflicts with route P1-I:",
        ),
        (
            Fact("lack.release-stopped", {"element": "PIA.cdb201"}),
            "La liberazione è ferma al cdb 201 di PM Piacenza.",
            "The release has stopped at track circuit 201 at PM Piacenza.",
        ),
        (
            Fact("route.cancelled", {"element": "PIA.MP1-II"}),
            "Istradamento MP1-II di PM Piacenza annullato.",
            "Shunting route MP1-II at PM Piacenza cancelled.",
        ),
        (
            Fact("lack.point-detection", {"element": "PIA.dv3", "role": "laterale"}),
            "Manca il controllo del deviatoio 3 di PM Piacenza (laterale).",
            "Point 3 at PM Piacenza (flank) has no detection.",
        ),
        (  # after the word "train", a value is a train even if an element has it for an id
            Fact("safeguard.similar-train", {"other": "PIA.dv3", "train": "2417"}),
            "Circola anche il treno PIA.dv3,",
            "Train PIA.dv3 is running too",
        ),
        (Fact("route.cancelled", {"element": "gone"}), "gone annullato.", "gone cancelled."),
        (Fact("accm.route-conflict", {"element": "PIA.P1-I"}), "accm.route-conflict", "accm.route-conflict"),
    ],
)
def test_a_fact_calls_its_elements_by_name(fact, italian, english):
    assert mentions.say(LINE, fact, "it").startswith(italian)
    assert mentions.say(LINE, fact, "en").startswith(english)


def test_no_refusal_shows_an_id_or_says_a_noun_twice():
    state = engine.new_state(LINE)
    engine.execute(LINE, state, "dco", engine.Command("itinerario", "PIA.P1-I"), 0)
    facts = [
        fact
        for element in names.every(LINE)
        if element.startswith(("PIA", "PLD"))
        for offer in engine.offers(LINE, state, "dco", element, 0)
        for fact in offer.verdict.unmet
    ]
    said = "\n".join(mentions.say(LINE, fact, language) for fact in facts for language in ("it", "en"))
    assert "bloccato dall'itinerario P1-I" in said
    assert "Nel punto di linea OD di PM Piacenza" in said
    assert not re.findall(r"PIA|PLD\.\w|\b(?:di|da|in|su) (?:il |la |l')", said)
    assert not re.findall(r"(?i)\b(deviatoio|cdb|segnale|point|circuit|signal|route) (?:il |track )?\1", said)


def test_names_hold_only_within_their_plant_even_in_a_remembered_template():
    assert "PIA.P1-II" in fill("ui/facts.html", facts=[CONFLICT])
    with naming(LINE):
        assert "P1-II at PM Piacenza" in fill("ui/facts.html", facts=[CONFLICT])
    assert "PIA.P1-II" in say(CONFLICT)
