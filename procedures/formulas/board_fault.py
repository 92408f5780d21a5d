"""IEAT 26.2, 26.4, 45.2 and 45.4: a fault on board, and running with a function excluded."""

from procedures.formulas.formula import either, formula
from procedures.formulas.stopping import ANYWHERE, EXAMPLE, ROUTE_KINDS, SIGNAL

_EXAMPLE = {
    **EXAMPLE,
    "message": "GUASTO A BORDO SCMT",
    "codes": "21",
    "from_name": "Valbruna",
    "until_name": "Serrano",
    "until_signal": "di protezione di Roccalta",
    "limitation": "prosegue a non più di 50 km/h",
}
_EXCLUDED = either("SSB", "SCMT", "SSC", "RSC")

TO_REFERENTE = formula(
    "guasto-bordo", "IEAT 26.2", "SCMT rilevato guasto a bordo {message} codici {codes}", _EXAMPLE
)
TO_REFERENTE_BASELINE3 = formula(
    "guasto-bordo-baseline3", "IEAT 45.2", "SCMT rilevato guasto a bordo {message}", _EXAMPLE
)

EXCLUSION, EXCLUSION_UNDERSTOOD = (
    formula(
        id,
        "IEAT 45.4.1",
        "Treno {train} fermo {stop}"
        + understood
        + " {excluded} escluso per guasto a bordo da {from_name} a {until_name}",
        _EXAMPLE,
        stop=ANYWHERE,
        route_kind=ROUTE_KINDS,
        function=SIGNAL,
        excluded=_EXCLUDED,
    )
    for id, understood in (("esclusione-bordo", ""), ("esclusione-bordo-conferma", ", inteso"))
)
RELAY_UNDERSTOOD = formula(
    "avviso-esclusione-conferma",
    "IEAT 45.4.1",
    "inteso treno {train} viaggiante con {excluded} escluso fino a {until_name}",
    _EXAMPLE,
    excluded=_EXCLUDED,
)

# IEAT 45.4.2 repeats these two word for word.
_SHORT_OF = "Treno {train} fermo in precedenza al segnale {function}, "
_RSC_OUT = "esclusione della funzione RSC fino al segnale {until_signal}"
_MAIN_SIGNAL = {kind: words for kind, words in SIGNAL.items() if kind != "pl"}
FLICKER = formula(
    "segnale-intermittente",
    "IEAT 26.4.2",
    _SHORT_OF + _RSC_OUT + " per continue variazioni di codice che ne impediscono l'avvicinamento",
    _EXAMPLE,
    function=_MAIN_SIGNAL,
)
FLICKER_UNDERSTOOD = formula(
    "segnale-intermittente-conferma",
    "IEAT 26.4.2",
    _SHORT_OF + "inteso " + _RSC_OUT,
    _EXAMPLE,
    function=_MAIN_SIGNAL,
)

FLICKER_WITHOUT_RSC = formula(
    "segnale-intermittente-avviso",
    "IEAT 26.4.2",
    _SHORT_OF + "che alterna via libera e via impedita",
    _EXAMPLE,
    prescribed=False,
    function=_MAIN_SIGNAL,
)
RELAY = formula(
    "avviso-esclusione",
    "IEAT 45.4.1",
    "Il treno {train} circola con {excluded} escluso fino a {until_name}",
    _EXAMPLE,
    prescribed=False,
    excluded=_EXCLUDED,
)
LIMITATION = formula(
    "guasto-bordo-limitazioni",
    "IEAT 26.10.6",
    "Treno {train}, guasto a bordo {message}: {limitation}",
    _EXAMPLE,
    prescribed=False,
)
