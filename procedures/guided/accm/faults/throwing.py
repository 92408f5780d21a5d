"""Moving a point that will not obey: TbD, TcD and TbTc, or by hand under MD (ACCM 7.1.4 to 7.1.6, 7.1.9)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from procedures.actions import Interlock
from procedures.guided import blanks, naming, safeguards, steps
from procedures.guided.accm import closures, sighting
from procedures.guided.accm.faults import common
from procedures.guided.declare import Procedure, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Scene, Test

NOT_NEEDED = message(
    "emergency-throw.not-needed",
    "ACCM 7.1.4, 7.1.5",
    it="Il {name_it} ha il controllo e il suo cdb è libero: basta la manovra individuale.",
    en="The {name_en} is detected and its circuit is clear: an ordinary throw will do.",
)
STILL_MOVING = message(
    "hand-throw.movements",
    "ACCM 7.1.9",
    it="L'itinerario {route} è ancora in atto: annullalo, o attendi che si liberi.",
    en="Route {route} is still set: cancel it, or wait for its release.",
)


def _electric(scene: Scene) -> dict[str, Text]:
    return naming.options(scene.plant, (p.id for p in scene.plant.points.values() if p.drive != "a-mano"))


def _choice(procedure: str, article: str) -> Step:
    return Step(
        id="deviatoio",
        title=Text("Scegliere il deviatoio e la posizione", "Choose the point and the position"),
        act=Text("Prosegui", "Go on"),
        article=article,
        by="dco",
        fields=(
            Field("element", Text("Deviatoio", "Point"), "choice", _electric),
            Field("position", Text("Da portare in posizione", "To be put"), "choice", sighting.POSITIONS),
        ),
        derive=lambda scene: (
            naming.about(scene.plant, scene["element"])
            | {"function": _function(scene), "degraded": _degraded(scene)}
        ),
        checks=(common.first(procedure), *([_needed] if procedure == "manovra-di-soccorso" else ())),
    )


def _circuit(scene: Scene) -> str:
    return scene.plant.points[scene["element"]].circuit


def _function(scene: Scene) -> str:
    occupied, undetected = (
        "occupato" in scene.words(_circuit(scene)),
        "senza-controllo" in scene.words(scene["element"]),
    )
    return "tbtc" if occupied and undetected else "tbd" if occupied else "tcd" if undetected else ""


def _degraded(scene: Scene) -> str:
    return "si" if any(m.uses("txdev2l", scene["element"]) for m in scene.ixl.movements.values()) else ""


def _needed(scene: Scene) -> Iterator[Fact]:
    if not scene["function"]:
        yield NOT_NEEDED(**scene.named(scene["element"]))


def _thrown(scene: Scene) -> bool:
    return sighting.true_position(scene) == scene["position"]


def _throw(function: str, name: str, article: str) -> Step:
    return Step(
        id=function,
        title=Text(f"Manovrare con {name}", f"Throw with {name}"),
        article=article,
        by="dco",
        when=blanks.value_is("function", function),
        checks=(lambda scene: common.trains_on(scene, [_circuit(scene)]),),
        command=lambda scene: Interlock(f"{function} {scene['element']} {scene['position']}"),
    )


EMERGENCY_THROW = Procedure(
    id="manovra-di-soccorso",
    title=Text("Manovra di soccorso di un deviatoio", "Emergency throw of a point"),
    summary=Text(
        "Un deviatoio non si manovra, perché il suo cdb è guasto o gli manca il controllo iniziale.",
        "A point cannot be thrown, because its track circuit is faulty or it has no detection to start from.",
    ),
    article="ACCM 7.1.4",
    railway="av",
    roles=("dco",),
    parties=common.PARTIES,
    steps=(
        _choice("manovra-di-soccorso", "ACCM 7.1.4"),
        Step(
            id="accertamenti",
            title=Text("Fare gli accertamenti", "Make the checks"),
            act=Text("Registra gli accertamenti", "Record the findings"),
            article="ACCM 7.1.8",
            by="dco",
            fields=(
                *common.means(),
                blanks.confirm(
                    "clear",
                    Text("Il cdb del deviatoio è libero", "The point's track circuit is clear"),
                    blanks.value_is("function", "tbd", "tbtc"),
                ),
                blanks.confirm(
                    "intact",
                    Text(
                        "Il deviatoio e gli organi esterni di manovra sono integri",
                        "The point and its outside gear are intact",
                    ),
                    blanks.value_is("function", "tcd", "tbtc"),
                ),
            ),
            checks=(lambda scene: common.trains_on(scene, [_circuit(scene)]),),
            context=(lambda scene: safeguards.on_track(scene, [_circuit(scene)]),),
        ),
        _throw("tbd", "TbD", "ACCM 7.1.4"),
        _throw("tcd", "TcD", "ACCM 7.1.5"),
        _throw("tbtc", "TbTc", "ACCM 7.1.6"),
    ),
)


def _unsignalled(scene: Scene) -> bool:
    return not scene["degraded"]


def _at_rest(scene: Scene) -> Iterator[Fact]:
    for route in scene.ixl.movements:
        if scene.plant.routes[route].station == scene["station"]:
            yield STILL_MOVING(route=scene.plant.routes[route].label)


def _inhibited(scene: Scene) -> bool:
    return scene.flagged(scene["station"], "leggeri-inibiti")


def _as_found(scene: Scene) -> dict[str, str]:
    """What already stood, for other reasons, is left standing at the end."""
    return {
        "was_closed": "\n".join(closures.closed(scene)),
        "was_inhibited": "si" if _inhibited(scene) else "",
    }


def _closed_for_it(scene: Scene) -> set[str]:
    return {*closures.signals(scene)} - {*scene.get("was_closed").split("\n")}


def _on_station(id: str, title: Text, verb: str, done: Test, when: Test = _unsignalled) -> Step:
    return Step(
        id=id,
        title=title,
        article="ACCM 7.1.9",
        by="dco",
        when=when,
        command=lambda scene: Interlock(f"{verb} {scene['station']}"),
        done=done,
    )


def _on_point(id: str, title: Text, by: str, verb: str, word: str, *, wanted: bool) -> Step:
    select = Scene.lacking if wanted else Scene.having
    return steps.each(
        id, title, "ACCM 7.1.9", by, verb, lambda scene: select(scene, [scene["element"]], word)
    )


HAND_THROW = Procedure(
    id="manovra-a-mano",
    title=Text("Manovra a mano di un deviatoio (MD)", "Throwing a point by hand (MD)"),
    summary=Text(
        "Un deviatoio elettrico non risponde ai comandi, e va manovrato sul posto.",
        "An electric point does not answer its commands, and has to be thrown on the spot.",
    ),
    article="ACCM 7.1.9",
    railway="av",
    roles=("dco",),
    parties=common.PARTIES,
    steps=(
        _choice("manovra-a-mano", "ACCM 7.1.9"),
        Step(
            id="sospensione",
            title=Text("Sospendere tutti i movimenti del PdS", "Suspend every movement in the PdS"),
            act=Text("Conferma la sospensione", "Confirm the suspension"),
            article="ACCM 7.1.9",
            by="dco",
            help=Text(
                "Per un movimento al 2° livello non occorre, ma MD viene solo dopo TxDev/2°L.",
                "A second-level movement does without this, but MD then comes only after TxDev/2°L.",
            ),
            when=_unsignalled,
            fields=(
                blanks.confirm("suspended", Text("I movimenti sono sospesi", "The movements are suspended")),
            ),
            derive=_as_found,
            checks=(_at_rest,),
        ),
        _on_station(
            "inibizione",
            Text("Inibire i comandi leggeri", "Inhibit the light commands"),
            "inibisci-leggeri",
            _inhibited,
        ),
        _on_station(
            "chiusura",
            Text("Chiudere tutti i segnali del PdS", "Close all of the PdS's signals"),
            "chiusura-urgente",
            lambda scene: closures.closed(scene) == closures.signals(scene),
        ),
        _on_point(
            "disal",
            Text("Disalimentare il deviatoio (Disal)", "Cut the point's power (Disal)"),
            "dco",
            "disal",
            "disalimentato",
            wanted=True,
        ),
        _on_point(
            "md", Text("Liberare la chiave (MD)", "Release the key (MD)"), "dco", "md", "md", wanted=True
        ),
        _on_point(
            "ritiro-chiave",
            Text("Estrarre la chiave", "Take the key out"),
            "am",
            "estrai-chiave",
            "chiave-estratta",
            wanted=True,
        ),
        Step(
            id="manovra",
            title=Text("Manovrare il deviatoio", "Throw the point"),
            article="ACCM 7.1.9",
            by="am",
            observe="element",
            command=lambda scene: Interlock(f"manovra {scene['element']} {scene['position']}"),
            done=_thrown,
        ),
        Step(
            id="posizione",
            title=Text("Dichiarare la posizione", "State how it lies"),
            article="ACCM 7.1.8",
            by="am",
            observe="element",
            fields=sighting.fields(),
            checks=(sighting.confirmed,),
        ),
        Step(
            id="fine-movimenti",
            title=Text("Attendere la fine dei movimenti", "Wait for the movements to end"),
            act=Text("Prosegui", "Go on"),
            article="ACCM 7.1.9",
            by="dco",
            fields=(
                blanks.confirm(
                    "ended",
                    Text(
                        "Nessun movimento sul deviatoio è in corso", "No movement over the point is under way"
                    ),
                ),
            ),
            checks=(lambda scene: common.trains_on(scene, [_circuit(scene)]),),
        ),
        _on_point(
            "inserimento-chiave",
            Text("Reinserire la chiave", "Put the key back"),
            "am",
            "inserisci-chiave",
            "chiave-estratta",
            wanted=False,
        ),
        _on_point("fine-md", Text("Rimuovere MD", "Remove MD"), "dco", "rimuovi-md", "md", wanted=False),
        steps.each(
            "alim",
            Text("Rialimentare il deviatoio (Alim)", "Restore the point's power (Alim)"),
            "ACCM 8.2",
            "dco",
            "alim",
            lambda scene: scene.having([scene["element"]], "disalimentato"),
            when=_unsignalled,  # under TxDev/2°L the point was already unpowered, for its fault
            help=Text(
                "Dopo una manovra a mano il controllo torna solo con una manovra elettrica, con TcD.",
                "After a throw by hand, detection returns only with an electric throw, under TcD.",
            ),
        ),
        closures.lifting(
            Text("Rimuovere la chiusura dei segnali", "Lift the closure of the signals"),
            "ACCM 7.1.9",
            _closed_for_it,
            _unsignalled,
        ),
        _on_station(
            "abilitazione",
            Text("Riabilitare i comandi leggeri", "Allow the light commands again"),
            "abilita-leggeri",
            lambda scene: not _inhibited(scene),
            lambda scene: _unsignalled(scene) and not scene.get("was_inhibited"),
        ),
    ),
)

PROCEDURES = (EMERGENCY_THROW, HAND_THROW)
