plant: demo-convenzionale
cases:
  - name: A ground fault is never reported
    rule: IEAT 26.8
    steps:
      - instructor: guasto-pi ABD.B2e 37
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 3
      - driver: freno 100
      - wait: 30
      - driver: premi RF
        no-finding: any
      - close: shift
        finding: ground-fault-unreported

  - name: The dispatcher hears of it, and calls the AM too late
    rule: IEAT 26.8
    steps:
      - instructor: guasto-pi ABD.B2e 37
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 3
      - driver: freno 100
      - wait: 30
      - driver: premi RF
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
      - "dm:BOR": {read-back: true}
      - wait: 900
        no-finding: any
      - wait: 1
        finding: am-not-told
      - "dm:BOR": {step: chiamata}
      - am: {read-back: true}
        finding: am-not-told

  - name: It is reported, and the AM is called just in time
    rule: IEAT 26.8
    steps:
      - instructor: guasto-pi ABD.B2e 37
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 30
      - driver: premi RF
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
      - "dm:BOR": {read-back: true}
      - wait: 900
      - "dm:BOR": {step: chiamata}
      - am: {read-back: true}
      - close: shift
        no-finding: [ground-fault-unreported, am-not-told]

  - name: The call is made, and the AM never reads it back
    rule: IEAT 26.8
    steps:
      - instructor: guasto-pi ABD.B2e 37
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt
      - wait: 30
      - driver: premi RF
      - driver: {begin: perdita-pi, error: 37, km_code: "005902", line_code: "003", km_from: 6, km_to: 7}
      - "dm:BOR": {read-back: true}
      - "dm:BOR": {step: chiamata}
      - close: shift
        finding: am-not-told

  - name: A flickering signal is reported, and the AM is not called
    rule: IEAT 26.4.2
    steps:
      - instructor: treno 2417 BCD.AVe distanza=500 scmt
      - instructor: guasto-segnale BCD.AVe intermittente
      - wait: 20
      - driver: {begin: segnale-intermittente, exclude: si}
      - dco: {read-back: true}
      - wait: 901
        finding: am-not-told

  - name: Where SSC takes over there is nothing to report
    rule: IEAT 45.9.2
    steps:
      - instructor: guasto-pi DED.B2e
      - instructor: treno 2417 DED.B2e distanza=10 velocita=60 scmt ssb=baseline3
      - wait: 3
      - driver: freno 100
      - wait: 30
      - driver: premi RF
      - driver: premi RIC
      - close: shift
        event: ssb.ground-fault
        no-finding: [ground-fault-unreported, any]

  - name: A fault on board is only acknowledged
    rule: IEAT 26.10.6
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt
      - instructor: guasto-bordo 2417 scmt
      - driver: premi RF
      - driver: premi RIC
        no-finding: any
      - close: shift
        finding: [referente-not-told, logbook-missing]

  - name: The referente is told, and the logbook forgotten
    rule: IEAT 26.10.6
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt
      - instructor: guasto-bordo 2417 scmt
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: scmt}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - close: shift
        finding: logbook-missing
        no-finding: referente-not-told

  - name: A second fault wants an entry of its own
    rule: IEAT 26.10.6
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt
      - instructor: guasto-bordo 2417 scmt
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: scmt}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - instructor: guasto-bordo 2417 registratore
      - close: shift
        finding: logbook-missing

  - name: A train leaves the plant with its fault unlogged
    rule: IEAT 26.10.6
    steps:
      - instructor: treno 2417 GAL.S2 auto verso=EST
      - instructor: guasto-bordo 2417 registratore
      - wait: 900
        event: train.removed
        finding: logbook-missing

  - name: The instructor takes the faulty train away
    rule: IEAT 26.10.6
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt
      - instructor: guasto-bordo 2417 scmt
      - driver: premi RF
      - instructor: togli 2417
      - close: shift
        no-finding: [logbook-missing, any]

  - name: The relay stops at the second post
    rule: IEAT 45.4.1
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt
      - instructor: guasto-bordo 2417 scmt
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: scmt}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
      - driver: {step: esclusione, km_from: 5, km_to: 6, until: ERB}
      - "dm:BOR": {read-back: true}
      - "dm:BOR": {step: conferma, ascertained: true}
      - driver: {read-back: true}
      - driver: {step: presa-atto}
      - "dm:BOR": {step: avviso}
      - dco: {read-back: true}
      - dco: {step: inteso}
      - "dm:BOR": {read-back: true}
      - wait: 900
        no-finding: any
      - wait: 1
        finding: relay-missing

  - name: Referente, logbook, and the relay to its end
    rule: [IEAT 26.10.6, IEAT 45.4.1]
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt
      - instructor: guasto-bordo 2417 scmt
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: scmt}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
      - driver: {step: esclusione, km_from: 5, km_to: 6, until: ERB}
      - "dm:BOR": {read-back: true}
      - "dm:BOR": {step: conferma, ascertained: true}
      - driver: {read-back: true}
      - driver: {step: presa-atto}
      - "dm:BOR": {step: avviso}
      - dco: {read-back: true}
      - dco: {step: inteso}
      - "dm:BOR": {read-back: true}
      - dco: {step: avviso}
      - "dm:ERB": {read-back: true}
      - "dm:ERB": {step: inteso}
      - dco: {read-back: true}
      - close: shift
        no-finding: [referente-not-told, logbook-missing, relay-missing, any]
