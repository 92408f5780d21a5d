# Each case replays the mistake behind an accident, and the procedure stops it.
plant: reference-av
cases:
  - name: 'Livraga 2020: a point that lies reversed is declared normal'
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - am: manovra dv3 rovescia
      - wait: 10
      - field: perdi-controllo dv3
      - dco: {begin: benestare, train: 9595, origin: Milano, destination: Salerno, time: "5.30", point: dv3, route: P1-II}
      - am: {read-back: true}
      - am: {step: accertamenti, mechanics: efficiente, detection: inefficiente}
        refused: field.missing
      - am: {step: accertamenti, seen_position: normale, seen_side: sinistra, mechanics: efficiente, detection: inefficiente}
        refused: sighting.side
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: inefficiente}
        refused: sighting.lies-otherwise
      - see: {benestare: accertamenti, P1: via-impedita}

  - name: 'Andria–Corato 2016: a train is sent against another, with a bis running'
    plant: demo-convenzionale
    steps:
      - instructor: treno 1016 FON.S2 distanza=12 scmt
      - instructor: treno 1016bis ERB.S2 distanza=12 scmt
      - instructor: treno 1021 GAL.S6 distanza=12
      - {"dm:FON": {begin: superamento-segnale, train: 1016}, warned: true}
      - "driver:1016": {read-back: {train: 1016 bis}}
        event: communication.mismatch
      - "driver:1016": {read-back: true}
      - {"dm:GAL": {begin: superamento-segnale, train: 1021}, refused: safeguard.conflict}
      - "dm:FON": {revoke: incrocio spostato}
      - "dm:GAL": {begin: superamento-segnale, train: 1021}

  - name: 'Brandizzo 2023: work is begun before the permission'
    rule: ACCM 10.5
    steps:
      - am: {begin: lavori, element: cdb102, work: cambio rotaia, esis: si}
      - {am: {step: verifica, stabilised: true}, refused: run.out-of-turn}
      - dco: {read-back: true}
      - dco: {step: regime, regime: accordi}
      - dco: {step: concessione}
      - am: {read-back: true}
      - am: {step: richiesta-esis}
      - {am: {step: verifica, stabilised: true}, refused: run.out-of-turn}
      - dco: {step: esis}
      - am: {step: verifica, stabilised: true}

  - name: 'Bad Aibling 2016: an override would send a train into an occupied section'
    rule: ACCM 7.2.4
    steps:
      - instructor: treno 9510 B1 distanza=100
      - dco: itinerario S2-ED
      - {dco: {begin: cdb-linea-guasto, element: cdbL11}}
      - {dco: {step: via-libera, clear: true}, refused: rescue.train-there}
      - see: {S2: via-impedita}

  - name: 'Redcar 2024: a red signal is passed on authority with a crossing open'
    plant: demo-convenzionale
    rule: IEAT 26.5.1
    steps:
      - field: guasto-pl PL3
      - instructor: treno 2417 EFD.PL3e distanza=12 scmt
      - driver: {begin: supero-rosso, seen: via-impedita}
      - "dm:FON": {read-back: true}
      - {"dm:FON": {step: autorizzazione}, refused: field.unticked}
      - "dm:FON": {step: autorizzazione, crossings: true}

  - name: 'Dalwhinnie 2021: interrupted testing is taken as finished'
    rule: ACCM 10.4
    steps:
      - am: {begin: lavori, element: dv3, work: sostituzione della cassa, moving_parts: si, may_occupy: "no", esis: si}
      - dco: {read-back: true}
      - dco: {step: regime, regime: accordi}
      - dco: {step: concessione}
      - am: {read-back: true}
      - am: {step: richiesta-esis}
      - dco: {step: esis}
      - am: {step: verifica, stabilised: true, power_cut: true}
      - {am: richiedi-inclusione dv3, refused: works.unfinished}
      - {am: {step: fine-lavori, finished: true, clear: true}, refused: field.unticked}
      - am: {begin: consegna}
        said: >-
          Consegno il posto. Procedure aperte: 1. Esclusioni in atto: 1
          Lavori su un deviatoio o un cdb · dev. 3 · PM Centro: Eseguire i lavori, poi dichiararli ultimati
          Es/IS su deviatoio n° 3 di PM Centro
      - {am: {read-back: true}, refused: run.same-person}
      - am: {read-back: {open_count: 0}, phone: {name: AM subentrante, number: 1/20}}
        event: communication.mismatch
      - am: {read-back: true, phone: {name: AM subentrante, number: 1/20}}
      - see: {consegna: conclusa, lavori: fine-lavori, dv3: es-is}
