"""Alarms by family. Each is read from its cause, so it ends by itself when the cause does (ACCM 4.12)."""

from msgspec import Struct

from interlocking.facts import Fact, Message, Text, message
from interlocking.faults import field, outages, points
from interlocking.line import rtb, sequence
from interlocking.points import drive, hand
from interlocking.rules import CIRCUITS, POINTS, SIGNALS, STATIONS, Command, Row, requires
from interlocking.scene import Scene
from interlocking.state import WHOLE_LINE, Flag
from interlocking.terms import worded

ACKNOWLEDGED = message(
    "alarm.acknowledged",
    "ACCM 4.12",
    it="Allarme di {element} riconosciuto.",
    en="The alarm of {element} is acknowledged.",
)

FAMILIES = {
    "deviatoi": Text("Deviatoi", "Points"),
    "cdb": Text("Circuiti di binario", "Track circuits"),
    "segnali": Text("Segnali", "Signals"),
    "pl": Text("Passaggi a livello", "Level crossings"),
    "rtb": Text("RTB", "RTB"),
    "alimentazione": Text("Alimentazione", "Power"),
    "apparato": Text("Apparato", "Equipment"),
}

_FAMILIES: tuple[tuple[str, tuple[str, ...], dict[Flag, Message]], ...] = (
    (
        "deviatoi",
        POINTS,
        {
            "guasto-controllo": points.DETECTION_LOST,
            "a-meta": points.DETECTION_LOST,
            "discorde": points.DETECTION_LOST,
            "controllo-escluso": points.DETECTION_LOST,
            "chiave-estratta": hand.KEY_OUT,
            "disalimentato": drive.DISAL,
            "livello-olio": points.LOW_OIL,
            "tallonabile": points.TRAILABLE,
        },
    ),
    ("cdb", CIRCUITS, {"guasto-occupato": field.STUCK, "ossidato": sequence.OXIDISED}),
    ("segnali", SIGNALS, dict.fromkeys(field.SIGNAL_FAULTS.values(), field.SIGNAL_FAILED)),
    ("pl", ("passaggio",), {"guasto": field.CROSSING_FAILED}),
    ("rtb", ("tratta",), {"allarme-rtb": rtb.ALARM, "guasto-rtb": rtb.FAILED}),
    ("alimentazione", ("pds",), {"senza-tensione": outages.POWER_DIP}),
    (
        "apparato",
        STATIONS,
        {"scollegato": outages.LOST, "arresto": outages.STOPPED, "guasto-terminale": outages.TERMINAL_FAILED},
    ),
)
CAUSES = {
    (sort, flag): (family, says)
    for family, sorts, flags in _FAMILIES
    for sort in sorts
    for flag, says in flags.items()
}


class Alarm(Struct, frozen=True):
    family: str
    element: str  # empty for the PCM's own
    station: str  # empty for the PCM's own and for a stretch's
    cause: Flag
    fact: Fact
    since: float
    acknowledged: bool


def alarms(s: Scene) -> list[Alarm]:
    """Oldest first. An excluded element raises none (ES1-ES4 N.B.)."""
    found: dict[tuple[str, str], Alarm] = {}
    for element, marks in s.marks.items():
        for flag in () if s.excluded(element) else sorted(marks):
            if cause := CAUSES.get((s.tables.sort[element], flag)):
                family, says = cause
                fact = says(element=element or s.plant.name, **(worded(flag) if family == "segnali" else {}))
                station, mark = s.tables.station.get(element, ""), marks[flag]
                found.setdefault(
                    (element, says.code),
                    Alarm(family, element, station, flag, fact, mark.since, mark.acknowledged),
                )
    return sorted(found.values(), key=lambda alarm: (alarm.since, alarm.element, alarm.cause))


def _sounding(s: Scene, c: Command) -> list[Alarm]:
    return [
        alarm
        for alarm in alarms(s)
        if not alarm.acknowledged
        and c.option in ("", alarm.family)
        and (c.target == WHOLE_LINE or alarm.station in ("", c.target))
    ]


def _any_sounding(s: Scene, c: Command) -> bool:
    return bool(_sounding(s, c))


something_sounds = requires(
    "accm.no-alarm", "ACCM 4.12", "Non ci sono allarmi da riconoscere.", "There is no alarm to acknowledge."
)(_any_sounding)


def acknowledge(s: Scene, c: Command) -> None:
    for alarm in _sounding(s, c):
        s.marks[alarm.element][alarm.cause].acknowledged = True
        s.tell(ACKNOWLEDGED(element=alarm.element or s.plant.name, family=alarm.family))


ROWS = (
    Row(
        "riconosci",
        STATIONS,
        Text("Riconosci gli allarmi", "Acknowledge the alarms"),
        acknowledge,
        (something_sounds,),
        options=("", *FAMILIES),
        heavy=False,
        always_enabled=True,
        offered=_any_sounding,
    ),
)
