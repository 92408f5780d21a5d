plant: reference-av
cases:
  - name: TxDev needs a route that has stopped on the point
    rule: ACCM S2/1, 4.2
    steps:
      - field: perdi-controllo dv3
      - dco: disal dv3
      - dco: accerta dv3
      - {dco: txdev dv3, refused: true}
      - dco: itinerario P1-II
      - dco: txdev dv3
      - see: {P1-II: po-bloccato, P1: avanzamento-fisso}

  - name: TxDev is refused on a detected point
    rule: ACCM S2/1, 4.2
    steps:
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - {dco: txdev dv3, refused: true}

  - name: TxDev on a path point needs Disal
    rule: ACCM S2/1, 7.1
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: accerta dv3
      - {dco: txdev dv3, refused: true}
      - dco: disal dv3
      - dco: txdev dv3

  - name: The check of one point does not serve another
    rule: ACCM S2/1, 7.1
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv1a
      - {dco: txdev dv3, refused: true}

  - name: TxDev is refused while the route is only registered
    rule: ACCM S2/1, 4.2
    steps:
      - field: occupa cdb101
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - {dco: txdev dv3, refused: true}
      - dco: txcdb cdb101
      - dco: txdev dv3
      - see: {P1: avanzamento-fisso}

  - name: TxDev is refused on a flank point
    rule: ACCM S2/1
    steps:
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - dco: disal dv1b
      - dco: accerta dv1b
      - {dco: txdev dv1b, refused: true}

  - name: TxDev serves a point lost after the origin has locked
    rule: ACCM S2/1
    steps:
      - dco: itinerario P1-II
      - field: perdi-controllo dv3
      - see: {P1-II: po-bloccato, P1: via-impedita}
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - see: {P1: avanzamento-fisso}

  - name: TxDev serves a point whose key is out
    rule: ACCM S2/1
    steps:
      - field: estrai-chiave dv3
      - dco: itinerario P1-II
      - see: {P1-II: bloccato}
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - see: {P1: avanzamento-fisso}

  - name: An exit point needs the check but no Disal
    rule: ACCM S2/1
    steps:
      - field: perdi-controllo dv4
      - dco: itinerario P1-II
      - see: {P1-II: bloccato}
      - {dco: txdev dv4, refused: true}
      - dco: accerta dv4
      - dco: txdev dv4
      - see: {P1: avanzamento-fisso}

  - name: TxDev serves an exit point under Es/DCO
    rule: ACCM S2/1, ES2
    steps:
      - dco: esdco dv4
      - dco: itinerario P1-II
      - see: {P1-II: bloccato}
      - dco: accerta dv4
      - dco: txdev dv4
      - see: {P1: avanzamento-fisso}

  - name: TxDev serves an exit point under Es/IS
    rule: ACCM S2/1, ES1
    steps:
      - am: richiedi-esis dv4
      - dco: esis dv4
      - dco: itinerario P1-II
      - see: {P1-II: bloccato}
      - dco: accerta dv4
      - dco: txdev dv4
      - see: {P1: avanzamento-fisso}

  - name: A departure gets the steady avvio
    rule: ACCM S2/1, 5.2
    steps:
      - field: perdi-controllo dv2a
      - dco: itinerario S2-ED
      - dco: disal dv2a
      - dco: accerta dv2a
      - dco: txdev dv2a
      - see: {S2: avvio-fisso}

  - name: Each faulty point needs its own TxDev
    rule: ACCM S2/1, 4.2
    steps:
      - field: perdi-controllo dv1a
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - see: {P1: via-impedita}
      - dco: disal dv1a
      - dco: accerta dv1a
      - dco: txdev dv1a
      - see: {P1: avanzamento-fisso}

  - name: TxDev waits for a route that has the point as flank
    rule: ACCM S2/1
    steps:
      - dco: itinerario P1-II
      - dco: itinerario S3-OP
      - field: perdi-controllo dv1a
      - dco: disal dv1a
      - dco: accerta dv1a
      - {dco: txdev dv1a, refused: true}
      - dco: annulla S3-OP
      - dco: txdev dv1a

  - name: TxDev is refused beside TxDev/2°L on the same point
    rule: ACCM S2/1
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: txdev2l dv3
      - dco: accerta dv3
      - {dco: txdev dv3, refused: true}

  - name: Cancelling ends TxDev, and the next one needs a new check
    rule: ACCM S2/1, 4.2
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - dco: annulla P1-II
      - dco: itinerario P1-II
      - see: {P1-II: bloccato, P1: via-impedita}
      - {dco: txdev dv3, refused: true}
      - dco: accerta dv3
      - dco: txdev dv3

  - name: The train ends TxDev
    rule: ACCM S2/1
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - field: occupa cdb100
      - see: {P1: via-impedita}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 31
      - field: libera cdbII
      - dco: itinerario P1-II
      - see: {P1-II: bloccato, P1: via-impedita}

  - name: TxDev on an ITV gives the flashing V
    rule: ACCM S2/1
    steps:
      - dco: rtv cdbII
      - field: perdi-controllo dv3
      - dco: itv P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - see: {P1: v-lampeggiante}

  - name: TxDev clears a shunting signal, with the flashing indication
    rule: ACCM S2/1
    steps:
      - dco: area aD
      - field: perdi-controllo dv3
      - dco: istradamento MP1-II
      - see: {MP1-II: bloccato}
      - not: {MP1: via-libera}
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - see: {MP1: [via-libera, manovrabilita-lampeggiante]}

  - name: TxDev lights the L of a Tratto di Invio
    rule: ACCM S2/1
    steps:
      - dco: fs ED
      - field: perdi-controllo dv4
      - dco: invio M2-ED
      - not: {M2: l-fissa}
      - dco: disal dv4
      - dco: accerta dv4
      - dco: txdev dv4
      - see: {M2: l-fissa}

  - name: A point under TxDev bars routes that have it as flank until its circuit is released
    rule: ACCM S2/1
    steps:
      - field: perdi-controllo dv1a
      - dco: itinerario P1-II
      - dco: disal dv1a
      - dco: accerta dv1a
      - dco: txdev dv1a
      - {dco: itinerario S3-OP, refused: true}
      - roll: [cdb100, cdb101]
      - {dco: itinerario S3-OP, refused: true}
      - roll: [cdb101, cdb102]
      - dco: itinerario S3-OP

  - name: Alim is possible only once the train has passed the point
    rule: ACCM S2/1
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - roll: [cdb100, cdb101, cdb102]
      - {dco: alim dv3, refused: true}
      - roll: [cdb102, cdbII]
      - dco: alim dv3
      - not: {dv3: disalimentato}

  - name: Alim is possible once the route is cancelled
    rule: ACCM S2/1
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - dco: annulla P1-II
      - dco: alim dv3

  - name: TxDev with another movement standing is warned of
    rule: ACCM 7.1.1
    steps:
      - dco: itinerario P2-III
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - {dco: txdev dv3, warned: true}

  - name: TxDev with nothing else moving raises no warning
    rule: ACCM 7.1.1
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - {dco: txdev dv3, warned: false}
