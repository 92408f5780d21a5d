plant: demo-convenzionale
cases:
  - name: Information lost without braking is reported at the next stop
    rule: IEAT 26.9
    steps:
      - instructor: guasto-pi ABD.B2e lieve
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=40 scmt
      - wait: 5
      - driver: {begin: informazioni-perse, message: informazioni di terra incomplete, km_code: "005902", line_code: "003"}
        refused: procedure.train-moving
      - driver: freno 100
      - wait: 30
      - driver: {begin: informazioni-perse, message: perdita PI, km_code: "005902", line_code: "003"}
        refused: fault.misread
      - driver: {begin: informazioni-perse, message: informazioni di terra incomplete, km_code: "005902", line_code: "003"}
        said: SCMT rilevato guasto a terra INFORMAZIONI DI TERRA INCOMPLETE codici 005902 003
      - "dm:BOR": {read-back: true}
      - driver: {step: riconoscimento}
        see: {informazioni-perse: conclusa, avviso-am: chiamata}
      - driver: {begin: informazioni-perse, message: x, km_code: 1, line_code: 1}
        refused: fault.not-pending

  - name: Once RIC has cleared the monitor, the record offers the readings
    rule: [IEAT 26.9, IEAT 45.10]
    steps:
      - instructor: guasto-pi ABD.B2e lieve
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=40 scmt ssb=baseline3
      - wait: 5
      - driver: freno 100
      - wait: 30
      - driver: {begin: informazioni-perse}
        refused: field.missing
      - driver: premi RIC
      - driver: {begin: informazioni-perse}
        said: SCMT rilevato guasto a terra INFORMAZIONI DI TERRA INCOMPLETE codici 005902 003

  - name: "No activation, then activation at the next PI: a ground fault, told by word"
    rule: IEAT 26.11
    steps:
      - instructor: guasto-pi ABD.B2e mancata-attivazione
      - instructor: treno 2417 ABD.B2e distanza=10
      - driver: {begin: mancata-attivazione}
        refused: fault.not-pending
      - driver: marcia 28
      - wait: 20
      - driver: {begin: mancata-attivazione}
        see: {mancata-attivazione: marcia}
      - wait: 170
      - driver: {step: avviso}
        said: "Treno 2417: guasto a terra, la funzione SCMT non si è attivata al PI. PBA n° B2e tra Albarina e Borgo Sereno"
      - "dm:BOR": {read-back: true}
        see: {mancata-attivazione: conclusa, avviso-am: chiamata}

  - name: "No activation twice: the unit is taken to be faulty, and the train keeps to 50 km/h"
    rule: [IEAT 26.11, IEAT 26.10.1]
    steps:
      - instructor: guasto-pi ABD.B2e mancata-attivazione
      - instructor: guasto-pi ABD.AVe mancata-attivazione
      - instructor: treno 2417 ABD.B2e distanza=10
      - driver: marcia 28
      - wait: 190
      - driver: {begin: mancata-attivazione}
      - driver: {step: guasto}
        event: no-activation.unit-faulty
        no-event: ground-fault.reported
      - driver: freno 100
      - wait: 20
      - driver: {begin: guasto-bordo}
        said: SCMT rilevato guasto a bordo MANCATA ATTIVAZIONE SCMT codici non visualizzati
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.fifty

  - name: SSC does not activate, on a line with SSC alone
    rule: IEAT 45.12.2
    steps:
      - dm: itinerario GAL.P1-II
      - instructor: guasto-pi FGD.AVe mancata-attivazione
      - instructor: treno 2417 FGD.AVe distanza=10 ssb=baseline3
      - driver: marcia 28
      - wait: 150
      - driver: {begin: mancata-attivazione}
      - driver: {step: avviso}
        said: "Treno 2417: guasto a terra, la funzione SSC non si è attivata al PI. Segnale di avviso AVe di Gallinaro Alto"

  - name: On double equipment, SSC being active shows that the fault is on the ground
    rule: IEAT 45.12.3
    steps:
      - instructor: guasto-pi DED.B2e mancata-attivazione
      - instructor: guasto-pi DED.PL2e mancata-attivazione
      - instructor: treno 2417 DED.B2e distanza=10 ssb=baseline3
      - driver: marcia 28
      - wait: 60
      - driver: {begin: mancata-attivazione}
        see: {mancata-attivazione: avviso}

  - name: "No code on the line: report, authorisation, then on sight"
    rule: [IEAT 26.12, IEAT 5.3.5]
    steps:
      - instructor: assenza-codice BCD.AVe
      - instructor: treno 2417 BCD.B2e distanza=100 velocita=60 scmt auto
      - wait: 60
      - driver: {begin: assenza-codice, km_from: 11, km_to: 12}
        said: Treno 2417 fermo tra il km 11+000 e il km 12+000 tra Borgo Sereno e Castelvento, per assenza di codice in zona codificata
      - dco: {read-back: true}
        see: {avviso-am: chiamata}
      - dco: {step: ripresa}
        said: Treno 2417 fermo tra il km 11+000 e il km 12+000 tra Borgo Sereno e Castelvento, per assenza di codice in zona codificata nulla osta ripresa della corsa con le modalità previste dall'articolo 5.3.5. dell'IEAT
      - driver: {read-back: true}
      - driver: {step: riarmo}
      - wait: 60
        see: {assenza-codice: marcia}
      - wait: 100
        see: {assenza-codice: conclusa}

  - name: No code on an arrival route, with Baseline 3
    rule: IEAT 45.14
    steps:
      - dco: itinerario CAS.P1-II
      - dco: itinerario CAS.S2-ED
      - instructor: treno 2417 CAS.P1 distanza=50 velocita=40 scmt ssb=baseline3 auto
      - wait: 8
      - instructor: assenza-codice CAS.S2
      - wait: 40
      - driver: {begin: assenza-codice}
        said: Treno 2417 fermo sull'itinerario di arrivo di Castelvento, per assenza di codice in zona codificata

  - name: When the code returns no authorisation is needed
    rule: IEAT 5.3.5
    steps:
      - instructor: assenza-codice BCD.AVe
      - instructor: treno 2417 BCD.B2e distanza=100 velocita=60 scmt auto
      - wait: 60
      - driver: {begin: assenza-codice, km_from: 11, km_to: 12}
      - instructor: ripara-codice BCD.AVe
      - wait: 2
        see: {assenza-codice: annullata}
      - driver: {begin: assenza-codice, km_from: 11, km_to: 12}
        refused: no-code.has-code

  - name: A dispatcher may call the AM for a fault heard of in any other way
    rule: IEAT 26.8
    steps:
      - dco: {begin: avviso-am, element: RAL1, trouble: boa divelta}
        said: "Si richiede intervento per guasto a terra: boa divelta. Rallentamento dal km 12+400 al km 12+900"
      - dco: {read-back: true, phone: {name: AM di turno, number: 9/30}}
        event: am.told

  - name: On double equipment, neither system activating twice is a total fault
    rule: [IEAT 45.12.3, IEAT 45.11.4]
    steps:
      - instructor: guasto-pi DED.B2e mancata-attivazione
      - instructor: guasto-pi DED.PL2e mancata-attivazione
      - instructor: treno 2417 DED.B2e distanza=10 ssb=baseline3
      - driver: escludi SSC
      - driver: marcia 28
      - wait: 60
      - driver: freno 100
      - wait: 20
      - driver: {begin: mancata-attivazione}
      - driver: {step: guasto}
      - driver: {begin: guasto-bordo}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
        see: {guasto-bordo: isolamento}

  - name: A code taken away by a failed circuit calls the AM, and opens no second line in the M125a
    rule: IEAT 26.12
    steps:
      - dco: itinerario CAS.P1-II
      - dco: itinerario CAS.S2-ED
      - instructor: treno 2417 CAS.P1 distanza=50 velocita=40 scmt auto
      - wait: 8
      - instructor: occupa CAS.cdbII
      - wait: 40
      - driver: {begin: assenza-codice}
      - dco: {read-back: true}
        see: {avviso-am: chiamata}
        no-event: ground-fault.reported

  - name: A code taken away by another train in the section is no fault
    rule: IEAT 26.12
    steps:
      - instructor: treno 2417 BCD.AVe distanza=1200 velocita=40 scmt auto
      - wait: 2
      - instructor: treno 2650 BCD.AVe scmt
      - wait: 40
      - "driver:2417": {begin: assenza-codice, km_from: 11, km_to: 12}
      - dco: {read-back: true}
        not: {avviso-am: aperta}
        no-event: ground-fault.reported

  - name: "INFILL cut off: the train goes on unbidden, by what the signal shows"
    rule: IEAT 21.7
    steps:
      - "dm:BOR": itinerario BOR.P1-II
      - wait: 10
      - instructor: treno 2417 BOR.P1 distanza=450 velocita=30 scmt
      - driver: marcia 25
      - wait: 10
      - {driver: {begin: infill-interrotto, aspect: non-visibile}, refused: fault.not-pending}
      - "dm:BOR": chiusura-urgente BOR.P1
      - wait: 20
      - {driver: {begin: infill-interrotto, aspect: non-visibile}, refused: fault.rearm-first}
      - driver: premi RF
      - {driver: {begin: infill-interrotto, aspect: via-libera}, refused: signal.misread}
      - driver: {begin: infill-interrotto, aspect: non-visibile}
        see: {infill-interrotto: marcia}
      - driver: auto
      - wait: 200
        see: {infill-interrotto: conclusa}
        no-event: train.started-without-order
