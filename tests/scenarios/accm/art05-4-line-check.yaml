plant: reference-av
cases:
  - name: A train seen by every line circuit leaves no mark
    rule: ACCM 5.4
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11, cdbL12, cdbL13]
      - field: libera cdbL13
      - not: {cdbL11: ossidato, cdbL12: ossidato, cdbL13: ossidato}
      - see: {B1: via-libera}

  - name: A line circuit that misses the train keeps its signal at danger
    rule: ACCM 5.4
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11, cdbL13]
      - field: libera cdbL13
      - see: {cdbL12: ossidato}
      - see: {B1: via-impedita, AV3: via-libera}

  - name: The next train wipes the mark
    rule: ACCM 5.4
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11, cdbL13]
      - field: libera cdbL13
      - see: {cdbL12: ossidato}
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11, cdbL12, cdbL13]
      - not: {cdbL12: ossidato}
      - see: {B1: via-libera}

  - name: An ossidato first section holds the departure's last circuit
    rule: ACCM 5.4
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL12]
      - see: {cdbL11: ossidato, cdb104: bloccato}
      - not: {S2-ED: riposo, cdb103: bloccato}

  - name: Of several circuits that miss the train, the first is marked ossidato
    rule: ACCM 5.4
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL13]
      - see: {cdbL11: ossidato, cdbL12: non-occupato}
      - not: {cdbL12: ossidato}

  - name: An ossidato line circuit holds reversal, fuori servizio and RTV, short of Tb
    rule: ACCM 5.4
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11, cdbL13]
      - field: libera cdbL13
      - see: {cdbL12: ossidato}
      - {dco: inversione EST.OD, refused: true}
      - {dco: fs ED, refused: true}
      - {dco: rtv ED, refused: true}
      - dco: rtv ED tb
      - {dco: rimuovi-rtv ED, refused: true}
      - dco: rimuovi-rtv ED tb
      - dco: inversione EST.OD tb

  - name: An ossidato line circuit keeps the V dark, short of TxSBA
    rule: ACCM 5.4, S11
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11, cdbL13]
      - field: libera cdbL13
      - see: {cdbL12: ossidato}
      - dco: rtv ED tb
      - dco: itv S2-ED
      - not: {S2: [v-fissa, v-lampeggiante]}
      - dco: txsba ED
      - see: {S2: v-lampeggiante}

  - name: An ossidato approach circuit holds the origin as a train would
    rule: ACCM 5.4
    plant: demo-av
    steps:
      - dco: itinerario ANZ.S2-ED
      - dco: itinerario RUB.P1-ED
      - roll: [ANZ.cdb103, ANZ.cdb104, ANZ.cdb105, ARD.cdb1, ARD.cdb2, ARD.cdb3, ARD.cdb4, ARD.cdb5, RUB.cdb100]
      - see: {ARD.cdb6: ossidato}
      - roll: [RUB.cdb100, RUB.cdb101, RUB.cdb102, RUB.cdb103, RCD.cdb1, RCD.cdb2]
      - dco: itinerario RUB.P1-ED
      - dco: annulla RUB.P1-ED
      - see: {RUB.P1-ED: po-bloccato}

  - name: The check is switched off by the AM's request and the DCO's command
    rule: ACCM 5.4
    steps:
      - {dco: disattiva-verifica ED, refused: true}
      - am: richiedi-verifica ED
      - dco: disattiva-verifica ED
      - see: {ED: verifica-disattiva}
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11, cdbL13]
      - not: {cdbL12: ossidato}

  - name: It is switched on again in the same way
    rule: ACCM 5.4
    steps:
      - am: richiedi-verifica ED
      - dco: disattiva-verifica ED
      - {dco: attiva-verifica ED, refused: true}
      - am: richiedi-verifica ED
      - dco: attiva-verifica ED
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11, cdbL13]
      - field: libera cdbL13
      - see: {cdbL12: ossidato}

  - name: It follows an ITV too
    rule: ACCM 5.4
    steps:
      - dco: rtv ED
      - dco: itv S2-ED
      - roll: [cdb103, cdb104, cdbL11, cdbL13]
      - see: {cdbL12: ossidato}

  - name: Es/IS of circuits that missed the train starts from the last
    rule: ACCM 5.4
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL13]
      - field: libera cdbL13
      - dco: annulla-ma S2-ED
      - wait: 61
      - dco: tlcdb cdb104
      - am: richiedi-esis cdbL11
      - {dco: esis cdbL11, warned: true}

  - name: Taken from the last, it raises no warning
    rule: ACCM 5.4
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL13]
      - field: libera cdbL13
      - dco: annulla-ma S2-ED
      - wait: 61
      - dco: tlcdb cdb104
      - am: richiedi-esis cdbL12
      - {dco: esis cdbL12, warned: false}
      - am: richiedi-esis cdbL11
      - {dco: esis cdbL11, warned: false}
