"""Fuori servizio, its stabilisation, and the interruption with the C (ACCM 3.1.2.4, 3.3, 3.4, 8.3)."""

from interlocking.exclusions.letters import letters_in_service
from interlocking.facts import Text, message
from interlocking.line.block import END, FREE_LINE, WITH_TB, on_stretch, stretch_has
from interlocking.line.status import stretch_at
from interlocking.movements.holds import bound_for
from interlocking.posts import may_undo
from interlocking.rules import (
    MAINTAINERS,
    Command,
    Row,
    forbids,
    requires,
)
from interlocking.scene import Scene

FS_SET = message(
    "line.fs",
    "ACCM 3.1.2.4",
    it="{element}: binario fuori servizio.",
    en="{element}: the track is fuori servizio.",
)
FS_REMOVED = message(
    "line.fs-removed",
    "ACCM 3.1.2.4",
    it="{element}: binario rimesso in servizio.",
    en="{element}: the track is back in service.",
)
STABILISED = message(
    "line.fs-stabilised",
    "ACCM 3.4",
    it="{element}: fuori servizio stabilizzato.",
    en="{element}: the fuori servizio is stabilised.",
)
FREED = message(
    "line.fs-freed",
    "ACCM 3.4",
    it="{element}: fuori servizio liberato.",
    en="{element}: the fuori servizio is no longer stabilised.",
)
INTERRUPTED = message(
    "line.interrupted",
    "ACCM 3.1.2.4",
    it="{element}: binario interrotto, lettera C accesa.",
    en="{element}: the track is interrupted and the C is lit.",
)
RESUMED = message(
    "line.interruption-removed",
    "ACCM 3.1.2.4",
    it="{element}: interruzione rimossa.",
    en="{element}: the interruption is removed.",
)
out_of_service = requires(
    "accm.line-in-service",
    "ACCM 3.4",
    "Il binario di {element} non è fuori servizio.",
    "The track of {element} is not fuori servizio.",
)(stretch_has("fs"))
not_stabilised = requires(
    "accm.fs-stabilised",
    "ACCM 3.4",
    "Il fuori servizio di {element} è stabilizzato: deve liberarlo l'AM.",
    "The fuori servizio at {element} is stabilised: the AM must free it.",
)(stretch_has("fs-stabilizzato", False))
not_interrupted = requires(
    "accm.line-interrupted",
    "ACCM 3.1.2.4",
    "Il binario di {element} è interrotto: rimuovere prima l'interruzione.",
    "The track of {element} is interrupted: remove the interruption first.",
)(stretch_has("interruzione", False))


@forbids(
    "accm.fs-has-invio",
    "ACCM U2",
    "Verso il binario di {element} è in atto il tratto di invio {other}: annullarlo prima.",
    "Tratto di Invio {other} leads to the track of {element}: cancel it first.",
)
def no_invio(s: Scene, c: Command) -> list[str]:
    return [
        m.route
        for end in (c.target, s.tables.far_end[c.target])
        for m in bound_for(s, end)
        if m.mode == "invio"
    ]


@requires(
    "accm.fs-other-post",
    "ACCM 8.3",
    "Il fuori servizio di {element} è stato stabilizzato dall'altra postazione: "
    "solo quella lo libera, salvo guasto.",
    "The other post stabilised the fuori servizio at {element}: only it can free it, unless it has failed.",
)
def stabilised_here(s: Scene, c: Command) -> bool:
    return may_undo(s, stretch_at(s, c.target), "fs-stabilizzato", s.tables.station[c.target])


ROWS = (
    Row(
        "fs",
        END,
        Text("Fuori servizio", "Put fuori servizio"),
        on_stretch("fs", True, FS_SET),
        FREE_LINE,
        options=WITH_TB,
        offered=stretch_has("fs", False),
    ),
    Row(
        "rimuovi-fs",
        END,
        Text("Rimetti in servizio", "Put back in service"),
        on_stretch("fs", False, FS_REMOVED),
        (out_of_service, not_stabilised, not_interrupted, no_invio),
        offered=stretch_has("fs"),
    ),
    Row(
        "stabilizza-fs",
        END,
        Text("Stabilizza il fuori servizio", "Stabilise the fuori servizio"),
        on_stretch("fs-stabilizzato", True, STABILISED),
        (out_of_service,),
        posts=MAINTAINERS,
        offered=stretch_has("fs-stabilizzato", False),
    ),
    Row(
        "libera-fs",
        END,
        Text("Libera il fuori servizio", "Free the fuori servizio"),
        on_stretch("fs-stabilizzato", False, FREED),
        (out_of_service, stabilised_here),
        posts=MAINTAINERS,
        offered=stretch_has("fs-stabilizzato"),
    ),
    Row(
        "interruzione",
        END,
        Text("Interrompi il binario (lettera C)", "Interrupt the track (letter C)"),
        on_stretch("interruzione", True, INTERRUPTED),
        (out_of_service,),
        (letters_in_service,),
        offered=stretch_has("interruzione", False),
    ),
    Row(
        "rimuovi-interruzione",
        END,
        Text("Rimuovi l'interruzione", "Remove the interruption"),
        on_stretch("interruzione", False, RESUMED),
        (not_stabilised,),
        offered=stretch_has("interruzione"),
    ),
)
