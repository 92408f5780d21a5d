"""A route stopped for a track circuit: Txcdb, or Tbcbu in the exit zone (ACCM 7.2 to 7.2.2)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Text
from interlocking.movements.forming import lacking_circuits
from procedures.actions import Interlock
from procedures.guided import blanks, naming, safeguards, steps
from procedures.guided.accm.faults import common, release
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Scene

ID = "cdb-guasto"


def _lacking(scene: Scene) -> dict[str, list[str]]:
    equipment = common.equipment(scene)
    found = {movement.route: lacking_circuits(equipment, movement) for movement in common.waiting(scene)}
    return {route: circuits for route, circuits in found.items() if circuits}


def _left(scene: Scene) -> list[str]:
    return _lacking(scene).get(scene["route"], [])


def _exit_only(scene: Scene) -> bool:
    """Tbcbu does not cover a circuit that is excluded or ossidato (ACCM S9)."""
    return all(
        circuit in common.route(scene).exit_circuits
        and not {"es-dco", "es-is", "ossidato"} & scene.words(circuit)
        for circuit in _left(scene)
    )


def _with_tbcbu(scene: Scene) -> bool:
    return scene.get("function") == "tbcbu"


def _blind(scene: Scene) -> bool:
    """With every circuit of the path overridden, no train can put the signal back (ACCM 7.2.1)."""
    movement = scene.ixl.movements.get(scene["route"])
    return scene.did("transito") or (
        movement is not None and all(movement.uses("txcdb", circuit) for circuit in common.route(scene).path)
    )


def _about(scene: Scene) -> dict[str, str]:
    """The run stands at the first faulty circuit, and the AM is told of them all."""
    every = " e al ".join(naming.element(scene.plant, circuit).it for circuit in _left(scene))
    return naming.about(scene.plant, _left(scene)[0]) | {"object": every}


def _situations(scene: Scene) -> Iterator[Situation]:
    for route, circuits in _lacking(scene).items():
        taken = common.is_open(scene, ID, "route", route)
        if not (taken or common.down(scene, route) or any(common.trains_on(scene, circuits))):
            text = naming.stopped_route(scene.plant, route, circuits[0])
            yield Situation(text, ("dco",), {"route": route})


def _remember(scene: Scene, event: Fact) -> dict[str, str]:
    return common.remember(scene, event) | release.remember(scene, event)


FAILED_CIRCUIT = Procedure(
    id=ID,
    title=Text("Cdb di stazione guasto", "Failed track circuit in a station"),
    summary=Text(
        "Un itinerario non si forma perché un circuito di binario risulta occupato senza che vi"
        " sia un treno.",
        "A route will not form because a track circuit shows occupied with no train on it.",
    ),
    article="ACCM 7.2",
    railway="av",
    roles=("dco",),
    parties=common.PARTIES,
    steps=(
        Step(
            id="guasto",
            title=Text("Scegliere l'itinerario fermo", "Choose the route that has stopped"),
            act=Text("Prosegui", "Go on"),
            article="ACCM 7.2",
            by="dco",
            fields=(
                blanks.one_of(
                    "route",
                    Text("Itinerario", "Route"),
                    lambda scene: naming.options(scene.plant, _lacking(scene)),
                    Text(
                        "L'itinerario va comandato prima (ACCM 4.2).",
                        "The route must be set first (ACCM 4.2).",
                    ),
                ),
                Field(
                    "function",
                    Text("È guasto solo il cdb di uscita", "Only the exit circuit is faulty"),
                    "choice",
                    {
                        "txcdb": Text(
                            "Txcdb: avanzamento, senza accertamenti", "Txcdb: avanzamento, with no check"
                        ),
                        "tbcbu": Text(
                            "Tbcbu: giallo, accertata la libertà", "Tbcbu: yellow, once seen to be clear"
                        ),
                    },
                    when=_exit_only,
                    truth=lambda scene: "txcdb",
                ),
            ),
            derive=_about,
            checks=(common.first(ID, "route"),),
        ),
        Step(
            id="tbcbu",
            title=Text(
                "Accertare libero il cdb e attivare Tbcbu", "See that the circuit is clear, and apply Tbcbu"
            ),
            act=Text("Attiva Tbcbu", "Apply Tbcbu"),
            article="ACCM 7.2.2",
            by="dco",
            when=_with_tbcbu,
            fields=(
                *common.means(),
                blanks.confirm("clear", Text("Il cdb è libero", "The circuit is clear")),
            ),
            checks=(lambda scene: common.trains_on(scene, _left(scene)),),
            context=(lambda scene: safeguards.on_track(scene, _left(scene)),),
            command=lambda scene: Interlock(f"tbcbu {common.route(scene).origin}"),
            done=lambda scene: not _left(scene),
        ),
        steps.each(
            "txcdb",
            Text("Attivare Txcdb su ogni cdb guasto", "Apply Txcdb to each faulty circuit"),
            "ACCM 7.2",
            "dco",
            "txcdb",
            _left,
            when=lambda scene: not _with_tbcbu(scene),
            checks=(lambda scene: common.trains_on(scene, _left(scene)[:1]),),
            kept=lambda scene: True,
        ),
        common.TELL_AM,
        common.movement(lambda scene: not _blind(scene)),
        Step(
            id="transito",
            title=Text("Seguire il treno fin oltre il segnale", "Watch the train past the signal"),
            act=Text("Prosegui", "Go on"),
            article="ACCM 7.2.1",
            by="dco",
            help=Text(
                "Tutti i cdb del percorso sono scartati: il segnale non si richiuderà da sé.",
                "Every circuit of the path is overridden: the signal will not return to danger by itself.",
            ),
            when=_blind,
            fields=(
                blanks.confirm(
                    "passed", Text("Il treno ha superato il segnale", "The train has passed the signal")
                ),
            ),
        ),
        *(replace(step, when=_blind) for step in release.STEPS),
    ),
    situations=_situations,
    remember=_remember,
    broken_by=common.cancelled,
)

PROCEDURES = (FAILED_CIRCUIT,)
