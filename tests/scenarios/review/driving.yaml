plant: demo-convenzionale
cases:
  - name: 60 km/h in Predisposizione, which the unit allows
    rule: IEAT 25.1
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - dm: itinerario ALB.S2-ED
      - "dm:ALB": {begin: esclusione-scmt, scope: tratto, behind: ALB, ahead: BOR, line_clear: si}
      - driver: {read-back: true}
      - driver: escludi SCMT
      - driver: marcia 30
      - wait: 100
      - driver: marcia 60
      - wait: 20
        finding: speed-unprotected
        no-event: ssb.brake.overspeed

  - name: 50 km/h in Predisposizione
    rule: IEAT 25.1
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - dm: itinerario ALB.S2-ED
      - "dm:ALB": {begin: esclusione-scmt, scope: tratto, behind: ALB, ahead: BOR, line_clear: si}
      - driver: {read-back: true}
      - driver: escludi SCMT
      - driver: marcia 30
      - wait: 100
      - driver: marcia 50
      - wait: 20
        no-finding: [speed-unprotected, any]

  - name: 60 km/h under SCMT
    rule: IEAT 25.2
    steps:
      - instructor: treno 2417 ABD.B2e distanza=1500 velocita=50 scmt
      - driver: marcia 60
      - wait: 20
        no-finding: [speed-unprotected, any]

  - name: 40 km/h on departure in Predisposizione
    rule: IEAT 21.11
    steps:
      - dm: itinerario ALB.S2-ED
      - instructor: treno 2417 ALB.S2 distanza=300
      - driver: marcia 40
      - wait: 30
        finding: speed-on-departure
        no-finding: speed-unprotected

  - name: 30 km/h on departure in Predisposizione
    rule: IEAT 21.11
    steps:
      - dm: itinerario ALB.S2-ED
      - instructor: treno 2417 ALB.S2 distanza=300
      - driver: marcia 30
      - wait: 30
        no-finding: [speed-on-departure, any]

  - name: 33 km/h towards a signal at danger
    rule: IEAT 25.2
    steps:
      - instructor: treno 2417 BOR.P1 distanza=260 velocita=30 scmt
      - driver: marcia 34
      - wait: 15
        finding: speed-on-approach

  - name: 30 km/h towards a signal at danger
    rule: IEAT 25.2
    steps:
      - instructor: treno 2417 BOR.P1 distanza=260 velocita=30 scmt
      - driver: marcia 30
      - wait: 15
        no-finding: [speed-on-approach, any]

  - name: 30 km/h where an order says 20
    rule: IEAT 25
    steps:
      - instructor: treno 2417 ABD.B2e scmt
      - "dm:ALB": {begin: prescrizione, prescriptions: personale in linea, speed: 20, limit_ends: ABD.AVe}
      - driver: {read-back: true}
      - driver: marcia 30
      - wait: 30
        finding: speed-limit

  - name: 20 km/h where an order says 20
    rule: IEAT 25
    steps:
      - instructor: treno 2417 ABD.B2e scmt
      - "dm:ALB": {begin: prescrizione, prescriptions: personale in linea, speed: 20, limit_ends: ABD.AVe}
      - driver: {read-back: true}
      - driver: marcia 20
      - wait: 30
        no-finding: [speed-limit, any]

  - name: The speed ordered for an unmanaged slowdown is kept
    rule: IEAT 26.8.4
    steps:
      - instructor: guasto-pi RAL1
      - instructor: treno 2417 BCD.B2e distanza=10 velocita=60 scmt auto
      - wait: 90
      - dco: {begin: rallentamento-non-gestito, km_from: 11, km_to: 12, progress: non-impegnato, phone: {name: Agente di turno, number: 3/21}}
      - instructor: togli 2417
      - instructor: ripara-pi RAL1
      - instructor: treno 2650 BOR.S2 scmt auto
      - "dm:BOR": {begin: riduzione-velocita}
      - driver: {read-back: true}
      - "dm:BOR": itinerario BOR.S2-ED
      - dco: itinerario CAS.P1-II
      - wait: 600
        see: {riduzione-velocita: conclusa}
        no-finding: [speed-limit, any]

  - name: The unit brakes a train too fast for the signal ahead
    rule: IEAT 9
    steps:
      - instructor: treno 2417 BOR.P1 distanza=260 velocita=90 scmt
      - wait: 5
        finding: braked-for-speed

  - name: An alert is heeded
    rule: IEAT 9
    steps:
      - instructor: treno 2417 ABD.B2e distanza=1500 velocita=55 vmax=60 scmt
      - driver: trazione 100
      - wait: 20
        event: ssb.alert
        no-finding: braked-for-speed

  - name: The pedal is forgotten
    rule: IEAT 25.2
    steps:
      - instructor: treno 2417 ABD.B2e distanza=1500 velocita=40 scmt vigilante=manuale
      - wait: 70
        finding: vigilante-braked

  - name: The pedal is worked
    rule: IEAT 25.2
    steps:
      - instructor: treno 2417 ABD.B2e distanza=1500 velocita=40 scmt vigilante=manuale
      - driver: pedale
      - wait: 25
      - driver: pedale
      - wait: 25
      - driver: pedale
      - wait: 20
        no-finding: [vigilante-braked, any]

  - name: A more restrictive code is not acknowledged
    rule: IEAT 2.5
    steps:
      - instructor: treno 2417 BCD.AVe distanza=900 velocita=40 scmt
      - wait: 1
      - instructor: codice-75 BCD.AVe
      - wait: 2
      - wait: 4
        finding: cab-signal-unanswered

  - name: A more restrictive code is acknowledged in time
    rule: IEAT 2.5
    steps:
      - instructor: treno 2417 BCD.AVe distanza=900 velocita=40 scmt
      - wait: 1
      - instructor: codice-75 BCD.AVe
      - wait: 2
      - driver: premi RIC
      - wait: 4
        no-finding: [cab-signal-unanswered, any]

  - name: A code flickers under a train at rest
    rule: IEAT 26.4.2
    steps:
      - instructor: treno 2417 BCD.AVe distanza=500 scmt
      - instructor: guasto-segnale BCD.AVe intermittente
      - wait: 20
        event: ssb.brake.ric
        no-finding: cab-signal-unanswered

  - name: The code changes while a fault is stopping the train
    rule: IEAT 26.8
    steps:
      - instructor: guasto-pi BCP.B2o 44
      - instructor: treno 2417 BCP.B2o distanza=10 velocita=60 scmt ssb=baseline3
      - wait: 20
        event: ssb.brake.ric
        no-finding: cab-signal-unanswered

  - name: A train runs into the one ahead
    steps:
      - instructor: treno 2417 ABD.B2e distanza=20
      - instructor: treno 2650 ABD.B2e distanza=400 velocita=20
      - "driver:2650": marcia 20
      - wait: 80
        finding: accident

  - name: A train stops behind the one ahead
    steps:
      - instructor: treno 2417 ABD.B2e distanza=20
      - instructor: treno 2650 ABD.B2e distanza=400 velocita=20
      - "driver:2650": marcia 20
      - wait: 10
      - "driver:2650": freno 100
      - wait: 70
        no-finding: accident

  - name: A code that changes while the train is stopping for a dark monitor is not the driver's fault
    rule: IEAT 26.10.5
    steps:
      - instructor: treno 2417 DEP.AVo auto verso=OVE scmt ssb=baseline3
      - wait: 80
      - instructor: guasto-bordo 2417 monitor
      - wait: 30
        event: ssb.brake.ric
        no-finding: cab-signal-unanswered

  - name: The automatic driver keeps the approach speed to a signal just beyond another
    rule: IEAT 25.2, 44.2
    steps:
      - field: guasto-segnale DED.PL2e
      - instructor: treno 2417 DOS.S2 auto verso=EST scmt ssb=baseline3
      - wait: 140
        no-finding: any

  - name: A train runs past the stop board of a signal at danger, and is tripped short of the signal
    rule: IEAT 25.2, 25.4
    steps:
      - instructor: treno 2417 CAS.S1 distanza=5 velocita=15 scmt
      - wait: 30
        see: {2417: train-trip}
        finding: stop-board-passed
        no-finding: signal-passed-at-danger

  - name: A train passes the stop board on an order
    rule: IEAT 25.2, 26.5.3
    steps:
      - instructor: treno 2417 CAS.S1 distanza=5 scmt
      - dco: {begin: superamento-segnale}
      - driver: {read-back: true}
      - driver: premi SR
      - driver: marcia 15
      - wait: 10
        event: ssb.sr-stabilised
        no-finding: [stop-board-passed, any]

  - name: The driver leaves an emergency braking to the unit
    rule: IEAT 26.1
    steps:
      - instructor: guasto-pi ABD.B2e
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 30
        finding: rapid-brake-omitted

  - name: The driver joins an emergency braking in time
    rule: IEAT 26.1
    steps:
      - instructor: guasto-pi ABD.B2e
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 9
      - driver: freno 100
      - wait: 30
        event: ssb.brake.ground-fault
        no-finding: rapid-brake-omitted
