"""The cab's panel (IEAT 2.6, 10.2, 29.2), and the same state as the words that scenarios use."""

from typing import cast

from onboard import brakes, codes, duties, faults, fits, modes, rsc, supervision, vigilante
from onboard.messages import message
from onboard.outputs import Display, Event, Icon, Light, Sound
from onboard.state import Unit

RELEASE_ICON_FROM = 300.0  # metres, IEAT 10.2.2
STAGE_MESSAGES = {
    "autotest": "AUTOTEST IN CORSO",
    "attesa-dati": "INTRODUZIONE DATI o MANOVRA",
    "manovra": "MANOVRA",
}

NOT_READY = message(
    "no-traction",
    "IEAT 10.2.1, 13.1",
    it="Manca il consenso alla trazione: inserire l'apparecchiatura, poi validare i dati treno o premere MAN",
    en="Traction is not allowed: switch the unit on, then validate the train data or press MAN",
)
AWAITS_RIC = message(
    "awaits-ric",
    "IEAT 26.2",
    it="Trazione tagliata finché il guasto non è riconosciuto con RIC, a treno fermo",
    en="Traction is cut until the fault is acknowledged with RIC, at a standstill",
)


def _tripped(unit: Unit) -> bool:
    return "trip" in unit.brakes or any(notice.fault.kind == "train-trip" for notice in unit.notices)


def _reduced_release(unit: Unit) -> bool:
    picture = supervision.picture_in_use(unit)
    if picture is None or picture.signal_at is None or picture.signal_speed != 0:
        return False
    near = picture.signal_at - unit.odometer <= RELEASE_ICON_FROM
    return near and supervision.release_speed(unit, picture) < 30


def _flags(unit: Unit) -> dict[str, object]:
    return {
        "allerta": unit.alert,
        "frenatura": unit.braking,
        "taglio-trazione": unit.traction_cut,
        "train-trip": _tripped(unit),
        "sr": unit.sr.lit_until is not None,
        "sr-stabilizzato": unit.sr.icon_until is not None,
        "ric": unit.rsc.ric_by is not None or faults.shown(unit),
        "pre": unit.rsc.pre_until is not None,
        "rf": unit.braking and not brakes.rearm_unmet(unit),
        "rsc-lampeggiante": unit.rsc.switch_by is not None,
        "scmt-esclusa": "scmt" in unit.excluded,
        "rsc-esclusa": "rsc" in unit.excluded,
        "ssc-esclusa": "ssc" in unit.excluded,
        "vigilante-escluso": "vigilante" in unit.excluded,
        "vigilante-allarme": unit.vigilante.alarm,
        "rilascio-10": _reduced_release(unit),
        "infill": unit.infill,
        "guasto": faults.shown(unit),
        "isolato": unit.isolated,
    }


WORDS = frozenset({*modes.MODES, *_flags(Unit())})


def words(unit: Unit) -> frozenset[str]:
    return frozenset({unit.mode, *(word for word, holds in _flags(unit).items() if holds)})


def _light(steady: object, flashing: object = False) -> Light:
    return "lampeggiante" if flashing else "fissa" if steady else "spenta"


def _buttons(unit: Unit, flags: dict[str, object]) -> dict[str, Light]:
    guard, alone = modes.guard(unit), fits.rsc_alone(unit)
    buttons = {
        "SCMT": _light(guard == "scmt"),
        "SSC": _light(guard == "ssc"),
        "RSC": _light(unit.rsc.on, flags["rsc-lampeggiante"]),
        "SR": _light(flags["sr"] or unit.sr.key_turned),
        "RIC": _light(flags["ric"]),
        "PRE": _light(unit.rsc.on and codes.base(unit.rsc.track) == "120"),  # not under 180 (IEAT 5.2.1)
        "RF": _light(flags["rf"], unit.braking and not flags["rf"]),
        "MAN": _light(unit.stage == "manovra"),
        "VMC": _light(unit.vmc_raised),
        "DATI": _light(False),
    }
    lacking = {"SCMT": alone, "MAN": alone, "SSC": not fits.baseline3(unit), "VMC": not fits.has_vmc(unit)}
    if fits.baseline3(unit) and unit.speed > 0:  # IEAT 29.2.1
        lacking |= {"DATI": True, "MAN": True}
    return {name: light for name, light in buttons.items() if not lacking.get(name)}


def _icons(unit: Unit, flags: dict[str, object]) -> tuple[Icon, ...]:
    shown = {
        **{f"{name}-esclusa-{why}": name != "vigilante" for name, why in unit.excluded.items()},
        "rilascio-10": flags["rilascio-10"],
        f"infill-{unit.infill}": unit.infill,
        "supero-rosso": flags["sr-stabilizzato"],
        "train-trip": flags["train-trip"],
        "velocita": "tachimetro" in unit.failed,
        "vigilante": "vigilante" in unit.brakes or "standstill" in unit.brakes,
    }
    return () if fits.rsc_alone(unit) else tuple(cast(Icon, icon) for icon, on in shown.items() if on)


def _messages(unit: Unit) -> tuple[str, ...]:
    lines = [STAGE_MESSAGES.get(unit.stage, "")]
    if "total-fault" in unit.brakes:
        lines = [faults.BOARD_MESSAGES["totale"]]
    if not fits.baseline3(unit):  # IEAT 29.2.2 has the icons alone
        lines += [
            f"GUASTO A {why} {name}".upper() for name, why in unit.excluded.items() if name != "vigilante"
        ]
    if (fault := faults.shown(unit)) is not None:
        lines += [fault.message, " ".join(filter(None, (fault.code, fault.km, fault.tratta)))]
    return tuple(dict.fromkeys(filter(None, lines)))


def _sound(unit: Unit) -> Sound:
    if unit.braking and not _silent(unit):
        return "continuo"
    if unit.vigilante.alarm:
        return "vigilante"
    if unit.alert:
        return "intermittente"
    asking = (unit.rsc.ric_by, unit.rsc.switch_by, unit.sr.key_by)
    return "avviso" if any(deadline is not None for deadline in asking) else ""


def _silent(unit: Unit) -> bool:
    """IEAT 5.2.2: this brake alone comes with no indication."""
    return list(unit.brakes) == ["uncoded-150"]


def _why(unit: Unit) -> tuple[Event, ...]:
    why = brakes.reasons(unit)
    if unit.alert and not why:
        why.append(supervision.ALERT(speed=f"{unit.speed:.0f}", permitted=f"{unit.permitted:.0f}"))
    if any(notice.holds for notice in unit.notices):
        why.append(AWAITS_RIC())
    if unit.traction_cut and not why:
        why.append(NOT_READY())
    return tuple(why)


def _countdowns(unit: Unit) -> dict[str, float]:
    pedal = vigilante.deadline(unit)
    deadlines = {
        "SR": unit.sr.lit_until or unit.sr.key_by,
        "PRE": unit.rsc.pre_until,
        "RIC": unit.rsc.ric_by,
        "RSC": unit.rsc.switch_by,
        "VIGILANTE": None if pedal is None else pedal + vigilante.GRACE,
    }
    return {name: at - unit.now for name, at in deadlines.items() if at is not None and at >= unit.now}


def display(unit: Unit) -> Display:
    flags, on = _flags(unit), unit.stage != "spento"
    lit = on and "monitor" not in unit.failed
    four = unit.equipment.fit in fits.FOUR_CODES
    lights = tuple(code for code in codes.CODES if not four or code == codes.base(code))
    controlled = unit.permitted is not None or supervision.controls_codes(unit)
    return Display(
        mode=unit.mode,
        monitor=lit,
        messages=_messages(unit) if lit else (),
        buttons=_buttons(unit, flags),
        icons=_icons(unit, flags) if lit else (),
        codes=lights if lit and unit.rsc.on else (),
        code=rsc.received(unit) if lit and unit.rsc.on else "",
        blue=_light(on, on and not controlled),
        red=_light(unit.alert, unit.braking and not _silent(unit)),
        speed=None if "tachimetro" in unit.failed else unit.speed,
        sound=_sound(unit),
        beeps=unit.beeps,
        fault=faults.shown(unit) if lit else None,
        why=_why(unit),
        permitted=unit.permitted,
        duty=duties.duty(unit),
        countdowns=_countdowns(unit),
    )
