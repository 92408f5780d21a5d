plant: reference-av
cases:
  - name: With the points ascertained, a train runs on sight to the next signal
    rule: ACCM 9.1.1
    steps:
      - instructor: treno 9514 P1 distanza=20 auto
      - {dco: {begin: movimento-senza-apparato, means: telecamere}, refused: outage.not-waiting}
      - field: arresto-pcm
      - dco: {begin: movimento-senza-apparato, means: telecamere}
        said: >-
          Treno 9514: nell'ambito di PM Centro procedete con marcia a vista non superando la velocità
          di 30 km/h fino al segnale S2
      - wait: 60
      - {no-event: train.passed-signal}
      - driver: {read-back: true}
      - wait: 300
      - {see: {movimento-senza-apparato: conclusa}, no-event: train.overspeed}

  - name: Otherwise it goes on as a shunting movement
    rule: ACCM 9.1.2
    steps:
      - instructor: treno 9514 P1 distanza=20
      - field: perdita-pds PM
      - dco: {begin: movimento-senza-apparato, means: impossibile}
        said: "Treno 9514: nell'ambito di PM Centro avanzate in manovra fino al segnale S2"

  - name: The PCM restarts as it stood, once no train holds an order
    rule: ACCM 9.2.1
    steps:
      - dco: esdco dv4
      - instructor: treno 9514 P1 distanza=20
      - field: arresto-pcm
      - dco: {begin: movimento-senza-apparato, means: impossibile}
      - driver: {read-back: true}
      - {am: {begin: ripristino, what: pcm}, refused: field.not-offered}
      - am-centrale: {begin: ripristino, how: memoria}
        said: >-
          Per il ripristino nello stato esistente all'arresto chiedo conferma della sospensione dei movimenti
          dei treni su tutta la linea
      - dco: {read-back: true}
      - {dco: {step: sospensione}, refused: restart.still-authorised}
      - dco: {revoke: ripristino in corso, run: movimento-senza-apparato}
      - driver: {read-back: true}
      - dco: {step: sospensione}
      - {am-centrale: {step: riavvio}, refused: true}
      - am-centrale: {read-back: true}
      - {dco: {begin: movimento-senza-apparato, means: impossibile}, refused: outage.suspended}
      - am-centrale: {step: riavvio}
      - am-centrale: {step: avviso}
      - dco: {read-back: true}
      - see: {dv3: senza-controllo, P1: chiuso}
      - dco: {step: ga}
      - dco: {step: riapertura}
      - {see: {ripristino: conclusa, dv3: normale, dv4: es-dco}, not: {P1: chiuso}}

  - name: Or at rest
    rule: ACCM 9.2.1
    steps:
      - dco: esdco dv4
      - field: arresto-pcm
      - am-centrale: {begin: ripristino, how: riposo}
      - dco: {read-back: true}
      - dco: {step: sospensione}
      - am-centrale: {read-back: true}
      - am-centrale: {step: riavvio}
      - not: {dv4: es-dco}

  - name: A lost PdS is restored by its own AM, and needs only GA
    rule: ACCM 9.2.2
    steps:
      - field: perdita-pds PM
      - am: {begin: ripristino}
      - dco: {read-back: true}
      - dco: {step: sospensione}
        said: Confermo sospesi i movimenti dei treni nell'ambito di PM Centro
      - am: {read-back: true}
      - am: {step: riavvio}
      - am: {step: avviso}
      - dco: {read-back: true}
      - dco: {step: ga}
      - see: {ripristino: conclusa, dv3: normale}

  - name: A closure that stood before the stop outlasts the restart
    rule: ACCM 9.2.1
    steps:
      - dco: chiusura-urgente S2
      - dco: chiusura-urgente P1
      - field: arresto-pcm
      - am-centrale: {begin: ripristino, how: memoria}
      - dco: {read-back: true}
      - dco: {step: sospensione}
      - am-centrale: {read-back: true}
      - am-centrale: {step: riavvio}
      - am-centrale: {step: avviso}
      - dco: {read-back: true}
      - dco: {step: ga}
      - see: {P2: chiuso}
      - dco: {step: riapertura}
      - dco: {step: riapertura}
      - dco: {step: riapertura}
      - {see: {ripristino: conclusa, P1: chiuso, S2: chiuso}, not: {P2: chiuso}}
