"""A driver who keeps the rules, so that a dispatcher can work alone (IEAT 5.2.1, 21.4.2, 25, 26.5.3)."""

from onboard import engine as onboard
from onboard import settings as unit_settings
from onboard import supero_rosso, supervision
from onboard.codes import base
from procedures.trains import antenna, compliance, limits, physics, settings
from procedures.trains.ground import Ground
from procedures.trains.limits import Target
from procedures.trains.model import Train

PRE_SECONDS = 5.0  # before the signal, well within the 12 s of IEAT 5.2.1
REACTION = 2 * settings.STEP


def safe_speed(ground: Ground, train: Train) -> float:
    """The speed to aim for in the next step, so as to respect everything ahead."""
    level = physics.planned_deceleration(train)
    reach = physics.braking_distance(train.speed + 10, level / 2) + settings.STANDING_DISTANCE
    descent = min(span.gradient for span, _ in ground.walk(train.legs[-1], train.offset, reach))
    deceleration = max(level + physics.GRAVITY * min(descent, 0.0) / 1000, level / 2)
    reaction = train.speed / physics.KMH * REACTION
    targets = list(limits.ahead(ground, train, reach))
    speed = train.limit
    if train.unit:
        targets += _unit_targets(train.unit)
        permitted = (train.unit.permitted, onboard.permitted_at(train.unit, reaction))
        speed = min([speed, *(limit for limit in permitted if limit is not None)])
    speed -= settings.DRIVER_MARGIN
    for distance, target in targets:
        if target == 0:
            distance -= settings.STOP_SHORT
            if train.speed == 0 and distance < settings.STOP_SHORT:
                return 0.0  # near enough: no creeping up
        slowed = max(target - settings.DRIVER_MARGIN, 0)
        speed = min(speed, physics.approach_speed(slowed, distance - reaction, deceleration))
    return max(speed, 0.0)


def _unit_targets(unit: onboard.Unit) -> list[Target]:
    """A signal announced at danger is approached at the release speed, even if it has cleared (IEAT 25.2)."""
    return [
        Target(target.distance - unit_settings.APPROACH, onboard.permitted_at(unit, target.distance) or 0)
        for target in supervision.targets(unit)
        if target.speed == 0
    ]


def presses(ground: Ground, train: Train, unit: onboard.Unit, moving: bool) -> list[str]:
    """What the driver does at the unit now. A fault stays on the monitor until the order to go on."""
    if train.held:  # on double equipment RF may be all that is needed (IEAT 45.9.2)
        standing_by = {"scmt", "ssc"} <= unit.pictures.keys() and "premi RF" in onboard.due(unit)
        return ["premi RF"] if standing_by else []
    wanted = onboard.due(unit) + compliance.due(ground, train)
    if unit.stage == "spento" and not unit.isolated and not unit.braking:
        wanted.append("inserisci")
    elif unit.stage == "attesa-dati":
        wanted.append("dati")
    if ("total-fault" in unit.brakes or "monitor" in unit.failed) and not train.speed and not unit.isolated:
        wanted.append("isola")  # IEAT 26.10.4, 26.10.5
    if "premi RSC" not in wanted and _rsc_is_wrong(ground, train, unit):
        wanted.append("premi RSC")
    if moving and _pre_is_due(ground, train, unit):
        wanted.append("premi PRE")
    if moving and unit.sr.lit_until is None and _sr_is_due(ground, train, unit):
        wanted.append("premi SR")
    return wanted


def _rsc_is_wrong(ground: Ground, train: Train, unit: onboard.Unit) -> bool:
    """RSC goes on just before a coded zone, and off just before its end (IEAT 21.4.2)."""
    if "rsc" in unit.excluded or unit.stage != "treno":
        return False
    spans = [span for span, _ in ground.walk(train.legs[-1], train.offset, settings.RSC_DISTANCE)]
    return spans[-1].coded != unit.rsc.on


def _pre_is_due(ground: Ground, train: Train, unit: onboard.Unit) -> bool:
    if not unit.rsc.on or unit.rsc.pre_until is not None or base(unit.rsc.track) != "120":
        return False
    near = max(train.speed / physics.KMH * PRE_SECONDS, settings.SR_DISTANCE)
    return any(span.main for span, _ in ground.beyond(train.legs[-1], train.offset, near))


def _sr_is_due(ground: Ground, train: Train, unit: onboard.Unit) -> bool:
    """Just before the stop's first word to the unit: its PI, or the end of code 75 (IEAT 26.5.3)."""
    if not train.permits and not train.passed_at_danger:
        return False
    for index, (span, start) in enumerate(ground.walk(train.legs[-1], train.offset, settings.SR_DISTANCE)):
        stops = [
            pi.element
            for pi in span.pis
            if (index or start + pi.offset > 0) and start + pi.offset <= settings.SR_DISTANCE
            if pi.kind != "rallentamento" and antenna.pi_speaks(ground, pi)
            if antenna.pi_at_danger(ground, train, pi)
        ]
        if index and span.main and unit.rsc.on and unit.rsc.track == "75" and "rsc" not in unit.sr.channels:
            stops.append(span.main.id)
        if any(_calls_for_sr(ground, train, unit, name) for name in stops):
            return True
    return False


def _calls_for_sr(ground: Ground, train: Train, unit: onboard.Unit, name: str) -> bool:
    if name not in train.permits and name != train.passed:
        return False
    signal = ground.plant.signals[name]
    track = ground.spans[train.legs[-1]].track
    return supero_rosso.needed(
        fit=unit.equipment.fit,
        protection=ground.layout.systems[name],
        block=track.block,
        excluded=unit.excluded,
        active=onboard.active(unit),
        signal_kind=signal.kind,
        pl_kind=signal.pl_kind,
        aspect="via-impedita",
    ).needed
