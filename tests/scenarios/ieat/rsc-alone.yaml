# Units with signal repetition and no SCMT.
unit: {ssb: rsc9, line: [bacc]}
cases:
  - name: The check before departure wants 5 bar
    rule: IEAT 5.1
    unit: {start: spento}
    steps:
      - track: condotta 4.9
      - driver: inserisci
      - see: {ssb: [spento, frenatura]}
      - track: condotta 5
      - driver: inserisci
      - wait: 60
      - see: {ssb: attesa-dati}
      - driver: dati pmf=105
      - see: {ssb: rsc-disinserita}
      - driver: premi RSC
      - see: {ssb: rsc}

  - name: The redundant unit makes do with 4.5 bar
    rule: IEAT 5.1
    unit: {start: spento, ssb: rsc9-ridondato}
    steps:
      - track: condotta 4.5
      - driver: inserisci
      - see: {ssb: autotest}

  - name: A four-code unit has no data to select
    rule: IEAT 5.1
    unit: {start: spento, ssb: rsc4}
    steps:
      - driver: inserisci
      - wait: 60
      - see: {ssb: rsc-disinserita}

  - name: It reads no PI and has no Manovra
    rule: IEAT 2.6
    steps:
      - driver: premi RSC
      - speed: 20
      - track: pi scmt via-impedita
      - see: {ssb: rsc}
      - not: {ssb: frenatura}
      - speed: 0
      - {driver: premi MAN, refused: true}
      - {driver: escludi SCMT, refused: true}

  - name: A four-code unit sees only the base codes
    rule: IEAT 2.2, 4.1
    unit: {ssb: rsc4}
    steps:
      - track: codice 270**
      - driver: premi RSC
      - track: codice 270*
      - not: {ssb: ric}
      - track: codice 180*
      - see: {ssb: ric, limite-rsc: 115}

  - name: A four-code unit has no speed control
    rule: IEAT 3.4
    unit: {ssb: rsc4}
    steps:
      - driver: premi RSC
      - track: codice 180
      - driver: premi RIC
      - speed: 150
      - wait: 60
      - not: {ssb: frenatura}

  - name: The DAF holds 185 km/h on code 270 and 110 on code 180
    rule: IEAT 2.7
    unit: {ssb: rsc4-daf}
    steps:
      - driver: premi RSC
      - see: {tetto: 185}
      - track: codice 180
      - driver: premi RIC
      - see: {tetto: 110}
      - speed: 116
      - see: {ssb: frenatura}

  - name: Above a code's limit the electric brake acts alone for 6 seconds
    rule: IEAT 5.2.1
    steps:
      - driver: premi RSC
      - track: codice 180
      - driver: premi RIC
      - speed: 125
      - wait: 6
      - see: {ssb: allerta}
      - not: {ssb: frenatura}
      - speed: 115
      - wait: 1
      - speed: 125
      - wait: 6.5
      - see: {ssb: frenatura}

  - name: Below the least percentage that can be selected there is no speed control
    rule: IEAT 3.4
    unit: {pmf: 55}
    steps:
      - driver: premi RSC
      - track: codice 180
      - driver: premi RIC
      - speed: 125
      - wait: 10
      - not: {ssb: frenatura}

  - name: With RS/CV off the redundant unit holds 150 km/h and rearms by itself
    rule: IEAT 5.2.2
    unit: {ssb: rsc9-ridondato}
    steps:
      - speed: 155
      - not: {ssb: [frenatura, allerta]}
      - speed: 156
      - see: {ssb: frenatura}
      - speed: 151
      - see: {ssb: frenatura}
      - speed: 150
      - not: {ssb: frenatura}

  - name: The redundant unit supervises the vehicles' maximum
    rule: IEAT 2.8
    unit: {ssb: rsc9-ridondato}
    steps:
      - driver: premi RSC
      - see: {tetto: 160}
      - speed: 166
      - see: {ssb: frenatura}

  - name: Vigilante set for one driver holds 100 km/h
    rule: IEAT 7
    unit: {agenti: 1}
    steps:
      - speed: 105
      - not: {ssb: frenatura}
      - speed: 106
      - see: {ssb: frenatura}

  - name: The key is turned back within 3 seconds of a code
    rule: IEAT 5.2.1
    steps:
      - track: codice 75
      - {driver: premi SR, refused: true}
      - driver: premi RSC
      - {driver: riporta-chiave, refused: true}
      - driver: premi SR
      - speed: 20
      - track: codice AC
      - wait: 60
      - track: codice 270
      - wait: 3
      - driver: riporta-chiave
      - wait: 5
      - not: {ssb: frenatura}

  - name: A key left turned brakes the train
    rule: IEAT 5.2.1
    steps:
      - track: codice 75
      - driver: premi RSC
      - driver: premi SR
      - speed: 20
      - track: codice AC
      - wait: 60
      - track: codice 270
      - wait: 4
      - see: {ssb: frenatura}

  - name: Losing code 75 without the key brakes the train
    rule: IEAT 4.4
    steps:
      - track: codice 75
      - driver: premi RSC
      - speed: 20
      - track: codice AC
      - see: {ssb: frenatura}

  - name: A brake that cannot be rearmed means isolating the unit
    rule: IEAT 6
    steps:
      - driver: premi RSC
      - speed: 60
      - track: guasto-bordo rsc
      - {driver: isola, refused: true}
      - speed: 0
      - {driver: premi RF, refused: true}
      - driver: isola
      - not: {ssb: [frenatura, taglio-trazione]}

  - name: Vigilante outlasts the isolation of the RSC
    rule: IEAT 6.2, 7
    unit: {agenti: 1, vigilante: manuale}
    steps:
      - driver: isola
      - see: {tetto: 100}
      - not: {limite-norma: 50}
      - speed: 60
      - wait: 59
      - not: {ssb: frenatura}
      - wait: 2
      - see: {ssb: frenatura}
