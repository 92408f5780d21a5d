"""The benestare from request to movement, and what ends it early."""

from collections.abc import Iterator

from interlocking.engine import Command
from interlocking.facts import Fact, Text, message
from procedures.guided.accm.benestare import findings, movement, request, use
from procedures.guided.declare import Procedure
from procedures.guided.scene import Scene
from procedures.trains import where

MOVED = message(
    "benestare.point-moved",
    "ACCM 11.4",
    it="Il {name_it} è stato manovrato dopo gli accertamenti: il benestare non vale più."
    " Annulla l'itinerario, se è comandato, e chiedine un altro.",
    en="The {name_en} was moved after it was examined: the benestare no longer holds."
    " Cancel the route, if it is set, and ask for another.",
)
EXCLUDED = message(
    "benestare.excluded-again",
    "ACCM 11.4",
    it="Il {name_it} è stato escluso di nuovo dopo gli accertamenti: il benestare non vale più."
    " Chiedine un altro.",
    en="The {name_en} was excluded again after it was examined: the benestare no longer holds."
    " Ask for another.",
)
NOT_COVERED = message(
    "benestare.not-covered",
    "ACCM 11.4",
    it="Il {name_it} è in lavorazione e nessun benestare copre questo movimento."
    " Ne serve uno per ogni movimento.",
    en="The {name_en} is under repair and no benestare covers this movement. Each movement needs its own.",
)
OTHER_TRAIN = message(
    "benestare.other-train",
    "ACCM 11.4",
    it="Il benestare sul {name_it} vale per il treno {holder}, ma il primo treno in arrivo al segnale"
    " è il {train}.",
    en="The benestare on {name_en} is for train {holder}, but the first train to reach the signal"
    " is {train}.",
)


def _remember(scene: Scene, event: Fact) -> dict[str, str]:
    if event.code == "route.entered" and scene.did("benestare"):
        routes = {route.id for route in use.movements(scene)}
        return {movement.entered_key(id): "si" for id in routes & {event.data["element"]}}
    return {}


def _voided(scene: Scene, event: Fact) -> Fact | None:
    cause = {"point.moving": MOVED, "exclusion.set": EXCLUDED}.get(event.code)
    if cause and scene.did("accertamenti") and event.data["element"] in use.vouched(scene):
        return cause(**scene.named(event.data["element"]))
    return None


def _follow(scene: Scene, event: Fact) -> None:
    """A point stays under repair after its Es/IS is lifted, for as long as the AM holds its key."""
    marks = scene.world.marks
    if event.code == "exclusion.removed":
        for values in request.open_for(scene, event.data["element"]):
            marks[use.mark(event.data["element"])] = values["am"]
    for key in [key for key in marks if key.startswith(use.mark(""))]:
        point = key.partition(":")[2]
        if "chiave-estratta" not in scene.words(point) and not request.open_for(scene, point):
            del marks[key]


def _cautions(scene: Scene, command: Command) -> Iterator[Fact]:
    """A point in the exit zone or on the flank may do without a benestare; one that is run over may not."""
    route = scene.plant.routes.get(command.target) if command.name in ("itinerario", "itv") else None
    if route is None:
        return
    given = [
        run.values
        for run in scene.world.runs.values()
        if run.procedure == "benestare"
        and "benestare" in run.done
        and route.id in (run.values["route"], run.values.get("then"))
    ]
    for point in (point for point in route.points if use.mark(point) in scene.world.marks):
        covering = next((values for values in given if point in values["ends"].split("\n")), None)
        if covering is None:
            yield NOT_COVERED(**scene.named(point))
        elif covering["mode"] != "a":
            first = where.next_train(scene.plant, scene.ixl, scene.world.traffic, route.origin)
            if first not in ("", covering["train"]):
                yield OTHER_TRAIN(**scene.named(point), holder=covering["train"], train=first)


def _closing(scene: Scene) -> None:
    for point in scene.lacking(use.ends(scene), "chiave-estratta"):
        scene.world.marks.pop(use.mark(point), None)


BENESTARE = Procedure(
    id="benestare",
    title=Text("Benestare", "Benestare"),
    summary=Text(
        "Un treno deve usare un deviatoio su cui l'AM sta lavorando.",
        "A train has to use a point that the maintainer is working on.",
    ),
    article="ACCM 11.4",
    railway="av",
    roles=("dco",),
    heard_by=("am", "am-centrale"),
    parties={"dco": lambda scene: "dco", "am": lambda scene: scene["am"]},
    steps=(
        request.REQUEST,
        findings.FINDINGS,
        *findings.PREPARATION,
        findings.INCLUSION_BEFORE,
        findings.BENESTARE,
        findings.INCLUSION_AFTER,
        *movement.STEPS,
    ),
    situations=request.situations,
    claims=lambda scene: (circuit for route in use.movements(scene) for circuit in route.path),
    branch=movement.case,
    remember=_remember,
    voided_by=_voided,
    closing=_closing,
    cautions=_cautions,
    follow=_follow,
)

PROCEDURES = (BENESTARE,)
