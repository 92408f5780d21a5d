"""IEAT 26.6: the order to run without SCMT past a fault on the ground."""

from procedures.formulas.formula import formula

EXAMPLE = {
    "station_name": "Valbruna",
    "behind_name": "Valbruna",
    "ahead_name": "Roccalta",
    "signal_number": "103",
}
SIGNAL = {
    "protezione": "protezione di {station_name}",
    "partenza": "partenza di {station_name}",
    "blocco": "PBA n° {signal_number} tra {behind_name} e {ahead_name}",
}

SCMT_AT_SIGNAL = formula(
    "esclusione-scmt-segnale",
    "IEAT 26.6",
    "escludete SCMT in corrispondenza del segnale di {function}",
    EXAMPLE,
    function=SIGNAL,
)
SCMT_OVER_STRETCH = formula(
    "esclusione-scmt-tratto", "IEAT 26.6", "escludete SCMT da {behind_name} a {ahead_name}", EXAMPLE
)
