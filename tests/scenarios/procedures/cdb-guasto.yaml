plant: reference-av
cases:
  - name: Txcdb on each faulty circuit, with no check asked
    rule: ACCM 7.2
    steps:
      - field: occupa cdb101
      - field: occupa cdb102
      - dco: itinerario P1-II
      - dco: {begin: cdb-guasto}
      - dco: {step: txcdb}
      - see: {P1: via-impedita}
      - dco: {step: txcdb}
      - see: {P1: avanzamento-fisso}
      - dco: {step: avviso-am}
        said: "Anormalità al cdb 101 di PM Centro e al cdb 102 di PM Centro: si richiede il vostro intervento"
      - am: {read-back: true}
      - field: occupa cdb100
      - see: {cdb-guasto: conclusa}

  - name: A circuit with a train on it is not faulty
    rule: ACCM 7.2
    steps:
      - instructor: treno 9514 S2 distanza=20
      - dco: itinerario P1-II
      - dco: {begin: cdb-guasto}
      - {dco: {step: txcdb}, refused: rescue.train-there}

  - name: The exit circuit alone may take Tbcbu, once seen to be clear
    rule: ACCM 7.2.2
    steps:
      - field: occupa cdb103
      - dco: itinerario P1-II
      - dco: {begin: cdb-guasto, function: tbcbu}
      - {dco: {step: tbcbu, means: telecamere}, refused: field.unticked}
      - dco: {step: tbcbu, means: telecamere, clear: true}
      - see: {P1: giallo}

  - name: Or Txcdb
    rule: ACCM 7.2
    steps:
      - field: occupa cdb103
      - dco: itinerario P1-II
      - dco: {begin: cdb-guasto, function: txcdb}
      - dco: {step: txcdb}
      - see: {P1: avanzamento-fisso}

  - name: With the whole path overridden, the DCO cancels the route behind the train
    rule: ACCM 7.2.1
    steps:
      - field: occupa cdb201
      - dco: itinerario S3-OP
      - dco: {begin: cdb-guasto}
      - dco: {step: txcdb}
      - dco: {step: avviso-am}
      - am: {read-back: true}
      - dco: {step: transito, passed: true}
      - see: {S3: avvio-fisso}
      - dco: {step: annullamento}
      - see: {S3: via-impedita, cdb-guasto: conclusa}

  - name: The first block section takes TxBl, after the line is checked to the next PdS
    rule: ACCM 7.2.4
    steps:
      - field: occupa cdbL11
      - dco: itinerario S2-ED
      - dco: {begin: cdb-linea-guasto}
      - {dco: {step: via-libera}, refused: field.unticked}
      - dco: {step: via-libera, clear: true}
      - dco: {step: txbl}
      - see: {S2: bianco}
      - dco: {step: avviso-am}
      - am: {read-back: true}
      - see: {cdb-linea-guasto: conclusa}

  - name: A train farther on keeps TxBl from being given
    rule: ACCM 7.2.4
    steps:
      - field: occupa cdbL11
      - instructor: treno 9510 AV3 distanza=100
      - dco: itinerario S2-ED
      - dco: {begin: cdb-linea-guasto, element: cdbL11}
      - {dco: {step: via-libera, clear: true}, refused: rescue.train-there}

  - name: A later section without PdE needs nothing but the call to the AM
    rule: ACCM 7.2.5
    steps:
      - field: occupa cdbL12
      - {dco: {begin: cdb-linea-guasto}, event: line-circuit.on-sight}
      - see: {cdb-linea-guasto: avviso-am}

  - name: Between PdE a later section takes Txcdbln, put back to rest train by train
    plant: demo-av
    rule: ACCM 7.2.5
    steps:
      - field: occupa CFD.cdb3
      - instructor: treno 9514 CFD.B3e
      - dco: {begin: cdb-linea-guasto, element: CFD.cdb3}
        no-event: [line-circuit.on-sight, line-circuit.not-now]
      - dco: {step: via-libera, clear: true}
      - dco: {step: txcdbln}
      - dco: {step: avviso-am}
      - am: {read-back: true}
      - see: {CFD.cdb3: txcdbln}
      - dco: {step: riposo, passed: true}
      - {see: {cdb-linea-guasto: conclusa}, not: {CFD.cdb3: txcdbln}}

  - name: The ricoprimento takes Tb on the distant signal, which the train ends
    rule: ACCM 7.2.3
    steps:
      - field: occupa cdb100
      - dco: {begin: cdb-linea-guasto}
      - dco: {step: via-libera, means: telecamere, clear_circuit: true}
      - dco: {step: tb-avviso}
      - see: {AV1: giallo}
      - dco: {step: avviso-am}
      - am: {read-back: true}
      - field: occupa cdbL02
      - see: {cdb-linea-guasto: conclusa}

  - name: 'Several circuits ossidati: signals closed, then Es/IS against the traffic'
    rule: ACCM 5.4
    steps: [
      dco: itinerario S2-ED,
      field: occupa cdb103, field: occupa cdb104, field: libera cdb103, field: libera cdb104,
      field: occupa cdbL13, field: libera cdbL13,
      dco: {begin: cdb-ossidati},
      dco: {step: chiusura}, dco: {step: chiusura}, dco: {step: chiusura},
      see: {B1: chiuso, S2: chiuso},
      dco: {step: rimedio, clear: true, remedy: esis},
      dco: {step: avviso-am}, am: {read-back: true},
      dco: {begin: itinerario-bloccato}, dco: {step: annullamento-ma}, wait: 61, dco: {step: tlcdb},
      am: {step: richiesta-esis}, am: {step: richiesta-esis},
      dco: {step: esis},
      {see: {cdbL12: es-is, cdbL11: ossidato}},
      dco: {step: esis},
      am: {step: verifica, stabilised: true, finished: true},
      am: {step: richiesta-inclusione}, am: {step: richiesta-inclusione},
      dco: {step: inclusione}, dco: {step: inclusione},
      dco: {step: riapertura}, dco: {step: riapertura}, dco: {step: riapertura},
      {see: {cdb-ossidati: conclusa}, not: {B1: chiuso, cdbL11: ossidato}},
    ]

  - name: Left to a train to normalise, their signals are not to be reopened before
    rule: ACCM 5.4
    steps: [
      dco: itinerario S2-ED,
      field: occupa cdb103, field: occupa cdb104, field: libera cdb103, field: libera cdb104,
      field: occupa cdbL13, field: libera cdbL13,
      dco: {begin: cdb-ossidati},
      dco: {step: chiusura}, dco: {step: chiusura}, dco: {step: chiusura},
      dco: {step: rimedio, clear: true, remedy: treno},
      dco: {step: avviso-am}, am: {read-back: true},
      see: {cdb-ossidati: normalizzazione},
      {dco: rimuovi-chiusura B1, warned: true},
      see: {cdb-ossidati: chiusura},
    ]

  - name: A route held by its approach is freed with Tl
    rule: ACCM 7.2.6
    steps:
      - dco: itinerario P1-II
      - field: occupa cdbL02
      - dco: {begin: itinerario-bloccato}
      - dco: {step: annullamento}
      - dco: {step: tl}
      - see: {P1-II: riposo, itinerario-bloccato: conclusa}

  - name: With the RBC's consent Tl is not needed
    rule: ACCM 7.2.6
    steps:
      - field: rbc conferma
      - dco: itinerario P1-II
      - field: occupa cdbL02
      - dco: {begin: itinerario-bloccato}
      - dco: {step: annullamento}
      - see: {P1-II: riposo, itinerario-bloccato: conclusa}

  - name: Tl is not given in front of a moving train
    rule: ACCM 7.2.6
    steps:
      - dco: itinerario P1-II
      - instructor: treno 9514 P1 distanza=900 velocita=60
      - dco: {begin: itinerario-bloccato}
      - dco: {step: annullamento}
      - {dco: {step: tl}, refused: stuck-route.train-running}

  - name: A path left locked is freed with Tlcdb after the time-out
    rule: ACCM 7.2.7
    steps:
      - dco: itinerario S2-ED
      - field: occupa cdb103
      - field: libera cdb103
      - dco: {begin: itinerario-bloccato}
      - dco: {step: annullamento-ma}
      - wait: 59
      - see: {itinerario-bloccato: attesa-rbc}
      - wait: 2
      - dco: {step: tlcdb}
      - dco: {step: tlcdb}
      - see: {S2-ED: riposo, itinerario-bloccato: conclusa}

  - name: With no departure waiting, a failed first section is only reported to the AM
    rule: ACCM 7.2.4
    steps:
      - field: occupa cdbL11
      - {dco: {begin: cdb-linea-guasto}, event: line-circuit.not-now}
      - dco: {step: avviso-am}
      - am: {read-back: true}
      - see: {cdb-linea-guasto: conclusa}
      - dco: itinerario S2-ED
      - dco: {begin: cdb-linea-guasto}
      - dco: {step: via-libera, clear: true}
      - dco: txbl ED
      - see: {S2: bianco, cdb-linea-guasto: conclusa}

  - name: Tb is not asked for once the distant signal is behind the train
    rule: ACCM 7.2.3
    steps:
      - instructor: treno 9514 P1 distanza=300
      - field: occupa cdb100
      - dco: {begin: cdb-linea-guasto, element: cdb100}
      - {event: line-circuit.not-now, see: {cdb-linea-guasto: avviso-am}}

  - name: Txcdbln waits until the train is past the signal that it would close
    plant: demo-av
    rule: ACCM 7.2.5
    steps:
      - field: occupa CFD.cdb3
      - dco: itinerario CAM.S2-ED
      - {dco: {begin: cdb-linea-guasto}, event: line-circuit.not-now, see: {cdb-linea-guasto: avviso-am}}

  - name: Circuits ossidati under two PdS are the central AM's
    plant: demo-av
    rule: ACCM 5.4
    steps:
      - field: ossida CFD.cdb3
      - field: ossida CFD.cdb4
      - instructor: treno 9514 CAM.P1 distanza=900 auto verso=MIL
      - wait: 400
      - dco: {begin: cdb-ossidati}
      - dco: {step: chiusura}
      - dco: {step: chiusura}
      - dco: {step: rimedio, clear: true, remedy: esis}
      - dco: {step: avviso-am}
      - am-centrale: {read-back: true}
      - am-centrale: {step: richiesta-esis}
      - am-centrale: {step: richiesta-esis}
      - see: {cdb-ossidati: esis}
