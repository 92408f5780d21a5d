"""Supero Rosso: the operation itself (IEAT 26.5.3), and where it is needed (IEAT 26.5.4, 45.5.3)."""

from collections.abc import Collection

from msgspec import Struct

from onboard import brakes, fits, settings
from onboard.inputs import Fit
from onboard.messages import Message, message
from onboard.outputs import Event
from onboard.state import Unit

TOP_SPEED = 30
LIT_FOR = 12.0
ICON_FOR = 5.0  # IEAT 10.2.2
KEY_BACK_WITHIN = 3.0  # IEAT 5.2.1

PRESSED = message(
    "sr-pressed",
    "IEAT 26.5.3",
    it="Supero Rosso attivato per 12 secondi",
    en="Supero Rosso set for 12 seconds",
)
STABILISED = message(
    "sr-stabilised", "IEAT 26.5.3", it="Supero Rosso stabilizzato", en="Supero Rosso stabilised"
)
LAPSED = message(
    "sr-lapsed", "IEAT 26.5.3", it="Supero Rosso scaduto senza effetto", en="Supero Rosso lapsed unused"
)


def press(unit: Unit) -> list[Event]:
    unit.sr.lit_until = unit.now + LIT_FOR
    unit.sr.key_by = None
    return [PRESSED()]


def covers(unit: Unit, channel: str, element: str = "", offset: float = 0.0) -> list[Event] | None:
    """Use the operation on a stop indication; None if it does not cover it.

    One operation covers one signal, which may speak once on each channel: its PIs and the lost code.
    """
    sr = unit.sr
    if sr.lit_until is not None:
        sr.channels = [other for other in ("scmt", "ssc", "rsc") if other != channel]
        sr.icon_until = unit.now + ICON_FOR
        sr.covers_until = max(sr.lit_until, sr.icon_until)
        sr.covers_to = unit.odometer + max(0.0, -offset) + settings.SAME_SIGNAL
        sr.lit_until = None
        sr.key_turned = fits.rsc_alone(unit)
        return [STABILISED(channel=channel, **named(element))]
    if channel in sr.channels:
        sr.channels.remove(channel)
        return []
    return None


def named(element: str) -> dict[str, str]:
    return {"element": element} if element else {}


def code_returned(unit: Unit) -> None:
    """IEAT 5.2.1: the key may stay turned only as long as AC lasts."""
    if unit.sr.key_turned and unit.sr.key_by is None:
        unit.sr.key_by = unit.now + KEY_BACK_WITHIN


def turn_key_back(unit: Unit) -> list[Event]:
    unit.sr.key_turned, unit.sr.key_by, unit.sr.lit_until = False, None, None
    return []


def tick(unit: Unit) -> list[Event]:
    sr, events = unit.sr, []
    if sr.lit_until is not None and unit.now > sr.lit_until:
        sr.lit_until = None
        events.append(LAPSED())
    if sr.icon_until is not None and unit.now > sr.icon_until:
        sr.icon_until = None
    if sr.covers_until and unit.now > sr.covers_until and unit.odometer > sr.covers_to:
        sr.channels, sr.covers_until, sr.covers_to = [], 0.0, 0.0
    if sr.key_by is not None and unit.now > sr.key_by:
        turn_key_back(unit)
        events += brakes.apply(unit, "key")
    return events


class Need(Struct, frozen=True):
    needed: bool
    article: str
    why: Event


def _reason(name: str, *, it: str, en: str) -> Message:
    return message(f"sr-need.{name}", "IEAT 26.5.4, 45.5.3", it=it, en=en)


AT_DANGER = _reason(
    "danger",
    it="Il segnale è a via impedita o spento: occorre l'operazione di Supero Rosso",
    en="The signal is at danger or dark: Supero Rosso is needed",
)
CODE_75 = _reason(
    "code-75",
    it="Il segnale è a via libera ma preceduto dal codice 75: occorre l'operazione di Supero Rosso",
    en="The signal is clear but code 75 precedes it: Supero Rosso is needed",
)
CODE_120 = _reason(
    "code-120",
    it="Il rosso-giallo-giallo è preceduto dal codice 120: l'operazione non è richiesta",
    en="Code 120 precedes the red-yellow-yellow aspect: the operation is not needed",
)
CLEAR = _reason(
    "clear",
    it="Il segnale è a via libera: l'operazione non è richiesta",
    en="The signal is clear: the operation is not needed",
)
OTHER_SIGNAL = _reason(
    "other-signal",
    it="Per questo tipo di segnale l'operazione di Supero Rosso non è prevista",
    en="Supero Rosso does not apply to this kind of signal",
)
UNEQUIPPED = _reason(
    "unequipped",
    it="La linea non ha un attrezzaggio che questo veicolo capti: l'operazione non è prevista",
    en="The line has no equipment that this vehicle reads: the operation does not apply",
)
ALL_EXCLUDED = _reason(
    "excluded",
    it="Con {functions} in esclusione l'operazione di Supero Rosso non deve mai essere effettuata",
    en="With {functions} excluded, Supero Rosso must never be done",
)
STATIONS_ONLY = _reason(
    "stations-only",
    it="Con la funzione RSC esclusa l'operazione si effettua solo ai segnali di protezione e di partenza",
    en="With RSC excluded, the operation is done only at protezione and partenza signals",
)

MAIN_SIGNALS = ("protezione", "partenza", "blocco")
DANGER = ("via-impedita", "spento", "avanzamento", "avvio")
LETTERS = {("scmt",): "abc", ("ssc",): "def", ("scmt", "ssc"): "ghi"}  # no BA, BAcf, BAcc


def needed(
    *,
    fit: Fit,
    protection: Collection[str],
    block: str,
    excluded: Collection[str] = (),
    active: Collection[str] = (),
    signal_kind: str,
    pl_kind: str = "",
    aspect: str,
    code: str = "",
) -> Need:
    """Whether the operation is needed to pass a signal, in the words of the plant and of `excluded(unit)`.

    An `avviso` that also protects a block section is to be given as `blocco`.
    """
    systems = tuple(s for s in ("scmt", "ssc") if s in protection and s in fits.functions(fit))
    channels = (*systems, "rsc") if block == "bacc" else systems
    working = [channel for channel in channels if channel not in excluded]
    article = _article(fit, systems, block)

    def answer(is_needed: bool, why: Message, **data: str) -> Need:
        return Need(is_needed, article, why(**data))

    if not channels:
        return answer(False, UNEQUIPPED)
    if not working:
        return answer(False, ALL_EXCLUDED, functions=", ".join(channels).upper())
    crossing = signal_kind == "pl" and pl_kind == "40b" and block not in ("bacf", "bacc")
    if not (crossing or signal_kind in MAIN_SIGNALS or (signal_kind == "pl" and pl_kind == "40a")):
        return answer(False, OTHER_SIGNAL)
    # Without RSC, SCMT is suspended on a coded line, so SSC rules wherever it works (IEAT 45.5.3 i).
    ssc_rules = "ssc" in working and "scmt" not in active
    if block == "bacc" and "rsc" in excluded and not ssc_rules and signal_kind not in MAIN_SIGNALS[:2]:
        return answer(False, STATIONS_ONLY)
    if aspect.startswith(DANGER):
        return answer(True, AT_DANGER)
    if block == "bacc" and aspect == "rosso-giallo-giallo" and ("rsc" in working or not ssc_rules):
        return answer(False, CODE_120) if code == "120" else answer(True, CODE_75)
    if "rsc" in working and code == "75" and aspect != "giallo-giallo":  # that pair is regular (IEAT 4.3)
        return Need(True, "IEAT 26.5.1 d", CODE_75())
    return answer(False, CLEAR)


def _article(fit: Fit, systems: tuple[str, ...], block: str) -> str:
    if fit in fits.RSC_ALONE:
        return "IEAT 5.2.1"
    article = "IEAT 45.5.3" if fit == "baseline3" else "IEAT 26.5.4"
    if not systems:
        return article
    return f"{article} {LETTERS[systems][{'bacf': 1, 'bacc': 2}.get(block, 0)]}"
