plant: reference-av
cases:
  - name: An unpowered point does not move, and keeps its detection
    rule: ACCM 8.2
    steps:
      - dco: disal dv3
      - see: {dv3: [disalimentato, normale]}
      - {dco: manovra dv3 rovescia, refused: true}
      - dco: alim dv3
      - dco: manovra dv3 rovescia
      - wait: 7
      - see: {dv3: rovescia}

  - name: A route over an unpowered point that lies right clears
    rule: ACCM 8.2
    steps:
      - dco: disal dv3
      - dco: itinerario P1-II
      - see: {P1: via-libera}

  - name: A throw that does not end cuts the power after 20 s
    rule: ACCM 8.2
    steps:
      - field: ostacolo dv3
      - dco: itinerario P1-I
      - wait: 19
      - not: {dv3: disalimentato}
      - wait: 2
      - see: {dv3: disalimentato, P1: via-impedita}

  - name: A throw that ends does not
    rule: ACCM 8.2
    steps:
      - dco: manovra dv3 rovescia
      - wait: 200
      - not: {dv3: disalimentato}

  - name: A command that never reaches the point cuts the power after 100 s
    rule: ACCM 8.2
    steps:
      - field: guasto-manovra dv3
      - dco: manovra dv3 rovescia
      - wait: 99
      - not: {dv3: disalimentato}
      - wait: 2
      - see: {dv3: disalimentato}
