"""The key of the Titolare dell'Interruzione (ACCM 4.11, 6.1)."""

from interlocking.facts import Text, message
from interlocking.posts import may_undo
from interlocking.rules import (
    MAINTAINERS,
    STATIONS,
    Command,
    Row,
    clearing,
    each_station,
    forbids,
    in_some_station,
    requires,
)
from interlocking.scene import Scene

TI_SET = message(
    "station.ti", "ACCM 4.11", it="{element}: inibizione TI attiva.", en="{element}: the TI inhibition is on."
)
TI_REMOVED = message(
    "station.ti-removed",
    "ACCM 4.11",
    it="{element}: inibizione TI disattivata.",
    en="{element}: the TI inhibition is off.",
)


@forbids(
    "accm.ti-other-post",
    "ACCM 4.11",
    "L'inibizione TI di {other} è stata attivata dall'altra postazione: solo quella la disattiva, "
    "salvo guasto.",
    "The other post set the TI inhibition at {other}: only it can remove it, unless it has failed.",
)
def ti_from_this_post(s: Scene, c: Command) -> list[str]:
    return [station for station in s.scope(c.target) if not may_undo(s, station, "ti", station)]


@requires(
    "accm.ti-active",
    "ACCM 4.11",
    "È attiva l'inibizione con chiave TI: l'AM deve disattivarla.",
    "The TI key's inhibition is on: the AM must remove it.",
)
def ti_not_active(s: Scene, c: Command) -> bool:
    return not s.has(s.tables.station[c.target], "ti")


def set_ti(s: Scene, c: Command) -> None:
    if s.put(c.target, "ti", s.post):
        s.tell(TI_SET(element=c.target))


ROWS = (
    Row(
        "ti",
        STATIONS,
        Text("Attiva l'inibizione con chiave TI", "Set the TI key's inhibition"),
        each_station(set_ti),
        posts=MAINTAINERS,
        offered=in_some_station("ti", False),
    ),
    Row(
        "rimuovi-ti",
        STATIONS,
        Text("Disattiva l'inibizione TI", "Remove the TI inhibition"),
        each_station(clearing("ti", TI_REMOVED)),
        (ti_from_this_post,),
        posts=MAINTAINERS,
        offered=in_some_station("ti", True),
    ),
)
