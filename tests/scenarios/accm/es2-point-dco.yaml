plant: reference-av
cases:
  - name: Es/DCO of a path point waits until its circuit is released
    rule: ACCM ES2
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101]
      - {dco: esdco dv1a, refused: true}
      - roll: [cdb101, cdb102]
      - dco: esdco dv1a
      - see: {dv1a: es-dco}

  - name: Es/DCO of a flank point waits until the protected circuit is released
    rule: ACCM ES2
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101]
      - {dco: esdco dv1b, refused: true}
      - roll: [cdb101, cdb102]
      - dco: esdco dv1b

  - name: Es/DCO of an exit point waits for the timed release
    rule: ACCM ES2
    steps:
      - dco: itinerario P1-II
      - {dco: esdco dv4, refused: true}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 29
      - {dco: esdco dv4, refused: true}
      - wait: 2
      - dco: esdco dv4

  - name: A route that is only registered already refuses Es/DCO
    rule: ACCM ES2
    steps:
      - field: occupa cdb101
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - {dco: esdco dv3, refused: true}

  - name: Es/DCO waits for a shunting route over the point
    rule: ACCM ES2
    steps:
      - dco: area aD
      - dco: istradamento MP1-II
      - {dco: esdco dv3, refused: true}
      - dco: annulla MP1-II
      - dco: esdco dv3

  - name: Es/DCO waits for a throw to end
    rule: ACCM ES2
    steps:
      - dco: manovra dv3 rovescia
      - {dco: esdco dv3, refused: true}
      - wait: 7
      - dco: esdco dv3

  - name: A flank point is returned only once the protected circuit is released
    rule: ACCM ES2
    steps:
      - dco: esdco dv1b
      - dco: itinerario P1-II
      - {dco: rimuovi-esdco dv1b, refused: true}
      - dco: tcl dv1b
      - roll: [cdb100, cdb101]
      - {dco: rimuovi-esdco dv1b, refused: true}
      - roll: [cdb101, cdb102]
      - dco: rimuovi-esdco dv1b
      - not: {dv1b: es-dco}

  - name: An exit point is returned only after the timed release
    rule: ACCM ES2
    steps:
      - dco: esdco dv4
      - dco: itinerario P1-II
      - {dco: rimuovi-esdco dv4, refused: true}
      - dco: accerta dv4
      - dco: txdev dv4
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - {dco: rimuovi-esdco dv4, refused: true}
      - wait: 31
      - dco: rimuovi-esdco dv4

  - name: The DCO cannot throw the point, and its detection is not shown
    rule: ACCM ES2
    steps:
      - dco: esdco dv3
      - {dco: manovra dv3 rovescia, refused: true}
      - {dco: tcd dv3 rovescia, refused: true}
      - not: {dv3: [normale, rovescia]}
      - dco: rimuovi-esdco dv3
      - see: {dv3: normale}
      - dco: manovra dv3 rovescia

  - name: A route does not throw an excluded exit point
    rule: ACCM ES2
    steps:
      - dco: esdco dv4
      - dco: itinerario P1-I
      - wait: 10
      - see: {P1-I: bloccato}
      - dco: annulla P1-I
      - dco: rimuovi-esdco dv4
      - see: {dv4: normale}

  - name: Routes, ITV and shunting routes over the point are refused
    rule: ACCM ES2, 10.6
    steps:
      - dco: esdco dv3
      - {dco: itinerario P1-II, refused: true}
      - dco: rtv cdbII
      - {dco: itv P1-II, refused: true}
      - dco: rimuovi-rtv cdbII
      - dco: area aD
      - {dco: istradamento MP1-II, refused: true}
      - dco: rimuovi-esdco dv3
      - dco: istradamento MP1-II

  - name: A Tratto di Invio over the point is refused
    rule: ACCM ES2, 10.6
    steps:
      - dco: fs ED
      - dco: esdco dv4
      - {dco: invio M2-ED, refused: true}
      - dco: rimuovi-esdco dv4
      - dco: invio M2-ED

  - name: An excluded flank point brings in its circuit
    rule: ACCM ES2
    steps:
      - dco: esdco dv1b
      - field: occupa cdb201
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - field: libera cdb201
      - see: {P1-II: bloccato}

  - name: The AM cannot throw a point under Es/DCO
    rule: ACCM ES2
    steps:
      - dco: esdco dv3
      - {am: manovra dv3 rovescia, refused: true}

  - name: A single shunting area does not refuse Es/DCO of a boundary point
    rule: ACCM ES2
    steps:
      - dco: area aD
      - dco: esdco dv1a
      - see: {dv1a: es-dco}
