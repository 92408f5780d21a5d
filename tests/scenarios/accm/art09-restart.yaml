plant: reference-av
cases:
  - name: With the PCM stopped every command is refused
    rule: ACCM 9.1.1
    steps:
      - field: arresto-pcm
      - {dco: itinerario P1-II, refused: true}
      - {sccm: itinerario P1-II, refused: true}
      - {dco: disal dv3, refused: true}
      - {dco: ga, refused: true}
      - {am: richiedi-esis dv3, refused: true}

  - name: No signal stays open with the PCM stopped
    rule: ACCM 9.1.1
    steps:
      - dco: itinerario P1-II
      - field: arresto-pcm
      - not: {P1: via-libera, B1: via-libera}

  - name: A point that is moving ends its throw
    rule: ACCM 9.1.1
    steps:
      - dco: manovra dv3 rovescia
      - wait: 2
      - field: arresto-pcm
      - wait: 10
      - am-centrale: ripristino memoria
      - dco: ga
      - see: {dv3: rovescia}

  - name: A running PCM cannot be restarted
    rule: ACCM 9.2.1
    steps:
      - {am-centrale: ripristino riposo, refused: true}

  - name: After a restart the signals stay closed until the DCO opens them
    rule: ACCM 9.2.1
    steps:
      - field: arresto-pcm
      - am-centrale: ripristino riposo
      - dco: ga
      - dco: itinerario P1-II
      - see: {P1: via-impedita}
      - dco: annulla P1-II
      - dco: rimuovi-chiusura
      - dco: itinerario P1-II
      - see: {P1: via-libera}

  - name: A restart at rest forgets every function
    rule: ACCM 9.2.1
    steps:
      - dco: inversione EP
      - dco: fs ED
      - dco: rtv OP
      - dco: esdco zI
      - am: richiedi-esis cdb204
      - dco: esis cdb204
      - dco: disal dv3
      - dco: md dv3
      - field: arresto-pcm
      - am-centrale: ripristino riposo
      - see: {EP: arrivi, dv3: senza-controllo}
      - not: {ED: fs, OP: rtv, zI: es-dco, cdb204: es-is, dv3: [md, disalimentato]}

  - name: A restart from memory keeps the line's state
    rule: ACCM 9.2.1
    steps:
      - dco: inversione EP
      - dco: fs ED
      - dco: rtv OP
      - dco: rtv cdbII
      - field: arresto-pcm
      - am-centrale: ripristino memoria
      - see: {EP: partenze, ED: fs, OP: rtv, cdbII: rtv}

  - name: A restart from memory keeps zones, areas, Es/IS and MD
    rule: ACCM 9.2.1
    steps:
      - dco: esdco zI
      - dco: area aP
      - am: richiedi-esis cdb104
      - dco: esis cdb104
      - dco: disal dv3
      - dco: md dv3
      - field: arresto-pcm
      - am-centrale: ripristino memoria
      - see: {zI: es-dco, aP: es-dco, cdb104: es-is, dv3: [md, disalimentato]}
      - {am-centrale: richiedi-inclusione cdb104, refused: true}
      - am: richiedi-inclusione cdb104
      - dco: rimuovi-esis cdb104

  - name: A restart from memory keeps a point held by hand
    rule: ACCM 9.2.1
    steps:
      - dco: manovra dv3 rovescia
      - wait: 7
      - field: arresto-pcm
      - am-centrale: ripristino memoria
      - dco: ga
      - see: {dv3: rovescia}
      - {dco: itinerario P1-II, refused: true}

  - name: No route or rescue function survives a restart
    rule: ACCM 9.2.1
    steps:
      - field: occupa cdb102
      - dco: itinerario P1-II
      - dco: txcdb cdb102
      - field: arresto-pcm
      - am-centrale: ripristino memoria
      - see: {P1-II: riposo}
      - dco: ga
      - dco: rimuovi-chiusura
      - dco: itinerario P1-II
      - see: {P1-II: registrato}

  - name: Track circuits restart as they are now
    rule: ACCM 9.2.1
    steps:
      - field: occupa cdbI
      - field: arresto-pcm
      - field: libera cdbI
      - field: occupa cdbIII
      - am-centrale: ripristino riposo
      - see: {cdbI: libero, cdbIII: occupato}

  - name: A lost PdS shows its circuits occupied and its points undetected
    rule: ACCM 9.1.2
    plant: demo-av
    steps:
      - dco: itinerario ANZ.P1-II
      - field: perdita-pds ANZ
      - see: {ANZ.cdb102: occupato, ANZ.dv3: senza-controllo, ANZ.P1: via-impedita, CAM.dv3: normale}
      - dco: itinerario CAM.P1-II
      - see: {CAM.P1: via-libera}

  - name: A restored PdS needs GA
    rule: ACCM 9.2.2
    plant: demo-av
    steps:
      - field: perdita-pds ANZ
      - am-centrale: ripristino-pds ANZ
      - see: {ANZ.cdb102: libero, ANZ.dv3: senza-controllo}
      - dco: ga ANZ
      - dco: itinerario ANZ.P1-II
      - see: {ANZ.P1: via-libera}

  - name: A point of a lost PdS ends its throw
    rule: ACCM 9.1.2
    steps:
      - dco: manovra dv3 rovescia
      - wait: 2
      - field: perdita-pds PM
      - wait: 10
      - am-centrale: ripristino-pds PM
      - dco: ga
      - see: {dv3: rovescia}

  - name: Losing a PdS releases no route
    rule: ACCM 9.1.2, 9.2.2
    steps:
      - dco: itinerario P1-II
      - field: perdita-pds PM
      - wait: 100
      - am-centrale: ripristino-pds PM
      - see: {cdb102: bloccato}

  - name: Only a lost PdS is restored
    rule: ACCM 9.2.2
    steps:
      - {am-centrale: ripristino-pds PM, refused: accm.pds-connected}
      - field: perdita-pds PM
      - am-centrale: ripristino-pds PM
