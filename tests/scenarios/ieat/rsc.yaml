# Sequences of codes, RIC, PRE, and switching RSC on and off.
unit: {ssb: scmt, line: [scmt, bacc]}
cases:
  - name: 270** to 270* is logical and wants RIC
    rule: IEAT 4.1, 5.2.1
    steps:
      - track: codice 270**
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 270*
      - see: {ssb: ric}
      - wait: 3
      - driver: premi RIC
      - wait: 5
      - not: {ssb: [ric, frenatura]}

  - name: 270* to 270 is logical and wants RIC
    rule: IEAT 4.1, 5.2.1
    steps:
      - track: codice 270*
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 270
      - see: {ssb: ric}
      - wait: 3
      - driver: premi RIC
      - wait: 5
      - not: {ssb: [ric, frenatura]}

  - name: 270 to 180* is logical and wants RIC
    rule: IEAT 4.1, 5.2.1
    steps:
      - track: codice 270
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 180*
      - see: {ssb: ric}
      - wait: 3
      - driver: premi RIC
      - wait: 5
      - not: {ssb: [ric, frenatura]}

  - name: 270 to 180 is logical and wants RIC
    rule: IEAT 4.1, 5.2.1
    steps:
      - track: codice 270
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 180
      - see: {ssb: ric}
      - wait: 3
      - driver: premi RIC
      - wait: 5
      - not: {ssb: [ric, frenatura]}

  - name: 180* to 120* is logical and wants RIC
    rule: IEAT 4.1, 5.2.1
    steps:
      - track: codice 180*
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 120*
      - see: {ssb: ric}
      - wait: 3
      - driver: premi RIC
      - wait: 5
      - not: {ssb: [ric, frenatura]}

  - name: 180 to 120 is logical and wants RIC
    rule: IEAT 4.1, 5.2.1
    steps:
      - track: codice 180
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 120
      - see: {ssb: ric}
      - wait: 3
      - driver: premi RIC
      - wait: 5
      - not: {ssb: [ric, frenatura]}

  - name: 180 to 75 is logical and wants RIC
    rule: IEAT 4.1, 5.2.1
    steps:
      - track: codice 180
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 75
      - see: {ssb: ric}
      - wait: 3
      - driver: premi RIC
      - wait: 5
      - not: {ssb: [ric, frenatura]}

  - name: AC to 75 is logical and wants RIC
    rule: IEAT 4.1, 5.2.1
    steps:
      - track: codice AC
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 75
      - see: {ssb: ric}
      - wait: 3
      - driver: premi RIC
      - wait: 5
      - not: {ssb: [ric, frenatura]}

  - name: 270 to 270** frees the train and wants nothing
    rule: IEAT 2.5
    steps:
      - track: codice 270
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 270**
      - {driver: premi RIC, refused: true}
      - wait: 5
      - not: {ssb: frenatura}

  - name: 180 to 270 frees the train and wants nothing
    rule: IEAT 2.5
    steps:
      - track: codice 180
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 270
      - {driver: premi RIC, refused: true}
      - wait: 5
      - not: {ssb: frenatura}

  - name: 120* to 270 frees the train and wants nothing
    rule: IEAT 2.5
    steps:
      - track: codice 120*
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 270
      - {driver: premi RIC, refused: true}
      - wait: 5
      - not: {ssb: frenatura}

  - name: 75 to 120 frees the train and wants nothing
    rule: IEAT 2.5
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 120
      - {driver: premi RIC, refused: true}
      - wait: 5
      - not: {ssb: frenatura}

  - name: 75 to 180 frees the train and wants nothing
    rule: IEAT 2.5
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 180
      - {driver: premi RIC, refused: true}
      - wait: 5
      - not: {ssb: frenatura}

  - name: 75 to 270 frees the train and wants nothing
    rule: IEAT 2.5
    steps:
      - track: codice 75
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 270
      - {driver: premi RIC, refused: true}
      - wait: 5
      - not: {ssb: frenatura}

  - name: AC to 120 frees the train and wants nothing
    rule: IEAT 2.5
    steps:
      - track: codice AC
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 120
      - {driver: premi RIC, refused: true}
      - wait: 5
      - not: {ssb: frenatura}

  - name: AC to 270 frees the train and wants nothing
    rule: IEAT 2.5
    steps:
      - track: codice AC
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 270
      - {driver: premi RIC, refused: true}
      - wait: 5
      - not: {ssb: frenatura}

  - name: 270** to 75 is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 270**
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 75
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 270* to 75 is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 270*
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 75
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 270 to 75 is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 270
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 75
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 270 to 120 is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 270
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 120
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 270** to 180 is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 270**
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 180
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 120* to 75 is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 120*
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 75
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 120 to 75 is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 120
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 75
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 120 to 270 is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 120
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 270
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 120 to 180 is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 120
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 180
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 270** to AC is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 270**
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice AC
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 270* to AC is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 270*
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice AC
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 270 to AC is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 270
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice AC
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 180* to AC is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 180*
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice AC
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 180 to AC is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 180
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice AC
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 120* to AC is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 120*
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice AC
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 120 to AC is illogical
    rule: IEAT 4.4
    steps:
      - track: codice 120
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice AC
      - see: {ssb: frenatura}
      - not: {ssb: train-trip}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 75 to AC without Supero Rosso is a trip, PRE or not
    rule: IEAT 10.2.2
    steps:
      - track: codice 75
      - driver: premi RSC
      - speed: 25
      - driver: premi PRE
      - track: codice AC
      - see: {ssb: [train-trip, frenatura]}

  - name: A late RIC does not release the brake
    rule: IEAT 2.5
    steps:
      - track: codice 270
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 180
      - wait: 3.1
      - see: {ssb: frenatura}
      - driver: premi RIC
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - wait: 5
      - not: {ssb: frenatura}

  - name: RF settles a missed RIC
    rule: IEAT 5.2.1
    steps:
      - track: codice 270
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 180
      - wait: 4
      - speed: 0
      - driver: premi RF
      - wait: 5
      - not: {ssb: [frenatura, ric]}

  - name: A second restrictive code does not extend the 3 seconds
    rule: IEAT 2.5
    steps:
      - track: codice 270
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 180
      - wait: 2
      - track: codice 75
      - wait: 2
      - see: {ssb: frenatura}

  - name: PRE holds for 12 seconds
    rule: IEAT 5.2.1
    steps:
      - track: codice 120
      - driver: premi RSC
      - speed: 25
      - driver: premi PRE
      - wait: 12
      - track: codice AC
      - wait: 5
      - not: {ssb: [frenatura, ric]}

  - name: PRE lapses after 12 seconds
    rule: IEAT 5.2.1
    steps:
      - track: codice 120
      - driver: premi RSC
      - speed: 25
      - driver: premi PRE
      - wait: 12.5
      - track: codice AC
      - see: {ssb: frenatura}

  - name: PRE does not excuse AC after 270
    rule: IEAT 4.4
    steps:
      - {driver: premi PRE, refused: true}
      - driver: premi RSC
      - speed: 25
      - driver: premi PRE
      - track: codice AC
      - see: {ssb: frenatura}

  - name: PRE counts from the press, even if code 180 comes only afterwards
    rule: IEAT 5.2.1
    steps:
      - driver: premi RSC
      - speed: 25
      - driver: premi PRE
      - track: codice 180
      - driver: premi RIC
      - wait: 11
      - track: codice AC
      - not: {ssb: frenatura}

  - name: Codes mean nothing while RSC is off
    rule: IEAT 17.2
    steps:
      - track: pi scmt via-libera
      - speed: 25
      - track: codice 75
      - track: codice AC
      - wait: 5
      - not: {ssb: [frenatura, ric]}

  - name: A fast train has 1350 m in which to reach the limit of a code
    rule: IEAT 2.7, 3.4
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 144
      - track: codice 180
      - driver: premi RIC
      - wait: 15
      - not: {ssb: allerta}
      - speed: 115
      - wait: 60
      - see: {tetto: 115}
      - not: {ssb: frenatura}

  - name: A train that keeps its speed under a restrictive code is braked
    rule: IEAT 2.7
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 144
      - track: codice 180
      - driver: premi RIC
      - wait: 33
      - see: {ssb: frenatura}

  - name: With SSC the codes want RIC but carry no speed control
    rule: IEAT 31
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi ssc via-libera
      - track: codice 180
      - driver: premi RIC
      - speed: 140
      - wait: 60
      - see: {limite-rsc: 115, tetto: 150}
      - not: {ssb: frenatura}
      - track: codice 75
      - wait: 4
      - see: {ssb: frenatura}

  - name: RSC switched on within 6 seconds
    rule: IEAT 21.4.2
    steps:
      - speed: 25
      - track: inizio-zona-codificata
      - wait: 6
      - driver: premi RSC
      - wait: 10
      - not: {ssb: [rsc-lampeggiante, frenatura]}

  - name: Acknowledging the missed insertion switches RSC on
    rule: IEAT 21.4.2, 45.2
    steps:
      - track: pi scmt via-libera
      - speed: 25
      - track: inizio-zona-codificata
      - wait: 7
      - {driver: premi RIC, refused: true}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - wait: 10
      - see: {ssb: [scmt, ric]}
      - not: {ssb: frenatura}
      - driver: premi RIC
      - see: {ssb: scmt-rsc}
      - not: {ssb: rsc-lampeggiante}

  - name: RSC switched off inside the zone flashes
    rule: IEAT 21.4.2
    steps:
      - driver: premi RSC
      - track: inizio-zona-codificata
      - not: {ssb: rsc-lampeggiante}
      - driver: premi RSC
      - see: {ssb: rsc-lampeggiante}

  - name: RSC switched off before the end of the zone
    rule: IEAT 21.4.2
    steps:
      - driver: premi RSC
      - track: inizio-zona-codificata
      - speed: 25
      - track: avviso-fine-zona-codificata
      - driver: premi RSC
      - wait: 10
      - track: fine-zona-codificata
      - track: codice AC
      - wait: 10
      - not: {ssb: [rsc-lampeggiante, frenatura]}

  - name: Acknowledging the missed disinsertion switches RSC off
    rule: IEAT 21.4.2
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: fine-zona-codificata
      - see: {ssb: rsc-lampeggiante}
      - wait: 7
      - see: {ssb: frenatura}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: scmt}
      - not: {ssb: rsc-lampeggiante}

  - name: An excluded RSC is not asked for
    rule: IEAT 21.4.2
    steps:
      - driver: escludi RSC
      - speed: 25
      - track: inizio-zona-codificata
      - wait: 10
      - not: {ssb: [rsc-lampeggiante, frenatura]}

  - name: A line with SSC alone does not check the switch
    rule: IEAT 40.4.2
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - track: pi ssc via-libera
      - speed: 25
      - track: inizio-zona-codificata
      - wait: 10
      - not: {ssb: [rsc-lampeggiante, frenatura]}
