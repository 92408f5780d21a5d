"""A plant as the engines read it: the track graph, what stands on it, and the derived routes.

Nothing here changes during a shift. Ids are unique across every kind of element, so an id alone
names its element; `label` is what the diagram shows and what people say within one station.
"""

from collections.abc import Set
from typing import Literal, NamedTuple

from msgspec import Struct

from interlocking.facts import Text

Position = Literal["normale", "rovescia"]
Side = Literal["sinistra", "destra"]
XY = tuple[float, float]


class Leg(NamedTuple):
    """A track and a direction along it. Forward runs from its first drawn vertex to its last."""

    track: str
    forward: bool

    def reverse(self) -> "Leg":
        return Leg(self.track, not self.forward)


class Station(Struct, frozen=True, kw_only=True):
    """A PdS or località di servizio. `control` says who works it (IEAT 26.8.1)."""

    id: str
    name: str
    kind: Literal["PM", "PC", "PJ", "stazione", "bivio"]
    km: float
    control: Literal["locale", "telecomando", "porta"]


class Track(Struct, frozen=True, kw_only=True):
    """A piece of track with no point, signal or circuit joint inside it."""

    id: str
    circuit: str
    length: float  # metres
    km: tuple[float, float]  # at its first and last vertex
    line: tuple[XY, ...]  # diagram units, y downward; parallel tracks lie about 60 apart
    speed: int  # km/h, rank A
    higher_ranks: tuple[int, ...] = ()  # km/h for B, C and P; those left out take the last given
    gradient: float = 0.0  # per mille, rising forward
    protection: frozenset[Literal["scmt", "ssc"]] = frozenset()
    block: Literal["nessuno", "bca", "bacf", "bacc", "radio"] = "nessuno"
    hidden: bool = False  # a link between distant parts of the drawing: trains run on it, but it is not drawn

    @property
    def speeds(self) -> tuple[int, ...]:
        return (self.speed, *self.higher_ranks)

    def speed_for(self, rank: str) -> int:
        return self.speeds[min("ABCP".index(rank), len(self.higher_ranks))]


class Circuit(Struct, frozen=True, kw_only=True):
    """A track circuit (cdb). One on the line has a `stretch`, and the station that works it."""

    id: str
    label: str
    station: str
    kind: Literal["stazione", "stazionamento", "ricoprimento", "linea"]
    tracks: tuple[str, ...]
    stretch: str = ""


class Immobiliser(Struct, frozen=True):
    """A further circuit that holds a point still while occupied, unless another point lies in `position`."""

    circuit: str
    unless: str = ""
    position: Position = "normale"


class Point(Struct, frozen=True, kw_only=True):
    """A point (deviatoio). Each leg leads away from the blades."""

    id: str
    label: str  # as spoken after "Deviatoio n°": 3, 1a
    station: str
    circuit: str
    at: XY
    km: float
    tip: Leg
    normal: Leg
    reverse: Leg
    normal_side: Side  # where the normal leg goes, seen from the tip
    drive: Literal["elettromeccanico", "oleodinamico", "a-mano"]
    partner: str = ""  # the other end of a crossover
    reverse_speed: int = 60
    on_line: bool = False  # a deviatoio in linea, outside any station
    immobilised_by: tuple[Immobiliser, ...] = ()

    def side(self, position: Position) -> Side:
        if position == "normale":
            return self.normal_side
        return "destra" if self.normal_side == "sinistra" else "sinistra"


class Signal(Struct, frozen=True, kw_only=True):
    """A signal standing at the start of `leg`, facing the trains about to enter it.

    `avviso` is the signal before a `protezione`. On a radio or automatic block it also protects a
    section; a distant signal that protects nothing has an empty `section`. `pl` protects level
    crossings, and `basso` is a shunting signal.
    """

    id: str
    label: str
    station: str
    kind: Literal["protezione", "partenza", "avviso", "blocco", "pl", "basso"]
    leg: Leg
    at: XY
    km: float
    approach: tuple[str, ...] = ()  # circuits that hold a cancelled route's origin
    section: tuple[str, ...] = ()  # line signals: the circuits protected, in running order
    following: str = ""  # line signals: the next signal the same way
    overlap: str = ""  # protezione, and its avviso: the cdb di ricoprimento
    stretch: str = ""  # line signals and protezione: the stretch that it stands on or ends
    sender: str = ""  # ... and the line point whose departures it faces
    pde: bool = False  # it stands at a Posto di Esodo
    permissive: bool = False
    crossings: tuple[str, ...] = ()  # level crossings between it and the next signal
    pl_kind: Literal["", "40a", "40b", "41"] = ""  # pl: its article in the signal regulations
    release_speed: Literal[10, 30] = 30
    pi_offset: float = 0.0  # metres: below 0 a limite fermata board, above 0 a PI posticipato
    second_pi: float = 0.0  # metres beyond it of the PI that TbOO switches in; 0 if it has none
    caution_speed: int = 0  # km/h past it at giallo or giallo-verde, by the Fascicolo; 0 if none


class LinePoint(Struct, frozen=True, kw_only=True):
    """Where a station meets one track of the line (punto di linea)."""

    id: str
    label: str
    station: str
    stretch: str
    leg: Leg  # the first leg of the line, leaving the station
    at: XY
    first_section: tuple[str, ...]  # circuits up to the first line signal
    entry_signal: str = ""  # the protezione for trains arriving here


class Buffer(Struct, frozen=True, kw_only=True):
    """A named track end (tronchino), where a route may end."""

    id: str
    label: str
    station: str
    leg: Leg  # the leg that runs into it
    at: XY


class Stretch(Struct, frozen=True, kw_only=True):
    """One track of the line between two line points (tratta).

    An end at the edge of the plant is a line point too, of a neighbour that has no routes.
    """

    id: str
    ends: tuple[str, str]
    sender: str  # the end that sends trains at rest
    circuits: tuple[str, ...]  # from ends[0] to ends[1]
    adjacent: tuple[str, ...] = ()  # the stretches beside it
    rtb: bool = False  # it has a hot-box detector


class Flank(Struct, frozen=True):
    """A point that shields the route until `protects`, a circuit of the path, is released."""

    point: str
    position: Position
    protects: str
    circuit: str = ""  # the cdb laterale, wanted clear when the point gives no protection


class Route(Struct, frozen=True, kw_only=True):
    """A movement from a signal to a signal, a line point or a buffer stop.

    ITV use the train routes; Tratti di Invio use the shunting routes.
    """

    id: str
    station: str
    kind: Literal["arrivo", "partenza", "manovra"]
    origin: str
    end: str
    legs: tuple[Leg, ...]
    path: tuple[str, ...]  # circuits in running order; the first closes the signal
    points: dict[str, Position]  # on the path, in running order
    facing: frozenset[str] = frozenset()  # those of `points` met at the tip (di punta)
    flank: tuple[Flank, ...] = ()
    exit_circuits: tuple[str, ...] = ()
    exit_points: dict[str, Position] = {}
    shunt_signals: tuple[str, ...] = ()  # at its ends or on its path, facing either way
    crossings: tuple[str, ...] = ()
    speed: int = 0  # the limit of a diverging route; 0 on the straight
    conflicts: Set[str] = frozenset()  # routes that cannot stand with it while both are whole
    label: str = ""


class Zone(Struct, frozen=True, kw_only=True):
    """A zona escludibile or an area di manovra."""

    id: str
    label: str
    station: str
    kind: Literal["zona", "area"]
    circuits: tuple[str, ...]
    points: tuple[str, ...] = ()
    boundary: dict[str, str] = {}  # each end of a boundary crossover -> the zone or area across it


class Crossing(Struct, frozen=True, kw_only=True):
    """A level crossing (PL), protected by a main signal or by its own `pl` signals."""

    id: str
    label: str
    station: str
    km: float
    at: XY
    tracks: tuple[str, ...]
    signals: tuple[str, ...]


class Slowdown(Struct, frozen=True, kw_only=True):
    """A rallentamento, managed by its own PIs."""

    id: str
    tracks: tuple[str, ...]
    km: tuple[float, float]
    speed: int


class Caption(Struct, frozen=True):
    """Words on a station's diagram, such as the name of a yard."""

    station: str
    text: str
    at: XY


class Plant(Struct, frozen=True, kw_only=True, eq=False, weakref=True):
    """Hashed by identity, so that an engine can cache its own tables for it."""

    id: str
    name: str
    note: str = ""
    railway: Literal["av", "convenzionale"]
    order_form: Literal["M.40", "Mod. 0229"] = "M.40"
    settings: dict[str, float] = {}  # overrides of the named settings in docs/assumptions.md
    stations: dict[str, Station]  # in order along the line
    tracks: dict[str, Track]
    circuits: dict[str, Circuit]
    points: dict[str, Point]
    signals: dict[str, Signal]
    line_points: dict[str, LinePoint]
    stretches: dict[str, Stretch]
    routes: dict[str, Route]
    zones: dict[str, Zone]
    crossings: dict[str, Crossing]
    slowdowns: dict[str, Slowdown]
    joins: dict[Leg, Leg]  # the leg after this one, where no point lies between
    point_after: dict[Leg, str]  # the point at the end of this leg; a leg in neither is a track end
    signals_at: dict[Leg, tuple[str, ...]]  # the signals at the start of this leg
    buffers: dict[str, Buffer] = {}
    captions: tuple[Caption, ...] = ()
    remarks: tuple[Text, ...] = ()  # what the derivation had to leave out
