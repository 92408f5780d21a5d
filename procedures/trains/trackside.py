"""What the rails carry: the codes of the BAcc (IEAT 3, 4) and INFILL (IEAT 10.1)."""

from interlocking import engine as interlocking
from interlocking.plant.model import Plant, Signal
from onboard.inputs import Code, Infill
from procedures.trains import settings
from procedures.trains.ground import Ground
from procedures.trains.layout import Span, branches, is_main
from procedures.trains.model import Traffic, Train

FAST_DIVERGING = 100  # km/h, from which the supplementary codes announce a route (IEAT 4.1 c)
CLEAR_CODES: tuple[Code, ...] = ("270", "270*", "270**")


def code_before(plant: Plant, ixl: interlocking.State, traffic: Traffic, signal: str) -> str:
    """The code in the section that ends at a signal; empty if none does, or it is not coded."""
    ground, standing = Ground(plant, ixl, traffic), plant.signals[signal]
    coded = any(ground.spans[leg].coded for leg in branches(plant, standing.leg.reverse()))
    if not (coded and is_main(standing)):
        return ""
    return _section_code(ground, standing)[0]


def code_under(ground: Ground, train: Train, now: float) -> tuple[Code, int]:
    """The code that reaches the head, and the speed that the distant signal announces with code 120."""
    leg = train.legs[-1]
    own = ground.spans[leg]
    if not own.coded or train.odometer < train.uncoded_until:
        return "AC", 30
    code: tuple[Code, int] = ("270", 30)
    for span, start in ground.walk(leg, train.offset):
        if span is not own and span.main:
            code = _section_code(ground, span.main)
            if ground.marked(span.main.id, "intermittente") and now // settings.FLICKER_PERIOD % 2:
                code = ("270", 30)  # IEAT 26.4.2
            break
        if span.coded and _shunted(ground, span.track.circuit, own.track.circuit):
            return "AC", 30
        if span.coded and ground.obstacle(train, span, start):
            return "AC", 30
    if code[0] in CLEAR_CODES and coded_end_near(ground, train):
        return "180", 30  # IEAT 4.2 b
    return code


def braking_grade(span: Span) -> int:
    """IEAT 3.3 only tells the grades up to VII from VIII and IX."""
    return 8 if span.gradient < -settings.STEEP_DESCENT else 1


def coded_end_near(ground: Ground, train: Train) -> bool:
    ahead = ground.beyond(train.legs[-1], train.offset, settings.CODED_END_WARNING)
    return any(not span.coded for span, _ in ahead)


def _shunted(ground: Ground, circuit: str, own: str) -> bool:
    """A circuit of the section that is occupied ahead of the train lets no code through (IEAT 3.1)."""
    return circuit != own and "occupato" in interlocking.words(ground.plant, ground.ixl, circuit)


def _section_code(ground: Ground, signal: Signal) -> tuple[Code, int]:
    if fault := ground.traffic.code_faults.get(signal.id):
        return fault, 30
    if ground.at_danger(signal):
        return "75", 30
    if speed := ground.route_speed(signal):
        return ("120*", 100) if speed >= FAST_DIVERGING else ("120", 60 if speed >= 60 else 30)
    following, _ = next(ground.main_signals(signal.leg, 0.0), (None, 0.0))
    if following is None:
        return "270", 30
    if ground.at_danger(following):
        return "180", 30
    if speed := ground.route_speed(following):
        return "180*" if speed >= FAST_DIVERGING else "180", 30
    return _clear_code(ground, following), 30


def _clear_code(ground: Ground, signal: Signal) -> Code:
    """IEAT 4.1, 4.2: one step up for each section, from that ending at `signal`, that cannot carry 180."""
    for code in CLEAR_CODES[:-1]:
        following, _ = next(ground.main_signals(signal.leg, 0.0), (None, 0.0))
        if following is None or ground.at_danger(following) or ground.route_speed(following):
            return code
        if not all(span.coded for span, _ in ground.walk(signal.leg, 0.0, settings.CODED_END_WARNING)):
            return code
        signal = following
    return CLEAR_CODES[-1]


def infill_under(ground: Ground, train: Train) -> Infill:
    """INFILL precedes a clear protezione with its PI beside it, on SCMT track without BAcc."""
    own = ground.spans[train.legs[-1]]
    if own.coded or "scmt" not in own.track.protection:
        return ""
    ahead = ground.beyond(own.leg, train.offset, settings.INFILL_LENGTH)
    signal = next((span.main for span, _ in ahead if span.main), None)
    if signal is None or signal.kind != "protezione" or signal.pi_offset or ground.at_danger(signal):
        return ""
    speed = ground.route_speed(signal)
    if speed is not None:
        return "60" if speed >= 60 else "30"
    return "60" if stop_follows_closely(ground, signal) else "libera"


def stop_follows_closely(ground: Ground, signal: Signal) -> bool:
    """IEAT 10.2.2: the signal gives warning of a stop at a reduced distance."""
    following, metres = next(ground.main_signals(signal.leg, 0.0), (None, 0.0))
    return following is not None and metres < settings.REDUCED_DISTANCE and ground.at_danger(following)
