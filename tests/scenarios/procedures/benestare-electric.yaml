plant: reference-av
cases:
  - name: 'Mode a, on the path: key back, Es/IS removed, signal clear'
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - am: estrai-chiave dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: efficiente}
      - am: {step: inserimento-chiave}
      - am: {step: richiesta-inclusione}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali a via libera salvo
          l'esistenza di altri impedimenti. Deviatoio n° 3 in posizione normale per la destra con tiranteria
          e fermascambiatura meccanica efficienti. Controllo elettrico efficiente
      - dco: {read-back: true}
      - dco: {step: inclusione}
      - dco: {step: itinerario}
      - see: {P1: via-libera}
      - field: occupa cdb100
      - see: {benestare: conclusa}

  - name: Mode a, in the exit zone, is included again too
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv4
      - dco: esis dv4
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv4, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: sinistra, mechanics: efficiente, detection: efficiente}
      - am: {step: richiesta-inclusione}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali a via libera salvo
          l'esistenza di altri impedimenti. Deviatoio n° 4 in posizione normale per la sinistra con
          tiranteria e fermascambiatura meccanica efficienti. Controllo elettrico efficiente
      - dco: {read-back: true}
      - dco: {step: inclusione}
      - dco: {step: itinerario}
      - see: {P1: via-libera}
      - field: occupa cdb100
      - see: {benestare: conclusa}

  - name: Mode a, reversed by the AM under the exclusion
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - am: manovra dv3 rovescia
      - wait: 10
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-I}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: rovescia, seen_side: sinistra, mechanics: efficiente, detection: efficiente}
      - am: {step: richiesta-inclusione}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali a via libera salvo
          l'esistenza di altri impedimenti. Deviatoio n° 3 in posizione rovescia per la sinistra con
          tiranteria e fermascambiatura meccanica efficienti. Controllo elettrico efficiente
      - dco: {read-back: true}
      - dco: {step: inclusione}
      - dco: {step: itinerario}
      - wait: 10
      - see: {P1: via-libera}

  - name: 'Case b1: Disal and TxDev'
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: perdi-controllo dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 3 in posizione normale per la destra con tiranteria e fermascambiatura
          meccanica efficienti. Controllo elettrico non efficiente. Chiave ritirata e custodita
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
      - see: {benestare: conclusa}

  - name: 'Case b2: TxDev, and the point stays excluded'
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv4
      - dco: esis dv4
      - field: perdi-controllo dv4
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv4, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: sinistra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 4 in posizione normale per la sinistra con tiranteria e fermascambiatura
          meccanica efficienti. Controllo elettrico non efficiente. Chiave ritirata e custodita
      - dco: {read-back: true}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - dco: {step: txdev}
      - see: {P1: avanzamento-fisso, dv4: es-is}
      - field: occupa cdb100
      - see: {benestare: conclusa}

  - name: 'Case b3: Tcl, with both ends of the crossover named'
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv1b
      - dco: esis dv1b
      - field: perdi-controllo dv1b
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv1b, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 1a/1b in posizione normale per la destra con tiranteria e fermascambiatura
          meccanica efficienti. Controllo elettrico non efficiente. Chiave ritirata e custodita
      - dco: {read-back: true}
      - dco: {step: itinerario}
      - see: {P1: via-impedita}
      - dco: {step: tcl}
      - see: {P1: via-libera, dv1b: es-is}
      - field: occupa cdb100
      - see: {benestare: conclusa}

  - name: 'Case c1: clamped, and a detection that still arrives is cut off'
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv3, route: P1-II}
      - am: {read-back: true}
      - {am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: inefficiente, detection: inefficiente}, refused: field.unticked}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: inefficiente, detection: inefficiente, clamped: true}
      - am: {step: ritiro-chiave}
      - am: {step: esclusione-controllo}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 3 in posizione normale per la destra con tiranteria e fermascambiatura
          meccanica inefficienti. Controllo elettrico non efficiente. Assicurato con fermascambio a morsa e
          distanziatore o dispositivo di bloccaggio. Chiavi ritirate e custodite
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
      - see: {benestare: conclusa}

  - name: 'Case c2: never clamped in the exit zone'
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv4
      - dco: esis dv4
      - field: perdi-controllo dv4
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv4, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: sinistra, mechanics: inefficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 4 in posizione normale per la sinistra con tiranteria e fermascambiatura
          meccanica inefficienti. Controllo elettrico non efficiente. Chiave ritirata e custodita
      - dco: {read-back: true}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - dco: {step: txdev}
      - see: {P1: avanzamento-fisso, dv4: es-is}
      - field: occupa cdb100
      - see: {benestare: conclusa}

  - name: 'Case c3: never clamped on the flank'
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv1b
      - dco: esis dv1b
      - field: perdi-controllo dv1b
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv1b, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: inefficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 1a/1b in posizione normale per la destra con tiranteria e fermascambiatura
          meccanica inefficienti. Controllo elettrico non efficiente. Chiave ritirata e custodita
      - dco: {read-back: true}
      - dco: {step: itinerario}
      - see: {P1: via-impedita}
      - dco: {step: tcl}
      - see: {P1: via-libera, dv1b: es-is}
      - field: occupa cdb100
      - see: {benestare: conclusa}

  - name: A crossover run over at one end is named by that end, and each end gets its function
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv1b
      - dco: esis dv1b
      - am: richiedi-esis dv1a
      - dco: esis dv1a
      - field: perdi-controllo dv1a
      - field: perdi-controllo dv1b
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv1b, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 1a in posizione normale per la destra con tiranteria e fermascambiatura
          meccanica efficienti. Controllo elettrico non efficiente. Chiave ritirata e custodita
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - dco: {step: inclusione}
      - dco: {step: disal}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - dco: {step: txdev}
      - dco: {step: tcl}
      - see: {P1: avanzamento-fisso, dv1b: es-is}

  - name: A crossover run over at both ends is named by both, and a departure shows avvio
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv2a
      - dco: esis dv2a
      - am: richiedi-esis dv2b
      - dco: esis dv2b
      - am: manovra dv2a rovescia
      - am: manovra dv2b rovescia
      - wait: 10
      - dco: inversione EP
      - field: perdi-controllo dv2a
      - field: perdi-controllo dv2b
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv2a, route: S2-EP}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: rovescia, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 2a/2b in posizione rovescia per la destra con tiranteria e fermascambiatura
          meccanica efficienti. Controllo elettrico non efficiente. Chiave ritirata e custodita
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - am: {step: richiesta-inclusione-percorso}
      - dco: {step: inclusione}
      - dco: {step: inclusione}
      - dco: {step: disal}
      - dco: {step: disal}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - dco: {step: accertamento}
      - dco: {step: txdev}
      - dco: {step: txdev}
      - see: {S2: avvio-fisso}

  - name: One benestare covers an arrival and the departure after it
    rule: ACCM 11.4.1
    steps:
      - am: richiedi-esis dv4
      - dco: esis dv4
      - field: perdi-controllo dv4
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv4, route: P1-II, then: S2-ED}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: sinistra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 4 in posizione normale per la sinistra con tiranteria e fermascambiatura
          meccanica efficienti. Controllo elettrico non efficiente. Chiave ritirata e custodita
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - dco: {step: inclusione}
      - dco: {step: disal}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - dco: {step: txdev}
      - see: {P1: avanzamento-fisso}
      - field: occupa cdb100
      - see: {benestare: [aperta, itinerario-partenza]}
      - dco: {step: itinerario-partenza}
      - dco: {step: accertamento-partenza}
      - dco: {step: txdev-partenza}
      - see: {S2: avvio-fisso}
      - field: occupa cdb103
      - see: {benestare: conclusa}

  - name: In the departure after an arrival, the crossover's other end takes Tcl
    rule: ACCM 11.4, 11.4.1
    steps:
      - am: richiedi-esis dv1a
      - dco: esis dv1a
      - am: richiedi-esis dv1b
      - dco: esis dv1b
      - field: perdi-controllo dv1a
      - field: perdi-controllo dv1b
      - dco: {begin: benestare, train: 9515, time: "8.05", point: dv1b, route: P2-III, then: S3-OP}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: ritiro-chiave}
      - am: {step: benestare}
      - dco: {read-back: true}
      - am: {step: richiesta-inclusione-percorso}
      - dco: {step: inclusione}
      - dco: {step: disal}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - dco: {step: txdev}
      - roll: [cdb200, cdb204, cdbIII]
      - dco: {step: itinerario-partenza}
      - dco: {step: accertamento-partenza}
      - dco: {step: txdev-partenza}
      - dco: {step: tcl-partenza}
      - see: {S3: avvio-fisso}
