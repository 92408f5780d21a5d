plant: demo-convenzionale
cases:
  - name: An order in free words stays with the train until it is carried out
    rule: IEAT 21.5
    steps:
      - instructor: treno 2417 ALB.S2 scmt
      - "dm:ALB": {begin: prescrizione, prescriptions: [fermate a Borgo Sereno, attendete il treno 2650]}
        said: fermate a Borgo Sereno attendete il treno 2650
      - driver: {read-back: true}
        see: {prescrizione: eseguita}
      - driver: {step: eseguita}
        see: {prescrizione: conclusa}

  - name: A speed in it binds the train as far as the signal named
    rule: [IEAT 21.5, IEAT 40.5]
    steps:
      - instructor: treno 2417 ABD.B2e scmt
      - "dm:ALB": {begin: prescrizione, prescriptions: personale in linea, speed: 400}
        refused: free-order.bad-speed
      - "dm:ALB": {begin: prescrizione, prescriptions: personale in linea, speed: 20, limit_ends: ABD.AVe}
        said: personale in linea non superate la velocità di 20 km/h fino al segnale AVe di Borgo Sereno
      - driver: {read-back: true}
      - driver: marcia 40
      - wait: 60
        event: train.overspeed
        see: {prescrizione: marcia}
      - wait: 70
        see: {prescrizione: eseguita}

  - name: On the high-speed line, and for a train that is not known there
    rule: IEAT 21.5
    plant: reference-av
    steps:
      - dco: {begin: prescrizione, train: 9514, station: PM, prescriptions: fermate al PM}
        warned: true
      - dco: {read-back: true, phone: {name: Agente di turno, number: 3/21}}
        see: {prescrizione: eseguita}

  - name: Restarting with it, where a formula is prescribed, wants a reason
    rule: IEAT 26.8.3
    steps:
      - instructor: guasto-pi ABD.B2e 37
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=60 scmt auto
      - wait: 30
      - "dm:BOR": {begin: prescrizione, prescriptions: riprendete la corsa, restart: true}
        warned: true
      - driver: {read-back: true}
      - wait: 20
        event: train.started
