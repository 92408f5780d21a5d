plant: reference-av
cases:
  - name: A route locks its origin only once the points are detected
    rule: ACCM 5.1
    steps:
      - dco: itinerario P1-I
      - wait: 5
      - see: {P1: via-impedita, dv3: senza-controllo}
      - not: {P1-I: po-bloccato}
      - wait: 1
      - see: {P1-I: po-bloccato, P1: via-libera, cdb102: bloccato}

  - name: A route over a crossover throws both ends
    rule: ACCM 5.1
    steps:
      - dco: inversione EP
      - dco: itinerario S2-EP
      - wait: 7
      - see: {dv2a: rovescia, dv2b: rovescia, S2: via-libera}

  - name: A route throws its flank protection back
    rule: ACCM 5.1
    steps:
      - dco: manovra dv1a rovescia
      - wait: 7
      - dco: manovra dv1a automatico
      - dco: itinerario S3-OP
      - wait: 7
      - see: {dv1a: normale, dv1b: normale, S3: via-libera}

  - name: A shunting route needs an area
    rule: ACCM 5.1
    steps:
      - {dco: istradamento MP1-II, refused: true}
      - dco: area aP
      - {dco: istradamento MP1-II, refused: true}
      - dco: area aD
      - dco: istradamento MP1-II
      - see: {MP1: via-libera, P1: via-impedita}

  - name: A shunting route does not need the way clear
    rule: ACCM 5.1, ES5
    steps:
      - dco: area aD
      - field: occupa cdbII
      - dco: istradamento MP1-II
      - see: {MP1: via-libera}

  - name: The origin of a shunting route is freed by command, not by the movement
    rule: ACCM 5.1, 2
    steps:
      - dco: area aD
      - dco: istradamento MP1-II
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - wait: 60
      - not: {MP1-II: riposo}
      - dco: annulla MP1-II
      - see: {MP1-II: riposo}

  - name: A Tratto di Invio to the line needs fuori servizio
    rule: ACCM 5.1
    steps:
      - {dco: invio M2-ED, refused: true}
      - dco: fs ED
      - dco: invio M2-ED
      - see: {M2: l-fissa}

  - name: A Tratto di Invio to a track needs its zone excluded
    rule: ACCM 5.1
    steps:
      - {dco: invio MP1-I, refused: true}
      - dco: esdco zI
      - dco: invio MP1-I
      - wait: 7
      - see: {MP1: l-fissa}

  - name: The origin of a Tratto di Invio is freed by command
    rule: ACCM 5.1, 2
    steps:
      - dco: fs ED
      - dco: invio M2-ED
      - roll: [cdb103, cdb104, cdbL11]
      - wait: 60
      - not: {M2-ED: riposo}
      - dco: annulla M2-ED
      - see: {M2-ED: riposo}

  - name: An ITV is released like a route
    rule: ACCM 5.1
    steps:
      - dco: rtv ED
      - dco: itv S2-ED
      - field: occupa cdb103
      - not: {S2: v-fissa}
      - roll: [cdb103, cdb104, cdbL11]
      - see: {S2-ED: riposo}

  - name: A cancelled shunting route is released behind the vehicle
    rule: ACCM 5.1, 2
    steps:
      - dco: area aD
      - dco: istradamento MP1-II
      - roll: [cdb100, cdb101]
      - dco: annulla MP1-II
      - see: {cdb101: bloccato, cdb102: bloccato}
      - roll: [cdb101, cdb102]
      - not: {cdb101: bloccato}
      - roll: [cdb102, cdbII]
      - see: {MP1-II: riposo}

  - name: A route over an obstructed point can still lock its origin
    rule: ACCM 5.1, 7.1
    steps:
      - field: ostacolo dv3
      - dco: itinerario P1-I
      - wait: 25
      - see: {P1-I: bloccato}
      - dco: txdev2l dv3
      - see: {P1-I: po-bloccato}
