"""The ACCM governs the high-speed line. The conventional one only borrows its rules."""

import pytest

from interlocking import engine
from tests.interlocking.signalbox import Signalbox


@pytest.mark.parametrize(
    ("plant", "station", "book"),
    [("reference-av", "", "ACCM "), ("demo-convenzionale", "ALB.", "cfr. ACCM ")],
)
def test_conditions_cite_the_accm_as_a_rule_only_where_it_applies(plant, station, book):
    box = Signalbox(plant)
    box.field(f"perdi-controllo {station}dv3")
    box.do(f"itinerario {station}P1-II")
    refused = box.attempt(f"esdco {station}dv3").unmet
    closed = box.read(engine.why_closed, f"{station}P1")
    stalled = [wait.fact for stall in box.read(engine.guide) for wait in stall.waits]
    assert refused and closed and stalled
    assert all(fact.article.startswith(book) for fact in refused + closed + stalled)
    assert not any("yes" in fact.say("en") for fact in refused + closed + stalled)
