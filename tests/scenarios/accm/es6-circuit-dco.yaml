plant: reference-av
cases:
  - name: Es/DCO of a path circuit waits until it is released
    rule: ACCM ES6
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101]
      - {dco: esdco cdb101, refused: true}
      - roll: [cdb101, cdb102]
      - dco: esdco cdb101
      - see: {cdb101: es-dco}

  - name: Es/DCO of the station track waits until the route is at rest
    rule: ACCM ES6
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - {dco: esdco cdbII, refused: true}
      - wait: 31
      - dco: esdco cdbII

  - name: Es/DCO of an exit circuit waits for the timed release
    rule: ACCM ES6
    steps:
      - dco: itinerario P1-II
      - {dco: esdco cdb103, refused: true}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - {dco: esdco cdb103, refused: true}
      - wait: 31
      - dco: esdco cdb103

  - name: Es/DCO of a flank circuit waits while the route relies on it
    rule: ACCM ES6
    steps:
      - dco: esdco dv1b
      - dco: itinerario P1-II
      - {dco: esdco cdb201, refused: true}
      - dco: annulla P1-II
      - dco: esdco cdb201

  - name: Es/DCO of the circuit that frees the origin waits until it is free
    rule: ACCM ES6
    steps:
      - dco: itinerario S2-ED
      - {dco: esdco cdbII, refused: true}
      - field: occupa cdb103
      - dco: esdco cdbII

  - name: Es/DCO of a ricoprimento waits for Tb on the distant signal
    rule: ACCM ES6
    steps:
      - field: occupa cdb100
      - dco: tb-avviso AV1
      - {dco: esdco cdb100, refused: true}
      - dco: rimuovi-tb-avviso AV1
      - dco: esdco cdb100

  - name: Es/DCO waits for a shunting route over the circuit
    rule: ACCM ES6
    steps:
      - dco: area aD
      - dco: istradamento MP1-II
      - roll: [cdb100, cdb101]
      - dco: annulla MP1-II
      - {dco: esdco cdb101, refused: true}
      - roll: [cdb101, cdb102]
      - dco: esdco cdb101

  - name: A route stays registered on an excluded path circuit, which can be returned under it
    rule: ACCM ES6
    steps:
      - dco: esdco cdb102
      - dco: itinerario P1-II
      - see: {P1-II: registrato, P1: via-impedita}
      - dco: rimuovi-esdco cdb102
      - not: {cdb102: es-dco}

  - name: A route stays registered on an excluded exit circuit
    rule: ACCM ES6
    steps:
      - dco: esdco cdb103
      - dco: itinerario P1-II
      - see: {P1-II: registrato}

  - name: A route stays registered on an excluded flank circuit, though the flank point is sound
    rule: ACCM ES6
    steps:
      - dco: esdco cdb201
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - dco: txcdb cdb201
      - see: {P1: avanzamento-fisso}

  - name: Release stops at an excluded circuit
    rule: ACCM ES6
    steps:
      - dco: esdco cdb101
      - dco: itinerario P1-II
      - dco: txcdb cdb101
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 60
      - see: {cdb101: bloccato, cdb102: bloccato}
      - not: {P1-II: riposo}

  - name: An excluded approach circuit holds the origin
    rule: ACCM ES6
    steps:
      - dco: esdco cdbII
      - dco: itinerario S2-ED
      - dco: annulla S2-ED
      - see: {S2-ED: po-bloccato}
      - dco: tl S2
      - not: {S2-ED: po-bloccato}

  - name: A shunting route forms over it, and its release stops there
    rule: ACCM ES6
    steps:
      - dco: esdco cdb101
      - dco: area aD
      - dco: istradamento MP1-II
      - see: {MP1: via-libera}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - see: {cdb101: bloccato}

  - name: It immobilises its points, short of TbD
    rule: ACCM ES6, 7.1.4
    steps:
      - dco: esdco cdb102
      - {dco: manovra dv3 rovescia, refused: true}
      - dco: tbd dv3 rovescia
      - wait: 7
      - see: {dv3: rovescia}

  - name: An excluded ricoprimento closes the protection and distant signals
    rule: ACCM ES6
    steps:
      - dco: esdco cdb100
      - dco: itinerario P1-II
      - see: {P1: via-impedita, AV1: via-impedita}
      - dco: annulla P1-II
      - dco: rimuovi-esdco cdb100
      - see: {AV1: via-libera}

  - name: Its detection is not shown
    rule: ACCM ES6
    steps:
      - dco: esdco cdbIII
      - not: {cdbIII: libero}
      - dco: rimuovi-esdco cdbIII
      - see: {cdbIII: libero}

  - name: Excluding a ricoprimento with a vehicle in fast transfer is warned of
    rule: ACCM ES6
    steps:
      - {dco: esdco cdb100, warned: false}
      - dco: rimuovi-esdco cdb100
      - dco: rtv OVEST.ED
      - field: occupa cdbL01
      - {dco: esdco cdb100, warned: true}

  - name: Es/DCO keeps the ossidato memory
    rule: ACCM ES6, 5.3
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
      - dco: esdco cdb101
      - dco: rimuovi-esdco cdb101
      - see: {cdb101: ossidato}
