# The operation, and where its omission trips the train.
unit: {ssb: scmt, line: [scmt, bacf]}
cases:
  - name: SR works up to 30 km/h
    rule: IEAT 26.5.3
    steps:
      - track: pi scmt via-libera
      - speed: 31
      - {driver: premi SR, refused: true}
      - not: {ssb: sr}
      - speed: 30
      - driver: premi SR
      - see: {ssb: sr}

  - name: SR can be repeated for a whole 12 seconds more
    rule: IEAT 26.5.3
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - driver: premi SR
      - wait: 10
      - driver: premi SR
      - wait: 12
      - track: pi scmt via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}

  - name: The icon of stabilisation shows for 5 seconds
    rule: IEAT 10.2.2
    steps:
      - track: pi scmt via-libera
      - driver: premi SR
      - track: pi scmt via-impedita
      - wait: 5
      - see: {ssb: sr-stabilizzato}
      - wait: 1
      - not: {ssb: sr-stabilizzato}

  - name: One SR covers one signal
    rule: IEAT 26.5.3
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: pi scmt via-impedita
      - see: {ssb: train-trip}

  - name: At a clear signal SR stays lit and lapses
    rule: IEAT 26.5.4
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-libera
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}
      - wait: 13
      - not: {ssb: [sr, sr-stabilizzato]}

  - name: A departure at danger activates SCMT and needs SR
    rule: IEAT 21.9
    steps:
      - speed: 10
      - track: pi scmt via-impedita
      - see: {ssb: [scmt, train-trip]}

  - name: A departure at danger with SR activates SCMT
    rule: IEAT 21.9
    steps:
      - driver: premi SR
      - speed: 10
      - track: pi scmt via-impedita
      - see: {ssb: [scmt, sr-stabilizzato]}
      - not: {ssb: train-trip}

  - name: A level crossing's own signal trips the train too
    rule: IEAT 26.5.4 a
    unit: {line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - track: pi scmt pl-via-impedita
      - see: {ssb: train-trip}

  - name: One SR covers the PI and then the lost code
    rule: IEAT 26.5.3
    unit: {line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - wait: 1
      - track: codice AC
      - wait: 5
      - not: {ssb: [frenatura, ric]}

  - name: One SR covers the lost code and then the PI
    rule: IEAT 26.5.3
    unit: {line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 10
      - driver: premi SR
      - track: codice AC
      - see: {ssb: sr-stabilizzato}
      - wait: 1
      - track: pi scmt via-impedita
      - not: {ssb: frenatura}

  - name: An SR used on the code does not cover the next signal's PI
    rule: IEAT 26.5.3
    unit: {line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - driver: premi SR
      - track: codice AC
      - wait: 30
      - track: pi scmt via-impedita
      - see: {ssb: train-trip}

  - name: One SR covers the PIs of both systems
    rule: IEAT 45.5.3 g
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - speed: 10
      - driver: premi SR
      - track: pi ssc via-impedita
      - track: pi scmt via-impedita
      - see: {ssb: scmt}
      - not: {ssb: train-trip}

  - name: RF ends the trip on the SCMT unit
    rule: IEAT 26.8.2
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - track: pi scmt via-impedita
      - speed: 0
      - driver: premi RF
      - see: {ssb: scmt}
      - not: {ssb: train-trip}
      - {driver: premi RIC, refused: true}

  - name: Baseline 3 keeps the icon until it is acknowledged
    rule: IEAT 45.9.1.2
    unit: {ssb: baseline3}
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - track: pi scmt via-impedita
      - speed: 0
      - driver: premi RF
      - see: {ssb: train-trip}
      - not: {ssb: frenatura}
      - driver: premi RIC
      - not: {ssb: train-trip}

  - name: "26.5.4 a: needed with SCMT active"
    rule: IEAT 26.5.4 a
    unit: {ssb: scmt, line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi scmt via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "26.5.4 a: never with SCMT excluded"
    rule: IEAT 26.5.4 a
    unit: {ssb: scmt, line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - driver: escludi SCMT
      - speed: 10
      - track: pi scmt via-impedita
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi scmt via-impedita
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "26.5.4 b: needed with SCMT active"
    rule: IEAT 26.5.4 b
    unit: {ssb: scmt, line: [scmt, bacf]}
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi scmt via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "26.5.4 b: never with SCMT excluded"
    rule: IEAT 26.5.4 b
    unit: {ssb: scmt, line: [scmt, bacf]}
    steps:
      - track: pi scmt via-libera
      - driver: escludi SCMT
      - speed: 10
      - track: pi scmt via-impedita
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi scmt via-impedita
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "26.5.4 c: needed with SCMT and RSC"
    rule: IEAT 26.5.4 c
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: codice AC
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: codice 75
      - driver: premi RIC
      - track: pi scmt via-impedita
      - track: codice AC
      - see: {ssb: [train-trip, frenatura]}

  - name: "26.5.4 c: needed with SCMT alone excluded"
    rule: IEAT 26.5.4 c
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi SCMT
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: codice AC
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: codice 75
      - driver: premi RIC
      - track: pi scmt via-impedita
      - track: codice AC
      - see: {ssb: [train-trip, frenatura]}

  - name: "26.5.4 c: needed at a station with RSC alone excluded"
    rule: IEAT 26.5.4 c
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi RSC
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi scmt via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "26.5.4 c: not needed at a block signal with RSC alone excluded"
    rule: IEAT 26.5.4 c
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi RSC
      - speed: 10
      - track: pi scmt blocco-via-impedita
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi scmt blocco-via-impedita
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "26.5.4 c: never with both excluded"
    rule: IEAT 26.5.4 c
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi RSC
      - driver: escludi SCMT
      - speed: 10
      - track: pi scmt via-impedita
      - track: codice AC
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: codice AC
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "45.5.3 a: needed with SCMT active"
    rule: IEAT 45.5.3 a
    unit: {ssb: baseline3, line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi scmt via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 a: never with SCMT excluded"
    rule: IEAT 45.5.3 a
    unit: {ssb: baseline3, line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - driver: escludi SCMT
      - speed: 10
      - track: pi scmt via-impedita
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi scmt via-impedita
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "45.5.3 b: needed with SCMT active"
    rule: IEAT 45.5.3 b
    unit: {ssb: baseline3, line: [scmt, bacf]}
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi scmt via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 b: never with SCMT excluded"
    rule: IEAT 45.5.3 b
    unit: {ssb: baseline3, line: [scmt, bacf]}
    steps:
      - track: pi scmt via-libera
      - driver: escludi SCMT
      - speed: 10
      - track: pi scmt via-impedita
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi scmt via-impedita
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "45.5.3 c: needed with SCMT and RSC"
    rule: IEAT 45.5.3 c
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: codice AC
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: codice 75
      - driver: premi RIC
      - track: pi scmt via-impedita
      - track: codice AC
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 c: needed with SCMT alone excluded"
    rule: IEAT 45.5.3 c
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi SCMT
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: codice AC
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: codice 75
      - driver: premi RIC
      - track: pi scmt via-impedita
      - track: codice AC
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 c: needed at a station with RSC alone excluded"
    rule: IEAT 45.5.3 c
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi RSC
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi scmt via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 c: not needed at a block signal with RSC alone excluded"
    rule: IEAT 45.5.3 c
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi RSC
      - speed: 10
      - track: pi scmt blocco-via-impedita
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi scmt blocco-via-impedita
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "45.5.3 c: never with both excluded"
    rule: IEAT 45.5.3 c
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi RSC
      - driver: escludi SCMT
      - speed: 10
      - track: pi scmt via-impedita
      - track: codice AC
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: codice AC
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "45.5.3 d: needed with SSC active"
    rule: IEAT 45.5.3 d
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - track: pi ssc via-libera
      - speed: 10
      - driver: premi SR
      - track: pi ssc via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi ssc via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 d: never with SSC excluded"
    rule: IEAT 45.5.3 d
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - track: pi ssc via-libera
      - driver: escludi SSC
      - speed: 10
      - track: pi ssc via-impedita
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi ssc via-impedita
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "45.5.3 e: needed with SSC active"
    rule: IEAT 45.5.3 e
    unit: {ssb: baseline3, line: [ssc, bacf]}
    steps:
      - track: pi ssc via-libera
      - speed: 10
      - driver: premi SR
      - track: pi ssc via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi ssc via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 e: never with SSC excluded"
    rule: IEAT 45.5.3 e
    unit: {ssb: baseline3, line: [ssc, bacf]}
    steps:
      - track: pi ssc via-libera
      - driver: escludi SSC
      - speed: 10
      - track: pi ssc via-impedita
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi ssc via-impedita
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "45.5.3 f: needed with SSC and RSC"
    rule: IEAT 45.5.3 f
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi ssc via-libera
      - speed: 10
      - driver: premi SR
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: codice 75
      - driver: premi RIC
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 f: needed with SSC alone excluded"
    rule: IEAT 45.5.3 f
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi ssc via-libera
      - driver: escludi SSC
      - speed: 10
      - driver: premi SR
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: codice 75
      - driver: premi RIC
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 f: needed at a station with RSC alone excluded"
    rule: IEAT 45.5.3 f
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi ssc via-libera
      - driver: escludi RSC
      - speed: 10
      - driver: premi SR
      - track: pi ssc via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi ssc via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 f: needed at a block signal with RSC alone excluded"
    rule: IEAT 45.5.3 f
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi ssc via-libera
      - driver: escludi RSC
      - speed: 10
      - driver: premi SR
      - track: pi ssc blocco-via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi ssc blocco-via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 f: never with both excluded"
    rule: IEAT 45.5.3 f
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi ssc via-libera
      - driver: escludi RSC
      - driver: escludi SSC
      - speed: 10
      - track: pi ssc via-impedita
      - track: codice AC
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "45.5.3 g: needed with SCMT active"
    rule: IEAT 45.5.3 g
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 g: needed with SSC active"
    rule: IEAT 45.5.3 g
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SCMT
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 g: never with everything excluded"
    rule: IEAT 45.5.3 g
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SCMT
      - driver: escludi SSC
      - speed: 10
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "45.5.3 h: needed with SCMT active"
    rule: IEAT 45.5.3 h
    unit: {ssb: baseline3, line: [scmt, ssc, bacf]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 h: needed with SSC active"
    rule: IEAT 45.5.3 h
    unit: {ssb: baseline3, line: [scmt, ssc, bacf]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SCMT
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 h: never with everything excluded"
    rule: IEAT 45.5.3 h
    unit: {ssb: baseline3, line: [scmt, ssc, bacf]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SCMT
      - driver: escludi SSC
      - speed: 10
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}

  - name: "45.5.3 i: needed with SCMT active"
    rule: IEAT 45.5.3 i
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: codice 75
      - driver: premi RIC
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 i: needed with SSC active"
    rule: IEAT 45.5.3 i
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SCMT
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: codice 75
      - driver: premi RIC
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 i: needed with RSC alone active"
    rule: IEAT 45.5.3 i
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SCMT
      - driver: escludi SSC
      - speed: 10
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: codice 75
      - driver: premi RIC
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 i: needed at a block signal with RSC excluded"
    rule: IEAT 45.5.3 i
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi RSC
      - speed: 10
      - driver: premi SR
      - track: pi ssc blocco-via-impedita
      - see: {ssb: sr-stabilizzato}
      - not: {ssb: train-trip}
      - wait: 30
      - track: pi ssc blocco-via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: "45.5.3 i: never with everything excluded"
    rule: IEAT 45.5.3 i
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SCMT
      - driver: escludi SSC
      - driver: escludi RSC
      - speed: 10
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - track: codice AC
      - not: {ssb: [train-trip, frenatura]}
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - track: codice AC
      - see: {ssb: sr}
      - not: {ssb: sr-stabilizzato}
