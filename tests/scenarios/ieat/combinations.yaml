# Model-written from the rulebook: one function's rules met in the states that another leaves.
unit: {ssb: scmt, line: [scmt, bacf]}
cases:
  - name: Exactly 4.5 bar is enough
    rule: IEAT 13.1
    unit: {start: spento}
    steps:
      - track: condotta 4.5
      - driver: inserisci
      - see: {ssb: autotest}
      - not: {ssb: frenatura}
      - wait: 59
      - see: {ssb: attesa-dati}

  - name: No button works while off
    rule: IEAT 13.1
    unit: {start: spento}
    steps:
      - {driver: premi SR, refused: true}
      - {driver: premi RIC, refused: true}
      - {driver: premi PRE, refused: true}
      - {driver: premi RF, refused: true}
      - {driver: premi MAN, refused: true}
      - {driver: premi RSC, refused: true}
      - {driver: premi VMC, refused: true}
      - {driver: escludi SCMT, refused: true}

  - name: Moving without data brakes
    rule: IEAT 13.1
    unit: {start: spento}
    steps:
      - driver: inserisci
      - wait: 60
      - speed: 10
      - wait: 1
      - see: {ssb: [frenatura, attesa-dati]}

  - name: The unit's keys hold after switching on
    rule: IEAT 19.2
    unit: {start: spento, agenti: 1, vmax: 90}
    steps:
      - driver: inserisci
      - wait: 60
      - driver: dati
      - see: {tetto: 90}
      - driver: dati vmax=140
      - see: {tetto: 100}

  - name: New data return SCMT to Predisposizione
    rule: IEAT 19.1
    steps:
      - track: pi scmt via-libera
      - driver: dati vmax=120
      - see: {ssb: predisposizione, tetto: 120}
      - track: pi scmt via-libera
      - see: {ssb: scmt, tetto: 120}

  - name: Earlier data are kept
    rule: IEAT 19.1
    steps:
      - driver: dati vmax=120
      - driver: dati pmf=100
      - see: {tetto: 120}

  - name: Leaving Manovra asks for data
    rule: IEAT 23
    steps:
      - driver: premi MAN
      - driver: premi MAN
      - see: {ssb: attesa-dati}
      - driver: dati
      - see: {ssb: predisposizione}

  - name: Manovra ignores codes
    rule: IEAT 12
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: premi MAN
      - speed: 20
      - track: codice 75
      - wait: 5
      - track: codice AC
      - wait: 5
      - see: {ssb: manovra}
      - not: {ssb: [frenatura, ric]}

  - name: Manovra ignores the coded zone
    rule: IEAT 12
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi MAN
      - speed: 20
      - track: inizio-zona-codificata
      - wait: 8
      - not: {ssb: [frenatura, rsc-lampeggiante]}

  - name: Manovra stays at 30 after VMC
    rule: IEAT 12, 21.10
    unit: {vmc: true}
    steps:
      - driver: premi VMC
      - driver: premi MAN
      - see: {tetto: 30}

  - name: Manovra from SSC
    rule: IEAT 39.1
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - track: pi ssc via-libera
      - driver: premi MAN
      - see: {ssb: manovra, tetto: 30}
      - driver: premi MAN
      - see: {ssb: attesa-dati}

  - name: One driver with RSC
    rule: IEAT 12
    unit: {line: [scmt, bacc], agenti: 1}
    steps:
      - driver: premi RSC
      - see: {ssb: predisposizione-rsc, tetto: 100}
      - track: pi scmt via-libera
      - see: {tetto: 160}

  - name: No VMC button without VMC
    rule: IEAT 21.10
    steps:
      - {driver: premi VMC, refused: true}

  - name: VMC raised brakes at 56
    rule: IEAT 21.10
    unit: {vmc: true}
    steps:
      - driver: premi VMC
      - speed: 50
      - wait: 1
      - not: {ssb: [allerta, frenatura]}
      - speed: 56
      - wait: 1
      - see: {ssb: frenatura}

  - name: SSC with one driver
    rule: IEAT 28.3
    unit: {ssb: baseline3, line: [ssc], agenti: 1}
    steps:
      - track: pi ssc via-libera
      - see: {ssb: ssc, tetto: 150}

  - name: A first PI at danger trips
    rule: IEAT 15.1, 21.9
    steps:
      - speed: 20
      - track: pi scmt via-impedita
      - see: {ssb: [train-trip, frenatura]}

  - name: The SR icon lasts five seconds
    rule: IEAT 10.2.2
    steps:
      - track: pi scmt via-libera
      - driver: premi SR
      - speed: 10
      - track: pi scmt via-impedita
      - wait: 4
      - see: {ssb: sr-stabilizzato}
      - wait: 2
      - not: {ssb: sr-stabilizzato}
      - see: {ssb: scmt}

  - name: SR without block
    rule: IEAT 26.5.4
    unit: {line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - driver: premi SR
      - speed: 10
      - track: pi scmt via-impedita
      - see: {ssb: [sr-stabilizzato, scmt]}

  - name: SR then 75 to AC
    rule: IEAT 10.2.2
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180
      - driver: premi RIC
      - track: codice 75
      - driver: premi RIC
      - driver: premi SR
      - track: codice AC
      - see: {ssb: sr-stabilizzato, limite-rsc: 30}
      - not: {ssb: [ric, train-trip]}
      - wait: 5
      - not: {ssb: frenatura}

  - name: PRE does not cover 75 to AC
    rule: IEAT 5.2.1
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180
      - driver: premi RIC
      - track: codice 120
      - driver: premi RIC
      - driver: premi PRE
      - track: codice 75
      - track: codice AC
      - see: {ssb: frenatura}

  - name: One SR covers the PI and the AC of one signal
    rule: IEAT 26.5.3
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180
      - driver: premi RIC
      - track: codice 75
      - driver: premi RIC
      - driver: premi SR
      - track: pi scmt via-impedita
      - track: codice AC
      - wait: 5
      - not: {ssb: [train-trip, frenatura]}
      - see: {limite-rsc: 30}

  - name: No SR with only SCMT excluded trips
    rule: IEAT 26.5.4
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi SCMT
      - speed: 20
      - track: codice 180
      - driver: premi RIC
      - track: codice 75
      - driver: premi RIC
      - track: codice AC
      - see: {ssb: train-trip}

  - name: Both excluded never trip
    rule: IEAT 26.5.4
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi RSC
      - driver: escludi SCMT
      - driver: premi SR
      - speed: 20
      - track: codice 75
      - track: codice AC
      - track: pi scmt via-impedita
      - not: {ssb: [train-trip, frenatura, sr-stabilizzato]}
      - see: {ssb: [scmt-esclusa, rsc-esclusa, predisposizione]}

  - name: AC after SR is supervised at 30
    rule: IEAT 3.2
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180
      - driver: premi RIC
      - track: codice 75
      - driver: premi RIC
      - driver: premi SR
      - track: codice AC
      - speed: 45
      - wait: 1
      - see: {ssb: frenatura}

  - name: AC to 120 needs none
    rule: IEAT 5.2.1
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180
      - driver: premi RIC
      - track: codice 120
      - driver: premi RIC
      - driver: premi PRE
      - track: codice AC
      - track: codice 120
      - not: {ssb: ric}
      - wait: 4
      - not: {ssb: frenatura}

  - name: PRE lapses
    rule: IEAT 5.2.1
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180
      - driver: premi RIC
      - track: codice 120
      - driver: premi RIC
      - driver: premi PRE
      - wait: 13
      - track: codice AC
      - see: {ssb: frenatura}

  - name: PRE without RSC does nothing
    rule: IEAT 5.2.1
    steps:
      - {driver: premi PRE, refused: true}

  - name: The 100 km/h diverging sequence
    rule: IEAT 4.1
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 90
      - track: codice 270**
      - track: codice 270*
      - see: {ssb: ric}
      - driver: premi RIC
      - track: codice 270
      - see: {ssb: ric}
      - driver: premi RIC
      - track: codice 180*
      - see: {ssb: ric, limite-rsc: 150}
      - driver: premi RIC
      - track: codice 120*
      - see: {ssb: ric, limite-rsc: 100}
      - driver: premi RIC
      - driver: premi PRE
      - track: codice AC
      - wait: 5
      - not: {ssb: frenatura}
      - see: {limite-rsc: 100}

  - name: 180* to 180 is restrictive
    rule: IEAT 2.5
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180*
      - driver: premi RIC
      - track: codice 180
      - see: {ssb: ric}
      - not: {ssb: frenatura}

  - name: The same code again asks nothing
    rule: IEAT 2.5
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180
      - driver: premi RIC
      - track: codice 180
      - not: {ssb: ric}

  - name: An early RIC does not count
    rule: IEAT 5.2.1
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - {driver: premi RIC, refused: true}
      - track: codice 180
      - wait: 4
      - see: {ssb: frenatura}

  - name: Braked mass 85
    rule: IEAT 3.2
    unit: {line: [scmt, bacc], pmf: 85}
    steps:
      - driver: premi RSC
      - track: codice 180*
      - see: {limite-rsc: 100}
      - driver: premi RIC
      - track: codice 120*
      - see: {limite-rsc: 90}

  - name: Braked mass 160
    rule: IEAT 3.2
    unit: {line: [scmt, bacc], pmf: 160}
    steps:
      - driver: premi RSC
      - track: codice 180
      - see: {limite-rsc: 115}
      - driver: premi RIC
      - track: codice 120
      - see: {limite-rsc: 30}

  - name: Braked mass 60
    rule: IEAT 3.2
    unit: {line: [scmt, bacc], pmf: 60}
    steps:
      - driver: premi RSC
      - track: codice 180
      - see: {limite-rsc: 75}
      - driver: premi RIC
      - track: codice 75
      - see: {limite-rsc: 50}

  - name: Acknowledgement inserts RSC under SCMT
    rule: IEAT 45.2
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - track: pi scmt via-libera
      - speed: 25
      - track: inizio-zona-codificata
      - wait: 7
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: scmt-rsc}

  - name: No check with RSC excluded
    rule: IEAT 21.4.2
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - driver: escludi RSC
      - speed: 25
      - track: inizio-zona-codificata
      - wait: 8
      - not: {ssb: [frenatura, rsc-lampeggiante]}

  - name: No check on an SSC line
    rule: IEAT 40.4.2
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - track: pi ssc via-libera
      - speed: 25
      - track: inizio-zona-codificata
      - not: {ssb: rsc-lampeggiante}
      - wait: 8
      - not: {ssb: frenatura}

  - name: RSC is excluded at rest only
    rule: IEAT 18.1
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 10
      - {driver: escludi RSC, refused: true}
      - speed: 0
      - driver: escludi RSC
      - speed: 10
      - driver: reincludi RSC
      - see: {ssb: predisposizione-rsc}
      - not: {ssb: rsc-esclusa}

  - name: SCMT excluded in Predisposizione
    rule: IEAT 16.1
    steps:
      - driver: escludi SCMT
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione, scmt-esclusa]}

  - name: After reinclusion a red PI trips
    rule: IEAT 26.6
    steps:
      - track: pi scmt via-libera
      - driver: escludi SCMT
      - driver: reincludi SCMT
      - speed: 20
      - track: pi scmt via-impedita
      - see: {ssb: train-trip}

  - name: On-board RSC fault
    rule: IEAT 18.3
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 60
      - track: guasto-bordo rsc
      - see: {ssb: frenatura}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: [predisposizione, rsc-esclusa]}
      - {driver: reincludi RSC, refused: true}
      - {driver: premi RSC, refused: true}
      - track: pi scmt via-libera
      - see: {ssb: predisposizione}

  - name: On-board RSC fault off BAcc
    rule: IEAT 18.3
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: guasto-bordo rsc
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: [predisposizione, rsc-esclusa]}
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: Speedometer fault
    rule: IEAT 26.10.3
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: guasto-bordo tachimetro
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: scmt, tetto: 150}
      - not: {ssb: [frenatura, scmt-esclusa]}

  - name: SSC and SR
    rule: IEAT 45.5.3
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - track: pi ssc via-libera
      - driver: premi SR
      - speed: 20
      - track: pi ssc via-impedita
      - see: {ssb: [sr-stabilizzato, ssc]}
      - not: {ssb: frenatura}

  - name: SSC excluded
    rule: IEAT 37.5, 45.8
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - track: pi ssc via-libera
      - speed: 5
      - {driver: escludi SSC, refused: true}
      - speed: 0
      - driver: escludi SSC
      - see: {ssb: [predisposizione, ssc-esclusa]}
      - driver: premi SR
      - speed: 20
      - track: pi ssc via-impedita
      - not: {ssb: [train-trip, sr-stabilizzato]}
      - driver: reincludi SSC
      - see: {ssb: predisposizione}
      - track: pi ssc via-libera
      - see: {ssb: ssc}

  - name: SSC excluded on BAcc
    rule: IEAT 45.5.3
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi ssc via-libera
      - driver: escludi SSC
      - see: {ssb: predisposizione-rsc}
      - speed: 20
      - track: codice 180
      - driver: premi RIC
      - track: codice 75
      - driver: premi RIC
      - track: codice AC
      - see: {ssb: train-trip}

  - name: RSC excluded on an SSC line
    rule: IEAT 36.3.2
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi ssc via-libera
      - driver: escludi RSC
      - see: {ssb: [ssc, rsc-esclusa]}
      - driver: reincludi RSC
      - see: {ssb: ssc-rsc}

  - name: On-board RSC fault on an SSC line
    rule: IEAT 45.11.2
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi ssc via-libera
      - speed: 60
      - track: guasto-bordo rsc
      - see: {ssb: frenatura}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: [ssc, rsc-esclusa]}

  - name: SSC first and then SCMT
    rule: IEAT 37.4
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi ssc via-libera
      - see: {ssb: ssc}
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: SCMT excluded on a double line before any SSC PI
    rule: IEAT 45.6
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - driver: escludi SCMT
      - see: {ssb: ssc}

  - name: A lost SCMT PI on a double line
    rule: IEAT 45.9.2
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 60
      - track: perdita-pi scmt
      - see: {ssb: frenatura}
      - speed: 0
      - driver: premi RF
      - see: {ssb: ssc}

  - name: Baseline 3 shows the exclusion at once
    rule: IEAT 35.3
    unit: {ssb: baseline3}
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: guasto-bordo scmt
      - see: {ssb: [scmt-esclusa, frenatura]}

  - name: On-board SSC fault under SCMT
    rule: IEAT 45.11.3
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 60
      - track: guasto-bordo ssc
      - see: {ssb: [scmt, ssc-esclusa]}
      - not: {ssb: frenatura}

  - name: One SR covers both PIs of a signal
    rule: IEAT 45.5.3
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: premi SR
      - speed: 20
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - not: {ssb: [train-trip, frenatura]}
      - see: {ssb: [sr-stabilizzato, scmt]}

  - name: One SR covers both PIs in the other order
    rule: IEAT 45.5.3
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: premi SR
      - speed: 20
      - track: pi ssc via-impedita
      - track: pi scmt via-impedita
      - not: {ssb: [train-trip, frenatura]}

  - name: SSC trips when SCMT is excluded
    rule: IEAT 45.5.3
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SCMT
      - speed: 20
      - track: pi scmt via-impedita
      - not: {ssb: train-trip}
      - track: pi ssc via-impedita
      - see: {ssb: train-trip}

  - name: Vigilante brakes an idle driver
    rule: IEAT 9
    unit: {vigilante: manuale}
    steps:
      - track: pi scmt via-libera
      - speed: 50
      - wait: 54
      - not: {ssb: frenatura}
      - wait: 7
      - see: {ssb: frenatura}

  - name: A freeing code after a lost one lets RF work
    rule: IEAT 5.3.5
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 80
      - track: codice AC
      - track: codice 270
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: 180* to 120 is restrictive
    rule: IEAT 3.1
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180*
      - driver: premi RIC
      - track: codice 120
      - see: {ssb: ric}
      - not: {ssb: frenatura}

  - name: 180 to 120* is restrictive
    rule: IEAT 3.1
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180
      - driver: premi RIC
      - track: codice 120*
      - see: {ssb: ric}
      - not: {ssb: frenatura}

  - name: 120* to 120 is restrictive
    rule: IEAT 3.1
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180*
      - driver: premi RIC
      - track: codice 120*
      - driver: premi RIC
      - track: codice 120
      - see: {ssb: ric}
      - not: {ssb: frenatura}

  - name: 180* to 75 is illogical
    rule: IEAT 4.4
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180*
      - driver: premi RIC
      - track: codice 75
      - see: {ssb: frenatura}

  - name: A code that returns does not free a tripped train
    rule: IEAT 10.2.2
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice 180
      - driver: premi RIC
      - track: codice 75
      - driver: premi RIC
      - track: codice AC
      - track: codice 270
      - {driver: premi RF, refused: true}

  - name: While AC lasts RF needs a standstill
    rule: IEAT 5.3.5
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 20
      - track: codice AC
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
