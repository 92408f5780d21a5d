"""What the interlocking remembers. An element at rest has no entry anywhere.

Locks are not stored: they follow from the movements (see `movements.holds`). Nothing depends on
the order of a dictionary, so a state behaves the same however it was saved.
"""

from typing import Literal

from msgspec import Struct

Post = Literal["dco", "locale", "sccm", "am", "am-centrale", "field"]
Mode = Literal["treno", "itv", "manovra", "invio"]
Phase = Literal["registrato", "bloccato", "po-bloccato", "in-liberazione"]

WHOLE_LINE = ""
"""The target of a command for every PdS, and the key of the marks that belong to the PCM."""

# fmt: off
Flag = Literal[
    # Points: where the blades are, what was commanded, what is wrong.
    "rovescia", "in-manovra", "a-meta", "discorde",
    "individuale", "disalimentato", "md", "chiave-libera", "accertato", "controllo-escluso",
    "guasto-controllo", "chiave-estratta", "ostacolo", "livello-olio", "senza-tensione",
    "guasto-manovra", "tallonabile", "tbd", "tcd", "tbtc",
    # Track circuits.
    "treno", "guasto-occupato", "cieco", "ossidato", "non-occupato", "seguito", "treno-perso", "txcdbln",
    # Signals and level crossings.
    "chiuso", "tb-avviso", "tboo", "pde-disattivo", "guasto", "spento", "intermittente",
    # Exclusions of elements, zones and areas.
    "es-dco", "es-is", "richiesta-esis", "richiesta-inclusione", "attesa-esclusione", "attesa-inclusione",
    "es-is-lettere", "richiesta-lettere",
    # Stretches and line points.
    "invertito", "fs", "fs-stabilizzato", "interruzione", "rtv", "allarme-rtb", "guasto-rtb",
    "verifica-disattiva", "richiesta-verifica", "consenso", "inibito",
    # Stations and the PCM.
    "ti", "leggeri-inibiti", "sccm-inibito", "postazione-locale", "postazione-rilasciata",
    "guasto-terminale", "scollegato", "arresto", "rbc-conferma",
]
# fmt: on


class Mark(Struct, omit_defaults=True):
    """One thing that holds of an element. `detail` is the flag's own: mostly the post that asked."""

    since: float
    detail: str = ""
    acknowledged: bool = False


class Movement(Struct, omit_defaults=True):
    """A route that is not at rest."""

    route: str
    mode: Mode
    since: float
    held: list[str]  # path circuits not yet released, in running order
    phase: Phase = "registrato"
    entered: bool = False
    cancelled: bool = False
    seen: list[str] = []  # circuits that the train has occupied
    passed: list[str] = []  # ... and left in the right sequence
    rescues: dict[str, list[str]] = {}  # function -> the elements it is aimed at
    spent: dict[str, list[str]] = {}  # normalised functions, whose bars last until release
    ma: Literal["", "richiesto", "annullata", "tlcdb"] = ""  # the steps of ACCM 7.2.7

    @property
    def for_train(self) -> bool:
        """An itinerario or ITV, as opposed to an istradamento."""
        return self.mode == "treno" or self.mode == "itv"

    @property
    def commanded(self) -> bool:
        """Its command still stands: neither used by a train nor cancelled."""
        return not (self.entered or self.cancelled)

    def uses(self, function: str, element: str) -> bool:
        return element in self.rescues.get(function, ())

    def ever_used(self, function: str, element: str) -> bool:
        return self.uses(function, element) or element in self.spent.get(function, ())

    def normalise(self) -> None:
        """End every rescue function: each serves one movement (ACCM 4.2)."""
        if self.rescues:
            self.spent, self.rescues = self.rescues, {}


class State(Struct, omit_defaults=True):
    marks: dict[str, dict[Flag, Mark]] = {}
    movements: dict[str, Movement] = {}
    timers: dict[str, float] = {}  # "kind element" -> when it is due
    aspects: dict[str, str] = {}  # the last aspect announced, where it is not the one at rest
    trains: list[str] = []  # circuits under simulated trains, sorted
