"""The demo's ready-made shifts, each with its fault already set up. They are data, like a scenario."""

from msgspec import Struct

from interlocking.facts import Text
from procedures.actions import Action, Actor, Direct, Interlock


class Situation(Struct, frozen=True, kw_only=True):
    id: str
    title: Text
    summary: Text
    plant: str
    recorders: bool = True
    seats: tuple[Actor, ...]  # the one who begins comes first
    setup: tuple[tuple[Actor, Action], ...]


_INSTRUCTOR, _DCO, _AM = Actor("instructor"), Actor("dco"), Actor("am", place="PM")
_BORGO, _ALBARINA = Actor("dm", place="BOR"), Actor("dm", place="ALB")
_TRAINS = (
    "9514 BAD.B2e verso=MIL",
    "9520 ARD.B4e distanza=3000 velocita=280 verso=MIL",
    "9604 CFD.B2e distanza=3000 velocita=280 verso=PIA",
    "9511 LMP.B2o verso=BOL",
    "9607 FPP.B2o distanza=3000 velocita=280 verso=BOL",
)

SITUATIONS = (
    Situation(
        id="benestare",
        title=Text("Benestare", "Benestare"),
        summary=Text(
            "Un manutentore sta riparando un deviatoio e un treno deve passarvi sopra."
            " Il dirigente chiede, il manutentore accerta e dà il benestare.",
            "A maintainer is repairing a point and a train has to run over it."
            " The dispatcher asks; the maintainer examines it and gives consent.",
        ),
        plant="reference-av",
        recorders=False,
        seats=(_DCO, _AM),
        setup=(
            (_AM, Interlock("richiedi-esis dv3")),
            (_DCO, Interlock("esis dv3")),
            (_INSTRUCTOR, Interlock("perdi-controllo dv3")),
            (_INSTRUCTOR, Direct("treno 9514 P1 distanza=60 auto")),
        ),
    ),
    Situation(
        id="supero-rosso",
        title=Text("Supero Rosso", "Supero Rosso"),
        summary=Text(
            "Un treno è fermo a un segnale guasto. Il macchinista chiede di superarlo,"
            " e ha 12 secondi per farlo prima che il freno scatti da sé.",
            "A train is stopped at a faulty signal. The driver asks to pass it,"
            " and has 12 seconds to do so before the brake would apply by itself.",
        ),
        plant="demo-convenzionale",
        seats=(Actor("driver", place="2417"), _BORGO),
        setup=(
            (_INSTRUCTOR, Interlock("guasto-segnale BOR.P1")),
            (_INSTRUCTOR, Direct("treno 2417 BOR.P1 distanza=12 scmt")),
            (_BORGO, Interlock("itinerario BOR.P1-II")),
            (_BORGO, Interlock("txpo BOR.P1")),
        ),
    ),
    Situation(
        id="esclusione-scmt",
        title=Text("Esclusione SCMT", "SCMT exclusion"),
        summary=Text(
            "La boa di un segnale è guasta e frenerebbe il treno a torto."
            " Il dirigente ordina di escludere la protezione, solo per quel segnale.",
            "A signal's balise is faulty and would brake the train wrongly."
            " The dispatcher orders the protection switched off, for that signal alone.",
        ),
        plant="demo-convenzionale",
        seats=(_ALBARINA, Actor("driver", place="2650")),
        setup=(
            (_INSTRUCTOR, Direct("guasto-pi ALB.S2 via-impedita")),
            (_INSTRUCTOR, Direct("treno 2650 ALB.S2 distanza=20 scmt")),
            (_ALBARINA, Interlock("itinerario ALB.S2-ED")),
        ),
    ),
    Situation(
        id="linea-av",
        title=Text("Una linea in esercizio", "A line at work"),
        summary=Text(
            "Cinque treni corrono da soli tra Bologna e Milano. L'istruttore guasta ciò che vuole,"
            " e il dirigente rimedia. I piazzali sono inventati.",
            "Five trains run by themselves between Bologna and Milan. The instructor breaks anything,"
            " and the dispatcher copes. The track layouts are invented.",
        ),
        plant="demo-av",
        seats=(_DCO, _INSTRUCTOR, Actor("am")),
        setup=(
            (_INSTRUCTOR, Interlock("rbc conferma")),
            *((_INSTRUCTOR, Direct(f"treno {train} auto")) for train in _TRAINS),
        ),
    ),
)
