plant: reference-av
cases:
  - name: Es/DCO waits for an arrival over the hand point
    rule: ACCM ES4
    steps:
      - dco: itinerario P1-I
      - wait: 7
      - {dco: esdco dv21, refused: true}
      - roll: [cdb100, cdb101, cdb102]
      - {dco: esdco dv21, refused: true}
      - roll: [cdb102, cdbI]
      - wait: 31
      - dco: esdco dv21
      - see: {dv21: es-dco}

  - name: A route on another track does not matter, either way
    rule: ACCM ES4
    steps:
      - dco: itinerario P1-II
      - dco: esdco dv21
      - see: {P1: via-libera}
      - dco: rimuovi-esdco dv21

  - name: A shunting route frees the hand point with the circuit before it
    rule: ACCM ES4
    steps:
      - dco: area aD
      - dco: istradamento MP1-I
      - wait: 7
      - roll: [cdb100, cdb101, cdb102]
      - dco: annulla MP1-I
      - {dco: esdco dv21, refused: true}
      - roll: [cdb102, cdbI]
      - dco: esdco dv21

  - name: Routes and shunting routes over it are refused, and its detection is not shown
    rule: ACCM ES4
    steps:
      - dco: esdco dv21
      - not: {dv21: normale}
      - {dco: itinerario P1-I, refused: true}
      - dco: area aD
      - {dco: istradamento MP1-I, refused: true}
      - dco: rimuovi-esdco dv21
      - see: {dv21: normale}
      - dco: istradamento MP1-I

  - name: The DCO cannot release its key
    rule: ACCM ES4
    steps:
      - dco: esdco dv21
      - {dco: libera-chiave dv21, refused: true}
      - dco: rimuovi-esdco dv21
      - dco: libera-chiave dv21

  - name: Nor can the AM take its key
    rule: ACCM ES4
    steps:
      - dco: esdco dv21
      - {am: estrai-chiave dv21, refused: true}
