plant: reference-av
cases:
  - name: A released post gives no command until it is enabled again
    rule: ACCM 6.4
    steps:
      - dco: rilascia-postazione PM
      - {dco: itinerario P1-II, refused: true}
      - dco: abilita-postazione PM
      - dco: itinerario P1-II
