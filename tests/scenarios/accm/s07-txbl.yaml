plant: reference-av
cases:
  - name: TxBl needs a departure with its origin locked
    rule: ACCM S7, 7.2.4
    steps:
      - field: occupa cdbL11
      - {dco: txbl ED, refused: true}
      - field: perdi-controllo dv4
      - dco: itinerario S2-ED
      - {dco: txbl ED, refused: true}
      - field: rendi-controllo dv4
      - dco: txbl ED
      - see: {S2: bianco}

  - name: TxBl is refused with the first section clear
    rule: ACCM S7
    steps:
      - dco: itinerario S2-ED
      - {dco: txbl ED, refused: true}
      - field: occupa cdbL12
      - {dco: txbl ED, refused: true}

  - name: TxBl is refused with the departure signal excluded
    rule: ACCM S7
    steps:
      - field: occupa cdbL11
      - dco: esdco S2
      - dco: itinerario S2-ED
      - see: {S2-ED: po-bloccato}
      - {dco: txbl ED, refused: true}

  - name: TxBl is given on the line point that the train goes to
    rule: ACCM S7
    steps:
      - field: occupa cdbL11
      - field: occupa cdbL21
      - dco: itinerario S2-ED
      - {dco: txbl EP, refused: true}

  - name: TxBl serves an excluded first section
    rule: ACCM S7, ESL2
    steps:
      - dco: esdco cdbL11
      - dco: itinerario S2-ED
      - dco: txbl ED
      - see: {S2: bianco}

  - name: TxBl is refused on an ossidato section
    rule: ACCM S7, 5.4
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL12, cdbL13]
      - field: libera cdbL13
      - see: {cdbL11: ossidato}
      - dco: annulla-ma S2-ED
      - wait: 61
      - dco: tlcdb cdb104
      - dco: itinerario S2-ED
      - see: {S2: via-impedita}
      - field: occupa cdbL11
      - see: {cdbL11: ossidato}
      - {dco: txbl ED, refused: true}

  - name: An ITV has no TxBl
    rule: ACCM S7
    steps:
      - dco: rtv ED
      - field: occupa cdbL11
      - dco: itv S2-ED
      - {dco: txbl ED, refused: true}

  - name: A Tratto di Invio has no TxBl
    rule: ACCM S7
    steps:
      - dco: fs ED
      - field: occupa cdbL11
      - dco: invio M2-ED
      - {dco: txbl ED, refused: true}

  - name: Cancelling ends TxBl
    rule: ACCM S7
    steps:
      - field: occupa cdbL11
      - dco: itinerario S2-ED
      - dco: txbl ED
      - dco: annulla S2-ED
      - dco: itinerario S2-ED
      - see: {S2: via-impedita}

  - name: The train ends TxBl
    rule: ACCM S7
    steps:
      - field: occupa cdbL11
      - dco: itinerario S2-ED
      - dco: txbl ED
      - roll: [cdb103, cdb104]
      - see: {S2: via-impedita}
      - field: libera cdb104
      - dco: itinerario S2-ED
      - see: {S2: via-impedita}

  - name: TxBl is refused with the block set for arrivals
    rule: ACCM S7
    steps:
      - field: occupa cdbL21
      - dco: itinerario S4-EP
      - see: {S4: via-impedita}
      - {dco: txbl EP, refused: true}
