plant: reference-av
cases:
  - name: TxDev while another route stands
    rule: ACCM 7.1.1
    steps:
      - dco: itinerario P2-III
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
        finding: txdev-without-independence
        no-finding: warning-overridden

  - name: Another route is set during TxDev
    rule: ACCM 7.1.1
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - dco: itinerario P2-III
        finding: txdev-without-independence

  - name: TxDev once the other route is cancelled
    rule: ACCM 7.1.1
    steps:
      - dco: itinerario P2-III
      - dco: annulla P2-III
      - wait: 200
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
        no-finding: [txdev-without-independence, any]

  - name: A circuit is excluded with a train heading for it
    rule: ACCM ES5
    steps:
      - dco: rtv OVEST.ED
      - field: occupa cdbL01
      - am: richiedi-esis cdb100
      - dco: esis cdb100
        finding: warning-overridden

  - name: A circuit is excluded once that train has gone
    rule: ACCM ES5
    steps:
      - dco: rtv OVEST.ED
      - field: occupa cdbL01
      - field: libera cdbL01
      - am: richiedi-esis cdb100
      - dco: esis cdb100
        no-finding: [warning-overridden, any]

  - name: A second look at two similar train numbers breaks no rule
    plant: demo-convenzionale
    steps:
      - instructor: treno 1016 BOR.P1 distanza=12 scmt
      - instructor: treno 1016bis ALB.S2
      - "dm:BOR": {begin: superamento-segnale, train: 1016}
        warned: true
        no-finding: warning-overridden

  - name: A second movement on a benestare that is used up
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: perdi-controllo dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - dco: {step: inclusione}
      - dco: {step: disal}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - dco: {step: txdev}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 40
      - field: libera cdbII
        see: {benestare: conclusa}
      - dco: itinerario P1-II
        finding: movement-without-benestare

  - name: One movement on its benestare
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: perdi-controllo dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - dco: {step: inclusione}
      - dco: {step: disal}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - dco: {step: txdev}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 40
      - field: libera cdbII
        see: {benestare: conclusa}
      - close: shift
        no-finding: [movement-without-benestare, any]
