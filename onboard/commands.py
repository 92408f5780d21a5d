"""The driver's commands: one table gives what each requires and what it does."""

from collections.abc import Callable
from functools import partial

from msgspec import Struct

from onboard import brakes, faults, modes, rsc, service, supero_rosso, train_data, vigilante
from onboard import conditions as must
from onboard.messages import CommandError, message
from onboard.outputs import Event
from onboard.state import Unit

LONGEST = 300  # characters

UNKNOWN = message(
    "unknown-command",
    "IEAT 10.2",
    it="«{text}» non è un comando di bordo. Sono previsti: {commands}",
    en='"{text}" is no command of the unit. These are: {commands}',
)
VMC_RAISED = message(
    "vmc", "IEAT 21.10", it="Tetto VMC elevato a 50 km/h", en="VMC ceiling raised to 50 km/h"
)


class Command(Struct, frozen=True):
    name: str  # a key of COMMANDS
    values: train_data.Values = {}


def _press_ric(unit: Unit) -> list[Event]:
    if unit.rsc.ric_by is not None:
        return rsc.acknowledge(unit)
    kind = unit.notices[0].fault.kind
    if kind == "rsc-inserzione" and modes.leading(unit) and "rsc" not in unit.excluded:  # IEAT 21.4.2
        rsc.switch_on(unit)
    elif kind == "rsc-disinserzione":
        modes.switch_rsc_off(unit)
    return faults.acknowledge(unit)


def _press_rf(unit: Unit) -> list[Event]:
    faults.hand_over_to_ssc(unit)
    if "ric" in unit.brakes:
        unit.rsc.ric_by = None
    unit.brakes.clear()
    return [brakes.REARMED()]


def _press_rsc(unit: Unit) -> list[Event]:
    """With RSC excluded, a short press is the switching off that ends the exclusion (IEAT 18.1)."""
    if "rsc" in unit.excluded:
        return modes.reinclude(unit, "rsc")
    if unit.rsc.on:
        modes.switch_rsc_off(unit)
    else:
        rsc.switch_on(unit)
    return []


def _press_vmc(unit: Unit) -> list[Event]:
    unit.vmc_raised = True
    return [VMC_RAISED()]


def _reinclude(unit: Unit, function: str) -> list[Event]:
    if function == "rsc":  # IEAT 18.2
        rsc.switch_on(unit)
    return modes.reinclude(unit, function)


Action = Callable[[Unit], list[Event]]
DATI = (must.tested, must.not_shunting, must.at_rest)
COMMANDS: dict[str, tuple[tuple[must.Condition, ...], Action]] = {
    "inserisci": ((must.switched_off, must.not_isolated, must.at_rest), service.switch_on),
    "disinserisci": ((must.switched_on, must.at_rest), service.switch_off),
    "isola": ((must.not_isolated, must.at_rest), service.isolate),
    "ripristina-cea": ((must.isolated, must.at_rest), service.restore_cea),
    "premi SR": ((must.leading, must.rsc_on_if_alone, must.slow_enough), supero_rosso.press),
    "premi RIC": ((must.awaits_ric,), _press_ric),
    "premi PRE": ((must.rsc_on,), rsc.pre_acknowledge),
    "premi RF": ((brakes.rearm_unmet,), _press_rf),
    "premi MAN": ((must.has_manovra, must.tested, must.at_rest), service.toggle_manovra),
    "premi RSC": ((must.leading, must.sound("rsc")), _press_rsc),
    "premi VMC": ((must.has_vmc, must.leading, must.vmc_at_30, must.at_rest), _press_vmc),
    "pedale": ((), vigilante.work_pedal),
    "rilascia-pedale": ((), vigilante.release_pedal),
    "riporta-chiave": ((must.key_turned,), supero_rosso.turn_key_back),
}
for _function in faults.EXCLUDABLE:
    _in_use = () if _function == "vigilante" else (must.leading,)
    COMMANDS[f"escludi {_function.upper()}"] = (
        (must.fitted(_function), *_in_use, must.included(_function), must.at_rest),
        partial(modes.exclude, function=_function, why="terra"),
    )
    COMMANDS[f"reincludi {_function.upper()}"] = (
        (*_in_use, must.excluded(_function), must.sound(_function)),
        partial(_reinclude, function=_function),
    )

VERBS = frozenset({"dati", *(name.split()[0] for name in COMMANDS)})
_AS_TYPED = {name.lower(): name for name in COMMANDS}


def parse(text: str) -> Command:
    """Read a command in any case and spacing."""
    typed = " ".join(text[: LONGEST + 1].lower().split())
    verb, _, rest = typed.partition(" ")
    if len(text) <= LONGEST and verb == "dati":
        return Command("dati", train_data.parse(rest))
    if len(text) <= LONGEST and typed in _AS_TYPED:
        return Command(_AS_TYPED[typed])
    alike = [name for name in COMMANDS if name.split()[0] == verb] or sorted(VERBS)
    raise CommandError(UNKNOWN(text=typed[:60], commands=", ".join(alike)))


def check(unit: Unit, command: Command) -> list[Event]:
    """Every unmet condition. A press that would do nothing is refused."""
    conditions = DATI if command.name == "dati" else COMMANDS[command.name][0]
    return [unmet for condition in conditions for unmet in condition(unit)] + train_data.unmet(command.values)


def perform(unit: Unit, command: Command) -> list[Event]:
    if command.name == "dati":
        return service.enter_data(unit, command.values)
    return COMMANDS[command.name][1](unit)
