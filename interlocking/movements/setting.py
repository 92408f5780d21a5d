"""Commanding a movement. A command that meets an incompatible condition is lost (ACCM 2, 5.1)."""

from interlocking.exclusions.letters import letters_in_service
from interlocking.facts import Text, message
from interlocking.movements.holds import held_circuits, held_needs, holders, second_level
from interlocking.points.detection import commanded
from interlocking.rescue.independence import keeps_clear_of_txdev
from interlocking.rules import OPERATORS, Act, Command, Row, forbids, high_speed, requires
from interlocking.scene import Scene
from interlocking.state import Mode, Movement
from interlocking.terms import worded

REGISTERED = message(
    "route.registered", "ACCM 5.1", it="{element} registrato ({it}).", en="{element} registered ({en})."
)


@requires(
    "accm.route-not-at-rest",
    "ACCM 2",
    "{element} è già in atto: attendere che torni a riposo o annullarlo.",
    "{element} is already set: wait for it to rest, or cancel it.",
)
def at_rest(s: Scene, c: Command) -> bool:
    return c.target not in s.state.movements


def _still_in_the_way(s: Scene, route: str, other: Movement) -> bool:
    """A conflicting route gives way circuit by circuit as it is released."""
    if other.phase != "in-liberazione":
        return True
    wanted = s.plant.routes[route]
    if not held_circuits(s, other).isdisjoint(wanted.path + wanted.exit_circuits):
        return True
    held = {(need.point, need.position == "normale") for need in held_needs(s, other)}
    return any((need.point, need.position != "normale") in held for need in s.tables.plans[route].needs)


@forbids(
    "accm.route-conflict",
    "ACCM 2",
    "{element} è incompatibile con {other}: attenderne la liberazione o annullarlo.",
    "{element} conflicts with {other}: wait for its release, or cancel it.",
)
def no_conflict(s: Scene, c: Command) -> list[str]:
    conflicts = s.plant.routes[c.target].conflicts
    others = s.movements_near(c.target)
    return [m.route for m in others if m.route in conflicts and _still_in_the_way(s, c.target, m)]


@forbids(
    "accm.second-level-movement",
    "ACCM 5.1, S2/2, S3/2",
    "È in atto il movimento degradato di 2° livello {other}: attenderne la completa liberazione.",
    "{other} is a second-level degraded movement: wait for its complete release.",
)
def no_second_level(s: Scene, c: Command) -> list[str]:
    return second_level(s, s.tables.station[c.target])


@forbids(
    "accm.path-point-excluded",
    "ACCM ES1, ES2, ES3, ES4",
    "Il deviatoio di percorso {other} è escluso: occorre reincluderlo.",
    "Path point {other} is excluded: it must be included again.",
)
def path_points_included(s: Scene, c: Command) -> list[str]:
    return [point for point in s.plant.routes[c.target].points if s.excluded(point)]


@forbids(
    "accm.point-under-md",
    "ACCM 7.1.9, U4",
    "Per il deviatoio {other} è autorizzata la manovra a mano: rimuovere l'autorizzazione.",
    "Point {other} is released for hand working: take the release back.",
)
def no_hand_working(s: Scene, c: Command) -> list[str]:
    points = [need.point for need in s.tables.plans[c.target].needs if need.point in s.marks]
    return [point for point in points if s.has(point, "md") or s.has(point, "chiave-libera")]


@forbids(
    "accm.point-held-individually",
    "ACCM 2, 7.1",
    "Il deviatoio {other} è tenuto nell'altra posizione dalla manovra individuale: riportarlo in automatico.",
    "Point {other} is held the other way by an individual command: return it to automatico.",
)
def points_automatic(s: Scene, c: Command) -> list[str]:
    return [
        need.point
        for need in s.tables.plans[c.target].needs
        if s.has(need.point, "individuale")
        and commanded(s, need.point) != need.position
        and not s.excluded(need.point)
    ]


@forbids(
    "accm.point-under-tcl",
    "ACCM S1",
    "Il deviatoio {other} è soggetto a Tcl: attendere la liberazione del punto che protegge.",
    "Point {other} is under Tcl: wait for the release of the place that it protects.",
)
def no_path_point_under_tcl(s: Scene, c: Command) -> list[str]:
    path = s.plant.routes[c.target].points
    return [
        need.point
        for movement in s.movements_near(c.target)
        for need in held_needs(s, movement)
        if need.role == "laterale" and need.point in path and movement.ever_used("tcl", need.point)
    ]


@forbids(
    "accm.flank-under-txdev",
    "ACCM S2/1",
    "Il deviatoio laterale {other} è soggetto a TxDev: attendere la liberazione del suo cdb.",
    "Flank point {other} is under TxDev: wait for the release of its circuit.",
)
def no_flank_under_txdev(s: Scene, c: Command) -> list[str]:
    return [
        flank.point
        for flank in s.plant.routes[c.target].flank
        for movement, _ in holders(s, flank.point, "percorso")
        if movement.ever_used("txdev", flank.point)
    ]


@forbids(
    "accm.shunt-signal-excluded",
    "ACCM ES8",
    "Il segnale basso {other} è escluso: occorre reincluderlo.",
    "Shunting signal {other} is excluded: it must be included again.",
)
def shunt_signals_included(s: Scene, c: Command) -> list[str]:
    return [signal for signal in s.plant.routes[c.target].shunt_signals if s.excluded(signal)]


@forbids(
    "accm.zone-excluded",
    "ACCM U2, U3",
    "{element} interessa la zona esclusa {other}: scegliere un altro percorso o reincluderla.",
    "{element} touches the excluded zone {other}: choose another route, or include the zone.",
)
def zones_included(s: Scene, c: Command) -> list[str]:
    return [zone for zone in s.tables.plans[c.target].zones if s.excluded(zone)]


@forbids(
    "accm.area-active",
    "ACCM U1",
    "{element} interessa l'area di manovra {other}: rimuovere prima l'area.",
    "{element} touches shunting area {other}: remove the area first.",
)
def no_shunting_area(s: Scene, c: Command) -> list[str]:
    return [area for area in s.tables.plans[c.target].areas if s.has(area, "es-dco")]


@requires(
    "accm.line-out-of-service",
    "ACCM 2, S7",
    "{element} porta su un binario fuori servizio: rimuovere prima il fuori servizio.",
    "{element} leads to a track that is fuori servizio: put it back in service first.",
)
def line_in_service(s: Scene, c: Command) -> bool:
    stretch = s.tables.plans[c.target].stretch
    return not (stretch and s.has(stretch, "fs"))


def _ends_in_rtv(s: Scene, route: str) -> bool:
    return s.has(s.tables.plans[route].stretch or s.plant.routes[route].path[-1], "rtv")


@requires(
    "accm.end-in-rtv",
    "ACCM T1, T2",
    "Sul punto finale di {element} è in atto il regime RTV: comandare un ITV o rimuovere il regime.",
    "The end of {element} is under RTV: command an ITV, or remove the regime.",
)
def end_not_in_rtv(s: Scene, c: Command) -> bool:
    return not _ends_in_rtv(s, c.target)


@requires(
    "accm.end-not-in-rtv",
    "ACCM 5.1",
    "Un ITV richiede il regime RTV sul punto finale di {element}: istituirlo prima.",
    "An ITV needs RTV at the end of {element}: set the regime first.",
)
def end_in_rtv(s: Scene, c: Command) -> bool:
    return _ends_in_rtv(s, c.target)


def register(mode: Mode) -> Act:
    def act(s: Scene, c: Command) -> None:
        route = s.plant.routes[c.target]
        s.state.movements[route.id] = Movement(route.id, mode, s.now, list(route.path))
        s.stations.add(route.station)
        s.tell(REGISTERED(element=route.id, mode=mode, **worded(mode)))

    return act


ANY_MOVEMENT = (
    at_rest,
    no_conflict,
    no_second_level,
    path_points_included,
    no_hand_working,
    points_automatic,
    no_path_point_under_tcl,
    shunt_signals_included,
)
ITINERARIO = (*ANY_MOVEMENT, no_flank_under_txdev, zones_included, no_shunting_area, line_in_service)
NORMA = (keeps_clear_of_txdev,)

ROWS = (
    Row(
        "itinerario",
        ("itinerario",),
        Text("Forma l'itinerario", "Set the route"),
        register("treno"),
        (*ITINERARIO, end_not_in_rtv),
        NORMA,
        posts=(*OPERATORS, "sccm"),
        light=True,
    ),
    Row(
        "itv",
        ("itinerario",),
        Text("Itinerario per trasferimento veloce", "Set a fast-transfer route (ITV)"),
        register("itv"),
        (*ITINERARIO, end_in_rtv),
        (*NORMA, letters_in_service),
        light=True,
        offered=high_speed,
    ),
)
