"""TxBl, Txcdbln and TxSBA (ACCM S7, S8, S11)."""

from interlocking.facts import Text
from interlocking.line.status import sba_faults, sender, sends, stretch_at
from interlocking.rescue.aiming import candidates, end_function, rescuing, set_function
from interlocking.rules import Command, Row, flagged, forbids, high_speed, requires
from interlocking.scene import Scene
from interlocking.signals.closures import urgently_closed
from interlocking.state import Movement


def stretch_of(s: Scene, c: Command) -> str:
    """The stretch of a line point or of a line circuit."""
    return stretch_at(s, c.target) if c.target in s.plant.line_points else s.plant.circuits[c.target].stretch


@requires(
    "accm.block-set-for-arrivals",
    "ACCM S7, T1",
    "In {element} il blocco è orientato per gli arrivi: occorre l'inversione.",
    "At {element} the block is set for arrivals: reverse it first.",
)
def set_for_departures(s: Scene, c: Command) -> bool:
    return sends(s, c.target)


@requires(
    "accm.fs-active",
    "ACCM S7, S8, T1",
    "Il binario di {element} è fuori servizio: rimuovere prima il fuori servizio.",
    "The track of {element} is fuori servizio: put it back in service first.",
)
def in_service(s: Scene, c: Command) -> bool:
    return not s.has(stretch_of(s, c), "fs")


@requires(
    "accm.rtv-active",
    "ACCM S7, S8, T1",
    "Sul binario di {element} è in atto il regime RTV: rimuoverlo prima.",
    "The track of {element} is under RTV: remove the regime first.",
)
def no_rtv(s: Scene, c: Command) -> bool:
    return not s.has(stretch_of(s, c), "rtv")


# S7 and S11


def _locked_departure(s: Scene, c: Command) -> Movement | None:
    mode = "treno" if c.name == "txbl" else "itv"
    locked = (m for m in candidates(s, c) if (m.mode, m.phase) == (mode, "po-bloccato"))
    return next(
        (m for m in locked if s.plant.routes[m.route].end == c.target and c.name not in m.rescues), None
    )


@requires(
    "accm.txbl-no-departure",
    "ACCM S7",
    "TxBl richiede un itinerario di partenza verso {element} fermo con il punto origine bloccato.",
    "TxBl needs a departure route toward {element} that has stopped with its origin locked.",
)
def train_waiting(s: Scene, c: Command) -> bool:
    return _locked_departure(s, c) is not None


@forbids(
    "accm.txbl-signal-excluded",
    "ACCM S7",
    "Il segnale di partenza {other} è escluso: occorre reincluderlo.",
    "Departure signal {other} is excluded: it must be included again.",
)
def origin_included(s: Scene, c: Command) -> list[str]:
    movement = _locked_departure(s, c)
    origins = [s.plant.routes[movement.route].origin] if movement else []
    return [origin for origin in origins if s.excluded(origin)]


@requires(
    "accm.txbl-section-clear",
    "ACCM S7",
    "Nessun cdb della prima sezione dopo {element} è occupato: TxBl non occorre.",
    "No circuit of the first section beyond {element} is occupied: TxBl is not needed.",
)
def first_section_occupied(s: Scene, c: Command) -> bool:
    return any(s.occupied(circuit) for circuit in s.tables.first_section[c.target])


@forbids(
    "accm.line-circuit-ossidato",
    "ACCM S7, S8",
    "Il cdb {other} è ossidato: va normalizzato con l'Es/IS o dal passaggio di un treno.",
    "Track circuit {other} is ossidato: Es/IS or a passing train must normalise it.",
)
def none_oxidised(s: Scene, c: Command) -> list[str]:
    return [
        circuit for circuit in s.tables.first_section.get(c.target, (c.target,)) if s.has(circuit, "ossidato")
    ]


@requires(
    "accm.txsba-no-itv",
    "ACCM S11",
    "TxSBA richiede il regime RTV e un ITV di partenza verso {element} fermo con il punto origine bloccato.",
    "TxSBA needs RTV and a departing ITV toward {element} that has stopped with its origin locked.",
)
def itv_waiting(s: Scene, c: Command) -> bool:
    return _locked_departure(s, c) is not None


@requires(
    "accm.txsba-line-clear",
    "ACCM S11",
    "Il blocco interstazione dopo {element} è libero: TxSBA non occorre.",
    "The line beyond {element} is clear to the next PdS: TxSBA is not needed.",
)
def sba_occupied(s: Scene, c: Command) -> bool:
    return bool(sba_faults(s, stretch_at(s, c.target)))


# S8


@requires(
    "accm.txcdbln-first-section",
    "ACCM S8",
    "Il cdb {element} appartiene alla prima sezione: usare TxBl sul punto di linea.",
    "Track circuit {element} is in the first section: use TxBl on the line point.",
)
def beyond_first_section(s: Scene, c: Command) -> bool:
    return c.target not in s.tables.first_section[sender(s, stretch_of(s, c))]


@requires(
    "accm.txcdbln-circuit-clear",
    "ACCM S8",
    "Il cdb {element} è libero: Txcdbln non occorre.",
    "Track circuit {element} is clear: Txcdbln is not needed.",
)
def circuit_occupied(s: Scene, c: Command) -> bool:
    return s.occupied(c.target)


@requires(
    "accm.txcdbln-closure",
    "ACCM S8",
    "Sulla tratta di {element} è in atto la chiusura urgente: rimuoverla prima.",
    "The stretch of {element} is under urgent closure: remove it first.",
)
def no_closure(s: Scene, c: Command) -> bool:
    stretch = stretch_of(s, c)
    return not any(urgently_closed(s, signal) for signal in s.tables.line_signals.get(stretch, ()))


def end_txcdbln(s: Scene, circuit: str) -> None:
    """The RBC reports a train on the faulty circuit."""
    end_function(s, circuit, "txcdbln")


ROWS = (
    Row(
        "txbl",
        ("punto-linea",),
        Text("TxBl: scarta la prima sezione", "TxBl: override the first section"),
        rescuing(_locked_departure),
        (
            train_waiting,
            origin_included,
            set_for_departures,
            in_service,
            no_rtv,
            first_section_occupied,
            none_oxidised,
        ),
        override=True,
    ),
    Row(
        "txsba",
        ("punto-linea",),
        Text("TxSBA: scarta il blocco interstazione", "TxSBA: override the whole line"),
        rescuing(_locked_departure),
        (itv_waiting, sba_occupied),
        override=True,
        offered=high_speed,
    ),
    Row(
        "txcdbln",
        ("cdb-linea",),
        Text("Txcdbln: scarta il cdb di linea", "Txcdbln: override the line circuit"),
        set_function("txcdbln"),
        (beyond_first_section, circuit_occupied, none_oxidised, no_rtv, in_service, no_closure),
        override=True,
        offered=high_speed,
    ),
    Row(
        "rimuovi-txcdbln",
        ("cdb-linea",),
        Text("Rimuovi Txcdbln", "Remove Txcdbln"),
        lambda s, c: end_txcdbln(s, c.target),
        offered=flagged("txcdbln"),
    ),
)
