plant: reference-av
cases:
  - name: TxFd/2°L lights the electric points and leaves the signal dark
    rule: ACCM S3/2, 7.1
    steps:
      - field: perdi-controllo dv21
      - {dco: txfd2l dv21, refused: true}
      - dco: itinerario P1-I
      - wait: 7
      - dco: txfd2l dv21
      - see: {P1-I: po-bloccato, dv1a: blu, dv3: blu}
      - not: {dv21: blu, dv4: blu, P1: [via-libera, avanzamento-fisso, avanzamento-lampeggiante]}

  - name: It is refused on a detected hand point
    rule: ACCM S3/2
    steps:
      - dco: itinerario P1-I
      - wait: 7
      - {dco: txfd2l dv21, refused: true}

  - name: It serves a missing key, after the origin has locked too
    rule: ACCM S3/2
    steps:
      - dco: itinerario P1-I
      - wait: 7
      - field: estrai-chiave dv21
      - dco: txfd2l dv21
      - see: {dv3: blu}

  - name: Dependent movements must be at rest
    rule: ACCM S3/2
    steps:
      - field: perdi-controllo dv21
      - dco: itinerario P1-I
      - dco: itinerario S1-ED
      - wait: 7
      - {dco: txfd2l dv21, refused: true}
      - dco: annulla S1-ED
      - dco: txfd2l dv21

  - name: It is refused beside TxFd
    rule: ACCM S3/2
    steps:
      - field: perdi-controllo dv21
      - dco: itinerario P1-I
      - wait: 7
      - dco: accerta dv21
      - dco: txfd dv21
      - {dco: txfd2l dv21, refused: true}

  - name: Cancelling ends it
    rule: ACCM S3/2
    steps:
      - field: perdi-controllo dv21
      - dco: itinerario P1-I
      - wait: 7
      - dco: txfd2l dv21
      - dco: annulla P1-I
      - not: {dv3: blu}
      - dco: itinerario P1-I
      - see: {P1-I: bloccato}

  - name: An ITV gets the blue lights and no V
    rule: ACCM S3/2
    steps:
      - dco: rtv cdbI
      - field: perdi-controllo dv21
      - dco: itv P1-I
      - wait: 7
      - dco: txfd2l dv21
      - see: {dv3: blu}
      - not: {P1: [v-fissa, v-lampeggiante]}

  - name: Shunting routes have no TxFd/2°L
    rule: ACCM S3/2
    steps:
      - dco: area aD
      - field: perdi-controllo dv21
      - dco: istradamento MP1-I
      - wait: 7
      - {dco: txfd2l dv21, refused: true}

  - name: It bars dependent routes, block reversal and fuori servizio until the train has released the route
    rule: ACCM S3/2
    steps:
      - field: perdi-controllo dv21
      - dco: itinerario P1-I
      - wait: 7
      - dco: txfd2l dv21
      - {dco: itinerario S1-ED, refused: true}
      - roll: [cdb100, cdb101, cdb102, cdbI]
      - {dco: inversione EP, refused: true}
      - {dco: fs ED, refused: true}
      - wait: 31
      - dco: inversione EP
      - dco: fs ED
      - field: libera cdbI
      - dco: itinerario P1-I
      - see: {P1-I: bloccato}
