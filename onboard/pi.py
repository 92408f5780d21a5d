"""Reading PIs and INFILL: activation (IEAT 15, 34, 37), TRAIN-TRIP (IEAT 9), and the picture of the line."""

from onboard import brakes, faults, fits, modes, settings, supero_rosso
from onboard.inputs import Infill, LineSpeed, Restriction, Telegram
from onboard.messages import message
from onboard.outputs import Event
from onboard.state import Limit, Picture, Unit

INFILL = message("infill", "IEAT 21.7", it="Captato codice INFILL: {infill}", en="INFILL received: {infill}")


def read(unit: Unit, telegram: Telegram) -> list[Event]:
    system = telegram.system
    if not modes.leading(unit) or system not in fits.functions(unit.equipment.fit) or system in unit.excluded:
        return []
    if telegram.kind == "fine":  # IEAT 15.2, 37.3
        modes.drop(unit, system)
        return []
    if system == "scmt" and modes.scmt_suspended(unit, telegram.coded):
        # IEAT 26.5.4 c: on a coded line only the stations' signals still trip the train.
        return _pass_signal(unit, telegram) if not (telegram.block_signal and telegram.coded) else []
    picture = unit.pictures.setdefault(system, Picture())
    if _activates(unit, telegram):
        picture.active = True
        unit.departing_to, unit.vmc_raised, unit.distant_activates = None, False, False
    _learn(unit, picture, telegram)
    standing_by = system == "ssc" and modes.guard(unit) == "scmt"
    return [] if standing_by else _pass_signal(unit, telegram)


def _activates(unit: Unit, telegram: Telegram) -> bool:
    if telegram.system == "ssc":
        return telegram.kind in ("segnale", "avviso")  # IEAT 37.1
    if telegram.kind == "avviso":
        return unit.distant_activates  # IEAT 45.9.1.1
    return telegram.kind in ("segnale", "uscita")  # IEAT 15.1, 26.6


def _pass_signal(unit: Unit, telegram: Telegram) -> list[Event]:
    if not telegram.stop:
        return []
    covered = supero_rosso.covers(unit, telegram.system, telegram.element, telegram.offset)
    return faults.trip(unit, telegram.system, telegram.element) if covered is None else covered


def _learn(unit: Unit, picture: Picture, telegram: Telegram) -> None:
    here, ahead = unit.odometer, telegram.ahead
    picture.limits = [limit for limit in picture.limits if limit.end is None or limit.end > here]
    if telegram.kind in ("segnale", "pl"):
        picture.signal_at = picture.signal_speed = None
        picture.clear_at = None if telegram.stop else here
        if telegram.system == "scmt":
            unit.infill = ""
    if telegram.kind == "segnale":  # it knows the route better than the PIs before it did
        picture.limits = [n for n in picture.limits if n.kind != "itinerario" or n.start < here]
    if ahead is not None:
        picture.signal_at = here + ahead.distance
        picture.signal_speed = 0 if unit.rsc.on and unit.rsc.track == "75" else ahead.speed
        picture.release = ahead.release if telegram.system == "scmt" else 30  # IEAT 28.2
    if telegram.gradient is not None:
        picture.gradient = telegram.gradient
    if telegram.line:
        _learn_line(unit, picture, telegram)
    for restriction in telegram.restrictions:
        _learn_restriction(unit, picture, restriction)


def _learn_line(unit: Unit, picture: Picture, telegram: Telegram) -> None:
    """A lower speed holds from the head's arrival, a higher one once the tail has left the lower."""
    length = unit.data.lunghezza
    starts = [unit.odometer + piece.distance for piece in telegram.line]
    kept = [limit for limit in picture.limits if limit.kind != "linea" or limit.start <= starts[0]]
    for limit in kept:
        if limit.kind == "linea" and (limit.end is None or limit.end > starts[0] + length):
            limit.end = starts[0] + length
    ends: list[float | None] = [*(start + length for start in starts[1:]), None]
    picture.limits = kept + [
        Limit("linea", _by_rank(unit, telegram, piece), start, end)
        for piece, start, end in zip(telegram.line, starts, ends, strict=True)
    ]


def _by_rank(unit: Unit, telegram: Telegram, piece: LineSpeed) -> int:
    if telegram.system == "ssc":
        return max(piece.speeds[:3])  # IEAT 28.1.2: the least restrictive rank short of P
    return piece.speeds[min("ABCP".index(unit.data.rango), len(piece.speeds) - 1)]


def _learn_restriction(unit: Unit, picture: Picture, restriction: Restriction) -> None:
    tail: float = unit.data.lunghezza
    if restriction.kind == "pl":  # a speed at one point (IEAT 9, note 1)
        tail = 0.0
    elif restriction.kind == "rallentamento" and unit.data.rallentamento == "locomotiva":  # IEAT 19.2
        tail = settings.LOCOMOTIVE_LENGTH
    start = unit.odometer + restriction.distance
    limit = Limit(restriction.kind, restriction.speed, start, start + restriction.length + tail)
    repeated = [
        known
        for known in picture.limits
        if (known.kind, known.speed) == (limit.kind, limit.speed) and abs(known.start - start) < 1
    ]
    picture.limits = [*(known for known in picture.limits if known not in repeated), limit]


def read_infill(unit: Unit, infill: Infill) -> list[Event]:
    """INFILL tells of the next signal before its PI does (IEAT 10.1), in Predisposizione too (IEAT 12)."""
    heeded = modes.leading(unit) and not fits.rsc_alone(unit) and modes.guard(unit) != "ssc"
    if infill == unit.infill or not heeded or "scmt" in unit.excluded or "rsc" in unit.excluded:
        return []
    unit.infill = infill
    picture = unit.pictures.setdefault("scmt", Picture())
    if not infill:
        return _lose_infill(unit, picture)
    unit.beeps += 1
    picture.signal_speed = None if infill == "libera" else int(infill)
    tail_clear = unit.odometer + unit.data.lunghezza
    for limit in picture.limits:
        if limit.kind == "itinerario" and limit.start <= unit.odometer and limit.end is not None:
            limit.end = min(limit.end, tail_clear)
    return [INFILL(infill=infill)]


def _lose_infill(unit: Unit, picture: Picture) -> list[Event]:
    """IEAT 21.7: unless the signal is reached or a BAcc code speaks for it, it is taken to be at danger."""
    reached = picture.signal_at is not None and unit.odometer >= picture.signal_at - settings.PI_BEFORE_SIGNAL
    if reached or (unit.rsc.on and unit.rsc.track != "AC"):
        return []
    picture.signal_speed = 0
    return brakes.apply(unit, "infill")
