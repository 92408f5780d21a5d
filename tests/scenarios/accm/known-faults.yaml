plant: reference-av
cases:
  - name: A train that reverses in a route frees nothing ahead of it
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101, cdb102]
      - roll: [cdb102, cdb101, cdb100]
      - field: libera cdb100
      - wait: 300
      - see: {cdb102: bloccato, cdbII: bloccato, P1: via-impedita}
      - {dco: manovra dv3 rovescia, refused: true}

  - name: A train that backs out of the first circuit leaves the route locked and the signal closed
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - roll: [cdbL02, cdb100]
      - roll: [cdb100, cdbL02]
      - wait: 300
      - see: {cdb100: bloccato, P1: via-impedita}
      - {dco: manovra dv1a rovescia, refused: true}

  - name: A train that noses into a circuit and backs off releases neither
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101]
      - field: occupa cdb102
      - field: libera cdb102
      - see: {cdb101: bloccato, cdb102: bloccato}
      - field: libera cdb101
      - see: {cdb101: bloccato}

  - name: A long train's tail holds its points
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - field: occupa cdb100
      - field: occupa cdb101
      - field: occupa cdb102
      - field: occupa cdbII
      - wait: 300
      - see: {cdb100: bloccato, cdb102: bloccato}
      - field: libera cdb100
      - field: libera cdb101
      - wait: 300
      - {dco: tbd dv3 rovescia, refused: true}
      - {dco: manovra dv4 rovescia, refused: true}
      - field: libera cdb102
      - wait: 31
      - see: {P1-II: riposo}

  - name: A gap in a long train does not release the middle before the tail
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - field: occupa cdb100
      - field: occupa cdb101
      - field: occupa cdb102
      - field: libera cdb101
      - see: {cdb101: bloccato}
      - {dco: manovra dv1a rovescia, refused: true}

  - name: A long train leaving keeps the route while its tail is in the PdS
    rule: ACCM 5.3
    steps:
      - dco: itinerario S2-ED
      - field: occupa cdb103
      - field: occupa cdb104
      - field: occupa cdbL11
      - field: libera cdb103
      - see: {cdb104: bloccato}
      - {dco: tbd dv2a rovescia, refused: true}
      - field: libera cdb104
      - see: {S2-ED: riposo}

  - name: A request just after a release, at the same instant, keeps its locks
    rule: ACCM 5.3
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11]
      - dco: itinerario S1-ED
      - wait: 200
      - see: {S1-ED: po-bloccato, cdb104: bloccato, dv4: rovescia}

  - name: A request just before a release, at the same instant, is lost
    rule: ACCM 5.3, 2
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104]
      - field: occupa cdbL11
      - {dco: itinerario S1-ED, refused: true}
      - field: libera cdb104
      - wait: 200
      - see: {S1-ED: riposo, S2-ED: riposo, dv4: normale}

  - name: A request at the instant of the timed release is not undone by it
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 30
      - dco: itinerario P1-I
      - wait: 200
      - see: {P1: via-libera, dv4: rovescia}
      - {dco: manovra dv4 normale, refused: true}

  - name: The timed release of an arrival leaves the departure's locks
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - dco: itinerario S2-ED
      - wait: 31
      - see: {P1-II: riposo, cdb103: bloccato, S2: via-libera}
      - {dco: manovra dv4 rovescia, refused: true}

  - name: Cancelling a departure leaves the arrival's exit zone locked
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - dco: itinerario S2-ED
      - dco: annulla S2-ED
      - see: {P1: via-libera}
      - {dco: manovra dv4 rovescia, refused: true}

  - name: A block signal closes behind a train and clears when the section does
    rule: ACCM 5.2
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11]
      - see: {B1: via-libera}
      - field: occupa cdbL12
      - see: {B1: via-impedita}
      - roll: [cdbL11, cdbL12]
      - field: occupa cdbL13
      - see: {B1: via-impedita, AV3: via-impedita}
      - field: libera cdbL12
      - see: {B1: via-libera, AV3: via-impedita}

  - name: A second departure waits at danger behind the first
    rule: ACCM 5.2
    steps:
      - dco: itinerario S2-ED
      - roll: [cdb103, cdb104, cdbL11]
      - dco: itinerario S2-ED
      - see: {S2: via-impedita}
      - roll: [cdbL11, cdbL12]
      - see: {S2: via-libera, B1: via-impedita}

  - name: A route stuck on a circuit that stays occupied comes back to rest
    rule: ACCM 7.2.7
    steps:
      - dco: itinerario S2-ED
      - field: occupa cdb103
      - roll: [cdb104, cdbL11]
      - see: {S2-ED: in-liberazione}
      - dco: annulla-ma S2-ED
      - wait: 61
      - dco: tlcdb cdb103
      - wait: 31
      - see: {S2-ED: riposo}
