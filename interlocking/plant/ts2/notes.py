"""What an import says: what it assumed or dropped, and why it refuses a file."""

from collections import defaultdict

from interlocking.facts import Text
from interlocking.plant.problems import Wording


class Notes(defaultdict[Text, list[str]]):
    """Each remark, and the items that it is about."""

    def __init__(self) -> None:
        super().__init__(list)

    def worded(self) -> list[Text]:
        about = Wording("{0}: {1}.", "{0}: {1}.")
        return [about(remark, ", ".join(dict.fromkeys(items))) for remark, items in self.items() if items]


ONE_STATION = Text(
    "Tutto il tracciato è un solo PdS di una linea AV, con deviatoi elettrici e senza blocco tra stazioni.",
    "The whole layout is one PdS of a high-speed line, with electric points and no block between stations.",
)
MAIN_SIGNALS = Text(
    "Ogni segnale è di prima categoria; i tipi di segnale, i treni e gli orari di ts2 sono tralasciati.",
    "Every signal is a main signal; ts2's signal types, trains and timetables are dropped.",
)
CIRCUITS = Wording(
    "I circuiti di binario sono proposti: un giunto a ogni segnale, un circuito per ogni deviatoio con il"
    " binario attiguo lungo fino a {0} m, e uno per i due binari di un'intersezione.",
    "Track circuits are proposed: joints at every signal, one circuit for each point with the plain track"
    " up to {0} m long beside it, and one for the two tracks of a flat crossing.",
)
ROUTES = Text(
    "Gli itinerari vanno da un segnale al segnale o paraurti successivo, quindi nessuno esce dal tracciato."
    " La zona d'uscita è il circuito oltre il segnale finale; i deviatoi laterali sono ricavati; in deviata"
    " la velocità è al massimo di 60 km/h.",
    "Routes run from a signal to the next signal or buffer stop, so none leaves the layout. The exit zone is"
    " the circuit beyond the end signal; flank points are derived; diverging speed is 60 km/h at most.",
)
LENGTHS = Text(
    "Le lunghezze sono quelle reali di ts2; le progressive seguono soltanto il disegno.",
    "Lengths are ts2's real lengths; kilometres only follow the drawing.",
)

DROPPED_KIND = Wording("Tralasciato ogni {0}", "Dropped each {0}")
UNKNOWN_KIND = Wording(
    "Letto come semplice binario ogni {0}, che è un tipo sconosciuto",
    "Read as plain track each {0}, which is an unknown type",
)
ONE_SIDED = Text(
    "Completato un collegamento indicato da una parte sola, da",
    "Completed a link that only one side gave, from",
)
LOOSE = Text(
    "Troncato il binario dove un collegamento non porta a nulla o non è ricambiato, in",
    "Ended the track where a link leads nowhere or is not returned, at",
)
OPEN_BUFFER = Text(
    "Tenuto come segnale ogni paraurti che non chiude un binario",
    "Kept as a signal each buffer stop that does not close a track",
)
BEHIND_BUFFER = Text("Tralasciato il binario dietro un paraurti", "Dropped the track behind a buffer stop")
BAD_CROSSING = Text(
    "Tralasciata un'intersezione che non è tra due binari, in",
    "Dropped a flat crossing that is not between two tracks, at",
)
UNPAIRED = Text(
    "Lasciato indipendente ogni deviatoio accoppiato che non è l'estremo di una comunicazione",
    "Left to move singly each paired point that is not the end of a crossover",
)
SHADOWED = Text(
    "Nei comandi l'identificativo prevale sul nome: chiama per identificativo questi elementi, il cui nome"
    " è l'identificativo di un altro",
    "In a command an id wins over a name: call these elements by id, as their name is another's id",
)
FOUND = Wording(
    "Itinerari del file ricavati da soli o in catena: {0} su {1}.",
    "Routes of the file derived alone or as a chain: {0} of {1}.",
)
NOT_FOUND = Text("Itinerari del file non ricavati", "Routes of the file that were not derived")

NOT_TS2 = Text("non è un tracciato ts2: manca trackItems", "this is not a ts2 layout: it has no trackItems")
NOT_JSON = Wording("JSON non valido: {0}", "not valid JSON: {0}")
TOO_DEEP = Text(
    "non è un tracciato ts2: ha troppi livelli, o un numero enorme",
    "not a ts2 layout: it is nested too deeply, or holds a huge number",
)
BAD_ARCHIVE = Text(
    "l'archivio non contiene un simulation.json leggibile", "the archive holds no readable simulation.json"
)
TOO_MANY_ITEMS = Wording(
    "il tracciato supera il limite di {0} elementi", "the layout has more than the limit of {0} items"
)
NO_TRACK = Text("il tracciato non ha binari", "the layout has no track")
REPEATED_ID = Text("questo identificativo compare due volte", "this id is given twice")
NO_TYPE = Text("un elemento deve essere un oggetto con __type__", "an item must be an object with a __type__")
BAD_ID = Text(
    "un identificativo deve avere da 1 a 24 lettere, cifre o trattini bassi",
    "an id must be 1 to 24 letters, digits or underscores",
)
