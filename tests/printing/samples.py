"""Communications and register lines to print, and ways to read a PDF back."""

import io
from datetime import UTC, datetime

from msgspec.structs import replace
from pypdf import PdfReader

from accm_web.printing.sheets import Imprint
from interlocking.plant import library
from procedures.communications import Communication, Party

PLANT = library.load("reference-av")
STARTED = datetime(2026, 3, 2, 7, 0, tzinfo=UTC)
IMPRINT = Imprint(
    shift="Turno di mattina",
    plant="Linea di prova",
    training=True,
    entry=41,
    hash="0123456789abcdef" * 4,
    at=STARTED,
    url="http://127.0.0.1:8000/records/7d1c0b0e-5f0a-4d55-9c55-0c6f4f7a1b11/41/0123456789abcdef/",
)
ORDER = Communication(
    id=1,
    run="1",
    procedure="esclusione-scmt",
    formula="ordine",
    article="IEAT 26.6",
    lines=(
        "Escludete la funzione SCMT dal segnale di partenza di Borgo al km 12+350, linea Borgo-Valle.",
        "Non superate la velocità di 50 km/h fino all'avvenuta riattivazione efficiente della funzione.",
    ),
    sender=Party("dm:borgo", "DM di Borgo", "Dirigente movimento", "7/42"),
    receiver=Party("driver:9514", "Agente di condotta del treno 9514", "Macchinista", "3/18"),
    sent_at=STARTED.timestamp() + 300,
    acknowledged_at=STARTED.timestamp() + 400,
    status="acknowledged",
    form="M.40",
    order=True,
    place="Borgo",
    train="9514",
)
BENESTARE = replace(
    ORDER,
    article="ACCM 11.4.1",
    form="M.40 MAN",
    order=False,
    element="dv3",
    lines=(
        "Nulla osta per movimento treno 9514 da 01 a 11 con segnali virtuali disposti a via impedita. "
        "Deviatoio n° 01 in posizione normale per la sinistra con tiranteria e fermascambiatura meccanica "
        "efficienti. Controllo elettrico non efficiente. Chiave ritirata e custodita",
    ),
    sender=Party("am", "Agente della manutenzione", "Manutentore", "2/77", transcribed=True),
    receiver=Party("dco", "DCO", "Dirigente centrale", "12/05"),
    declarations={"tiranteria": True, "fermascambiatura": True, "controllo elettrico": False},
    keys_held_by="Manutentore",
)


def pages_of(content):
    """Each page's text, with its white space made single spaces."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


def text_of(content):
    return " ".join(pages_of(content))
