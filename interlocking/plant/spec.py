"""The plant file, key by key. The checks of shape and the JSON Schema both come from these types."""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from interlocking.plant.model import Position

Id = Annotated[str, Meta(pattern=r"^\w[\w.-]*$", max_length=60)]
Label = Annotated[str, Meta(max_length=80)]
Coordinate = Annotated[float, Meta(ge=-1e6, le=1e6)]
At = tuple[Coordinate, Coordinate]
Vertex = At | str  # not Id: msgspec 0.23 crashes on a union of a fixed tuple and a constrained str
Vertices = Annotated[list[Vertex], Meta(min_length=2)]
Km = Annotated[float, Meta(ge=-1e5, le=1e5)]
Metres = Annotated[float, Meta(ge=0.1, le=1e6)]
Speed = Annotated[int, Meta(ge=5, le=400)]
Drive = Literal["elettromeccanico", "oleodinamico", "a-mano"]
Facing = Literal["east", "west"]


class Spec(Struct, kw_only=True, forbid_unknown_fields=True):
    source_line: int = 0  # filled in by the reader: not a key of the file


class Equipment(Spec, kw_only=True):
    """What track is fitted with. A key left out is taken from the part around it."""

    speed: Speed | Annotated[list[Speed], Meta(min_length=1, max_length=4)] | None = None
    gradient: Annotated[float, Meta(ge=-60, le=60)] | None = None
    protection: list[Literal["scmt", "ssc"]] | None = None
    block: Literal["nessuno", "bca", "bacf", "bacc", "radio"] | None = None


class TrackSpec(Equipment, kw_only=True):
    """A piece of track. Each end is [x, y], a named joint, or a point's leg such as dv3.tip."""

    line: Vertices
    id: Id = ""
    length: Metres | None = None
    hidden: bool = False


class CircuitSpec(Equipment, kw_only=True):
    """A track circuit and the track that it covers."""

    tracks: Annotated[list[Vertices | TrackSpec], Meta(min_length=1)]
    label: Label = ""
    kind: Literal["stazione", "stazionamento"] = "stazione"


class ImmobiliserSpec(Spec, kw_only=True):
    """A further circuit that holds a point still, `unless` another point is detected in `position`."""

    circuit: Id
    unless: Id = ""
    position: Position = "normale"


class PointSpec(Spec, kw_only=True):
    """A point. `partner` is the other end of its crossover."""

    at: At
    label: Label = ""
    drive: Drive = "elettromeccanico"
    partner: Id = ""
    reverse_speed: Speed = 60
    immobilised_by: Annotated[list[ImmobiliserSpec], Meta(max_length=20)] = []


class Balises(Spec, kw_only=True):
    """How a signal's PI, and the Fascicolo's rules for it, differ from the usual."""

    release_speed: Literal[10, 30] | None = None
    pi_offset: Annotated[float, Meta(ge=-500, le=500)] | None = None
    second_pi: Annotated[float, Meta(ge=0, le=500)] | None = None
    caution_speed: Speed | None = None


class SignalSpec(Balises, kw_only=True):
    """A station signal at a joint, for trains heading `facing` or entering the track `into`."""

    kind: Literal["protezione", "partenza", "basso"]
    at: Vertex
    facing: Facing | None = None
    into: Id = ""
    label: Label = ""


class EndSpec(Spec, kw_only=True):
    """A line point or a buffer stop, at the end of a track."""

    at: Vertex
    label: Label = ""


class ZoneSpec(Spec, kw_only=True):
    """A zone that can be excluded, or a shunting area."""

    circuits: Annotated[list[Id], Meta(min_length=1)]
    kind: Literal["zona", "area"] = "zona"
    label: Label = ""


class StationCrossingSpec(Spec, kw_only=True):
    """A level crossing over every track of the station at `x`."""

    x: Coordinate
    label: Label = ""


class CaptionSpec(Spec, kw_only=True):
    """Words on the diagram."""

    text: Label
    at: At


class Layout(Spec, kw_only=True):
    """The track plan of a station. `scale` is metres to one unit of x."""

    scale: Annotated[float, Meta(ge=0.01, le=1000)] = 2.0
    joints: dict[Id, At] = {}
    points: dict[Id, PointSpec] = {}
    circuits: dict[Id, CircuitSpec] = {}
    signals: dict[Id, SignalSpec] = {}
    line_points: dict[Id, EndSpec] = {}
    buffers: dict[Id, EndSpec] = {}
    zones: Annotated[dict[Id, ZoneSpec], Meta(max_length=200)] = {}
    crossings: Annotated[dict[Id, StationCrossingSpec], Meta(max_length=200)] = {}
    captions: Annotated[list[CaptionSpec], Meta(max_length=1000)] = []


class SlowdownSpec(Spec, kw_only=True):
    """A rallentamento between two kilometres."""

    km: tuple[Km, Km]
    speed: Speed


class StationSpec(Equipment, kw_only=True):
    """A station. Its elements are called STATION.NAME unless `prefix` is false."""

    km: Km
    layout: Id | Layout
    name: Label = ""
    kind: Literal["PM", "PC", "PJ", "stazione", "bivio"] = "stazione"
    control: Literal["locale", "telecomando", "porta"] = "locale"
    prefix: bool = True
    at: At | None = None
    balises: dict[Id, Balises] = {}
    slowdowns: Annotated[dict[Id, SlowdownSpec], Meta(max_length=200)] = {}


class LineSignalSpec(Balises, kw_only=True):
    """Names or adjusts the signal that trains heading `facing` meet `before` a section, counted from 1."""

    facing: Facing
    before: Annotated[int, Meta(ge=1)]
    label: Label = ""


class SidingSpec(Spec, kw_only=True):
    """A hand point on the line and its siding."""

    km: Km
    label: Label = ""
    side: Literal["north", "south"] = "north"


class StretchSpec(Spec, kw_only=True):
    """One track of a line, from a line point in the west to one in the east."""

    west: Id
    east: Id
    runs: Facing = "east"
    circuits: Annotated[list[Id], Meta(max_length=100)] = []
    signals: dict[Id, LineSignalSpec] = {}
    points: Annotated[dict[Id, SidingSpec], Meta(max_length=200)] = {}


class CrossingSpec(Spec, kw_only=True):
    """A level crossing on the line, protected by the main signals or by its own, `distance` before it."""

    km: Km
    label: Label = ""
    signals: Literal["main", "40a", "40b", "41"] = "main"
    distance: Metres = 300


class LineSpec(Equipment, kw_only=True):
    """The tracks that run side by side between two stations. `pde` counts joints from the west."""

    stretches: Annotated[dict[Id, StretchSpec], Meta(min_length=1, max_length=12)]
    sections: Annotated[int, Meta(ge=1, le=100)] = 1
    distant: Metres = 1000
    pde: list[Annotated[int, Meta(ge=1)]] = []
    rtb: bool = False
    crossings: Annotated[dict[Id, CrossingSpec], Meta(max_length=200)] = {}
    slowdowns: Annotated[dict[Id, SlowdownSpec], Meta(max_length=200)] = {}


class RouteSpec(Spec, kw_only=True):
    """Changes to one derived route. A key that is given replaces what was derived; conflicts are added."""

    drop: bool = False
    label: Label = ""
    speed: Speed | None = None
    flank: dict[Id, Position] | None = None
    exit_circuits: list[Id] | None = None
    exit_points: dict[Id, Position] | None = None
    conflicts: list[Id] = []


class PlantFile(Equipment, kw_only=True):
    """A railway line: its stations from west to east, and the lines between them."""

    format: Literal[1]
    id: Id
    name: Label
    railway: Literal["av", "convenzionale"]
    stations: Annotated[dict[Id, StationSpec], Meta(min_length=1, max_length=500)]
    note: Annotated[str, Meta(max_length=4000)] = ""
    order_form: Literal["M.40", "Mod. 0229"] = "M.40"
    settings: dict[Id, Annotated[float, Meta(ge=0, le=1e6)]] = {}
    layouts: dict[Id, Layout] = {}
    lines: list[LineSpec] = []
    routes: dict[str, RouteSpec] = {}
