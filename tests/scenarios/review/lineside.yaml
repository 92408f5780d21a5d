plant: ../../trains/branch-line.yaml
cases:
  - name: 45 km/h into a station from the wrong line, with no home signal
    rule: IEAT 25.2
    steps:
      - dm: inversione E.O
      - instructor: treno 2417 AE.B2o distanza=20 velocita=45 scmt
      - driver: marcia 45
      - wait: 215
        see: {A.cdb2: occupato}
        finding: speed-limit

  - name: 30 km/h into that station
    rule: IEAT 25.2
    steps:
      - dm: inversione E.O
      - instructor: treno 2417 AE.B2o distanza=20 velocita=45 scmt
      - driver: marcia 45
      - wait: 150
      - driver: marcia 30
      - wait: 95
        see: {A.cdb2: occupato}
        no-finding: [speed-limit, any]

  - name: The automatic driver enters from the wrong line at 30 km/h
    rule: IEAT 25.2
    steps:
      - dm: inversione E.O
      - instructor: treno 2417 AE.B2o distanza=20 velocita=45 scmt auto
      - wait: 400
        see: {A.cdbI: occupato}
        no-finding: [speed-limit, any]

  - name: 55 km/h past a yellow signal for which the Fascicolo says 50
    rule: IEAT 25.2
    steps:
      - dm: itinerario A.P1-I
      - instructor: treno 2417 A.P1 distanza=30 velocita=55 scmt
      - driver: marcia 55
        see: {A.P1: giallo}
      - wait: 5
        finding: speed-limit

  - name: The Fascicolo's speed does not apply when the signal is green
    rule: IEAT 25.2
    steps:
      - dm: itinerario A.P1-I
      - dm: itinerario A.S1-E
      - instructor: treno 2417 A.P1 distanza=30 velocita=55 scmt
      - driver: marcia 55
        see: {A.P1: via-libera}
      - wait: 5
        no-finding: [speed-limit, any]

  - name: The automatic driver slows for the Fascicolo's speed
    rule: IEAT 25.2
    steps:
      - dm: itinerario A.P1-I
      - instructor: treno 2417 A.P1 distanza=600 velocita=70 scmt auto
      - wait: 150
        see: {A.cdbI: occupato}
        no-finding: any
