plant: reference-av
cases:
  - name: Txcdb needs a route that has stopped on the circuit
    rule: ACCM S4, 4.2
    steps:
      - field: occupa cdb102
      - {dco: txcdb cdb102, refused: true}
      - dco: itinerario P2-III
      - {dco: txcdb cdb102, refused: true}
      - dco: itinerario P1-II
      - dco: txcdb cdb102
      - see: {P1-II: po-bloccato, P1: avanzamento-fisso}

  - name: Txcdb serves the station track
    rule: ACCM S4
    steps:
      - field: occupa cdbII
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - dco: txcdb cdbII
      - see: {P1: avanzamento-fisso}

  - name: Txcdb serves an exit circuit
    rule: ACCM S4
    steps:
      - field: occupa cdb103
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - dco: txcdb cdb103
      - see: {P1: avanzamento-fisso}

  - name: Txcdb serves a flank circuit
    rule: ACCM S4, ES2
    steps:
      - dco: esdco dv1b
      - field: occupa cdb201
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - dco: txcdb cdb201
      - see: {P1-II: bloccato}
      - dco: tcl dv1b
      - see: {P1: avanzamento-fisso}

  - name: Txcdb serves a circuit lost after the origin has locked
    rule: ACCM S4
    steps:
      - dco: itinerario P1-II
      - field: occupa cdb102
      - see: {P1-II: po-bloccato, P1: via-impedita}
      - dco: txcdb cdb102
      - see: {P1: avanzamento-fisso}

  - name: Txcdb serves a circuit under Es/DCO
    rule: ACCM S4, ES6
    steps:
      - dco: esdco cdb102
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - dco: txcdb cdb102
      - see: {P1: avanzamento-fisso}

  - name: Txcdb serves a circuit under Es/IS
    rule: ACCM S4, ES5, 12.3
    steps:
      - am: richiedi-esis cdb102
      - dco: esis cdb102
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - dco: txcdb cdb102
      - see: {P1: avanzamento-fisso}

  - name: Txcdb serves an ossidato circuit
    rule: ACCM S4, 5.3
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb102, cdbII]
      - dco: annulla-ma P1-II
      - wait: 61
      - dco: tlcdb cdb100
      - dco: tlcdb cdb101
      - dco: tlcdb cdb102
      - wait: 31
      - field: libera cdbII
      - see: {P1-II: riposo, cdb101: ossidato}
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - dco: txcdb cdb101
      - see: {P1: avanzamento-fisso}

  - name: Each faulty circuit needs its own Txcdb
    rule: ACCM S4, 4.2
    steps:
      - field: occupa cdb101
      - field: occupa cdb102
      - dco: itinerario P1-II
      - dco: txcdb cdb101
      - see: {P1-II: registrato, P1: via-impedita}
      - dco: txcdb cdb102
      - see: {P1: avanzamento-fisso}

  - name: A new fault closes a degraded signal
    rule: ACCM S4, 4.2
    steps:
      - field: occupa cdb102
      - dco: itinerario P1-II
      - dco: txcdb cdb102
      - field: occupa cdb103
      - see: {P1: via-impedita}

  - name: Txcdb does not free a point to move
    rule: ACCM S4, 7.1.4
    steps:
      - field: occupa cdb102
      - dco: itinerario P1-I
      - dco: txcdb cdb102
      - wait: 10
      - see: {dv3: normale, P1: via-impedita}

  - name: A departure gets the steady avvio
    rule: ACCM S4, 7.2
    steps:
      - field: occupa cdb104
      - dco: itinerario S2-ED
      - dco: txcdb cdb104
      - see: {S2: avvio-fisso}

  - name: Txcdb on an ITV gives the flashing V
    rule: ACCM S4, 7.2
    steps:
      - dco: rtv cdbII
      - field: occupa cdb102
      - dco: itv P1-II
      - dco: txcdb cdb102
      - see: {P1: v-lampeggiante}

  - name: Shunting routes have no Txcdb
    rule: ACCM S4
    steps:
      - dco: area aD
      - field: occupa cdb102
      - dco: istradamento MP1-II
      - {dco: txcdb cdb102, refused: true}

  - name: The train ends Txcdb
    rule: ACCM S4
    steps:
      - field: occupa cdb102
      - dco: itinerario P1-II
      - dco: txcdb cdb102
      - field: occupa cdb100
      - see: {P1: via-impedita}
      - field: libera cdb100
      - see: {P1: via-impedita}

  - name: With Txcdb on the first circuit, the next one closes the signal
    rule: ACCM S4, 7.2.1
    steps:
      - field: occupa cdb100
      - dco: itinerario P1-II
      - dco: txcdb cdb100
      - see: {P1: avanzamento-fisso}
      - field: occupa cdb101
      - see: {P1: via-impedita, P1-II: in-liberazione}
      - field: libera cdb101
      - see: {P1: via-impedita}

  - name: With Txcdb on the first circuit, any later one closes the signal
    rule: ACCM S4, 7.2.1
    steps:
      - field: occupa cdb100
      - dco: itinerario P1-II
      - dco: txcdb cdb100
      - field: occupa cdb102
      - field: libera cdb102
      - see: {P1: via-impedita}
      - not: {P1-II: riposo}

  - name: With Txcdb on every circuit only the DCO closes the signal
    rule: ACCM S4, 7.2.1
    steps:
      - field: occupa cdb103
      - field: occupa cdb104
      - dco: itinerario S2-ED
      - dco: txcdb cdb103
      - dco: txcdb cdb104
      - wait: 300
      - see: {S2: avvio-fisso}
      - dco: annulla S2-ED
      - see: {S2: via-impedita}
