plant: demo-convenzionale
cases:
  - name: A wrong stop from a clear signal's PI
    rule: [IEAT 26.8.2, IEAT 26.8.3]
    steps:
      - instructor: guasto-pi ABD.B2e via-impedita
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 3
      - driver: freno 100
      - wait: 30
      - driver: {begin: train-trip, km_from: 6, km_to: 7}
        refused: fault.rearm-first
      - driver: premi RF
      - driver: {begin: train-trip, km_from: 6, km_to: 7}
        said: SCMT rilevato guasto con visualizzazione dell'icona di TRAIN-TRIP e con arresto del treno tra il km 6+000 e il km 7+000 tra Albarina e Borgo Sereno
      - "dm:BOR": {read-back: true}
        see: {avviso-am: chiamata}
      - "dm:BOR": {step: accertamento, passed_red: "no"}
      - "dm:BOR": {step: ripresa-linea}
      - driver: {read-back: true}
      - driver: marcia 28
      - wait: 160
        see: {train-trip: conclusa}

  - name: Baseline 3 acknowledges the icon before it reports
    rule: IEAT 45.9.1.2
    steps:
      - dm: itinerario GAL.P1-II
      - instructor: guasto-pi GAL.P1 via-impedita
      - instructor: treno 2417 GAL.P1 distanza=10 velocita=30 scmt ssb=baseline3
      - wait: 30
      - driver: premi RF
      - driver: {begin: train-trip}
        refused: fault.icon-first
      - driver: premi RIC
      - driver: {begin: train-trip}
        said: SSC rilevato guasto con visualizzazione dell'icona di TRAIN-TRIP e con arresto del treno sull'itinerario di arrivo di Gallinaro Alto

  - name: Tripped at a stop board, short of a remotely controlled starting signal
    rule: IEAT 26.8.2
    steps:
      - dco: itinerario CAS.S1-ED
      - wait: 10
      - instructor: guasto-pi CAS.S1 via-impedita
      - instructor: treno 2417 CAS.S1 distanza=5 velocita=15 scmt
      - wait: 30
      - driver: premi RF
      - driver: {begin: train-trip}
        said: SCMT rilevato guasto con visualizzazione dell'icona di TRAIN-TRIP e con arresto del treno al segnale di partenza di Castelvento
      - dco: {read-back: true}

  - name: A signal really passed at danger cannot be restarted as a fault, and no AM is called
    rule: IEAT 26.8.3
    steps:
      - instructor: guasto-segnale ABD.B2e
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=25 scmt
      - wait: 30
      - driver: premi RF
      - driver: {begin: train-trip, km_from: 5, km_to: 6}
      - "dm:BOR": {read-back: true}
      - "dm:BOR": {step: accertamento, passed_red: "no"}
        refused: fault.passed-red
      - "dm:BOR": {step: accertamento, passed_red: si}
        see: {train-trip: ripresa-norme}
        no-event: ground-fault.reported
      - "dm:BOR": {step: ripresa-norme, prescriptions: proseguite a vista fino a Borgo Sereno}
      - driver: {read-back: true}
        event: fault.resumed

  - name: A dispatcher who writes it down for a driver who has not rearmed leaves RF as a step
    rule: IEAT 26.8.2
    steps:
      - instructor: guasto-pi ABD.B2e via-impedita
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 30
      - "dm:BOR": {begin: train-trip, km_from: 6, km_to: 7, phone: {name: Agente di turno, number: 3/21}}
      - driver: {step: riarmo}
        see: {train-trip: accertamento}

  - name: A trip at the stop board of a signal that really is at danger calls no AM
    rule: IEAT 26.8.2
    steps:
      - instructor: treno 2417 CAS.S1 distanza=5 velocita=15 scmt
      - wait: 30
      - driver: premi RF
      - driver: {begin: train-trip}
      - dco: {read-back: true}
        no-event: [ground-fault.reported, ground-fault.reported-sound]
