plant: reference-av
cases:
  - name: TxPO needs the origin locked
    rule: ACCM S5, 7.1.3
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - {dco: txpo P1, refused: true}
      - field: rendi-controllo dv3
      - dco: txpo P1
      - see: {P1: avanzamento-fisso}

  - name: TxPO is refused beside another rescue function
    rule: ACCM S5
    steps:
      - field: occupa cdb102
      - dco: itinerario P1-II
      - dco: txcdb cdb102
      - {dco: txpo P1, refused: true}

  - name: TxPO is refused beside Tcl
    rule: ACCM S5
    steps:
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - dco: tcl dv1b
      - {dco: txpo P1, refused: true}

  - name: TxPO is given on the route's origin, not on its end
    rule: ACCM S5
    steps:
      - dco: itinerario P1-II
      - {dco: txpo S2, refused: true}

  - name: A departure gets the steady avvio
    rule: ACCM S5
    steps:
      - dco: itinerario S2-ED
      - dco: txpo S2
      - see: {S2: avvio-fisso}

  - name: TxPO on an ITV gives the flashing V
    rule: ACCM S5
    steps:
      - dco: rtv ED
      - dco: itv S2-ED
      - dco: txpo S2
      - see: {S2: v-lampeggiante}

  - name: TxPO sets aside no missing condition of a point
    rule: ACCM S5
    steps:
      - dco: itinerario P1-II
      - dco: txpo P1
      - field: perdi-controllo dv3
      - see: {P1: via-impedita}

  - name: Cancelling ends TxPO
    rule: ACCM S5
    steps:
      - dco: itinerario P1-II
      - dco: txpo P1
      - dco: annulla P1-II
      - see: {P1: via-impedita}
      - dco: itinerario P1-II
      - see: {P1: via-libera}

  - name: The train ends TxPO
    rule: ACCM S5
    steps:
      - dco: itinerario P1-II
      - dco: txpo P1
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - see: {P1: via-impedita}
      - wait: 31
      - field: libera cdbII
      - dco: itinerario P1-II
      - see: {P1: via-libera}

  - name: Shunting routes have no TxPO
    rule: ACCM S5
    steps:
      - dco: area aD
      - dco: istradamento MP1-II
      - {dco: txpo P1, refused: true}

  - name: TxPO passes a point that has lost its intallonabilità
    rule: ACCM S5, 7.1.3
    steps:
      - field: guasto-intallonabilita dv3
      - dco: itinerario P1-II
      - see: {P1-II: po-bloccato, P1: via-impedita}
      - dco: txpo P1
      - see: {P1: avanzamento-fisso}
