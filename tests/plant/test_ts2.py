import io
import json
import random
import zipfile

import pytest

from interlocking.plant import library, ts2, ways
from tests.plant.drawings import drawing, encoded, ladder, loops, throat, walked
from tests.sources import LAYOUTS

FORK = "L0n-S1p S1n-L1p L1n-P1p P1n-L2p L2n-B1p P1r-L3p L3n-S2p S2n-L4p L4n-B2p"


def imported(layout):
    result = ts2.convert(encoded(layout))
    return library.from_source(result.source), " ".join(note.en for note in result.notes)


def assert_routes_match_the_links(layout):
    plant, _ = imported(layout)
    derived = [(route.origin, route.end, sorted(route.points.items())) for route in plant.routes.values()]
    expected = [
        (signal, end, sorted(points.items()))
        for signal in plant.signals
        for end, points in walked(layout["trackItems"], signal)
    ]
    assert sorted(derived) == sorted(expected)
    return plant


def test_ids_are_kept_and_names_become_labels():
    plant, _ = imported(
        drawing(FORK, S1={"name": "C 12"}, L2={"realLength": 650, "maxSpeed": 25}, L4={"trackCode": "II"})
    )
    assert list(plant.routes) == ["S1-B1", "S1-S2", "S2-B2"]
    assert plant.routes["S1-S2"].points == {"P1": "rovescia"}
    assert plant.routes["S1-S2"].exit_circuits == ("cdbL4",)
    assert plant.signals["S1"].label == "C 12"
    assert plant.circuits["cdbL4"].label == "II"
    assert (plant.tracks["L2"].length, plant.tracks["L2"].speed) == (650, 90)


def test_no_route_reverses_through_a_point():
    plant, _ = imported(drawing("S1n-P1n P1r-S2p P1p-L1p L1n-B1p"))
    assert list(plant.routes) == ["S1-B1"]


def test_flat_crossings_conflict():
    tracks = "S1n-L1p L1n-B1p S2n-L2p L2n-B2p"
    assert not imported(drawing(tracks))[0].routes["S1-B1"].conflicts
    assert imported(drawing(tracks, L1={"conflictTiId": "L2"}))[0].routes["S1-B1"].conflicts == {"S2-B2"}


def test_the_straight_routes_past_a_scissors_stand_together():
    links = "S1n-P1p P1n-P2n P2p-B1p S2n-P3p P3n-P4n P4p-B2p P1r-L1p L1n-P4r P3r-L2p L2n-P2r"
    plant, _ = imported(drawing(links, L1={"conflictTiId": "L2"}, P1={"pairedTiId": "P4"}))
    assert "S2-B2" not in plant.routes["S1-B1"].conflicts
    assert "S2-B1" in plant.routes["S1-B2"].conflicts
    assert {flank.point for flank in plant.routes["S1-B1"].flank} == {"P3", "P4"}
    assert plant.points["P4"].partner == "P1"


@pytest.mark.parametrize(
    ("links", "routes"),
    [
        pytest.param("S1n-L1p L1n-L2p L2n-S1p", [], id="ring with one signal"),
        pytest.param("S1n-L1p L1n-S2p S2n-L2p L2n-S1p", ["S1-S2", "S2-S1"], id="ring with two"),
        pytest.param("S1n-P1n P1p-L1p L1n-L2p L2n-P1r", [], id="into a ring"),
        pytest.param("S1n-P1p P1n-L1p L1n-S2p S2n-P1r", ["S1-S2"], id="balloon"),
        pytest.param("S1n-S2p S2n-S3n S3p-S4p", ["S1-S2", "S2-S4"], id="signals touching"),
    ],
)
def test_loops_end(links, routes):
    assert list(imported(drawing(links))[0].routes) == routes


@pytest.mark.parametrize("layout", [ladder(12), throat(4, 3, 2), loops(3)], ids=["ladder", "throat", "loops"])
def test_every_way_is_kept_while_the_limits_allow(layout):
    assert assert_routes_match_the_links(layout).routes


def test_a_long_ladder_keeps_the_straightest_ways_to_every_end(monkeypatch):
    monkeypatch.setattr(ways, "MAX_ROUTES", 100)
    monkeypatch.setattr(ways, "MAX_STEPS", 20_000)
    plant, notes = imported(ladder(40))
    assert {"S1-B1", "S1-B2", "S2-B1", "S2-B2"} <= plant.routes.keys()
    assert set(plant.routes["S1-B1"].points.values()) == {"normale"}
    assert "straightest ways" in notes


def test_random_layouts_give_exactly_the_routes_that_their_links_allow():
    chance = random.Random(7)
    for _ in range(150):
        items = [f"{chance.choice('LLIPPSS')}{n}" for n in range(chance.randint(4, 24))]
        ports = [item + side for item in items for side in ("pnr" if item[0] == "P" else "pn")]
        chance.shuffle(ports)
        links = {
            frozenset((a[:-1], b[:-1])): f"{a}-{b}" for a, b in zip(ports[::2], ports[1::2], strict=False)
        }
        assert_routes_match_the_links(
            drawing(" ".join(link for pair, link in links.items() if len(pair) == 2))
        )


def test_it_says_what_was_dropped():
    layout = drawing(
        FORK + " B1n-L5p",
        L0={"previousTiId": "gone"},
        L3={"previousTiId": None},
        P1={"pairedTiId": "L1"},
        T1={"__type__": "TextItem"},
        X1={"__type__": "Place", "name": "Scalo", "x": 5, "y": 10},
    )
    layout["routes"] = {
        "1": {"beginSignal": "S1", "endSignal": "B2", "directions": {"P1": 1}},
        "2": {"beginSignal": "S1", "endSignal": "B2", "directions": {"P1": 0}},
    }
    plant, notes = imported(layout)
    for said in ("TextItem: T1", "at: L0", "from: P1", "crossover: P1", "buffer stop: L5"):
        assert said in notes
    assert "not derived: 2." in notes
    assert "1 of 2" in notes
    assert [caption.text for caption in plant.captions] == ["Scalo"]


def test_an_unknown_type_of_track_does_not_cut_the_line():
    plant, notes = imported(drawing(FORK, L1={"__type__": "TunnelItem"}, P1={"__type__": "pointsitem"}))
    assert list(plant.routes) == ["S1-B1", "S1-S2", "S2-B2"]
    assert "TunnelItem, which is an unknown type: L1" in notes


def test_the_order_of_the_items_does_not_matter():
    layout = drawing(FORK)
    backwards = layout | {"trackItems": dict(reversed(layout["trackItems"].items()))}
    assert ts2.convert(encoded(backwards)) == ts2.convert(encoded(layout))


def test_any_encoding_and_the_editors_archive_import_alike():
    text = json.dumps(drawing(FORK, S1={"name": "Forlì"}), ensure_ascii=False)
    with zipfile.ZipFile(archive := io.BytesIO(), "w") as file:
        file.writestr("simulation.json", text)
    saved = [archive.getvalue(), *(text.encode(each) for each in ("utf-8", "utf-8-sig", "utf-16", "cp1252"))]
    assert len({ts2.convert(data).source for data in saved}) == 1


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"{\n nope", "line 2: not valid JSON"),
        (b"[]", "no trackItems"),
        pytest.param(b"[" * 100_000, "nested too deeply", id="deep"),
        (b"PK broken", "no readable simulation.json"),
        (b'{"trackItems": {}}', "no track"),
        (b'{"trackItems": {"1": 3}}', "1: an item must be an object"),
        (b'{"trackItems": {"1": {},\n"1": {"__type__": "EndItem"}}}', "line 2: 1: this id is given twice"),
    ],
)
def test_unusable_files_are_refused(data, message):
    with pytest.raises(library.PlantError, match=message):
        ts2.convert(data)


@pytest.mark.skipif(not LAYOUTS.is_dir(), reason="set ACCM_SHARED to a folder with layouts/ from ts2-data")
@pytest.mark.parametrize("name", ["drain", "gretz-armainvilliers"])
def test_every_route_that_the_author_listed_is_derived(name):
    layout = json.loads((LAYOUTS / f"{name}.json").read_bytes())
    listed = layout.pop("routes")
    plant = assert_routes_match_the_links(layout)
    for route in listed.values():
        wanted = {point: ("normale", "rovescia")[lie] for point, lie in route["directions"].items()}
        signal, chain = route["beginSignal"], []
        while signal != route["endSignal"]:
            (step,) = (
                each
                for each in plant.routes.values()
                if each.origin == signal and each.points.items() <= wanted.items()
            )
            assert not step.conflicts & {each.id for each in chain}
            chain.append(step)
            signal = step.end
        assert {point: lie for each in chain for point, lie in each.points.items()} == wanted
