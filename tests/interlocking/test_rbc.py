import pytest

from tests.interlocking.signalbox import Signalbox

FULL, SLOWED, ON_SIGHT, NONE = ("full", 0), ("full", 160), ("on-sight", 30), ("none", 0)


def test_authority_follows_the_aspect():
    """ACCM 5.2, 9.1.1."""
    box = Signalbox()
    assert (box.authority("AV1"), box.authority("AV5"), box.authority("P1")) == (FULL, NONE, NONE)
    box.do("itinerario P1-II")
    assert box.authority("P1") == FULL
    box.do("txpo P1")
    assert box.authority("P1") == ON_SIGHT
    box.field("arresto-pcm")
    assert (box.authority("AV1"), box.authority("P1")) == (NONE, NONE)


def test_yellow_restricts_the_speed():
    """ACCM S9."""
    box = Signalbox()
    box.field("occupa cdb103")
    box.do("itinerario P1-II", "tbcbu P1")
    assert box.authority("P1") == ("full", 60)


def test_the_first_section_needs_txbl_and_later_ones_are_passed_on_sight():
    """ACCM 7.2.4, 7.2.5."""
    box = Signalbox()
    box.field("occupa cdbL11", "occupa cdbL12")
    box.do("itinerario S2-ED")
    assert (box.authority("S2"), box.aspect("B1"), box.authority("B1")) == (NONE, "via-impedita", ON_SIGHT)
    box.do("txbl ED", "chiusura-urgente B1")
    assert (box.authority("S2"), box.authority("B1")) == (ON_SIGHT, NONE)


def test_a_section_that_lost_a_train_is_not_entered():
    """ACCM 5.4."""
    box = Signalbox()
    box.field("ossida cdbL12")
    box.do("itinerario S2-ED")
    for circuits in ("cdb103", "cdb103 cdb104", "cdb104 cdbL11", "cdbL11 cdbL12", "cdbL12"):
        box.trains(*circuits.split())
    assert "ossidato" in box.words("cdbL12")
    assert box.authority("B1") == NONE


@pytest.mark.parametrize(
    ("regime", "route", "signal", "expected"),
    [
        ("rtv ED", "P2-III", "AV2", SLOWED),  # T1
        ("rtv ED", "P2-III", "P2", FULL),
        ("rtv OP", "S2-ED", "S2", FULL),
        ("rtv cdbI", "P1-II", "P1", SLOWED),  # T2
        ("rtv cdbI", "S2-ED", "S2", SLOWED),
        ("area aD", "P2-III", "P2", SLOWED),  # U1
        ("esdco zI", "P1-II", "P1", SLOWED),  # U2
        ("esdco zI", "P2-III", "P2", FULL),  # track II lies between
    ],
)
def test_the_adjacent_track_is_slowed(regime, route, signal, expected):
    """ACCM T1, T2, U1, U2."""
    box = Signalbox()
    box.do(regime, f"itinerario {route}")
    assert box.authority(signal) == expected


def test_a_stabilised_zone_slows_it_until_it_is_included():
    """ACCM U3."""
    box = Signalbox()
    box.do("richiedi-esis zD", post="am")
    box.do("esis zD", "itinerario P2-III")
    assert (box.authority("AV2"), box.authority("P2")) == (FULL, SLOWED)
    box.do("richiedi-inclusione zD", post="am")
    box.do("rimuovi-esis zD")
    assert box.authority("P2") == FULL


def test_a_hot_box_stops_the_train_at_the_next_pds():
    """ACCM 1."""
    box = Signalbox()
    box.do("itinerario P1-II", "itinerario P2-III")
    box.field("allarme-rtb OD")
    assert (box.authority("P1"), box.authority("P2")) == (NONE, FULL)
    box.do("rimuovi-allarme-rtb OD")
    assert box.authority("P1") == FULL


def test_a_pde_admits_a_train_only_if_it_can_reach_the_next():
    """ACCM 7.2.5, S8. The PdE stand before the third and the fifth section."""
    box = Signalbox("demo-av")
    box.do("itinerario CAM.S2-ED")
    box.field("occupa CFD.cdb4")
    assert [box.authority(s) for s in ("CAM.S2", "CFD.B3e", "CFD.B4e")] == [FULL, NONE, ON_SIGHT]
    box.do("txcdbln CFD.cdb4")
    assert box.aspect("CFD.B3e") == "bianco"
    assert [box.authority(s) for s in ("CAM.S2", "CFD.B3e", "CFD.B4e")] == [NONE, FULL, ON_SIGHT]
    assert {"via-libera", "bordo-rosso"} <= box.words("CAM.S2")
    box.trains("CFD.cdb4")
    assert (box.authority("CAM.S2"), box.authority("CFD.B3e")) == (FULL, NONE)


def test_a_deactivated_pde_is_a_plain_block_signal():
    box = Signalbox("demo-av")
    box.do("itinerario CAM.S2-ED", "disattiva-pde CFD.B3e")
    box.field("occupa CFD.cdb4")
    assert (box.authority("CAM.S2"), box.authority("CFD.B3e")) == (NONE, FULL)


def test_pj2_sends_one_train_for_each_consent():
    """ACCM 1, 3.1.2.4."""
    box = Signalbox("demo-av")
    assert box.refusal("consenso LOD.ED") == ["accm.not-an-interconnection", "accm.consent-direction"]
    box.do("inversione MIL.OI")
    assert box.authority("LMI.B2o") == NONE
    box.do("consenso LOD.EI", post="sccm")
    assert box.authority("LMI.B2o") == FULL
    box.do("inibisci-pj LOD.EI")
    assert box.authority("LMI.B2o") == NONE
    box.do("abilita-pj LOD.EI")
    box.trains("LMI.cdb2")
    box.trains()
    assert box.authority("LMI.B2o") == NONE
