from itertools import combinations
from random import Random
from xml.etree import ElementTree

import pytest
from django.template import Context, Template

from accm_web.desks import catalogue, ground, wording
from accm_web.desks.diagram import shapes, svg, trains
from accm_web.desks.diagram.layout import layout
from accm_web.desks.diagram.picture import Picture
from accm_web.desks.diagram.placing import boxes_along
from interlocking import engine
from interlocking.plant import library
from interlocking.plant.ts2.convert import convert
from procedures.actions import Actor, Direct, Interlock, Tick
from procedures.world import assess, new_world, step
from tests.plant import drawings

REFERENCE = library.load("reference-av")


def crowded():
    """An imported layout of some hundreds of elements, drawn far too close together."""
    links = [f"S{n}n-P{n}p P{n}n-S{n + 1}p P{n}r-L{n}p L{n}n-B{n}p" for n in range(40)]
    drawing = drawings.drawing(" ".join([*links, "S40n-B40p"]))
    for place, item in enumerate(drawing["trackItems"].values()):
        item.update(x=place * 4, xf=place * 4 + 4, y=place % 3 * 5, yf=place % 2 * 5)
    return library.from_source(convert(drawings.encoded(drawing)).source)


def played(*lines, plant=REFERENCE):
    world = new_world(plant)
    for line in lines:
        role, text = line.split(": ")
        action = (
            Tick(float(text)) if role == "clock" else Direct(text) if "treno" in text else Interlock(text)
        )
        seen = assess(plant, world, Actor(role), action).seen
        assert not step(plant, world, Actor(role), action, seen=seen, reason="prova").unmet, line
    return world


def sheet(*lines, station="PM", truth=False):
    drawn = svg.draw(layout(REFERENCE, station), played(*lines).interlocking, truth)
    return ElementTree.fromstring(f"<div>{drawn}</div>")[0]


def classes(root, element):
    nodes = [node for group in root.findall(f"g[@data-element='{element}']") for node in group.iter()]
    assert nodes
    return {name for node in nodes for name in node.get("class", "").split()}


def badges(root, element):
    return [group.find("g/text").text for group in root.findall(f"g[@data-key='flag {element}']")]


def drawable(plant):
    groups = (plant.points, plant.signals, plant.circuits, plant.line_points, plant.zones, plant.crossings)
    return [element for group in (*groups, plant.slowdowns) for element in group]


@pytest.mark.parametrize("name", [*library.bundled(), "imported"])
def test_no_label_or_badge_overlaps_another_or_a_track_or_a_symbol(name):
    plant = crowded() if name == "imported" else library.load(name)
    world = played(*(f"dco: disal {p.id}" for p in plant.points.values() if p.drive != "a-mano"), plant=plant)
    for station in ["", *catalogue.worked_stations(plant)]:
        drawn = layout(plant, station)
        flags = [box for _, _, box in svg.place_badges(drawn, Picture(plant, world.interlocking))]
        words = [*flags, *(label.box for label in (*drawn.labels.values(), *drawn.captions))]
        assert flags
        assert not [pair for pair in combinations(words, 2) if pair[0].overlaps(pair[1])]
        assert not [box for box in words if any(map(box.overlaps, drawn.obstacles))]
        assert all(map(drawn.frame.contains, words))


@pytest.mark.parametrize("name", library.bundled())
def test_no_leader_runs_through_another_label(name):
    plant = library.load(name)
    for station in catalogue.worked_stations(plant):
        labels = layout(plant, station).labels.values()
        for own in labels:
            if shapes.leader(own.box, own.target):
                line = list(boxes_along((own.box.nearest(own.target), own.target), 0.1))
                assert not [each for each in labels if each is not own and any(map(each.box.overlaps, line))]


@pytest.mark.parametrize("name", library.bundled())
def test_every_element_is_labelled_on_its_own_stations_diagram(name):
    plant = library.load(name)
    assert not [e for e in drawable(plant) if e not in layout(plant, catalogue.shown_at(plant, e)).labels]


@pytest.mark.parametrize("name", library.bundled())
def test_every_state_word_of_the_interlocking_is_worded(name):
    plant = library.load(name)
    elements = [*drawable(plant), *plant.routes, *plant.stations, *plant.stretches, engine.WHOLE_LINE]
    assert not {word for each in elements for word in engine.vocabulary(plant, each)} - wording.WORDS.keys()


def test_the_picture_says_what_the_interlocking_says_whatever_is_commanded():
    """It skips the elements at rest, so a new way of changing one must not go unseen."""
    plant, chance = library.load("demo-av"), Random(5)
    state, elements = engine.new_state(plant), [*drawable(plant), *plant.routes, *plant.stations]
    for now in range(400):
        post = chance.choice(["dco", "dco", "am", "field"])
        for offer in chance.sample(
            offers := engine.offers(plant, state, post, chance.choice(elements)), bool(offers)
        ):
            engine.advance(plant, state, now)
            engine.execute(plant, state, post, offer.command, now)
        if now % 20 == 0:
            picture = Picture(plant, state)
            for each in drawable(plant):
                shown = picture.words(each)
                withheld = {*shapes.GLYPHS, "spento", "statico"} if "statico" in shown else set()  # ACCM 5.2
                assert shown - withheld == engine.words(plant, state, each) - withheld, each
    assert len(state.marks) > 20


def test_a_route_is_green_when_registered_and_white_when_locked():
    """ACCM 5.1."""
    assert "free" in classes(sheet(), "cdb101")
    assert "registered" in classes(sheet("dco: itinerario P1-I"), "cdb101")
    locked = sheet("dco: itinerario P1-I", "clock: 7")
    assert "locked" in classes(locked, "cdb101")
    assert "locked" not in classes(locked, "cdbII")


def test_a_shunting_route_is_white_as_soon_as_it_is_registered():
    """ACCM 5.1."""
    route = next(
        r for r in REFERENCE.routes.values() if r.kind == "manovra" and r.points.get("dv3") == "rovescia"
    )
    drawn = sheet("dco: area aD", f"dco: istradamento {route.id}")
    assert "locked" in classes(drawn, "cdb102")
    assert badges(drawn, "aD") == ["Area"]


def test_a_slowdown_is_drawn_between_its_kilometres_with_its_speed():
    plant = library.load("demo-convenzionale")
    drawn = layout(plant, "FON")
    (left, y), (right, _) = drawn.lines["FON.cdbI.1"]  # from km 28.769 to 29.189, and RAL2 begins at 28.9
    start, end = drawn.slowdowns["RAL2"][0]
    assert left < start[0] < (left + right) / 2
    assert end == (right, y)
    root = ElementTree.fromstring(f"<div>{svg.draw(drawn, engine.new_state(plant))}</div>")[0]
    assert root.find("g[@data-element='RAL2']/text").text == "90 km/h"
    assert root.find("g[@data-element='RAL2']/title").text == "Slowdown RAL2 (90\N{NO-BREAK SPACE}km/h)"
    assert "RAL1" not in drawn.slowdowns
    assert layout(plant).slowdowns.keys() == plant.slowdowns.keys()


def test_signals_show_their_aspects():
    """ACCM 5.2."""
    assert "via-impedita" in classes(sheet(), "P1")
    assert "spento" in classes(sheet(), "AV5")
    assert "via-libera" in classes(sheet("dco: itinerario P1-II"), "P1")
    degraded = sheet("instructor: occupa cdb102", "dco: itinerario P1-II", "dco: txcdb cdb102")
    assert "avanzamento-fisso" in classes(degraded, "P1")
    assert badges(degraded, "cdb102") == ["Txcdb"]


def test_aspects_differ_in_shape_as_well_as_in_colour():
    symbol = layout(REFERENCE, "PM").signals["P1"]
    drawn = {
        shapes.signal(symbol, shapes.BOARD, aspect).replace(aspect, "")
        for aspect in (*shapes.GLYPHS, "spento")
    }
    assert len(drawn) == len(shapes.GLYPHS) + 1


def test_a_point_shows_its_detection_and_an_excluded_one_shows_none():
    assert "undetected" not in classes(sheet(), "dv3")
    assert "undetected" in classes(sheet("instructor: perdi-controllo dv3"), "dv3")
    excluded = sheet("am: richiedi-esis dv3", "dco: esis dv3")
    assert not {"undetected", "blade"} & classes(excluded, "dv3")
    assert "Es/IS" in badges(excluded, "dv3")


@pytest.mark.parametrize("station", ["", "PM"])
def test_a_stopped_pcm_turns_it_violet_and_shows_nothing(station):
    """ACCM 9.1.1."""
    assert "stopped" not in sheet("dco: itinerario P1-II", station=station).get("class")
    stopped = sheet("dco: itinerario P1-II", "instructor: arresto-pcm", station=station)
    assert "stopped" in stopped.get("class")
    assert not {"locked", "via-libera", "via-impedita"} & {
        n for e in stopped.iter() for n in e.get("class", "").split()
    }


def test_a_lost_pds_shows_occupied_circuits_and_undetected_points():
    """ACCM 9.1.2."""
    lost = sheet("instructor: perdita-pds PM")
    assert "occupied" in classes(lost, "cdbII")
    assert "undetected" in classes(lost, "dv3")
    assert badges(sheet("instructor: perdita-pds PM", station=""), "PM") == ["!"]


def test_only_the_instructor_sees_the_cause_of_a_fault():
    assert badges(sheet("instructor: ostacolo dv3"), "dv3") == []
    assert badges(sheet("instructor: ostacolo dv3", truth=True), "dv3") == ["Ost"]


@pytest.mark.parametrize("station", ["", "PM"])
def test_trains_close_together_keep_their_numbers_apart(station):
    world = played(
        *(f"instructor: treno {9500 + n} P1 distanza={10 + 120 * n} lunghezza=100" for n in range(3))
    )
    drawn = layout(REFERENCE, station)
    boxes = [box for _, box, _ in trains.place(drawn, world.traffic.trains.values())]
    assert len(boxes) == 3
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))
    assert ">9501<" in trains.draw(drawn, world.traffic.trains.values())


def test_a_still_diagram_needs_no_shift_and_keeps_names_as_text():
    plant = library.from_source(library.source("reference-av").replace("PM Centro", "'<b>\"Centro'"))
    page = Template("{% load desks %}{% still_diagram plant None 'PM' %}").render(Context({"plant": plant}))
    assert "&lt;b&gt;&quot;Centro" in page
    assert '<b>"Centro' not in page
    assert "Route registered" in page


def test_the_point_on_the_ground_shows_how_it_lies_whatever_the_detection():
    def seen(*lines):
        return ground.point_on_the_ground(REFERENCE, played(*lines), "dv3")

    assert "leads to the right" in seen("instructor: perdi-controllo dv3")
    assert "no way through" in seen("dco: manovra dv3 rovescia")
    assert "leads to the left" in seen("dco: manovra dv3 rovescia", "clock: 7")


def test_only_pde_signals_show_an_aspect_on_a_stretch_that_has_them():
    """ACCM 5.2."""
    line = library.load("demo-av")
    drawn = svg.draw(layout(line, "CAM"), engine.new_state(line))
    root = ElementTree.fromstring(f"<div>{drawn}</div>")[0]
    assert {"statico", "via-libera"} & set(classes(root, "CFD.B2e")) == {"statico"}
    for shown in ("CFD.B3e", "RCD.AVe"):  # at a PdE, and on a stretch with none
        assert {"statico", "via-libera"} & set(classes(root, shown)) == {"via-libera"}
