"""The state words of each element: what its symbol on the QLv says (ACCM 5.1, 5.2)."""

from collections.abc import Iterator
from typing import get_args

from interlocking.line import pde
from interlocking.line.status import sends
from interlocking.movements.holds import exit_circuits, holders
from interlocking.points.detection import detected
from interlocking.rules import CIRCUITS, POINTS, SIGNALS
from interlocking.scene import Scene
from interlocking.signals import aspects, rbc
from interlocking.state import WHOLE_LINE, Mode, Phase

EXCLUSION = ("es-dco", "es-is", "richiesta-esis", "richiesta-inclusione")
STRETCH = ("fs", "fs-stabilizzato", "interruzione", "rtv", "allarme-rtb", "guasto-rtb")
ROUTE = ("itinerario", "istradamento")

# fmt: off
RESCUES = (
    "tcl", "txdev", "txdev2l", "txfd", "txfd2l", "txcdb", "txpo", "txse", "tbcbu", "txbl", "txsba",
    "ricevi-ingombro",
)
# For some sorts of element: the flags that are shown as they are, and the words that are worked out.
_WORDS = (
    (ROUTE, (),
        ("riposo", *get_args(Phase), *get_args(Mode), "annullato", "ma-richiesta", "ma-annullata",
         *RESCUES)),
    (SIGNALS, ("es-dco", "chiuso", "tb-avviso", "tboo", "pde-disattivo", "guasto", "intermittente",
               "es-is-lettere", "richiesta-lettere"),
        (*aspects.ASPECTS, *aspects.LETTERS, "c-fissa", "pde", "bordo-rosso",
         "txpo", "txse", "tbcbu", "ricevi-ingombro")),
    (POINTS, (*EXCLUSION, "in-manovra", "individuale", "disalimentato", "md", "chiave-libera",
              "chiave-estratta", "accertato", "controllo-escluso", "livello-olio", "tallonabile",
              "tbd", "tcd", "tbtc"),
        ("normale", "rovescia", "senza-controllo", "blu", "bloccato",
         "tcl", "txdev", "txdev2l", "txfd", "txfd2l")),
    (CIRCUITS, (*EXCLUSION, "ossidato", "non-occupato", "rtv", "txcdbln"),
        ("libero", "occupato", "registrato", "bloccato", "uscita", "txcdb")),
    (("punto-linea",), ("verifica-disattiva", "richiesta-verifica", "consenso", "inibito"),
        ("partenze", "arrivi", *STRETCH, "txbl", "txsba")),
    (("tratta",), (*STRETCH, "invertito"), ()),
    (("zona", "area"), (*EXCLUSION, "attesa-esclusione", "attesa-inclusione"), ()),
    (("passaggio",), ("chiuso", "guasto"), ("aperto",)),
    (("pds",), ("ti", "leggeri-inibiti", "sccm-inibito", "postazione-locale", "postazione-rilasciata",
                "guasto-terminale", "scollegato", "senza-tensione"), ("arresto", "chiuso")),
    (("linea",), ("arresto", "guasto-terminale", "rbc-conferma"), ()),
)
# fmt: on
SHOWN_FLAGS = {sort: frozenset(flags) for sorts, flags, _ in _WORDS for sort in sorts}
VOCABULARY = {sort: frozenset((*flags, *derived)) for sorts, flags, derived in _WORDS for sort in sorts}


def words(s: Scene, element: str) -> frozenset[str]:
    sort = s.tables.sort.get(element)
    if sort is None:
        return frozenset()
    found = {*SHOWN_FLAGS[sort].intersection(s.marks.get(element, ())), *_derived(s, element, sort)}
    if s.state.movements and element in s.tables.station:
        found.update(
            f for m in s.movements_near(element) for f, aimed in m.rescues.items() if element in aimed
        )
    return frozenset(found)


def _derived(s: Scene, element: str, sort: str) -> Iterator[str]:
    if sort in CIRCUITS:
        yield from _circuit(s, element)
    elif sort in ROUTE:
        yield from _route(s, element)
    elif sort in SIGNALS:
        yield from _signal(s, element)
    elif sort in POINTS:
        yield from _point(s, element)
    elif sort == "punto-linea":
        yield "partenze" if sends(s, element) else "arrivi"
        yield from (flag for flag in s.marks.get(s.plant.line_points[element].stretch, ()) if flag in STRETCH)
    elif sort == "passaggio" and not s.has(element, "chiuso"):
        yield "aperto"
    elif sort == "pds":
        if s.has(WHOLE_LINE, "arresto"):
            yield "arresto"
        if any(s.has(signal, "chiuso") for signal in s.within(element, s.plant.signals)):
            yield "chiuso"


def _route(s: Scene, route: str) -> Iterator[str]:
    movement = s.state.movements.get(route)
    if movement is None:
        yield "riposo"
        return
    yield from (movement.phase, movement.mode, *movement.rescues)
    if movement.cancelled:
        yield "annullato"
    if movement.ma and movement.for_train:
        yield "ma-richiesta" if movement.ma == "richiesto" else "ma-annullata"


def _circuit(s: Scene, circuit: str) -> Iterator[str]:
    yield "occupato" if s.occupied(circuit) else "libero"
    for movement in s.movements_near(circuit):
        if circuit in movement.held:
            yield "registrato" if movement.phase == "registrato" else "bloccato"
        elif circuit in exit_circuits(s, movement):
            yield "uscita"


def _point(s: Scene, point: str) -> Iterator[str]:
    """An excluded point shows no detection, nor the lack of it (ACCM ES1-ES4)."""
    if not s.excluded(point):
        yield detected(s, point) or "senza-controllo"
    if any(movement.phase != "registrato" for movement, _ in holders(s, point)):
        yield "bloccato"
    if aspects.blue(s, point):
        yield "blu"


def _signal(s: Scene, name: str) -> Iterator[str]:
    signal, indication = s.plant.signals[name], aspects.shown(s, name)
    yield from (indication, aspects.aspect_of(indication))
    if s.has(name, "spento"):
        yield "guasto"
    if signal.kind == "protezione" and s.has(signal.stretch, "interruzione"):
        yield "c-fissa"
    if pde.active(s, signal):
        yield "pde"
    if indication != aspects.DANGER and rbc.tract_lacks(s, signal):
        yield "bordo-rosso"
