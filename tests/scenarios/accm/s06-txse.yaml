plant: reference-av
cases:
  - name: TxSe needs an arrival stopped on the excluded signal
    rule: ACCM S6
    steps:
      - dco: esdco S2
      - {dco: txse S2, refused: true}
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - dco: txse S2
      - see: {P1-II: po-bloccato, P1: avanzamento-fisso}

  - name: TxSe is refused on a signal in service
    rule: ACCM S6
    steps:
      - field: occupa cdb102
      - dco: itinerario P1-II
      - {dco: txse S2, refused: true}

  - name: TxSe does not serve an excluded origin
    rule: ACCM S6, ES7
    steps:
      - dco: esdco S2
      - dco: itinerario S2-ED
      - {dco: txse S2, refused: true}

  - name: Cancelling ends TxSe
    rule: ACCM S6
    steps:
      - dco: esdco S2
      - dco: itinerario P1-II
      - dco: txse S2
      - dco: annulla P1-II
      - dco: itinerario P1-II
      - see: {P1-II: registrato}

  - name: The train ends TxSe
    rule: ACCM S6
    steps:
      - dco: esdco S2
      - dco: itinerario P1-II
      - dco: txse S2
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 31
      - field: libera cdbII
      - dco: itinerario P1-II
      - see: {P1-II: registrato}

  - name: TxSe on an ITV gives the flashing V
    rule: ACCM S6
    steps:
      - dco: rtv cdbII
      - dco: esdco S2
      - dco: itv P1-II
      - dco: txse S2
      - see: {P1: v-lampeggiante}

  - name: Shunting routes have no TxSe
    rule: ACCM S6
    steps:
      - dco: esdco S2
      - dco: area aD
      - dco: istradamento MP1-II
      - {dco: txse S2, refused: true}
