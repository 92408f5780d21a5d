"""ACCM 6.4: one enabled post at a time."""

from tests.interlocking.signalbox import Signalbox


def test_a_pds_is_handed_over_by_release():
    box = Signalbox()
    assert box.refusal("itinerario P1-II", "locale") == ["accm.post-not-enabled"]
    assert box.refusal("abilita-postazione PM", "locale") == ["accm.other-post-enabled"]
    box.do("rilascia-postazione PM")
    box.do("abilita-postazione PM", "itinerario P1-II", post="locale")
    for post in ("dco", "sccm"):
        assert box.refusal("itinerario P2-III", post) == ["accm.post-not-enabled"]


def test_forcing_warns_unless_the_other_post_has_failed():
    box = Signalbox()
    forced = box.attempt("abilita-postazione PM forzatura", "locale")
    assert [fact.code for fact in forced.warnings] == ["norma.forcing-a-sound-post"]
    box.field("guasto-terminale PM")
    assert box.refusal("itinerario P1-II", "locale") == ["accm.terminal-failed"]
    assert box.attempt("abilita-postazione PM forzatura").warnings == []
    box.do("itinerario P1-II")


def test_of_the_commands_for_the_whole_line_only_the_closure_reaches_a_pds_worked_locally():
    box = Signalbox("demo-av")
    box.do("rilascia-postazione PIA")
    box.do("abilita-postazione PIA", post="locale")
    box.do("chiusura-urgente")
    assert box.refusal("rimuovi-chiusura") == ["accm.post-not-enabled"]
    box.do("rimuovi-chiusura LIV")
    assert ("chiuso" in box.words("LIV"), "chiuso" in box.words("PIA")) == (False, True)
