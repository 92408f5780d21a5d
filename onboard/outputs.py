"""What the unit shows (IEAT 10.2, 29.2), and the aids that the real one lacks."""

from typing import Literal

from msgspec import Struct

Event = tuple[str, dict[str, str]]  # a code of `messages.MESSAGES` and the data that fills its wording
Light = Literal["spenta", "fissa", "lampeggiante"]
Sound = Literal["", "avviso", "intermittente", "continuo", "vigilante"]
Icon = Literal[
    "scmt-esclusa-terra",  # exclusions: white on blue if manual, yellow on blue for a fault on board
    "scmt-esclusa-bordo",
    "rsc-esclusa-terra",
    "rsc-esclusa-bordo",
    "ssc-esclusa-terra",
    "ssc-esclusa-bordo",
    "rilascio-10",  # one small grey arrow down, on blue
    "infill-60",  # one small white arrow up, on grey
    "infill-30",  # two small white arrows up, on grey
    "infill-libera",  # one large white arrow up, on grey
    "supero-rosso",  # red disc in a black ring edged white, on blue
    "train-trip",  # black SR on red
    "velocita",  # the speed in yellow on grey, in a yellow frame, while the speedometer is out
    "vigilante",  # black letters on yellow
]


class Result(Struct, frozen=True):
    """A command is either refused, with every unmet condition, or done."""

    unmet: list[Event] = []
    events: list[Event] = []


class Fault(Struct, frozen=True, omit_defaults=True):
    """A fault as the monitor words it, with the codes that the driver must pass on (IEAT 26.8.1)."""

    kind: str  # a GroundFault or BoardFault, `rsc-inserzione`, `rsc-disinserzione` or `train-trip`
    message: str
    ground: bool = False
    system: str = ""
    code: str = ""  # 37, 39 or 44
    km: str = ""  # codice di progressiva chilometrica
    tratta: str = ""  # codice di tratta
    element: str = ""


class Duty(Struct, frozen=True):
    """A speed that the rules put on the driver, whether or not the unit enforces it."""

    speed: float
    why: Event


class Target(Struct, frozen=True):
    distance: float
    speed: float
    kind: str  # segnale, linea, itinerario, rallentamento, pl or rsc


class Curves(Struct, frozen=True):
    """(metres ahead, km/h) polylines; empty where no speed is supervised."""

    permitted: list[tuple[float, float]] = []
    alert: list[tuple[float, float]] = []
    brake: list[tuple[float, float]] = []
    targets: list[Target] = []


class Display(Struct, frozen=True, kw_only=True):
    mode: str
    monitor: bool  # False while it is dark: switched off, or failed
    messages: tuple[str, ...]  # the monitor's own lines, always in Italian
    buttons: dict[str, Light]  # those that this fit has: SCMT SSC RSC SR RIC PRE RF MAN VMC DATI
    icons: tuple[Icon, ...]
    codes: tuple[str, ...]  # the RSC lights on show, none while RSC is off
    code: str  # the one that is lit
    blue: Light  # speed control active (steady) or not (flashing)
    red: Light  # alert (steady) or emergency brake (flashing)
    speed: float | None  # None while the speedometer is out
    sound: Sound  # sounding now
    beeps: int  # counts the brief sounds: play one whenever it grows
    fault: Fault | None
    # Aids that the real unit lacks.
    why: tuple[Event, ...]  # every reason why the brake is applied or traction is cut
    permitted: float | None
    duty: Duty | None
    countdowns: dict[str, float]  # seconds left, by button: SR PRE RIC RSC, and VIGILANTE
