"""The driver's three reports of error 44, and the dispatcher's answers (IEAT 26.8.4, 45.9.1.4)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Text, message
from procedures.formulas import slowdown as formulas
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Say, Step, order_form
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, line, maintainer, pending, restarting, stopping, wayside
from procedures.guided.ieat.slowdown import extent, standing
from procedures.guided.ieat.slowdown.standing import ARTICLE
from procedures.guided.scene import Scene

PLACE = stopping.Place(signals=False)
CASES = {"non-impegnato": "a", "parziale": "a", "effettuato": "b", "nessuno": "c"}
ANSWERS = {
    "prescritto": formulas.RESTART_AS_ORDERED,
    "rallentamento": formulas.RESTART_SLOWED,
    "deviata": formulas.RESTART_DIVERGING,
    "libera": formulas.RESTART_FREE,
}

WRONG_PROGRESS = message(
    "slowdown.wrong-progress",
    ARTICLE,
    it="Non corrisponde a dove si trova il treno. Confronta la progressiva con i rallentamenti prescritti.",
    en="That does not match where the train is. Compare the kilometre with the slowdowns prescribed.",
)
THERE_IS = message(
    "slowdown.on-stretch",
    ARTICLE,
    it="Su questa tratta è prescritto un rallentamento a {speed} km/h, dal km {start} al km {end}.",
    en="A slowdown to {speed} km/h is prescribed on this stretch, from km {start} to km {end}.",
)
THERE_IS_NONE = message(
    "slowdown.none-on-stretch",
    ARTICLE,
    it="Su questa tratta non risultano rallentamenti.",
    en="No slowdown is known on this stretch.",
)


def _way(scene: Scene) -> line.Way | None:
    return extent.way_of(scene.given(**PLACE.describe(scene)))


def _true_progress(scene: Scene) -> str:
    way = _way(scene)
    return extent.progress(scene, way)[1] if way else "nessuno"


def _on_stretch(scene: Scene) -> list[Fact]:
    way = _way(scene)
    return [
        THERE_IS(speed=str(each.speed), start=line.km_text(each.km[0]), end=line.km_text(each.km[1]))
        for each in (way.slowdowns() if way else ())
    ] or [THERE_IS_NONE()]


def _derive(scene: Scene) -> dict[str, str]:
    fault, way = pending.get(scene, pending.SLOWDOWN), _way(scene)
    if not fault or not way:
        return {}
    values = wayside.stretch_named(scene.plant, way.behind, way.ahead) | PLACE.describe(scene)
    values |= {"faulty": fault["element"], "sender": way.sender, "case": CASES[scene["progress"]]}
    slowdown, _ = extent.progress(scene, way)
    return values | restarting.cab_state(scene) | (extent.limit(way, slowdown) if slowdown else {})


def _progress_is_right(scene: Scene) -> Iterator[Fact]:
    if scene["progress"] != _true_progress(scene):
        yield WRONG_PROGRESS(field="progress")
        yield from _on_stretch(scene)


def _reported(scene: Scene) -> list[Fact]:
    events = maintainer.call(scene, scene["faulty"], "probabile rallentamento non gestito")
    return events + (standing.begin(scene) if scene["case"] != "c" else [])


def _answer(scene: Scene) -> dict[str, str]:
    if standing.ordered(scene):
        return {"answer": "prescritto"}
    if scene["case"] == "a":
        return {"answer": "rallentamento", **extent.wording(scene)}
    diverging = [order.speed for order in scene.train.orders.values() if order.kind == "itinerario"]
    if stopping.on_route(scene) and diverging:
        allowed = [speed for speed in formulas.DIVERGING_SPEEDS if speed <= min(diverging)]
        speed = max(allowed, default=formulas.DIVERGING_SPEEDS[0])
        through = scene["route_kind"] == "arrivo" and wayside.is_clear(scene, line.signals_ahead(scene)[0].id)
        return {"answer": "deviata", "speed": str(speed), **({"route_kind": "transito"} if through else {})}
    return {"answer": "libera"}


def _restart(scene: Scene) -> list[Fact]:
    if scene["answer"] == "rallentamento":
        extent.prescribe(scene)
    elif scene["answer"] != "deviata":  # nothing is ordered, so the procedure ends here
        pending.drop(scene, pending.SLOWDOWN)
    return restarting.resume(scene)


def _limit_ended(scene: Scene) -> bool:
    if scene["answer"] == "deviata":
        return all(order.kind != "itinerario" for order in scene.train.orders.values())
    return not aboard.holds_order(scene, extent.key(scene))


_slowed = blanks.value_is("answer", "rallentamento", "deviata")

REPORT = Procedure(
    id=pending.SLOWDOWN,
    title=Text("Rallentamento non gestito", "Unmanaged slowdown"),
    summary=Text(
        "Il treno ha frenato da sé, e il monitor mostra «PROBABILE RALLENTAMENTO NON GESTITO» (codice 44).",
        "The train braked by itself, and the monitor shows “PROBABILE RALLENTAMENTO NON GESTITO” (code 44).",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    heard_by=("dco", "dm"),
    parties=aboard.PARTIES,
    steps=(
        Step(
            id="avviso",
            title=Text("Comunicare l'anormalità", "Report the fault"),
            act=Text("Trasmetti l'avviso", "Send the report"),
            article=ARTICLE,
            by="driver",
            help=Text(
                "Riarma il freno con RF, poi riferisci dove sei rispetto al rallentamento che ti"
                " è prescritto.",
                "Rearm the brake with RF, then say where you are in relation to the slowdown"
                " prescribed to you.",
            ),
            fields=(
                aboard.TRAIN,
                *PLACE.fields,
                Field(
                    "progress",
                    Text("Il rallentamento prescritto", "The slowdown prescribed"),
                    "choice",
                    {
                        "non-impegnato": Text("È ancora davanti al treno", "Is still ahead of the train"),
                        "parziale": Text("È impegnato in parte", "Is partly entered"),
                        "effettuato": Text("È già tutto alle spalle", "Is wholly behind the train"),
                        "nessuno": Text("Non ce n'è su questa tratta", "There is none on this stretch"),
                    },
                    truth=_true_progress,
                ),
            ),
            derive=aboard.if_running(_derive),
            checks=(
                restarting.may_report(
                    pending.SLOWDOWN, restarting.rearmed, stopping.posts_are_right, _progress_is_right
                ),
            ),
            say=Say(
                to="dispatcher",
                formulas=lambda scene: [formulas.REPORT[scene["case"]]],
                repeat=stopping.REPEATED,
            ),
            effect=_reported,
        ),
        restarting.REARM,
        replace(restarting.ACKNOWLEDGE, article=ARTICLE),
        Step(
            id="ripresa",
            title=Text("Autorizzare la ripresa della corsa", "Authorise the restart"),
            act=Text("Autorizza la ripresa", "Authorise the restart"),
            article=ARTICLE,
            by="dispatcher",
            fields=(
                blanks.confirm(
                    "verified",
                    Text(
                        "Ho verificato i rallentamenti della tratta", "I have checked the stretch's slowdowns"
                    ),
                ),
            ),
            derive=_answer,
            context=(_on_stretch,),
            say=Say(
                to="driver",
                formulas=lambda scene: [ANSWERS[scene["answer"]]],
                repeat=(blanks.TRAIN, replace(standing.SPEED, when=_slowed)),
                form=lambda scene: order_form(scene) if _slowed(scene) else "",
                order=True,
                grants=True,
            ),
            effect=_restart,
        ),
        Step(
            id="marcia",
            title=Text("Rispettare la velocità prescritta", "Keep to the speed prescribed"),
            article=ARTICLE,
            by="driver",
            when=_slowed,
            help=standing.UNSUPERVISED,
            act=aboard.MOVE_OFF,
            shortcut=aboard.SLOWLY,
            done=_limit_ended,
        ),
    ),
    branch=lambda scene: scene["case"],
    situations=restarting.situations(
        pending.SLOWDOWN,
        PLACE,
        lambda scene: Text(
            "è fermo per un probabile rallentamento non gestito. Va comunicato prima di ripartire.",
            "it has been stopped for a slowdown that may be unmanaged. Report it before going on.",
        ),
    ),
    broken_by=restarting.left_early,
    closing=restarting.hold_again,
)

PROCEDURES = (REPORT,)
