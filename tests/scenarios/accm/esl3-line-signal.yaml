plant: reference-av
cases:
  - name: An excluded line signal stays at danger, and the block is unaffected
    rule: ACCM ESL3
    steps:
      - dco: esdco B1
      - see: {B1: [es-dco, via-impedita], AV3: via-libera}
      - dco: inversione EST.OD
      - dco: inversione ED
      - dco: rimuovi-esdco B1
      - see: {B1: via-libera}

  - name: Es/DCO of a distant signal waits for its Tb
    rule: ACCM ESL3
    steps:
      - field: occupa cdb100
      - dco: tb-avviso AV1
      - {dco: esdco AV1, refused: true}
      - dco: rimuovi-tb-avviso AV1
      - dco: esdco AV1

  - name: Excluding it ahead of a train is warned of
    rule: ACCM ESL3
    steps:
      - field: occupa cdbL11
      - {dco: esdco AV3, warned: true}

  - name: Excluding it behind a train is not
    rule: ACCM ESL3
    steps:
      - field: occupa cdbL13
      - {dco: esdco B1, warned: false}
