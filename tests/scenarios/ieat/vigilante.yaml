# Presence, vigilance and standstill.
unit: {ssb: scmt, vigilante: manuale}
cases:
  - name: The alarm sounds at 57.5 s and the brake applies at 60
    rule: IEAT 9 e
    steps:
      - speed: 25
      - wait: 57
      - not: {ssb: vigilante-allarme}
      - wait: 1
      - see: {ssb: vigilante-allarme}
      - wait: 1.5
      - not: {ssb: frenatura}
      - wait: 0.5
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - not: {ssb: frenatura}

  - name: Working the pedal ends the alarm and starts a new period
    rule: IEAT 9 e
    steps:
      - speed: 25
      - wait: 59
      - driver: pedale
      - not: {ssb: vigilante-allarme}
      - wait: 59
      - not: {ssb: frenatura}
      - wait: 2
      - see: {ssb: frenatura}

  - name: Nothing is asked at a standstill
    rule: IEAT 9 e
    steps:
      - wait: 300
      - not: {ssb: [frenatura, vigilante-allarme]}

  - name: Vigilante works in Manovra
    rule: IEAT 12, 23
    steps:
      - driver: premi MAN
      - speed: 20
      - wait: 61
      - see: {ssb: frenatura}

  - name: A released pedal brakes the train in 5 seconds
    rule: IEAT 9 e
    steps:
      - speed: 25
      - driver: rilascia-pedale
      - wait: 4.5
      - see: {ssb: vigilante-allarme}
      - not: {ssb: frenatura}
      - wait: 1
      - see: {ssb: frenatura}

  - name: A dissociable Vigilante checks vigilance alone
    rule: IEAT 9 e
    unit: {evig: true}
    steps:
      - speed: 25
      - driver: rilascia-pedale
      - wait: 30
      - not: {ssb: frenatura}

  - name: Without an EVIG the function cannot be dissociated
    rule: IEAT 10.2
    steps:
      - {driver: escludi VIGILANTE, refused: true}

  - name: The EVIG dissociates Vigilante
    rule: IEAT 10.2.1
    unit: {evig: true}
    steps:
      - driver: escludi VIGILANTE
      - see: {ssb: vigilante-escluso}
      - speed: 25
      - wait: 120
      - not: {ssb: frenatura}
      - driver: reincludi VIGILANTE
      - wait: 50
      - not: {ssb: frenatura}
      - wait: 11
      - see: {ssb: frenatura}

  - name: A train that rolls away is braked, even with Vigilante dissociated
    rule: IEAT 9 f, 28.3 g
    unit: {ssb: baseline3}
    steps:
      - driver: escludi VIGILANTE
      - track: deriva 3
      - wait: 4
      - not: {ssb: frenatura}
      - wait: 1
      - see: {ssb: frenatura}

  - name: The pedal makes moving off deliberate
    rule: IEAT 9 f
    unit: {evig: true}
    steps:
      - track: deriva 3
      - wait: 3
      - driver: pedale
      - wait: 10
      - not: {ssb: frenatura}

  - name: After Vigilante fails the train goes on without it
    rule: IEAT 8.3
    steps:
      - track: pi scmt via-libera
      - speed: 25
      - track: guasto-bordo vigilante
      - see: {ssb: frenatura}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: vigilante-escluso}
      - speed: 25
      - wait: 120
      - not: {ssb: frenatura}
