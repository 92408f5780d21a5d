"""ACCM 11.4: the request for a point under repair, and the benestare in each mode."""

from procedures.formulas.formula import Formula, Values, either, formula

_EXAMPLE = {
    "train": "9514",
    "origin": "PM Livraga",
    "destination": "PM Piacenza",
    "point_number": "3",
    "time": "08:05",
    "track": "II",
}
_LIE = {"position": either("normale", "rovescia"), "side": either("sinistra", "destra")}

_MOVEMENT = "Nulla osta per movimento treno {train} da {origin} a {destination} con segnali virtuali "
_POINT = " Deviatoio n° {point_number} in posizione {position} per la {side} con "
_CLEAR = _MOVEMENT + "a via libera salvo l'esistenza di altri impedimenti." + _POINT
_DANGER = _MOVEMENT + "disposti a via impedita." + _POINT
_KEY = " Chiave ritirata e custodita"
_CLAMP = (
    " Assicurato con fermascambio a morsa e distanziatore o dispositivo di bloccaggio."
    " Chiavi ritirate e custodite"
)


def _mode(id: str, article: str, text: str, **ending: Values) -> Formula:
    return formula(f"benestare-{id}", article, text, _EXAMPLE, prescribed=True, **_LIE, **ending)


ELECTRIC = {
    "a": _mode(
        "elettrico-a",
        "ACCM 11.4.1",
        _CLEAR + "tiranteria e fermascambiatura meccanica efficienti. Controllo elettrico efficiente",
    ),
    "b": _mode(
        "elettrico-b",
        "ACCM 11.4.1",
        _DANGER
        + "tiranteria e fermascambiatura meccanica efficienti. Controllo elettrico non efficiente."
        + _KEY,
    ),
    "c": _mode(
        "elettrico-c",
        "ACCM 11.4.1",
        _DANGER
        + "tiranteria e fermascambiatura meccanica inefficienti. Controllo elettrico non efficiente.{ending}",
        ending={"chiave": _KEY, "morsa": _CLAMP},
    ),
}

HAND = {
    "a": _mode(
        "a-mano-a",
        "ACCM 11.4.2",
        _CLEAR + "tiranteria e fermascambio efficienti. Controllo elettrico efficiente",
    ),
    "b": _mode(
        "a-mano-b",
        "ACCM 11.4.2",
        _DANGER + "tiranteria e fermascambio efficienti. Controllo elettrico non efficiente." + _KEY,
    ),
    "c": _mode(
        "a-mano-c",
        "ACCM 11.4.2",
        _DANGER
        + "tiranteria efficiente e fermascambio non efficiente. Controllo elettrico non efficiente.{ending}",
        ending={"nessuna": "", "presenziamento": " Provvederò presenziamento", "morsa": _CLAMP},
    ),
    "d": _mode(
        "a-mano-d",
        "ACCM 11.4.2",
        _DANGER + "tiranteria e fermascambio inefficienti. Controllo elettrico non efficiente.{ending}",
        ending={"nessuna": "", "morsa": _CLAMP},
    ),
}

# The article lists what the request must hold, and leaves its words to the DCO.
REQUEST = formula(
    "benestare-richiesta",
    "ACCM 11.4",
    "Ore {time}. Per il treno {train} da {origin} a {destination}, binario {track}, chiedo la temporanea"
    " utilizzazione del deviatoio n° {point_number}, {use}, in posizione {position} per la {side}",
    _EXAMPLE,
    prescribed=False,
    use={
        "percorso": "percorso",
        "uscita": "compreso in zona di uscita",
        "laterale": "richiesto come laterale",
        "uscita-percorso": "compreso in zona di uscita per l'arrivo e percorso per la partenza",
    },
    **_LIE,
)
