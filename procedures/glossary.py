"""The railway's terms, each explained once for someone who does not know them."""

from interlocking.facts import Text

# Each key lists the spellings of one term, the usual one first.
_ENTRIES = {
    "ACCM": (
        "L'apparato computerizzato che comanda deviatoi e segnali di una linea intera,"
        " e impedisce le manovre in conflitto.",
        "The computer interlocking that works the points and signals of a whole line,"
        " and prevents conflicting moves.",
    ),
    "AG": (
        "Agente di guardia: presenzia una località, con meno poteri di un DM.",
        "Agente di guardia: attends a place on the line, with fewer powers than a DM.",
    ),
    "Alim": (
        "Il comando che ridà corrente a un deviatoio.",
        "The command that gives a point its power back.",
    ),
    "AM": (
        "Agente della manutenzione: ripara e revisiona gli impianti.",
        "Agente della manutenzione: the maintainer, who repairs and overhauls the equipment.",
    ),
    "avanzamento": (
        "Luci bianche che permettono di entrare in stazione a vista, con il segnale a via impedita.",
        "White lights that let a train enter a station on sight, with the signal at danger.",
    ),
    "avvio": (
        "Luci che permettono di partire da una stazione a vista, con il segnale a via impedita.",
        "Lights that let a train leave a station on sight, with the signal at danger.",
    ),
    "BAcc": (
        "Blocco automatico a correnti codificate: le rotaie portano in cabina lo stato dei segnali.",
        "Automatic block with coded currents: the rails carry the signals' state to the cab.",
    ),
    "BAcf": (
        "Blocco automatico a correnti fisse: distanzia i treni senza inviare codici.",
        "Automatic block with fixed currents: it spaces trains and sends no code.",
    ),
    "balise|boa": (
        "Un trasmettitore tra le rotaie: dice al treno che vi passa sopra che cosa mostra il segnale.",
        "A transmitter between the rails. It tells a train passing over it what the signal shows.",
    ),
    "Baseline 3": (
        "L'apparecchiatura di bordo che unisce SCMT e SSC.",
        "The on-board unit that combines SCMT and SSC.",
    ),
    "benestare": (
        "Il consenso dell'AM a far passare un treno, uno solo, su un deviatoio in lavorazione.",
        "The maintainer's consent for one train, and only one, to use a point under repair.",
    ),
    "cdb": (
        "Circuito di binario: un tratto di rotaie che rileva se un treno lo occupa.",
        "Circuito di binario, a track circuit: a length of rail that detects a train on it.",
    ),
    "DCO": (
        "Dirigente centrale operativo: regola da un posto centrale la circolazione di una linea.",
        "Dirigente centrale operativo: the dispatcher who runs a whole line from a central post.",
    ),
    "Disal": (
        "Il comando che toglie corrente a un deviatoio, perché non possa muoversi.",
        "The command that cuts a point's power, so that it cannot move.",
    ),
    "DM": (
        "Dirigente movimento: regola la circolazione in una stazione.",
        "Dirigente movimento: the dispatcher of one station.",
    ),
    "Es/DCO": (
        "Esclusione di un ente dal servizio, che il DCO mette e toglie da solo.",
        "An element taken out of use by the DCO, who can also put it back alone.",
    ),
    "Es/IS": (
        "Esclusione stabilizzata: protegge chi lavora,"
        " perché il DCO non può toglierla senza la richiesta dell'AM.",
        "Stabilised exclusion: it protects those at work, as the DCO cannot lift it until the AM asks.",
    ),
    "fermascambiatura": (
        "Il bloccaggio meccanico degli aghi di un deviatoio.",
        "The mechanical locking of a point's blades.",
    ),
    "fuori servizio": (
        "Un binario di linea chiuso ai treni.",
        "A track of the line that is closed to trains.",
    ),
    "GA": (
        "La funzione che ridà il controllo ai deviatoi dopo una mancanza di tensione.",
        "The function that gives the points their detection back after a power dip.",
    ),
    "giunto telefonico": (
        "Distanziamento dei treni per telefono, quando il blocco non dà garanzia.",
        "Spacing trains by telephone, when the block cannot be relied on.",
    ),
    "IEAT": (
        "L'istruzione di FERROVIENORD sulle apparecchiature di bordo.",
        "FERROVIENORD's instruction on on-board equipment.",
    ),
    "INFILL": (
        "Un'informazione che avvisa il treno, prima del PI, che il segnale si è aperto.",
        "Information that tells a train, before the PI, that the signal has cleared.",
    ),
    "interlocking": (
        "L'apparato che comanda deviatoi e segnali, e rifiuta ciò che metterebbe due treni in conflitto.",
        "The equipment that works points and signals, and refuses whatever would set two trains in conflict.",
    ),
    "ITV": (
        "Itinerario per trasferimento veloce, per carrelli e treni di lavoro.",
        "A route for the fast transfer of trolleys and works trains.",
    ),
    "M.40|Mod. 0229": (
        "Il modulo di un ordine o di un avviso a un treno.",
        "The form for an order or a notice to a train.",
    ),
    "M.40 MAN": (
        "Il modulo di un benestare dato per iscritto.",
        "The form for a benestare given in writing.",
    ),
    "M125a": (
        "Il registro dei guasti e degli interventi di un impianto.",
        "A plant's register of faults and interventions.",
    ),
    "MA": (
        "Autorizzazione al movimento, data al treno da RBC.",
        "Movement authority, which the RBC gives to a train.",
    ),
    "MD": (
        "La funzione che libera la chiave per manovrare un deviatoio a mano.",
        "The function that releases the key for throwing a point by hand.",
    ),
    "On-Sight|On Sight": (
        "Marcia a vista sorvegliata da bordo: si procede pronti a fermarsi.",
        "Supervised running on sight: the driver goes ready to stop.",
    ),
    "ossidato|ossidati": (
        "Un cdb che non ha rilevato un treno in transito, e di cui l'apparato non si fida più.",
        "A track circuit that missed a passing train, and that the interlocking no longer trusts.",
    ),
    "PBA": (
        "Posto di blocco automatico: un segnale di linea.",
        "Posto di blocco automatico: a signal on the open line.",
    ),
    "PCM": ("Il calcolatore centrale dell'ACCM.", "The ACCM's central computer."),
    "PdE": (
        "Posto di esodo: un punto della galleria in cui un treno può essere evacuato.",
        "Posto di esodo: a place in a tunnel where a train can be evacuated.",
    ),
    "PdS": (
        "Posto di servizio: una località della linea ad alta velocità (PM, PC o PJ).",
        "Posto di servizio: a station, crossover or junction of the high-speed line (PM, PC or PJ).",
    ),
    "PI": (
        "Punto informativo: le boe sul binario che dicono al treno l'aspetto del segnale.",
        "Punto informativo: the balises on the track that tell a train the signal's aspect.",
    ),
    "PL": ("Passaggio a livello.", "Passaggio a livello: a level crossing."),
    "Predisposizione": (
        "Il modo in cui l'apparecchiatura di bordo è accesa ma non protegge ancora dai segnali.",
        "The mode in which the on-board unit is on but does not yet protect against signals.",
    ),
    "progressivo|saltuario": (
        "Il numero di una comunicazione, come 7/42: uno in sequenza e uno a caso, che non si può indovinare.",
        "A communication's number, such as 7/42: one part in sequence and one at random,"
        " which cannot be guessed.",
    ),
    "RBC": (
        "Il centro radio che dice a ogni treno ad alta velocità fin dove può andare.",
        "The radio block centre, which tells each high-speed train how far it may go.",
    ),
    "referente": (
        "La persona dell'impresa ferroviaria a cui si segnalano i guasti del treno.",
        "The person at the train operator to whom faults of the train are reported.",
    ),
    "RIC": (
        "Il pulsante con cui si riconosce un codice più restrittivo.",
        "The button that acknowledges a more restrictive code.",
    ),
    "RSC": (
        "Ripetizione continua dei segnali in cabina, dai codici nelle rotaie.",
        "Continuous repetition of the signals in the cab, from the codes in the rails.",
    ),
    "RTB": ("Il rilevatore di boccole calde.", "The hot axle-box detector."),
    "RTV": (
        "Il regime che riserva un binario ai trasferimenti veloci.",
        "The regime that reserves a track for fast transfers.",
    ),
    "SCC/M": (
        "Il sistema che comanda da sé gli itinerari dei treni.",
        "The system that sets the trains' routes by itself.",
    ),
    "SCMT": (
        "La protezione che frena il treno se supera una velocità o un segnale a via impedita.",
        "The protection that brakes a train if it exceeds a speed or passes a signal at danger.",
    ),
    "SSC": (
        "Una protezione simile a SCMT, per le linee secondarie.",
        "A protection like SCMT, for secondary lines.",
    ),
    "Supero Rosso|SR": (
        "Il pulsante che per 12 secondi lascia superare un segnale a via impedita senza che il"
        " treno sia frenato.",
        "The button that for 12 seconds lets a train pass a signal at danger without being braked.",
    ),
    "TbD|TcD|TbTc": (
        "Le funzioni che manovrano un deviatoio con il cdb guasto, senza controllo, o con entrambi i guasti.",
        "The functions that throw a point with a faulty track circuit, with no detection,"
        " or with both faults.",
    ),
    "Tbcbu": (
        "La funzione che scarta un cdb di uscita, dopo averlo visto libero.",
        "The function that overrides an exit circuit, once it has been seen to be clear.",
    ),
    "TbOO": (
        "Il dispositivo che attiva un secondo PI, per un treno con la testa oltre il segnale.",
        "The device that switches in a second PI, for a train whose head is beyond the signal.",
    ),
    "Tcl": (
        "La funzione che scarta un deviatoio laterale, non percorso dal treno.",
        "The function that overrides a flank point, which the train does not run over.",
    ),
    "TFR": (
        "La tastiera separata con cui si confermano i comandi delicati.",
        "The separate keyboard on which the weightier commands are confirmed.",
    ),
    "TI": (
        "La chiave del titolare dell'interruzione: impedisce altre esclusioni di zona.",
        "The key of the holder of an interruption: it bars further exclusions of zones.",
    ),
    "tiranteria": ("Le aste che muovono gli aghi di un deviatoio.", "The rods that move a point's blades."),
    "Tl|Tlcdb": (
        "Le funzioni che liberano l'origine e il percorso di un itinerario rimasto bloccato.",
        "The functions that free the origin and the path of a route that has stayed locked.",
    ),
    "TRAIN-TRIP": (
        "La frenatura d'urgenza di un treno che ha superato un segnale a via impedita.",
        "The emergency braking of a train that has passed a signal at danger.",
    ),
    "TxBl|Txcdbln": (
        "Le funzioni che lasciano entrare a vista in una sezione di linea che risulta occupata.",
        "The functions that let a train into a line section that shows occupied, on sight.",
    ),
    "Txcdb": (
        "La funzione che scarta un cdb guasto, per un solo movimento.",
        "The function that overrides a faulty track circuit, for one movement.",
    ),
    "TxDev|TxFd": (
        "Le funzioni che scartano un deviatoio senza controllo, elettrico o a mano, per un solo movimento.",
        "The functions that override an electric or a hand point without detection, for one movement.",
    ),
    "TxPO": (
        "La funzione che accende l'avanzamento o l'avvio quando il segnale non si apre.",
        "The function that lights the avanzamento or avvio when the signal will not clear.",
    ),
    "via impedita": ("Il segnale al rosso: non si passa.", "A signal at danger: do not pass."),
    "via libera": ("Il segnale aperto: si può passare.", "A clear signal: the train may pass."),
    "Vigilante": (
        "Il dispositivo che frena il treno se chi lo guida smette di dare segni di presenza.",
        "The device that brakes the train if its driver stops showing signs of life.",
    ),
    "VMC": (
        "La velocità massima sorvegliata finché la protezione non è attiva.",
        "The top speed that is supervised until the protection is active.",
    ),
}

TERMS = {tuple(spellings.split("|")): Text(*meanings) for spellings, meanings in _ENTRIES.items()}
