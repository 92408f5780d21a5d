plant: reference-av
cases:
  - name: The request states the hour, the movement, the track and the point's role, position and side
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
        said: >-
          Ore 08:05. Per il treno 9514 da Milano a Bologna, binario II, chiedo la temporanea utilizzazione
          del deviatoio n° 3, percorso, in posizione normale per la destra

  - name: Only a point under Es/IS, and only for a route that uses it
    rule: ACCM 11.4
    steps:
      - {dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}, refused: field.not-offered}
      - am: richiedi-esis dv3
      - dco: esis dv3
      - {dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P2-III}, refused: field.not-offered}
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}

  - name: One benestare at a time on a point
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - {dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-I}, refused: benestare.already-open}

  - name: A second movement must find the point in the same position
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv4
      - dco: esis dv4
      - {dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv4, route: P1-II, then: S1-ED}, refused: field.not-offered}
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv4, route: P1-II, then: S2-ED}

  - name: Position and side must agree with the route and the geometry
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - {am: {step: accertamenti, seen_position: rovescia, seen_side: sinistra, mechanics: efficiente, detection: efficiente}, refused: sighting.not-as-requested}
      - {am: {step: accertamenti, seen_position: normale, seen_side: sinistra, mechanics: efficiente, detection: efficiente}, refused: sighting.side}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: efficiente}

  - name: A point that lies reversed cannot be declared normal
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - am: manovra dv3 rovescia
      - wait: 10
      - field: perdi-controllo dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - {am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}, refused: sighting.lies-otherwise}

  - name: Detection is sound only if both ends of the crossover give it
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv1a
      - dco: esis dv1a
      - field: perdi-controllo dv1b
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv1a, route: P1-II}
      - am: {read-back: true}
      - {am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: efficiente}, refused: benestare.no-detection}
      - field: rendi-controllo dv1b
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: efficiente}

  - name: No formula has sound detection with unsound mechanics
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv4
      - dco: esis dv4
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv4, route: P1-II}
      - am: {read-back: true}
      - {am: {step: accertamenti, seen_position: normale, seen_side: sinistra, mechanics: inefficiente, detection: efficiente}, refused: benestare.contradiction}

  - name: Nothing follows until the DCO has read it back
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: perdi-controllo dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
      - {dco: {step: inclusione}, refused: run.out-of-turn}
      - dco: {read-back: {position: rovescia}}
      - event: communication.mismatch
      - see: {benestare: benestare}
      - dco: {read-back: true}
      - see: {benestare: richiesta-inclusione-percorso}

  - name: A lapsed inclusion request comes back to the AM
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: perdi-controllo dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - wait: 119
      - see: {benestare: inclusione}
      - wait: 2
      - see: {benestare: richiesta-inclusione-percorso}

  - name: Moving the point before the findings is part of the work; after them it voids the benestare
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv4
      - dco: esis dv4
      - am: manovra dv4 rovescia
      - wait: 10
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv4, route: P1-II}
      - am: {read-back: true}
      - am: manovra dv4 normale
      - wait: 10
      - am: {step: accertamenti, seen_position: normale, seen_side: sinistra, mechanics: efficiente, detection: efficiente}
      - see: {benestare: aperta}
      - am: manovra dv4 rovescia
      - event: benestare.point-moved
      - see: {benestare: annullata}

  - name: A new exclusion voids it
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: perdi-controllo dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - dco: {step: inclusione}
      - am: richiedi-esis dv3
      - dco: esis dv3
      - event: benestare.excluded-again
      - see: {benestare: annullata}

  - name: Commands given at the desk count, and a cancelled route is asked for again
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: perdi-controllo dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
      - dco: {read-back: true}
      - am: richiedi-inclusione dv3
      - dco: rimuovi-esis dv3
      - dco: disal dv3
      - {dco: itinerario P1-II, warned: false}
      - dco: accerta dv3
      - dco: txdev dv3
      - see: {benestare: movimento}
      - dco: annulla P1-II
      - see: {benestare: itinerario}

  - name: 'It is used up by one movement: the next train needs another'
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: perdi-controllo dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - dco: {step: inclusione}
      - dco: {step: disal}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - see: {P1: via-impedita}
      - dco: {step: txdev}
      - see: {P1: avanzamento-fisso, dv3: disalimentato, benestare: movimento}
      - field: occupa cdb100
      - field: occupa cdb101
      - field: libera cdb100
      - field: occupa cdb102
      - field: libera cdb101
      - field: occupa cdbII
      - field: libera cdb102
      - wait: 40
      - field: libera cdbII
      - see: {benestare: conclusa}
      - {dco: itinerario P1-II, warned: true}
      - dco: annulla P1-II
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}

  - name: Once the AM has put the key back, no benestare is wanted
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: perdi-controllo dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - dco: {step: inclusione}
      - dco: {revoke: treno soppresso}
      - am: inserisci-chiave dv3
      - {dco: itinerario P1-II, warned: false}

  - name: Where both ends are named, the one that is not under repair must lie right too
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv2a
      - dco: esis dv2a
      - am: manovra dv2a rovescia
      - wait: 7
      - dco: {begin: benestare, train: 9514, time: "8.05", point: dv2a, route: S2-EP}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: rovescia, seen_side: destra, mechanics: efficiente, detection: efficiente}
        refused: sighting.lies-otherwise
      - dco: manovra dv2b rovescia
      - wait: 7
      - am: {step: accertamenti, seen_position: rovescia, seen_side: destra, mechanics: efficiente, detection: efficiente}

  - name: The first train to reach the signal is not the one named in the benestare
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - instructor: treno 9514 P1
      - dco: {begin: benestare, train: 9600, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: esclusione-controllo}
      - am: {step: benestare}
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - dco: {step: inclusione}
      - dco: {step: disal}
      - {dco: {step: itinerario}, warned: true}
      - finding: movement-without-benestare

  - name: The first train to reach the signal is the one named in the benestare
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - instructor: treno 9514 P1
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: esclusione-controllo}
      - am: {step: benestare}
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - dco: {step: inclusione}
      - dco: {step: disal}
      - {dco: {step: itinerario}, warned: false}
      - no-finding: movement-without-benestare
