"""Everything that the cab's templates show of one train."""

from datetime import timedelta
from math import ceil
from typing import Any, NamedTuple

from django.template.loader import render_to_string
from django.utils import timezone

from accm_web.cab import dial, due, plot, wording
from accm_web.shifts.models import Shift
from interlocking.facts import Fact, Text
from interlocking.plant.model import Plant
from onboard import engine as onboard
from onboard import fits, modes
from onboard.outputs import Display
from procedures.trains import limits, outlook, where
from procedures.trains.ground import Ground
from procedures.trains.model import Train
from procedures.world import World

CRUISING_SPEEDS = (10, 30, 50, 100)
SIGHT = 700  # metres within which a signal is drawn in the windscreen
HALF_SIZE_AT = 70  # metres


class Button(NamedTuple):
    name: str
    light: str
    state: object  # the light, in words
    key: str
    purpose: object
    press: str  # the command of a short press, and of a long one
    hold: str
    seconds: int | None


def render(plant: Plant, world: World, number: str, shift: Shift | None = None) -> str:
    """The cab as it stands in `world`, with no controls. The page needs css/cab.css."""
    return render_to_string("cab/panel.html", context(plant, world, number, shift))


def context(plant: Plant, world: World, number: str, shift: Shift | None) -> dict[str, Any]:
    train = world.traffic.trains.get(number)
    if train is None:
        return {"number": number}
    ground = Ground(plant, world.interlocking, world.traffic)
    sightings = outlook.sightings(ground, train, plot.reach(train))
    scale = dial.scale_for(train.consist.vmax)
    station = where.station_at(plant, train)
    procedures = list(due.procedures(plant, world, number, shift))
    shown = {
        "number": number,
        "train": train,
        "km": f"{where.km(plant, train):.3f}".replace(".", "+"),
        "station": plant.stations.get(station or ""),
        "clock": _clock(shift, world),
        "speed": round(train.speed),
        "scale": scale,
        "needle": f"{dial.angle(train.speed, scale.top):.1f}",
        "ahead": _windscreen(plant, sightings[0]) if sightings else None,
        "lever": train.traction - train.brake,
        "cruising_speeds": sorted(
            {min(s, train.consist.vmax) for s in (*CRUISING_SPEEDS, train.consist.vmax)}
        ),
        "limit": limits.present(ground, train),
        "exceeded": bool(train.peak),
        "plot": plot.draw(ground, train, sightings),
        "advice": outlook.advice(ground, train),
        "procedures": procedures,
        "call": next((each for each in procedures if each.calling), None),
        "switches": _switches(train),
    }
    if train.unit:
        shown |= _unit(train.unit, scale)
    else:
        shown["authority"] = next((round(seen.metres) for seen in sightings if seen.stop), None)
    return shown


def _clock(shift: Shift | None, world: World) -> str:
    return f"{timezone.localtime(shift.opened_at + timedelta(seconds=world.time)):%H:%M}" if shift else ""


def _windscreen(plant: Plant, seen: outlook.Sighting) -> dict[str, Any]:
    """The signal stands left of the track, and grows from the vanishing point as it nears."""
    size = HALF_SIZE_AT / (HALF_SIZE_AT + seen.metres)
    return {
        "seen": seen,
        "metres": round(seen.metres),
        "kind": wording.SIGNAL_KINDS[seen.signal.kind],
        "station": plant.stations.get(seen.signal.station)
        if seen.signal.kind in ("protezione", "partenza")
        else None,
        "aspect": wording.ASPECTS.get(seen.aspect, seen.aspect),
        "board": round(seen.metres + seen.signal.pi_offset)
        if 0 < -seen.signal.pi_offset < seen.metres
        else None,
        "transform": f"translate({-110 * size:.1f} {62 * size:.1f}) scale({size:.3f})"
        if seen.metres < SIGHT
        else "",
    }


def _unit(unit: onboard.Unit, scale: dial.Scale) -> dict[str, Any]:
    display = onboard.display(unit)
    shown: dict[str, Any] = {
        "display": display,
        "mode": Text(*modes.MODES[display.mode]),
        "blue": wording.LIGHTS[display.blue],
        "red": wording.LIGHTS[display.red],
        "digital": fits.baseline3(unit) and display.speed is not None,
        "gems": [(code, *wording.GEMS[code]) for code in display.codes],
        "icons": [(icon, wording.ICONS[icon], icon.partition("-")[0].upper()) for icon in display.icons],
        "buttons": _buttons(unit, display),
        "pedal": not unit.auto_pedal,
        "pedal_seconds": _seconds(display, "VIGILANTE"),
        "why": [Fact(*event) for event in display.why],
    }
    if display.speed is None:
        shown["needle"] = f"{dial.angle(0, scale.top):.1f}"
    return shown


def _seconds(display: Display, name: str) -> int | None:
    return ceil(display.countdowns[name]) if name in display.countdowns else None


def _buttons(unit: onboard.Unit, display: Display) -> list[Button | None]:
    """Baseline 3 hides two buttons on the move. They leave gaps, so that no control shifts under a finger."""
    return [
        _button(unit, display, name) if name in display.buttons else None
        for name in wording.BUTTONS
        if name in display.buttons or fits.baseline3(unit)
    ]


def _button(unit: onboard.Unit, display: Display, name: str) -> Button:
    """A function is excluded, and reincluded, by holding its button down (IEAT 16, 18)."""
    press, hold = f"premi {name}", ""
    if name in ("SCMT", "SSC", "RSC"):
        hold = f"{'reincludi' if name.lower() in unit.excluded else 'escludi'} {name}"
        press = press if name == "RSC" else ""
    elif name == "SR" and unit.sr.key_turned:
        press = "riporta-chiave"
    light = display.buttons[name]
    return Button(
        name, light, wording.LIGHTS[light], *wording.BUTTONS[name], press, hold, _seconds(display, name)
    )


def _switches(train: Train) -> list[tuple[str, object]]:
    """Each switch that the vehicle has, offered in the direction in which it can be turned."""
    commands, unit = [], train.unit
    if unit:
        commands.append("inserisci" if unit.stage == "spento" else "disinserisci")
        functions = [*fits.functions(unit.equipment.fit)]
        if fits.can_exclude_vigilante(unit):
            functions.append("vigilante")
        commands += [f"{'reincludi' if f in unit.excluded else 'escludi'} {f.upper()}" for f in functions]
        commands.append("ripristina-cea" if unit.isolated else "isola")
        commands.append("vigilante manuale" if unit.auto_pedal else "vigilante automatico")
    return [(command, wording.SWITCHES[command]) for command in (*commands, "inverti")]
