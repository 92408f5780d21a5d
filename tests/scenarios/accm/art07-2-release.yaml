plant: reference-av
cases:
  - name: With the approach clear, cancelling frees everything
    rule: ACCM 7.2.6
    steps:
      - dco: itinerario P1-II
      - dco: annulla P1-II
      - see: {P1-II: riposo}
      - not: {cdb102: bloccato}
      - dco: manovra dv4 rovescia

  - name: With the approach occupied, the RBC's consent frees the origin
    rule: ACCM 7.2.6
    steps:
      - field: rbc conferma
      - dco: itinerario P1-II
      - field: occupa cdbL02
      - dco: annulla P1-II
      - see: {P1-II: riposo}

  - name: A train on the station track holds a departure's origin
    rule: ACCM 7.2.6
    steps:
      - field: occupa cdbII
      - dco: itinerario S2-ED
      - dco: annulla S2-ED
      - see: {S2-ED: po-bloccato, S2: via-impedita}
      - {dco: itinerario S1-ED, refused: true}
      - dco: tl S2
      - not: {S2-ED: po-bloccato}

  - name: Tl needs the route cancelled first
    rule: ACCM 7.2.6
    steps:
      - {dco: tl P1, refused: true}
      - dco: itinerario P1-II
      - field: occupa cdbL02
      - {dco: tl P1, refused: true}
      - see: {P1: via-libera}

  - name: A route that never locked its origin is freed whatever the approach
    rule: ACCM 7.2.6
    steps:
      - field: occupa cdbL02
      - field: occupa cdb102
      - dco: itinerario P1-II
      - dco: annulla P1-II
      - see: {P1-II: riposo}

  - name: A train that overruns a cancelled route keeps its points locked
    rule: ACCM 7.2.6
    steps:
      - dco: itinerario P1-II
      - field: occupa cdbL02
      - dco: annulla P1-II
      - roll: [cdbL02, cdb100]
      - see: {cdb102: bloccato}
      - {dco: manovra dv3 rovescia, refused: true}

  - name: Cancelling does not free the path ahead of a train
    rule: ACCM 7.2.7
    steps:
      - field: rbc conferma
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101]
      - {dco: annulla P1-II, refused: true}
      - see: {cdb102: bloccato}
      - {dco: manovra dv3 rovescia, refused: true}

  - name: With the RBC's consent Tlcdb works at once
    rule: ACCM 7.2.7
    steps:
      - field: rbc conferma
      - dco: itinerario P1-II
      - roll: [cdb100, cdb102, cdbII]
      - {dco: tlcdb cdb100, refused: true}
      - dco: annulla-ma P1-II
      - dco: tlcdb cdb100
      - not: {cdb100: bloccato}
      - see: {cdb101: bloccato}

  - name: Without it Tlcdb works after 60 s
    rule: ACCM 7.2.7
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb102, cdbII]
      - dco: annulla-ma P1-II
      - wait: 59
      - {dco: tlcdb cdb100, refused: true}
      - wait: 2
      - dco: tlcdb cdb100

  - name: Tlcdb is refused on a circuit that is not locked
    rule: ACCM 7.2.7
    steps:
      - field: rbc conferma
      - dco: itinerario P1-II
      - roll: [cdb100, cdb102, cdbII]
      - dco: annulla-ma P1-II
      - {dco: tlcdb cdb204, refused: true}

  - name: Consent for one movement does not serve the next
    rule: ACCM 7.2.7
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb102, cdbII]
      - dco: annulla-ma P1-II
      - wait: 61
      - dco: tlcdb cdb100
      - dco: tlcdb cdb101
      - dco: tlcdb cdb102
      - wait: 31
      - field: libera cdbII
      - see: {P1-II: riposo, cdb101: ossidato}
      - dco: itinerario P1-II
      - dco: txcdb cdb101
      - roll: [cdb100, cdb102, cdbII]
      - {dco: tlcdb cdb100, refused: true}

  - name: Tlcdb frees nothing while the origin is held
    rule: ACCM 7.2.7
    steps:
      - dco: itinerario P1-II
      - field: occupa cdbL02
      - dco: annulla P1-II
      - dco: annulla-ma P1-II
      - wait: 61
      - {dco: tlcdb cdb100, refused: true}
      - see: {cdb100: bloccato}
