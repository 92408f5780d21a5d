"""A failed circuit on the line: TxBl, Txcdbln, On Sight, or Tb on the distant (ACCM 7.2.3 to 7.2.5)."""

from collections.abc import Iterator

from interlocking import engine
from interlocking.facts import Fact, Text, message
from interlocking.line import pde
from interlocking.line.status import sender
from interlocking.state import Movement
from procedures.actions import Interlock
from procedures.guided import blanks, naming, safeguards
from procedures.guided.accm.faults import common
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.scene import Scene

ID = "cdb-linea-guasto"

ON_SIGHT = message(
    "line-circuit.on-sight",
    "ACCM 7.2.5",
    it="Sul {name_it} non occorre alcuna funzione: RBC dà da sé la marcia in On-Sight.",
    en="The {name_en} needs no function: the RBC gives On Sight by itself.",
)
NOT_NOW = message(
    "line-circuit.not-now",
    "ACCM 7.2.3, 7.2.4, 7.2.5",
    it="Per il {name_it} ora non c'è alcuna funzione da attivare."
    " Si dà treno per treno, quando il prossimo è al tratto guasto o ha la partenza comandata.",
    en="There is no function to apply now for {name_en}."
    " It is given train by train, once the next one nears the faulty part or has its departure set.",
)


def _distants(scene: Scene) -> dict[str, str]:
    """The distant signal that each ricoprimento circuit holds at danger."""
    return {
        s.overlap: s.id
        for s in scene.plant.signals.values()
        if s.kind == "avviso" and s.overlap and not s.pde
    }


def _occupied(scene: Scene) -> list[str]:
    circuits = scene.plant.circuits
    found = [id for id in scene.ixl.marks if id in circuits and "occupato" in scene.words(id)]
    return sorted(id for id in found if circuits[id].stretch or id in _distants(scene))


def running_order(scene: Scene, stretch: str) -> tuple[str, tuple[str, ...]]:
    """The end that sends trains now, and the circuits from it."""
    end, found = sender(common.equipment(scene), stretch), scene.plant.stretches[stretch]
    return end, found.circuits if end == found.ends[0] else found.circuits[::-1]


def _derive(scene: Scene) -> dict[str, str]:
    plant, circuit = scene.plant, scene.plant.circuits[scene["element"]]
    values = naming.about(plant, circuit.id)
    if not circuit.stretch:
        return values | {
            "function": "tb-avviso",
            "target": _distants(scene)[circuit.id],
            "checked": circuit.id,
        }
    end, run = running_order(scene, circuit.stretch)
    heads = {s.section[0] for s in plant.signals.values() if s.pde and s.sender == end and s.section}
    at = run.index(circuit.id)
    start = max((i for i in range(at + 1) if run[i] in heads), default=0)
    stop = min((i for i in range(at + 1, len(run)) if run[i] in heads), default=len(run))
    values["checked"] = "\n".join(run[start:stop])
    if circuit.id in plant.line_points[end].first_section:
        return values | {"function": "txbl", "target": end}
    return values | {"function": "txcdbln" if heads else "", "target": circuit.id}


def _checked(scene: Scene) -> list[str]:
    return scene["checked"].split("\n")


def _clear(scene: Scene) -> Iterator[Fact]:
    return common.trains_on(scene, _checked(scene))


def _departures(scene: Scene, end: str) -> list[Movement]:
    return [movement for movement in common.waiting(scene) if scene.plant.routes[movement.route].end == end]


def _train_at_the_tract(scene: Scene) -> bool:
    """Given any sooner, Txcdbln would close the signal one tract back in front of its own train."""
    end, _ = running_order(scene, scene.plant.circuits[scene["element"]].stretch)
    tracts = list(pde.tracts(common.equipment(scene), end).values())
    at = next((i for i, tract in enumerate(tracts) if scene["element"] in tract), 0)
    return bool(scene.having(tracts[at - 1], "occupato") if at else _departures(scene, end))


def _wanted(scene: Scene) -> bool:
    """The circuit still reads occupied, and its function has yet to be given, here or at the desk."""
    function, target = scene["function"], scene["target"]
    if not function or "occupato" not in scene.words(scene["element"]):
        return False
    if function == "txbl":
        return any(function not in movement.rescues for movement in _departures(scene, target))
    if scene.flagged(target, function):
        return False
    if function == "txcdbln":
        return _train_at_the_tract(scene)
    return not engine.check(
        scene.plant, scene.ixl, "dco", engine.Command(function, target), scene.world.time
    ).unmet


def _holds_a_train(scene: Scene) -> bool:
    """One waits for the faulty part of the line, and none is on it."""
    return scene["function"] in ("txbl", "txcdbln") and _wanted(scene) and not any(_clear(scene))


def _named(scene: Scene) -> list[Fact]:
    if _wanted(scene):
        return []
    return [(NOT_NOW if scene["function"] else ON_SIGHT)(**scene.named(scene["element"]))]


def _situations(scene: Scene) -> Iterator[Situation]:
    for circuit in _occupied(scene):
        there = scene.given(element=circuit)
        if (
            not common.down(scene, circuit)
            and not common.is_open(scene, ID, "element", circuit)
            and not any(common.trains_on(scene, [circuit]))
            and (common.TELL_AM.when(there) or _holds_a_train(there.given(**_derive(there))))
        ):
            name = naming.capitalised(naming.element(scene.plant, circuit))
            text = Text(
                f"{name.it}: risulta occupato, ma non da un treno noto.",
                f"{name.en} shows occupied, and by no known train.",
            )
            yield Situation(text, ("dco",), {"element": circuit})


def _apply(function: str, name: str, article: str, help: Text | None = None) -> Step:
    return Step(
        id=function,
        title=Text(f"Attivare {name}", f"Apply {name}"),
        article=article,
        by="dco",
        help=help,
        when=lambda scene: scene["function"] == function and (scene.did(function) or _wanted(scene)),
        checks=(_clear,),
        command=lambda scene: Interlock(f"{function} {scene['target']}"),
    )


FAILED_LINE_CIRCUIT = Procedure(
    id=ID,
    title=Text("Cdb di linea guasto", "Failed track circuit on the line"),
    summary=Text(
        "Una sezione di blocco, o il ricoprimento di un segnale, risulta occupata senza che vi sia un treno.",
        "A block section, or a signal's overlap, shows occupied with no train on it.",
    ),
    article="ACCM 7.2.4",
    railway="av",
    roles=("dco",),
    parties=common.PARTIES,
    steps=(
        Step(
            id="guasto",
            title=Text("Individuare il cdb", "Name the circuit"),
            act=Text("Prosegui", "Go on"),
            article="ACCM 7.2.5",
            by="dco",
            fields=(
                blanks.one_of(
                    "element",
                    Text("Cdb occupato", "Occupied circuit"),
                    lambda scene: naming.options(scene.plant, _occupied(scene)),
                ),
            ),
            derive=_derive,
            checks=(common.first(ID),),
            effect=_named,
        ),
        Step(
            id="via-libera",
            title=Text("Accertare la libertà della via", "Make sure that the way is clear"),
            act=Text("Registra l'accertamento", "Record the check"),
            article="ACCM 7.2.4",
            by="dco",
            when=lambda scene: scene.did("via-libera") or _wanted(scene),
            fields=(
                *common.means(when=blanks.value_is("function", "tb-avviso")),
                blanks.confirm(
                    "clear_circuit",
                    Text("Il cdb di ricoprimento è libero", "The overlap circuit is clear"),
                    blanks.value_is("function", "tb-avviso"),
                ),
                blanks.confirm(
                    "clear",
                    Text(
                        "La via è libera fino al successivo PdS o PdE",
                        "The way is clear to the next PdS or PdE",
                    ),
                    blanks.value_is("function", "txbl", "txcdbln"),
                ),
            ),
            checks=(_clear,),
            context=(lambda scene: safeguards.on_track(scene, _checked(scene)),),
        ),
        _apply(
            "txbl",
            "TxBl",
            "ACCM 7.2.4",
            Text(
                "Il treno percorre la prima sezione in On-Sight.",
                "The train runs the first section On Sight.",
            ),
        ),
        _apply("txcdbln", "Txcdbln", "ACCM 7.2.5"),
        _apply("tb-avviso", "Tb", "ACCM 7.2.3"),
        common.TELL_AM,
        Step(
            id="riposo",
            title=Text("Riportare a riposo la funzione", "Put the function back to rest"),
            article="ACCM 7.2.5",
            by="dco",
            help=Text(
                "Di norma lo fa il treno da sé, e questo passo si chiude. Vale per un solo treno.",
                "Normally the train does so by itself, and this step closes. It serves one train.",
            ),
            when=blanks.value_is("function", "txcdbln", "tb-avviso"),
            fields=(
                blanks.confirm(
                    "passed",
                    Text(
                        "Il treno ha superato la sezione, o non la percorrerà",
                        "The train has passed the section, or will not run over it",
                    ),
                    truth=lambda scene: "",
                ),
            ),
            command=lambda scene: Interlock(f"rimuovi-{scene['function']} {scene['target']}"),
            done=lambda scene: not scene.flagged(scene["target"], scene["function"]),
        ),
    ),
    situations=_situations,
)

PROCEDURES = (FAILED_LINE_CIRCUIT,)
