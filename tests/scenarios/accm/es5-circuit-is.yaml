plant: reference-av
cases:
  - name: Es/IS of a path circuit waits until it is released
    rule: ACCM ES5
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101]
      - am: richiedi-esis cdb101
      - {dco: esis cdb101, refused: true}
      - roll: [cdb101, cdb102]
      - am: richiedi-esis cdb101
      - dco: esis cdb101
      - see: {cdb101: es-is}

  - name: Es/IS of the station track waits until the route is at rest
    rule: ACCM ES5
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - am: richiedi-esis cdbII
      - {dco: esis cdbII, refused: true}
      - wait: 31
      - am: richiedi-esis cdbII
      - dco: esis cdbII

  - name: Es/IS of an exit circuit waits for the timed release
    rule: ACCM ES5
    steps:
      - dco: itinerario P1-II
      - am: richiedi-esis cdb103
      - {dco: esis cdb103, refused: true}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - am: richiedi-esis cdb103
      - {dco: esis cdb103, refused: true}
      - wait: 31
      - am: richiedi-esis cdb103
      - dco: esis cdb103

  - name: Es/IS of a flank circuit waits while the route relies on it
    rule: ACCM ES5
    steps:
      - dco: esdco dv1b
      - dco: itinerario P1-II
      - am: richiedi-esis cdb201
      - {dco: esis cdb201, refused: true}
      - dco: annulla P1-II
      - am: richiedi-esis cdb201
      - dco: esis cdb201

  - name: Es/IS of the circuit that frees the origin waits until it is free
    rule: ACCM ES5
    steps:
      - dco: itinerario S2-ED
      - am: richiedi-esis cdbII
      - {dco: esis cdbII, refused: true}
      - field: occupa cdb103
      - am: richiedi-esis cdbII
      - dco: esis cdbII

  - name: Es/IS of a ricoprimento waits for Tb on the distant signal
    rule: ACCM ES5
    steps:
      - field: occupa cdb100
      - dco: tb-avviso AV1
      - am: richiedi-esis cdb100
      - {dco: esis cdb100, refused: true}
      - dco: rimuovi-tb-avviso AV1
      - am: richiedi-esis cdb100
      - dco: esis cdb100

  - name: Es/IS waits for a shunting route over the circuit
    rule: ACCM ES5
    steps:
      - dco: area aD
      - dco: istradamento MP1-II
      - roll: [cdb100, cdb101]
      - dco: annulla MP1-II
      - am: richiedi-esis cdb101
      - {dco: esis cdb101, refused: true}
      - roll: [cdb101, cdb102]
      - am: richiedi-esis cdb101
      - dco: esis cdb101

  - name: A route stays registered on an excluded path circuit, which can be returned under it
    rule: ACCM ES5
    steps:
      - am: richiedi-esis cdb102
      - dco: esis cdb102
      - dco: itinerario P1-II
      - see: {P1-II: registrato, P1: via-impedita}
      - am: richiedi-inclusione cdb102
      - dco: rimuovi-esis cdb102
      - not: {cdb102: es-is}

  - name: A route stays registered on an excluded exit circuit
    rule: ACCM ES5
    steps:
      - am: richiedi-esis cdb103
      - dco: esis cdb103
      - dco: itinerario P1-II
      - see: {P1-II: registrato}

  - name: A route stays registered on an excluded flank circuit, though the flank point is sound
    rule: ACCM ES5
    steps:
      - am: richiedi-esis cdb201
      - dco: esis cdb201
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - dco: txcdb cdb201
      - see: {P1: avanzamento-fisso}

  - name: Release stops at an excluded circuit
    rule: ACCM ES5
    steps:
      - am: richiedi-esis cdb101
      - dco: esis cdb101
      - dco: itinerario P1-II
      - dco: txcdb cdb101
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 60
      - see: {cdb101: bloccato, cdb102: bloccato}
      - not: {P1-II: riposo}

  - name: An excluded approach circuit holds the origin
    rule: ACCM ES5
    steps:
      - am: richiedi-esis cdbII
      - dco: esis cdbII
      - dco: itinerario S2-ED
      - dco: annulla S2-ED
      - see: {S2-ED: po-bloccato}
      - dco: tl S2
      - not: {S2-ED: po-bloccato}

  - name: A shunting route forms over it, and its release stops there
    rule: ACCM ES5
    steps:
      - am: richiedi-esis cdb101
      - dco: esis cdb101
      - dco: area aD
      - dco: istradamento MP1-II
      - see: {MP1: via-libera}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - see: {cdb101: bloccato}

  - name: It immobilises its points, short of TbD
    rule: ACCM ES5, 7.1.4
    steps:
      - am: richiedi-esis cdb102
      - dco: esis cdb102
      - {dco: manovra dv3 rovescia, refused: true}
      - dco: tbd dv3 rovescia
      - wait: 7
      - see: {dv3: rovescia}

  - name: An excluded ricoprimento closes the protection and distant signals
    rule: ACCM ES5
    steps:
      - am: richiedi-esis cdb100
      - dco: esis cdb100
      - dco: itinerario P1-II
      - see: {P1: via-impedita, AV1: via-impedita}
      - dco: annulla P1-II
      - am: richiedi-inclusione cdb100
      - dco: rimuovi-esis cdb100
      - see: {AV1: via-libera}

  - name: Its detection is not shown
    rule: ACCM ES5
    steps:
      - am: richiedi-esis cdbIII
      - dco: esis cdbIII
      - not: {cdbIII: libero}
      - am: richiedi-inclusione cdbIII
      - dco: rimuovi-esis cdbIII
      - see: {cdbIII: libero}

  - name: Excluding a ricoprimento with a vehicle in fast transfer is warned of
    rule: ACCM ES5
    steps:
      - am: richiedi-esis cdb100
      - {dco: esis cdb100, warned: false}
      - am: richiedi-inclusione cdb100
      - dco: rimuovi-esis cdb100
      - dco: rtv OVEST.ED
      - field: occupa cdbL01
      - am: richiedi-esis cdb100
      - {dco: esis cdb100, warned: true}

  - name: Es/IS wipes the ossidato memory
    rule: ACCM ES5, 5.3
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb102, cdbII]
      - dco: annulla-ma P1-II
      - wait: 61
      - dco: tlcdb cdb100
      - dco: tlcdb cdb101
      - dco: tlcdb cdb102
      - wait: 31
      - field: libera cdbII
      - see: {P1-II: riposo, cdb101: ossidato}
      - am: richiedi-esis cdb101
      - dco: esis cdb101
      - not: {cdb101: ossidato}
      - am: richiedi-inclusione cdb101
      - dco: rimuovi-esis cdb101
      - dco: itinerario P1-II
      - see: {P1: via-libera}
