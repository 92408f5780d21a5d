plant: reference-av
cases:
  - name: Tbcbu needs an arrival stopped on its exit circuit
    rule: ACCM S9, 7.2.2
    steps:
      - field: occupa cdb103
      - {dco: tbcbu P1, refused: true}
      - dco: itinerario P1-II
      - dco: tbcbu P1
      - see: {P1-II: po-bloccato, P1: giallo}

  - name: Tbcbu is refused with the exit circuit clear
    rule: ACCM S9
    steps:
      - field: occupa cdb102
      - dco: itinerario P1-II
      - {dco: tbcbu P1, refused: true}

  - name: Tbcbu is refused once the route is past registration
    rule: ACCM S9
    steps:
      - dco: itinerario P1-II
      - field: occupa cdb103
      - see: {P1: via-impedita}
      - {dco: tbcbu P1, refused: true}

  - name: Tbcbu is refused beside Txcdb on the exit circuit
    rule: ACCM S9
    steps:
      - field: occupa cdb103
      - field: occupa cdb102
      - dco: itinerario P1-II
      - dco: txcdb cdb103
      - {dco: tbcbu P1, refused: true}

  - name: Txcdb on any circuit is refused beside Tbcbu
    rule: ACCM S9, S4
    steps:
      - field: occupa cdb103
      - field: occupa cdb102
      - dco: itinerario P1-II
      - dco: tbcbu P1
      - see: {P1-II: registrato}
      - {dco: txcdb cdb102, refused: true}

  - name: Tbcbu does not set aside the exit point
    rule: ACCM S9
    steps:
      - field: occupa cdb103
      - field: perdi-controllo dv4
      - dco: itinerario P1-II
      - dco: tbcbu P1
      - see: {P1-II: bloccato, P1: via-impedita}

  - name: An ITV has no Tbcbu
    rule: ACCM S9
    steps:
      - dco: rtv cdbII
      - field: occupa cdb103
      - dco: itv P1-II
      - {dco: tbcbu P1, refused: true}

  - name: Cancelling ends Tbcbu
    rule: ACCM S9
    steps:
      - field: occupa cdb103
      - dco: itinerario P1-II
      - dco: tbcbu P1
      - dco: annulla P1-II
      - dco: itinerario P1-II
      - see: {P1-II: registrato}

  - name: The train ends Tbcbu
    rule: ACCM S9, 7.2.2
    steps:
      - field: occupa cdb103
      - dco: itinerario P1-II
      - dco: tbcbu P1
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - see: {P1: via-impedita}
      - wait: 31
      - field: libera cdbII
      - dco: itinerario P1-II
      - see: {P1-II: registrato}
