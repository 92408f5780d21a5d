unit: {ssb: baseline3, line: [scmt]}
cases:
  - name: Without BAcc the first PI turns Predisposizione into SCMT
    rule: IEAT 11.1
    unit: {ssb: scmt}
    steps:
      - see: {ssb: predisposizione}
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: With BAcc both modes carry RSC
    rule: IEAT 11.2
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - see: {ssb: predisposizione-rsc}
      - track: pi scmt via-libera
      - see: {ssb: scmt-rsc}

  - name: Baseline 3 takes SSC from an SSC line
    rule: IEAT 30.1, 30.4
    unit: {line: [ssc]}
    steps:
      - see: {ssb: predisposizione}
      - track: pi ssc via-libera
      - see: {ssb: ssc}

  - name: On a doubly equipped line it takes SCMT, and SSC when that is lost
    rule: IEAT 30.2, 30.5, 30.6
    unit: {line: [scmt, ssc, bacc]}
    steps:
      - driver: premi RSC
      - see: {ssb: predisposizione-rsc}
      - track: pi scmt via-libera
      - see: {ssb: scmt-rsc}
      - track: pi scmt fine
      - track: pi ssc via-libera
      - see: {ssb: ssc-rsc}

  - name: Baseline 3 tests itself, wants the train data, and switches off
    rule: IEAT 32, 43
    unit: {start: spento}
    steps:
      - driver: inserisci
      - see: {ssb: autotest}
      - wait: 60
      - see: {ssb: attesa-dati}
      - driver: dati
      - see: {ssb: predisposizione}
      - driver: disinserisci
      - see: {ssb: spento}

  - name: Baseline 3 enters and leaves Manovra only at rest
    rule: IEAT 30.7, 39
    steps:
      - speed: 10
      - {driver: premi MAN, refused: true}
      - speed: 0
      - driver: premi MAN
      - see: {ssb: manovra}
      - speed: 10
      - {driver: premi MAN, refused: true}
      - speed: 0
      - driver: premi MAN
      - see: {ssb: attesa-dati}
