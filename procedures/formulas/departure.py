"""IEAT 21.9 and 5.3.4: leaving from beyond the signal, and entering an obstructed track."""

from procedures.formulas.formula import formula

_EXAMPLE = {"train": "2417", "station_name": "Valbruna", "signal_number": "S2", "track": "II"}
_ACTIVATION = (
    ", la funzione SCMT potrà attivarsi al successivo PI di segnale di 1ª categoria o, qualora il successivo"
    " segnale non sia di 1ª categoria, al PI in uscita dalla località di servizio"
)

DEVICE_UNAVAILABLE = formula(
    "oltre-segnale-dispositivo",
    "IEAT 21.9",
    "per indisponibilità del dispositivo di attivazione del secondo PI" + _ACTIVATION,
    {},
)
NO_SECOND_PI = formula(
    "oltre-segnale-senza-secondo-pi",
    "IEAT 21.9",
    "per partenza da binario con segnale non munito di secondo PI attivabile mediante apposito dispositivo"
    + _ACTIVATION,
    {},
)

BEYOND_SIGNAL = formula(
    "oltre-segnale-avviso",
    "IEAT 21.9",
    "Treno {train} in partenza da {station_name} con il veicolo di testa oltre il segnale {signal_number}",
    _EXAMPLE,
    prescribed=False,
)
LEAVE_AT_DANGER = formula(
    "oltre-segnale-via-impedita",
    "IEAT 21.9",
    "Treno {train}: partite da {station_name} con il segnale di partenza disposto a via impedita",
    _EXAMPLE,
    prescribed=False,
)
OBSTRUCTED_TRACK = formula(
    "binario-ingombro",
    "IEAT 5.3.4",
    "Treno {train}: entrate a {station_name} sul binario {track}, ingombro,"
    " con marcia a vista non superando la velocità di 30 km/h",
    _EXAMPLE,
    prescribed=False,
)
