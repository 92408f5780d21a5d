plant: demo-convenzionale
cases:
  - name: SCMT is excluded before the order is read back
    rule: IEAT 26.6
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - dm: itinerario ALB.S2-ED
      - "dm:ALB": {begin: esclusione-scmt, scope: segnale, signal: ALB.S2}
      - driver: escludi SCMT
        finding: excluded-without-order

  - name: SCMT is excluded as ordered, and included past the signal
    rule: IEAT 26.6
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - dm: itinerario ALB.S2-ED
      - "dm:ALB": {begin: esclusione-scmt, scope: segnale, signal: ALB.S2}
      - driver: {read-back: true}
      - driver: escludi SCMT
      - driver: marcia 30
      - wait: 20
      - driver: reincludi SCMT
      - driver: marcia 48
      - wait: 200
        see: {esclusione-scmt: conclusa}
      - close: shift
        no-finding: [excluded-without-order, exclusion-order-ignored, not-reincluded, exclusion-left-open, any]

  - name: The signal is passed with SCMT still on
    rule: IEAT 26.6
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - dm: itinerario ALB.S2-ED
      - "dm:ALB": {begin: esclusione-scmt, scope: segnale, signal: ALB.S2}
      - driver: {read-back: true}
      - driver: marcia 30
      - wait: 20
        finding: exclusion-order-ignored

  - name: SCMT is still excluded at the next signal
    rule: IEAT 26.6
    steps:
      - instructor: treno 2650 ALB.S2 distanza=20 scmt
      - dm: itinerario ALB.S2-ED
      - "dm:ALB": {begin: esclusione-scmt, scope: segnale, signal: ALB.S2}
      - driver: {read-back: true}
      - driver: escludi SCMT
      - driver: marcia 30
      - wait: 20
      - driver: marcia 48
      - wait: 20
        no-finding: any
      - wait: 180
        finding: not-reincluded
      - close: shift
        finding: exclusion-left-open

  - name: The driver excludes a Vigilante that works
    rule: IEAT 21.8
    steps:
      - instructor: treno 2417 ALB.S2 evig
      - driver: escludi VIGILANTE
        finding: vigilante-excluded
        no-finding: excluded-without-order

  - name: A failed Vigilante excludes itself
    rule: IEAT 21.8
    steps:
      - instructor: treno 2417 ALB.S2
      - instructor: guasto-bordo 2417 vigilante
      - driver: premi RF
      - driver: premi RIC
        see: {2417: vigilante-escluso}
        no-finding: vigilante-excluded

  - name: A point is still excluded at the end of the shift
    plant: reference-av
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
        no-finding: any
      - close: shift
        finding: exclusion-left-open

  - name: A point is included before the end of the shift
    plant: reference-av
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - am: richiedi-inclusione dv3
      - dco: rimuovi-esis dv3
      - close: shift
        no-finding: [exclusion-left-open, any]

  - name: SSC is excluded over a stretch as ordered, and included again
    rule: IEAT 45.8
    steps:
      - instructor: treno 2417 DOS.S2 scmt ssb=baseline3 auto verso=FON
      - dco: {begin: esclusione-ssc, scope: tratto, behind: DOS, ahead: ERB, line_clear: si}
      - driver: {read-back: true}
      - wait: 500
        see: {esclusione-ssc: conclusa}
        event: ssb.reincluded
        no-finding: any
