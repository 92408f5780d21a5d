"""Which post may command: one at a time, light commands, and a failed terminal (ACCM 4.1, 6.4, 8.3)."""

from interlocking.facts import Fact, Text, message
from interlocking.rules import (
    MAINTAINERS,
    STATIONS,
    Command,
    Row,
    clearing,
    each_station,
    in_some_station,
    requires,
    setting,
)
from interlocking.scene import Scene
from interlocking.state import WHOLE_LINE, Flag, Post
from interlocking.terms import worded

PCM_STOPPED = message(
    "accm.pcm-stopped",
    "ACCM 9.1.1",
    it="Il PCM è in arresto e tutti i comandi sono inibiti: l'AM deve ripristinarlo.",
    en="The PCM has stopped and every command is inhibited: the AM must restart it.",
)
LOCAL_CUT_OFF = message(
    "accm.local-post-cut-off",
    "ACCM 3.4, 9.1.2",
    it="La postazione locale di {element} funziona solo se connessa al PCM.",
    en="The local post at {element} works only while it is connected to the PCM.",
)
TERMINAL_FAILED = message(
    "accm.terminal-failed",
    "ACCM 8.3, 10.6",
    it="Questa postazione è guasta: usare l'altra postazione di manutenzione.",
    en="This terminal has failed: use the other maintenance post.",
)
NOT_ENABLED = message(
    "accm.post-not-enabled",
    "ACCM 6.4",
    it="Questa postazione non è abilitata per {element}: abilitarla, dopo il rilascio dell'altra.",
    en="This post is not enabled for {element}: enable it, once the other has been released.",
)
LIGHT_INHIBITED = message(
    "accm.light-commands-inhibited",
    "ACCM 4.1",
    it="In {element} i comandi leggeri sono inibiti: rimuovere l'inibizione.",
    en="Light commands are inhibited at {element}: remove the inhibition.",
)
SCCM_INHIBITED = message(
    "accm.sccm-inhibited",
    "ACCM 3.1.2",
    it="In {element} i comandi automatici da SCC/M sono inibiti.",
    en="SCC/M's commands are inhibited at {element}.",
)

LIGHT_OFF = message(
    "station.light-inhibited",
    "ACCM 4.1",
    it="{element}: comandi leggeri inibiti.",
    en="{element}: light commands are inhibited.",
)
LIGHT_ON = message(
    "station.light-enabled",
    "ACCM 4.1",
    it="{element}: comandi leggeri abilitati.",
    en="{element}: light commands are enabled.",
)
SCCM_OFF = message(
    "station.sccm-inhibited",
    "ACCM 3.1.2",
    it="{element}: comandi da SCC/M inibiti.",
    en="{element}: SCC/M's commands are inhibited.",
)
SCCM_ON = message(
    "station.sccm-enabled",
    "ACCM 3.1.2",
    it="{element}: comandi da SCC/M abilitati.",
    en="{element}: SCC/M's commands are enabled.",
)
RELEASED = message(
    "station.post-released",
    "ACCM 6.4",
    it="{element}: postazione rilasciata.",
    en="{element}: the enabled post has been released.",
)
ENABLED = message(
    "station.post-enabled",
    "ACCM 6.4",
    it="{element}: abilitata la postazione {it}.",
    en="{element}: the {en} post is enabled.",
)


def enabled_post(s: Scene, station: str) -> Post | None:
    if s.has(station, "postazione-rilasciata"):
        return None
    return "locale" if s.has(station, "postazione-locale") else "dco"


def terminal_down(s: Scene, post: str, station: str) -> bool:
    if post == "am-centrale":
        return s.has(WHOLE_LINE, "guasto-terminale")
    return s.has(station, "guasto-terminale") or s.has(station, "scollegato")


def may_undo(s: Scene, element: str, flag: Flag, station: str) -> bool:
    """Only the post that asked for it may, unless that one has failed (ACCM 4.4, 4.11, 8.3, 10.6)."""
    asker = s.detail(element, flag)
    return asker in ("", s.post) or terminal_down(s, asker, station)


def barred(s: Scene, row: Row, c: Command) -> list[Fact]:
    """What keeps this post from giving any such command now."""
    if s.post == "field" or row.always_enabled:
        return []
    if s.has(WHOLE_LINE, "arresto"):
        return [PCM_STOPPED()]
    if s.post == "am-centrale":
        return [TERMINAL_FAILED()] if terminal_down(s, s.post, WHOLE_LINE) else []
    if (s.post, c.name, c.target) == ("dco", "chiusura-urgente", WHOLE_LINE):
        return []  # stopping the line does not wait for a PdS to be handed back
    stations = s.scope(s.tables.station.get(c.target, WHOLE_LINE))
    return [fact for station in stations if (fact := _barred_at(s, row, station))]


def _barred_at(s: Scene, row: Row, station: str) -> Fact | None:
    if s.post in ("am", "locale") and terminal_down(s, s.post, station):
        return LOCAL_CUT_OFF(element=station) if s.has(station, "scollegato") else TERMINAL_FAILED()
    if s.post in MAINTAINERS or row.act is enable:
        return None
    if enabled_post(s, station) != ("dco" if s.post == "sccm" else s.post):
        return NOT_ENABLED(element=station)
    if (row.light or s.post == "sccm") and s.has(station, "leggeri-inibiti"):
        return LIGHT_INHIBITED(element=station)
    return SCCM_INHIBITED(element=station) if s.post == "sccm" and s.has(station, "sccm-inibito") else None


@requires(
    "accm.other-post-enabled",
    "ACCM 6.4",
    "Per {element} è abilitata l'altra postazione: deve rilasciarla o, se è guasta, occorre la forzatura.",
    "The other post is enabled for {element}: it must release it or, if it has failed, be forced.",
)
def other_post_released(s: Scene, c: Command) -> bool:
    return c.option == "forzatura" or enabled_post(s, c.target) in (None, s.post)


@requires(
    "norma.forcing-a-sound-post",
    "ACCM 6.4",
    "La forzatura su {element} è prevista solo per il guasto della postazione da rilasciare.",
    "Forcing {element} is meant only for a failure of the post that should release it.",
)
def forced_for_a_failure(s: Scene, c: Command) -> bool:
    holder = enabled_post(s, c.target)
    return (
        not c.option
        or holder in (None, s.post)
        or (holder == "locale" and terminal_down(s, holder, c.target))
    )


def enable(s: Scene, c: Command) -> None:
    s.drop(c.target, "postazione-rilasciata")
    if s.post == "locale":
        s.put(c.target, "postazione-locale")
    else:
        s.drop(c.target, "postazione-locale")
    s.tell(ENABLED(element=c.target, post=s.post, **worded(s.post)))


ROWS = (
    Row(
        "inibisci-leggeri",
        STATIONS,
        Text("Inibisci i comandi leggeri", "Inhibit light commands"),
        each_station(setting("leggeri-inibiti", LIGHT_OFF)),
        offered=in_some_station("leggeri-inibiti", False),
    ),
    Row(
        "abilita-leggeri",
        STATIONS,
        Text("Abilita i comandi leggeri", "Enable light commands"),
        each_station(clearing("leggeri-inibiti", LIGHT_ON)),
        offered=in_some_station("leggeri-inibiti", True),
    ),
    Row(
        "inibisci-sccm",
        STATIONS,
        Text("Inibisci i comandi da SCC/M", "Inhibit SCC/M's commands"),
        each_station(setting("sccm-inibito", SCCM_OFF)),
        offered=in_some_station("sccm-inibito", False),
    ),
    Row(
        "abilita-sccm",
        STATIONS,
        Text("Abilita i comandi da SCC/M", "Enable SCC/M's commands"),
        each_station(clearing("sccm-inibito", SCCM_ON)),
        offered=in_some_station("sccm-inibito", True),
    ),
    Row(
        "rilascia-postazione",
        ("pds",),
        Text("Rilascia la postazione", "Release this post"),
        setting("postazione-rilasciata", RELEASED),
        offered=lambda s, c: enabled_post(s, c.target) == s.post,
    ),
    Row(
        "abilita-postazione",
        ("pds",),
        Text("Abilita la postazione", "Enable this post"),
        enable,
        (other_post_released,),
        (forced_for_a_failure,),
        options=("", "forzatura"),
        offered=lambda s, c: enabled_post(s, c.target) != s.post,
    ),
)
