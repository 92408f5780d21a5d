plant: reference-av
cases:
  - name: Station RTV swaps arrivals for ITV
    rule: ACCM T2, 5.1
    steps:
      - {dco: itv P1-II, refused: true}
      - dco: rtv cdbII
      - see: {cdbII: rtv}
      - {dco: itinerario P1-II, refused: true}
      - dco: itv P1-II
      - see: {P1: v-fissa}
      - not: {P1: via-libera}

  - name: It leaves the other tracks and departures alone
    rule: ACCM T2
    steps:
      - dco: rtv cdbII
      - {dco: itv P1-I, refused: true}
      - dco: itinerario P2-III
      - dco: itinerario S2-ED
      - see: {P2: via-libera, S2: via-libera}

  - name: It is refused on an excluded zone
    rule: ACCM T2
    steps:
      - dco: esdco zI
      - {dco: rtv cdbI, refused: true}
      - {dco: rtv cdbI tb, refused: true}
      - dco: rimuovi-esdco zI
      - dco: rtv cdbI

  - name: It is refused on a zone under Es/IS
    rule: ACCM T2
    steps:
      - am: richiedi-esis zI
      - dco: esis zI
      - {dco: rtv cdbI, refused: true}

  - name: It waits for an arrival, timed release included
    rule: ACCM T2
    steps:
      - dco: itinerario P1-II
      - {dco: rtv cdbII, refused: true}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - {dco: rtv cdbII tb, refused: true}
      - wait: 31
      - dco: rtv cdbII tb

  - name: An occupied track needs Tb
    rule: ACCM T2
    steps:
      - field: occupa cdbII
      - {dco: rtv cdbII, refused: true}
      - dco: rtv cdbII tb
      - see: {cdbII: rtv}

  - name: An excluded track circuit needs Tb
    rule: ACCM T2
    steps:
      - dco: esdco cdbII
      - {dco: rtv cdbII, refused: true}
      - dco: rtv cdbII tb
      - {dco: rimuovi-rtv cdbII, refused: true}
      - dco: rimuovi-rtv cdbII tb

  - name: It is refused inside a shunting area, and not beside one
    rule: ACCM T2
    steps:
      - dco: area aD
      - {dco: rtv cdbII, refused: true}
      - dco: rtv cdbIII

  - name: Removing it waits for the ITV
    rule: ACCM T2
    steps:
      - dco: rtv cdbII
      - dco: itv P1-II
      - {dco: rimuovi-rtv cdbII, refused: true}
      - {dco: rimuovi-rtv cdbII tb, refused: true}
      - dco: annulla P1-II
      - dco: rimuovi-rtv cdbII
      - dco: itinerario P1-II

  - name: Removing it from an occupied track needs Tb
    rule: ACCM T2
    steps:
      - dco: rtv cdbII
      - field: occupa cdbII
      - {dco: rimuovi-rtv cdbII, refused: true}
      - dco: rimuovi-rtv cdbII tb
      - not: {cdbII: rtv}

  - name: It is given only on a station track
    rule: ACCM T2
    steps:
      - {dco: rtv cdb102, refused: true}

  - name: RTV is neither set twice nor removed at rest
    rule: ACCM T2
    steps:
      - {dco: rimuovi-rtv cdbII, refused: accm.rtv-not-active}
      - dco: rtv cdbII
      - {dco: rtv cdbII, refused: accm.track-already-rtv}
