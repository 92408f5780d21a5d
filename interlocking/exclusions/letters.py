"""Es/IS of a signal's lit letters. It bars nothing: their movements are forbidden per norma (ACCM 4.4)."""

from interlocking.exclusions.marking import exclude, include, requesting, take_request
from interlocking.facts import Text
from interlocking.posts import may_undo
from interlocking.rules import MAIN_SIGNALS, MAINTAINERS, Command, Row, flagged, forbids, high_speed, requires
from interlocking.scene import Scene

WITH_LETTERS = (*MAIN_SIGNALS, "basso")


@forbids(
    "norma.letters-under-works",
    "ACCM 4.4",
    "Le lettere luminose di {other} sono in Es/IS: non vanno dati i comandi che le accendono.",
    "The lit letters of {other} are under Es/IS: commands that light them must not be given.",
)
def letters_in_service(s: Scene, c: Command) -> list[str]:
    """The V and the L are at a route's origin, and the C at both ends of an interrupted track."""
    if route := s.plant.routes.get(c.target):
        signals = [route.origin]
    else:
        signals = [s.plant.line_points[end].entry_signal for end in (c.target, s.tables.far_end[c.target])]
    return [signal for signal in signals if s.has(signal, "es-is-lettere")]


requested = requires(
    "accm.no-letters-request",
    "ACCM 4.4, 4.6",
    "Manca la richiesta dell'AM per le lettere luminose di {element}, o è scaduta.",
    "The AM has made no request for the lit letters of {element}, or it has lapsed.",
)(flagged("richiesta-lettere"))


@requires(
    "accm.letters-other-post",
    "ACCM 4.4, 8.3",
    "L'Es/IS delle lettere di {element} è dell'altra postazione: solo quella la rimuove, salvo guasto.",
    "The other post asked for Es/IS of the letters of {element}: only it can lift it, unless it has failed.",
)
def same_post(s: Scene, c: Command) -> bool:
    return may_undo(s, c.target, "es-is-lettere", s.tables.station[c.target])


def switch(s: Scene, c: Command) -> None:
    post = take_request(s, c.target, "richiesta-lettere")
    if s.has(c.target, "es-is-lettere"):
        include(s, c.target, "es-is-lettere")
    else:
        exclude(s, c.target, "es-is-lettere", post)


ROWS = (
    Row(
        "richiedi-lettere",
        WITH_LETTERS,
        Text("Richiedi di commutare l'Es/IS delle lettere", "Ask to switch Es/IS of the lit letters"),
        requesting("richiesta-lettere"),
        (same_post,),
        posts=MAINTAINERS,
        heavy=False,
        offered=high_speed,
    ),
    Row(
        "conferma-lettere",
        WITH_LETTERS,
        Text("Commuta l'Es/IS delle lettere", "Switch Es/IS of the lit letters"),
        switch,
        (requested,),
        offered=flagged("richiesta-lettere"),
    ),
)
