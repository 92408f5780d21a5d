"""What the driver's commands require. Each condition gives the refusals that it finds, or none."""

from collections.abc import Callable

from onboard import faults, fits, modes, supero_rosso
from onboard.messages import Message, message
from onboard.outputs import Event
from onboard.state import Unit

Condition = Callable[[Unit], list[Event]]


def _requires(holds: Callable[[Unit], object], refusal: Message, **data: str) -> Condition:
    return lambda unit: [] if holds(unit) else [refusal(**data)]


def _condition(name: str, article: str, holds: Callable[[Unit], object], *, it: str, en: str) -> Condition:
    return _requires(holds, message(name, article, it=it, en=en))


at_rest = _condition(
    "not-at-rest",
    "IEAT 13.1, 16.1, 18.1, 19.1, 20, 21.10",
    lambda unit: unit.speed == 0,
    it="L'operazione si esegue a treno fermo: arrestare prima il treno",
    en="This is done at a standstill: stop the train first",
)
switched_off = _condition(
    "already-on",
    "IEAT 13.1",
    lambda unit: unit.stage == "spento",
    it="L'apparecchiatura è già inserita",
    en="The unit is already on",
)
switched_on = _condition(
    "already-off",
    "IEAT 13.2",
    lambda unit: unit.stage != "spento" or unit.brakes,
    it="L'apparecchiatura è già disinserita",
    en="The unit is already off",
)
not_isolated = _condition(
    "is-isolated",
    "IEAT 14",
    lambda unit: not unit.isolated,
    it="L'apparecchiatura è isolata: per usarla riportare il CEA su «inserito»",
    en="The unit is isolated: to use it, turn the CEA back to inserito",
)
isolated = _condition(
    "not-isolated",
    "IEAT 14",
    lambda unit: unit.isolated,
    it="Il CEA è già su «inserito»",
    en="The CEA is already at inserito",
)
tested = _condition(
    "not-tested",
    "IEAT 13.1",
    lambda unit: unit.stage not in ("spento", "autotest"),
    it="Inserire l'apparecchiatura e attendere l'esito positivo dell'autotest",
    en="Switch the unit on and wait for it to pass its self-test",
)
not_shunting = _condition(
    "in-manovra",
    "IEAT 23",
    lambda unit: unit.stage != "manovra",
    it="È inserita la modalità MANOVRA: premere prima MAN per uscirne",
    en="The unit is in MANOVRA: press MAN to leave it first",
)
leading = _condition(
    "not-leading",
    "IEAT 12, 13.1",
    modes.leading,
    it="Occorrono l'apparecchiatura inserita e i dati treno validati per il veicolo di testa",
    en="The unit must be on, with train data validated for the leading vehicle",
)
slow_enough = _condition(
    "sr-too-fast",
    "IEAT 26.5.3",
    lambda unit: unit.speed <= supero_rosso.TOP_SPEED,
    it="Oltre 30 km/h il pulsante SR non ha effetto: rallentare",
    en="Above 30 km/h SR does nothing: slow down",
)
key_turned = _condition(
    "key-not-turned",
    "IEAT 5.2.1",
    lambda unit: fits.rsc_alone(unit) and (unit.sr.key_turned or unit.sr.lit_until is not None),
    it="Nessuna chiave è in posizione «Supero Rosso»",
    en="No key is turned to Supero Rosso",
)
rsc_on = _condition(
    "rsc-off",
    "IEAT 17.1",
    lambda unit: unit.rsc.on,
    it="La funzione RSC non è inserita: premere prima RSC",
    en="RSC is off: press RSC first",
)
awaits_ric = _condition(
    "nothing-to-acknowledge",
    "IEAT 5.2.1, 26.2",
    lambda unit: unit.rsc.ric_by is not None or faults.shown(unit),
    it="RIC è spento: si accende per un codice più restrittivo o, a treno fermo, per un guasto",
    en="RIC is not lit: it lights for a more restrictive code or, at a standstill, for a fault",
)
vmc_at_30 = _condition(
    "vmc-not-30",
    "IEAT 21.10",
    lambda unit: not unit.vmc_raised and not modes.guard(unit),
    it="Il tetto VMC di 30 km/h non è in atto: è già elevato, oppure è attiva la protezione",
    en="The VMC ceiling of 30 km/h is not in force: it is already raised, or protection is active",
)

NOT_FITTED = message(
    "not-fitted",
    "IEAT 2.6, 10.2, 29.2",
    it="Questa apparecchiatura non ha {function}",
    en="This unit has no {function}",
)
ALREADY_EXCLUDED = message(
    "already-excluded",
    "IEAT 16.1",
    it="La funzione {function} è già esclusa",
    en="{function} is already excluded",
)
NOT_EXCLUDED = message(
    "not-excluded", "IEAT 16.2", it="La funzione {function} non è esclusa", en="{function} is not excluded"
)
FAILED = message(
    "function-failed",
    "IEAT 16.3, 18.3",
    it="La funzione {function} è esclusa per guasto a bordo: non torna prima della riparazione",
    en="{function} is excluded for a fault on board: it cannot return until repaired",
)

has_manovra = _requires(lambda unit: not fits.rsc_alone(unit), NOT_FITTED, function="MAN")
has_vmc = _requires(fits.has_vmc, NOT_FITTED, function="VMC")


def fitted(function: str) -> Condition:
    if function == "vigilante":
        return _requires(fits.can_exclude_vigilante, NOT_FITTED, function="EVIG")
    return _requires(
        lambda u: function in fits.functions(u.equipment.fit), NOT_FITTED, function=function.upper()
    )


def included(function: str) -> Condition:
    return _requires(lambda unit: function not in unit.excluded, ALREADY_EXCLUDED, function=function.upper())


def excluded(function: str) -> Condition:
    return _requires(lambda unit: function in unit.excluded, NOT_EXCLUDED, function=function.upper())


def sound(function: str) -> Condition:
    return _requires(lambda unit: unit.excluded.get(function) != "bordo", FAILED, function=function.upper())


def rsc_on_if_alone(unit: Unit) -> list[Event]:
    """IEAT 5.2.1: without SCMT, Supero Rosso is a position of the RSC's own key."""
    return rsc_on(unit) if fits.rsc_alone(unit) else []
