plant: reference-av
cases:
  - name: TxFd needs a route that has stopped on the hand point
    rule: ACCM S3/1
    steps:
      - field: perdi-controllo dv21
      - dco: accerta dv21
      - {dco: txfd dv21, refused: true}
      - dco: itinerario P1-I
      - wait: 7
      - dco: txfd dv21
      - see: {P1-I: po-bloccato, P1: avanzamento-fisso}

  - name: TxFd is refused on a detected hand point
    rule: ACCM S3/1
    steps:
      - dco: itinerario P1-I
      - wait: 7
      - dco: accerta dv21
      - {dco: txfd dv21, refused: true}

  - name: TxFd is refused when the route does not run over the point
    rule: ACCM S3/1
    steps:
      - field: perdi-controllo dv21
      - dco: itinerario P1-II
      - see: {P1: via-libera}
      - dco: accerta dv21
      - {dco: txfd dv21, refused: true}

  - name: TxFd serves a missing key, after the origin has locked too
    rule: ACCM S3/1
    steps:
      - dco: itinerario P1-I
      - wait: 7
      - field: estrai-chiave dv21
      - see: {P1-I: po-bloccato, P1: via-impedita}
      - dco: accerta dv21
      - dco: txfd dv21
      - see: {P1: avanzamento-fisso}

  - name: TxFd is refused beside TxFd/2°L
    rule: ACCM S3/1
    steps:
      - field: perdi-controllo dv21
      - dco: itinerario P1-I
      - wait: 7
      - dco: txfd2l dv21
      - dco: accerta dv21
      - {dco: txfd dv21, refused: true}

  - name: TxFd is for hand points and TxDev for electric ones
    rule: ACCM S3/1, 7.1
    steps:
      - field: perdi-controllo dv21
      - dco: itinerario P1-I
      - wait: 7
      - field: perdi-controllo dv3
      - dco: disal dv3
      - dco: accerta dv3
      - dco: accerta dv21
      - {dco: txfd dv3, refused: true}
      - {dco: txdev dv21, refused: true}

  - name: Cancelling ends TxFd, and the next one needs a new check
    rule: ACCM S3/1
    steps:
      - field: perdi-controllo dv21
      - dco: itinerario P1-I
      - wait: 7
      - dco: accerta dv21
      - dco: txfd dv21
      - dco: annulla P1-I
      - dco: itinerario P1-I
      - see: {P1-I: bloccato}
      - {dco: txfd dv21, refused: true}

  - name: The train ends TxFd
    rule: ACCM S3/1
    steps:
      - field: perdi-controllo dv21
      - dco: itinerario P1-I
      - wait: 7
      - dco: accerta dv21
      - dco: txfd dv21
      - roll: [cdb100, cdb101, cdb102, cdbI]
      - wait: 31
      - field: libera cdbI
      - dco: itinerario P1-I
      - see: {P1-I: bloccato, P1: via-impedita}

  - name: TxFd on an ITV gives the flashing V
    rule: ACCM S3/1
    steps:
      - dco: rtv cdbI
      - field: perdi-controllo dv21
      - dco: itv P1-I
      - wait: 7
      - dco: accerta dv21
      - dco: txfd dv21
      - see: {P1: v-lampeggiante}

  - name: TxFd clears a shunting signal, with the flashing indication
    rule: ACCM S3/1
    steps:
      - dco: area aD
      - field: perdi-controllo dv21
      - dco: istradamento MP1-I
      - wait: 7
      - not: {MP1: via-libera}
      - dco: accerta dv21
      - dco: txfd dv21
      - see: {MP1: [via-libera, manovrabilita-lampeggiante]}

  - name: TxFd lights the L of a Tratto di Invio
    rule: ACCM S3/1
    steps:
      - dco: esdco zI
      - field: perdi-controllo dv21
      - dco: invio MP1-I
      - wait: 7
      - not: {MP1: l-fissa}
      - dco: accerta dv21
      - dco: txfd dv21
      - see: {MP1: l-fissa}
