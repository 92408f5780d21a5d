"""IEAT 26.5: the driver's request and the authorisation in each case."""

from procedures.formulas.formula import Values, either, formula

_EXAMPLE = {
    "train": "2417",
    "station_name": "Valbruna",
    "behind_name": "Valbruna",
    "ahead_name": "Roccalta",
    "crossing_count": "2",
    "signal_number": "103",
}
_FUNCTION = {
    "function": {"protezione": "di protezione", "partenza": "di partenza", "blocco": "PBA n° {signal_number}"}
}
_AT_SIGNAL = "Treno {train} fermo al segnale {function} di {station_name} disposto a "

_CASES: dict[str, tuple[str, dict[str, Values]]] = {
    "a": (
        _AT_SIGNAL + "via impedita con segnale di {light} attivo a luci fisse",
        {
            "function": {"protezione": "di protezione", "partenza": "di partenza"},
            "light": either("avanzamento", "avvio"),
        },
    ),
    "b": (
        "Treno {train} fermo al segnale tra {behind_name} e {ahead_name} disposto a via impedita"
        " di protezione propria di n° {crossing_count} PL",
        {},
    ),
    "c": (
        _AT_SIGNAL + "via libera con aspetto rosso-giallo-giallo",
        {"function": {"protezione": "di protezione", "partenza": "di partenza"}},
    ),
    "d": (_AT_SIGNAL + "via libera", {**_FUNCTION}),
}

REQUEST = {
    case: formula(
        f"supero-rosso-richiesta-{case}",
        "IEAT 26.5.1",
        "Richiesta operazione di Supero Rosso. " + text,
        _EXAMPLE,
        prescribed=True,
        **choices,
    )
    for case, (text, choices) in _CASES.items()
}

AUTHORISATION = {
    case: formula(
        f"supero-rosso-autorizzazione-{case}",
        "IEAT 26.5.1",
        text + ", nulla osta operazione di Supero Rosso",
        _EXAMPLE,
        prescribed=True,
        **choices,
    )
    for case, (text, choices) in _CASES.items()
}

# The order that carries an implicit authorisation is worded by the signal regulations, not the IEAT.
MOVEMENT_ORDER = formula(
    "superamento-segnale",
    "IEAT 26.5.2",
    "Treno {train}: superate il segnale {function} di {station_name} {closed}",
    _EXAMPLE,
    prescribed=False,
    closed={
        "via-impedita": "disposto a via impedita",
        "spento": "spento",
        "rosso-giallo-giallo": "con aspetto rosso-giallo-giallo",
    },
    function={**_FUNCTION["function"], "pl": "di protezione propria dei PL"},
)
