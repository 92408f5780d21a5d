plant: reference-av
cases:
  - name: A zone's Es/IS takes the AM's request and the DCO's command, both ways
    rule: ACCM U3, 4.8, 4.10, 6.2
    steps:
      - {dco: esis zI, refused: true}
      - am: richiedi-esis zI
      - not: {zI: es-is}
      - dco: esis zI
      - see: {zI: es-is}
      - {dco: rimuovi-esis zI, refused: true}
      - am: richiedi-inclusione zI
      - see: {zI: es-is}
      - dco: rimuovi-esis zI
      - not: {zI: es-is}

  - name: A zone already under Es/DCO still needs the DCO's command
    rule: ACCM 4.8
    steps:
      - dco: esdco zI
      - am: richiedi-esis zI
      - not: {zI: es-is}
      - dco: esis zI
      - dco: rimuovi-esdco zI
      - see: {zI: es-is}
      - {dco: itinerario P1-I, refused: true}

  - name: Only the post that asked can return it
    rule: ACCM 4.10
    steps:
      - am-centrale: richiedi-esis zI
      - dco: esis zI
      - {am: richiedi-inclusione zI, refused: true}
      - am-centrale: richiedi-inclusione zI
      - dco: rimuovi-esis zI

  - name: The conditions of Es/DCO apply
    rule: ACCM U3
    steps:
      - am: richiedi-esis zI
      - dco: itinerario P1-I
      - {dco: esis zI, refused: true}
      - dco: annulla P1-I
      - wait: 7
      - dco: rtv cdbI
      - {dco: esis zI, refused: true}
      - dco: rimuovi-rtv cdbI
      - dco: area aD
      - {dco: esis zI, refused: true}
      - dco: rimuovi-area aD
      - dco: esis zI

  - name: MD on a point in the zone refuses it
    rule: ACCM U3
    steps:
      - dco: disal dv3
      - dco: md dv3
      - am: richiedi-esis zD
      - {dco: esis zD, refused: true}
      - dco: rimuovi-md dv3
      - dco: esis zD
      - see: {zD: es-is}

  - name: The command waits for the boundary crossovers
    rule: ACCM U3
    steps:
      - field: perdi-controllo dv1b
      - am: richiedi-esis zD
      - dco: esis zD
      - not: {zD: es-is}
      - wait: 110
      - field: rendi-controllo dv1b
      - see: {zD: es-is}

  - name: The command lapses after 120 s
    rule: ACCM U3
    steps:
      - field: perdi-controllo dv1b
      - am: richiedi-esis zD
      - dco: esis zD
      - wait: 121
      - field: rendi-controllo dv1b
      - not: {zD: es-is}

  - name: A missing boundary key holds the command
    rule: ACCM U3
    steps:
      - field: estrai-chiave dv2a
      - am: richiedi-esis zD
      - dco: esis zD
      - wait: 10
      - not: {zD: es-is}

  - name: Excluding both zones needs no independence
    rule: ACCM U3
    steps:
      - field: perdi-controllo dv1b
      - am: richiedi-esis zD
      - dco: esis zD
      - am: richiedi-esis zP
      - dco: esis zP
      - see: {zD: es-is, zP: es-is}

  - name: Removal waits for the boundary keys
    rule: ACCM U3
    steps:
      - am: richiedi-esis zD
      - dco: esis zD
      - field: estrai-chiave dv1a
      - am: richiedi-inclusione zD
      - dco: rimuovi-esis zD
      - see: {zD: es-is}
      - field: inserisci-chiave dv1a
      - not: {zD: es-is}

  - name: Returning both zones needs no independence
    rule: ACCM U3
    steps:
      - am: richiedi-esis zD
      - dco: esis zD
      - am: richiedi-esis zP
      - dco: esis zP
      - field: perdi-controllo dv1a
      - am: richiedi-inclusione zD
      - dco: rimuovi-esis zD
      - see: {zD: es-is}
      - am: richiedi-inclusione zP
      - dco: rimuovi-esis zP
      - not: {zD: es-is, zP: es-is}

  - name: A Tratto di Invio toward it keeps it excluded
    rule: ACCM U3
    steps:
      - am: richiedi-esis zI
      - dco: esis zI
      - dco: invio MP1-I
      - am: richiedi-inclusione zI
      - {dco: rimuovi-esis zI, refused: true}
      - dco: annulla MP1-I
      - dco: rimuovi-esis zI

  - name: It frees the keys inside, and not those of the boundary
    rule: ACCM U3
    steps:
      - {am: estrai-chiave dv3, refused: true}
      - am: richiedi-esis zD
      - dco: esis zD
      - am: estrai-chiave dv3
      - {am: estrai-chiave dv1a, refused: true}

  - name: Two zones free the boundary's keys and let it be thrown
    rule: ACCM U3
    steps:
      - am: richiedi-esis zD
      - dco: esis zD
      - {dco: manovra dv1a rovescia, refused: true}
      - am: richiedi-esis zP
      - dco: esis zP
      - dco: manovra dv1a rovescia
      - wait: 7
      - see: {dv1a: rovescia}
      - am: estrai-chiave dv2a

  - name: A point inside can be thrown until its key is out
    rule: ACCM U3
    steps:
      - am: richiedi-esis zD
      - dco: esis zD
      - dco: manovra dv3 rovescia
      - wait: 7
      - see: {dv3: rovescia}
      - am: estrai-chiave dv4
      - {dco: manovra dv4 rovescia, refused: true}

  - name: It bars MD, at the boundary too
    rule: ACCM U3, U4
    steps:
      - am: richiedi-esis zD
      - dco: esis zD
      - dco: disal dv3
      - {dco: md dv3, refused: true}
      - dco: disal dv1b
      - {dco: md dv1b, refused: true}
      - am: richiedi-inclusione zD
      - dco: rimuovi-esis zD
      - dco: md dv3

  - name: It closes the distant signal and bars routes
    rule: ACCM U3
    steps:
      - am: richiedi-esis zD
      - dco: esis zD
      - see: {AV1: via-impedita}
      - {dco: itinerario P1-II, refused: true}
      - {dco: itinerario S2-ED, refused: true}
      - dco: itinerario P2-III
      - see: {P2: via-libera}

  - name: Excluding a ricoprimento with a vehicle in fast transfer is warned of
    rule: ACCM U3
    steps:
      - dco: rtv OVEST.ED
      - field: occupa cdbL01
      - am: richiedi-esis zD
      - {dco: esis zD, warned: true}

  - name: With one zone excluded, a Tratto di Invio does not throw the boundary crossover
    rule: ACCM U3
    steps:
      - am: richiedi-esis zD
      - dco: esis zD
      - dco: fs ED
      - dco: fs EP
      - {dco: invio M2-EP, refused: ACCM U3}
      - dco: invio M2-ED
