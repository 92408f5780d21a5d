"""What a desk says about the element or the train that is chosen."""

import json
from collections import defaultdict
from typing import Any

from django.utils.translation import gettext as _

from accm_web.desks import catalogue, commands, ground, registers, viewpoint, wording
from accm_web.desks.diagram import shapes
from accm_web.desks.diagram.layout import layout
from accm_web.desks.diagram.picture import Picture
from accm_web.desks.registers import LINE
from accm_web.shifts.live import Scene
from accm_web.ui.wording import say
from interlocking import engine
from interlocking.facts import Fact
from interlocking.plant.model import Plant, Route
from procedures.guided import runner, turns
from procedures.guided.declare import Procedure
from procedures.posts import DISPATCHERS, MAINTAINERS


def context(scene: Scene) -> dict[str, Any]:
    plant, chosen = scene.plant, scene.argument
    if train := catalogue.train_of(plant, scene.world, chosen):
        row = registers.train_row(scene, train)
        found: dict[str, Any] = {
            "name": row.name,
            "states": row.states,
            "cab": train.number if scene.role == "instructor" and train.unit else "",
        }
    elif chosen == LINE or catalogue.exists(plant, chosen):
        found = _element(scene, engine.WHOLE_LINE if chosen == LINE else chosen)
    else:
        return {"element": chosen, "name": chosen, "unknown": True}
    offers = commands.offers(scene, engine.WHOLE_LINE if chosen == LINE else chosen)
    if registers.blind(scene):  # even which commands apply would tell how the element stands
        found["related"], found["silent"] = [], True
        offers = [offer for offer in offers if not offer.unmet]
    elif not scene.shift.exercise:  # there, finding the procedure is the trainee's job
        found["procedures"] = _procedures_on(scene, chosen)
    return found | {
        "element": chosen,
        "station": viewpoint.station_of(plant, scene.world, chosen),
        "possible": sorted((offer for offer in offers if not offer.unmet), key=lambda offer: offer.warned),
        "refused": _by_reason(offers),
        "refused_count": sum(bool(offer.unmet) for offer in offers),
    }


def _procedures_on(scene: Scene, element: str) -> list[Procedure]:
    """The guided procedures that this role can begin by naming the element."""
    opening = runner.opening(scene.plant, scene.world, scene.actor)
    return [
        procedure
        for procedure in turns.offered(scene.plant)
        if scene.role in procedure.roles
        for field in procedure.steps[0].fields
        if field.name == "element" and element in field.choices(opening)
    ]


def _by_reason(offers: list[commands.Offer]) -> list[tuple[list[str], list[Fact]]]:
    """Commands that are refused for the same reasons are listed together."""
    groups: dict[tuple[str, ...], tuple[list[str], list[Fact]]] = {}
    for offer in offers:
        if offer.unmet:
            groups.setdefault(tuple(map(say, offer.unmet)), ([], offer.unmet))[0].append(offer.label)
    return list(groups.values())


def _element(scene: Scene, element: str) -> dict[str, Any]:
    plant, state = scene.plant, scene.world.interlocking
    picture = Picture(plant, state, truth=scene.role == "instructor")
    words = picture.words(element)
    found: dict[str, Any] = {
        "name": wording.name(plant, element),
        "states": wording.indications(plant, element, words) + registers.trackside_faults(scene, element),
        "details": _details(plant, element),
        "related": [(each, wording.name(plant, each)) for each in _related(plant, state, element)],
    }
    if element in plant.points and scene.role in MAINTAINERS:
        found["ground"] = ground.point_on_the_ground(plant, scene.world, element)
    if "riposo" in words:  # yellow only until it is commanded (ACCM 5.1)
        found["outline"] = _outline(plant, plant.routes[element])
    if element in plant.signals and "via-impedita" in words:
        found["closed_by"] = engine.why_closed(plant, state, element)
    if scene.role in DISPATCHERS:
        found["route_groups"] = _routes_from(plant, picture, element)
    return found


def _details(plant: Plant, element: str) -> str:
    tables = (plant.signals, plant.points, plant.crossings, plant.stations)
    km = next((wording.km(table[element].km) for table in tables if element in table), "")
    if element in plant.slowdowns:
        km = " – ".join(map(wording.km, plant.slowdowns[element].km))
    by_hand = (
        _("worked by hand") if element in plant.points and plant.points[element].drive == "a-mano" else ""
    )
    typed = "" if element in wording.name(plant, element) else _("in commands: %(id)s") % {"id": element}
    return " · ".join(filter(None, (km, by_hand, typed)))


def _related(plant: Plant, state: engine.State, element: str) -> list[str]:
    """Its neighbours that are hard to click, and the movements that stand over it."""
    found = []
    if point := plant.points.get(element):
        found = [point.partner, point.circuit]
    elif route := plant.routes.get(element):
        found = [route.origin, *route.points, *route.path]
    elif element in plant.circuits:
        found = [each.id for each in plant.points.values() if each.circuit == element]
        found += [each.id for each in plant.zones.values() if element in each.circuits]
    for movement in state.movements.values():
        if element in movement.held or element in plant.routes[movement.route].points:
            found.insert(0, movement.route)
    return [each for each in found if each]


def _outline(plant: Plant, route: Route) -> str:
    drawn = layout(plant, catalogue.shown_at(plant, route.id))
    shown = (leg for leg in route.legs if leg.track in drawn.lines and not plant.tracks[leg.track].hidden)
    return shapes.path(*map(drawn.along, shown))


def _routes_from(plant: Plant, picture: Picture, signal: str) -> list[tuple[str, list[dict[str, Any]]]]:
    """A click on a route's end, or on the track that it arrives on, chooses it too."""
    groups = defaultdict(list)
    for route in plant.routes.values():
        if route.origin == signal:
            movement = None if picture.stopped else picture.state.movements.get(route.id)
            groups[
                _("Shunting routes from here") if route.kind == "manovra" else _("Routes from here")
            ].append(
                {
                    "id": route.id,
                    "label": route.label or route.id,
                    "phase": wording.WORDS[movement.phase].text if movement else "",
                    "ends": json.dumps([route.end, route.path[-1]]),
                    "outline": "" if movement or picture.stopped else _outline(plant, route),
                }
            )
    return list(groups.items())
