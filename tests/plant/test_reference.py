"""The route table of reference-av is a public interface: conformance cases rely on every cell."""

import pytest

from interlocking.plant import library

PLANT = library.load("reference-av")

TABLE = {
    "P1-II": ("100 101 102 II", "1a N, 3 N", "1b N", "103", "4 N"),
    "P1-I": ("100 101 102 I", "1a N, 3 R, 21 N", "1b N", "103", "4 R"),
    "S2-ED": ("103 104", "4 N, 2a N", "2b N", "L11", ""),
    "S1-ED": ("103 104", "4 R, 2a N", "2b N", "L11", ""),
    "S2-EP": ("103 104 204 200", "4 N, 2a R, 2b R", "", "L21", ""),
    "P2-III": ("200 204 III", "2b N", "2a N", "201", "1b N"),
    "S3-OP": ("201", "1b N", "1a N", "L03", ""),
}


def circuits(names):
    return " ".join(name.removeprefix("cdb") for name in names)


def positions(pairs):
    return ", ".join(f"{name.removeprefix('dv')} {position[0].upper()}" for name, position in pairs)


@pytest.mark.parametrize("name", TABLE)
def test_route_table(name):
    route = PLANT.routes[name]
    beyond = PLANT.line_points[route.end].first_section if route.kind == "partenza" else route.exit_circuits
    assert TABLE[name] == (
        circuits(route.path),
        positions(route.points.items()),
        positions((flank.point, flank.position) for flank in route.flank),
        circuits(beyond),
        positions(route.exit_points.items()),
    )


@pytest.mark.parametrize(("signal", "distant", "approach", "overlap"), [
    ("P1", "AV1", "cdbL02", "cdb100"), ("P2", "AV2", "cdbL21", "cdb200"),
])  # fmt: skip
def test_approach_and_overlap(signal, distant, approach, overlap):
    assert PLANT.signals[signal].approach == PLANT.signals[distant].section == (approach,)
    assert PLANT.signals[signal].overlap == PLANT.signals[distant].overlap == overlap
    assert PLANT.signals[distant].following == signal
    assert PLANT.circuits[overlap].kind == "ricoprimento"


def test_block_runs_on_the_left_at_rest():
    senders = {stretch.sender for stretch in PLANT.stretches.values()}
    assert senders & {"OD", "OP", "ED", "EP"} == {"ED", "OP"}


def test_conflicts():
    conflicts = PLANT.routes["P1-II"].conflicts
    assert {"P1-I", "S1-ED", "P4-I", "S6-OD", "P3-II"} <= conflicts
    assert not {"S2-ED", "S2-EP", "P2-III", "S3-OP"} & conflicts


def test_flank_names_what_it_protects_and_its_own_circuit():
    (flank,) = PLANT.routes["P1-II"].flank
    assert (flank.protects, flank.circuit) == ("cdb101", "cdb201")


def test_zones_and_areas():
    assert (PLANT.zones["zI"].circuits, PLANT.zones["zI"].points) == (("cdbI",), ("dv21",))
    assert PLANT.zones["aD"].boundary == dict.fromkeys(["dv1a", "dv1b", "dv2a", "dv2b"], "aP")


def test_sides_are_seen_from_the_tip():
    assert PLANT.points["dv3"].side("rovescia") == "sinistra"
    assert PLANT.points["dv4"].side("rovescia") == "destra"
