"""One unit with no track under it, driven by the words of scenario files."""

import re
from collections.abc import Callable, Mapping
from math import ceil, inf, isfinite
from typing import Literal, TypeVar, get_args

import msgspec

from onboard import codes, engine, train_data
from onboard.inputs import (
    BoardFault,
    Equipment,
    Fit,
    GroundFault,
    Infill,
    LineSpeed,
    Restriction,
    SignalAhead,
    System,
    Telegram,
    TrainData,
    Zone,
)
from onboard.outputs import Event

T = TypeVar("T", bound=str)

CLEAR_SPEED = 200
TOP_SPEED = 500
LONGEST_WAIT = 86_400
STEP = 0.25  # s; a long wait takes MOST_STEPS longer ones
MOST_STEPS = 2000
SYSTEMS: tuple[System, ...] = get_args(System)
DISTANT = {"fissi": 30, "contemporanei": 60, "alternati": 100}
ZONES: dict[str, Zone] = {
    "inizio-zona-codificata": "inizio",
    "avviso-fine-zona-codificata": "avviso-fine",
    "fine-zona-codificata": "fine",
}
PI_KINDS: dict[str, Literal["segnale", "pl", "avviso", "uscita", "linea", "fine"]] = {
    "via-libera": "segnale",
    "via-impedita": "segnale",
    "blocco-via-impedita": "segnale",
    "pl-via-impedita": "pl",
    "avviso": "avviso",
    "uscita": "uscita",
    "linea": "linea",
    "fine": "fine",
}
PI_OPTIONS = (
    "segnale",
    "obiettivo",
    "rilascio",
    "linea",
    "pendenza",
    "itinerario",
    "rallentamento",
    "da",
    "per",
)
SPEEDS: dict[str, Callable[[engine.Unit], float | None]] = {
    "tetto": lambda unit: unit.permitted,
    "limite-rsc": lambda unit: unit.rsc.limit,
    "limite-norma": lambda unit: duty.speed if (duty := engine.duty(unit)) else None,
}


class BenchError(ValueError):
    """A key, command or word that the bench does not know."""


class Setup(msgspec.Struct, forbid_unknown_fields=True):
    """The keys of a scenario's `unit:`."""

    ssb: Fit = "scmt"
    line: list[Literal["scmt", "ssc", "bca", "bacf", "bacc"]] = msgspec.field(
        default_factory=lambda: ["scmt"]
    )
    start: Literal["pronto", "spento"] = "pronto"
    agenti: int = 2
    vmax: int = 160
    pmf: int = 135
    vmc: bool = False
    evig: bool = False
    vigilante: Literal["automatico", "manuale"] = "automatico"


class Bench:
    def __init__(self, config: Mapping[str, object]) -> None:
        try:
            setup = msgspec.convert(config, Setup)
        except msgspec.ValidationError as error:
            raise BenchError(f"unit: {error}") from None
        if unmet := train_data.unmet({"agenti": setup.agenti, "vmax": setup.vmax, "pmf": setup.pmf}):
            raise BenchError(f"unit: {engine.CommandError(unmet[0])}")
        self.unit = engine.new_unit(
            Equipment(setup.ssb, setup.vmc, setup.evig),
            TrainData(agenti=setup.agenti, vmax=setup.vmax, pmf=setup.pmf),
            ready=setup.start == "pronto",
            auto_pedal=setup.vigilante == "automatico",
        )
        self.line = setup.line
        self.coded = "bacc" in setup.line
        self.ssc_named = False
        self.events: list[Event] = engine.read_code(self.unit, "270" if self.coded else "AC", 0.0)

    def do(self, actor: str, text: str) -> list[Event]:
        """Act as `driver` or `track`, and give the unmet conditions: none if it was accepted."""
        if actor == "track":
            self.events += self._track(text.lower().split())
            return []
        if actor != "driver":
            raise BenchError(f"unknown actor {actor!r}: the bench has driver and track")
        try:
            result = engine.execute(self.unit, engine.parse(text), self.unit.now)
        except engine.CommandError as error:
            raise BenchError(str(error)) from None
        self.events += result.events
        return result.unmet

    def set_speed(self, speed: float) -> None:
        """The driver means to move off, and works the pedal to say so; `deriva` is the other case."""
        speed = _within(speed, 0, TOP_SPEED, "speed")
        if self.unit.speed == 0 and not self.unit.vigilante.released:
            self.do("driver", "pedale")
        self.events += engine.step(self.unit, self.unit.now, speed, 0.0)

    def wait(self, seconds: float) -> None:
        unit, start = self.unit, self.unit.now
        steps = min(ceil(_within(seconds, 0, LONGEST_WAIT, "wait") / STEP), MOST_STEPS)
        for n in range(1, steps + 1):
            now = round(start + seconds * n / steps, 6)
            self.events += engine.step(unit, now, unit.speed, unit.speed / 3.6 * (now - unit.now))

    def see(self, key: str) -> frozenset[str] | float:
        """The words that hold, or a speed, which is infinite where there is no limit."""
        if self.vocabulary(key):
            return engine.words(self.unit)
        speed = SPEEDS[key](self.unit)
        return inf if speed is None else float(speed)

    def vocabulary(self, key: str) -> frozenset[str]:
        """The words that a key can show; none if it is a speed."""
        _one_of(key, ("ssb", *SPEEDS))
        return engine.WORDS if key == "ssb" else frozenset()

    def _track(self, words: list[str]) -> list[Event]:
        unit, now = self.unit, self.unit.now
        match words:
            case ["pi", system, kind, *options]:
                return self._pass_pi(self._telegram(system, kind, options))
            case ["perdita-pi", system, *kind] if len(kind) <= 1:
                how: GroundFault = _one_of(kind[0], get_args(GroundFault)) if kind else "perdita"
                return engine.lose_pi(unit, _one_of(system, SYSTEMS), now, how)
            case ["codice", code, *options]:
                distant = [DISTANT[word] for word in options if word in DISTANT] or [30]
                grade = _options([word for word in options if word not in DISTANT], ("grado",)).get(
                    "grado", 1
                )
                return engine.read_code(unit, _one_of(code.upper(), codes.CODES), now, distant[0], grade)
            case ["infill", word]:
                infill: Infill = "" if word == "assente" else _one_of(word, get_args(Infill)[1:])
                return engine.read_infill(unit, infill, now)
            case [boundary] if boundary in ZONES:
                self.coded = ZONES[boundary] != "fine"
                return engine.pass_zone(unit, ZONES[boundary], now) if "scmt" in self.line else []
            case ["guasto-bordo", what]:
                return engine.fail(unit, _one_of(what, get_args(BoardFault)), now)
            case ["ripara-bordo"]:
                return engine.repair(unit, now)
            case ["condotta", bar]:
                unit.pipe = _number(bar, 10, "condotta")
                return []
            case ["deriva", speed]:
                return engine.step(unit, now, _number(speed, TOP_SPEED, "deriva"), 0.0)
        raise BenchError(f"unknown or incomplete track command {' '.join(words)[:60]!r}")

    def _pass_pi(self, telegram: Telegram) -> list[Event]:
        """On double equipment a signal has both PIs, so SSC stands by even if a case names only SCMT's."""
        unit = self.unit
        events = engine.read_pi(unit, telegram, unit.now)
        self.ssc_named |= telegram.system == "ssc"
        twinned = telegram.kind == "fine" or "scmt" in engine.active(unit)
        if "ssc" in self.line and not self.ssc_named and twinned:
            events += engine.read_pi(unit, msgspec.structs.replace(telegram, system="ssc"), unit.now)
        return events

    def _telegram(self, system: str, kind: str, words: list[str]) -> Telegram:
        given, pi_kind = _options(words, PI_OPTIONS), PI_KINDS[_one_of(kind, tuple(PI_KINDS))]
        ahead = None
        if "segnale" in given:
            ahead = SignalAhead(given["segnale"], given.get("obiettivo"), given.get("rilascio", 30))
        start, length = given.get("da", 0), given.get("per", 0)
        line = [LineSpeed(0, (CLEAR_SPEED,))] if pi_kind == "segnale" else []
        if "linea" in given:
            line = [*(line if start else []), LineSpeed(start, (given["linea"],))]
        restrictions: tuple[Literal["itinerario", "rallentamento"], ...] = ("itinerario", "rallentamento")
        return Telegram(
            system=_one_of(system, SYSTEMS),
            kind=pi_kind,
            stop=kind.endswith("via-impedita"),
            block_signal=kind.startswith("blocco"),
            coded=self.coded,
            ahead=ahead,
            line=tuple(line),
            restrictions=tuple(Restriction(n, start, length, given[n]) for n in restrictions if n in given),
            gradient=given.get("pendenza"),
        )


def _one_of(word: str, known: tuple[T, ...]) -> T:
    for candidate in known:
        if candidate == word:
            return candidate
    raise BenchError(f"unknown word {str(word)[:60]!r}: expected one of {', '.join(known)}")


def _options(words: list[str], known: tuple[str, ...]) -> dict[str, int]:
    options = {}
    for word in words:
        name, _, value = word.partition("=")
        pattern = r"-?[0-9]{1,2}" if _one_of(name, known) == "pendenza" else r"[0-9]{1,6}"
        if not re.fullmatch(pattern, value):
            raise BenchError(f"{name} takes a whole number, not {value[:60]!r}")
        options[name] = int(value)
    return options


def _number(text: str, most: float, name: str) -> float:
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        raise BenchError(f"{name} takes a number, not {text[:60]!r}") from None
    return _within(value, 0, most, name)


def _within(value: float, least: float, most: float, name: str) -> float:
    if not isfinite(value) or not least <= value <= most:
        raise BenchError(f"{name} must be between {least} and {most}, not {value}")
    return float(value)
