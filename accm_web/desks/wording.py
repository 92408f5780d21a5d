"""What the desks call an element and each of its states, and the badge that the diagram gives it."""

from collections.abc import Collection
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, pgettext_lazy
from django_stubs_ext import StrOrPromise

from interlocking.plant import names
from interlocking.plant.model import Plant
from interlocking.state import WHOLE_LINE


class Indication(NamedTuple):
    """A badge holds the railway's own abbreviation, which is the same in both languages."""

    text: StrOrPromise
    badge: str = ""
    css: str = ""


ATTENTION = Indication(gettext_lazy("something abnormal here: open its diagram"), "!", "request")

RESCUES = (
    "Tcl",
    "TxDev",
    "TxDev/2°L",
    "TxFd",
    "TxFd/2°L",
    "Txcdb",
    "TxPO",
    "TxSe",
    "TxBl",
    "TxSBA",
    "Tbcbu",
    "TbD",
    "TcD",
    "TbTc",
)

# The interlocking's state words, in the order in which they are read.
WORDS = {
    "riposo": Indication(gettext_lazy("at rest")),
    "registrato": Indication(gettext_lazy("registered")),
    "bloccato": Indication(gettext_lazy("locked")),
    "po-bloccato": Indication(gettext_lazy("origin locked")),
    "in-liberazione": Indication(gettext_lazy("releasing")),
    "treno": Indication(gettext_lazy("for a train")),
    "itv": Indication(gettext_lazy("fast transfer (ITV)")),
    "manovra": Indication(gettext_lazy("shunting (Tm)")),
    "invio": Indication(gettext_lazy("Tratto di Invio")),
    "annullato": Indication(gettext_lazy("cancelled")),
    "ma-richiesta": Indication(gettext_lazy("the RBC is asked to withdraw the authority")),
    "ma-annullata": Indication(gettext_lazy("authority withdrawn")),
    "via-impedita": Indication(gettext_lazy("at danger")),
    "via-libera": Indication(pgettext_lazy("signal", "clear")),
    "giallo": Indication(gettext_lazy("yellow")),
    "bianco": Indication(gettext_lazy("white: conditional clear")),
    "avanzamento-fisso": Indication(gettext_lazy("avanzamento, steady")),
    "avanzamento-lampeggiante": Indication(gettext_lazy("avanzamento, flashing")),
    "avvio-fisso": Indication(gettext_lazy("avvio, steady")),
    "avvio-lampeggiante": Indication(gettext_lazy("avvio, flashing")),
    "rosso-giallo-giallo": Indication(gettext_lazy("red over two yellows: obstructed track")),
    "spento": Indication(gettext_lazy("dark")),
    "pde": Indication(gettext_lazy("at a Posto di Esodo"), "PdE", "regime"),
    "bordo-rosso": Indication(gettext_lazy("red border: not clear as far as the next PdE")),
    "normale": Indication(gettext_lazy("normal")),
    "rovescia": Indication(gettext_lazy("reverse")),
    "senza-controllo": Indication(gettext_lazy("no detection"), css="fault"),
    "libero": Indication(pgettext_lazy("track circuit", "clear")),
    "occupato": Indication(gettext_lazy("occupied")),
    "uscita": Indication(gettext_lazy("held as an exit zone")),
    "aperto": Indication(gettext_lazy("open")),
    "invertito": Indication(gettext_lazy("block reversed")),
    "partenze": Indication(gettext_lazy("block set for departures")),
    "arrivi": Indication(gettext_lazy("block set for arrivals")),
    "in-manovra": Indication(gettext_lazy("moving")),
    "individuale": Indication(gettext_lazy("held by an individual throw"), "Ind", "regime"),
    "disalimentato": Indication(gettext_lazy("power cut (Disal)"), "Disal", "fault"),
    "blu": Indication(gettext_lazy("blue point signal lit"), "Blu", "blue"),
    "md": Indication(gettext_lazy("released for hand working (MD)"), "MD", "rescue"),
    "chiave-libera": Indication(gettext_lazy("key released"), "Ch", "regime"),
    "chiave-estratta": Indication(gettext_lazy("key out"), "Ch!", "fault"),
    "livello-olio": Indication(gettext_lazy("low oil level"), "Olio", "fault"),
    "accertato": Indication(gettext_lazy("checks confirmed"), "Acc", "regime"),
    "ossidato": Indication(gettext_lazy("ossidato: it missed a train"), "Oss", "rescue"),
    "non-occupato": Indication(gettext_lazy("missed the train too, after an ossidato one"), "Oss+", "rescue"),
    "txcdbln": Indication(gettext_lazy("overridden by Txcdbln"), "Txcdbln", "rescue"),
    "tb-avviso": Indication(gettext_lazy("overlap circuit overridden (Tb)"), "Tb", "rescue"),
    "tboo": Indication(gettext_lazy("second PI switched in (TbOO)"), "TbOO", "rescue"),
    "v-fissa": Indication(gettext_lazy("letter V, steady"), "V", "letter"),
    "v-lampeggiante": Indication(gettext_lazy("letter V, flashing"), "((V))", "letter flashing"),
    "l-fissa": Indication(gettext_lazy("letter L"), "L", "letter"),
    "c-fissa": Indication(gettext_lazy("letter C"), "C", "letter"),
    "manovrabilita-lampeggiante": Indication(
        gettext_lazy("shunting indication, flashing"), "((M))", "letter flashing"
    ),
    "chiuso": Indication(gettext_lazy("held at danger by a closure"), "Chiuso", "fault"),
    "pde-disattivo": Indication(gettext_lazy("PdE switched off"), "No PdE", "regime"),
    "es-dco": Indication(gettext_lazy("excluded by the DCO (Es/DCO)"), "Es/DCO", "excluded"),
    "es-is": Indication(gettext_lazy("excluded for the maintainer (Es/IS)"), "Es/IS", "excluded"),
    "es-is-lettere": Indication(gettext_lazy("lit letters under Es/IS"), "Lett/IS", "excluded"),
    "richiesta-lettere": Indication(
        gettext_lazy("change of the lit letters' Es/IS requested"), "Lett?", "request flashing"
    ),
    "richiesta-esis": Indication(gettext_lazy("exclusion requested"), "Es/IS?", "request flashing"),
    "richiesta-inclusione": Indication(gettext_lazy("inclusion requested"), "Incl?", "request flashing"),
    "attesa-esclusione": Indication(
        gettext_lazy("exclusion waiting for its boundary points"), "Es…", "request"
    ),
    "attesa-inclusione": Indication(
        gettext_lazy("inclusion waiting for its boundary points"), "Incl…", "request"
    ),
    "fs": Indication(gettext_lazy("out of service"), "FS", "excluded"),
    "fs-stabilizzato": Indication(
        gettext_lazy("out of service, held for the maintainer"), "FS/IS", "excluded"
    ),
    "interruzione": Indication(gettext_lazy("track interrupted"), "Interr", "excluded"),
    "rtv": Indication(gettext_lazy("fast-transfer regime (RTV)"), "RTV", "blue"),
    "allarme-rtb": Indication(gettext_lazy("hot-box alarm (RTB)"), "RTB", "fault flashing"),
    "guasto-rtb": Indication(gettext_lazy("hot-box detector faulty"), "RTB×", "fault"),
    "verifica-disattiva": Indication(gettext_lazy("occupation check off"), "No ver", "regime"),
    "richiesta-verifica": Indication(
        gettext_lazy("change of the occupation check requested"), "Ver?", "request flashing"
    ),
    "consenso": Indication(gettext_lazy("consent given to the PJ2"), "Cons", "letter"),
    "inibito": Indication(gettext_lazy("the PJ2's signals inhibited"), "Inib", "fault"),
    "ti": Indication(gettext_lazy("TI key: inhibition active"), "TI", "excluded"),
    "leggeri-inibiti": Indication(gettext_lazy("light commands inhibited"), "Inib TO", "regime"),
    "sccm-inibito": Indication(gettext_lazy("SCC/M commands inhibited"), "Inib SCC/M", "regime"),
    "postazione-locale": Indication(gettext_lazy("worked from the local post"), "Locale", "regime"),
    "postazione-rilasciata": Indication(gettext_lazy("post released, to be taken over"), "Post?", "request"),
    "guasto-terminale": Indication(gettext_lazy("the maintainer's terminal is faulty"), "TO×", "fault"),
    "scollegato": Indication(gettext_lazy("link with the PCM lost"), "PdS×", "fault flashing"),
    "arresto": Indication(gettext_lazy("the PCM has stopped")),
    "rbc-conferma": Indication(gettext_lazy("the RBC answers")),
    "controllo-escluso": Indication(gettext_lazy("detection kept from the PCM"), "Contr–", "regime"),
    "senza-tensione": Indication(gettext_lazy("detection lost in a power dip"), "0V", "fault"),
    "tallonabile": Indication(gettext_lazy("anti-trailing device faulty"), "Tall", "fault"),
    "guasto": Indication(gettext_lazy("faulty"), "Guasto", "fault"),
    "intermittente": Indication(gettext_lazy("intermittent"), "Int", "fault"),
    "ricevi-ingombro": Indication(gettext_lazy("receiving on an obstructed track"), "Ingombro", "rescue"),
    **{each.lower().replace("/2°", "2"): Indication(each, each, "rescue") for each in RESCUES},
}

# What is wrong on the ground. The QLv shows only its effects, so these are for the instructor.
CAUSES = {
    "guasto-controllo": Indication(gettext_lazy("detection fault"), "Contr×", "cause"),
    "ostacolo": Indication(gettext_lazy("obstructed blades"), "Ost", "cause"),
    "a-meta": Indication(gettext_lazy("stopped half way"), "½", "cause"),
    "guasto-manovra": Indication(gettext_lazy("machine faulty"), "Man×", "cause"),
    "guasto-occupato": Indication(gettext_lazy("falsely occupied"), "Occ×", "cause"),
    "cieco": Indication(gettext_lazy("blind to trains"), "Cieco", "cause"),
}
STATIC = "statico"  # the diagram's own word, in place of an aspect
BETWEEN_PDE = Indication(gettext_lazy("line signal between PdE: its aspect is not shown"))
CROSSING_CLOSED = Indication(gettext_lazy("closed"))
AREA_ACTIVE = Indication(gettext_lazy("shunting area set up"), "Area", "rescue")

SIGNALS = {
    "protezione": gettext_lazy("Home signal %(label)s"),
    "partenza": gettext_lazy("Departure signal %(label)s"),
    "avviso": gettext_lazy("Distant signal %(label)s"),
    "blocco": gettext_lazy("Block signal %(label)s"),
    "pl": gettext_lazy("Level-crossing signal %(label)s"),
    "basso": gettext_lazy("Shunting signal %(label)s"),
}
KINDS = {
    "route": gettext_lazy("Route %(label)s"),
    "manovra": gettext_lazy("Shunting route %(label)s"),
    "point": gettext_lazy("Point %(label)s"),
    "circuit": gettext_lazy("Track circuit %(label)s"),
    "line-point": gettext_lazy("Line point %(label)s"),
    "zone": gettext_lazy("Zone %(label)s"),
    "area": gettext_lazy("Shunting area %(label)s"),
    "stretch": gettext_lazy("Line track %(label)s"),
    "crossing": gettext_lazy("Level crossing %(label)s"),
    "slowdown": gettext_lazy("Slowdown %(label)s"),
    "buffer": gettext_lazy("Buffer stop %(label)s"),
}


def name(plant: Plant, element: str) -> str:
    if element == WHOLE_LINE:
        return _("The whole line")
    label, kind = names.label(plant, element), names.kind_of(plant, element)
    if kind == "station":
        return label
    if kind == "signal":
        return SIGNALS[plant.signals[element].kind] % {"label": label}
    if kind == "slowdown":
        label += f" ({plant.slowdowns[element].speed}\N{NO-BREAK SPACE}km/h)"
    finer = plant.routes.get(element) or plant.zones.get(element)
    return KINDS.get(finer.kind if finer else kind, KINDS[kind]) % {"label": label}


def full_name(plant: Plant, element: str) -> str:
    """With its station, where its id has one."""
    station = names.station_of(plant, element) if element else ""
    if station in ("", element) or not element.startswith(f"{station}."):
        return name(plant, element)
    return f"{name(plant, element)}, {plant.stations[station].name}"


def km(value: float) -> str:
    return f"km {value:.3f}".replace(".", "+")


def indications(plant: Plant, element: str, words: Collection[str]) -> list[Indication]:
    special = {}
    if element in plant.crossings:
        special["chiuso"] = CROSSING_CLOSED
    elif element in plant.zones and plant.zones[element].kind == "area":
        special["es-dco"] = AREA_ACTIVE
    return [
        special.get(word) or _KNOWN[word] for word in sorted(_ORDER.keys() & words, key=_ORDER.__getitem__)
    ]


_KNOWN = {STATIC: BETWEEN_PDE} | WORDS | CAUSES
BADGED = frozenset(word for word, indication in _KNOWN.items() if indication.badge)
_ORDER = {word: place for place, word in enumerate(_KNOWN)}


def describe(plant: Plant, element: str, words: Collection[str]) -> str:
    states = ", ".join(str(each.text) for each in indications(plant, element, words))
    return f"{name(plant, element)}: {states}" if states else name(plant, element)


def sentence(text: StrOrPromise) -> str:
    return str(text)[:1].upper() + str(text)[1:]
