plant: reference-av
cases:
  - name: Es/IS of the first section waits for the departure
    rule: ACCM ESL1
    steps:
      - dco: itinerario S2-ED
      - am: richiedi-esis cdbL11
      - {dco: esis cdbL11, refused: true}
      - dco: annulla S2-ED
      - am: richiedi-esis cdbL11
      - dco: esis cdbL11
      - see: {cdbL11: es-is}

  - name: Es/IS before a protection signal waits for Tb on the distant signal
    rule: ACCM ESL1
    steps:
      - field: occupa cdb100
      - dco: tb-avviso AV1
      - am: richiedi-esis cdbL02
      - {dco: esis cdbL02, refused: true}
      - dco: rimuovi-tb-avviso AV1
      - am: richiedi-esis cdbL02
      - dco: esis cdbL02

  - name: The circuit counts as occupied, and its detection is not shown
    rule: ACCM ESL1
    steps:
      - am: richiedi-esis cdbL12
      - dco: esis cdbL12
      - see: {B1: via-impedita}
      - not: {cdbL12: libero}
      - {dco: inversione EST.OD, refused: true}
      - am: richiedi-inclusione cdbL12
      - dco: rimuovi-esis cdbL12
      - see: {B1: via-libera}

  - name: A departure toward it stops with the origin locked
    rule: ACCM ESL1
    steps:
      - am: richiedi-esis cdbL11
      - dco: esis cdbL11
      - dco: itinerario S2-ED
      - see: {S2-ED: po-bloccato, S2: via-impedita}

  - name: Excluding it ahead of a train is warned of
    rule: ACCM ESL1
    steps:
      - field: occupa cdbL11
      - am: richiedi-esis cdbL13
      - {dco: esis cdbL13, warned: true}

  - name: Excluding it behind a train is not
    rule: ACCM ESL1
    steps:
      - field: occupa cdbL13
      - am: richiedi-esis cdbL11
      - {dco: esis cdbL11, warned: false}

  - name: Excluding it ahead of a departure is warned of
    rule: ACCM ESL1, 4.3, 4.4
    steps:
      - dco: itinerario S2-ED
      - am: richiedi-esis cdbL12
      - {dco: esis cdbL12, warned: true}

  - name: Returning it under a departure is warned of
    rule: ACCM 4.5, 4.6
    steps:
      - am: richiedi-esis cdbL11
      - dco: esis cdbL11
      - am: richiedi-inclusione cdbL11
      - {dco: rimuovi-esis cdbL11, warned: false}
      - am: richiedi-esis cdbL11
      - dco: esis cdbL11
      - dco: itinerario S2-ED
      - am: richiedi-inclusione cdbL11
      - {dco: rimuovi-esis cdbL11, warned: true}

  - name: Es/IS wipes the ossidato memory
    rule: ACCM ESL1, 5.4
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11, cdbL13]
      - field: libera cdbL13
      - see: {cdbL12: ossidato}
      - am: richiedi-esis cdbL12
      - dco: esis cdbL12
      - am: richiedi-inclusione cdbL12
      - dco: rimuovi-esis cdbL12
      - not: {cdbL12: ossidato}
      - see: {B1: via-libera}
