plant: reference-av
cases:
  - name: A point in an occupied circuit moves only with TbD
    rule: ACCM 7.1.4
    steps:
      - field: occupa cdb102
      - {dco: manovra dv3 rovescia, refused: true}
      - {dco: tcd dv3 rovescia, refused: true}
      - dco: tbd dv3 rovescia
      - wait: 7
      - see: {dv3: rovescia}

  - name: TbD serves one throw
    rule: ACCM 7.1, 7.1.4
    steps:
      - field: occupa cdb102
      - dco: tbd dv3 rovescia
      - wait: 200
      - {dco: manovra dv3 normale, refused: true}

  - name: TbD does not move a locked point
    rule: ACCM 7.1.4
    steps:
      - dco: itinerario P1-II
      - field: occupa cdb102
      - {dco: tbd dv3 rovescia, refused: true}

  - name: A route does not throw the occupied end of a crossover
    rule: ACCM 7.1.4
    steps:
      - field: occupa cdb201
      - {dco: manovra dv1b rovescia, refused: true}
      - dco: itinerario S6-OP
      - dco: txcdb cdb201
      - wait: 10
      - see: {dv1b: normale, S6: via-impedita}

  - name: A point without detection moves only with TcD
    rule: ACCM 7.1.5
    steps:
      - field: perdi-controllo dv3
      - {dco: manovra dv3 rovescia, refused: true}
      - {dco: tbd dv3 rovescia, refused: true}
      - dco: tcd dv3 rovescia
      - wait: 7
      - field: rendi-controllo dv3
      - see: {dv3: rovescia}

  - name: A point with both faults moves only with TbTc
    rule: ACCM 7.1.6
    steps:
      - field: perdi-controllo dv3
      - field: occupa cdb102
      - {dco: tbd dv3 rovescia, refused: true}
      - {dco: tcd dv3 rovescia, refused: true}
      - dco: tbtc dv3 rovescia
      - wait: 7
      - field: rendi-controllo dv3
      - see: {dv3: rovescia}

  - name: Neither TcD nor TbTc moves a locked point
    rule: ACCM 7.1.5, 7.1.6
    steps:
      - dco: itinerario P1-II
      - field: perdi-controllo dv3
      - {dco: tcd dv3 rovescia, refused: true}
      - field: occupa cdb102
      - {dco: tbtc dv3 rovescia, refused: true}

  - name: TbD needs no return to automatic first
    rule: ACCM 7.1
    steps:
      - dco: manovra dv3 rovescia
      - wait: 7
      - field: occupa cdb102
      - dco: tbd dv3 normale
      - wait: 7
      - see: {dv3: normale}

  - name: Low oil stops a route from throwing the point
    rule: ACCM 7.1
    plant: demo-av
    steps:
      - field: livello-olio ANZ.dv1a
      - dco: itinerario ANZ.P3-II
      - wait: 10
      - see: {ANZ.dv1a: normale, ANZ.P3: via-impedita}

  - name: Low oil does not matter where the point already lies right
    rule: ACCM 7.1
    plant: demo-av
    steps:
      - field: livello-olio ANZ.dv1a
      - dco: itinerario ANZ.P1-II
      - see: {ANZ.P1: via-libera}

  - name: Low oil leaves the individual throw
    rule: ACCM 7.1
    plant: demo-av
    steps:
      - field: livello-olio ANZ.dv1a
      - dco: manovra ANZ.dv1a rovescia
      - wait: 7
      - see: {ANZ.dv1a: rovescia}

  - name: Detection lost in a power dip comes back only with GA
    rule: ACCM 7.1.7
    steps:
      - dco: itinerario P1-II
      - field: mancanza-tensione
      - wait: 300
      - see: {dv3: senza-controllo, dv2b: senza-controllo, P1: via-impedita}
      - dco: ga
      - see: {dv3: normale, dv2b: normale}

  - name: GA does not mend a faulty point
    rule: ACCM 7.1.7
    steps:
      - field: perdi-controllo dv3
      - field: mancanza-tensione
      - dco: ga
      - see: {dv3: senza-controllo, dv4: normale}

  - name: GA serves one PdS or all
    rule: ACCM 7.1.7
    plant: demo-av
    steps:
      - field: mancanza-tensione
      - dco: ga ANZ
      - see: {ANZ.dv3: normale, CAM.dv3: senza-controllo}
      - dco: ga
      - see: {CAM.dv3: normale}

  - name: TbD and TcD are refused without their fault
    rule: ACCM 7.1.4, 7.1.5
    steps:
      - {dco: tbd dv3 rovescia, refused: true}
      - {dco: tcd dv3 rovescia, refused: true}

  - name: A point that is detected the wrong way cannot be overridden
    rule: ACCM 7.1, 4.2
    steps:
      - field: occupa cdb102
      - dco: itinerario P1-I
      - dco: txcdb cdb102
      - wait: 7
      - dco: disal dv3
      - dco: accerta dv3
      - {dco: txdev dv3, refused: true}
      - see: {P1: via-impedita}

  - name: A new route beside a movement under TxDev is warned of
    rule: ACCM 7.1.1
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - {dco: itinerario S3-OP, warned: true}
      - {dco: itinerario S2-ED, warned: false}

  - name: An armed TbD serves one individual throw
    rule: ACCM 7.1, 7.1.4
    steps:
      - {dco: tbd dv3 attiva, refused: true}
      - field: occupa cdb102
      - dco: tbd dv3 attiva
      - see: {dv3: [tbd, normale]}
      - wait: 25
      - dco: manovra dv3 rovescia
      - not: {dv3: tbd}
      - wait: 7
      - see: {dv3: rovescia}
      - {dco: manovra dv3 normale, refused: true}

  - name: An armed function returns to rest after its time
    rule: ACCM 7.1
    steps:
      - field: occupa cdb102
      - dco: tbd dv3 attiva
      - wait: 31
      - not: {dv3: tbd}
      - {dco: manovra dv3 rovescia, refused: true}

  - name: An armed function covers only its own fault
    rule: ACCM 7.1, 7.1.5, 7.1.6
    steps:
      - field: perdi-controllo dv3
      - dco: tcd dv3 attiva
      - field: occupa cdb102
      - {dco: manovra dv3 rovescia, refused: true}
      - dco: tbtc dv3 attiva
      - not: {dv3: tcd}
      - dco: manovra dv3 rovescia

  - name: An armed TbD serves no route, and moves no locked point
    rule: ACCM 7.1, 7.1.4
    steps:
      - field: occupa cdb102
      - dco: itinerario P1-I
      - dco: tbd dv3 attiva
      - wait: 10
      - see: {dv3: normale}
      - dco: annulla P1-I
      - dco: itinerario P1-II
      - {dco: manovra dv3 rovescia, refused: accm.point-locked}

  - name: An armed function does not survive a restart
    rule: ACCM 7.1, 9.2.1
    steps:
      - field: occupa cdb102
      - dco: tbd dv3 attiva
      - field: arresto-pcm
      - am-centrale: ripristino memoria
      - not: {dv3: tbd}

  - name: The AM does not throw a point that may have a vehicle on it
    rule: ACCM 11.3
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: occupa cdb102
      - {am: manovra dv3 rovescia, refused: accm.point-under-vehicle}
      - field: libera cdb102
      - am: manovra dv3 rovescia

  - name: The AM does not throw a point that a route relies on
    rule: ACCM 11.4
    steps:
      - am: richiedi-esis dv1b
      - dco: esis dv1b
      - dco: itinerario P1-II
      - {am: manovra dv1b rovescia, refused: accm.point-relied-on}
      - dco: annulla P1-II
      - am: manovra dv1b rovescia
