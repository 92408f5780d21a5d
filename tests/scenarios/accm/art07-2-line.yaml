plant: reference-av
cases:
  - name: The block is reversed only over a clear line, short of Tb
    rule: ACCM 7.2.5
    steps:
      - field: occupa cdbL22
      - {dco: inversione EP, refused: true}
      - dco: inversione EP tb
      - see: {EP: partenze, EST.OP: arrivi}

  - name: The ricoprimento is part of the line
    rule: ACCM 7.2.5, 5.3
    steps:
      - field: occupa cdb200
      - {dco: inversione EP, refused: true}
      - field: libera cdb200
      - dco: inversione EP

  - name: The block is not reversed against a departure, even with Tb
    rule: ACCM 7.2.5
    steps:
      - dco: itinerario S2-ED
      - {dco: inversione EST.OD, refused: true}
      - {dco: inversione EST.OD tb, refused: true}
      - dco: annulla S2-ED
      - dco: inversione EST.OD

  - name: Fuori servizio needs a clear line, short of Tb
    rule: ACCM 7.2.5
    steps:
      - field: occupa cdbL12
      - {dco: fs ED, refused: true}
      - dco: fs ED tb
      - see: {ED: fs}

  - name: Fuori servizio waits for a departure, even with Tb
    rule: ACCM 7.2.5
    steps:
      - dco: itinerario S2-ED
      - {dco: fs ED, refused: true}
      - {dco: fs ED tb, refused: true}
      - dco: annulla S2-ED
      - dco: fs ED

  - name: Fuori servizio closes the line and fixes the block
    rule: ACCM 7.2.5
    steps:
      - dco: fs ED
      - not: {B1: via-libera}
      - {dco: inversione EST.OD, refused: true}
      - dco: rimuovi-fs ED
      - see: {B1: via-libera}

  - name: Fuori servizio bars a departure toward it
    rule: ACCM 7.2.5
    steps:
      - dco: fs ED
      - {dco: itinerario S2-ED, refused: true}
      - dco: rimuovi-fs ED
      - dco: itinerario S2-ED
      - see: {S2: via-libera}
