# Model-written from the text alone, in the conformance vocabulary: rules of different sheets, met together.
plant: reference-av
cases:
  - name: Each end of a crossover is thrown by itself
    rule: ACCM 2
    steps:
      - dco: manovra dv1a rovescia
      - wait: 15
      - see: {dv1a: rovescia, dv1b: normale}

  - name: A route waits registered for its points
    rule: ACCM 5.1
    steps:
      - dco: itinerario P1-I
      - see: {P1: via-impedita}
      - not: {P1-I: [riposo, po-bloccato]}
      - wait: 7
      - see: {P1-I: po-bloccato}

  - name: A registered route goes on when the circuit clears
    rule: ACCM 5.1
    steps:
      - field: occupa cdb102
      - dco: itinerario P1-II
      - field: libera cdb102
      - see: {P1: via-libera}

  - name: Each faulty point needs its own function
    rule: ACCM 4.2
    steps:
      - field: perdi-controllo dv3
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - dco: tcl dv1b
      - see: {P1: via-impedita}
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - see: {P1: avanzamento-fisso}

  - name: The second level's bars last until the route rests
    rule: ACCM S2/2
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: txdev2l dv3
      - not: {dv4: blu, dv1b: blu}
      - field: occupa cdb100
      - see: {P1: via-impedita}
      - {dco: fs ED, refused: true}
      - field: occupa cdb101
      - field: libera cdb100
      - field: occupa cdb102
      - field: libera cdb101
      - field: occupa cdbII
      - field: libera cdb102
      - {dco: inversione EP, refused: true}
      - wait: 35
      - dco: inversione EP
      - not: {dv1a: blu}

  - name: With Tx on the whole path only the DCO closes the signal
    rule: ACCM 7.2.1
    steps:
      - field: occupa cdb103
      - field: occupa cdb104
      - dco: itinerario S2-ED
      - dco: txcdb cdb103
      - dco: txcdb cdb104
      - see: {S2: avvio-fisso}
      - dco: annulla S2-ED
      - see: {S2: via-impedita, S2-ED: riposo}

  - name: With Tx on the whole path a passing train leaves the aspect
    rule: ACCM 7.2.1
    steps:
      - field: occupa cdb201
      - dco: itinerario S3-OP
      - dco: txcdb cdb201
      - see: {S3: avvio-fisso}
      - field: occupa cdbIII
      - field: libera cdbIII
      - see: {S3: avvio-fisso}

  - name: TxPO does not open an excluded signal
    rule: ACCM S5
    steps:
      - dco: esdco P1
      - dco: itinerario P1-II
      - see: {P1-II: po-bloccato}
      - dco: txpo P1
      - see: {P1: via-impedita}

  - name: TxSe needs an excluded end signal and a route
    rule: ACCM S6
    steps:
      - dco: esdco S2
      - {dco: txse S2, refused: true}
      - dco: rimuovi-esdco S2
      - dco: itinerario P1-II
      - {dco: txse S2, refused: true}

  - name: TxBl is refused on an ossidato section
    rule: ACCM S7
    steps:
      - dco: itinerario S2-ED
      - field: occupa cdb103
      - field: occupa cdb104
      - field: libera cdb103
      - field: occupa cdbL12
      - field: libera cdb104
      - field: libera cdbL12
      - field: rbc conferma
      - dco: annulla-ma S2-ED
      - dco: tlcdb cdb104
      - dco: itinerario S2-ED
      - see: {S2: via-impedita}
      - {dco: txbl ED, refused: true}

  - name: Txcdb on the path goes before Tbcbu, and gives avanzamento
    rule: ACCM S9
    steps:
      - field: occupa cdb103
      - field: occupa cdb101
      - dco: itinerario P1-II
      - dco: tbcbu P1
      - {dco: txcdb cdb101, refused: true}
      - dco: annulla P1-II
      - dco: itinerario P1-II
      - dco: txcdb cdb101
      - dco: tbcbu P1
      - see: {P1: avanzamento-fisso}

  - name: A key taken out drops only the key's detection
    rule: ACCM 7.1
    steps:
      - dco: itinerario P1-II
      - field: estrai-chiave dv3
      - see: {P1: via-impedita, dv3: normale}

  - name: A route waits for an unpowered point
    rule: ACCM 8.2
    steps:
      - dco: disal dv3
      - dco: itinerario P1-I
      - wait: 15
      - see: {P1: via-impedita, dv3: normale}
      - dco: alim dv3
      - wait: 10
      - see: {P1: via-libera}

  - name: An excluded point is neither commanded nor shown
    rule: ACCM ES2
    steps:
      - dco: esdco dv3
      - {dco: manovra dv3 rovescia, refused: true}
      - {dco: itinerario P1-II, refused: true}
      - {dco: itinerario P1-I, refused: true}
      - not: {dv3: [normale, rovescia]}
      - dco: rimuovi-esdco dv3
      - see: {dv3: normale}

  - name: An excluded ricoprimento closes the distant
    rule: ACCM ES6
    steps:
      - dco: esdco cdb100
      - see: {AV1: via-impedita}
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
      - dco: rimuovi-esdco cdb100
      - see: {AV1: via-libera, P1: via-libera}

  - name: Only a station approach is held against exclusion by a locked origin
    rule: ACCM ES6
    steps:
      - dco: itinerario P1-II
      - dco: esdco cdbL02
      - dco: annulla P1-II
      - dco: tl P1
      - dco: itinerario S2-ED
      - {dco: esdco cdbII, refused: true}
      - field: occupa cdb103
      - dco: esdco cdbII

  - name: Line RTV leaves arrivals alone
    rule: ACCM T1
    steps:
      - dco: rtv ED
      - dco: itinerario P1-II
      - see: {P1: via-libera}
      - dco: itv S2-ED
      - not: {S2: via-libera}
      - field: occupa cdb103
      - not: {S2: v-fissa}

  - name: An excluded zone closes the distant signal before it
    rule: ACCM U2
    steps:
      - dco: esdco zI
      - see: {AV1: via-impedita, AV2: via-libera}
      - dco: rimuovi-esdco zI
      - see: {AV1: via-libera}

  - name: A restart at rest forgets
    rule: ACCM 9.2.1
    steps:
      - dco: esdco cdbI
      - dco: disal dv3
      - am: richiedi-esis dv4
      - dco: esis dv4
      - dco: rtv ED
      - dco: esdco zI
      - field: arresto-pcm
      - am-centrale: ripristino riposo
      - not: {cdbI: es-dco, dv3: disalimentato, dv4: es-is, ED: rtv, zI: es-dco}
      - see: {dv3: senza-controllo}
