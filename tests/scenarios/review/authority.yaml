plant: demo-convenzionale
cases:
  - name: SR and the signal before the order is read back
    rule: IEAT 26.5.2
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - driver: premi SR
        finding: sr-without-authority
        no-finding: signal-passed-at-danger
      - driver: marcia 25
      - wait: 11
        finding: signal-passed-at-danger

  - name: SR and the signal after the order is read back
    rule: IEAT 26.5.2
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: true}
      - driver: premi SR
      - driver: marcia 25
      - wait: 11
        see: {superamento-segnale: conclusa}
        no-finding: [sr-without-authority, signal-passed-at-danger]
      - close: shift
        no-finding: any

  - name: SR after the order is revoked
    rule: IEAT 26.5.2
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: true}
      - "dm:BOR": {revoke: binario ingombro}
      - driver: premi SR
        finding: sr-without-authority

  - name: An authority lies unused for half an hour
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: true}
      - wait: 1800
        no-finding: any
      - wait: 1
        finding: authority-unused
      - "dm:BOR": {revoke: non serve più}
        finding: authority-unused

  - name: Creeping up to the signal does not use its authority
    steps:
      - instructor: treno 2417 BOR.P1 distanza=40 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: true}
      - driver: marcia 5
      - wait: 4
      - driver: freno 100
      - wait: 5
        event: train.started
      - close: shift
        finding: authority-unused

  - name: An authority is revoked in time
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: true}
      - wait: 1799
      - "dm:BOR": {revoke: non serve più}
      - driver: {read-back: true}
      - close: shift
        no-finding: [authority-unused, any]

  - name: An order for the run is in use once the train moves
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt
      - "dm:ALB": {begin: prescrizione, prescriptions: personale in linea, speed: 20, limit_ends: ABD.AVe}
      - driver: {read-back: true}
      - driver: marcia 15
      - wait: 5
      - close: shift
        see: {prescrizione: aperta}
        no-finding: authority-unused

  - name: Moving off before the restart order is read back
    rule: IEAT 26.8
    steps:
      - instructor: guasto-pi ABD.B2e 37
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 30
      - driver: premi RF
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
      - "dm:BOR": {read-back: true}
      - driver: {step: riconoscimento}
      - "dm:BOR": {step: accertamento, passed_red: "no"}
      - "dm:BOR": {step: ripresa-linea}
      - driver: marcia 20
      - wait: 3
        finding: restart-without-order

  - name: Moving off after the restart order is read back
    rule: IEAT 26.8
    steps:
      - instructor: guasto-pi ABD.B2e 37
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 30
      - driver: premi RF
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
      - "dm:BOR": {read-back: true}
      - driver: {step: riconoscimento}
      - "dm:BOR": {step: accertamento, passed_red: "no"}
      - "dm:BOR": {step: ripresa-linea}
      - driver: {read-back: true}
      - driver: marcia 20
      - wait: 3
        event: train.started
        no-finding: restart-without-order

  - name: Running over the line points without the stop ordered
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
      - driver: {read-back: true}
      - wait: 2
      - driver: marcia 25
      - wait: 60
        finding: ordered-stop-missed

  - name: Stopping short of the line points, and then passing them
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
      - driver: {read-back: true}
      - wait: 120
        event: train.started
        no-finding: ordered-stop-missed
