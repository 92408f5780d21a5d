"""IEAT 26.6, 26.7 and 45.8: the order to run without a function past a fault on the ground."""

from procedures.formulas.formula import formula
from procedures.formulas.stopping import EXAMPLE

SIGNAL = {
    "protezione": "protezione di {station_name}",
    "partenza": "partenza di {station_name}",
    "blocco": "PBA n° {signal_number} tra {behind_name} e {ahead_name}",
}

# IEAT 45.6 repeats the two for SCMT word for word.
_ARTICLES = {"scmt": "IEAT 26.6", "ssc": "IEAT 45.8", "rsc": "IEAT 26.7"}

AT_SIGNAL = {
    function: formula(
        f"esclusione-{function}-segnale",
        _ARTICLES[function],
        f"escludete {function.upper()} in corrispondenza del segnale di {{function}}",
        EXAMPLE,
        function=SIGNAL,
    )
    for function in ("scmt", "ssc")
}
OVER_STRETCH = {
    function: formula(
        f"esclusione-{function}-tratto",
        article,
        f"escludete {function.upper()} da {{behind_name}} a {{ahead_name}}",
        EXAMPLE,
        prescribed=function != "rsc",
    )
    for function, article in _ARTICLES.items()
}
