from interlocking import engine
from interlocking.facts import CATALOGUE
from tests.interlocking.signalbox import Signalbox


def offered(box, post, element):
    return {offer.command.text: offer.verdict for offer in box.read(engine.offers, post, element)}


def test_a_refused_offer_lists_every_unmet_condition():
    box = Signalbox()
    box.field("perdi-controllo dv3")
    box.do("itinerario P1-II")
    offers = offered(box, "dco", "dv3")
    assert [fact.article for fact in offers["txdev dv3"].unmet] == ["ACCM S2/1, S2/2", "ACCM 7.1, S2/1, S3/1"]
    assert not offers["disal dv3"].unmet
    box.do("disal dv3", "accerta dv3")
    offers = offered(box, "dco", "dv3")
    assert not offers["txdev dv3"].unmet
    assert "disal dv3" not in offers
    assert "alim dv3" in offers


def test_heavy_commands_and_overrides_are_told_apart():
    box = Signalbox()
    route, point, end = (offered(box, "dco", element) for element in ("P1-II", "dv3", "ED"))
    kinds = [route["itinerario P1-II"], point["disal dv3"], point["tcl dv3"], end["fs ED"], end["fs ED tb"]]
    assert [(verdict.heavy, verdict.override) for verdict in kinds] == [
        (False, False),
        (True, False),
        (True, True),
        (True, False),
        (True, True),
    ]


def test_each_post_is_offered_its_own_commands():
    box = Signalbox()
    assert set(offered(box, "am", "cdb102")) == {"richiedi-esis cdb102"}
    assert set(offered(box, "field", "cdb102")) == {"occupa cdb102", "ossida cdb102"}
    assert set(offered(box, "sccm", "P1-II")) == {"itinerario P1-II"}
    assert "arresto-pcm" in offered(box, "field", engine.WHOLE_LINE)
    assert not offered(box, "dco", "scalo")


def test_a_per_norma_rule_warns_and_lets_the_command_through():
    box = Signalbox()
    assert not offered(box, "dco", "cdbL12")["esdco cdbL12"].warnings
    box.do("itinerario S2-ED")
    verdict = offered(box, "dco", "cdbL12")["esdco cdbL12"]
    assert (verdict.unmet, [fact.code for fact in verdict.warnings]) == ([], ["norma.exclusion-with-traffic"])
    assert box.attempt("esdco cdbL12").warnings == verdict.warnings
    assert "es-dco" in box.words("cdbL12")


def test_the_instructor_can_undo_every_fault_and_the_register_closes():
    for plant, elements in {
        "reference-av": ("dv3", "dv21", "cdb102", "cdbL11", "P1", "AV1", "ED", "PM", engine.WHOLE_LINE),
        "demo-convenzionale": ("PL1",),
    }.items():
        for element in elements:
            box = Signalbox(plant)
            faults = offered(box, "field", element)
            for fault in faults:
                box = Signalbox(plant)
                events = box.field(fault)
                assert events, fault
                cures = [text for text in offered(box, "field", element) if text not in faults]
                events += box.field(*cures[:1]) + box.do("ga", "rimuovi-chiusura")
                assert box.state == engine.new_state(box.plant), fault
                kinds = [(CATALOGUE[e.code], e.data.get("element")) for e in events]
                assert {(m.opens, at) for m, at in kinds if m.opens} == {
                    (m.closes, at) for m, at in kinds if m.closes
                }


def test_the_list_of_exclusions_says_who_and_since_when():
    box = Signalbox()
    box.do("esdco cdbI")
    box.do("richiedi-esis dv3", post="am-centrale")
    box.wait(40)
    box.do("esis dv3")
    assert box.read(engine.exclusions) == [
        engine.Exclusion("cdbI", "es-dco", "dco", 0),
        engine.Exclusion("dv3", "es-is", "am-centrale", 40),
    ]


def test_the_ground_can_differ_from_what_the_pcm_is_told():
    box = Signalbox()
    box.do("richiedi-esis dv3", post="am")
    box.do("esis dv3")
    box.do("manovra dv3 rovescia", "escludi-controllo dv3", "richiedi-inclusione dv3", post="am")
    assert box.read(engine.ground_position, "dv3") is None
    box.wait(6)
    box.do("rimuovi-esis dv3")
    assert "senza-controllo" in box.words("dv3")
    assert box.read(engine.field_detection, "dv3") == "rovescia"
    box.field("perdi-controllo dv3")
    assert (box.read(engine.field_detection, "dv3"), box.read(engine.ground_position, "dv3")) == (
        None,
        "rovescia",
    )
