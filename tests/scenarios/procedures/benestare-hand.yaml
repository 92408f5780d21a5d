plant: reference-av
cases:
  - name: 'Mode a: signal clear'
    rule: ACCM 11.4.2
    steps:
      - am: richiedi-esis dv21
      - dco: esis dv21
      - dco: manovra dv3 rovescia
      - dco: manovra dv4 rovescia
      - wait: 10
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv21, route: P1-I}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, rodding: efficiente, lock: efficiente, detection: efficiente}
      - am: {step: richiesta-inclusione}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali a via libera salvo
          l'esistenza di altri impedimenti. Deviatoio n° 21 in posizione normale per la destra con
          tiranteria e fermascambio efficienti. Controllo elettrico efficiente
      - dco: {read-back: true}
      - dco: {step: inclusione}
      - dco: {step: itinerario}
      - see: {P1: via-libera}
      - field: occupa cdb100
      - see: {benestare: conclusa}

  - name: 'Mode b: TxFd'
    rule: ACCM 11.4.2
    steps:
      - am: richiedi-esis dv21
      - dco: esis dv21
      - dco: manovra dv3 rovescia
      - dco: manovra dv4 rovescia
      - wait: 10
      - field: perdi-controllo dv21
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv21, route: P1-I}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, rodding: efficiente, lock: efficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: richiesta-inclusione}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 21 in posizione normale per la destra con tiranteria e fermascambio
          efficienti. Controllo elettrico non efficiente. Chiave ritirata e custodita
      - dco: {read-back: true}
      - dco: {step: inclusione}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - see: {P1: via-impedita}
      - dco: {step: txfd}
      - see: {P1: avanzamento-fisso}
      - field: occupa cdb100
      - see: {benestare: conclusa}

  - name: Mode c, taken at the tip and attended
    rule: ACCM 11.4.2
    steps:
      - am: richiedi-esis dv21
      - dco: esis dv21
      - dco: manovra dv3 rovescia
      - dco: manovra dv4 rovescia
      - wait: 10
      - field: perdi-controllo dv21
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv21, route: P1-I}
      - am: {read-back: true}
      - {am: {step: accertamenti, seen_position: normale, seen_side: destra, rodding: efficiente, lock: inefficiente, detection: inefficiente}, refused: field.missing}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, rodding: efficiente, lock: inefficiente, detection: inefficiente, securing: presenziamento}
      - am: {step: ritiro-chiave}
      - am: {step: richiesta-inclusione}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 21 in posizione normale per la destra con tiranteria efficiente e
          fermascambio non efficiente. Controllo elettrico non efficiente. Provvederò presenziamento
      - dco: {read-back: true}
      - dco: {step: inclusione}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - see: {P1: via-impedita}
      - dco: {step: txfd}
      - see: {P1: avanzamento-fisso}
      - field: occupa cdb100
      - see: {benestare: conclusa}

  - name: Mode c, taken at the tip and clamped
    rule: ACCM 11.4.2
    steps:
      - am: richiedi-esis dv21
      - dco: esis dv21
      - dco: manovra dv3 rovescia
      - dco: manovra dv4 rovescia
      - wait: 10
      - field: perdi-controllo dv21
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv21, route: P1-I}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, rodding: efficiente, lock: inefficiente, detection: inefficiente, securing: morsa, clamped: true}
      - am: {step: ritiro-chiave}
      - am: {step: richiesta-inclusione}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 21 in posizione normale per la destra con tiranteria efficiente e
          fermascambio non efficiente. Controllo elettrico non efficiente. Assicurato con fermascambio a
          morsa e distanziatore o dispositivo di bloccaggio. Chiavi ritirate e custodite
      - dco: {read-back: true}
      - dco: {step: inclusione}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - see: {P1: via-impedita}
      - dco: {step: txfd}
      - see: {P1: avanzamento-fisso}
      - field: occupa cdb100
      - see: {benestare: conclusa}

  - name: Mode c, taken at the heel, has no ending
    rule: ACCM 11.4.2
    steps:
      - am: richiedi-esis dv21
      - dco: esis dv21
      - field: perdi-controllo dv21
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv21, route: P4-I}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, rodding: efficiente, lock: inefficiente, detection: inefficiente}
      - am: {step: ritiro-chiave}
      - am: {step: richiesta-inclusione}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 21 in posizione normale per la destra con tiranteria efficiente e
          fermascambio non efficiente. Controllo elettrico non efficiente.
      - dco: {read-back: true}

  - name: 'Mode d: always clamped'
    rule: ACCM 11.4.2
    steps:
      - am: richiedi-esis dv21
      - dco: esis dv21
      - dco: manovra dv3 rovescia
      - dco: manovra dv4 rovescia
      - wait: 10
      - field: perdi-controllo dv21
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", point: dv21, route: P1-I}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, rodding: inefficiente, detection: inefficiente, clamped: true}
      - am: {step: ritiro-chiave}
      - am: {step: richiesta-inclusione}
      - am: {step: benestare}
        said: >-
          Nulla osta per movimento treno 9514 da Milano a Bologna con segnali virtuali disposti a via
          impedita. Deviatoio n° 21 in posizione normale per la destra con tiranteria e fermascambio
          inefficienti. Controllo elettrico non efficiente. Assicurato con fermascambio a morsa e
          distanziatore o dispositivo di bloccaggio. Chiavi ritirate e custodite
      - dco: {read-back: true}
      - dco: {step: inclusione}
      - dco: {step: itinerario}
      - dco: {step: accertamento}
      - see: {P1: via-impedita}
      - dco: {step: txfd}
      - see: {P1: avanzamento-fisso}
      - field: occupa cdb100
      - see: {benestare: conclusa}
