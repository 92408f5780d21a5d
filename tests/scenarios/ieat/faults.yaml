# Faults on the ground and on board. Those that only change the mode are in transitions.yaml.
unit: {ssb: scmt, line: [scmt, bacf]}
cases:
  - name: Code 37 stops the train, and RIC leaves it in Predisposizione
    rule: IEAT 26.8.1
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: perdita-pi scmt 37
      - see: {ssb: frenatura}
      - not: {ssb: guasto}
      - speed: 0
      - see: {ssb: [guasto, ric]}
      - driver: premi RF
      - see: {ssb: [scmt, taglio-trazione]}
      - driver: premi RIC
      - see: {ssb: predisposizione, limite-norma: 50}
      - not: {ssb: taglio-trazione}

  - name: Code 39 stops the train, and RIC leaves it in Predisposizione
    rule: IEAT 26.8.1
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: perdita-pi scmt 39
      - see: {ssb: frenatura}
      - not: {ssb: guasto}
      - speed: 0
      - see: {ssb: [guasto, ric]}
      - driver: premi RF
      - see: {ssb: [scmt, taglio-trazione]}
      - driver: premi RIC
      - see: {ssb: predisposizione, limite-norma: 50}
      - not: {ssb: taglio-trazione}

  - name: Code 44 stops the train and leaves the mode alone
    rule: IEAT 26.8.4
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: perdita-pi scmt 44
      - see: {ssb: frenatura}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: scmt}

  - name: Under code 270 a lost PI is only shown at the next stop
    rule: IEAT 26.8, 26.9
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 60
      - track: perdita-pi scmt
      - not: {ssb: [frenatura, guasto]}
      - speed: 0
      - see: {ssb: guasto}
      - driver: premi RIC
      - see: {ssb: scmt-rsc}

  - name: Code 270 spares no train whose RSC is off
    rule: IEAT 26.8
    unit: {line: [scmt, bacc]}
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: perdita-pi scmt
      - see: {ssb: frenatura}

  - name: Baseline 3 stops for a lost PI under code 270 too
    rule: IEAT 45.9
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 60
      - track: perdita-pi scmt
      - see: {ssb: frenatura}

  - name: A minor loss stops no train
    rule: IEAT 26.9
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: perdita-pi scmt lieve
      - not: {ssb: frenatura}
      - speed: 0
      - see: {ssb: guasto}
      - driver: premi RIC
      - see: {ssb: scmt}

  - name: A PI that fails to activate SCMT leaves 50 km/h until the next
    rule: IEAT 26.11
    steps:
      - speed: 25
      - track: perdita-pi scmt
      - see: {ssb: predisposizione, limite-norma: 50}
      - not: {ssb: frenatura}
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: With SCMT excluded its faulty PI does nothing
    rule: IEAT 26.6
    steps:
      - track: pi scmt via-libera
      - driver: escludi SCMT
      - speed: 25
      - track: perdita-pi scmt
      - speed: 0
      - not: {ssb: [frenatura, guasto]}

  - name: On double equipment SSC is in charge as soon as the brake is rearmed
    rule: IEAT 45.9.2
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 60
      - track: perdita-pi scmt
      - speed: 0
      - driver: premi RF
      - see: {ssb: ssc}
      - not: {ssb: taglio-trazione}

  - name: With the PIs of both systems lost, nothing is in charge
    rule: IEAT 45.9.2
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 60
      - track: perdita-pi scmt
      - track: perdita-pi ssc
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: predisposizione}

  - name: A lost PI of SSC does not stop a train under SCMT
    rule: IEAT 28.1.3
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 60
      - track: perdita-pi ssc
      - see: {ssb: scmt}
      - not: {ssb: frenatura}

  - name: SSC takes over after a wrong stop from the SCMT PI alone
    rule: IEAT 45.9.2
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 60
      - wait: 60
      - track: pi ssc via-libera
      - track: pi scmt via-impedita
      - see: {ssb: train-trip}
      - speed: 0
      - driver: premi RF
      - see: {ssb: ssc}

  - name: SSC does not take over when both PIs said stop
    rule: IEAT 45.9.2
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 60
      - wait: 60
      - track: pi scmt via-impedita
      - track: pi ssc via-impedita
      - speed: 0
      - driver: premi RF
      - see: {ssb: scmt}

  - name: The SCMT unit shows the exclusion after RIC
    rule: IEAT 16.3, 26.2
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: guasto-bordo scmt
      - see: {ssb: frenatura}
      - speed: 0
      - driver: premi RF
      - not: {ssb: scmt-esclusa}
      - driver: premi RIC
      - see: {ssb: [predisposizione, scmt-esclusa]}

  - name: Baseline 3 shows the exclusion at once
    rule: IEAT 35.3
    unit: {ssb: baseline3}
    steps:
      - track: pi scmt via-libera
      - speed: 25
      - track: guasto-bordo scmt
      - see: {ssb: [frenatura, predisposizione, scmt-esclusa]}

  - name: A failed function stays out until it is repaired
    rule: IEAT 16.3
    steps:
      - track: guasto-bordo scmt
      - driver: disinserisci
      - driver: inserisci
      - wait: 60
      - driver: dati
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione, scmt-esclusa]}
      - track: ripara-bordo
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: After a failed speedometer the train goes on under SCMT
    rule: IEAT 26.10.3
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: guasto-bordo tachimetro
      - see: {ssb: frenatura}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: scmt, tetto: 150}
      - not: {limite-norma: 50}

  - name: A dark monitor leaves the stopping to the driver
    rule: IEAT 26.10.5
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: guasto-bordo monitor
      - see: {limite-norma: 0}
      - not: {ssb: frenatura}

  - name: A failed recorder is shown at the next stop
    rule: IEAT 45.10, 48.2
    unit: {ssb: baseline3}
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: guasto-bordo registratore
      - not: {ssb: [frenatura, guasto]}
      - speed: 0
      - see: {ssb: guasto}
      - driver: premi RIC
      - see: {ssb: scmt}

  - name: A total failure ends only with isolation
    rule: IEAT 26.10.4
    steps:
      - track: pi scmt via-libera
      - speed: 60
      - track: guasto-bordo totale
      - speed: 0
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - driver: isola
      - see: {ssb: isolato, limite-norma: 50}
      - not: {ssb: frenatura}
