"""What every exclusion shares: the AM's timed request, and setting and lifting (ACCM 4.3-4.10, 10.5)."""

from interlocking.facts import Text, message
from interlocking.line.sequence import forget_oxidation
from interlocking.posts import may_undo
from interlocking.rules import (
    CIRCUITS,
    MAINTAINERS,
    POINTS,
    Act,
    Command,
    Condition,
    Row,
    flagged,
    requires,
    unflagged,
)
from interlocking.scene import Scene
from interlocking.state import Flag
from interlocking.terms import worded

REQUESTED = message(
    "exclusion.requested",
    "ACCM 10.5",
    it="{element}: l'AM richiede {it}.",
    en="{element}: the AM asks for {en}.",
)
LAPSED = message(
    "exclusion.request-lapsed",
    "ACCM 10.5",
    it="{element}: la richiesta dell'AM è scaduta.",
    en="{element}: the AM's request has lapsed.",
)
SET = message(
    "exclusion.set",
    "ACCM 4.3, 4.4",
    it="{element}: esclusione in atto ({it}).",
    en="{element} is excluded ({en}).",
)
REMOVED = message(
    "exclusion.removed",
    "ACCM 4.5, 4.6",
    it="{element}: esclusione rimossa ({it}).",
    en="{element}: exclusion removed ({en}).",
)

REQUESTS: tuple[Flag, ...] = (
    "richiesta-esis",
    "richiesta-inclusione",
    "richiesta-verifica",
    "richiesta-lettere",
)


def requesting(request: Flag) -> Act:
    """A request is timed and cannot be withdrawn. Repeating it restarts the time."""

    def act(s: Scene, c: Command) -> None:
        s.drop(c.target, request)
        s.put(c.target, request, s.post)
        s.start_timer(request, c.target, s.tables.settings.request_time)
        s.tell(REQUESTED(element=c.target, request=request, **worded(request)))

    return act


def take_request(s: Scene, element: str, request: Flag) -> str:
    """End a request, and say which post made it."""
    post = s.detail(element, request)
    s.drop(element, request)
    s.stop_timer(request, element)
    return post


def lapse(s: Scene, element: str, request: Flag) -> None:
    s.drop(element, request)
    s.tell(LAPSED(element=element))


def exclude(s: Scene, element: str, kind: Flag, post: str) -> None:
    s.put(element, kind, post)
    s.tell(SET(element=element, kind=kind, **worded(kind)))
    if kind == "es-is":
        forget_oxidation(s, element)  # ES5, ESL1


def include(s: Scene, element: str, kind: Flag) -> None:
    s.drop(element, kind)
    s.tell(REMOVED(element=element, kind=kind, **worded(kind)))
    if kind == "es-is":
        s.drop(element, "discorde")  # ES1: detection returns even after a throw by hand


@requires(
    "accm.already-es-dco",
    "ACCM 4.3",
    "{element} è già escluso dal DCO.",
    "{element} is already under Es/DCO.",
)
def not_es_dco(s: Scene, c: Command) -> bool:
    return not s.has(c.target, "es-dco")


@requires(
    "accm.not-es-dco",
    "ACCM 4.4, 4.5",
    "{element} non è in Es/DCO. Un'esclusione stabilizzata si rimuove solo su richiesta dell'AM.",
    "{element} is not under Es/DCO. A stabilised exclusion is removed only at the AM's request.",
)
def under_es_dco(s: Scene, c: Command) -> bool:
    return s.has(c.target, "es-dco")


@requires(
    "accm.already-es-is",
    "ACCM 4.4",
    "{element} è già in esclusione stabilizzata.",
    "{element} is already under Es/IS.",
)
def not_es_is(s: Scene, c: Command) -> bool:
    return not s.has(c.target, "es-is")


@requires(
    "accm.not-es-is",
    "ACCM 4.6",
    "{element} non è in esclusione stabilizzata.",
    "{element} is not under Es/IS.",
)
def under_es_is(s: Scene, c: Command) -> bool:
    return s.has(c.target, "es-is")


@requires(
    "accm.no-exclusion-request",
    "ACCM 4.4, 4.8, 10.5",
    "Manca la richiesta di esclusione dell'AM per {element}, o è scaduta.",
    "The AM has not asked for {element} to be excluded, or the request has lapsed.",
)
def exclusion_requested(s: Scene, c: Command) -> bool:
    return s.has(c.target, "richiesta-esis")


@requires(
    "accm.no-inclusion-request",
    "ACCM 4.6, 4.10, 10.5",
    "Manca la richiesta di inclusione dell'AM per {element}, o è scaduta.",
    "The AM has not asked for {element} to be included, or the request has lapsed.",
)
def inclusion_requested(s: Scene, c: Command) -> bool:
    return s.has(c.target, "richiesta-inclusione")


@requires(
    "accm.other-post-asked",
    "ACCM 4.4, 4.10, 8.3, 10.6",
    "L'esclusione di {element} è stata richiesta dall'altra postazione: solo quella la rimuove, "
    "salvo guasto.",
    "The other post asked for the exclusion of {element}: only it can lift it, unless it has failed.",
)
def same_post(s: Scene, c: Command) -> bool:
    return may_undo(s, c.target, "es-is", s.tables.station[c.target])


def _stabilise(s: Scene, c: Command) -> None:
    exclude(s, c.target, "es-is", take_request(s, c.target, "richiesta-esis"))


def _unstabilise(s: Scene, c: Command) -> None:
    take_request(s, c.target, "richiesta-inclusione")
    include(s, c.target, "es-is")


Conditions = tuple[Condition, ...]


def es_dco_rows(
    on: tuple[str, ...],
    to_set: Conditions,
    to_remove: Conditions = (),
    norma: Conditions = (),
    norma_to_remove: Conditions = (),
) -> tuple[Row, Row]:
    return (
        Row(
            "esdco",
            on,
            Text("Es/DCO: escludi", "Es/DCO: exclude"),
            lambda s, c: exclude(s, c.target, "es-dco", s.post),
            (not_es_dco, *to_set),
            norma,
            offered=unflagged("es-dco"),
        ),
        Row(
            "rimuovi-esdco",
            on,
            Text("Rimuovi l'Es/DCO", "Remove Es/DCO"),
            lambda s, c: include(s, c.target, "es-dco"),
            (under_es_dco, *to_remove),
            norma_to_remove,
            offered=flagged("es-dco"),
        ),
    )


def es_is_rows(
    on: tuple[str, ...],
    to_set: Conditions,
    to_remove: Conditions = (),
    norma: Conditions = (),
    norma_to_remove: Conditions = (),
    acts: tuple[Act, Act] = (_stabilise, _unstabilise),
) -> tuple[Row, Row]:
    return (
        Row(
            "esis",
            on,
            Text("Es/IS: conferma l'esclusione stabilizzata", "Es/IS: confirm the stabilised exclusion"),
            acts[0],
            (not_es_is, exclusion_requested, *to_set),
            norma,
            offered=unflagged("es-is"),
        ),
        Row(
            "rimuovi-esis",
            on,
            Text("Rimuovi l'Es/IS", "Remove Es/IS"),
            acts[1],
            (under_es_is, inclusion_requested, *to_remove),
            norma_to_remove,
            offered=flagged("es-is"),
        ),
    )


ROWS = (
    Row(
        "richiedi-esis",
        (*POINTS, *CIRCUITS),
        Text("Richiedi l'Es/IS", "Request Es/IS"),
        requesting("richiesta-esis"),
        (not_es_is,),
        posts=MAINTAINERS,
        heavy=False,
        offered=unflagged("es-is"),
    ),
    Row(
        "richiedi-esis",
        ("zona",),
        Text("Richiedi l'Es/IS con la chiave di zona", "Request Es/IS with the zone's key"),
        requesting("richiesta-esis"),
        (not_es_is,),
        posts=MAINTAINERS,
        offered=unflagged("es-is"),
    ),
    Row(
        "richiedi-inclusione",
        (*POINTS, *CIRCUITS, "zona"),
        Text("Richiedi l'inclusione", "Request inclusion"),
        requesting("richiesta-inclusione"),
        (under_es_is, same_post),
        posts=MAINTAINERS,
        offered=flagged("es-is"),
    ),
)
