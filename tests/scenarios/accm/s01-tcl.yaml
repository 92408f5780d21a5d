plant: reference-av
cases:
  - name: Tcl needs a route that has stopped on the flank point
    rule: ACCM S1
    steps:
      - field: perdi-controllo dv1b
      - {dco: tcl dv1b, refused: true}
      - dco: itinerario P1-II
      - see: {P1-II: bloccato, P1: via-impedita}
      - dco: tcl dv1b
      - see: {P1-II: po-bloccato, P1: via-libera}

  - name: Tcl is refused on a flank point that is detected
    rule: ACCM S1, 7.1.2
    steps:
      - dco: itinerario P1-II
      - {dco: tcl dv1b, refused: true}

  - name: Tcl is refused on a path point and on an exit point
    rule: ACCM S1
    steps:
      - field: perdi-controllo dv3
      - field: perdi-controllo dv4
      - dco: itinerario P1-II
      - {dco: tcl dv3, refused: true}
      - {dco: tcl dv4, refused: true}

  - name: Tcl is refused while the route is only registered
    rule: ACCM S1, 4.2
    steps:
      - field: occupa cdb102
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - {dco: tcl dv1b, refused: true}
      - dco: txcdb cdb102
      - dco: tcl dv1b
      - see: {P1: avanzamento-fisso}

  - name: Tcl serves a flank point lost after the origin has locked
    rule: ACCM S1
    steps:
      - dco: itinerario P1-II
      - field: perdi-controllo dv1b
      - see: {P1-II: po-bloccato, P1: via-impedita}
      - dco: tcl dv1b
      - see: {P1: via-libera}

  - name: Tcl serves a flank point whose key is out
    rule: ACCM S1, 7.1.2
    steps:
      - field: estrai-chiave dv1b
      - dco: itinerario P1-II
      - see: {P1-II: bloccato}
      - dco: tcl dv1b
      - see: {P1: via-libera}

  - name: Tcl serves a flank point under Es/DCO
    rule: ACCM S1, ES2
    steps:
      - dco: esdco dv1b
      - dco: itinerario P1-II
      - see: {P1-II: bloccato, P1: via-impedita}
      - dco: tcl dv1b
      - see: {P1: via-libera}

  - name: Tcl serves a flank point under Es/IS
    rule: ACCM S1, ES1
    steps:
      - am: richiedi-esis dv1b
      - dco: esis dv1b
      - dco: itinerario P1-II
      - see: {P1-II: bloccato, P1: via-impedita}
      - dco: tcl dv1b
      - see: {P1: via-libera}

  - name: Tcl serves a flank point under both exclusions
    rule: ACCM S1
    steps:
      - am: richiedi-esis dv1b
      - dco: esis dv1b
      - dco: esdco dv1b
      - dco: itinerario P1-II
      - dco: tcl dv1b
      - see: {P1: via-libera}

  - name: Tcl waits for a route that runs over the point
    rule: ACCM S1
    steps:
      - dco: itinerario S3-OP
      - dco: itinerario P1-II
      - field: perdi-controllo dv1b
      - {dco: tcl dv1b, refused: true}
      - dco: annulla S3-OP
      - dco: tcl dv1b
      - see: {P1: via-libera}

  - name: Tcl waits until the other train has released the point's circuit
    rule: ACCM S1
    steps:
      - dco: inversione OVEST.EP
      - dco: itinerario P3-III
      - dco: itinerario P1-II
      - field: occupa cdb201
      - field: perdi-controllo dv1b
      - {dco: tcl dv1b, refused: true}
      - roll: [cdb201, cdbIII]
      - dco: tcl dv1b
      - see: {P1: via-libera}

  - name: Tcl waits for a shunting route that runs over the point
    rule: ACCM S1
    steps:
      - dco: area aP
      - dco: istradamento M3-OP
      - dco: itinerario P1-II
      - field: perdi-controllo dv1b
      - {dco: tcl dv1b, refused: true}
      - dco: annulla M3-OP
      - dco: tcl dv1b
      - see: {P1: via-libera}

  - name: Cancelling the route ends Tcl
    rule: ACCM S1
    steps:
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - dco: tcl dv1b
      - dco: annulla P1-II
      - dco: itinerario P1-II
      - see: {P1-II: bloccato, P1: via-impedita}

  - name: The train ends Tcl
    rule: ACCM S1
    steps:
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - dco: tcl dv1b
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 31
      - field: libera cdbII
      - dco: itinerario P1-II
      - see: {P1-II: bloccato, P1: via-impedita}

  - name: Tcl on an ITV gives the steady V
    rule: ACCM S1
    steps:
      - dco: rtv cdbII
      - field: perdi-controllo dv1b
      - dco: itv P1-II
      - not: {P1: v-fissa}
      - dco: tcl dv1b
      - see: {P1: v-fissa}

  - name: Shunting routes have no Tcl
    rule: ACCM S1
    steps:
      - dco: area aD
      - field: perdi-controllo dv1b
      - dco: istradamento MP1-II
      - {dco: tcl dv1b, refused: true}

  - name: Tcl reaches the far end of a crossover in an excluded zone
    rule: ACCM S1
    steps:
      - dco: esdco zP
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - dco: tcl dv1b
      - see: {P1: via-libera}

  - name: Tcl reaches the far end of a crossover in a shunting area
    rule: ACCM S1
    steps:
      - dco: area aP
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - dco: tcl dv1b
      - see: {P1: via-libera}

  - name: A point under Tcl bars routes over it until the protected circuit is released
    rule: ACCM S1
    steps:
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - dco: tcl dv1b
      - {dco: itinerario S3-OP, refused: true}
      - roll: [cdb100, cdb101]
      - {dco: itinerario S3-OP, refused: true}
      - roll: [cdb101, cdb102]
      - dco: itinerario S3-OP

  - name: A point under Tcl bars shunting routes over it
    rule: ACCM S1
    steps:
      - dco: area aP
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - dco: tcl dv1b
      - {dco: istradamento M3-OP, refused: true}
      - dco: annulla P1-II
      - dco: istradamento M3-OP

  - name: Tcl also sets aside the flank circuit
    rule: ACCM S1, 7.2
    steps:
      - dco: itinerario P1-II
      - field: perdi-controllo dv1b
      - field: occupa cdb201
      - dco: tcl dv1b
      - see: {P1: via-libera}

  - name: A detected flank point makes the flank circuit unnecessary
    rule: ACCM ES1, 7.2
    steps:
      - field: occupa cdb201
      - dco: itinerario P1-II
      - see: {P1: via-libera}
