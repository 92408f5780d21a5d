"""The power dips, a terminal fails, a PdS is lost or the PCM stops; and the restarts (ACCM 7.1.7, 8.3, 9)."""

from interlocking.exclusions.marking import include
from interlocking.facts import Text, message
from interlocking.faults.field import fault_rows
from interlocking.line.sequence import forget_oxidation
from interlocking.movements.release import rest
from interlocking.points.power import ALIM
from interlocking.rules import (
    FIELD,
    MAINTAINERS,
    STATIONS,
    Command,
    Row,
    clearing,
    each_station,
    flagged,
    high_speed,
    in_some_station,
    requires,
    setting,
    unflagged,
)
from interlocking.scene import Scene
from interlocking.signals.closures import impose_closure
from interlocking.state import WHOLE_LINE, Flag
from interlocking.terms import worded

POWER_DIP = message(
    "station.power-dip",
    "ACCM 7.1.7",
    opens="tensione",
    it="{element}: deviatoi senza controllo, occorre la funzione GA.",
    en="{element}: the points have lost detection, and need GA.",
)
LOST = message(
    "station.lost",
    "ACCM 9.1.2",
    opens="collegamento",
    it="Perso il collegamento con il PdS {element}.",
    en="The link to PdS {element} is lost.",
)
RECONNECTED = message(
    "station.restored",
    "ACCM 9.2.2",
    closes="collegamento",
    it="PdS {element} ripristinato.",
    en="PdS {element} is restored.",
)
STOPPED = message("pcm.stopped", "ACCM 9.1.1", opens="pcm", it="Arresto del PCM.", en="The PCM has stopped.")
RESTARTED = message(
    "pcm.restarted",
    "ACCM 9.2.1",
    closes="pcm",
    it="PCM ripristinato ({it}).",
    en="The PCM has restarted ({en}).",
)
TERMINAL_FAILED = message(
    "terminal.failed",
    "ACCM 8.3, 10.6",
    opens="postazione",
    it="{element}: guasto alla postazione di manutenzione.",
    en="{element}: the maintenance terminal has failed.",
)
TERMINAL_BACK = message(
    "terminal.repaired",
    "ACCM 8.3, 10.6",
    closes="postazione",
    it="{element}: postazione di manutenzione riparata.",
    en="{element}: the maintenance terminal is repaired.",
)
RBC_MODE = message(
    "rbc.mode", "ACCM 7.2.6", it="Risposta di RBC: {it}.", en="The RBC's answer from now on: {en}."
)

# fmt: off
MEMORISED: frozenset[Flag] = frozenset({  # ACCM 9.2.1 b, and the memory of a circuit that missed a train
    "invertito", "fs", "fs-stabilizzato", "interruzione", "rtv", "es-dco", "es-is", "disalimentato",
    "individuale", "md", "chiave-libera", "chiuso", "ossidato", "non-occupato", "es-is-lettere",
})
FORGOTTEN: frozenset[Flag] = frozenset({
    "accertato", "seguito", "treno-perso", "txcdbln", "tb-avviso", "tboo", "pde-disattivo",
    "richiesta-esis", "richiesta-inclusione", "attesa-esclusione", "attesa-inclusione",
    "verifica-disattiva", "richiesta-verifica", "consenso", "inibito", "ti", "leggeri-inibiti",
    "sccm-inibito", "postazione-locale", "postazione-rilasciata", "richiesta-lettere", "tbd", "tcd", "tbtc",
})
# fmt: on


def lose_detection(s: Scene, c: Command) -> None:
    for point in s.within(c.target, s.plant.points):
        s.put(point, "senza-tensione")
    if s.put(c.target, "senza-tensione"):
        s.tell(POWER_DIP(element=c.target))


def _field_elements(s: Scene, station: str) -> list[str]:
    return s.within(station, s.plant.points) + s.within(station, s.plant.circuits)


def lose_station(s: Scene, c: Command) -> None:
    if s.put(c.target, "scollegato"):
        s.tell(LOST(element=c.target))
        for element in _field_elements(s, c.target):
            s.put(element, "scollegato")


def restore_station(s: Scene, c: Command) -> None:
    if s.drop(c.target, "scollegato"):
        s.tell(RECONNECTED(element=c.target))
        for element in _field_elements(s, c.target):
            s.drop(element, "scollegato")
        lose_detection(s, c)


def stop_pcm(s: Scene, c: Command) -> None:
    if s.put(WHOLE_LINE, "arresto"):
        s.tell(STOPPED())


def _forget(s: Scene, element: str, flag: Flag) -> None:
    """Those that the journal's readers follow are reported as they end."""
    if flag in ("es-dco", "es-is", "es-is-lettere"):
        include(s, element, flag)
    elif flag == "ossidato":
        forget_oxidation(s, element)
    elif s.drop(element, flag) and flag == "disalimentato":
        s.tell(ALIM(element=element))
    s.stop_timer(flag, element)


def entry_signals(s: Scene) -> list[str]:
    """Those that admit trains to the area, which a restart closes (ACCM 9.2.1)."""
    return [
        end.entry_signal
        for end in s.plant.line_points.values()
        if end.entry_signal and s.tables.station[s.tables.far_end[end.id]] not in s.tables.worked
    ]


def restart(s: Scene, c: Command) -> None:
    """Movements are never restored, and the field stays as it is."""
    s.drop(WHOLE_LINE, "arresto")
    s.tell(RESTARTED(mode=c.option, **worded(c.option)))
    for route in sorted(s.state.movements):
        rest(s, route)
    lost = FORGOTTEN if c.option == "memoria" else FORGOTTEN | MEMORISED
    for element in sorted(s.marks.keys() - s.plant.crossings.keys()):
        for flag in sorted(lost.intersection(s.marks[element])):
            _forget(s, element, flag)
    for station in s.tables.worked:
        lose_detection(s, Command(c.name, station))
    for signal in entry_signals(s):
        impose_closure(s, signal)


def set_rbc(s: Scene, c: Command) -> None:
    if s.put(WHOLE_LINE, "rbc-conferma") if c.option == "conferma" else s.drop(WHOLE_LINE, "rbc-conferma"):
        s.tell(RBC_MODE(mode=c.option, **worded(c.option)))


pcm_stopped = requires(
    "accm.pcm-running",
    "ACCM 9.2.1",
    "Il PCM è in funzione: non c'è nulla da ripristinare.",
    "The PCM is running: there is nothing to restart.",
)(flagged("arresto"))
station_lost = requires(
    "accm.pds-connected", "ACCM 9.2.2", "{element}: nessun PdS è scollegato.", "{element}: no PdS is cut off."
)(in_some_station("scollegato", True))

LINE = ("linea",)

ROWS = (
    Row(
        "mancanza-tensione",
        STATIONS,
        Text("Breve mancanza di tensione", "Brief power dip"),
        each_station(lose_detection),
        posts=FIELD,
    ),
    Row(
        "perdita-pds",
        STATIONS,
        Text("Perdita del PdS", "Loss of the PdS"),
        each_station(lose_station),
        posts=FIELD,
        offered=in_some_station("scollegato", False),
    ),
    Row(
        "ripristino-pds",
        STATIONS,
        Text("Ripristina il PdS", "Restore the PdS"),
        each_station(restore_station),
        (station_lost,),
        posts=MAINTAINERS + FIELD,
        always_enabled=True,
        offered=in_some_station("scollegato", True),
    ),
    Row(
        "arresto-pcm",
        LINE,
        Text("Arresto del PCM", "Stop the PCM"),
        stop_pcm,
        posts=FIELD,
        offered=unflagged("arresto"),
    ),
    Row(
        "ripristino",
        LINE,
        Text("Ripristina il PCM", "Restart the PCM"),
        restart,
        (pcm_stopped,),
        posts=("am-centrale", "field"),
        options=("riposo", "memoria"),
        always_enabled=True,
        offered=flagged("arresto"),
    ),
    Row(
        "guasto-terminale",
        STATIONS,
        Text("Guasto alla postazione locale", "Local terminal failure"),
        each_station(setting("guasto-terminale", TERMINAL_FAILED)),
        posts=FIELD,
        offered=in_some_station("guasto-terminale", False),
    ),
    Row(
        "ripara-terminale",
        STATIONS,
        Text("Ripara la postazione locale", "Repair the local terminal"),
        each_station(clearing("guasto-terminale", TERMINAL_BACK)),
        posts=FIELD,
        offered=in_some_station("guasto-terminale", True),
    ),
    *fault_rows(
        LINE,
        "guasto-terminale",
        (
            "guasto-terminale-centrale",
            Text("Guasto alla postazione centrale di manutenzione", "Central maintenance terminal failure"),
            setting("guasto-terminale", TERMINAL_FAILED),
        ),
        (
            "ripara-terminale-centrale",
            Text("Ripara la postazione centrale di manutenzione", "Repair the central maintenance terminal"),
            clearing("guasto-terminale", TERMINAL_BACK),
        ),
    ),
    Row(
        "rbc",
        LINE,
        Text("Risposta di RBC", "The RBC's answer"),
        set_rbc,
        posts=FIELD,
        options=("conferma", "muto"),
        offered=lambda s, c: high_speed(s, c) and s.has(WHOLE_LINE, "rbc-conferma") == (c.option == "muto"),
    ),
)
