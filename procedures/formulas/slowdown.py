"""IEAT 26.8.4, which 45.9.1.4 applies to Baseline 3: a slowdown that the unit may not be managing."""

from procedures.formulas.formula import either, formula
from procedures.formulas.stopping import EXAMPLE, ON_TRACK, ROUTE_KINDS

_ARTICLE = "IEAT 26.8.4"
_EXAMPLE = {
    **EXAMPLE,
    "reporter": "2417",
    "until": "km 13+000",
    "from_name": "Valbruna",
    "why": "probabile rallentamento non gestito",
}
_MESSAGE = "rilevato guasto a terra con visualizzazione del messaggio «PROBABILE RALLENTAMENTO NON GESTITO»"
_HELD = "Rallentamento cui prescrizione di movimento in mio possesso "
_ROUTES = either("arrivo", "partenza", "transito")
DIVERGING_SPEEDS = (30, 60, 100)
_RESTART = "si autorizza la ripresa della corsa"

REPORT = {
    case: formula(
        f"rallentamento-avviso-{case}",
        _ARTICLE,
        f"SCMT {_MESSAGE}{comma} con arresto del treno {{stop}}. {ending}",
        _EXAMPLE,
        stop=ON_TRACK,
        route_kind=ROUTE_KINDS,
        progress={"non-impegnato": "non ancora impegnato", "parziale": "parzialmente impegnato"},
    )
    for case, comma, ending in (
        ("a", ",", _HELD + "{progress}"),
        ("b", "", _HELD + "già effettuato"),
        ("c", "", "Nessun rallentamento prescritto nella tratta da {behind_name} a {ahead_name}"),
    )
}

RESTART_SLOWED = formula(
    "rallentamento-ripresa-a",
    _ARTICLE,
    _RESTART + " non superando la velocità di {speed} km/h {extent}",
    _EXAMPLE,
    extent={"linea": "fino a {until}", "itinerario": ON_TRACK["itinerario"]},
    route_kind=_ROUTES,
)
RESTART_FREE = formula(
    "rallentamento-ripresa-libera", _ARTICLE, _RESTART + " senza ulteriori limitazioni di velocità", {}
)
RESTART_DIVERGING = formula(
    "rallentamento-ripresa-deviata",
    _ARTICLE,
    _RESTART + " non superando la velocità di {speed} " + ON_TRACK["itinerario"],
    _EXAMPLE,
    speed={str(speed): f"{speed} km/h" for speed in DIVERGING_SPEEDS},
    route_kind=_ROUTES,
)
RESTART_AS_ORDERED = formula(
    "rallentamento-ripresa-prescritto",
    _ARTICLE,
    _RESTART + ". Attenetevi alle prescrizioni di movimento in vostro possesso",
    {},
)

NOTICE = formula(
    "rallentamento-localita-precedente",
    _ARTICLE,
    "{office} di {from_name} treno {reporter} ha " + _MESSAGE + " tra {behind_name} e {ahead_name}",
    _EXAMPLE,
    office=either("DM", "DCO"),
)
REDUCTION = formula(
    "rallentamento-riduzione",
    _ARTICLE,
    "non superate la velocità di {speed} km/h da {from_name} a {until} per {why}",
    _EXAMPLE,
)
MANAGED_AGAIN = formula(
    "rallentamento-gestito",
    _ARTICLE,
    "Il rallentamento tra {behind_name} e {ahead_name} è regolarmente gestito dal SCMT",
    _EXAMPLE,
    prescribed=False,
)
