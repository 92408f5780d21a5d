plant: reference-av
cases:
  - name: TxSBA needs an ITV stopped on the line
    rule: ACCM S11, 7.2.5
    steps:
      - dco: rtv ED
      - field: occupa cdbL13
      - {dco: txsba ED, refused: true}
      - dco: itv S2-ED
      - see: {S2-ED: po-bloccato}
      - not: {S2: [v-fissa, v-lampeggiante]}
      - dco: txsba ED
      - see: {S2: v-lampeggiante}

  - name: TxSBA is refused with the line clear
    rule: ACCM S11
    steps:
      - dco: rtv ED
      - dco: itv S2-ED
      - {dco: txsba ED, refused: true}

  - name: TxSBA is refused before the origin has locked
    rule: ACCM S11
    steps:
      - dco: rtv ED
      - field: occupa cdbL12
      - field: perdi-controllo dv4
      - dco: itv S2-ED
      - {dco: txsba ED, refused: true}

  - name: An excluded line circuit counts as occupied
    rule: ACCM S11
    steps:
      - dco: rtv ED
      - dco: esdco cdbL12
      - dco: itv S2-ED
      - not: {S2: v-fissa}
      - dco: txsba ED
      - see: {S2: v-lampeggiante}

  - name: The next PdS's ricoprimento is part of the line
    rule: ACCM S11
    plant: demo-av
    steps:
      - dco: rtv ANZ.ED
      - field: occupa RUB.cdb100
      - dco: itv ANZ.S2-ED
      - not: {ANZ.S2: v-fissa}
      - dco: txsba ANZ.ED
      - see: {ANZ.S2: v-lampeggiante}

  - name: A train route has no TxSBA
    rule: ACCM S11
    steps:
      - field: occupa cdbL11
      - dco: itinerario S2-ED
      - {dco: txsba ED, refused: true}

  - name: Cancelling ends TxSBA
    rule: ACCM S11
    steps:
      - dco: rtv ED
      - field: occupa cdbL13
      - dco: itv S2-ED
      - dco: txsba ED
      - dco: annulla S2-ED
      - dco: itv S2-ED
      - not: {S2: [v-fissa, v-lampeggiante]}

  - name: The vehicle ends TxSBA
    rule: ACCM S11
    steps:
      - dco: rtv ED
      - field: occupa cdbL13
      - dco: itv S2-ED
      - dco: txsba ED
      - roll: [cdb103, cdb104, cdbL11]
      - not: {S2: v-lampeggiante}
      - dco: itv S2-ED
      - not: {S2: [v-fissa, v-lampeggiante]}
