"""Telling the dispatcher that the unit, or a function, is excluded for a fault on board (IEAT 45.4.1)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Text, message
from procedures.formulas import board_fault as formulas
from procedures.guided.declare import Procedure, Say, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, line, pending, relay, restarting, stopping
from procedures.guided.ieat.board_fault import going_on
from procedures.guided.scene import Scene

ID = "esclusione-bordo"
PLACE = stopping.Place()

NOTHING_EXCLUDED = message(
    "board-fault.nothing-excluded",
    relay.ARTICLE,
    it="Sul treno {train} nessuna funzione risulta esclusa per guasto a bordo.",
    en="No function of train {train} is excluded for a fault on board.",
)


def _usual_end(scene: Scene) -> str:
    ahead = list(line.stations_ahead(scene))
    if scene.get("ruling") in going_on.SHORTENED:
        way = line.way_ahead(scene)
        return way.ahead if way else ""
    return scene.train.destination if scene.train.destination in ahead else ""


def _derive(scene: Scene) -> dict[str, str]:
    way, place = line.way_behind(scene), PLACE.describe(scene)
    start = way.behind if way and "behind" in place else place["station"]
    values = {"from_name": scene.plant.stations[start].name}
    return (
        place
        | values
        | ({"until_name": scene.plant.stations[scene["until"]].name} if scene.get("until") else {})
    )


def _confirmed(scene: Scene) -> list[Fact]:
    """A train that a fault on the ground has stopped as well still awaits that order."""
    resumed = [] if pending.stopped_by(scene) else restarting.resume(scene)
    return [*resumed, *relay.begin(scene, scene["excluded"], scene["until"])]


_REPEATED = (*stopping.REPEATED, relay.EXCLUDED, relay.UNTIL)

NOTICE = Step(
    id="esclusione",
    title=Text("Comunicare l'esclusione al dirigente", "Tell the dispatcher of the exclusion"),
    act=Text("Trasmetti l'avviso", "Send the notice"),
    article=relay.ARTICLE,
    by="driver",
    help=Text(
        "Riferisci dove sei e fin dove viaggerai così. Riparti solo dopo la conferma.",
        "Say where you are, and how far you will run like this. Move only after the confirmation.",
    ),
    fields=(
        *PLACE.fields,
        Field(
            "until",
            Text("Escluso fino a", "Excluded as far as"),
            "choice",
            line.stations_ahead,
            when=aboard.running,
            known=_usual_end,
            truth=lambda scene: _usual_end(scene) or list(line.stations_ahead(scene))[-1],
        ),
    ),
    derive=_derive,
    checks=(aboard.in_turn(aboard.at_rest, stopping.posts_are_right),),
    say=Say(to="dispatcher", formulas=lambda scene: [formulas.EXCLUSION], repeat=_REPEATED),
)
CONFIRMATION = Step(
    id="conferma",
    title=Text("Confermare l'esclusione", "Confirm the exclusion"),
    act=Text("Trasmetti la conferma", "Send the confirmation"),
    article=relay.ARTICLE,
    by="dispatcher",
    fields=(restarting.NO_RED_PASSED,),
    checks=(restarting.no_red_passed,),
    say=Say(
        to="driver", formulas=lambda scene: [formulas.EXCLUSION_UNDERSTOOD], repeat=_REPEATED, grants=True
    ),
    effect=_confirmed,
)


def _gravest(scene: Scene) -> dict[str, str]:
    """The fault that excludes most, among those still to be dealt with or still present."""
    kinds = [*pending.get(scene, pending.BOARD), *aboard.unit(scene).failed]
    found = ({"fault": kind, "excluded": going_on.excluded(scene.given(fault=kind))} for kind in kinds)
    return next((each for each in found if each["excluded"]), {})


def _something_excluded(scene: Scene) -> Iterator[Fact]:
    if not scene.get("excluded"):
        yield NOTHING_EXCLUDED(train=scene["train"])


def _situations(scene: Scene) -> Iterator[Situation]:
    """Only for a train that drives itself: a person reaches this step through the fault's own procedure."""
    for there in pending.unattended(scene, pending.BOARD, ID):
        train = there.train
        if train.automatic and train.held and not train.speed and (fault := _gravest(there)):
            text = Text(
                f"Il treno {train.number} è fermo con {fault['excluded']} escluso per guasto a bordo.",
                f"Train {train.number} is standing with {fault['excluded']} excluded for a fault on board.",
            )
            yield Situation(text, tuple(PLACE.posts(there)), {"train": train.number})


EXCLUSION = Procedure(
    id=ID,
    title=Text("Esclusione per guasto a bordo", "Exclusion for a fault on board"),
    summary=Text(
        "Un treno chiama perché viaggerà con il SSB isolato, o con SCMT,"
        " SSC o RSC escluso per guasto a bordo.",
        "A train calls because it will run with its unit isolated, or SCMT,"
        " SSC or RSC out for a fault on board.",
    ),
    article=relay.ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    heard_by=("dco", "dm"),
    parties=aboard.PARTIES,
    steps=(
        replace(
            NOTICE,
            fields=(aboard.TRAIN, *NOTICE.fields),
            derive=aboard.if_running(lambda scene: _gravest(scene) | _derive(scene)),
            checks=(
                aboard.in_turn(
                    aboard.exists, _something_excluded, aboard.alone(ID, pending.BOARD), *NOTICE.checks
                ),
            ),
        ),
        CONFIRMATION,
    ),
    situations=_situations,
    broken_by=restarting.left_early,
)

PROCEDURES = (EXCLUSION,)
