plant: reference-av
cases:
  - name: Es/IS of a path point waits until its circuit is released
    rule: ACCM ES1
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101]
      - am: richiedi-esis dv1a
      - {dco: esis dv1a, refused: true}
      - roll: [cdb101, cdb102]
      - am: richiedi-esis dv1a
      - dco: esis dv1a
      - see: {dv1a: es-is}

  - name: Es/IS of a flank point waits until the protected circuit is released
    rule: ACCM ES1
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101]
      - am: richiedi-esis dv1b
      - {dco: esis dv1b, refused: true}
      - roll: [cdb101, cdb102]
      - am: richiedi-esis dv1b
      - dco: esis dv1b

  - name: Es/IS of an exit point waits for the timed release
    rule: ACCM ES1
    steps:
      - dco: itinerario P1-II
      - am: richiedi-esis dv4
      - {dco: esis dv4, refused: true}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 29
      - am: richiedi-esis dv4
      - {dco: esis dv4, refused: true}
      - wait: 2
      - am: richiedi-esis dv4
      - dco: esis dv4

  - name: A route that is only registered already refuses Es/IS
    rule: ACCM ES1
    steps:
      - field: occupa cdb101
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - am: richiedi-esis dv3
      - {dco: esis dv3, refused: true}

  - name: Es/IS waits for a shunting route over the point
    rule: ACCM ES1
    steps:
      - dco: area aD
      - dco: istradamento MP1-II
      - am: richiedi-esis dv3
      - {dco: esis dv3, refused: true}
      - dco: annulla MP1-II
      - am: richiedi-esis dv3
      - dco: esis dv3

  - name: Es/IS waits for a throw to end
    rule: ACCM ES1
    steps:
      - dco: manovra dv3 rovescia
      - am: richiedi-esis dv3
      - {dco: esis dv3, refused: true}
      - wait: 7
      - am: richiedi-esis dv3
      - dco: esis dv3

  - name: A flank point is returned only once the protected circuit is released
    rule: ACCM ES1
    steps:
      - am: richiedi-esis dv1b
      - dco: esis dv1b
      - dco: itinerario P1-II
      - am: richiedi-inclusione dv1b
      - {dco: rimuovi-esis dv1b, refused: true}
      - dco: tcl dv1b
      - roll: [cdb100, cdb101]
      - am: richiedi-inclusione dv1b
      - {dco: rimuovi-esis dv1b, refused: true}
      - roll: [cdb101, cdb102]
      - am: richiedi-inclusione dv1b
      - dco: rimuovi-esis dv1b
      - not: {dv1b: es-is}

  - name: An exit point is returned only after the timed release
    rule: ACCM ES1
    steps:
      - am: richiedi-esis dv4
      - dco: esis dv4
      - dco: itinerario P1-II
      - am: richiedi-inclusione dv4
      - {dco: rimuovi-esis dv4, refused: true}
      - dco: accerta dv4
      - dco: txdev dv4
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - am: richiedi-inclusione dv4
      - {dco: rimuovi-esis dv4, refused: true}
      - wait: 31
      - am: richiedi-inclusione dv4
      - dco: rimuovi-esis dv4

  - name: The DCO cannot throw the point, and its detection is not shown
    rule: ACCM ES1
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - {dco: manovra dv3 rovescia, refused: true}
      - {dco: tcd dv3 rovescia, refused: true}
      - not: {dv3: [normale, rovescia]}
      - am: richiedi-inclusione dv3
      - dco: rimuovi-esis dv3
      - see: {dv3: normale}
      - dco: manovra dv3 rovescia

  - name: A route does not throw an excluded exit point
    rule: ACCM ES1
    steps:
      - am: richiedi-esis dv4
      - dco: esis dv4
      - dco: itinerario P1-I
      - wait: 10
      - see: {P1-I: bloccato}
      - dco: annulla P1-I
      - am: richiedi-inclusione dv4
      - dco: rimuovi-esis dv4
      - see: {dv4: normale}

  - name: Routes, ITV and shunting routes over the point are refused
    rule: ACCM ES1, 10.6
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - {dco: itinerario P1-II, refused: true}
      - dco: rtv cdbII
      - {dco: itv P1-II, refused: true}
      - dco: rimuovi-rtv cdbII
      - dco: area aD
      - {dco: istradamento MP1-II, refused: true}
      - am: richiedi-inclusione dv3
      - dco: rimuovi-esis dv3
      - dco: istradamento MP1-II

  - name: A Tratto di Invio over the point is refused
    rule: ACCM ES1, 10.6
    steps:
      - dco: fs ED
      - am: richiedi-esis dv4
      - dco: esis dv4
      - {dco: invio M2-ED, refused: true}
      - am: richiedi-inclusione dv4
      - dco: rimuovi-esis dv4
      - dco: invio M2-ED

  - name: An excluded flank point brings in its circuit
    rule: ACCM ES1
    steps:
      - am: richiedi-esis dv1b
      - dco: esis dv1b
      - field: occupa cdb201
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - field: libera cdb201
      - see: {P1-II: bloccato}

  - name: The AM throws the point from the terminal
    rule: ACCM ES1, 4.4, 10.5
    steps:
      - {am: manovra dv3 rovescia, refused: true}
      - am: richiedi-esis dv3
      - dco: esis dv3
      - am: manovra dv3 rovescia
      - wait: 7
      - am: richiedi-inclusione dv3
      - dco: rimuovi-esis dv3
      - see: {dv3: rovescia}

  - name: The AM keeps a point's detection from the PCM only under Es/IS
    rule: ACCM ES1, 11.4
    steps:
      - {am: escludi-controllo dv3, refused: true}
      - am: richiedi-esis dv3
      - dco: esis dv3
      - am: escludi-controllo dv3
