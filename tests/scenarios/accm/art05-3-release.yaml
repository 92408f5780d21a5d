plant: reference-av
cases:
  - name: A departure is released circuit by circuit
    rule: ACCM 5.3
    steps:
      - dco: itinerario S2-ED
      - field: occupa cdb103
      - see: {S2-ED: in-liberazione, S2: via-impedita}
      - roll: [cdb103, cdb104]
      - not: {cdb103: bloccato}
      - see: {cdb104: bloccato}
      - roll: [cdb104, cdbL11]
      - see: {S2-ED: riposo}

  - name: The exit zone is released 30 s after arrival
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101, cdb102]
      - wait: 100
      - roll: [cdb102, cdbII]
      - wait: 29
      - see: {P1-II: in-liberazione}
      - {dco: itinerario S1-ED, refused: true}
      - wait: 2
      - see: {P1-II: riposo}
      - dco: itinerario S1-ED

  - name: A circuit that clears before the next is occupied stays locked
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - field: occupa cdb100
      - field: libera cdb100
      - wait: 100
      - see: {cdb100: bloccato, P1: via-impedita}

  - name: A flicker ahead of the train releases nothing
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - field: occupa cdb101
      - field: occupa cdb102
      - field: libera cdb101
      - field: libera cdb102
      - see: {cdb101: bloccato, cdb102: bloccato}

  - name: Release stops at the circuit before one that missed the train
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - roll: [cdb100, cdb101, cdbII]
      - wait: 60
      - not: {cdb100: bloccato}
      - see: {cdb101: bloccato, cdb102: [ossidato, bloccato]}

  - name: The next train that occupies it properly wipes ossidato
    rule: ACCM 5.3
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
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - not: {cdb101: ossidato}

  - name: A shunting movement wipes ossidato too
    rule: ACCM 5.3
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
      - dco: area aD
      - dco: istradamento MP1-II
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - not: {cdb101: ossidato}

  - name: An ITV over an ossidato circuit gets only the flashing V
    rule: ACCM 5.3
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
      - dco: rtv cdbII
      - dco: itv P1-II
      - not: {P1: v-fissa}
      - dco: txcdb cdb101
      - see: {P1: v-lampeggiante}

  - name: An ossidato ricoprimento closes the distant signal and holds the line
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - roll: [cdbL02, cdb101, cdb102, cdbII]
      - dco: annulla-ma P1-II
      - wait: 61
      - dco: tlcdb cdb100
      - dco: tlcdb cdb101
      - dco: tlcdb cdb102
      - wait: 31
      - see: {P1-II: riposo, cdb100: ossidato}
      - see: {AV1: via-impedita}
      - {dco: inversione OD, refused: true}
      - {dco: fs OVEST.ED, refused: true}
      - {dco: rtv OVEST.ED, refused: true}
      - dco: rtv OVEST.ED tb
      - {dco: rimuovi-rtv OVEST.ED, refused: true}
      - dco: rimuovi-rtv OVEST.ED tb
      - dco: inversione OD tb

  - name: An ossidato station track holds the origin of a departure
    rule: ACCM 5.3
    steps:
      - dco: itinerario P1-II
      - dco: itinerario S2-ED
      - roll: [cdb100, cdb101, cdb102, cdb103, cdb104, cdbL11, cdbL12]
      - see: {cdbII: ossidato}
      - field: rbc conferma
      - dco: annulla-ma P1-II
      - dco: tlcdb cdb102
      - field: rbc muto
      - wait: 31
      - dco: itinerario S2-ED
      - dco: annulla S2-ED
      - see: {S2-ED: po-bloccato}
