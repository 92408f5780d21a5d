plant: reference-av
cases:
  - name: Es/DCO of the first section waits for the departure
    rule: ACCM ESL2
    steps:
      - dco: itinerario S2-ED
      - {dco: esdco cdbL11, refused: true}
      - dco: annulla S2-ED
      - dco: esdco cdbL11
      - see: {cdbL11: es-dco}

  - name: Es/DCO before a protection signal waits for Tb on the distant signal
    rule: ACCM ESL2
    steps:
      - field: occupa cdb100
      - dco: tb-avviso AV1
      - {dco: esdco cdbL02, refused: true}
      - dco: rimuovi-tb-avviso AV1
      - dco: esdco cdbL02

  - name: The circuit counts as occupied, and its detection is not shown
    rule: ACCM ESL2
    steps:
      - dco: esdco cdbL12
      - see: {B1: via-impedita}
      - not: {cdbL12: libero}
      - {dco: inversione EST.OD, refused: true}
      - dco: rimuovi-esdco cdbL12
      - see: {B1: via-libera}

  - name: A departure toward it stops with the origin locked
    rule: ACCM ESL2
    steps:
      - dco: esdco cdbL11
      - dco: itinerario S2-ED
      - see: {S2-ED: po-bloccato, S2: via-impedita}

  - name: Excluding it ahead of a train is warned of
    rule: ACCM ESL2
    steps:
      - field: occupa cdbL11
      - {dco: esdco cdbL13, warned: true}

  - name: Excluding it behind a train is not
    rule: ACCM ESL2
    steps:
      - field: occupa cdbL13
      - {dco: esdco cdbL11, warned: false}

  - name: Excluding it ahead of a departure is warned of
    rule: ACCM ESL2, 4.3, 4.4
    steps:
      - dco: itinerario S2-ED
      - {dco: esdco cdbL12, warned: true}

  - name: Returning it under a departure is warned of
    rule: ACCM 4.5, 4.6
    steps:
      - dco: esdco cdbL11
      - {dco: rimuovi-esdco cdbL11, warned: false}
      - dco: esdco cdbL11
      - dco: itinerario S2-ED
      - {dco: rimuovi-esdco cdbL11, warned: true}

  - name: Es/DCO keeps the ossidato memory
    rule: ACCM ESL2, 5.4
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11, cdbL13]
      - field: libera cdbL13
      - see: {cdbL12: ossidato}
      - dco: esdco cdbL12
      - dco: rimuovi-esdco cdbL12
      - see: {cdbL12: ossidato}
