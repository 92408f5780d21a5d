plant: reference-av
cases:
  - name: Line RTV shows at both ends, and needs the block set for departures
    rule: ACCM T1
    steps:
      - {dco: rtv EP, refused: true}
      - dco: inversione EP
      - dco: rtv EP
      - see: {EP: rtv, EST.OP: rtv}
      - dco: rimuovi-rtv EP
      - not: {EP: rtv, EST.OP: rtv}

  - name: Tb does not set aside the block direction
    rule: ACCM T1
    steps:
      - {dco: rtv EP tb, refused: true}

  - name: It is refused on a line that is fuori servizio
    rule: ACCM T1
    steps:
      - dco: fs ED
      - {dco: rtv ED, refused: true}
      - {dco: rtv ED tb, refused: true}

  - name: It waits for routes toward the line point
    rule: ACCM T1
    steps:
      - dco: itinerario S2-ED
      - {dco: rtv ED, refused: true}
      - {dco: rtv ED tb, refused: true}
      - dco: annulla S2-ED
      - dco: rtv ED

  - name: An occupied line needs Tb
    rule: ACCM T1, 7.2.5
    steps:
      - field: occupa cdbL13
      - {dco: rtv ED, refused: true}
      - dco: rtv ED tb
      - see: {ED: rtv}

  - name: An excluded line circuit needs Tb too
    rule: ACCM T1
    steps:
      - dco: esdco cdbL12
      - {dco: rtv ED, refused: true}
      - dco: rtv ED tb

  - name: Removing it from an occupied line needs Tb
    rule: ACCM T1, 7.2.5
    steps:
      - dco: rtv ED
      - field: occupa cdbL12
      - {dco: rimuovi-rtv ED, refused: true}
      - dco: rimuovi-rtv ED tb
      - not: {ED: rtv}

  - name: Removing it waits for the ITV, even with Tb
    rule: ACCM T1
    steps:
      - dco: rtv ED
      - dco: itv S2-ED
      - {dco: rimuovi-rtv ED tb, refused: true}
      - dco: annulla S2-ED
      - dco: rimuovi-rtv ED
      - dco: itinerario S2-ED
      - see: {S2: via-libera}

  - name: It bars fuori servizio and block reversal, even with Tb
    rule: ACCM T1
    steps:
      - dco: rtv ED
      - {dco: fs ED, refused: true}
      - {dco: fs ED tb, refused: true}
      - {dco: inversione EST.OD, refused: true}
      - {dco: inversione EST.OD tb, refused: true}
      - dco: rimuovi-rtv ED
      - dco: inversione EST.OD

  - name: It leaves the other track and shunting routes alone
    rule: ACCM T1
    steps:
      - dco: rtv ED
      - dco: itinerario P2-III
      - see: {P2: via-libera}
      - dco: area aD
      - dco: istradamento M2-ED
      - see: {M2: via-libera}
