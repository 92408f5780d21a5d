plant: reference-av
cases:
  - name: Es/DCO of an origin waits until the origin is free
    rule: ACCM ES7
    steps:
      - dco: itinerario P1-II
      - {dco: esdco P1, refused: true}
      - field: occupa cdb100
      - dco: esdco P1
      - see: {P1: es-dco}

  - name: Es/DCO of an end signal waits for the timed release
    rule: ACCM ES7
    steps:
      - dco: itinerario P1-II
      - {dco: esdco S2, refused: true}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - {dco: esdco S2, refused: true}
      - wait: 31
      - dco: esdco S2

  - name: A route from an excluded signal stops with the origin locked
    rule: ACCM ES7
    steps:
      - dco: esdco P1
      - dco: itinerario P1-II
      - see: {P1-II: po-bloccato, P1: via-impedita}
      - dco: rimuovi-esdco P1
      - not: {P1: es-dco}

  - name: An excluded signal shows no degraded aspect
    rule: ACCM ES7
    steps:
      - dco: esdco P1
      - field: occupa cdb102
      - dco: itinerario P1-II
      - dco: txcdb cdb102
      - see: {P1-II: po-bloccato, P1: via-impedita}

  - name: An excluded signal shows no V
    rule: ACCM ES7
    steps:
      - dco: esdco S2
      - dco: rtv ED
      - dco: itv S2-ED
      - see: {S2-ED: po-bloccato}
      - not: {S2: [v-fissa, v-lampeggiante]}

  - name: It affects neither shunting routes nor the block
    rule: ACCM ES7
    steps:
      - dco: esdco P1
      - see: {AV1: via-libera}
      - dco: area aD
      - dco: istradamento MP1-II
      - see: {MP1: via-libera}

  - name: It does not affect the L
    rule: ACCM ES7
    steps:
      - dco: esdco S2
      - dco: fs ED
      - dco: invio M2-ED
      - see: {M2: l-fissa}
