"""The written notice that a maintenance terminal has failed (ACCM 8.3, 10.6)."""

from collections.abc import Iterator

from interlocking import engine
from interlocking.facts import Fact, Text, message
from interlocking.plant import names
from procedures.formulas import works as formulas
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Say, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Scene

ID = "guasto-terminale"

WORKING = message(
    "terminal.working",
    "ACCM 10.6",
    it="Né l'interfaccia di {place} né quella del PCM risulta guasta.",
    en="Neither the terminal at {place} nor the PCM's has failed.",
)
POINT_BARRED = message(
    "terminal.point-barred",
    "ACCM 10.6",
    it="Il {name_it} resta escluso: i movimenti che lo percorrono non si attuano.",
    en="The {name_en} stays excluded: no movement can run over it.",
)
CIRCUIT_FAULTY = message(
    "terminal.circuit-faulty",
    "ACCM 10.6",
    it="Il {name_it} resta escluso: va considerato guasto.",
    en="The {name_en} stays excluded: treat it as faulty.",
)

_TERMINALS = {
    "locale": Text("Quella locale", "The local one"),
    "centrale": Text("Quella del PCM", "The PCM's"),
    "entrambe": Text("Entrambe", "Both"),
}


def _failed(scene: Scene, station: str) -> str:
    local, central = (scene.flagged(place, ID) for place in (station, engine.WHOLE_LINE))
    return "entrambe" if local and central else "locale" if local else "centrale" if central else ""


def _stations(scene: Scene) -> dict[str, str]:
    place = scene["opener"].partition(":")[2]
    return {id: name for id, name in blanks.worked_stations(scene).items() if place in ("", id)}


def _stabilised(scene: Scene) -> list[tuple[str, str]]:
    found = (entry.element for entry in engine.exclusions(scene.plant, scene.ixl) if entry.kind == "es-is")
    return [(names.station_of(scene.plant, element), element) for element in found]


def _consequences(scene: Scene) -> Iterator[Fact]:
    for station, element in _stabilised(scene) if scene["terminal"] == "entrambe" else ():
        if station == scene["station"] and element not in scene.plant.zones:
            yield (POINT_BARRED if element in scene.plant.points else CIRCUIT_FAULTY)(**scene.named(element))


def _notified(scene: Scene) -> list[Fact]:
    scene.world.marks[f"{ID}:{scene['station']}"] = scene["terminal"]
    return list(_consequences(scene))


def _forget(scene: Scene, event: Fact) -> None:
    for station in scene.plant.stations if event.code == "terminal.repaired" else ():
        if not _failed(scene, station):
            scene.world.marks.pop(f"{ID}:{station}", None)


def _situations(scene: Scene) -> Iterator[Situation]:
    for station in dict(_stabilised(scene)) if not scene.others(ID) else ():
        if _failed(scene, station) not in ("", scene.world.marks.get(f"{ID}:{station}")):
            name = scene.plant.stations[station].name
            text = Text(
                f"{name}: un'interfaccia manutentore si è guastata durante i lavori. Va comunicato al DCO.",
                f"{name}: a maintenance terminal has failed during the works. The DCO must be told.",
            )
            yield Situation(text, (f"am:{station}", "am-centrale"), {"station": station})


FAILED_TERMINAL = Procedure(
    id=ID,
    title=Text("Guasto dell'interfaccia manutentore", "Failed maintenance terminal"),
    summary=Text(
        "Il terminale di manutenzione si guasta mentre un ente è in esclusione stabilizzata.",
        "The maintenance terminal fails while an element is under a stabilised exclusion.",
    ),
    article="ACCM 10.6",
    railway="av",
    roles=("am", "am-centrale"),
    parties={"am": lambda scene: scene["opener"], "dco": lambda scene: "dco"},
    steps=(
        Step(
            id="comunicazione",
            title=Text("Comunicare il guasto al DCO", "Report the failure to the DCO"),
            article="ACCM 10.6",
            by="am",
            fields=(blanks.one_of("station", blanks.STATION.label, _stations),),
            derive=lambda scene: {
                "terminal": _failed(scene, scene["station"]),
                "station_name": scene.plant.stations[scene["station"]].name,
            },
            checks=(lambda scene: [] if scene["terminal"] else [WORKING(place=scene["station_name"])],),
            context=(_consequences,),
            say=Say(
                to="dco",
                formulas=lambda scene: [formulas.TERMINAL],
                repeat=(
                    blanks.STATION,
                    Field("terminal", Text("Interfaccia guasta", "Failed terminal"), "choice", _TERMINALS),
                ),
            ),
            effect=_notified,
        ),
    ),
    situations=_situations,
    follow=_forget,
)

PROCEDURES = (FAILED_TERMINAL,)
