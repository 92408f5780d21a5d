"""ACCM 6 to 12: the messages that the articles ask for without giving their words."""

from procedures.formulas.formula import Formula, Values, formula

_EXAMPLE = {
    "object": "deviatoio n° 3 di PM Livraga",
    "work": "sostituzione della cassa di manovra",
    "station_name": "PM Livraga",
    "behind_name": "PM Livraga",
    "ahead_name": "PM Piacenza",
    "train": "9514",
    "limit": "segnale S2",
}


def _worded(id: str, article: str, text: str, **choices: Values) -> Formula:
    return formula(id, article, text, _EXAMPLE, prescribed=False, **choices)


AGREEMENT = _worded("lavori-accordi", "ACCM 10.2", "Chiedo di eseguire lavori sul {object}: {work}")
REGIME = _worded(
    "lavori-regime",
    "ACCM 10.2",
    "I lavori sul {object} si eseguono {regime}",
    regime={
        "accordi": "in regime di accordi verbali, dopo l'esclusione stabilizzata",
        "interruzione": "in regime di interruzione, concessa da questo momento",
        "intese": "previe intese verbali, con la sezione di blocco mantenuta occupata",
        "giunto": "in regime di giunto telefonico tra {behind_name} e {ahead_name},"
        " istituito da questo momento",
    },
)
ENDED = _worded(
    "lavori-dispaccio",
    "ACCM 12.3",
    "Lavori sul {object} ultimati. {dispatch}",
    dispatch={
        "termine": "Nulla osta alla sua utilizzazione",
        "riattivazione": "Nulla osta alla riattivazione del binario interrotto",
        "riattivazione-blocco": "Nulla osta alla riattivazione del binario interrotto."
        " Il blocco funziona regolarmente",
        "blocco": "Il blocco radio tra {behind_name} e {ahead_name} funziona regolarmente",
    },
)
TERMINAL = _worded(
    "guasto-terminale",
    "ACCM 10.6",
    "{terminal}",
    terminal={
        "locale": "Interfaccia manutentore di {station_name} guasta. Sarà utilizzata quella del PCM",
        "centrale": "Interfaccia manutentore del PCM guasta. Sarà utilizzata quella di {station_name}",
        "entrambe": "Interfacce manutentore di {station_name} e del PCM guaste."
        " Non è possibile chiedere la rimozione delle esclusioni stabilizzate",
    },
)
FAULT = _worded("avviso-guasto-ente", "ACCM 7", "Anormalità al {object}: si richiede il vostro intervento")
WITHOUT_INTERLOCKING = _worded(
    "movimento-senza-apparato",
    "ACCM 9.1",
    "Treno {train}: nell'ambito di {station_name} {manner} fino al {limit}",
    manner={
        "manovra": "avanzate in manovra",
        "a-vista": "procedete con marcia a vista non superando la velocità di 30 km/h",
    },
)
_SCOPE = {"pcm": "su tutta la linea", "pds": "nell'ambito di {station_name}"}
ASK_SUSPENSION = _worded(
    "ripristino-richiesta",
    "ACCM 9.2",
    "Per il ripristino{how} chiedo conferma della sospensione dei movimenti dei treni {scope}",
    how={"riposo": " nello stato di riposo", "memoria": " nello stato esistente all'arresto", "": ""},
    scope=_SCOPE,
)
SUSPENDED = _worded(
    "ripristino-sospensione", "ACCM 9.2", "Confermo sospesi i movimenti dei treni {scope}", scope=_SCOPE
)
RESTORED = _worded("ripristino-avvenuto", "ACCM 9.2", "Apparato ripristinato {scope}", scope=_SCOPE)
