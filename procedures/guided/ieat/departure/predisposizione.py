"""Leaving a station before the unit's protection is active (IEAT 21.11, 40.11)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Text, message
from onboard import engine as onboard
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, line, pending, restarting, wayside
from procedures.guided.scene import Scene
from procedures.trains import where

ID = "partenza-predisposizione"
ARTICLE = "IEAT 21.11, 40.11"

NOT_DEPARTING = message(
    "departure.not-in-predisposizione",
    ARTICLE,
    it="Il treno {train} non è fermo a un segnale di partenza in modalità Predisposizione.",
    en="Train {train} is not standing at a starting signal in Predisposizione.",
)
FAULTY = message(
    "departure.unit-faulty",
    "IEAT 26, 45",
    it="Il treno {train} ha un guasto a bordo: se può partire lo stabilisce la procedura «Guasto a bordo».",
    en="Train {train} has a fault on board: the procedure “Fault on board” says whether it may leave.",
)
WRONG_SIGNAL = message(
    "departure.wrong-signal",
    ARTICLE,
    it="Non è questo il segnale che comanda la partenza del treno {train}. Individuatelo di nuovo insieme.",
    en="That is not the signal that governs the departure of train {train}. Identify it again, together.",
)
CONFIRMED = message(
    "departure.confirmed",
    ARTICLE,
    it="Treno {train}: {agent} conferma che la partenza è comandata dal {name_it}, e il suo aspetto.",
    en="Train {train}: {agent} confirms that {name_en} governs the departure, and its aspect.",
)

_by_the_manager = blanks.value_is("operator", "gestore")


def _starting_signal(scene: Scene) -> str:
    """The one that governs a train standing in a station with its data just validated."""
    unit, station = aboard.unit(scene), where.station_at(scene.plant, scene.train)
    if scene.train.speed or unit.departing_to is None or not onboard.mode(unit).startswith("predisposizione"):
        return ""
    return next(
        (s.id for s in line.signals_ahead(scene)[:1] if (s.station, s.kind) == (station, "partenza")), ""
    )


def _signals(scene: Scene) -> dict[str, str]:
    station = where.station_at(scene.plant, scene.train)
    return {
        s.id: s.label for s in scene.plant.signals.values() if (s.station, s.kind) == (station, "partenza")
    }


def _unfit(scene: Scene) -> bool:
    return bool(pending.get(scene, pending.BOARD) or (scene.train.held and aboard.unit(scene).failed))


def _may_leave(scene: Scene) -> Iterator[Fact]:
    train, signal = scene["train"], scene["element"]
    if _unfit(scene):
        yield FAULTY(train=train)
    elif not signal:
        yield NOT_DEPARTING(train=train)
    elif _by_the_manager(scene) and scene["signal"] != signal:
        yield WRONG_SIGNAL(train=train, field="signal")
    elif _by_the_manager(scene):
        yield from wayside.aspect_seen(scene)


def _asked(scene: Scene) -> bool:
    return _by_the_manager(scene) and bool(_starting_signal(scene))


def _situations(scene: Scene) -> Iterator[Situation]:
    for there in aboard.driven_by_hand(scene):
        if _starting_signal(there) and not _unfit(there) and not aboard.busy(scene, there["train"], ID):
            text = Text(
                "parte in Predisposizione, cioè ancora senza protezione.",
                "it will leave in Predisposizione, which is still without protection.",
            )
            yield aboard.situation(there, text)


def _under_way(scene: Scene) -> bool:
    unit = aboard.unit(scene)
    return unit.departing_to is None or unit.odometer >= unit.departing_to


PREDISPOSIZIONE = Procedure(
    id=ID,
    title=Text("Partenza in Predisposizione", "Departure in Predisposizione"),
    summary=Text(
        "Il treno parte da una stazione con il pulsante SCMT ancora spento:"
        " nulla lo protegge fino al primo PI.",
        "The train leaves a station with the SCMT button still dark:"
        " nothing protects it before the first PI.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    parties={"driver": aboard.driver},
    steps=(
        Step(
            id="conferma",
            title=Text("Individuare il segnale di partenza", "Identify the starting signal"),
            act=Text("Registra la conferma", "Record the confirmation"),
            article=ARTICLE,
            by="driver",
            fields=(
                aboard.TRAIN,
                Field(
                    "operator",
                    Text("Chi effettua il treno?", "Who runs the train?"),
                    "choice",
                    {
                        "gestore": Text("Il Gestore dell'Infrastruttura", "The infrastructure manager"),
                        "impresa": Text("Un'Impresa Ferroviaria", "A railway undertaking"),
                    },
                    truth=lambda scene: "gestore",
                ),
                replace(
                    restarting.AGENT,
                    when=_asked,
                    hint=Text("Deve confermarti quello che segue.", "They must confirm what follows."),
                ),
                Field(
                    "signal",
                    Text("Quale segnale comanda la partenza?", "Which signal governs the departure?"),
                    "choice",
                    _signals,
                    when=_asked,
                    truth=_starting_signal,
                ),
                wayside.aspect_field(_asked),
                blanks.confirm(
                    "limits",
                    Text(
                        "Mi ha confermato anche le altre limitazioni dell'itinerario",
                        "They have also confirmed any other limits on the route",
                    ),
                    _asked,
                ),
                blanks.confirm(
                    "company_rules",
                    Text(
                        "Ho applicato le disposizioni della mia impresa per questa partenza",
                        "I have followed my company's instructions for such a departure",
                    ),
                    blanks.value_is("operator", "impresa"),
                ),
            ),
            derive=aboard.if_running(lambda scene: {"element": _starting_signal(scene)}),
            checks=(aboard.in_turn(aboard.exists, aboard.alone(ID), _may_leave),),
            effect=lambda scene: (
                [CONFIRMED(train=scene["train"], agent=scene["agent_name"], **scene.named(scene["element"]))]
                if _by_the_manager(scene)
                else []
            ),
        ),
        Step(
            id="avviamento",
            title=Text("Partire a non più di 30 km/h", "Leave at 30 km/h or less"),
            article="IEAT 21.11, 25.1, 40.11, 44.1",
            by="driver",
            help=Text(
                "Solo a segnale aperto, e fino a quando si accende il pulsante SCMT o SSC.",
                "Only once the signal is clear, and until the SCMT or SSC button lights.",
            ),
            act=aboard.MOVE_OFF,
            shortcut=aboard.SLOWLY,
            done=_under_way,
        ),
    ),
    situations=_situations,
)

PROCEDURES = (PREDISPOSIZIONE,)
