plant: reference-av
cases:
  - name: A released post gives no command until it is enabled again
    rule: ACCM 6.4
    steps:
      - dco: rilascia-postazione PM
      - {dco: itinerario P1-II, refused: true}
      - dco: abilita-postazione PM
      - dco: itinerario P1-II

  - name: The local post is enabled only after the central one is released
    rule: ACCM 6.4, 3.4
    steps:
      - {dm: itinerario P1-II, refused: true}
      - dco: rilascia-postazione PM
      - dm: abilita-postazione PM
      - {dco: itinerario P1-II, refused: true}
      - dm: itinerario P1-II
      - see: {P1: via-libera}
