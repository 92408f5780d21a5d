plant: reference-av
cases:
  - name: 'On the path and examined: suspension, Disal, TxDev'
    rule: ACCM 7.1, 7.1.1, 7.1.8
    steps:
      - field: perdi-controllo dv3
      - {dco: {begin: deviatoio-guasto}, refused: field.missing}
      - dco: itinerario P1-II
      - dco: {begin: deviatoio-guasto}
      - {dco: {begin: deviatoio-guasto}, refused: rescue.already-open}
      - dco: {step: accertamenti, means: agente, sound: si, seen_position: normale, seen_side: destra}
        refused: field.missing
      - dco: {step: accertamenti, means: telecamere, sound: si, seen_position: rovescia, seen_side: sinistra}
        refused: sighting.not-as-requested
      - dco: {step: accertamenti, means: telecamere, sound: si, seen_position: normale, seen_side: destra}
      - {dco: {step: disal}, refused: run.out-of-turn}
      - dco: {step: sospensione, suspended: true}
      - dco: {step: disal}
      - dco: {step: accertamento}
      - dco: {step: txdev}
      - see: {P1: avanzamento-fisso}
      - dco: {step: avviso-am}
        said: "Anormalità al deviatoio n° 3 di PM Centro: si richiede il vostro intervento"
      - {am: {read-back: true}, event: am.told}
      - field: occupa cdb100
      - see: {deviatoio-guasto: conclusa}

  - name: 'On the path and not examined: the second level, then MD without closing the PdS'
    rule: ACCM 7.1, 7.1.9
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: {begin: deviatoio-guasto}
      - dco: {step: accertamenti, means: impossibile}
      - dco: {step: sospensione, suspended: true}
      - dco: {step: disal}
      - dco: {step: txdev2l}
      - see: {P1: avanzamento-lampeggiante}
      - dco: {begin: manovra-a-mano, element: dv3, position: normale}
      - {dco: {step: md}, warned: false}

  - name: In the exit zone there is no Disal, and no second level
    rule: ACCM 7.1
    steps:
      - field: perdi-controllo dv4
      - dco: itinerario P1-II
      - dco: {begin: deviatoio-guasto}
      - {dco: {step: accertamenti, means: telecamere, sound: "no"}, refused: failed-point.second-level-path-only}
      - dco: {step: accertamenti, means: agente, agent: AM di turno, sound: si, seen_position: normale, seen_side: sinistra}
      - dco: {step: sospensione, suspended: true}
      - dco: {step: accertamento}
      - dco: {step: txdev}
      - {see: {P1: avanzamento-fisso}, not: {dv4: disalimentato}}

  - name: On the flank Tcl clears the signal, and the AM is told only once for the fault
    rule: ACCM 7.1.2, 4.2
    steps:
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - dco: {begin: deviatoio-guasto}
      - dco: {step: tcl}
      - see: {P1: via-libera}
      - dco: {step: avviso-am}
      - am: {read-back: true}
      - dco: annulla P1-II
      - {see: {deviatoio-guasto: annullata}, event: rescue.route-cancelled}
      - dco: itinerario P1-II
      - dco: {begin: deviatoio-guasto}
      - dco: {step: tcl}
      - see: {deviatoio-guasto: movimento}

  - name: A hand point takes TxFd
    rule: ACCM 7.1
    steps:
      - field: perdi-controllo dv21
      - dco: itinerario P1-I
      - wait: 7
      - dco: {begin: deviatoio-guasto}
      - dco: {step: accertamenti, means: telecamere, sound: si, seen_position: normale, seen_side: destra}
      - dco: {step: accertamento}
      - dco: {step: txfd}
      - see: {P1: avanzamento-fisso}

  - name: A hand point that is not examined takes TxFd/2°L, and the signal stays dark
    rule: ACCM 7.1
    steps:
      - field: perdi-controllo dv21
      - dco: itinerario P1-I
      - wait: 7
      - dco: {begin: deviatoio-guasto}
      - dco: {step: accertamenti, means: impossibile}
      - dco: {step: txfd2l}
      - see: {dv21: txfd2l}
        not: {P1: [avanzamento-fisso, avanzamento-lampeggiante]}

  - name: A flank point under Es/IS may do without a benestare
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv1b
      - dco: esis dv1b
      - dco: itinerario P1-II
      - dco: {begin: deviatoio-guasto}
      - dco: {step: tcl}
      - see: {deviatoio-guasto: movimento}

  - name: TbD needs the circuit seen clear, and is refused under a train
    rule: ACCM 7.1.4
    steps:
      - {dco: {begin: manovra-di-soccorso, element: dv3, position: rovescia}, refused: emergency-throw.not-needed}
      - instructor: treno 9514 S2 distanza=500 lunghezza=200
      - dco: {begin: manovra-di-soccorso, element: dv3, position: rovescia}
      - {dco: {step: accertamenti, means: telecamere, clear: true}, refused: rescue.train-there}
      - instructor: togli 9514
      - field: occupa cdb102
      - {dco: {step: accertamenti, means: telecamere}, refused: field.unticked}
      - dco: {step: accertamenti, means: telecamere, clear: true}
      - dco: {step: tbd}
      - wait: 7
      - see: {dv3: rovescia, manovra-di-soccorso: conclusa}

  - name: TcD needs the point seen intact
    rule: ACCM 7.1.5
    steps:
      - field: perdi-controllo dv3
      - dco: {begin: manovra-di-soccorso, element: dv3, position: rovescia}
      - {dco: {step: accertamenti, means: telecamere}, refused: field.unticked}
      - dco: {step: accertamenti, means: telecamere, intact: true}
      - {dco: {step: tcd}, event: point.moving}

  - name: TbTc needs both checks
    rule: ACCM 7.1.6
    steps:
      - field: perdi-controllo dv3
      - field: occupa cdb102
      - dco: {begin: manovra-di-soccorso, element: dv3, position: rovescia}
      - {dco: {step: accertamenti, means: telecamere, intact: true}, refused: field.unticked}
      - dco: {step: accertamenti, means: telecamere, intact: true, clear: true}
      - {dco: {step: tbtc}, event: point.moving}

  - name: MD for an unsignalled movement shuts the PdS first, and opens it last
    rule: ACCM 7.1.9
    steps:
      - dco: itinerario P2-III
      - dco: {begin: manovra-a-mano, element: dv3, position: rovescia}
      - {dco: {step: sospensione, suspended: true}, refused: hand-throw.movements}
      - dco: annulla P2-III
      - dco: {step: sospensione, suspended: true}
      - dco: {step: inibizione}
      - dco: {step: chiusura}
      - dco: {step: disal}
      - {dco: {step: md}, warned: false}
      - am: {step: ritiro-chiave}
      - am: {step: manovra}
      - wait: 7
      - am: {step: posizione, seen_position: rovescia, seen_side: sinistra}
      - dco: {step: fine-movimenti, ended: true}
      - am: {step: inserimento-chiave}
      - dco: {step: fine-md}
        see: {dv3: disalimentato}
      - dco: {step: alim}
        not: {dv3: disalimentato}
      - dco: {step: riapertura}
      - dco: {step: abilitazione}
      - {see: {manovra-a-mano: conclusa}, not: {PM: [chiuso, leggeri-inibiti], dv3: md}}
      - dco: tcd dv3 rovescia
      - {wait: 7, see: {dv3: rovescia}}

  - name: GA after a power dip
    rule: ACCM 7.1.7
    steps:
      - {dco: {begin: ripristino-controlli, station: PM}, refused: field.not-offered}
      - field: mancanza-tensione
      - dco: {begin: ripristino-controlli, station: PM}
      - see: {dv3: normale, ripristino-controlli: conclusa}

  - name: MD leaves standing the inhibition and the closures that it found, and counts a command from the desk
    rule: ACCM 7.1.9
    steps:
      - dco: inibisci-leggeri PM
      - dco: {begin: manovra-a-mano, element: dv3, position: normale}
      - dco: chiusura-urgente PM
      - dco: rimuovi-chiusura S2
      - dco: {step: sospensione, suspended: true}
        see: {manovra-a-mano: chiusura}
      - dco: chiusura-urgente PM
      - dco: {step: disal}
      - dco: {step: md}
      - am: {step: ritiro-chiave}
      - am: {step: posizione, seen_position: normale, seen_side: destra}
      - dco: {step: fine-movimenti, ended: true}
      - am: {step: inserimento-chiave}
      - dco: {step: fine-md}
      - dco: {step: alim}
      - dco: {step: riapertura}
      - {see: {manovra-a-mano: conclusa, P1: chiuso, PM: leggeri-inibiti}, not: {S2: chiuso}}

  - name: A point that gets its detection back needs no function
    rule: ACCM 7.1
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: {begin: deviatoio-guasto}
      - {dco: {begin: deviatoio-guasto}, refused: rescue.already-open}
      - {wait: 10, see: {deviatoio-guasto: accertamenti}}
      - field: rendi-controllo dv3
      - {event: failed-point.recovered, see: {deviatoio-guasto: annullata, P1: via-libera}}

  - name: Two routes that wait for one point have a procedure each
    rule: ACCM 7.1.2
    steps:
      - field: perdi-controllo dv2b
      - dco: itinerario S2-ED
      - dco: itinerario P2-III
      - dco: {begin: deviatoio-guasto, route: P2-III, element: dv2b}
      - dco: {begin: deviatoio-guasto, route: S2-ED, element: dv2b}
      - see: {deviatoio-guasto: tcl}
