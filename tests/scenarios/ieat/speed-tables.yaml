# Every cell of the tables of IEAT 3.2 and 3.3.
unit: {ssb: scmt, line: [scmt, bacc]}
cases:
  - name: Passenger brake at 135%
    rule: IEAT 3.2
    unit: {pmf: 135}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: codice 180*
      - driver: premi RIC
      - see: {limite-rsc: 150}
      - track: codice 120*
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 270
      - track: codice 180
      - driver: premi RIC
      - see: {limite-rsc: 115}
      - track: codice 120 alternati
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 120 contemporanei
      - see: {limite-rsc: 60}
      - track: codice 120 fissi
      - see: {limite-rsc: 30}
      - driver: premi PRE
      - track: codice AC
      - track: codice 75
      - driver: premi RIC
      - see: {limite-rsc: 50}
      - not: {ssb: frenatura}

  - name: Passenger brake at 130%
    rule: IEAT 3.2
    unit: {pmf: 130}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: codice 180*
      - driver: premi RIC
      - see: {limite-rsc: 150}
      - track: codice 120*
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 270
      - track: codice 180
      - driver: premi RIC
      - see: {limite-rsc: 110}
      - track: codice 120 alternati
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 120 contemporanei
      - see: {limite-rsc: 60}
      - track: codice 120 fissi
      - see: {limite-rsc: 30}
      - driver: premi PRE
      - track: codice AC
      - track: codice 75
      - driver: premi RIC
      - see: {limite-rsc: 50}
      - not: {ssb: frenatura}

  - name: Passenger brake at 125%
    rule: IEAT 3.2
    unit: {pmf: 125}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: codice 180*
      - driver: premi RIC
      - see: {limite-rsc: 150}
      - track: codice 120*
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 270
      - track: codice 180
      - driver: premi RIC
      - see: {limite-rsc: 110}
      - track: codice 120 alternati
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 120 contemporanei
      - see: {limite-rsc: 60}
      - track: codice 120 fissi
      - see: {limite-rsc: 30}
      - driver: premi PRE
      - track: codice AC
      - track: codice 75
      - driver: premi RIC
      - see: {limite-rsc: 50}
      - not: {ssb: frenatura}

  - name: Passenger brake at 105%
    rule: IEAT 3.2
    unit: {pmf: 105}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: codice 180*
      - driver: premi RIC
      - see: {limite-rsc: 150}
      - track: codice 120*
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 270
      - track: codice 180
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 120 alternati
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 120 contemporanei
      - see: {limite-rsc: 60}
      - track: codice 120 fissi
      - see: {limite-rsc: 30}
      - driver: premi PRE
      - track: codice AC
      - track: codice 75
      - driver: premi RIC
      - see: {limite-rsc: 50}
      - not: {ssb: frenatura}

  - name: Passenger brake at 90%
    rule: IEAT 3.2
    unit: {pmf: 90}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: codice 180*
      - driver: premi RIC
      - see: {limite-rsc: 110}
      - track: codice 120*
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 270
      - track: codice 180
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 120 alternati
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 120 contemporanei
      - see: {limite-rsc: 60}
      - track: codice 120 fissi
      - see: {limite-rsc: 30}
      - driver: premi PRE
      - track: codice AC
      - track: codice 75
      - driver: premi RIC
      - see: {limite-rsc: 50}
      - not: {ssb: frenatura}

  - name: Passenger brake at 80%
    rule: IEAT 3.2
    unit: {pmf: 80}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: codice 180*
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 120*
      - driver: premi RIC
      - see: {limite-rsc: 90}
      - track: codice 270
      - track: codice 180
      - driver: premi RIC
      - see: {limite-rsc: 90}
      - track: codice 120 alternati
      - driver: premi RIC
      - see: {limite-rsc: 90}
      - track: codice 120 contemporanei
      - see: {limite-rsc: 60}
      - track: codice 120 fissi
      - see: {limite-rsc: 30}
      - driver: premi PRE
      - track: codice AC
      - track: codice 75
      - driver: premi RIC
      - see: {limite-rsc: 50}
      - not: {ssb: frenatura}

  - name: Passenger brake at 70%
    rule: IEAT 3.2
    unit: {pmf: 70}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: codice 180*
      - driver: premi RIC
      - see: {limite-rsc: 100}
      - track: codice 120*
      - driver: premi RIC
      - see: {limite-rsc: 85}
      - track: codice 270
      - track: codice 180
      - driver: premi RIC
      - see: {limite-rsc: 85}
      - track: codice 120 alternati
      - driver: premi RIC
      - see: {limite-rsc: 85}
      - track: codice 120 contemporanei
      - see: {limite-rsc: 60}
      - track: codice 120 fissi
      - see: {limite-rsc: 30}
      - driver: premi PRE
      - track: codice AC
      - track: codice 75
      - driver: premi RIC
      - see: {limite-rsc: 50}
      - not: {ssb: frenatura}

  - name: Passenger brake at 60%
    rule: IEAT 3.2
    unit: {pmf: 60}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: codice 180*
      - driver: premi RIC
      - see: {limite-rsc: 90}
      - track: codice 120*
      - driver: premi RIC
      - see: {limite-rsc: 75}
      - track: codice 270
      - track: codice 180
      - driver: premi RIC
      - see: {limite-rsc: 75}
      - track: codice 120 alternati
      - driver: premi RIC
      - see: {limite-rsc: 75}
      - track: codice 120 contemporanei
      - see: {limite-rsc: 60}
      - track: codice 120 fissi
      - see: {limite-rsc: 30}
      - driver: premi PRE
      - track: codice AC
      - track: codice 75
      - driver: premi RIC
      - see: {limite-rsc: 50}
      - not: {ssb: frenatura}

  - name: A percentage between columns takes the lower one
    rule: IEAT 3.2
    steps:
      - driver: premi RSC
      - track: codice 180
      - driver: premi RIC
      - driver: dati pmf=160
      - see: {limite-rsc: 115}
      - driver: dati pmf=134
      - see: {limite-rsc: 110}
      - driver: dati pmf=124
      - see: {limite-rsc: 100}
      - driver: dati pmf=89
      - see: {limite-rsc: 90}
      - driver: dati pmf=79
      - see: {limite-rsc: 85}
      - driver: dati pmf=69
      - see: {limite-rsc: 75}
      - driver: dati pmf=55
      - see: {limite-rsc: 75}

  - name: Freight brake on grades up to VII
    rule: IEAT 3.3
    steps:
      - driver: dati freno=G
      - driver: premi RSC
      - track: codice 180 grado=7
      - driver: premi RIC
      - see: {limite-rsc: 65}
      - track: codice 120 alternati grado=7
      - driver: premi RIC
      - see: {limite-rsc: 60}
      - track: codice 120 contemporanei grado=7
      - see: {limite-rsc: 60}
      - track: codice 120 fissi grado=7
      - see: {limite-rsc: 30}
      - driver: premi PRE
      - track: codice AC
      - track: codice 75 grado=7
      - driver: premi RIC
      - see: {limite-rsc: 40}

  - name: Freight brake on grades VIII and IX
    rule: IEAT 3.3
    steps:
      - driver: dati freno=G
      - driver: premi RSC
      - track: codice 180 grado=8
      - driver: premi RIC
      - see: {limite-rsc: 40}
      - track: codice 120 alternati grado=8
      - driver: premi RIC
      - see: {limite-rsc: 40}
      - track: codice 120 contemporanei grado=8
      - see: {limite-rsc: 40}
      - track: codice 120 fissi grado=8
      - see: {limite-rsc: 30}
      - driver: premi PRE
      - track: codice AC
      - track: codice 75 grado=8
      - driver: premi RIC
      - see: {limite-rsc: 40}

  - name: AC keeps the last code's limit after PRE
    rule: IEAT 3.2
    steps:
      - driver: premi RSC
      - track: codice 180
      - driver: premi RIC
      - driver: premi PRE
      - track: codice AC
      - see: {limite-rsc: 115, tetto: 115}

  - name: AC is 30 km/h after Supero Rosso
    rule: IEAT 3.2
    steps:
      - driver: premi RSC
      - track: codice 180
      - driver: premi RIC
      - track: codice 75
      - driver: premi RIC
      - driver: premi SR
      - track: codice AC
      - see: {limite-rsc: 30, tetto: 30}
      - track: codice 270
      - see: {tetto: 160}
