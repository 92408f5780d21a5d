"""The Regime per Trasferimento Veloce, on the line and on a station track (ACCM T1, T2)."""

from interlocking.exclusions.status import active_areas, excluded_zones
from interlocking.facts import Text, message
from interlocking.line.block import END, WITH_TB, line_clear, no_departure, note_tb, on_stretch, stretch_has
from interlocking.rescue.line import in_service, no_rtv, set_for_departures
from interlocking.rules import Command, Row, flagged, forbids, high_speed, requires
from interlocking.scene import Scene

SET = message(
    "line.rtv", "ACCM T1, T2", it="{element}: regime RTV in atto.", en="{element}: RTV is in force."
)
REMOVED = message(
    "line.rtv-removed", "ACCM T1, T2", it="{element}: regime RTV rimosso.", en="{element}: RTV is removed."
)


def _in_force(s: Scene, c: Command) -> bool:
    end = s.plant.line_points.get(c.target)
    return s.has(end.stretch if end else c.target, "rtv")


def _can_be_set(s: Scene, c: Command) -> bool:
    return high_speed(s, c) and not _in_force(s, c)


in_force = requires(
    "accm.rtv-not-active",
    "ACCM T1, T2",
    "Su {element} il regime RTV non è in atto.",
    "{element} is not under RTV.",
)(_in_force)


@requires(
    "accm.track-already-rtv",
    "ACCM T2",
    "Su {element} il regime RTV è già in atto.",
    "{element} is already under RTV.",
)
def not_in_force(s: Scene, c: Command) -> bool:
    return not _in_force(s, c)


@forbids(
    "accm.rtv-track-excluded",
    "ACCM T2",
    "Lo stazionamento {element} è compreso in {other}, zona esclusa o area di manovra: rimuoverla prima.",
    "Station track {element} lies in {other}, an excluded zone or a shunting area: remove it first.",
)
def track_in_service(s: Scene, c: Command) -> list[str]:
    return excluded_zones(s, c.target) + active_areas(s, c.target)


@forbids(
    "accm.rtv-arrival-set",
    "ACCM T2",
    "{other} termina sullo stazionamento {element}: deve tornare a riposo.",
    "{other} ends on station track {element}, and must be at rest.",
)
def no_arrival(s: Scene, c: Command) -> list[str]:
    return [
        m.route
        for m in s.movements_near(c.target)
        if m.for_train and s.plant.routes[m.route].path[-1] == c.target
    ]


@requires(
    "accm.rtv-track-not-clear",
    "ACCM T2",
    "Il cdb {element} è occupato, escluso o ossidato: se è accertato libero, ripetere il comando con «tb».",
    "Track circuit {element} is occupied, excluded or ossidato: if it is known to be clear, add “tb”.",
)
def track_clear(s: Scene, c: Command) -> bool:
    return c.option == "tb" or not s.unclear(c.target)


def set_on_track(s: Scene, c: Command) -> None:
    note_tb(s, c)
    s.put(c.target, "rtv")
    s.tell(SET(element=c.target))


def remove_from_track(s: Scene, c: Command) -> None:
    note_tb(s, c)
    s.drop(c.target, "rtv")
    s.tell(REMOVED(element=c.target))


TRACK = ("cdb-stazionamento",)
START, STOP = Text("Istituisci il regime RTV", "Set up RTV"), Text("Rimuovi il regime RTV", "Remove RTV")

ROWS = (
    Row(
        "rtv",
        END,
        START,
        on_stretch("rtv", True, SET),
        (no_rtv, set_for_departures, in_service, no_departure, line_clear),
        options=WITH_TB,
        offered=_can_be_set,
    ),
    Row(
        "rimuovi-rtv",
        END,
        STOP,
        on_stretch("rtv", False, REMOVED),
        (in_force, no_departure, line_clear),
        options=WITH_TB,
        offered=stretch_has("rtv"),
    ),
    Row(
        "rtv",
        TRACK,
        START,
        set_on_track,
        (not_in_force, track_in_service, no_arrival, track_clear),
        options=WITH_TB,
        offered=_can_be_set,
    ),
    Row(
        "rimuovi-rtv",
        TRACK,
        STOP,
        remove_from_track,
        (in_force, no_arrival, track_clear),
        options=WITH_TB,
        offered=flagged("rtv"),
    ),
)
