"""Commanding a shunting route Tm or a Tratto di Invio (ACCM 5.1)."""

from interlocking.exclusions.letters import letters_in_service
from interlocking.exclusions.status import active_areas, excluded_zones, fixed_by_zone
from interlocking.exclusions.ti import ti_not_active
from interlocking.facts import Text
from interlocking.movements.setting import ANY_MOVEMENT, NORMA, no_shunting_area, register, zones_included
from interlocking.points.detection import commanded
from interlocking.rules import Command, Row, forbids, high_speed, requires
from interlocking.scene import Scene


@forbids(
    "accm.area-not-active",
    "ACCM 5.1, U1",
    "Gli istradamenti Tm richiedono l'area di manovra {other}: istituirla prima.",
    "Shunting routes need area {other}: set it up first.",
)
def inside_active_areas(s: Scene, c: Command) -> list[str]:
    path = s.plant.routes[c.target].path
    return [a for circuit in path if not active_areas(s, circuit) for a in s.tables.areas_of.get(circuit, ())]


@requires(
    "accm.invio-end-in-service",
    "ACCM 5.1",
    "Un tratto di invio deve terminare su un binario fuori servizio o in una zona esclusa: {element} no.",
    "A Tratto di Invio must end on a line that is fuori servizio or in an excluded zone: {element} does not.",
)
def ends_out_of_service(s: Scene, c: Command) -> bool:
    stretch = s.tables.plans[c.target].stretch
    return s.has(stretch, "fs") if stretch else bool(excluded_zones(s, s.plant.routes[c.target].path[-1]))


@forbids(
    "accm.boundary-point-fixed",
    "ACCM U3",
    "Il deviatoio di confine {other} è bloccato da una zona in Es/IS: occorre escludere anche la limitrofa.",
    "Boundary point {other} is fixed by a zone under Es/IS: the zone across must be excluded too.",
)
def crosses_no_fixed_boundary(s: Scene, c: Command) -> list[str]:
    points = s.plant.routes[c.target].points
    return [point for point, way in points.items() if way != commanded(s, point) and fixed_by_zone(s, point)]


ROWS = (
    Row(
        "istradamento",
        ("istradamento",),
        Text("Forma l'istradamento Tm", "Set the shunting route (Tm)"),
        register("manovra"),
        (*ANY_MOVEMENT, zones_included, inside_active_areas),
        NORMA,
        light=True,
    ),
    Row(
        "invio",
        ("istradamento",),
        Text("Forma il tratto di invio", "Set a Tratto di Invio"),
        register("invio"),
        (*ANY_MOVEMENT, no_shunting_area, ends_out_of_service, ti_not_active, crosses_no_fixed_boundary),
        (*NORMA, letters_in_service),
        light=True,
        offered=high_speed,
    ),
)
