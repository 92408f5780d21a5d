"""The speed that the rules put on a driver, here and ahead, whether or not anything enforces it."""

from collections.abc import Iterator
from typing import NamedTuple

from interlocking import engine as interlocking
from interlocking.facts import Fact, Message, message
from interlocking.plant.model import Signal
from onboard import engine as onboard
from onboard import fits, supervision
from onboard.settings import APPROACH
from procedures.trains import settings, shunting, telegrams
from procedures.trains.ground import OBSTRUCTED, Ground
from procedures.trains.layout import Span, can_stop, is_main
from procedures.trains.model import SECTION, Order, Train

UNPROTECTED_SPEED = 50  # IEAT 25.1
APPROACH_SPEED = 30  # IEAT 25.2
WRONG_LINE_SPEED = 30  # IEAT 25.2


def _reason(name: str, article: str, *, it: str, en: str) -> Message:
    return message(f"limit.{name}", article, it=f"{{speed}} km/h {it}", en=f"{{speed}} km/h {en}")


REASONS = {
    "veicoli": _reason("vehicles", "IEAT 9", it="ammessi dai veicoli", en="allowed by the vehicles"),
    "linea": _reason("line", "IEAT 9", it="ammessi dalla linea", en="allowed by the line"),
    "rallentamento": _reason("slowdown", "IEAT 21.6", it="per un rallentamento", en="for a slowdown"),
    "itinerario": _reason("route", "IEAT 9", it="sull'itinerario in deviata", en="on the diverging route"),
    "manovra": _reason("shunting", "IEAT 12", it="in manovra", en="when shunting"),
    "marcia-a-vista": _reason("on-sight", "IEAT 5.3.1", it="con marcia a vista", en="running on sight"),
    "rbc": _reason("rbc", "ACCM 5.2", it="imposti dal RBC", en="imposed by the RBC"),
    "rbc-a-vista": _reason("rbc-on-sight", "ACCM 5.2", it="con marcia a vista", en="running on sight"),
    "prescrizione": _reason("prescribed", "IEAT 21.5", it="per prescrizione", en="by a written order"),
    "fascicolo": _reason(
        "caution",
        "IEAT 25.2, 25.4, 44.5, 44.6",
        it="al segnale giallo o giallo-verde, per il Fascicolo Linee",
        en="at the yellow or yellow-green signal, by the line's Fascicolo",
    ),
    "illegale": _reason(
        "wrong-line",
        "IEAT 25.2, 25.4",
        it="in arrivo dal binario illegale, senza segnale di protezione",
        en="on arriving by the wrong line, with no home signal",
    ),
}


class Limit(NamedTuple):
    speed: float
    why: Fact


class Target(NamedTuple):
    """A place ahead by which the speed must have come down."""

    distance: float
    speed: float


def present(ground: Ground, train: Train) -> Limit:
    """The lowest limit on the train now. One of the track's holds until the tail has left it."""
    found = [(train.consist.vmax, "veicoli")]
    found += [
        (order.speed, order.kind) for order in train.orders.values() if order.from_odometer <= train.odometer
    ]
    if train.shunting:
        found.append((supervision.MANOVRA, "manovra"))
    for leg in train.legs:
        span = ground.spans[leg]
        found.append((span.track.speed_for(train.consist.rango), "linea"))
        if span.slows:
            tail, head = ground.extent(train, leg)
            found += [
                (s.speed, "rallentamento") for first, last, s in span.slows if first < head and tail < last
            ]
    speed, reason = min(found)
    if ground.plant.railway == "av" and reason not in ("prescrizione", "manovra"):
        reason = "rbc-a-vista" if reason == "marcia-a-vista" else "rbc"
    duty = onboard.duty(train.unit) if train.unit else None
    if duty is not None and duty.speed <= speed:
        return Limit(duty.speed, Fact(*duty.why))
    return Limit(speed, REASONS[reason](speed=str(speed)))


def ahead(ground: Ground, train: Train, reach: float) -> Iterator[Target]:
    """Every lower speed and every stop within reach, as far as the first place where it must stop."""
    leg = train.legs[-1]
    span = ground.spans[leg]
    start = -train.offset
    for order in train.orders.values():
        if (metres := order.from_odometer - train.odometer) > 0:
            yield Target(metres, 0 if order.stop_first else order.speed)
    guarded = onboard.active(train.unit) - {"rsc"} if train.unit else frozenset()
    for index, (span, start) in enumerate(ground.walk(leg, train.offset, reach)):
        if index:
            yield Target(start, span.track.speed_for(train.consist.rango))
            if span.unsignalled:
                yield Target(start, WRONG_LINE_SPEED)
            if guarded and not guarded & span.track.protection and train.unit:
                yield Target(start, supervision.VMC if fits.has_vmc(train.unit) else UNPROTECTED_SPEED)
            if shunting.ends_before(train, span):
                yield Target(start, 0)
                return
            for signal in shunting.signals_for(train, span):
                if must_stop(ground, train, signal) or excludes_before(train, signal):
                    yield Target(stopping_place(signal, start), 0)
                    if guarded and ground.at_danger(signal):  # before the unit knows of it (IEAT 25.2)
                        yield Target(max(stopping_place(signal, start) - APPROACH, 0), APPROACH_SPEED)
                    return
                if guarded and telegrams.at_reduced_distance(ground, signal, leg):
                    yield Target(stopping_place(signal, start), telegrams.REDUCED_DISTANCE_SPEED)
                yield from _at_signal(ground, signal, start)
        yield from (Target(start + first, s.speed) for first, _, s in span.slows if start + first >= 0)
        if obstacle := ground.obstacle(train, span, start):
            yield Target(obstacle[1], 0)
            return
    end = start + span.track.length
    if end <= reach and span.end != "confine":  # a buffer stop, or a point that lies wrong
        yield Target(end, 0)


def must_stop(ground: Ground, train: Train, signal: Signal) -> bool:
    """Code 75 before a clear signal wants an authorisation as a signal at danger does (IEAT 26.5.1 d)."""
    if not can_stop(signal) or signal.id in train.permits:
        return False
    undue = ground.traffic.code_faults.get(signal.id) == "75" and train.unit and train.unit.rsc.on
    return (bool(undue) or ground.at_danger(signal)) and not shunting.lets_past(ground, train, signal)


def excludes_before(train: Train, signal: Signal) -> str:
    """The function that the train is ordered to exclude, at rest before this signal, and has not yet."""
    for function, exclusion in train.exclusions.items():
        done = exclusion.ends_at is not None or (train.unit and function in train.unit.excluded)
        if signal.id in exclusion.first and not done:
            return function
    return ""


def stopping_place(signal: Signal, metres: float) -> float:
    """A train stops at the stop board, or at the signal once it is past the board (IEAT 25.2)."""
    board = metres + min(signal.pi_offset, 0.0)
    return board if board >= 0 else metres


def _at_signal(ground: Ground, signal: Signal, metres: float) -> Iterator[Target]:
    for order in laid_by(ground, signal, 0.0, 0.0).values():
        yield Target(stopping_place(signal, metres), order.speed)


def laid_by(ground: Ground, signal: Signal, odometer: float, length: float) -> dict[str, Order]:
    """The speeds that a signal lays on a train of this length, passing it at this odometer reading."""
    if signal.kind == "pl" and ground.at_danger(signal):
        crossed = odometer + telegrams.crossing_distance(ground, signal)
        return {"pl": Order(settings.ON_SIGHT_SPEED, "marcia-a-vista", crossed)}
    orders = {}
    if signal.caution_speed and _at_caution(ground, signal):
        orders["fascicolo"] = Order(signal.caution_speed, "fascicolo", odometer + length)
    if not is_main(signal):
        return orders
    if speed := ground.route_speed(signal):
        cleared = odometer + telegrams.points_length(ground, signal) + length
        orders[f"itinerario {signal.id}"] = Order(speed, "itinerario", cleared)
    if ground.plant.railway == "av":
        grant = interlocking.authority(ground.plant, ground.ixl, signal.id)
        if grant.kind != "full":
            orders[SECTION] = Order(grant.speed or settings.ON_SIGHT_SPEED, "marcia-a-vista")
        elif grant.speed:
            orders[SECTION] = Order(grant.speed, "rbc")
    elif ground.at_danger(signal) or ground.aspect(signal) == OBSTRUCTED:
        orders[SECTION] = Order(
            settings.ON_SIGHT_SPEED, "marcia-a-vista", _sight_ends(ground, signal, odometer + length)
        )
    return orders


def _at_caution(ground: Ground, signal: Signal) -> bool:
    """Giallo, or the giallo-verde that announces a diverging route."""
    if ground.aspect(signal) != "via-libera":
        return ground.aspect(signal) == "giallo"
    following = next(ground.main_signals(signal.leg, 0.0), None)
    return bool(following and ground.route_speed(following[0]))


def laid_on_entering(ground: Ground, span: Span, odometer: float) -> dict[str, Order]:
    """From the wrong line with no home signal, as far as the first main signal or the line beyond."""
    if not span.unsignalled:
        return {}
    ends = (start for later, start in ground.beyond(span.leg, 0.0) if later.main or later.on_line)
    return {"illegale": Order(WRONG_LINE_SPEED, "illegale", odometer + next(ends, settings.SEARCH_DISTANCE))}


def _sight_ends(ground: Ground, signal: Signal, odometer: float) -> float | None:
    """On an automatic block it lasts to the next signal; elsewhere, until the station is cleared."""
    entered: tuple[Span, float] | None = next(
        ((span, start) for span, start in ground.walk(signal.leg, 0.0) if span.on_line), None
    )
    if entered is None or entered[0].track.block in ("bacf", "bacc"):
        return None
    return odometer + entered[1]
