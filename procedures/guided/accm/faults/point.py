"""A route stopped for a point without detection: Tcl, or TxDev and TxFd at either level (ACCM 7.1)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from interlocking.movements.forming import lacking_points
from interlocking.tables import Need
from procedures.actions import Interlock
from procedures.guided import blanks, naming, safeguards, steps
from procedures.guided.accm import sighting
from procedures.guided.accm.benestare import request as benestare
from procedures.guided.accm.benestare import use
from procedures.guided.accm.faults import common
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.scene import Scene

ID = "deviatoio-guasto"

UNDER_REPAIR = message(
    "failed-point.under-repair",
    "ACCM 4.2, 11.4",
    it="Il {name_it} è in lavorazione ed è di percorso: serve il benestare dell'AM.",
    en="The {name_en} is under repair and on the path: it needs the AM's benestare.",
)
PATH_ONLY = message(
    "failed-point.second-level-path-only",
    "ACCM 7.1",
    it="Senza accertamenti resta solo il 2° livello, che non vale per un deviatoio in zona di uscita."
    " Fa' eseguire gli accertamenti, o scegli un altro itinerario.",
    en="Without the checks only the second level is left, and it does not cover a point in the exit zone."
    " Have the checks made, or choose another route.",
)
RECOVERED = message(
    "failed-point.recovered",
    "ACCM 7.1",
    it="L'itinerario non attende più il {name_it}: non occorre alcuna funzione di soccorso.",
    en="The route no longer waits for {name_en}: no rescue function is needed.",
)


def _lacking(scene: Scene) -> dict[str, list[Need]]:
    equipment = common.equipment(scene)
    found = {
        movement.route: [
            n for n in lacking_points(equipment, movement) if not scene.flagged(n.point, "in-manovra")
        ]
        for movement in common.waiting(scene)
    }
    return {route: needs for route, needs in found.items() if needs}


def _points(scene: Scene) -> dict[str, Text]:
    return naming.options(scene.plant, (need.point for need in _lacking(scene).get(scene["route"], ())))


def _derive(scene: Scene) -> dict[str, str]:
    need = next(need for need in _lacking(scene)[scene["route"]] if need.point == scene["element"])
    return naming.about(scene.plant, need.point) | {"role": need.role, "position": need.position}


def _is_open(scene: Scene, route: str, point: str) -> bool:
    """Each route over the point needs a function of its own."""
    return any((run.values["route"], run.values["element"]) == (route, point) for run in scene.others(ID))


def _first(scene: Scene) -> Iterator[Fact]:
    if _is_open(scene, scene["route"], scene["element"]):
        yield common.ALREADY_OPEN()


def _broken(scene: Scene, event: Fact) -> Fact | None:
    movement, point = scene.ixl.movements.get(scene["route"]), scene["element"]
    if movement is None or any(
        movement.ever_used(function, point) for function in movement.rescues | movement.spent
    ):
        return common.cancelled(scene, event)
    lacking = any(need.point == point for need in lacking_points(common.equipment(scene), movement))
    return common.cancelled(scene, event) or (None if lacking else RECOVERED(**scene.named(point)))


def _not_under_repair(scene: Scene) -> Iterator[Fact]:
    if scene["role"] == "percorso" and use.under_repair(scene, scene["element"]):
        yield UNDER_REPAIR(**scene.named(scene["element"]))


def _situations(scene: Scene) -> Iterator[Situation]:
    for route, needs in _lacking(scene).items():
        for need in needs:
            taken = _is_open(scene, route, need.point) or benestare.open_for(scene, need.point)
            if not (taken or common.down(scene, route) or use.under_repair(scene, need.point)):
                text = naming.stopped_route(scene.plant, route, need.point)
                yield Situation(text, ("dco",), {"route": route, "element": need.point})


def _not_flank(scene: Scene) -> bool:
    return scene["role"] != "laterale"


def _looked_at(scene: Scene) -> bool:
    return scene["means"] != "impossibile"


def _first_level(scene: Scene) -> bool:
    return _not_flank(scene) and _looked_at(scene) and scene["sound"] == "si"


def _findings_allow(scene: Scene) -> Iterator[Fact]:
    if _first_level(scene):
        yield from sighting.confirmed(scene)
    elif scene["role"] != "percorso":
        yield PATH_ONLY()


def _function(scene: Scene) -> str:
    if not _not_flank(scene):
        return "tcl"
    return ("txfd" if use.hand_point(scene) else "txdev") + ("" if _first_level(scene) else "2l")


def _rescued(scene: Scene) -> bool:
    return common.rescued(scene, _function(scene), scene["element"])


def _unless(scene: Scene, word: str) -> list[str]:
    return [] if _rescued(scene) else scene.lacking([scene["element"]], word)


def _rescue(function: str, name: str, article: str) -> Step:
    return Step(
        id=function,
        title=Text(f"Attivare {name}", f"Apply {name}"),
        article=article,
        by="dco",
        when=lambda scene: _function(scene) == function,
        context=(steps.target(lambda scene: [scene["element"]]),),
        command=lambda scene: Interlock(f"{function} {scene['element']} {scene['route']}"),
        done=_rescued,
    )


def _station_track(scene: Scene) -> list[Fact]:
    circuits = scene.plant.circuits.values()
    return safeguards.on_track(
        scene, (c.id for c in circuits if c.station == scene["station"] and not c.stretch)
    )


FAILED_POINT = Procedure(
    id=ID,
    title=Text("Deviatoio guasto", "Failed point"),
    summary=Text(
        "Un itinerario non si forma perché un deviatoio ha perso il controllo.",
        "A route will not form because a point has lost its detection.",
    ),
    article="ACCM 7.1",
    railway="av",
    roles=("dco",),
    parties=common.PARTIES,
    steps=(
        Step(
            id="guasto",
            title=Text("Individuare il deviatoio", "Name the point"),
            act=Text("Prosegui", "Go on"),
            article="ACCM 7.1",
            by="dco",
            fields=(
                blanks.one_of(
                    "route",
                    Text("Itinerario fermo", "Route that has stopped"),
                    lambda scene: naming.options(scene.plant, _lacking(scene)),
                    Text(
                        "L'itinerario va comandato prima (ACCM 4.2).",
                        "The route must be set first (ACCM 4.2).",
                    ),
                ),
                blanks.one_of("element", Text("Deviatoio", "Point"), _points),
            ),
            derive=_derive,
            checks=(_first, _not_under_repair),
        ),
        Step(
            id="accertamenti",
            title=Text("Accertare il deviatoio", "Have the point examined"),
            act=Text("Registra gli accertamenti", "Record the findings"),
            article="ACCM 7.1.8",
            by="dco",
            when=_not_flank,
            observe="element",
            help=Text(
                "Se posizione e fermascambiatura non sono accertate, il movimento avviene al 2° livello.",
                "Unless position and locking are ascertained, the movement is made at the second level.",
            ),
            fields=(
                *common.means(common.MEANS_OR_NONE),
                blanks.yes_or_no(
                    "sound",
                    Text(
                        "È integro, con la fermascambiatura in atto?", "Is it intact and mechanically locked?"
                    ),
                    "si",
                    _looked_at,
                ),
                *sighting.fields(_first_level),
            ),
            checks=(_findings_allow,),
        ),
        Step(
            id="sospensione",
            title=Text(
                "Sospendere i movimenti non indipendenti", "Suspend movements that are not independent"
            ),
            act=Text("Conferma la sospensione", "Confirm the suspension"),
            article="ACCM 7.1.1",
            by="dco",
            when=lambda scene: _not_flank(scene) and not use.hand_point(scene),
            fields=(
                blanks.confirm(
                    "suspended",
                    Text(
                        "Ho sospeso ogni movimento che il treno, se male istradato, potrebbe incontrare",
                        "I have suspended every movement that the train could meet if it were misrouted",
                    ),
                ),
            ),
            context=(_station_track,),
        ),
        steps.each(
            "disal",
            Text("Disalimentare il deviatoio (Disal)", "Cut the point's power (Disal)"),
            "ACCM 7.1",
            "dco",
            "disal",
            lambda scene: _unless(scene, "disalimentato"),
            when=lambda scene: scene["role"] == "percorso" and not use.hand_point(scene),
            kept=lambda scene: True,
        ),
        steps.each(
            "accertamento",
            Text("Confermare gli accertamenti sul TO", "Confirm the checks at the terminal"),
            "ACCM 7.1",
            "dco",
            "accerta",
            lambda scene: _unless(scene, "accertato"),
            when=_first_level,
        ),
        _rescue("tcl", "Tcl", "ACCM 7.1.2"),
        _rescue("txdev", "TxDev", "ACCM 7.1"),
        _rescue("txdev2l", "TxDev/2°L", "ACCM 7.1"),
        _rescue("txfd", "TxFd", "ACCM 7.1"),
        _rescue("txfd2l", "TxFd/2°L", "ACCM 7.1"),
        common.TELL_AM,
        common.movement(),
    ),
    situations=_situations,
    remember=common.remember,
    broken_by=_broken,
    follow=common.forget_repaired,
)

PROCEDURES = (FAILED_POINT,)
