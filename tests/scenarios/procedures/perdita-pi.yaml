plant: demo-convenzionale
cases:
  - name: "On the line under local control: the next DM hears it, orders on sight, and calls the AM"
    rule: [IEAT 26.8.1, IEAT 26.8.3, IEAT 26.8]
    steps:
      - instructor: guasto-pi ABD.B2e 37
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 30
      - driver: premi RF
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
        said: "SCMT rilevato guasto a terra: codice 37, 005902, 003 e con arresto del treno tra il km 6+000 e il km 7+000 tra Albarina e Borgo Sereno"
      - "dm:ALB": {read-back: true}
        refused: run.not-yours
      - "dm:BOR": {read-back: true}
        event: ground-fault.reported
        no-event: am.told
      - driver: {step: riconoscimento}
        see: {2417: predisposizione}
      - "dm:BOR": {step: accertamento, passed_red: "no"}
      - "dm:BOR": {step: ripresa-linea}
        said: siete autorizzati a riprendere la corsa, procedete con marcia a vista non superando la velocità di 30 km/h, salvo ricezione codice in linea, fino al successivo segnale di 1ª categoria rispettando le relative indicazioni
      - driver: {read-back: true}
      - "dm:BOR": {step: chiamata}
        said: "Si richiede intervento per guasto a terra: GUASTO A TERRA CODICE 37. PBA n° B2e tra Albarina e Borgo Sereno"
      - am: {read-back: true}
        event: am.told
      - driver: marcia 40
      - wait: 40
        event: train.overspeed
      - wait: 80
        see: {perdita-pi: conclusa, avviso-am: conclusa, 2417: scmt}
        no-event: train.started-without-order

  - name: The report is refused until the train stands, RF is pressed, and the readings are right
    rule: IEAT 26.8.1
    steps:
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
        refused: fault.not-pending
      - instructor: guasto-pi ABD.B2e 37
      - wait: 3
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
        refused: procedure.train-moving
      - wait: 30
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
        refused: fault.rearm-first
      - driver: premi RF
      - driver: {begin: perdita-pi, error: 39, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
        refused: fault.misread
      - driver: {begin: perdita-pi, error: 37, km_code: "005900", line_code: "002", km_from: 6, km_to: 7}
        refused: fault.misread
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 5, km_to: 6}
        refused: stop.wrong-posts
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 5, km_to: 7}
        refused: stop.wrong-posts
      - driver: {begin: perdita-pi, train: 2417 bis}
        refused: procedure.no-such-train
      - driver: {begin: perdita-pi, error: 37, km_code: 5902, line_code: 3, km_from: km 7, km_to: "6,0"}
        said: "SCMT rilevato guasto a terra: codice 37, 5902, 3 e con arresto del treno tra il km 6+000 e il km 7+000 tra Albarina e Borgo Sereno"
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
        refused: procedure.already-open

  - name: Moving off before the order ends the procedure, and the call to the AM stays open
    rule: IEAT 26.8.1
    steps:
      - instructor: guasto-pi ABD.B2e 37
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 30
      - driver: premi RF
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
      - "dm:BOR": {read-back: true}
      - driver: premi RIC
      - driver: marcia 20
      - wait: 5
        see: {perdita-pi: annullata, avviso-am: chiamata}
        event: fault.left-early

  - name: A revoked restart holds the train again, and the report can be made anew
    rule: IEAT 26.8.3
    steps:
      - instructor: guasto-pi ABD.B2e 37
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt auto
      - wait: 30
      - "dm:BOR": {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7, phone: {name: Agente di turno, number: 3/21}}
      - "dm:BOR": {step: accertamento, passed_red: "no"}
      - "dm:BOR": {step: ripresa-linea}
      - driver: {read-back: true}
      - "dm:BOR": {revoke: sezione occupata, run: perdita-pi}
      - wait: 30
        no-event: train.started
      - "dm:BOR": {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7, phone: {name: Agente di turno, number: 3/21}}
      - "dm:BOR": {step: accertamento, passed_red: "no"}
      - "dm:BOR": {step: ripresa-linea}
      - "dm:BOR": {read-back: true, run: perdita-pi, phone: {name: Agente di turno, number: 3/21}}
      - wait: 200
        see: {perdita-pi: conclusa}
        no-event: train.overspeed

  - name: "Baseline 3 under remote control: the DCO hears it, and prescribes the crossing ahead"
    rule: [IEAT 45.9.1.1, IEAT 45.9.1.3]
    steps:
      - instructor: guasto-pi BCD.B2e
      - instructor: treno 2417 BCD.B2e distanza=10 velocita=60 scmt ssb=baseline3
      - wait: 30
      - driver: premi RF
      - driver: {begin: perdita-pi, km_from: 11, km_to: 12}
        said: SCMT rilevato guasto per perdita PI e con arresto del treno tra il km 11+000 e il km 12+000 tra Borgo Sereno e Castelvento
      - "dm:BOR": {read-back: true}
        refused: run.not-yours
      - dco: {read-back: true}
      - driver: {step: riconoscimento}
      - dco: {step: accertamento, passed_red: "no"}
      - dco: {step: ripresa-linea}
        said: siete autorizzati a riprendere la corsa, procedete con marcia a vista non superando la velocità di 30 km/h, salvo ricezione codice in linea, fino al successivo segnale di 1ª categoria rispettando le relative indicazioni marcia a vista specifica in corrispondenza PL progressiva km 11+500
      - driver: {read-back: {crossing_count: 0}}
        event: communication.mismatch
        see: {perdita-pi: ripresa-linea}

  - name: Baseline 3 names SSC when it is SSC's PI, and a crossing behind the first post is left out
    rule: IEAT 45.9.1.1
    steps:
      - instructor: guasto-pi FGD.AVe
      - instructor: treno 2417 FGD.AVe distanza=10 velocita=60 scmt ssb=baseline3
      - wait: 30
      - driver: premi RF
      - driver: {begin: perdita-pi, km_from: 32, km_to: 33}
        said: SSC rilevato guasto per perdita PI e con arresto del treno tra il km 32+000 e il km 33+000 tra Fontequieta e Gallinaro Alto
      - "dm:GAL": {read-back: true}
      - driver: {step: riconoscimento}
      - "dm:GAL": {step: accertamento, passed_red: "no"}
      - "dm:GAL": {step: ripresa-linea}
        said: siete autorizzati a riprendere la corsa, procedete con marcia a vista non superando la velocità di 30 km/h, salvo ricezione codice in linea, fino al successivo segnale di 1ª categoria rispettando le relative indicazioni

  - name: With axle counters the restart is not on sight, and stops at the crossing's own signal
    rule: IEAT 26.8.3
    steps:
      - dm: itinerario ERB.S2-ED
      - wait: 10
      - instructor: guasto-pi ERB.S2 perdita
      - instructor: treno 2417 ERB.S2 distanza=10 scmt auto velocita=140 pmf=60
      - wait: 120
      - "dm:FON": {begin: perdita-pi, error: perdita, km_code: "024189", line_code: "006", km_from: 25, km_to: 26, phone: {name: Agente di turno, number: 3/21}}
        said: "SCMT rilevato guasto a terra: per perdita PI 024189, 006 e con arresto del treno tra il km 25+000 e il km 26+000 tra Erbalunga di Valle e Fontequieta"
      - "dm:FON": {step: accertamento, passed_red: "no"}
      - "dm:FON": {step: ripresa-linea}
        said: siete autorizzati a riprendere la corsa fino al successivo segnale di 1ª categoria rispettando le relative indicazioni

  - name: "A signal between the posts, and no knowing if it was passed: the crossing beyond it is prescribed too"
    rule: IEAT 26.8.3
    steps:
      - dm: itinerario FON.S2-ED
      - wait: 10
      - instructor: guasto-pi FON.S2 perdita
      - instructor: treno 2417 FON.S2 distanza=10 scmt auto velocita=110 pmf=60
      - wait: 120
      - "dm:GAL": {begin: perdita-pi, error: perdita, km_code: "029189", line_code: "007", km_from: 30, km_to: 31, phone: {name: Agente di turno, number: 3/21}}
      - "dm:GAL": {step: accertamento, passed_red: "no"}
      - "dm:GAL": {step: ripresa-linea}
        refused: field.missing
      - "dm:GAL": {step: ripresa-linea, position: incerta}
        said: siete autorizzati a riprendere la corsa, procedete con marcia a vista non superando la velocità di 30 km/h, salvo ricezione codice in linea, fino al successivo segnale di 1ª categoria rispettando le relative indicazioni marcia a vista specifica in corrispondenza PL progressiva km 31+500 fermate prima di impegnare i deviatoi ubicati al km 30+200 e oltrepassateli con cautela non superando la velocità di 30 km/h dopo averne accertata la regolare disposizione per il corretto tracciato

  - name: "Known to be short of that signal: the line points only"
    rule: IEAT 26.8.3
    steps:
      - dm: itinerario FON.S2-ED
      - wait: 10
      - instructor: guasto-pi FON.S2 perdita
      - instructor: treno 2417 FON.S2 distanza=10 scmt auto velocita=110 pmf=60
      - wait: 120
      - "dm:GAL": {begin: perdita-pi, error: perdita, km_code: "029189", line_code: "007", km_from: 30, km_to: 31, phone: {name: Agente di turno, number: 3/21}}
      - "dm:GAL": {step: accertamento, passed_red: "no"}
      - "dm:GAL": {step: ripresa-linea, position: accertata}
        said: siete autorizzati a riprendere la corsa, procedete con marcia a vista non superando la velocità di 30 km/h, salvo ricezione codice in linea, fino al successivo segnale di 1ª categoria rispettando le relative indicazioni fermate prima di impegnare i deviatoi ubicati al km 30+200 e oltrepassateli con cautela non superando la velocità di 30 km/h dopo averne accertata la regolare disposizione per il corretto tracciato

  - name: "On an arrival route: the station's own AG may hear it, and the order is in free words"
    rule: [IEAT 26.8.1, IEAT 26.8.3]
    steps:
      - dm: itinerario ALB.P1-II
      - wait: 10
      - instructor: guasto-pi ALB.P1 perdita
      - instructor: treno 2417 ALB.P1 distanza=10 scmt auto velocita=30
      - wait: 120
      - "ag:ALB": {begin: perdita-pi, error: perdita, km_code: "003293", line_code: "002", phone: {name: Agente di turno, number: 3/21}}
        said: "SCMT rilevato guasto a terra: per perdita PI 003293, 002 e con arresto del treno sull'itinerario di arrivo di Albarina"
      - "ag:ALB": {step: accertamento, passed_red: "no"}
      - "ag:ALB": {step: ripresa-norme, prescriptions: avanzate fino al segnale di partenza, speed: 20}
        said: avanzate fino al segnale di partenza non superate la velocità di 20 km/h fino al segnale S2 di Albarina
      - driver: {read-back: true}
      - wait: 30
        event: train.started

  - name: "On the departure route of a stazione porta: its DM hears it, not the DCO"
    rule: IEAT 26.8.1
    steps:
      - dm: itinerario BOR.S6-OP
      - wait: 10
      - instructor: guasto-pi BOR.S6 perdita
      - instructor: treno 2417 BOR.S6 distanza=10 scmt auto velocita=30
      - wait: 120
      - dco: {begin: perdita-pi, error: perdita, km_code: "008769", line_code: "003", phone: {name: Agente di turno, number: 3/21}}
        refused: run.not-yours
      - "dm:BOR": {begin: perdita-pi, error: perdita, km_code: "008769", line_code: "003", phone: {name: Agente di turno, number: 3/21}}
        said: "SCMT rilevato guasto a terra: per perdita PI 008769, 003 e con arresto del treno sull'itinerario di partenza di Borgo Sereno"

  - name: "At a clear signal: the aspect on request, then the short formula"
    rule: [IEAT 26.8.1, IEAT 26.8.3]
    steps:
      - dm: itinerario BOR.P1-II
      - wait: 10
      - instructor: guasto-pi ABD.AVe perdita
      - instructor: treno 2417 ABD.AVe distanza=10 scmt auto velocita=140 pmf=100
      - wait: 120
      - "dm:BOR": {begin: perdita-pi, error: perdita, km_code: "007098", line_code: "003", phone: {name: Agente di turno, number: 3/21}}
        said: "SCMT rilevato guasto a terra: per perdita PI 007098, 003 e con arresto del treno al segnale di protezione di Borgo Sereno"
      - "dm:BOR": {step: accertamento, passed_red: "no", ask_aspect: true}
      - driver: {step: aspetto, aspect: via-impedita}
        refused: signal.misread
      - driver: {step: aspetto, aspect: via-libera}
      - "dm:BOR": {read-back: true}
      - "dm:BOR": {step: ripresa-segnale}
        said: rispettate l'indicazione del segnale
      - driver: {read-back: true}
      - wait: 120
        see: {perdita-pi: conclusa, 2417: scmt}

  - name: "At a signal at danger: no restart by this formula; the order to pass the signal ends it"
    rule: IEAT 26.8.3
    steps:
      - dm: itinerario BOR.P1-II
      - wait: 10
      - instructor: guasto-pi ABD.AVe perdita
      - instructor: treno 2417 ABD.AVe distanza=10 scmt auto velocita=140 pmf=100
      - wait: 120
      - "dm:BOR": {begin: perdita-pi, error: perdita, km_code: "007098", line_code: "003", phone: {name: Agente di turno, number: 3/21}}
      - instructor: guasto-segnale BOR.P1
      - "dm:BOR": {step: accertamento, passed_red: "no"}
        see: {perdita-pi: segnale-chiuso}
      - "dm:BOR": {step: ripresa-segnale}
        refused: run.out-of-turn
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: true}
        see: {perdita-pi: conclusa}

  - name: "At a crossing signal of article 40 b at danger: Supero Rosso is requested"
    rule: IEAT 26.8.3
    steps:
      - instructor: guasto-pl PL3
      - dm: itinerario ERB.S2-ED
      - wait: 10
      - instructor: guasto-pi ERB.S2 perdita
      - instructor: treno 2417 ERB.S2 distanza=10 scmt auto velocita=160 pmf=45
      - wait: 120
      - "dm:FON": {begin: perdita-pi, error: perdita, km_code: "024189", line_code: "006", phone: {name: Agente di turno, number: 3/21}}
        said: "SCMT rilevato guasto a terra: per perdita PI 024189, 006 e con arresto del treno al segnale di n° PL3e di protezione propria dei PL"
      - "dm:FON": {step: accertamento, passed_red: "no"}
        see: {perdita-pi: segnale-chiuso}
      - driver: {begin: supero-rosso, seen: via-impedita}
      - "dm:FON": {read-back: true}
      - "dm:FON": {step: autorizzazione, crossings: true}
      - driver: {read-back: true}
        see: {perdita-pi: conclusa}

  - name: "At a dark crossing signal of article 41: the driver goes on unbidden"
    rule: IEAT 26.8.3
    steps:
      - instructor: guasto-pl PL4
      - dm: itinerario FON.S2-ED
      - wait: 10
      - instructor: guasto-pi FON.S2 perdita
      - instructor: treno 2417 FON.S2 distanza=10 scmt auto velocita=140 pmf=45
      - wait: 120
      - "dm:GAL": {begin: perdita-pi, error: perdita, km_code: "029189", line_code: "007", phone: {name: Agente di turno, number: 3/21}}
      - "dm:GAL": {step: accertamento, passed_red: "no"}
      - driver: {step: iniziativa}
      - wait: 20
        see: {perdita-pi: conclusa}
        event: train.started

  - name: On double equipment SSC takes over, and nothing is reported
    rule: IEAT 45.9.2
    steps:
      - instructor: guasto-pi DED.B2e
      - instructor: treno 2417 DED.B2e distanza=10 velocita=60 scmt ssb=baseline3
      - wait: 3
      - driver: freno 100
      - wait: 30
      - driver: {begin: ripresa-ssc, ssc_lit: true}
        refused: fault.rearm-first
      - driver: premi RF
      - driver: {begin: perdita-pi}
        refused: fault.ssc-in-charge
      - driver: {begin: ripresa-ssc, ssc_lit: true}
      - driver: {step: riconoscimento}
        see: {ripresa-ssc: conclusa, 2417: ssc}
      - driver: marcia 20
      - wait: 5
        no-event: [train.started-without-order, communication.sent]

  - name: With SCMT alone on that line there is no taking over
    rule: IEAT 45.9.2
    steps:
      - instructor: guasto-pi DED.B2e
      - instructor: treno 2417 DED.B2e distanza=10 velocita=60 scmt
      - wait: 30
      - driver: premi RF
      - driver: {begin: ripresa-ssc, ssc_lit: true}
        refused: fault.not-pending

  - name: A train that brakes beyond the end of SSC has no takeover, and reports the lost PI
    rule: [IEAT 45.9.1.1, IEAT 45.9.2]
    steps:
      - instructor: guasto-pi ERB.S2
      - instructor: treno 2417 DOS.S2 auto ssb=baseline3 verso=GAL
      - wait: 170
      - wait: 60
      - {driver: {begin: ripresa-ssc, ssc_lit: true}, refused: fault.not-pending}
      - {driver: {begin: perdita-pi}, refused: field.missing}
