plant: reference-av
cases:
  - name: Tb on the distant signal can be cancelled
    rule: ACCM S10, 7.2.3
    steps:
      - field: occupa cdb100
      - dco: tb-avviso AV1
      - see: {AV1: giallo}
      - dco: rimuovi-tb-avviso AV1
      - see: {AV1: via-impedita}

  - name: It is refused with the distant signal excluded
    rule: ACCM S10
    steps:
      - field: occupa cdb100
      - dco: esdco AV1
      - {dco: tb-avviso AV1, refused: true}
      - dco: rimuovi-esdco AV1
      - dco: tb-avviso AV1

  - name: It is refused with the ricoprimento in a zone under Es/DCO
    rule: ACCM S10
    steps:
      - field: occupa cdb100
      - dco: esdco zD
      - {dco: tb-avviso AV1, refused: true}
      - dco: rimuovi-esdco zD
      - dco: tb-avviso AV1

  - name: It is refused with the ricoprimento in a zone under Es/IS
    rule: ACCM S10
    steps:
      - field: occupa cdb100
      - am: richiedi-esis zD
      - dco: esis zD
      - {dco: tb-avviso AV1, refused: true}

  - name: A zone on the other track does not matter
    rule: ACCM S10
    steps:
      - field: occupa cdb100
      - dco: esdco zP
      - dco: tb-avviso AV1
      - see: {AV1: giallo}

  - name: It is refused with the ricoprimento in a shunting area
    rule: ACCM S10
    steps:
      - field: occupa cdb100
      - dco: area aD
      - {dco: tb-avviso AV1, refused: true}

  - name: It needs the block set for arrivals
    rule: ACCM S10
    steps:
      - dco: inversione OD
      - field: occupa cdb100
      - {dco: tb-avviso AV1, refused: true}

  - name: The circuit before the protection signal must be clear
    rule: ACCM S10
    steps:
      - field: occupa cdb100
      - field: occupa cdbL02
      - {dco: tb-avviso AV1, refused: true}
      - field: libera cdbL02
      - dco: tb-avviso AV1

  - name: The circuit before the protection signal must be in service
    rule: ACCM S10
    steps:
      - field: occupa cdb100
      - dco: esdco cdbL02
      - {dco: tb-avviso AV1, refused: true}

  - name: An ossidato circuit before the protection signal refuses it
    rule: ACCM S10, 5.4
    plant: demo-av
    steps:
      - dco: itinerario ANZ.S2-ED
      - dco: itinerario RUB.P1-ED
      - roll: [ANZ.cdb103, ANZ.cdb104, ANZ.cdb105, ARD.cdb1, ARD.cdb2, ARD.cdb3, ARD.cdb4, ARD.cdb5, RUB.cdb100]
      - see: {ARD.cdb6: ossidato}
      - {dco: tb-avviso ARD.AVe, refused: true}

  - name: It does not serve an excluded ricoprimento
    rule: ACCM S10, ES6
    steps:
      - dco: esdco cdb100
      - {dco: tb-avviso AV1, refused: true}
      - see: {AV1: via-impedita}

  - name: While it stands, neither zone nor area over the ricoprimento can be excluded
    rule: ACCM S10, U1, U2, U3
    steps:
      - field: occupa cdb100
      - dco: tb-avviso AV1
      - {dco: esdco zD, refused: true}
      - {dco: area aD, refused: true}
      - am: richiedi-esis zD
      - {dco: esis zD, refused: true}
      - dco: rimuovi-tb-avviso AV1
      - dco: esdco zD

  - name: It ends by itself when the train passes, and can be given again
    rule: ACCM S10
    steps:
      - field: occupa cdb100
      - dco: tb-avviso AV1
      - field: occupa cdbL02
      - see: {AV1: via-impedita}
      - field: libera cdbL02
      - dco: tb-avviso AV1
      - see: {AV1: giallo}
