"""How each mistake in a plant file is worded."""

from interlocking.facts import Text
from interlocking.plant.problems import Wording

# The file as a whole
NOT_A_PLANT = Text(
    "non è il file di un impianto: dovrebbe iniziare con format: 1",
    "this is not a plant file: it should begin with format: 1",
)
IS_TS2 = Text(
    "è un tracciato ts2: convertilo prima, con accm plant import",
    "this is a ts2 layout: convert it first, with accm plant import",
)
NEWER_FORMAT = Wording(
    "il formato {0} richiede una versione più recente; questa legge il formato 1",
    "format {0} needs a newer release; this one reads format 1",
)
TOO_MANY_ELEMENTS = Wording(
    "l'impianto supera il limite di {0} elementi", "the plant has more than the limit of {0} elements"
)
TOO_MANY_ROUTES = Wording(
    "l'impianto supera il limite di {0} itinerari, o questi sono troppo intrecciati",
    "the plant passes the limit of {0} routes, or they are too entangled",
)

# Keys and values
REPEATED = Wording("compare due volte, la prima alla riga {0}", "given twice, first on line {0}")
REPEATED_KEY = Wording("{0} compare due volte", "{0} is given twice")
UNKNOWN_KEY = Wording("chiave sconosciuta {0}{1}", "unknown key {0}{1}")
MISSING = Wording("manca {0}", "{0} is missing")
MUST_BE = Wording("{0} deve essere {1}", "{0} must be {1}")
MUST_BE_NOT = Wording("{0} deve essere {1}, non {2}", "{0} must be {1}, not {2}")
TOO_FEW = Wording("{0} richiede almeno {1} voci", "{0} needs {1} or more entries")
TOO_MANY = Wording("{0} supera il limite di {1} voci", "{0} has more than the limit of {1} entries")
THE_ID = Text("l'identificativo", "the id")
A_MAPPING = Text("un insieme di chiavi e valori", "a mapping of keys to values")
A_LIST = Text("un elenco", "a list")
A_COLLECTION = Text("un elenco o un insieme di chiavi", "a list or mapping")
A_PAIR = Text("una coppia di numeri, come [120, 60]", "a pair of numbers, such as [120, 60]")
A_TRUTH = Text("true o false", "true or false")
A_TEXT = Text("un testo", "text")
A_SHORT_TEXT = Wording("di {0} caratteri al massimo", "at most {0} characters long")
A_NAME = Text("un nome di lettere, cifre, punti e trattini", "a name of letters, digits, dots and dashes")
A_NUMBER = Text("un numero", "a number")
A_WHOLE_NUMBER = Text("un numero intero", "a whole number")
AT_LEAST = Wording("{0} da {1:.10g} in su", "{0} from {1:.10g}")
BETWEEN = Wording("{0} da {1:.10g} a {2:.10g}", "{0} from {1:.10g} to {2:.10g}")
EMPTY = Text("vuoto", "empty")

# References
ID_TAKEN = Wording("identificativo già usato alla riga {0}", "this id is already used on line {0}")
NO_POINT = Wording("non esiste il deviatoio {0}{1}", "there is no point {0}{1}")
NO_CIRCUIT = Wording("non esiste il circuito di binario {0}{1}", "there is no track circuit {0}{1}")
NO_SIGNAL = Wording("non esiste il segnale {0}{1}", "there is no signal {0}{1}")
NO_JOINT = Wording("non esiste il giunto {0}{1}", "there is no joint {0}{1}")
NO_LINE_POINT = Wording("non esiste il punto di linea {0}{1}", "there is no line point {0}{1}")
NO_LAYOUT = Wording("non esiste il tracciato {0}{1}", "there is no layout {0}{1}")
NO_ROUTE = Wording("non esiste l'itinerario {0}{1}", "there is no route {0}{1}")
NO_DERIVED_ROUTE = Wording("non è stato ricavato alcun itinerario {0}{1}", "there is no derived route {0}{1}")

# Track and points
NO_LEG = Wording("{0} deve finire con .tip, .normal o .reverse", "{0} must end in .tip, .normal or .reverse")
NO_LENGTH = Text(
    "un binario che inizia dove finisce richiede length", "a track that begins where it ends needs a length"
)
CROWDED_JOINT = Wording(
    "{0} binari si incontrano in {1}, dove non c'è un deviatoio",
    "{0} tracks meet at {1}, where there is no point",
)
GAP = Wording(
    "il suo binario si ferma in {0}, poco prima di quello in {1}",
    "its track stops at {0}, just short of the one at {1}",
)
NOT_AN_END = Wording("{0} non è l'estremo libero di un binario", "{0} is not the free end of a track")
CROWDED_LEG = Wording("{0} binari finiscono in {1}; ne serve uno solo", "{0} tracks end at {1}; one must")
BARE_LEG = Wording("nessun binario finisce in {0}", "no track ends at {0}")
SPLIT_POINT = Text(
    "i suoi tre rami devono stare in un solo circuito di binario",
    "its three legs must lie in one track circuit",
)
OWN_PARTNER = Text(
    "un deviatoio non può essere accoppiato con sé stesso", "a point cannot be its own partner"
)
OTHER_PARTNER = Wording(
    "comunicazione mal collegata: {0}, a cui è accoppiato, indica {1}",
    "mis-linked crossover: its partner {0} names {1}",
)
NONE = Text("nessuno", "none")
NOT_A_CROSSOVER = Wording(
    "comunicazione mal collegata: il suo ramo deviato non porta a quello di {0}",
    "mis-linked crossover: its reverse leg does not lead to that of {0}",
)

# Signals, zones and crossings
FACING_OR_INTO = Text("indica facing oppure into, uno solo dei due", "give either facing or into")
NO_TRACK_HEADING = Wording(
    "da {0} deve partire un solo binario in direzione {1}", "exactly one track must leave {0} heading {1}"
)
NO_TRACK_INTO = Wording("da {0} deve partire il binario {1}", "exactly one track must leave {0} as {1}")
PLACE_TAKEN = Wording("lì c'è già {0}", "{0} already stands there")
WITHIN_CIRCUIT = Text("deve stare tra due circuiti di binario", "it must stand between two track circuits")
IN_TWO_ZONES = Wording("{0} appartiene già a {1}", "{0} already belongs to {1}")
NOTHING_CROSSED = Wording("nessun binario passa per x = {0:g}", "no track passes x = {0:g}")

# Lines
UNUSED_LINE_POINT = Text(
    "nessuna tratta finisce in questo punto di linea", "no stretch ends at this line point"
)
END_TAKEN = Wording("{0} è già un estremo di {1}", "{0} already ends {1}")
BACKWARDS = Wording(
    "{0} (km {1:.3f}) deve precedere {2} (km {3:.3f})", "{0} (km {1:.3f}) must come before {2} (km {3:.3f})"
)
OUTSIDE = Wording(
    "il km {0:.3f} è fuori da {1} (dal km {2:.3f} al {3:.3f})",
    "km {0:.3f} is outside {1} (km {2:.3f} to {3:.3f})",
)
KM_TAKEN = Wording(
    "al km {0:g} c'è già un giunto o un segnale", "a joint or a signal already lies at km {0:g}"
)
NO_EXTENT = Text(
    "deve iniziare e finire a chilometri diversi", "it must begin and end at different kilometres"
)
NO_BLOCK_SIGNAL = Wording("nessun segnale precede la sezione {0}", "no signal stands before section {0}")
BAD_PDE = Wording("il pde {0} non è un giunto con segnali", "pde {0} is not a joint with signals")

# Route overrides
EXIT_ON_PATH = Wording(
    "{0} è sul suo percorso, quindi non può esserne la zona d'uscita",
    "{0} is on its path, so cannot be its exit zone",
)
TWO_PARTS = Wording(
    "{0} compare due volte tra percorso, laterali e zona d'uscita",
    "{0} has two parts among path, flank and exit zone",
)
AGAINST_PARTNER = Wording(
    "{0} deve essere disposto come l'altro deviatoio della comunicazione",
    "{0} must lie as the other end of its crossover",
)
