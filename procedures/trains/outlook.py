"""What the driver sees through the windscreen, and what the rules now expect of them."""

from typing import NamedTuple

from interlocking.facts import Fact, message
from interlocking.plant.model import Signal
from onboard import engine as onboard
from procedures.trains import autodriver, compliance, limits, shunting, where
from procedures.trains.driving import WRECKED
from procedures.trains.ground import Ground
from procedures.trains.layout import can_stop
from procedures.trains.model import Train

AWAIT_ORDER = message(
    "advice.await-order",
    "IEAT 26.2, 26.8",
    it="A treno fermo, comunicare l'anormalità e attendere l'ordine di ripresa della corsa.",
    en="Once at rest, report what happened and wait for the order to go on.",
)
RAPID_BRAKE = message(
    "advice.rapid-brake",
    "IEAT 26.1, 45.1",
    it="Porta il freno in frenatura rapida, finché RF non è a luce fissa.",
    en="Apply the brake fully, until RF shows a steady light.",
)
ASK_AUTHORITY = message(
    "advice.ask-authority",
    "IEAT 26.5.1",
    it="Il segnale {signal} impone l'arresto: attendi la via libera o chiedi di poterlo superare.",
    en="Signal {signal} orders a stop: wait for it to clear, or ask for authority to pass it.",
)
AWAIT_RBC = message(
    "advice.await-rbc",
    "ACCM 5.2",
    it="L'autorizzazione al movimento termina al segnale {signal}: attendere che il RBC la estenda.",
    en="The movement authority ends at signal {signal}: wait for the RBC to extend it.",
)
MAY_PASS = message(
    "advice.may-pass",
    "IEAT 26.5.3",
    it="Sei autorizzato a superare il segnale {signal}, a non più di 30 km/h.",
    en="You are authorised to pass signal {signal}, at no more than 30 km/h.",
)
STOP_TO_EXCLUDE = message(
    "advice.stop-to-exclude",
    "IEAT 26.6, 26.7",
    it="Fermati prima del segnale {signal} ({name}) per escludere {function}.",
    en="Stop short of signal {signal} ({name}) to exclude {function}.",
)
HALT = message(
    "advice.halt",
    "IEAT 26.8.3",
    it="Fermati prima del punto prescritto, poi oltrepassalo con cautela.",
    en="Stop short of the place in your order, then pass it with care.",
)
ACTIONS = {
    text: message(f"advice.{name}", article, it=it, en=en)
    for text, name, article, it, en in (
        ("premi RF", "rf", "IEAT 26.1", "Riarma il freno con RF.", "Rearm the brake with RF."),
        ("premi RIC", "ric", "IEAT 2.5, 26.2", "Riconosci con RIC.", "Acknowledge with RIC."),
        (
            "premi RSC",
            "rsc",
            "IEAT 21.4.2",
            "Limite di zona codificata: premi RSC.",
            "A coded zone begins or ends: press RSC.",
        ),
        ("premi PRE", "pre", "IEAT 5.2.1", "Premi PRE prima del segnale.", "Press PRE before the signal."),
        (
            "premi SR",
            "sr",
            "IEAT 26.5.3",
            "Premi SR e supera il PI entro 12 secondi.",
            "Press SR and pass the PI within 12 seconds.",
        ),
        ("pedale", "pedal", "IEAT 9 e", "Aziona il pedale del Vigilante.", "Work the Vigilante's pedal."),
        (
            "riporta-chiave",
            "key",
            "IEAT 5.2.1",
            "Riporta la chiave di Supero Rosso.",
            "Turn the Supero Rosso key back.",
        ),
        ("inserisci", "switch-on", "IEAT 13.1", "Inserisci l'apparecchiatura.", "Switch the unit on."),
        ("dati", "data", "IEAT 19.1", "Valida i dati treno con DATI.", "Validate the train data with DATI."),
        (
            "escludi",
            "exclude",
            "IEAT 26.6, 26.7",
            "Escludi {function}, come ordinato.",
            "Exclude {function}, as ordered.",
        ),
        ("reincludi", "reinclude", "IEAT 26.6, 26.7", "Reincludi {function}.", "Include {function} again."),
        ("isola", "isolate", "IEAT 26.10.4", "Isola l'apparecchiatura.", "Isolate the unit."),
    )
}


class Sighting(NamedTuple):
    signal: Signal
    metres: float
    aspect: str
    stop: bool
    route_speed: int | None  # of the diverging route that it is clear for


def sightings(ground: Ground, train: Train, reach: float) -> list[Sighting]:
    """The next signal however far it is, and the others within reach, up to the first that orders a stop."""
    seen: list[Sighting] = []
    for span, start in ground.beyond(train.legs[-1], train.offset):
        if seen and (start > reach or seen[-1].stop):
            break
        for signal in shunting.signals_for(train, span):
            stop = can_stop(signal) and ground.at_danger(signal)
            speed = None if stop else ground.route_speed(signal)
            aspect = ground.aspect(signal)
            if stop and shunting.lets_past(ground, train, signal):
                stop, aspect = False, "manovra"
            elif aspect == "via-impedita" and not stop and train.unit is None:
                aspect = "bianco"  # the RBC gives On Sight past it by itself (ACCM 7.2.5)
            seen.append(Sighting(signal, start, aspect, stop, speed))
    return seen


def advice(ground: Ground, train: Train) -> list[Fact]:
    """What is due now: the same things that the automatic driver would do."""
    if train.wrecked:
        return [WRECKED(train=train.number)]
    found, unit = [], train.unit
    standing = where.standing_at(ground.plant, ground.ixl, train)
    signal = ground.plant.signals[standing] if standing else None
    if compliance.owes_rapid_brake(train):
        found.append(RAPID_BRAKE())
    if train.held:
        found.append(AWAIT_ORDER())
    elif signal and limits.must_stop(ground, train, signal):
        found.append((ASK_AUTHORITY if unit else AWAIT_RBC)(signal=signal.label))
    else:
        found += [MAY_PASS(signal=ground.plant.signals[name].label) for name in train.permits]
    if unit and not train.automatic:
        due = onboard.due(unit) if train.held else autodriver.presses(ground, train, unit, moving=True)
        found += [_action(text) for text in due]
    for function, exclusion in train.exclusions.items():
        first = ground.plant.signals[exclusion.first[0]] if exclusion.first else None
        if first and limits.excludes_before(train, first) and standing not in exclusion.first:
            station = ground.plant.stations[first.station].name
            found.append(STOP_TO_EXCLUDE(function=function.upper(), signal=first.label, name=station))
    if any(order.stop_first for order in train.orders.values()):
        found.append(HALT())
    return found


def _action(text: str) -> Fact:
    verb, _, function = text.partition(" ")
    return ACTIONS[text]() if text in ACTIONS else ACTIONS[verb](function=function)
