plant: reference-av
cases:
  - name: A refused command is not carried out later
    rule: ACCM 2
    steps:
      - dco: esdco dv3
      - {dco: itinerario P1-II, refused: true}
      - dco: rimuovi-esdco dv3
      - wait: 10
      - see: {P1-II: riposo}

  - name: The train destroys the command, and the points stay where they are
    rule: ACCM 2
    steps:
      - dco: itinerario P1-I
      - wait: 7
      - roll: [cdb100, cdb101, cdb102, cdbI]
      - wait: 31
      - field: libera cdbI
      - see: {P1-I: riposo, P1: via-impedita, dv3: rovescia}

  - name: Opposing arrivals on one track are refused
    rule: ACCM 2
    steps:
      - dco: inversione EST.OD
      - dco: itinerario P1-II
      - {dco: itinerario P4-II, refused: true}
      - dco: annulla P1-II
      - dco: itinerario P4-II

  - name: A route cannot run into another's exit zone from the far end
    rule: ACCM 2
    steps:
      - dco: itinerario P1-II
      - {dco: itinerario P2-I, refused: true}
      - {dco: itinerario P4-I, refused: true}

  - name: A departure cannot run against an arrival
    rule: ACCM 2
    steps:
      - dco: inversione OD
      - dco: itinerario S6-OD
      - {dco: itinerario P1-II, refused: true}

  - name: A point held by hand is not thrown by a route
    rule: ACCM 2, 3.1
    steps:
      - dco: manovra dv3 normale
      - {dco: itinerario P1-I, refused: true}
      - wait: 10
      - see: {dv3: normale}
      - dco: manovra dv3 automatico
      - dco: itinerario P1-I
      - wait: 7
      - see: {P1: via-libera}

  - name: A route at rest cannot be cancelled
    rule: ACCM 2
    steps:
      - {dco: annulla P1-II, refused: true}

  - name: A route that stands cannot be commanded again
    rule: ACCM 2
    steps:
      - dco: itinerario P1-II
      - {dco: itinerario P1-II, refused: true}
      - see: {P1: via-libera}
