# Why a step is taken, for hints on steps that have no help of their own. A key is STEP or PROCEDURE.STEP.
abilitazione:
  it: "Il deviatoio è di nuovo dell'apparato: i comandi ordinari possono riprendere."
  en: The interlocking has the point back, so ordinary commands may resume.
accertamento:
  it: L'apparato accetta la funzione di soccorso solo dopo che hai dichiarato fatti gli accertamenti.
  en: The interlocking takes the rescue function only once you have declared the checks made.
avviso-am:
  it: La funzione di soccorso fa passare un treno, ma il guasto resta finché l'AM non lo ripara.
  en: A rescue function gets one train through, but the fault stays until the AM mends it.
avviso-esclusione.avviso:
  it: Chi aprirà i prossimi segnali deve sapere che il treno arriva senza protezione.
  en: Whoever clears the next signals must know that the train is coming unprotected.
benestare:
  it: È la tua parola, al posto del controllo elettrico, che il treno può passare.
  en: It is your word, in place of the electrical detection, that the train may pass.
benestare.ritiro-chiave:
  it: Finché tieni la chiave, nessuno può muovere il deviatoio sotto il treno.
  en: While you hold the key, nobody can move the point under the train.
chiusura:
  it: Nessun treno deve entrare mentre un deviatoio è manovrato a mano.
  en: No train may enter while a point is being thrown by hand.
concessione:
  it: L'AM comincia solo quando sa come sarà protetto dai treni.
  en: The AM begins only once they know how they will be protected from trains.
custodia:
  it: La chiave torna dove nessun altro può usarla.
  en: The key goes back where nobody else can use it.
disal:
  it: Senza alimentazione il motore non può muovere gli aghi all'improvviso.
  en: With no power, the motor cannot move the blades unexpectedly.
esclusione-scmt.esclusione:
  it: Con l'SCMT inserito, la boa guasta frenerebbe il treno. Ora hai l'ordine per escluderlo.
  en: With SCMT in, the faulty balise would brake the train. You now hold the order to exclude it.
esis:
  it: L'esclusione vale solo se alla richiesta dell'AM segue la tua conferma.
  en: The exclusion holds only when your confirmation follows the AM's request.
esito:
  it: Il treno parte solo con le apparecchiature provate ed efficienti.
  en: The train leaves only with its equipment tested and working.
fine-lavori:
  it: L'ente torna ai treni solo dopo che lo hai provato e hai lasciato il binario.
  en: The element goes back to the trains only once you have tested it and left the track.
fine-md:
  it: "La chiave è rientrata: bloccala di nuovo."
  en: "The key is back: lock it in again."
fine-movimenti:
  it: La chiave resta fuori finché servono movimenti sul deviatoio.
  en: The key stays out for as long as movements need the point.
ga:
  it: Dopo il riavvio l'apparato non si fida dei deviatoi finché non ne rileggi il controllo.
  en: After a restart the interlocking trusts no point until you have its detection read again.
guasto-bordo.conferma:
  it: Il treno prosegue senza protezione solo dopo la tua conferma.
  en: The train goes on unprotected only after your confirmation.
inclusione:
  it: "L'AM ha chiesto di togliere l'esclusione: finché resta, nessun itinerario può passare di lì."
  en: The AM has asked for the exclusion to be removed. While it stands, no route can pass there.
inibizione:
  it: Così nessun automatismo comanda un itinerario mentre l'AM è sul deviatoio.
  en: Then no automatic system sets a route while the AM is at the point.
inserimento-chiave:
  it: Con la chiave al suo posto il deviatoio torna all'apparato.
  en: With its key in place, the point goes back to the interlocking.
inserzione:
  it: L'apparecchiatura si prova da sé a ogni accensione, prima di poter proteggere il treno.
  en: The unit tests itself each time it is switched on, before it can protect the train.
inteso:
  it: Chi ti ha avvisato deve avere la prova che la notizia è arrivata.
  en: Whoever told you needs proof that the news has arrived.
itinerario:
  it: L'itinerario prepara e blocca il percorso del treno.
  en: The route prepares the train's path, and locks it.
libro-di-bordo:
  it: Chi prenderà il mezzo dopo di te, e chi lo ripara, devono sapere del guasto.
  en: Whoever takes the vehicle after you, and whoever mends it, must know of the fault.
manovra:
  it: "Il motore non risponde: gli aghi vanno portati a mano."
  en: The motor does not answer, so the blades must be moved by hand.
manovra-a-mano.ritiro-chiave:
  it: Estratta la chiave, il deviatoio si può manovrare solo a mano.
  en: With its key out, the point can be thrown only by hand.
md:
  it: L'AM non può estrarre la chiave finché non la liberi tu.
  en: The AM cannot take the key out until you release it.
posizione:
  it: "Il DCO non vede il deviatoio: conta su ciò che dichiari."
  en: The DCO cannot see the point, and relies on what you state.
presa-atto:
  it: Sono i limiti con cui condurrai da qui in avanti.
  en: These are the limits under which you drive from here on.
prosecuzione:
  it: La velocità ammessa dipende da che cosa è guasto e da chi è in cabina.
  en: The speed allowed depends on what has failed, and on who is in the cab.
regime:
  it: Il regime stabilisce come chi lavora è protetto dai treni.
  en: The regime settles how those at work are protected from trains.
reinclusione:
  it: "La boa guasta è alle spalle: non restare senza protezione più del necessario."
  en: "The faulty balise is behind you: stay unprotected no longer than you must."
restituzione:
  it: Solo chi ha la chiave può restituire la zona.
  en: Only the holder of the key can hand the zone back.
riapertura:
  it: "Il motivo della chiusura è cessato: i segnali possono di nuovo aprirsi."
  en: The reason for the closure is over, so the signals may clear again.
riarmo:
  it: Dopo una frenata d'urgenza il freno resta applicato finché non lo riarmi.
  en: After an emergency braking the brake stays on until you rearm it.
riavvio:
  it: "Il DCO ha confermato che nulla si muove: ora il riavvio è sicuro."
  en: The DCO has confirmed that nothing is moving, so the restart is now safe.
riconoscimento:
  it: "Hai comunicato il messaggio del monitor: ora puoi cancellarlo."
  en: You have reported the monitor's message, and may now clear it.
ripresa-segnale:
  it: Nessun rosso è stato superato, ma il treno non riparte senza la tua parola.
  en: No red signal was passed, but the train does not go on without your word.
ripristino.avviso:
  it: Il DCO riprende la circolazione solo quando sa che il riavvio è finito.
  en: The DCO resumes the traffic only on learning that the restart is over.
sospensione:
  it: "Durante l'operazione l'apparato non garantisce gli altri movimenti: vanno fermati prima."
  en: During this operation the interlocking cannot vouch for other movements, so they stop first.
supero-rosso.autorizzazione:
  it: Solo tu sai che la via oltre il segnale è pronta. Senza la tua parola il treno resta fermo.
  en: Only you know that the way beyond the signal is ready. Without your word the train stays put.
txcdb:
  it: Dice all'apparato di ignorare quel circuito, per questo solo movimento.
  en: It tells the interlocking to disregard that circuit, for this one movement.
txdev:
  it: Dice all'apparato di fare a meno del controllo di quel deviatoio, per questo solo movimento.
  en: It tells the interlocking to do without that point's detection, for this one movement.
verifica:
  it: Prima di lavorare, controlla tu stesso che l'esclusione sia in atto.
  en: Before you work, see for yourself that the exclusion is in force.
