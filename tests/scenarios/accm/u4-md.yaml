plant: reference-av
cases:
  - name: MD waits for a train to release the point
    rule: ACCM U4, 7.1.9
    steps:
      - dco: itinerario P1-II
      - dco: disal dv1a
      - {dco: md dv1a, refused: true}
      - roll: [cdb100, cdb101]
      - {dco: md dv1a, refused: true}
      - roll: [cdb101, cdb102]
      - dco: md dv1a
      - see: {dv1a: md}

  - name: MD waits for a shunting route over the point
    rule: ACCM U4
    steps:
      - dco: area aD
      - dco: istradamento MP1-II
      - dco: disal dv3
      - {dco: md dv3, refused: true}
      - dco: annulla MP1-II
      - dco: md dv3

  - name: MD on a flank point waits for the protected circuit
    rule: ACCM U4
    steps:
      - dco: itinerario P1-II
      - dco: disal dv1b
      - roll: [cdb100, cdb101]
      - {dco: md dv1b, refused: true}
      - roll: [cdb101, cdb102]
      - dco: md dv1b

  - name: MD on an exit point waits for the timed release
    rule: ACCM U4
    steps:
      - dco: itinerario P1-II
      - dco: disal dv4
      - {dco: md dv4, refused: true}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 29
      - {dco: md dv4, refused: true}
      - wait: 2
      - dco: md dv4

  - name: MD frees the key
    rule: ACCM U4
    steps:
      - dco: disal dv3
      - {am: estrai-chiave dv3, refused: true}
      - dco: md dv3
      - am: estrai-chiave dv3

  - name: Under Es/IS, MD is set
    rule: ACCM U4
    steps:
      - dco: disal dv3
      - am: richiedi-esis dv3
      - dco: esis dv3
      - dco: md dv3
      - see: {dv3: md}

  - name: With the key already missing MD is set, and is removed without it
    rule: ACCM U4
    steps:
      - field: estrai-chiave dv3
      - dco: disal dv3
      - dco: md dv3
      - see: {dv3: md}
      - dco: rimuovi-md dv3
      - not: {dv3: md}
      - see: {dv3: disalimentato}

  - name: With low oil MD is set, but the key stays locked
    rule: ACCM U4
    steps:
      - field: livello-olio dv3
      - dco: disal dv3
      - dco: md dv3
      - see: {dv3: md}
      - {am: estrai-chiave dv3, refused: true}

  - name: Es/IS lets MD be removed without the key
    rule: ACCM U4, ES1
    steps:
      - dco: disal dv3
      - dco: md dv3
      - field: estrai-chiave dv3
      - {dco: rimuovi-md dv3, refused: true}
      - am: richiedi-esis dv3
      - dco: esis dv3
      - dco: rimuovi-md dv3

  - name: MD bars routes that have the point as flank
    rule: ACCM U4, 7.1.9
    steps:
      - dco: disal dv1b
      - dco: md dv1b
      - {dco: itinerario P1-II, refused: true}
      - dco: rimuovi-md dv1b
      - dco: itinerario P1-II
      - see: {P1: via-libera}

  - name: MD bars routes that have the point in their exit zone
    rule: ACCM U4, 7.1.9
    steps:
      - dco: disal dv4
      - dco: md dv4
      - {dco: itinerario P1-II, refused: true}

  - name: MD bars only the shunting routes that run over the point
    rule: ACCM U4, 7.1.9
    steps:
      - dco: area aD
      - dco: disal dv4
      - dco: md dv4
      - {dco: istradamento M2-ED, refused: true}
      - dco: istradamento MP1-II

  - name: MD with other movements standing is warned of
    rule: ACCM 7.1.9
    steps:
      - dco: itinerario P2-III
      - dco: disal dv3
      - {dco: md dv3, warned: true}

  - name: MD with the signals closed and light commands inhibited raises no warning
    rule: ACCM 7.1.9
    steps:
      - dco: chiusura-urgente
      - dco: inibisci-leggeri
      - dco: disal dv3
      - {dco: md dv3, warned: false}

  - name: MD that is not set cannot be removed
    rule: ACCM U4
    steps:
      - {dco: rimuovi-md dv3, refused: true}

  - name: A key that was in when MD was set must be back before it is removed
    rule: ACCM U4
    steps:
      - dco: disal dv3
      - dco: md dv3
      - field: estrai-chiave dv3
      - {dco: rimuovi-md dv3, refused: true}
      - field: inserisci-chiave dv3
      - dco: rimuovi-md dv3
      - not: {dv3: md}
