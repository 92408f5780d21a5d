plant: reference-av
cases:
  - name: Es/DCO waits for shunting routes that start at, end at or pass the signal
    rule: ACCM ES8
    steps:
      - dco: area aD
      - dco: istradamento MP1-II
      - {dco: esdco MP1, refused: true}
      - {dco: esdco M2, refused: true}
      - {dco: esdco M6, refused: true}
      - dco: esdco M1
      - dco: annulla MP1-II
      - dco: esdco M2
      - dco: esdco M6
      - dco: esdco MP1

  - name: Es/DCO waits for routes that start at, end at or pass the signal
    rule: ACCM ES8
    steps:
      - dco: itinerario P1-II
      - {dco: esdco MP1, refused: true}
      - {dco: esdco M2, refused: true}
      - {dco: esdco M6, refused: true}
      - dco: esdco M5

  - name: A signal facing the train is free once the release has passed it
    rule: ACCM ES8
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101]
      - dco: esdco MP1
      - see: {MP1: es-dco}

  - name: A signal facing the other way is free with the circuit that it leads into
    rule: ACCM ES8
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101, cdb102]
      - {dco: esdco M6, refused: true}
      - roll: [cdb102, cdbII]
      - dco: esdco M6
      - {dco: esdco M2, refused: true}
      - wait: 31
      - dco: esdco M2

  - name: An excluded signal bars routes at their start, on their path and at their end
    rule: ACCM ES8
    steps:
      - dco: esdco MP1
      - {dco: itinerario P1-II, refused: true}
      - dco: rimuovi-esdco MP1
      - dco: esdco M6
      - {dco: itinerario P1-II, refused: true}
      - dco: rimuovi-esdco M6
      - dco: esdco M2
      - {dco: itinerario P1-II, refused: true}
      - dco: rimuovi-esdco M2
      - dco: itinerario P1-II

  - name: An excluded signal bars shunting routes at their start, on their path and at their end
    rule: ACCM ES8
    steps:
      - dco: area aD
      - dco: esdco MP1
      - {dco: istradamento MP1-II, refused: true}
      - dco: rimuovi-esdco MP1
      - dco: esdco M6
      - {dco: istradamento MP1-II, refused: true}
      - dco: rimuovi-esdco M6
      - dco: esdco M2
      - {dco: istradamento MP1-II, refused: true}
      - dco: istradamento MP1-I

  - name: An excluded signal bars a Tratto di Invio
    rule: ACCM ES8
    steps:
      - dco: fs ED
      - dco: esdco M2
      - {dco: invio M2-ED, refused: true}
      - not: {M2: l-fissa}
