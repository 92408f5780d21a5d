# The ceilings of each mode, and the two interventions.
unit: {ssb: scmt, line: [scmt, bacf]}
cases:
  - name: Predisposizione supervises 150 km/h
    rule: IEAT 12
    steps:
      - see: {tetto: 150}

  - name: Predisposizione supervises the vehicles' maximum
    rule: IEAT 12
    unit: {vmax: 120}
    steps:
      - see: {tetto: 120}

  - name: RSC lifts the 150 km/h, in Predisposizione too
    rule: IEAT 9 b, 12
    unit: {line: [scmt, bacc], vmax: 180}
    steps:
      - see: {tetto: 150}
      - driver: premi RSC
      - see: {ssb: predisposizione-rsc, tetto: 180}
      - track: pi scmt via-libera
      - see: {tetto: 180}
      - driver: premi RSC
      - see: {ssb: scmt, tetto: 150}

  - name: The line's speed caps a faster train
    rule: IEAT 9
    unit: {line: [scmt, bacc], vmax: 250}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - see: {tetto: 200}

  - name: One driver means 100 km/h only without protection
    rule: IEAT 9 c
    unit: {line: [scmt, bacc], agenti: 1}
    steps:
      - driver: premi RSC
      - see: {tetto: 100}
      - track: pi scmt via-libera
      - see: {tetto: 160}
      - driver: escludi SCMT
      - see: {tetto: 100}

  - name: SSC counts as protection for one driver
    rule: IEAT 28.3 d
    unit: {ssb: baseline3, line: [ssc], agenti: 1}
    steps:
      - track: pi ssc via-libera
      - see: {ssb: ssc, tetto: 150}

  - name: SSC keeps 150 km/h with RSC on
    rule: IEAT 28.3 c
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi ssc via-libera
      - see: {ssb: ssc-rsc, tetto: 150}
      - track: pi scmt via-libera
      - see: {ssb: scmt-rsc, tetto: 160}

  - name: VMC returns to 30 km/h each time protection is lost
    rule: IEAT 21.10
    unit: {vmc: true}
    steps:
      - driver: premi VMC
      - see: {tetto: 50}
      - {driver: premi VMC, refused: true}
      - track: pi scmt via-libera
      - see: {tetto: 150}
      - {driver: premi VMC, refused: true}
      - driver: escludi SCMT
      - see: {tetto: 30}

  - name: VMC holds with RSC on
    rule: IEAT 12
    unit: {line: [scmt, bacc], vmc: true}
    steps:
      - driver: premi RSC
      - see: {tetto: 30}

  - name: Baseline 3 always has VMC
    rule: IEAT 40.10
    unit: {ssb: baseline3, vmc: false}
    steps:
      - see: {tetto: 30}
      - driver: premi VMC
      - see: {tetto: 50}

  - name: A unit without VMC has no such button
    rule: IEAT 21.10
    steps:
      - {driver: premi VMC, refused: true}

  - name: The alert comes 3 km/h above the limit and ends at the limit
    rule: IEAT 9
    steps:
      - speed: 153
      - not: {ssb: [allerta, taglio-trazione]}
      - speed: 154
      - see: {ssb: [allerta, taglio-trazione]}
      - not: {ssb: frenatura}
      - speed: 151
      - see: {ssb: allerta}
      - speed: 150
      - not: {ssb: [allerta, taglio-trazione]}

  - name: The brake comes 5 km/h above the limit, and is rearmed on the move
    rule: IEAT 9, 26.1
    steps:
      - {driver: premi RF, refused: true}
      - speed: 155
      - not: {ssb: frenatura}
      - speed: 156
      - see: {ssb: frenatura}
      - speed: 151
      - {driver: premi RF, refused: true}
      - speed: 150
      - see: {ssb: [frenatura, rf]}
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: The driver's own limit is 30 km/h on departure, then 50 without protection
    rule: IEAT 21.11, 25.1
    steps:
      - see: {limite-norma: 30}
      - speed: 60
      - not: {ssb: frenatura}
      - track: pi scmt via-libera
      - not: {limite-norma: 30}
      - not: {limite-norma: 50}
      - speed: 0
      - driver: escludi SCMT
      - see: {limite-norma: 50}

  - name: On Baseline 3 the driver's limits end when SSC is active, and return without it
    rule: IEAT 44.1, 44.5
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - see: {limite-norma: 30}
      - track: pi ssc via-libera
      - see: {limite-norma: nessuno}
      - track: pi ssc via-libera segnale=150 obiettivo=0
      - see: {limite-norma: 30}
      - driver: escludi SSC
      - see: {limite-norma: 50}
