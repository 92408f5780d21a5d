plant: demo-convenzionale
cases:
  - name: "Case a: the slowdown is still ahead, so its speed is ordered and the station behind is told"
    rule: IEAT 26.8.4
    steps:
      - instructor: guasto-pi RAL1
      - instructor: treno 2417 BCD.B2e distanza=10 velocita=60 scmt auto
      - wait: 90
      - driver: {begin: rallentamento-non-gestito, km_from: 11, km_to: 12, progress: nessuno}
        refused: slowdown.wrong-progress
      - driver: {begin: rallentamento-non-gestito, km_from: 11, km_to: 12, progress: non-impegnato}
        said: SCMT rilevato guasto a terra con visualizzazione del messaggio «PROBABILE RALLENTAMENTO NON GESTITO», con arresto del treno tra il km 11+000 e il km 12+000 tra Borgo Sereno e Castelvento. Rallentamento cui prescrizione di movimento in mio possesso non ancora impegnato
      - dco: {read-back: true}
        see: {avviso-am: chiamata, soggezione-rallentamento: avviso}
      - driver: {step: riarmo}
      - driver: {step: riconoscimento}
      - dco: {step: ripresa}
        refused: field.unticked
      - dco: {step: ripresa, verified: true}
        said: si autorizza la ripresa della corsa non superando la velocità di 60 km/h fino a km 13+000
      - driver: {read-back: true}
      - dco: {step: avviso}
        said: DM di Borgo Sereno treno 2417 ha rilevato guasto a terra con visualizzazione del messaggio «PROBABILE RALLENTAMENTO NON GESTITO» tra Borgo Sereno e Castelvento
      - "dm:BOR": {read-back: true}
      - dco: itinerario CAS.P1-II
      - wait: 200
        see: {rallentamento-non-gestito: conclusa, soggezione-rallentamento: riparazione}
        no-event: train.overspeed

  - name: Following trains get the written speed, and one that is stopped again keeps to it
    rule: IEAT 26.8.4
    steps:
      - instructor: guasto-pi RAL1
      - instructor: treno 2417 BCD.B2e distanza=10 velocita=60 scmt auto
      - wait: 90
      - dco: {begin: rallentamento-non-gestito, km_from: 11, km_to: 12, progress: non-impegnato, phone: {name: Agente di turno, number: 3/21}}
      - instructor: togli 2417
      - instructor: treno 2650 BOR.S2 scmt auto
      - "dm:BOR": itinerario BOR.S2-ED
        warned: true
      - "dm:BOR": annulla BOR.S2-ED
      - dco: {begin: riduzione-velocita}
        refused: run.not-yours
      - "dm:BOR": {begin: riduzione-velocita}
        said: non superate la velocità di 60 km/h da Borgo Sereno a km 13+000 per probabile rallentamento non gestito
      - driver: {read-back: true}
      - "dm:BOR": {begin: riduzione-velocita}
        refused: slowdown.not-bound
      - instructor: togli 2650
      - instructor: treno 2650 BCD.B2e distanza=100 scmt auto
      - "dm:BOR": {begin: riduzione-velocita}
      - driver: {read-back: true}
      - wait: 120
      - dco: {begin: rallentamento-non-gestito, km_from: 11, km_to: 12, progress: non-impegnato, phone: {name: Agente di turno, number: 3/21}}
      - dco: {step: ripresa, verified: true}
        said: si autorizza la ripresa della corsa. Attenetevi alle prescrizioni di movimento in vostro possesso
      - driver: {read-back: true}
      - dco: itinerario CAS.P1-II
      - wait: 200
        see: {riduzione-velocita: conclusa}

  - name: A route for a train that holds the written speed draws no warning
    rule: IEAT 26.8.4
    steps:
      - instructor: guasto-pi RAL1
      - instructor: treno 2417 BCD.B2e distanza=10 velocita=60 scmt auto
      - wait: 90
      - dco: {begin: rallentamento-non-gestito, km_from: 11, km_to: 12, progress: non-impegnato, phone: {name: Agente di turno, number: 3/21}}
      - instructor: togli 2417
      - instructor: treno 2650 BOR.S2 scmt auto
      - "dm:BOR": {begin: riduzione-velocita}
      - driver: {read-back: true}
      - "dm:BOR": itinerario BOR.S2-ED
        warned: false

  - name: It stands until the PI is mended and the AM has told both posts
    rule: IEAT 26.8.4
    steps:
      - instructor: guasto-pi RAL1
      - instructor: treno 2417 BCD.B2e distanza=10 velocita=60 scmt auto
      - wait: 90
      - dco: {begin: rallentamento-non-gestito, km_from: 11, km_to: 12, progress: non-impegnato, phone: {name: Agente di turno, number: 3/21}}
      - dco: {step: avviso}
      - "dm:BOR": {read-back: true}
      - instructor: togli 2417
      - am: {step: cessazione}
        refused: run.out-of-turn
      - instructor: ripara-pi RAL1
      - am: {step: cessazione}
        said: Il rallentamento tra Borgo Sereno e Castelvento è regolarmente gestito dal SCMT
      - dco: {read-back: true}
        see: {soggezione-rallentamento: cessazione}
      - am: {step: cessazione}
      - "dm:BOR": {read-back: true}
        see: {soggezione-rallentamento: conclusa}
      - instructor: treno 2650 BOR.S2 scmt auto
      - "dm:BOR": {begin: riduzione-velocita}
        refused: slowdown.not-bound

  - name: Case a, partly entered, with Baseline 3
    rule: IEAT 45.9.1.4
    steps:
      - instructor: guasto-pi BCD.AVe 44
      - instructor: treno 2417 BCD.AVe distanza=10 velocita=110 scmt ssb=baseline3
      - wait: 60
      - driver: premi RF
      - driver: {begin: rallentamento-non-gestito, km_from: 12, km_to: 13, progress: parziale}
        said: SCMT rilevato guasto a terra con visualizzazione del messaggio «PROBABILE RALLENTAMENTO NON GESTITO», con arresto del treno tra il km 12+000 e il km 13+000 tra Borgo Sereno e Castelvento. Rallentamento cui prescrizione di movimento in mio possesso parzialmente impegnato

  - name: "Case b on the straight: no limit, and the trains sent the other way on that track are bound"
    rule: IEAT 26.8.4
    steps:
      - instructor: guasto-pi BCP.B2o 44
      - instructor: treno 2417 BCP.B2o distanza=10 velocita=60 scmt ssb=baseline3 auto
      - wait: 60
      - dco: {begin: rallentamento-non-gestito, km_from: 12, km_to: 11, progress: effettuato, phone: {name: Agente di turno, number: 3/21}}
        said: SCMT rilevato guasto a terra con visualizzazione del messaggio «PROBABILE RALLENTAMENTO NON GESTITO» con arresto del treno tra il km 12+000 e il km 11+000 tra Castelvento e Borgo Sereno. Rallentamento cui prescrizione di movimento in mio possesso già effettuato
      - dco: {step: ripresa, verified: true}
        said: si autorizza la ripresa della corsa senza ulteriori limitazioni di velocità
      - driver: {read-back: true}
        see: {rallentamento-non-gestito: conclusa}
      - instructor: togli 2417
      - instructor: treno 2650 BOR.S4 scmt
      - "dm:BOR": {begin: riduzione-velocita}
        said: non superate la velocità di 60 km/h da Borgo Sereno a km 13+000 per probabile rallentamento non gestito
      - instructor: treno 3001 CAS.S3 scmt
      - dco: {begin: riduzione-velocita, train: 3001}
        refused: slowdown.not-bound

  - name: "Case b on a diverging arrival route: the route's speed"
    rule: IEAT 26.8.4
    steps:
      - dco: itinerario CAS.P1-I
      - wait: 10
      - instructor: guasto-pi CAS.P1 44
      - instructor: treno 2417 CAS.P1 distanza=100 scmt auto
      - wait: 90
      - dco: {begin: rallentamento-non-gestito, progress: effettuato, phone: {name: Agente di turno, number: 3/21}}
        said: SCMT rilevato guasto a terra con visualizzazione del messaggio «PROBABILE RALLENTAMENTO NON GESTITO» con arresto del treno sull'itinerario di arrivo di Castelvento. Rallentamento cui prescrizione di movimento in mio possesso già effettuato
      - dco: {step: ripresa, verified: true}
        said: si autorizza la ripresa della corsa non superando la velocità di 30 km/h sull'itinerario di arrivo di Castelvento
      - driver: {read-back: true}
        see: {soggezione-rallentamento: riparazione}
      - wait: 150
        see: {rallentamento-non-gestito: conclusa}

  - name: "Case c: no slowdown on the stretch, and the AM is called all the same"
    rule: IEAT 26.8.4
    steps:
      - instructor: guasto-pi ABD.B2e 44
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt auto
      - wait: 40
      - "dm:BOR": {begin: rallentamento-non-gestito, km_from: 6, km_to: 7, progress: nessuno, phone: {name: Agente di turno, number: 3/21}}
        said: SCMT rilevato guasto a terra con visualizzazione del messaggio «PROBABILE RALLENTAMENTO NON GESTITO» con arresto del treno tra il km 6+000 e il km 7+000 tra Albarina e Borgo Sereno. Nessun rallentamento prescritto nella tratta da Albarina a Borgo Sereno
        see: {avviso-am: chiamata}
        not: {soggezione-rallentamento: aperta}
      - "dm:BOR": {step: ripresa, verified: true}
        said: si autorizza la ripresa della corsa senza ulteriori limitazioni di velocità

  - name: Case a for a slowdown inside a station names the route, and following trains keep it to the next post
    rule: IEAT 26.8.4
    steps:
      - instructor: guasto-pi RAL2
      - instructor: treno 2417 EFD.AVe distanza=300 velocita=60 scmt auto
      - wait: 90
      - "dm:FON": {begin: rallentamento-non-gestito, km_from: 27, km_to: 28, progress: non-impegnato, phone: {name: Agente di turno, number: 3/21}}
      - "dm:FON": {step: ripresa, verified: true}
        said: si autorizza la ripresa della corsa non superando la velocità di 90 km/h sull'itinerario di transito di Fontequieta
      - driver: {read-back: true}
      - instructor: togli 2417
      - instructor: treno 2650 ERB.S2 scmt
      - "dm:ERB": {begin: riduzione-velocita}
        said: non superate la velocità di 90 km/h da Erbalunga di Valle a km 30+000 per probabile rallentamento non gestito

  - name: "Case b on a diverging route that runs through the station: the transit's speed"
    rule: IEAT 26.8.4
    steps:
      - dco: itinerario CAS.P1-I
      - dco: itinerario CAS.S1-ED
      - wait: 10
      - instructor: guasto-pi CAS.P1 44
      - instructor: treno 2417 CAS.P1 distanza=100 scmt auto
      - wait: 90
      - dco: {begin: rallentamento-non-gestito, progress: effettuato, phone: {name: Agente di turno, number: 3/21}}
      - dco: {step: ripresa, verified: true}
        said: si autorizza la ripresa della corsa non superando la velocità di 30 km/h sull'itinerario di transito di Castelvento

  - name: A speed ordered from a station does not bind the train before it
    rule: IEAT 26.8.4
    steps:
      - instructor: guasto-pi RAL1
      - instructor: treno 2417 BCD.B2e distanza=10 velocita=60 scmt auto
      - wait: 90
      - dco: {begin: rallentamento-non-gestito, km_from: 11, km_to: 12, progress: non-impegnato, phone: {name: Agente di turno, number: 3/21}}
      - instructor: togli 2417
      - instructor: treno 2650 ABD.B2e distanza=300 velocita=80 scmt
      - "dm:BOR": {begin: riduzione-velocita}
      - driver: {read-back: true}
      - "dm:BOR": itinerario BOR.P1-II
      - "dm:BOR": itinerario BOR.S2-ED
      - driver: marcia 80
      - {wait: 100, no-event: train.overspeed}
      - {wait: 40, event: train.overspeed}

  - name: A train already past the station is given it from where it is
    rule: IEAT 26.8.4
    steps:
      - instructor: guasto-pi RAL1
      - instructor: treno 2417 BCD.B2e distanza=10 velocita=60 scmt auto
      - wait: 90
      - dco: {begin: rallentamento-non-gestito, km_from: 11, km_to: 12, progress: non-impegnato, phone: {name: Agente di turno, number: 3/21}}
      - instructor: togli 2417
      - instructor: treno 2650 BCD.B2e distanza=102 scmt
      - "dm:BOR": {begin: riduzione-velocita}
        said: non superate la velocità di 60 km/h da km 10+800 a km 13+000 per probabile rallentamento non gestito
