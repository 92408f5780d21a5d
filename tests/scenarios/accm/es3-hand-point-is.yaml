plant: reference-av
cases:
  - name: Es/IS waits for an arrival over the hand point
    rule: ACCM ES3
    steps:
      - dco: itinerario P1-I
      - wait: 7
      - am: richiedi-esis dv21
      - {dco: esis dv21, refused: true}
      - roll: [cdb100, cdb101, cdb102]
      - am: richiedi-esis dv21
      - {dco: esis dv21, refused: true}
      - roll: [cdb102, cdbI]
      - wait: 31
      - am: richiedi-esis dv21
      - dco: esis dv21
      - see: {dv21: es-is}

  - name: A route on another track does not matter, either way
    rule: ACCM ES3
    steps:
      - dco: itinerario P1-II
      - am: richiedi-esis dv21
      - dco: esis dv21
      - see: {P1: via-libera}
      - am: richiedi-inclusione dv21
      - dco: rimuovi-esis dv21

  - name: A shunting route frees the hand point with the circuit before it
    rule: ACCM ES3
    steps:
      - dco: area aD
      - dco: istradamento MP1-I
      - wait: 7
      - roll: [cdb100, cdb101, cdb102]
      - dco: annulla MP1-I
      - am: richiedi-esis dv21
      - {dco: esis dv21, refused: true}
      - roll: [cdb102, cdbI]
      - am: richiedi-esis dv21
      - dco: esis dv21

  - name: Routes and shunting routes over it are refused, and its detection is not shown
    rule: ACCM ES3
    steps:
      - am: richiedi-esis dv21
      - dco: esis dv21
      - not: {dv21: normale}
      - {dco: itinerario P1-I, refused: true}
      - dco: area aD
      - {dco: istradamento MP1-I, refused: true}
      - am: richiedi-inclusione dv21
      - dco: rimuovi-esis dv21
      - see: {dv21: normale}
      - dco: istradamento MP1-I

  - name: The DCO cannot release its key
    rule: ACCM ES3
    steps:
      - am: richiedi-esis dv21
      - dco: esis dv21
      - {dco: libera-chiave dv21, refused: true}
      - am: richiedi-inclusione dv21
      - dco: rimuovi-esis dv21
      - dco: libera-chiave dv21

  - name: The AM can take its key
    rule: ACCM ES3
    steps:
      - {am: estrai-chiave dv21, refused: true}
      - am: richiedi-esis dv21
      - dco: esis dv21
      - am: estrai-chiave dv21
