"""What the unit is told: how it is fitted, the train's data, and what the track transmits.

Speeds are km/h; distances are metres, counted from the place where the input is received.
"""

from typing import Literal

from msgspec import Struct

Fit = Literal["rsc4", "rsc4-daf", "rsc9", "rsc9-ridondato", "scmt", "baseline3"]
System = Literal["scmt", "ssc"]
Function = Literal["scmt", "ssc", "rsc"]
Code = Literal["270**", "270*", "270", "180*", "180", "120**", "120*", "120", "75", "AC"]
# The speed that INFILL announces at the next signal; empty when none is received.
Infill = Literal["", "30", "60", "libera"]
# `avviso-fine` is the stretch before the end of a coded zone in which RSC may be switched off.
Zone = Literal["inizio", "avviso-fine", "fine"]
# A lost PI, the error codes 37 and 39, a slowdown's PI (44), or a loss that stops no train (IEAT 26.9).
GroundFault = Literal["perdita", "37", "39", "44", "lieve"]
BoardFault = Literal["scmt", "rsc", "ssc", "tachimetro", "monitor", "registratore", "vigilante", "totale"]


class Equipment(Struct, frozen=True, omit_defaults=True):
    """What the vehicle carries. Baseline 3 always has VMC and EVIG (IEAT 29.2, 40.10)."""

    fit: Fit = "scmt"
    vmc: bool = False
    evig: bool = False  # Vigilante can be dissociated, and standstill is supervised (IEAT 9 f)


class TrainData(Struct, frozen=True, omit_defaults=True):
    """The data of IEAT 19.2, under the names that the `dati` command takes."""

    locomotiva: Literal["testa", "composizione"] = "testa"
    pmf: int = 135
    lunghezza: int = 200
    freno: Literal["P", "G"] = "P"
    treno: Literal["viaggiatori", "merci"] = "viaggiatori"
    vmax: int = 160
    rango: Literal["A", "B", "C", "P"] = "A"
    rallentamento: Literal["treno", "locomotiva"] = "treno"
    agenti: int = 2
    massa: int = 400


class SignalAhead(Struct, frozen=True):
    """The next signal (or buffer stop); the distance is to its stop board where it has one."""

    distance: float
    speed: int | None = None  # 0 at danger, the route's speed if reduced, None if clear
    release: int = 30


class LineSpeed(Struct, frozen=True):
    """The line's speed from a point on, by rank A, B, C, P; ranks left out take the last given."""

    distance: float
    speeds: tuple[int, ...]


class Restriction(Struct, frozen=True):
    """A speed over a stretch. The unit itself adds the train's length."""

    kind: Literal["itinerario", "rallentamento", "pl"]
    distance: float
    length: float
    speed: int


class Telegram(Struct, frozen=True, kw_only=True):
    """What one PI transmits.

    `segnale` is a main signal's PI (at the signal, its stop board or its postponed post), `pl` that
    of a level crossing's own signal, `uscita` the one leaving a station, `fine` the end of the equipment.
    """

    system: System = "scmt"
    kind: Literal["segnale", "pl", "avviso", "uscita", "linea", "fine"] = "segnale"
    element: str = ""  # the signal's id, repeated in events
    stop: bool = False  # at danger or dark
    block_signal: bool = False  # neither a protezione nor a partenza (IEAT 26.5.4 c)
    offset: float = 0.0  # of the PI from its signal: below 0 a stop board, above 0 a postponed PI
    coded: bool = False  # the line has BAcc here
    ahead: SignalAhead | None = None  # a `segnale` or `pl` without one announces nothing ahead
    line: tuple[LineSpeed, ...] = ()  # in running order; replaces what was known from the first on
    restrictions: tuple[Restriction, ...] = ()
    gradient: float | None = None  # per mille, rising positive: the worst as far as the next signal
