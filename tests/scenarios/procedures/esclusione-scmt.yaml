plant: demo-convenzionale
cases:
  - name: 'At a signal: order, stop, exclusion, reinclusion, reactivation'
    rule: IEAT 26.6
    steps:
      - instructor: guasto-pi ALB.S2 via-impedita
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - dm: itinerario ALB.S2-ED
      - {"dm:BOR": {begin: esclusione-scmt}, refused: run.not-yours}
      - "dm:ALB": {begin: esclusione-scmt}
        said: escludete SCMT in corrispondenza del segnale di partenza di Albarina
      - {"dm:ALB": {begin: esclusione-scmt}, refused: exclusion-order.already-ordered}
      - driver: {read-back: true}
      - driver: {step: esclusione}
      - see: {2650: [scmt-esclusa, predisposizione]}
      - {driver: {step: reinclusione}, refused: run.out-of-turn}
      - driver: marcia 30
      - wait: 20
      - driver: {step: reinclusione}
      - see: {esclusione-scmt: riattivazione, 2650: predisposizione}
      - driver: marcia 48
      - wait: 200
      - see: {esclusione-scmt: conclusa, 2650: scmt}

  - name: At a block signal, ordered at the station before it
    rule: IEAT 26.6
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - "dm:ALB": {begin: esclusione-scmt, scope: segnale, signal: ABD.B2e}
        warned: false
        said: escludete SCMT in corrispondenza del segnale di PBA n° B2e tra Albarina e Borgo Sereno
      - driver: {read-back: true}
      - see: {esclusione-scmt: arresto}

  - name: At a home signal, ordered at the station before it
    rule: IEAT 26.6
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - "dm:ALB": {begin: esclusione-scmt, scope: segnale, signal: BOR.P1}
        said: escludete SCMT in corrispondenza del segnale di protezione di Borgo Sereno

  - name: An order given before the train reaches the station next to the fault wants a reason
    rule: IEAT 26.6
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - {"dm:BOR": {begin: esclusione-scmt, scope: segnale, signal: BOR.S2}, warned: true}

  - name: Over a stretch, included again past the next home signal
    rule: IEAT 26.6
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - dm: itinerario ALB.S2-ED
      - dm: itinerario BOR.P1-II
      - dm: itinerario BOR.S2-ED
      - "dm:ALB": {begin: esclusione-scmt, scope: tratto, behind: Albarina, ahead: Borgo Sereno, line_clear: si}
        said: escludete SCMT da Albarina a Borgo Sereno
      - driver: {read-back: true}
      - driver: {step: esclusione}
      - driver: marcia 30
      - wait: 100
      - see: {esclusione-scmt: marcia}
      - driver: marcia 48
      - wait: 270
      - driver: {step: reinclusione}
      - wait: 90
      - see: {esclusione-scmt: conclusa}

  - name: A stretch behind the train is refused
    rule: IEAT 26.6
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - "dm:BOR": {begin: esclusione-scmt, scope: tratto, behind: BOR, ahead: ALB, line_clear: si}
        refused: exclusion-order.not-ahead

  - name: There is nothing to exclude where the line has no SCMT
    rule: IEAT 26.6
    steps:
      - instructor: treno 2650 GAL.S2 distanza=20
      - {"dm:GAL": {begin: esclusione-scmt, scope: segnale, signal: GAL.S2}, refused: exclusion-order.not-equipped}

  - name: Passing the signal without excluding ends the procedure
    rule: IEAT 26.6
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - dm: itinerario ALB.S2-ED
      - "dm:ALB": {begin: esclusione-scmt, scope: segnale, signal: ALB.S2}
      - driver: {read-back: true}
      - driver: marcia 30
      - wait: 20
      - see: {esclusione-scmt: annullata}
        event: exclusion-order.ignored

  - name: A stretch that begins at a posto di comunicazione begins at its home signal
    rule: IEAT 26.6
    plant: ../../trains/branch-line.yaml
    steps:
      - instructor: treno 2650 C.P1 distanza=20 scmt
      - "dm:C": {begin: esclusione-scmt, scope: tratto, behind: C, ahead: A, line_clear: si}
        said: escludete SCMT da Posto di Mezzo a Altavilla
      - driver: {read-back: true}
        see: {esclusione-scmt: esclusione}

  - name: An order that the automatic driver carries out between two looks at it is completed
    plant: demo-convenzionale
    rule: IEAT 26.6
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt auto verso=CAS
      - "dm:ALB": {begin: esclusione-scmt, scope: segnale, signal: ABD.B2e}
      - driver: {read-back: true}
      - {wait: 400, see: {esclusione-scmt: conclusa}}
