"""IEAT 26.8.1-26.8.3, 26.9, 26.11, 26.12 and 45.9: faults on the ground, and the restart after one."""

from procedures.formulas.formula import Formula, Values, either, formula
from procedures.formulas.stopping import ANYWHERE, EXAMPLE, ON_TRACK, ROUTE_KINDS, SIGNAL

_EXAMPLE = {
    **EXAMPLE,
    "km_code": "012350",
    "line_code": "003",
    "crossing_km": "12+700",
    "points_place": "al km 12+850",
    "message": "INFORMAZIONI DI TERRA INCOMPLETE",
    "codes": "012350 003",
    "system": "SCMT",
    "trouble": "Perdita PI",
    "location": "Segnale di protezione P1 di Valbruna",
    "aspect": "via libera",
}
_SYSTEMS = either("SCMT", "SSC")


# IEAT 26.8 puts «di» before every kind of signal, and 45.9 not before a crossing's.
_SIGNAL_SCMT = {**SIGNAL, "pl": "di " + SIGNAL["pl"]}


def _report(id: str, article: str, fault: str, **choices: Values) -> Formula:
    return formula(
        id,
        article,
        fault + " e con arresto del treno {stop}",
        _EXAMPLE,
        prescribed=True,
        stop=ANYWHERE,
        route_kind=ROUTE_KINDS,
        function=_SIGNAL_SCMT if article.startswith("IEAT 26") else SIGNAL,
        **choices,
    )


LOST_PI = _report(
    "perdita-pi",
    "IEAT 26.8.1",
    "SCMT rilevato guasto a terra: {cause} {km_code}, {line_code}",
    cause={"codice": "codice {error},", "perdita": "per perdita PI"},
    error=either("37", "39"),
)
LOST_PI_BASELINE3 = _report(
    "perdita-pi-baseline3", "IEAT 45.9.1.1", "{system} rilevato guasto per perdita PI", system=_SYSTEMS
)
_TRIP = " rilevato guasto con visualizzazione dell'icona di TRAIN-TRIP"
TRIP = _report("train-trip", "IEAT 26.8.2", "SCMT" + _TRIP)
TRIP_BASELINE3 = _report("train-trip-baseline3", "IEAT 45.9.1.2", "{system}" + _TRIP, system=_SYSTEMS)

# IEAT 45.9.1.3 repeats these word for word.
_TO_THE_SIGNAL = "fino al successivo segnale di 1ª categoria rispettando le relative indicazioni"
RESTART_ON_SIGHT = formula(
    "ripresa-blocco-automatico",
    "IEAT 26.8.3",
    "siete autorizzati a riprendere la corsa, procedete con marcia a vista non superando la velocità di"
    " 30 km/h, salvo ricezione codice in linea, " + _TO_THE_SIGNAL,
    {},
)
RESTART = formula(
    "ripresa-conta-assi", "IEAT 26.8.3", "siete autorizzati a riprendere la corsa " + _TO_THE_SIGNAL, {}
)
CROSSING = formula(
    "ripresa-pl",
    "IEAT 26.8.3",
    "marcia a vista specifica in corrispondenza PL progressiva km {crossing_km}",
    _EXAMPLE,
)
LINE_POINTS = formula(
    "ripresa-deviatoi",
    "IEAT 26.8.3",
    "fermate prima di impegnare i deviatoi ubicati {points_place} e oltrepassateli con cautela non superando"
    " la velocità di 30 km/h dopo averne accertata la regolare disposizione per il corretto tracciato",
    _EXAMPLE,
)
OBEY_SIGNAL = formula("ripresa-segnale", "IEAT 26.8.3", "rispettate l'indicazione del segnale", {})

SILENT_LOSS = formula(
    "informazioni-perse", "IEAT 26.9", "SCMT rilevato guasto a terra {message} codici {codes}", _EXAMPLE
)

_NO_CODE = "Treno {train} fermo {stop}, per assenza di codice in zona codificata"
NO_CODE = formula("assenza-codice", "IEAT 26.12", _NO_CODE, _EXAMPLE, stop=ON_TRACK, route_kind=ROUTE_KINDS)
NO_CODE_RESTART = formula(
    "assenza-codice-ripresa",
    "IEAT 26.12",
    _NO_CODE + " nulla osta ripresa della corsa con le modalità previste dall'articolo 5.3.5. dell'IEAT",
    _EXAMPLE,
    stop=ON_TRACK,
    route_kind=ROUTE_KINDS,
)
OVERRUN = formula(
    "chiusura-improvvisa",
    "IEAT 5.3.7",
    "Treno {train} fermo {stop}, oltre il {closed_name}, dispostosi improvvisamente a via impedita",
    {**_EXAMPLE, "closed_name": "segnale di partenza S2 di Valbruna"},
    prescribed=False,
    stop=ON_TRACK,
    route_kind=ROUTE_KINDS,
)

ASPECT = formula(
    "aspetto-segnale",
    "IEAT 26.8.1",
    "Treno {train}: il segnale è disposto a {aspect}",
    _EXAMPLE,
    prescribed=False,
    aspect={"via-libera": "via libera", "via-impedita": "via impedita"},
)
NO_ACTIVATION = formula(
    "mancata-attivazione",
    "IEAT 26.11",
    "Treno {train}: guasto a terra, la funzione {system} non si è attivata al PI. {location}",
    _EXAMPLE,
    prescribed=False,
)
CALL_TO_AM = formula(
    "avviso-am",
    "IEAT 26.8",
    "Si richiede intervento per guasto a terra: {trouble}. {location}",
    _EXAMPLE,
    prescribed=False,
)
