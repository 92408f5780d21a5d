"""Why the emergency brake applies, and when RF may release it (IEAT 5.2.1, 26.1, 28.2)."""

from typing import Literal

from onboard.messages import Message, message
from onboard.outputs import Event
from onboard.state import Unit

Rearm = Literal["slowed", "coded", "stopped", "automatic", "never"]
CAUSES: dict[str, tuple[Message, Rearm]] = {}


def _cause(name: str, rearm: Rearm, article: str, *, it: str, en: str) -> None:
    code = "trip" if name == "trip" else f"brake.{name}"
    worded = message(code, article, it=f"Frenatura d'urgenza: {it}", en=f"Emergency brake: {en}")
    CAUSES[name] = worded, rearm


_cause(
    "overspeed",
    "slowed",
    "IEAT 9",
    it="{speed} km/h dove ne sono ammessi {permitted}",
    en="{speed} km/h where {permitted} are permitted",
)
_cause(
    "release",
    "stopped",
    "IEAT 28.2",
    it="{speed} km/h, oltre la velocità di rilascio di {permitted} km/h",
    en="{speed} km/h, above the release speed of {permitted} km/h",
)
_cause(
    "uncoded-150",
    "automatic",
    "IEAT 5.2.2",
    it="{speed} km/h con la funzione RS/CV non attiva, oltre il limite di {permitted}",
    en="{speed} km/h with RS/CV off, above the limit of {permitted}",
)
_cause(
    "trip",
    "stopped",
    "IEAT 9",
    it="TRAIN-TRIP, informazione di via impedita superata senza Supero Rosso",
    en="TRAIN-TRIP, a stop indication was passed without Supero Rosso",
)
_cause(
    "ric",
    "stopped",
    "IEAT 2.5",
    it="codice {code} non riconosciuto con RIC entro 3 secondi",
    en="code {code} was not acknowledged with RIC within 3 seconds",
)
_cause(
    "sequence",
    "stopped",
    "IEAT 4.4",
    it="sequenza illogica dal codice {previous} al codice {code}",
    en="illogical sequence from code {previous} to code {code}",
)
_cause(
    "no-code",
    "coded",
    "IEAT 4.4, 5.3.5",
    it="assenza di codice dopo il codice {previous}, senza un prericonoscimento valido",
    en="no code after code {previous}, without a valid PRE",
)
_cause(
    "key",
    "stopped",
    "IEAT 5.2.1",
    it="chiave di Supero Rosso non riportata entro 3 secondi dal ritorno del codice",
    en="the Supero Rosso key was not turned back within 3 seconds of the code's return",
)
_cause(
    "rsc-switch",
    "stopped",
    "IEAT 21.4.2",
    it="funzione RSC non inserita o non disinserita entro 6 secondi",
    en="RSC was not switched on or off within 6 seconds",
)
_cause(
    "infill",
    "stopped",
    "IEAT 21.7",
    it="codice INFILL interrotto prima del segnale",
    en="the INFILL code ceased before the signal",
)
_cause(
    "vigilante",
    "stopped",
    "IEAT 9 e",
    it="pedale del Vigilante non azionato",
    en="the Vigilante's pedal was not worked",
)
_cause(
    "standstill",
    "stopped",
    "IEAT 9 f",
    it="il convoglio si è mosso senza che il pedale fosse azionato",
    en="the train moved without the pedal being worked",
)
_cause(
    "not-ready",
    "stopped",
    "IEAT 13.1",
    it="movimento senza dati treno validati né modalità MANOVRA",
    en="movement with neither valid train data nor MANOVRA",
)
_cause("ground-fault", "stopped", "IEAT 26.8", it="guasto a terra ({message})", en="ground fault ({message})")
_cause(
    "board-fault", "stopped", "IEAT 26.10", it="guasto a bordo ({message})", en="fault on board ({message})"
)
_cause(
    "total-fault",
    "never",
    "IEAT 6.2, 26.10.4",
    it="guasto totale dell'apparecchiatura, che va isolata a treno fermo",
    en="total failure of the unit, which must be isolated at a standstill",
)
_cause(
    "pipe",
    "never",
    "IEAT 13.1",
    it="inserzione con la condotta generale sotto {least} bar; caricarla e ripetere l'inserzione",
    en="switched on with the brake pipe below {least} bar; charge it and switch on again",
)

REARMED = message("rearmed", "IEAT 26.1", it="Frenatura riarmata", en="Brake rearmed")
NOT_BRAKING = message(
    "not-braking",
    "IEAT 5.2.1",
    it="Nessuna frenatura d'urgenza da riarmare",
    en="There is no emergency brake to rearm",
)
STOP_FIRST = message(
    "rearm-at-rest",
    "IEAT 26.1, 28.2",
    it="Questa frenatura si riarma solo a treno fermo: attendere l'arresto e RF a luce fissa",
    en="This brake is rearmed only at a standstill: wait until the train stops and RF is steady",
)
SLOW_FIRST = message(
    "rearm-too-fast",
    "IEAT 26.1",
    it="La velocità è ancora oltre quella ammessa: rallentare finché RF è a luce fissa",
    en="The speed is still above the permitted one: slow down until RF is steady",
)
NO_REARM = message(
    "no-rearm",
    "IEAT 13.1, 26.10.4",
    it="Frenatura non riarmabile: ripetere l'inserzione oppure isolare l'apparecchiatura",
    en="This brake cannot be rearmed: switch the unit on again, or isolate it",
)


def apply(unit: Unit, cause: str, **data: str) -> list[Event]:
    """Apply the brake. A second trip is told even while the first still holds."""
    if cause in unit.brakes and cause != "trip":
        return []
    unit.brakes[cause] = data
    return [CAUSES[cause][0](cause=cause, **data)]


def reasons(unit: Unit) -> list[Event]:
    return [CAUSES[cause][0](cause=cause, **data) for cause, data in unit.brakes.items()]


def _rules(unit: Unit) -> set[Rearm]:
    """IEAT 5.3.5: a train that lost the code need not stop if one returns."""
    rules = {CAUSES[cause][1] for cause in unit.brakes}
    return rules | {"stopped"} if "coded" in rules and unit.rsc.track == "AC" else rules


def to_a_stop(unit: Unit) -> bool:
    return not _rules(unit).isdisjoint(("stopped", "never"))


def rearm_unmet(unit: Unit) -> list[Event]:
    rules = _rules(unit)
    if not rules:
        return [NOT_BRAKING()]
    if "never" in rules:
        return [NO_REARM()]
    if "stopped" in rules and unit.speed > 0:
        return [STOP_FIRST()]
    if unit.permitted is not None and unit.speed > unit.permitted:
        return [SLOW_FIRST()]
    return []
