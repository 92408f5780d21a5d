"""The words in which the IEAT's formulas say where a train has stopped."""

EXAMPLE = {
    "train": "2417",
    "station_name": "Valbruna",
    "behind_name": "Valbruna",
    "ahead_name": "Roccalta",
    "signal_number": "103",
    "km_from": "12+000",
    "km_to": "13+000",
    "speed": "60",
}

# A train on the line, or on a route; the formulas that have no third form use these at a signal too.
ON_TRACK = {
    "linea": "tra il km {km_from} e il km {km_to} tra {behind_name} e {ahead_name}",
    "itinerario": "sull'itinerario di {route_kind} di {station_name}",
}
ROUTE_KINDS = {"arrivo": "arrivo", "partenza": "partenza"}
ANYWHERE = {**ON_TRACK, "segnale": "al segnale {function}"}
SIGNAL = {
    "protezione": "di protezione di {station_name}",
    "partenza": "di partenza di {station_name}",
    "blocco": "di PBA n° {signal_number} tra {behind_name} e {ahead_name}",
    "pl": "n° {signal_number} di protezione propria dei PL",
}
