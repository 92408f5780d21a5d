plant: reference-av
cases:
  - name: A zone bars routes over it until it is returned
    rule: ACCM U2, 4.7, 4.9
    steps:
      - dco: esdco zI
      - see: {zI: es-dco}
      - {dco: itinerario P1-I, refused: true}
      - dco: itinerario P1-II
      - dco: annulla P1-II
      - dco: rimuovi-esdco zI
      - dco: itinerario P1-I

  - name: A zone waits for an arrival, timed release included
    rule: ACCM U2
    steps:
      - dco: itinerario P1-I
      - wait: 7
      - {dco: esdco zI, refused: true}
      - roll: [cdb100, cdb101, cdb102, cdbI]
      - {dco: esdco zI, refused: true}
      - wait: 31
      - dco: esdco zI

  - name: A station-track zone waits for the origin of a departure
    rule: ACCM U2
    steps:
      - dco: itinerario S1-ED
      - wait: 7
      - {dco: esdco zI, refused: true}
      - field: occupa cdb103
      - dco: esdco zI

  - name: A zone waits for a route through it, and not for one beside it
    rule: ACCM U2
    steps:
      - dco: itinerario S2-ED
      - {dco: esdco zD, refused: true}
      - dco: esdco zP

  - name: Station RTV refuses it
    rule: ACCM U2
    steps:
      - dco: rtv cdbI
      - {dco: esdco zI, refused: true}
      - dco: rimuovi-rtv cdbI
      - dco: esdco zI

  - name: A shunting area over it refuses it, and the other area does not
    rule: ACCM U2
    steps:
      - dco: area aP
      - dco: esdco zI
      - dco: rimuovi-esdco zI
      - dco: area aD
      - {dco: esdco zI, refused: true}

  - name: A Tratto di Invio toward it keeps it excluded
    rule: ACCM U2
    steps:
      - dco: esdco zI
      - dco: invio MP1-I
      - {dco: rimuovi-esdco zI, refused: true}
      - dco: annulla MP1-I
      - dco: rimuovi-esdco zI

  - name: A Tratto di Invio toward the line keeps the fuori servizio
    rule: ACCM U2
    steps:
      - dco: fs ED
      - dco: invio M2-ED
      - {dco: rimuovi-fs ED, refused: true}
      - dco: annulla M2-ED
      - dco: rimuovi-fs ED

  - name: A zone behind the protection signal closes the distant signal
    rule: ACCM U2
    steps:
      - dco: esdco zD
      - see: {AV1: via-impedita, AV2: via-libera}
      - dco: rimuovi-esdco zD
      - see: {AV1: via-libera}

  - name: A zone bars an ITV
    rule: ACCM U2
    steps:
      - dco: rtv ED
      - dco: esdco zD
      - {dco: itv S2-ED, refused: true}

  - name: Removal does not look at the boundary keys
    rule: ACCM U2
    steps:
      - dco: esdco zD
      - field: estrai-chiave dv1a
      - dco: rimuovi-esdco zD
      - not: {zD: es-dco}

  - name: It can be added to Es/IS, and outlasts it
    rule: ACCM U2, 4.7
    steps:
      - am: richiedi-esis zI
      - dco: esis zI
      - dco: esdco zI
      - see: {zI: [es-dco, es-is]}
      - am: richiedi-inclusione zI
      - dco: rimuovi-esis zI
      - see: {zI: es-dco}
      - {dco: itinerario P1-I, refused: true}

  - name: The TI key does not stop it
    rule: ACCM U2, 4.11
    steps:
      - am: ti
      - dco: esdco zI
      - see: {zI: es-dco}

  - name: Excluding a ricoprimento with a vehicle in fast transfer is warned of
    rule: ACCM U2
    steps:
      - dco: rtv OVEST.ED
      - field: occupa cdbL01
      - {dco: esdco zD, warned: true}

  - name: Without one there is no warning
    rule: ACCM U2
    steps:
      - {dco: esdco zD, warned: false}

  - name: Any zone behind the protection signal closes the distant signal
    rule: ACCM U2
    steps:
      - dco: esdco zI
      - see: {AV1: via-impedita, AV2: via-libera}
