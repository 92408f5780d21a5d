import pytest

from interlocking.plant import library, names, repeat, walk
from interlocking.plant.model import Flank
from tests.plant.sources import REFERENCE, SMALL, edited


@pytest.fixture(params=library.bundled())
def plant(request):
    return library.load(request.param)


def test_a_train_following_the_points_runs_along_the_route(plant):
    for route in plant.routes.values():
        driven = [plant.signals[route.origin].leg]
        while len(driven) < len(route.legs):
            driven.append(walk.following(plant, driven[-1], route.points.get))
        assert tuple(driven) == route.legs


def test_conflicts_are_mutual_and_cover_shared_track(plant):
    for route in plant.routes.values():
        for other in plant.routes.values():
            assert (other.id in route.conflicts) == (route.id in other.conflicts)
            if other is not route and set(route.path) & set(other.path):
                assert other.id in route.conflicts


def test_track_is_continuous_in_drawing_and_kilometres(plant):
    for leg in walk.legs(plant.tracks):
        for step in walk.steps(plant, leg):
            here, there = plant.tracks[leg.track], plant.tracks[step.leg.track]
            assert here.line[-1 if leg.forward else 0] == there.line[0 if step.leg.forward else -1]
            assert walk.km_along(plant, leg, here.length) == pytest.approx(walk.km_along(plant, step.leg, 0))


def test_a_train_stops_at_a_point_set_against_it():
    plant = library.load("reference-av")
    assert walk.following(plant, plant.signals["S1"].leg, lambda _: "normale") is None
    assert walk.following(plant, plant.signals["S1"].leg, lambda _: "rovescia") == plant.points["dv4"].tip


def test_routes_end_at_buffers_and_line_points():
    routes = library.from_source(SMALL).routes
    assert {name: (route.kind, route.end, route.speed) for name, route in routes.items()} == {
        "A.P-I": ("arrivo", "A.T1", 0),
        "A.P-II": ("arrivo", "A.T2", 60),
        "A.S1-O": ("partenza", "A.O", 0),
        "A.S2-O": ("partenza", "A.O", 60),
    }


def test_no_route_takes_a_hand_point_reversed():
    plant = library.from_source(edited(SMALL, ("[150, 0]}", "[150, 0], drive: a-mano}")))
    assert list(plant.routes) == ["A.P-I", "A.S1-O"]


def test_a_gradient_rises_eastward_however_the_track_is_drawn():
    source = edited(
        SMALL, ("km: 10", "km: 10\n    gradient: 5"), ("[[250, 0], [500, 0]]", "[[500, 0], [250, 0]]")
    )
    tracks = library.from_source(source).tracks
    assert (tracks["A.cdbI.1"].gradient, tracks["A.cdbII.1"].gradient) == (-5, 5)


def test_a_station_crossing_is_protected_by_the_routes_over_it():
    plant = library.from_source(
        edited(SMALL, ("      buffers:", "      crossings: {PL: {x: 300}}\n      buffers:"))
    )
    assert plant.crossings["A.PL"].signals == ("A.P",)
    assert (plant.routes["A.P-II"].crossings, plant.routes["A.S1-O"].crossings) == (("A.PL",), ())


def test_the_file_overrides_routes():
    overrides = """
routes:
  P1-I: {drop: true}
  P1-II: {speed: 100, exit_circuits: [], conflicts: [P2-III]}
  S2-ED: {flank: {dv2b: normale, dv3: normale}}
"""
    routes = library.from_source(REFERENCE + overrides).routes
    assert "P1-I" not in routes
    assert (routes["P1-II"].speed, routes["P1-II"].exit_points) == (100, {})
    assert "P1-II" in routes["P2-III"].conflicts
    assert not {"P1-I", "S1-ED"} & routes["P1-II"].conflicts
    assert routes["S2-ED"].flank[0] == Flank("dv2b", "normale", "cdb104", "cdb204")
    assert "S5-OD" in routes["S2-ED"].conflicts


def test_a_crossing_is_protected_by_the_main_signal_before_it_or_by_its_own():
    plant = library.load("demo-convenzionale")
    assert set(plant.crossings["PL1"].signals) == {"BCD.B2e", "BCD.B2o", "BCP.B2e", "BCP.B2o"}
    assert not plant.signals["BCD.B2e"].permissive
    assert plant.signals["ABD.B2e"].permissive
    assert {plant.signals[name].pl_kind for name in plant.crossings["PL3"].signals} == {"40b"}
    assert plant.routes["ERB.S2-ED"].crossings == ()
    assert plant.routes["GAL.S2-ED"].crossings == ("PL5",)


def test_without_an_automatic_block_the_distant_signal_protects_nothing():
    plant = library.load("demo-convenzionale")
    assert (plant.signals["EFD.AVe"].section, plant.signals["EFD.AVe"].following) == ((), "FON.P1")
    assert plant.line_points["ERB.ED"].first_section == plant.stretches["EFD"].circuits


def test_the_conventional_line_has_each_kind_of_equipment():
    plant = library.load("demo-convenzionale")
    assert {track.block for track in plant.tracks.values()} == {"nessuno", "bca", "bacf", "bacc"}
    assert len({track.protection for track in plant.tracks.values()}) == 4
    assert plant.points["dvL1"].on_line
    assert [plant.tracks[name].km for name in plant.slowdowns["RAL1"].tracks] == [(12.4, 12.9)] * 2


def test_the_high_speed_line_has_each_kind_of_post():
    plant = library.load("demo-av")
    worked = {route.station for route in plant.routes.values()}
    assert len(worked) == 7
    assert {plant.stations[name].kind for name in worked} == {"PM", "PC", "PJ"}
    assert sum(signal.pde for signal in plant.signals.values()) == 8


def test_a_longer_line_keeps_the_reference_routes():
    short, long = library.load("reference-av"), library.from_source(repeat.longer_reference(3))
    assert len(long.routes) == 3 * len(short.routes)
    assert long.routes["P1-I"] == short.routes["P1-I"]


@pytest.mark.parametrize(
    ("typed", "station", "found"),
    [
        (" anz.DV 3 ", "", "ANZ.dv3"),
        ("ANZ dv3", "", "ANZ.dv3"),
        ("dv3", "CAM", "CAM.dv3"),
        ("deviatoio 1A", "CAM", "CAM.dv1a"),
        ("p1-ii", "LIV", "LIV.P1-II"),
        ("pm livraga", "", "LIV"),
        ("EI", "", "LOD.EI"),
        ("ANZ.dv3", "CAM", "ANZ.dv3"),
        ("dv3", "", None),
        ("P5", "ANZ", None),
        ("", "ANZ", None),
    ],
)
def test_finding_what_was_typed(typed, station, found):
    assert names.find(library.load("demo-av"), typed, station) == found


def test_describing_an_element():
    plant = library.load("demo-av")
    described = [each(plant, "ANZ.dv1a") for each in (names.kind_of, names.station_of, names.label)]
    assert described == ["point", "ANZ", "1a"]
