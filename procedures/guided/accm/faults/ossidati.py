"""Several circuits in a row missed a train: their signals stay closed until all are normal (ACCM 5.4)."""

from collections.abc import Iterator
from itertools import takewhile

from interlocking.engine import Command
from interlocking.facts import Fact, Text, message
from interlocking.plant import names
from procedures.guided import blanks, naming, safeguards, steps
from procedures.guided.accm import stabilised
from procedures.guided.accm.faults import common
from procedures.guided.accm.faults.line_circuit import running_order
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Scene

ID = "cdb-ossidati"

TOO_SOON = message(
    "ossidati.closure-lifted",
    "ACCM 5.4",
    it="La chiusura del {name_it} va mantenuta finché tutti i cdb non sono normalizzati.",
    en="The {name_en} is to stay closed until all the circuits are normal again.",
)


def _abnormal(scene: Scene, circuit: str) -> bool:
    return scene.flagged(circuit, "ossidato") or scene.flagged(circuit, "non-occupato")


def _run_from(scene: Scene, circuit: str) -> list[str]:
    _, run = running_order(scene, scene.plant.circuits[circuit].stretch)
    return list(takewhile(lambda other: _abnormal(scene, other), run[run.index(circuit) :]))


def _firsts(scene: Scene) -> dict[str, Text]:
    found = (
        id
        for id in sorted(scene.ixl.marks)
        if scene.flagged(id, "ossidato") and scene.plant.circuits[id].stretch
    )
    return naming.options(scene.plant, (id for id in found if len(_run_from(scene, id)) > 1))


def _derive(scene: Scene) -> dict[str, str]:
    plant, circuits = scene.plant, _run_from(scene, scene["element"])
    end, _ = running_order(scene, plant.circuits[circuits[0]].stretch)
    signals = [s.id for s in plant.signals.values() if s.sender == end and {*s.section} & {*circuits}]
    if circuits[0] in plant.line_points[end].first_section:
        signals += sorted(
            {route.origin for route in plant.routes.values() if (route.kind, route.end) == ("partenza", end)}
        )
    return naming.about(plant, circuits[0]) | {"circuits": "\n".join(circuits), "signals": "\n".join(signals)}


def _against_the_traffic(scene: Scene) -> list[str]:
    return scene["circuits"].split("\n")[::-1]


def _am(scene: Scene) -> str:
    """A local terminal does not reach the circuits of the next PdS."""
    stations = {names.station_of(scene.plant, circuit) for circuit in _against_the_traffic(scene)}
    return f"am:{scene['station']}" if len(stations) == 1 else "am-centrale"


def _signals(scene: Scene, *, closed: bool) -> list[str]:
    return [signal for signal in scene["signals"].split("\n") if scene.flagged(signal, "chiuso") == closed]


def _normal(scene: Scene) -> bool:
    return not any(_abnormal(scene, circuit) for circuit in _against_the_traffic(scene))


def _upstream(scene: Scene) -> list[str]:
    signals = (scene.plant.signals[id] for id in scene["signals"].split("\n"))
    return [circuit for signal in signals if signal.section for circuit in signal.approach]


def _situations(scene: Scene) -> Iterator[Situation]:
    for circuit, name in _firsts(scene).items():
        if not common.is_open(scene, ID, "element", circuit):
            text = Text(
                f"{name.it}: è ossidato, e anche i successivi non hanno rilevato il treno.",
                f"{name.en} is ossidato, and those after it missed the train too.",
            )
            yield Situation(text, ("dco",), {"element": circuit})


def _cautions(scene: Scene, command: Command) -> Iterator[Fact]:
    for run in scene.others(ID) if command.name == "rimuovi-chiusura" else ():
        there = scene.given(**run.values)
        for signal in _signals(there, closed=True) if not _normal(there) else ():
            if command.target in ("", signal, scene.plant.signals[signal].station):
                yield TOO_SOON(**scene.named(signal))


_by_esis = blanks.value_is("remedy", "esis")

OSSIDATI = Procedure(
    id=ID,
    title=Text("Più cdb ossidati", "Several circuits ossidati"),
    summary=Text(
        "Più circuiti di binario contigui non hanno rilevato il passaggio di un treno.",
        "Several track circuits in a row did not detect a passing train.",
    ),
    article="ACCM 5.4",
    railway="av",
    roles=("dco",),
    parties={**common.PARTIES, "am": _am},
    steps=(
        Step(
            id="segnalazione",
            title=Text("Prendere atto della segnalazione", "Take note of the indication"),
            act=Text("Prosegui", "Go on"),
            article="ACCM 5.4",
            by="dco",
            fields=(blanks.one_of("element", Text("Primo cdb ossidato", "First circuit ossidato"), _firsts),),
            derive=_derive,
            checks=(common.first(ID),),
        ),
        steps.each(
            "chiusura",
            Text("Chiudere ogni segnale che li protegge", "Close each signal that protects them"),
            "ACCM 5.4",
            "dco",
            "chiusura-urgente",
            lambda scene: _signals(scene, closed=False),
            kept=lambda scene: not _normal(scene),
        ),
        Step(
            id="rimedio",
            title=Text(
                "Verificare la linea e scegliere come normalizzare", "Check the line, and choose the remedy"
            ),
            act=Text("Prosegui", "Go on"),
            article="ACCM 5.4",
            by="dco",
            fields=(
                blanks.confirm(
                    "clear",
                    Text("Non ci sono treni a monte di quei segnali", "No train is in rear of those signals"),
                ),
                Field(
                    "remedy",
                    Text("Normalizzazione", "Remedy"),
                    "choice",
                    {
                        "esis": Text(
                            "Con l'Es/IS, dall'ultimo cdb al primo",
                            "By Es/IS, from the last circuit to the first",
                        ),
                        "treno": Text(
                            "Al passaggio di un treno che li occupi", "By a train that occupies them"
                        ),
                    },
                    truth=lambda scene: "esis",
                ),
            ),
            context=(lambda scene: safeguards.on_track(scene, _upstream(scene)),),
        ),
        common.TELL_AM,
        *stabilised.exclusion(_against_the_traffic, "ACCM 5.4", _by_esis),
        Step(
            id="verifica",
            title=Text("Riparare i cdb", "Repair the circuits"),
            act=Text("Dichiara ultimati i lavori", "Declare the works finished"),
            article="ACCM 12.3",
            by="am",
            when=_by_esis,
            fields=(
                stabilised.SEEN,
                blanks.confirm("finished", Text("I lavori sono ultimati", "The works are finished")),
            ),
        ),
        *stabilised.inclusion(_against_the_traffic, "ACCM 5.4", _by_esis),
        Step(
            id="normalizzazione",
            title=Text("Tutti i cdb tornano normali", "All the circuits are normal again"),
            article="ACCM 5.4",
            by="dco",
            done=_normal,
        ),
        steps.each(
            "riapertura",
            Text("Rimuovere la chiusura dei segnali", "Lift the closure of the signals"),
            "ACCM 5.4",
            "dco",
            "rimuovi-chiusura",
            lambda scene: _signals(scene, closed=True),
        ),
    ),
    situations=_situations,
    cautions=_cautions,
)

PROCEDURES = (OSSIDATI,)
