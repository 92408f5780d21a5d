"""What each PI tells a unit, worked out from the real signals and points (IEAT 10.1, 29.1.1)."""

from math import floor

from msgspec import structs

from interlocking.plant.model import Leg, Signal
from onboard import braking
from onboard.inputs import LineSpeed, Restriction, SignalAhead, Telegram, TrainData
from procedures.trains import settings, trackside
from procedures.trains.ground import Ground
from procedures.trains.layout import can_stop, is_main

BUFFER_RELEASE = 10
REDUCED_DISTANCE_SPEED = 60  # as INFILL would give, so that it never comes as a surprise (IEAT 10.2.2)
CROSSING_SPEED = 30  # IEAT 9, note 1
CROSSING_MARGIN = 10.0  # metres before the crossing


def line_telegram(ground: Ground, leg: Leg, offset: float) -> Telegram:
    """The fixed part: line speeds, slowdowns and the worst gradient, to some way past the next signal."""
    _, metres = next(ground.main_signals(leg, offset), (None, settings.SEARCH_DISTANCE))
    line: list[LineSpeed] = []
    slowdowns = []
    gradient = ground.spans[leg].gradient
    for span, start in ground.walk(leg, offset, metres + settings.TELEGRAM_REACH):
        if not line or line[-1].speeds != span.track.speeds:
            line.append(LineSpeed(max(start, 0.0), span.track.speeds))
        if start < metres:
            gradient = min(gradient, span.gradient)
        slowdowns += [
            Restriction("rallentamento", start + first, last - first, slowdown.speed)
            for first, last, slowdown in span.slows
            if start + last > 0 and slowdown.id not in ground.traffic.pi_faults
        ]
    coded = ground.spans[leg].coded
    return Telegram(
        kind="linea", coded=coded, line=tuple(line), restrictions=tuple(slowdowns), gradient=gradient
    )


def exit_telegram(ground: Ground, leg: Leg, data: TrainData) -> Telegram:
    """The PI on the way out of a station (IEAT 15.1)."""
    ahead = announce(ground, leg, 0.0, data)
    return structs.replace(line_telegram(ground, leg, 0.0), kind="uscita", ahead=ahead)


def signal_telegram(
    ground: Ground, signal: Signal, place: tuple[Leg, float], past: float, danger: bool, data: TrainData
) -> Telegram:
    """The PI of a signal, lying at `place`, `past` metres beyond the signal or before it if negative."""
    fixed = line_telegram(ground, *place)
    ahead = announce(ground, signal.leg, 0.0, data)
    if ahead is not None:
        stop_announced = danger and is_main(signal) and ahead.speed != 0 and not _has_distant(ground, signal)
        # IEAT 5.3.3: a signal at danger counts as a distant signal at caution.
        ahead = SignalAhead(ahead.distance - past, 0 if stop_announced else ahead.speed, ahead.release)
    return structs.replace(
        fixed,
        kind="segnale" if is_main(signal) else "pl" if signal.kind == "pl" else "avviso",
        element=signal.id,
        stop=danger and can_stop(signal),
        block_signal=signal.kind not in ("protezione", "partenza"),
        offset=past,
        ahead=ahead,
        restrictions=fixed.restrictions + _imposed(ground, signal, past, danger),
    )


def announce(ground: Ground, leg: Leg, offset: float, data: TrainData) -> SignalAhead | None:
    """The first signal at danger as far as the next main one, or that one, or a buffer stop.

    A main signal with an isolated distant signal still to come is left for that one to announce.
    """
    distant = False
    span, start = ground.spans[leg], -offset
    for span, start in ground.beyond(leg, offset):
        for signal in span.signals:
            distance = start + min(signal.pi_offset, 0.0)
            if is_main(signal):
                speed = None if distant else _speed_at(ground, signal, leg, data)
                return SignalAhead(distance, speed, signal.release_speed)
            if can_stop(signal) and ground.at_danger(signal):
                return SignalAhead(distance, 0, signal.release_speed)
            distant |= signal.kind == "avviso"
    return SignalAhead(start + span.track.length, 0, BUFFER_RELEASE) if span.end == "paraurti" else None


def at_reduced_distance(ground: Ground, signal: Signal, leg: Leg) -> bool:
    """A home signal with a stop close beyond it, seen from this leg. On coded track the code 180 says so."""
    uncoded = signal.kind == "protezione" and not ground.spans[leg].coded
    return uncoded and trackside.stop_follows_closely(ground, signal)


def _speed_at(ground: Ground, signal: Signal, leg: Leg, data: TrainData) -> int | None:
    """A clear signal too near a stop beyond it is announced with the speed from which that stop is made."""
    if ground.at_danger(signal):
        return 0
    speed, gradient = ground.route_speed(signal), 0.0
    if at_reduced_distance(ground, signal, leg):
        speed = min(speed or REDUCED_DISTANCE_SPEED, REDUCED_DISTANCE_SPEED)
    fastest = speed or ground.spans[signal.leg].track.speed_for(data.rango)
    for span, start in ground.beyond(signal.leg, 0.0, settings.TELEGRAM_REACH):
        gradient = min(gradient, span.gradient)
        for following in span.signals:
            if can_stop(following) and ground.at_danger(following):
                safe = braking.curve(data, gradient, start + min(following.pi_offset, 0.0), 0)
                return max(floor(safe), following.release_speed) if safe < fastest else speed
    return speed


def _has_distant(ground: Ground, signal: Signal) -> bool:
    signals = (later for span, _ in ground.beyond(signal.leg, 0.0) for later in span.signals)
    first = next((later for later in signals if later.kind != "pl"), None)
    return first is not None and not is_main(first)


def _imposed(ground: Ground, signal: Signal, past: float, danger: bool) -> tuple[Restriction, ...]:
    if signal.kind == "pl":
        crossing = crossing_distance(ground, signal) - CROSSING_MARGIN - past
        return (Restriction("pl", crossing, CROSSING_MARGIN, CROSSING_SPEED),) if danger else ()
    speed = settings.ON_SIGHT_SPEED if danger and is_main(signal) else ground.route_speed(signal)
    if speed is None:
        return ()
    return (Restriction("itinerario", -past, points_length(ground, signal), speed),)


def points_length(ground: Ground, signal: Signal) -> float:
    """The metres from a signal to the last point of the route beyond it; 0 if there is none."""
    route = ground.route(signal)
    metres = last = 0.0
    for leg in route.legs if route else ():
        metres += ground.spans[leg].track.length
        if route and ground.plant.point_after.get(leg) in route.points:
            last = metres
    return last


def crossing_distance(ground: Ground, signal: Signal) -> float:
    """The metres from a level crossing's own signal to the first crossing that it protects."""
    crossings = ground.plant.crossings
    return min((abs(crossings[name].km - signal.km) * 1000 for name in signal.crossings), default=0.0)
