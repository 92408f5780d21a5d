"""A main signal that alternates between clear and danger (IEAT 26.4.2, 45.4.2)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Signal
from onboard import engine as onboard
from procedures.formulas import board_fault as formulas
from procedures.formulas.stopping import SIGNAL
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Say, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, line, maintainer, pending, relay, restarting, wayside
from procedures.guided.scene import Scene
from procedures.trains import engine as trains

ID = "segnale-intermittente"
ARTICLE = "IEAT 26.4.2, 45.4.2"

STEADY = message(
    "flicker.steady",
    ARTICLE,
    it="Il prossimo segnale del treno {train} non alterna i suoi aspetti.",
    en="The next signal of train {train} is not alternating between aspects.",
)


def _flickering(scene: Scene) -> Signal | None:
    return next((s for s in line.signals_ahead(scene)[:1] if "intermittente" in scene.words(s.id)), None)


def _reads_code(scene: Scene) -> bool:
    return "rsc" in onboard.active(aboard.unit(scene))


_excluding = blanks.value_is("exclude", "si")


def _asked_until(scene: Scene) -> bool:
    return scene.get("exclude") == "si"


def _signals(scene: Scene) -> dict[str, Text]:
    return {signal.id: wayside.title(scene.plant, signal) for signal in line.signals_ahead(scene)}


def _derive(scene: Scene) -> dict[str, str]:
    signal = _flickering(scene)
    if signal is None:
        return {}
    post = next(post for post in wayside.dispatchers(scene.plant, signal) if not post.startswith("ag"))
    values = wayside.named(scene.plant, signal) | {
        "dispatcher": post,
        "exclude": scene.get("exclude") or "no",
    }
    if scene.get("last"):
        last = wayside.named(scene.plant, scene.plant.signals[scene["last"]])
        values["until_signal"] = SIGNAL[last["function"]].format_map(last)
    return values | restarting.cab_state(scene)


def _flickers(scene: Scene) -> Iterator[Fact]:
    if not scene.get("element"):
        yield STEADY(train=scene["train"])


def _reported(scene: Scene) -> list[Fact]:
    if _excluding(scene):
        trains.hold(scene.world.traffic, scene["train"])
    else:
        pending.put(scene, pending.FLICKER_TOLD, {"element": scene["element"]})
    return maintainer.call(
        scene, scene["element"], "segnale che alterna via libera e via impedita", maintainer.SIGNAL_REPORTED
    )


def _confirmed(scene: Scene) -> list[Fact]:
    """The notice goes to every station as far as the one that the last signal stands in, or beyond."""
    last = scene.plant.signals[scene["last"]]
    trains.order_exclusion(scene.world.traffic, scene["train"], "rsc", [], [last.id])
    until = last.station if wayside.in_station(last) else wayside.between(scene.plant, last)[1]
    return [*restarting.resume(scene), *relay.begin(scene, "RSC", until)]


def _excluded(scene: Scene) -> bool:
    return "rsc" in onboard.excluded(aboard.unit(scene))


def _remember(scene: Scene, event: Fact) -> dict[str, str]:
    passed = aboard.happened(scene, event, "train.passed-signal") and event.data["element"] == scene.get(
        "last"
    )
    return {"through": "si"} if passed else {}


def _situations(scene: Scene) -> Iterator[Situation]:
    for number, train in scene.world.traffic.trains.items():
        there = scene.given(train=number)
        signal = None if train.speed else _flickering(there)
        untold = signal and signal.id != pending.get(there, pending.FLICKER_TOLD).get("element")
        if untold and not aboard.busy(scene, number, ID) and not _excluded(there):
            text = Text(
                "il segnale che ha davanti alterna via libera e via impedita. Vale come via impedita,"
                " e va comunicato.",
                "the signal ahead is flickering between clear and danger. It counts as danger,"
                " and must be reported.",
            )
            yield aboard.situation(
                there, text, *([_derive(there.given(opener=""))["dispatcher"]] * train.automatic)
            )


_REPEATED = (
    blanks.TRAIN,
    *wayside.REPEATED,
    wayside.AT_STATION,
    Field(
        "last",
        Text("RSC escluso fino al segnale", "RSC excluded as far as signal"),
        "choice",
        _signals,
        when=_excluding,
    ),
)

FLICKER = Procedure(
    id=ID,
    title=Text("Segnale con aspetto instabile", "Flickering signal"),
    summary=Text(
        "Un segnale passa di continuo da via libera a via impedita,"
        " e con RSC il treno frena a ogni cambio di codice.",
        "A signal keeps changing between clear and danger,"
        " and with RSC the train brakes at each change of code.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    heard_by=("dco", "dm"),
    parties=aboard.PARTIES,
    steps=(
        Step(
            id="avviso",
            title=Text("Comunicare l'anormalità", "Report the signal"),
            act=Text("Trasmetti l'avviso", "Send the report"),
            article=ARTICLE,
            by="driver",
            help=Text(
                "Il segnale vale come via impedita: questa procedura non autorizza a superarlo.",
                "The signal counts as being at danger: this procedure does not let you pass it.",
            ),
            fields=(
                aboard.TRAIN,
                blanks.yes_or_no(
                    "exclude",
                    Text(
                        "I cambi di codice ti impediscono di avvicinarti al segnale?",
                        "Do the changes of code keep you from approaching the signal?",
                    ),
                    "si",
                    _reads_code,
                ),
                Field(
                    "last",
                    Text("Escludi RSC fino al segnale", "Exclude RSC as far as signal"),
                    "choice",
                    _signals,
                    when=_asked_until,
                    hint=Text(
                        "Di norma è il segnale stesso: vai oltre solo se hai altri motivi.",
                        "Normally this very signal: go farther only if you have other reasons.",
                    ),
                    known=lambda scene: next(iter(_signals(scene)), ""),
                ),
            ),
            derive=aboard.if_running(_derive),
            checks=(aboard.in_turn(aboard.exists, _flickers, aboard.at_rest, aboard.alone(ID)),),
            say=Say(
                to="dispatcher",
                formulas=lambda scene: [
                    formulas.FLICKER if _excluding(scene) else formulas.FLICKER_WITHOUT_RSC
                ],
                repeat=_REPEATED,
            ),
            effect=_reported,
        ),
        Step(
            id="conferma",
            title=Text("Confermare l'esclusione di RSC", "Confirm the exclusion of RSC"),
            act=Text("Trasmetti la conferma", "Send the confirmation"),
            article=ARTICLE,
            by="dispatcher",
            when=_excluding,
            fields=(restarting.NO_RED_PASSED,),
            checks=(restarting.no_red_passed,),
            say=Say(to="driver", formulas=lambda scene: [formulas.FLICKER_UNDERSTOOD], repeat=_REPEATED),
            effect=_confirmed,
        ),
        Step(
            id="esclusione",
            title=Text("Escludere RSC", "Exclude RSC"),
            article="IEAT 18.1, 36.3",
            by="driver",
            when=_excluding,
            command=aboard.command("escludi RSC"),
            done=lambda scene: _excluded(scene) or bool(scene.get("through")),
        ),
        replace(restarting.REARM, when=lambda scene: _excluding(scene) and restarting.REARM.when(scene)),
        replace(
            restarting.SECOND_AGENT,
            when=lambda scene: _excluding(scene) and restarting.SECOND_AGENT.when(scene),
        ),
        Step(
            id="marcia",
            title=Text("Proseguire fin oltre il segnale indicato", "Go on until past the signal named"),
            article=ARTICLE,
            by="driver",
            when=_excluding,
            help=Text(
                "Senza protezione non superare 50 km/h. Fermati al segnale instabile:"
                " per superarlo serve un ordine.",
                "Unprotected, keep to 50 km/h or less. Stop at the flickering signal:"
                " passing it takes an order.",
            ),
            done=lambda scene: bool(scene.get("through")),
        ),
        Step(
            id="reinclusione",
            title=Text("Reincludere RSC", "Include RSC again"),
            article="IEAT 18.2, 36.4",
            by="driver",
            when=_excluding,
            command=aboard.include_again("rsc"),
            done=lambda scene: not _excluded(scene),
        ),
    ),
    situations=_situations,
    remember=_remember,
    closing=lambda scene: trains.cancel_exclusion(scene.world.traffic, scene["train"], "rsc"),
)

PROCEDURES = (FLICKER,)
