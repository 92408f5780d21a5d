"""A movement order to pass a signal, which carries the Supero Rosso authorisation with it (IEAT 26.5.2)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from procedures.formulas import supero_rosso as formulas
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Say, Situation, Step, order_form
from procedures.guided.ieat import aboard, wayside
from procedures.guided.ieat.supero_rosso import cases, passing
from procedures.guided.scene import Scene
from procedures.trains.ground import OBSTRUCTED, Ground

NO_ORDER_WANTED = message(
    "supero-rosso.no-order-wanted",
    "IEAT 26.5.1",
    it="Con l'aspetto che mostra, il {name_it} non si supera su prescrizione."
    " Se occorre il Supero Rosso, lo chiede l'agente di condotta.",
    en="With the aspect that it shows, {name_en} is not passed on a movement order."
    " If Supero Rosso is needed, the driver requests it.",
)
IMPLIED = message(
    "supero-rosso.implied",
    "IEAT 26.5.2",
    it="L'autorizzazione al Supero Rosso è implicita in questa comunicazione ({article}).",
    en="The Supero Rosso authorisation is implicit in this communication ({article}).",
)
NO_OPERATION = message(
    "supero-rosso.no-operation",
    "IEAT 26.5.4",
    it="Il treno supera il segnale senza premere SR ({article}).",
    en="The train passes the signal without pressing SR ({article}).",
)


def _derive(scene: Scene) -> dict[str, str]:
    values = cases.describe(scene)
    if not values:
        return {}
    signal = scene.plant.signals[values["element"]]
    posts = wayside.dispatchers(scene.plant, signal)
    return values | {
        "dispatcher": scene["opener"] if scene["opener"] in posts else posts[0],
        "closed": values["shown"] if values["shown"] in ("spento", OBSTRUCTED) else "via-impedita",
        "needed": "si" if cases.need(scene, signal).needed else "no",
    }


def _takes_order(scene: Scene) -> bool:
    """Also in cases a to c, for a train that makes no Supero Rosso here and so has none to request."""
    signal = cases.signal_of(scene)
    return scene["case"] == cases.IMPLICIT or (
        Ground(scene.plant, scene.ixl).at_danger(signal) and not cases.need(scene, signal).needed
    )


def _may_be_ordered(scene: Scene) -> Iterator[Fact]:
    if unmet := list(cases.stopped(scene)):
        yield from unmet
    elif not _takes_order(scene):
        yield NO_ORDER_WANTED(**scene.named(scene["element"]))


def _operation(scene: Scene) -> Iterator[Fact]:
    need = cases.need(scene, cases.signal_of(scene))
    yield (IMPLIED if need.needed else NO_OPERATION)(article=need.article)


def _situations(scene: Scene) -> Iterator[Situation]:
    for there in cases.waiting_trains(scene):
        if _takes_order(there):
            signal = cases.signal_of(there)
            name = wayside.title(scene.plant, signal)
            text = Text(
                f"{name.it}: il treno {there['train']} è fermo. Se il segnale non si apre,"
                " serve una prescrizione.",
                f"{name.en}: train {there['train']} is standing there. If it will not clear,"
                " an order is needed.",
            )
            yield Situation(text, wayside.dispatchers(scene.plant, signal), {"train": there["train"]})


MOVEMENT_ORDER = Procedure(
    id="superamento-segnale",
    title=Text("Prescrizione di superamento di un segnale", "Order to pass a signal at danger"),
    summary=Text(
        "Il segnale resta a via impedita, si è chiuso all'improvviso, è spento,"
        " o ha l'avanzamento lampeggiante: il Supero Rosso è implicito.",
        "The signal stays at danger, has closed suddenly, is dark, or has a flashing avanzamento:"
        " Supero Rosso is implicit.",
    ),
    article="IEAT 5.3.7, 26.5.2",
    railway="convenzionale",
    roles=("dco", "dm", "ag"),
    heard_by=("driver",),
    parties={"driver": aboard.driver, "dispatcher": lambda scene: scene["dispatcher"]},
    steps=(
        Step(
            id=passing.GRANT,
            title=Text("Prescrivere il superamento del segnale", "Order the train past the signal"),
            act=Text("Trasmetti la prescrizione", "Send the order"),
            article="IEAT 26.5.2",
            by="dispatcher",
            help=Text(
                "Le cautele di marcia sono quelle del Regolamento sui segnali,"
                " che questo strumento non verifica.",
                "The cautions for the movement come from the signal regulations,"
                " which this tool does not check.",
            ),
            fields=(aboard.TRAIN, cases.CROSSINGS_SEEN),
            derive=_derive,
            checks=(_may_be_ordered,),
            context=(cases.lies_ahead, _operation),
            say=Say(
                to="driver",
                formulas=lambda scene: [formulas.MOVEMENT_ORDER],
                repeat=(blanks.TRAIN, *wayside.REPEATED, blanks.station("station", wayside.AT_STATION.label)),
                # At a permissive signal a registered communication is enough.
                form=lambda scene: "" if cases.signal_of(scene).permissive else order_form(scene),
                order=True,
                grants=True,
            ),
            effect=passing.permit,
        ),
        *passing.STEPS,
    ),
    situations=_situations,
    claims=lambda scene: wayside.beyond(scene, cases.signal_of(scene)),
    remember=passing.remember,
    voided_by=passing.voided,
    broken_by=passing.broken,
    closing=passing.withdraw,
)

PROCEDURES = (MOVEMENT_ORDER,)
