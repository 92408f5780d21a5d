"""How the engine's own codes are said inside a message, so that no code reaches a screen."""

from interlocking.facts import Text

# fmt: off
_NAMES = (
    "Tcl", "TxDev", "TxFd", "Txcdb", "TxPO", "TxSe", "TxBl", "Txcdbln", "Tbcbu", "TxSBA", "TbD", "TcD",
    "TbTc", "TbBA", "Tbfs", "Tl", "Tlcdb", "TbOO", "ITV", "normale", "rovescia", "automatico",
)
# fmt: on
_UNTRANSLATED = {name.lower(): name for name in _NAMES} | {
    "txdev2l": "TxDev/2°L",
    "txfd2l": "TxFd/2°L",
    "tb-avviso": "Tb",
    "tb-rtv": "Tb (RTV)",
    "es-dco": "Es/DCO",
    "es-is": "Es/IS",
}

TERMS = {code: Text(name, name) for code, name in _UNTRANSLATED.items()} | {
    "ricevi-ingombro": Text("«binario ingombro»", "“obstructed track”"),
    "treno": Text("itinerario", "train route"),
    "manovra": Text("istradamento Tm", "shunting route"),
    "invio": Text("tratto di invio", "Tratto di Invio"),
    "richiesta-esis": Text("l'esclusione stabilizzata", "a stabilised exclusion"),
    "richiesta-inclusione": Text("l'inclusione", "inclusion"),
    "richiesta-verifica": Text(
        "di commutare la verifica di occupazione", "the sequence check to be switched"
    ),
    "richiesta-lettere": Text(
        "di commutare l'Es/IS delle lettere luminose", "Es/IS of the lit letters to be switched"
    ),
    "es-is-lettere": Text("Es/IS delle lettere luminose", "Es/IS of the lit letters"),
    "attiva": Text("abilita la prossima manovra", "arm it for the next throw"),
    "via-impedita": Text("via impedita", "danger"),
    "via-libera": Text("via libera", "clear"),
    "giallo": Text("giallo", "yellow"),
    "bianco": Text("bianco fisso", "steady white"),
    "spento": Text("spento", "dark"),
    "rosso-giallo-giallo": Text("rosso-giallo-giallo", "red-yellow-yellow"),
    "avanzamento-fisso": Text("avanzamento a luce fissa", "steady avanzamento"),
    "avanzamento-lampeggiante": Text("avanzamento a luce lampeggiante", "flashing avanzamento"),
    "avvio-fisso": Text("avvio a luce fissa", "steady avvio"),
    "avvio-lampeggiante": Text("avvio a luce lampeggiante", "flashing avvio"),
    "v-fissa": Text("V a luce fissa", "steady V"),
    "v-lampeggiante": Text("V a luce lampeggiante", "flashing V"),
    "l-fissa": Text("lettera L", "letter L"),
    "manovrabilita-lampeggiante": Text("manovrabilità lampeggiante", "flashing shunt indication"),
    "guasto": Text("resta a via impedita", "stays at danger"),
    "intermittente": Text("intermittente", "flickering"),
    "tb": Text("con Tb", "with Tb"),
    "forzatura": Text("con forzatura", "by force"),
    "riposo": Text("a riposo", "at rest"),
    "memoria": Text("dallo stato memorizzato", "from memory"),
    "conferma": Text("conferma", "consents"),
    "muto": Text("nessuna risposta", "stays silent"),
    "dco": Text("centrale", "central"),
    "locale": Text("locale", "local"),
}


def worded(code: str) -> dict[str, str]:
    """The `it` and `en` of a message's data."""
    return {"it": TERMS[code].it, "en": TERMS[code].en}
