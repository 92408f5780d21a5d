plant: reference-av
cases:
  - name: An area waits for arrivals in it, timed release included
    rule: ACCM U1
    steps:
      - dco: itinerario P1-II
      - {dco: area aD, refused: true}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - {dco: area aD, refused: true}
      - wait: 31
      - dco: area aD
      - see: {aD: es-dco}

  - name: An area waits for departures from it
    rule: ACCM U1
    steps:
      - dco: itinerario S2-ED
      - {dco: area aD, refused: true}
      - dco: annulla S2-ED
      - dco: area aD

  - name: An area waits for a Tratto di Invio
    rule: ACCM U1
    steps:
      - dco: fs ED
      - dco: invio M2-ED
      - {dco: area aD, refused: true}
      - dco: annulla M2-ED
      - dco: area aD

  - name: A route in the other area does not matter
    rule: ACCM U1
    steps:
      - dco: itinerario P2-III
      - dco: area aD
      - see: {aD: es-dco, P2: via-libera}

  - name: The approach must be clear where the block runs toward the PdS
    rule: ACCM U1, 5.1
    steps:
      - field: occupa cdbL02
      - {dco: area aD, refused: true}
      - field: libera cdbL02
      - field: occupa cdbL01
      - dco: area aD

  - name: Where the block runs away, the line may be occupied
    rule: ACCM U1, 5.1
    steps:
      - field: occupa cdbL11
      - dco: area aD
      - see: {aD: es-dco}

  - name: Station RTV inside it refuses it
    rule: ACCM U1
    steps:
      - dco: rtv cdbII
      - {dco: area aD, refused: true}
      - dco: area aP

  - name: A zone excluded inside it refuses it
    rule: ACCM U1
    steps:
      - dco: esdco zI
      - {dco: area aD, refused: true}
      - dco: rimuovi-esdco zI
      - dco: area aD

  - name: A zone under Es/IS inside it refuses it
    rule: ACCM U1
    steps:
      - am: richiedi-esis zI
      - dco: esis zI
      - {dco: area aD, refused: true}

  - name: The command waits for a boundary point's detection
    rule: ACCM U1
    steps:
      - field: perdi-controllo dv1a
      - dco: area aD
      - not: {aD: es-dco}
      - wait: 110
      - field: rendi-controllo dv1a
      - see: {aD: es-dco}

  - name: The command lapses after 120 s
    rule: ACCM U1
    steps:
      - field: perdi-controllo dv1a
      - dco: area aD
      - wait: 121
      - field: rendi-controllo dv1a
      - not: {aD: es-dco}

  - name: The command waits for a boundary crossover held reversed
    rule: ACCM U1
    steps:
      - dco: manovra dv1a rovescia
      - wait: 7
      - dco: area aD
      - wait: 10
      - not: {aD: es-dco}
      - dco: manovra dv1a normale
      - wait: 7
      - see: {aD: es-dco}

  - name: A boundary point under Es/IS holds the command
    rule: ACCM U1
    steps:
      - am: richiedi-esis dv2a
      - dco: esis dv2a
      - dco: area aD
      - not: {aD: es-dco}
      - am: richiedi-inclusione dv2a
      - dco: rimuovi-esis dv2a
      - see: {aD: es-dco}

  - name: A boundary point under MD holds the command
    rule: ACCM U1
    steps:
      - dco: disal dv2a
      - dco: md dv2a
      - dco: area aD
      - not: {aD: es-dco}
      - dco: rimuovi-md dv2a
      - see: {aD: es-dco}

  - name: A boundary point without its key holds the command
    rule: ACCM U1
    steps:
      - field: estrai-chiave dv2b
      - dco: area aD
      - wait: 10
      - not: {aD: es-dco}

  - name: Commanding both areas needs no independence
    rule: ACCM U1
    steps:
      - field: perdi-controllo dv1a
      - dco: area aD
      - dco: area aP
      - see: {aD: es-dco, aP: es-dco}

  - name: With one area, boundary points take no throw, Es/IS or MD
    rule: ACCM U1, ES1, U4
    steps:
      - dco: area aD
      - {dco: manovra dv1a rovescia, refused: true}
      - {dco: manovra dv2b rovescia, refused: true}
      - am: richiedi-esis dv1a
      - {dco: esis dv1a, refused: true}
      - dco: disal dv2a
      - {dco: md dv2a, refused: true}
      - dco: manovra dv3 rovescia

  - name: With both areas the boundary is free
    rule: ACCM U1, ES1, U4
    steps:
      - dco: area aD
      - dco: area aP
      - dco: manovra dv1a rovescia
      - wait: 7
      - see: {dv1a: rovescia}
      - am: richiedi-esis dv2b
      - dco: esis dv2b
      - dco: disal dv1a
      - dco: md dv1a

  - name: A shunting route crosses the boundary only with both areas
    rule: ACCM U1, 5.1
    steps:
      - dco: area aD
      - {dco: istradamento M2-EP, refused: true}
      - dco: area aP
      - dco: istradamento M2-EP
      - wait: 7
      - see: {M2: via-libera}

  - name: Removing an area waits for its shunting routes
    rule: ACCM U1
    steps:
      - dco: area aD
      - dco: istradamento MP1-II
      - {dco: rimuovi-area aD, refused: true}
      - dco: annulla MP1-II
      - dco: rimuovi-area aD
      - not: {aD: es-dco}

  - name: Removing one of two areas waits for independence
    rule: ACCM U1
    steps:
      - dco: area aD
      - dco: area aP
      - dco: manovra dv1a rovescia
      - wait: 7
      - dco: rimuovi-area aD
      - wait: 10
      - see: {aD: es-dco}
      - dco: manovra dv1a normale
      - wait: 7
      - not: {aD: es-dco}
      - see: {aP: es-dco}

  - name: Removing one of two areas waits for a boundary point under Es/IS, and lapses
    rule: ACCM U1, ES1
    steps:
      - dco: area aD
      - dco: area aP
      - am: richiedi-esis dv1a
      - dco: esis dv1a
      - dco: rimuovi-area aD
      - see: {aD: es-dco}
      - wait: 121
      - am: richiedi-inclusione dv1a
      - dco: rimuovi-esis dv1a
      - see: {aD: es-dco}

  - name: Removing both areas needs no independence
    rule: ACCM U1
    steps:
      - dco: area aD
      - dco: area aP
      - field: perdi-controllo dv1a
      - dco: rimuovi-area aD
      - dco: rimuovi-area aP
      - not: {aD: es-dco, aP: es-dco}

  - name: An area closes its own distant signals only
    rule: ACCM U1
    steps:
      - dco: area aD
      - see: {AV1: via-impedita, AV2: via-libera}
      - dco: itinerario P2-III
      - see: {P2: via-libera}

  - name: An area bars its departures and Tratti di Invio
    rule: ACCM U1
    steps:
      - dco: fs OP
      - dco: area aP
      - {dco: invio M3-OP, refused: true}
      - dco: rimuovi-area aP
      - dco: invio M3-OP
      - dco: area aD
      - {dco: itinerario S2-ED, refused: true}

  - name: The closure cannot open a signal into a standing area
    rule: ACCM U1
    steps:
      - dco: area aD
      - dco: rimuovi-chiusura
      - see: {AV1: via-impedita}
      - {dco: itinerario P1-II, refused: true}

  - name: Removal leaves the departure signals free
    rule: ACCM U1
    steps:
      - dco: area aD
      - dco: rimuovi-area aD
      - dco: itinerario S2-ED
      - see: {S2: via-libera}
