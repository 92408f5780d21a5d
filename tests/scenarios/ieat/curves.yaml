# Braking curves, release speeds, restrictions and INFILL. At 72 km/h a train runs 20 m a second.
unit: {ssb: scmt, line: [scmt, bacf]}
cases:
  - name: A train that does not slow for a signal at danger is braked well before it
    rule: IEAT 9
    steps:
      - speed: 72
      - track: pi scmt via-libera segnale=1200 obiettivo=0
      - wait: 35
      - not: {ssb: allerta}
      - wait: 11
      - see: {ssb: frenatura}

  - name: Less braked mass brakes it sooner
    rule: IEAT 10.2
    unit: {pmf: 60}
    steps:
      - speed: 72
      - track: pi scmt via-libera segnale=1200 obiettivo=0
      - wait: 35
      - see: {ssb: frenatura}

  - name: A freight brake brakes it sooner
    rule: IEAT 10.2
    steps:
      - driver: dati freno=G
      - speed: 72
      - track: pi scmt via-libera segnale=1200 obiettivo=0
      - wait: 39
      - see: {ssb: frenatura}

  - name: A descent brakes it sooner, and a climb later
    rule: IEAT 10.2
    steps:
      - speed: 72
      - track: pi scmt via-libera segnale=1200 obiettivo=0 pendenza=-30
      - wait: 35
      - see: {ssb: frenatura}
      - speed: 0
      - driver: premi RF
      - track: pi scmt via-libera segnale=1200 obiettivo=0 pendenza=30
      - speed: 72
      - wait: 46
      - not: {ssb: frenatura}

  - name: The release speed is 30 km/h, and exceeding it is rearmed only at rest
    rule: IEAT 9, 28.2
    steps:
      - track: pi scmt via-libera segnale=60 obiettivo=0
      - see: {tetto: 30, limite-norma: 30}
      - not: {ssb: rilascio-10}
      - speed: 35
      - not: {ssb: frenatura}
      - speed: 36
      - see: {ssb: frenatura}
      - speed: 10
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF

  - name: The reduced release speed shows from 300 m
    rule: IEAT 10.2.2
    steps:
      - speed: 18
      - track: pi scmt via-libera segnale=320 obiettivo=0 rilascio=10
      - not: {ssb: rilascio-10}
      - wait: 5
      - see: {ssb: rilascio-10}
      - not: {ssb: frenatura}
      - wait: 58
      - see: {ssb: frenatura, tetto: 10}

  - name: SR raises the reduced release speed while it is lit
    rule: IEAT 26.5.3
    steps:
      - track: pi scmt via-libera segnale=10 obiettivo=0 rilascio=10
      - see: {tetto: 10}
      - driver: premi SR
      - see: {tetto: 30}
      - wait: 13
      - see: {tetto: 10}

  - name: SSC has no reduced release speed
    rule: IEAT 28.2
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - track: pi ssc via-libera segnale=10 obiettivo=0 rilascio=10
      - see: {tetto: 30}
      - not: {ssb: rilascio-10}

  - name: The approach speed holds until the PI of a signal that has cleared
    rule: IEAT 25.2
    steps:
      - track: pi scmt via-libera segnale=50 obiettivo=0
      - speed: 18
      - wait: 9
      - see: {tetto: 30}
      - track: pi scmt via-libera
      - see: {tetto: 150}

  - name: The approach to the first signal is supervised in Predisposizione
    rule: IEAT 12
    steps:
      - track: pi scmt avviso segnale=60 obiettivo=0
      - see: {ssb: predisposizione, tetto: 30}

  - name: A route's speed holds until the tail has cleared it
    rule: IEAT 9
    steps:
      - driver: dati lunghezza=201
      - speed: 36
      - track: pi scmt via-libera itinerario=60 per=100
      - see: {tetto: 60}
      - wait: 32
      - see: {tetto: 60}
      - wait: 1
      - see: {tetto: 150}

  - name: A higher line speed waits for the train's length
    rule: IEAT 9
    steps:
      - speed: 36
      - track: pi scmt via-libera linea=80
      - track: pi scmt linea linea=120
      - see: {tetto: 80}
      - wait: 19
      - see: {tetto: 80}
      - wait: 2
      - see: {tetto: 120}

  - name: A lower line speed is reached by a curve
    rule: IEAT 9
    steps:
      - speed: 72
      - track: pi scmt via-libera linea=50 da=1500
      - see: {tetto: 150}
      - wait: 55
      - not: {ssb: allerta}
      - wait: 21
      - see: {ssb: frenatura, tetto: 50}

  - name: A slowdown holds for the whole train
    rule: IEAT 19.2, 21.6
    steps:
      - speed: 36
      - track: pi scmt via-libera rallentamento=40 da=100 per=100
      - wait: 11
      - see: {tetto: 40}
      - wait: 28
      - see: {tetto: 40}
      - wait: 2
      - see: {tetto: 150}

  - name: A slowdown holds for the locomotive alone if the data say so
    rule: IEAT 19.2
    steps:
      - driver: dati rallentamento=locomotiva
      - speed: 36
      - track: pi scmt via-libera rallentamento=40 da=100 per=100
      - wait: 22
      - see: {tetto: 40}
      - wait: 1
      - see: {tetto: 150}

  - name: INFILL frees a train before the signal, and its PI ends INFILL
    rule: IEAT 10.1, 21.7
    steps:
      - track: pi scmt via-libera segnale=60 obiettivo=0
      - track: infill libera
      - see: {ssb: infill, tetto: 150}
      - speed: 80
      - track: pi scmt via-libera
      - not: {ssb: infill}
      - track: infill assente
      - not: {ssb: frenatura}

  - name: INFILL 30 leaves 30 km/h at the signal
    rule: IEAT 10.2.2
    steps:
      - track: pi scmt via-libera segnale=10 obiettivo=0 rilascio=10
      - track: infill 30
      - see: {tetto: 30}

  - name: INFILL 60 leaves 60 km/h at the signal
    rule: IEAT 10.2.2
    steps:
      - track: pi scmt via-libera segnale=10 obiettivo=0 rilascio=10
      - track: infill 60
      - see: {tetto: 60}

  - name: INFILL frees from a route's speed after the train's length
    rule: IEAT 10.1
    steps:
      - speed: 36
      - track: pi scmt via-libera itinerario=60 per=900 segnale=2000 obiettivo=0
      - track: infill libera
      - wait: 19
      - see: {tetto: 60}
      - wait: 2
      - see: {tetto: 150}

  - name: Losing INFILL stops the train, and the signal counts as at danger
    rule: IEAT 21.7
    steps:
      - track: pi scmt via-libera segnale=60 obiettivo=0
      - track: infill libera
      - speed: 20
      - track: infill assente
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - see: {tetto: 30}

  - name: Losing INFILL under a BAcc code does not
    rule: IEAT 21.7
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera segnale=500
      - track: infill libera
      - speed: 20
      - track: infill assente
      - not: {ssb: frenatura}

  - name: SSC has no INFILL
    rule: IEAT 29.1.1
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - track: pi ssc via-libera segnale=60 obiettivo=0
      - track: infill libera
      - see: {tetto: 30}
      - not: {ssb: infill}

  - name: Code 75 makes the next signal a stop, and a better code lifts it
    rule: IEAT 25.4
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: codice 180
      - driver: premi RIC
      - track: pi scmt via-libera segnale=60
      - see: {tetto: 115}
      - track: codice 75
      - driver: premi RIC
      - see: {tetto: 30}
      - track: codice 180
      - see: {tetto: 115}
