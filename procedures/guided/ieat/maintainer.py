"""The call to the AM that follows every report of a fault on the ground (IEAT 26.8, 26.9, 45.9)."""

from interlocking.facts import Fact, Message, Text, message
from interlocking.plant.model import Plant
from procedures.formulas import ground_fault as formulas
from procedures.guided import progress
from procedures.guided.common.maintainer import AM_TOLD
from procedures.guided.declare import Procedure, Say, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import line, wayside
from procedures.guided.scene import Scene

REPORTED = message(
    "ground-fault.reported",
    "IEAT 26.8",
    it="Guasto a terra segnalato dal treno {train}, presso il {name_it}: {trouble}. Va chiamato l'AM.",
    en="Ground fault reported by train {train}, at {name_en}: {trouble}. The AM must be called.",
    opens="terra",
)
# Only a repair closes an M125a line, so none is opened where there is nothing left to repair.
REPORTED_SOUND = message(
    "ground-fault.reported-sound",
    "IEAT 26.8",
    it="Anormalità segnalata dal treno {train}, presso il {name_it}: {trouble}. Va chiamato l'AM.",
    en="Anomaly reported by train {train}, at {name_en}: {trouble}. The AM must be called.",
)
# The interlocking has opened the M125a line for a faulty signal itself, and closes it.
SIGNAL_REPORTED = message(
    "ground-fault.signal-reported",
    "IEAT 26.4.2",
    it="Il {name_it} è guasto, secondo il treno {train}: {trouble}. Va chiamato l'AM.",
    en="The {name_en} is faulty, says train {train}: {trouble}. The AM must be called.",
)


def location(plant: Plant, element: str) -> Text:
    if slowdown := plant.slowdowns.get(element):
        start, end = map(line.km_text, slowdown.km)
        return Text(f"Rallentamento dal km {start} al km {end}", f"Slowdown from km {start} to km {end}")
    return wayside.title(plant, plant.signals[element])


def _places(scene: Scene) -> dict[str, Text]:
    plant = scene.plant
    signals = (signal.id for signal in plant.signals.values() if signal.kind != "basso")
    return {element: location(plant, element) for element in (*signals, *plant.slowdowns)}


def _by_hand(scene: Scene) -> bool:
    return scene.run is None


def _derive(scene: Scene) -> dict[str, str]:
    return {
        "location": location(scene.plant, scene["element"]).it,
        "dispatcher": scene.get("dispatcher") or scene["opener"],
    }


_WHERE = Text("Dov'è il guasto", "Where the fault is")

CALL = Procedure(
    id="avviso-am",
    title=Text("Chiamata dell'AM", "Call to the AM"),
    summary=Text(
        "Un treno ha segnalato un guasto a terra (boa, PI, codice, segnale): serve il manutentore.",
        "A train has reported a fault on the ground (balise, PI, code, signal): the maintainer is needed.",
    ),
    article="IEAT 26.8",
    railway="convenzionale",
    roles=("dco", "dm", "ag"),
    parties={"dispatcher": lambda scene: scene["dispatcher"], "am": lambda scene: "am"},
    steps=(
        Step(
            id="chiamata",
            title=Text("Richiedere l'intervento dell'AM", "Ask the AM to attend"),
            act=Text("Chiama l'AM", "Call the AM"),
            article="IEAT 26.8, 26.9, 45.9",
            by="dispatcher",
            help=Text(
                "Va chiamato anche se il treno è già ripartito. Se risponde al telefono,"
                " trascrivi tu la sua risposta.",
                "Call even if the train has gone on. If the AM answers by telephone,"
                " write the answer down yourself.",
            ),
            fields=(
                Field("element", _WHERE, "choice", _places, when=_by_hand),
                Field("trouble", Text("Che cosa è stato segnalato", "What was reported"), when=_by_hand),
            ),
            derive=_derive,
            say=Say(
                to="am",
                formulas=lambda scene: [formulas.CALL_TO_AM],
                repeat=(Field("element", _WHERE, "choice", _places),),
                verbal=lambda scene: True,
            ),
            effect=lambda scene: [AM_TOLD(**scene.named(scene["element"]))],
        ),
    ),
)


def call(scene: Scene, element: str, trouble: str, reported: Message = REPORTED) -> list[Fact]:
    """Open the call as a run of its own, which neither delays the train nor ends when it leaves."""
    traffic = scene.world.traffic
    if reported is REPORTED and element not in traffic.pi_faults and element not in traffic.code_faults:
        reported = REPORTED_SOUND
    events = [reported(train=scene["train"], **scene.named(element), trouble=trouble)]
    runs = scene.world.runs.values()
    if not any(run.procedure == CALL.id and run.values["element"] == element for run in runs):
        values = {"element": element, "trouble": trouble, "dispatcher": scene["dispatcher"]}
        events.append(progress.open_run(scene.world, CALL, values)[1])
    return events


PROCEDURES = (CALL,)
