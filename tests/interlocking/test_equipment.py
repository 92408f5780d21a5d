"""Conditions that depend on equipment which the bundled plants have otherwise."""

from interlocking.plant import library
from tests.interlocking.signalbox import Signalbox


def altered(tmp_path, plant, old, new):
    path = tmp_path / "plant.yaml"
    path.write_text(library.source(plant).replace(old, new))
    return Signalbox(path)


def test_a_distant_signal_at_a_pde_has_no_tb(tmp_path):
    """ACCM S10 note 0."""
    box = altered(tmp_path, "demo-av", "pde: [2, 4]", "pde: [2, 5]")
    signals = box.plant.signals.values()
    distants = [s for s in signals if s.kind == "avviso" and "partenze" in box.words(s.sender)]
    at_pde, plain = (next(s for s in distants if s.pde == wanted) for wanted in (True, False))
    box.field(f"occupa {at_pde.overlap}", f"occupa {plain.overlap}")
    assert box.refusal(f"tb-avviso {at_pde.id}") == ["accm.tb-avviso-pde"]
    assert box.refusal(f"tb-avviso {plain.id}") == []


def test_a_track_without_rtb_raises_no_alarm(tmp_path):
    """ACCM 1."""
    box = altered(tmp_path, "reference-av", "rtb: true", "rtb: false")
    assert box.refusal("allarme-rtb OD", post="field") == ["accm.no-rtb"]
