"""An additional immobilising circuit: ACCM ES1 and ES2 N.B., ES5 and ES6 note 2."""

import pytest

from interlocking.plant import library
from tests.interlocking.signalbox import Signalbox

PLAIN = "dv4: {at: [730, 0]}"
FITTED = "dv4: {at: [730, 0], immobilised_by: [{circuit: cdb204, unless: dv2a, position: normale}]}"
HELD = ["accm.point-circuit-occupied"]


@pytest.fixture
def box(tmp_path):
    path = tmp_path / "plant.yaml"
    path.write_text(library.source("reference-av").replace(PLAIN, FITTED))
    return Signalbox(path)


def test_the_conditioning_point_shields_it_only_while_detected(box):
    box.field("occupa cdb204")
    box.do("manovra dv4 rovescia")
    box.wait(6)
    box.field("perdi-controllo dv2a")
    assert box.refusal("manovra dv4 normale") == HELD
    box.do("tbd dv4 normale")


@pytest.mark.parametrize("exclusion", ["esdco", "esis"])
def test_an_excluded_conditioning_point_shields_nothing(box, exclusion):
    box.do("richiedi-esis dv2a", post="am")
    box.do(f"{exclusion} dv2a")
    box.field("occupa cdb204")
    assert box.refusal("manovra dv4 rovescia") == HELD
    box.field("libera cdb204")
    box.do("manovra dv4 rovescia")


@pytest.mark.parametrize("exclusion", ["esdco", "esis"])
def test_nothing_shields_it_from_an_excluded_circuit_and_a_route_waits(box, exclusion):
    box.do("richiedi-esis cdb204", post="am")
    box.do(f"{exclusion} cdb204", "itinerario P1-I")
    box.wait(10)
    assert "normale" in box.words("dv4")
    assert box.refusal("manovra dv4 rovescia") == HELD
