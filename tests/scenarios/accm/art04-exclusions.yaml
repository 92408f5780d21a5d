plant: reference-av
cases:
  - name: Es/DCO can be added to Es/IS, and each is removed by itself
    rule: ACCM 4.3, 4.5
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - dco: esdco dv3
      - see: {dv3: [es-is, es-dco]}
      - dco: rimuovi-esdco dv3
      - see: {dv3: es-is}
      - {dco: itinerario P1-II, refused: true}

  - name: An element under Es/DCO still needs the DCO's Es/IS
    rule: ACCM 4.4, 10.5
    steps:
      - dco: esdco dv3
      - am: richiedi-esis dv3
      - not: {dv3: es-is}
      - dco: esis dv3
      - am: richiedi-inclusione dv3
      - dco: rimuovi-esis dv3
      - see: {dv3: es-dco}

  - name: A request holds for 120 s
    rule: ACCM 10.5
    steps:
      - am: richiedi-esis dv3
      - wait: 119
      - dco: esis dv3

  - name: A request lapses
    rule: ACCM 10.5
    steps:
      - am: richiedi-esis dv3
      - wait: 121
      - {dco: esis dv3, refused: true}

  - name: Repeating a request restarts its time
    rule: ACCM 10.5
    steps:
      - am: richiedi-esis dv3
      - wait: 100
      - am: richiedi-esis dv3
      - wait: 100
      - dco: esis dv3

  - name: A request to return an element lapses
    rule: ACCM 4.6, 10.5
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - am: richiedi-inclusione dv3
      - wait: 121
      - {dco: rimuovi-esis dv3, refused: true}
      - see: {dv3: es-is}

  - name: A request serves once, and one element
    rule: ACCM 10.5
    steps:
      - am: richiedi-esis dv3
      - {dco: esis dv4, refused: true}
      - dco: esis dv3
      - am: richiedi-inclusione dv3
      - dco: rimuovi-esis dv3
      - {dco: esis dv3, refused: true}

  - name: Several elements may be under Es/IS together
    rule: ACCM 10.4, 10.5
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - am: richiedi-esis cdb102
      - dco: esis cdb102
      - am: richiedi-esis cdbL12
      - dco: esis cdbL12
      - see: {dv3: es-is, cdb102: es-is, cdbL12: es-is}

  - name: What the central post excluded, the local one cannot return
    rule: ACCM 4.4
    steps:
      - am-centrale: richiedi-esis dv3
      - dco: esis dv3
      - {am: richiedi-inclusione dv3, refused: true}
      - am-centrale: richiedi-inclusione dv3
      - dco: rimuovi-esis dv3

  - name: The TI key is removed only at the post that set it
    rule: ACCM 4.11, 6.1
    steps:
      - am: ti
      - {am-centrale: rimuovi-ti, refused: true}
      - am: rimuovi-ti

  - name: The TI key leaves elements, and zones already excluded, alone
    rule: ACCM 4.11, 6.1
    steps:
      - am: richiedi-esis zI
      - dco: esis zI
      - am: ti
      - see: {zI: es-is}
      - am: richiedi-esis dv3
      - dco: esis dv3

  - name: The TI key stops Tratti di Invio
    rule: ACCM 4.11, 5.1
    steps:
      - dco: fs ED
      - am: ti
      - {dco: invio M2-ED, refused: true}
      - am: rimuovi-ti
      - dco: invio M2-ED
      - see: {M2: l-fissa}

  - name: Only an exclusion that stands can be removed
    rule: ACCM 4.5, 4.6
    steps:
      - {dco: rimuovi-esdco dv3, refused: true}
      - dco: esdco dv3
      - {am: richiedi-inclusione dv3, refused: true}
      - {dco: rimuovi-esis dv3, refused: true}
      - see: {dv3: es-dco}

  - name: An exclusion is not given twice
    rule: ACCM 4.3, 4.4
    steps:
      - dco: esdco dv3
      - {dco: esdco dv3, refused: accm.already-es-dco}
      - am: richiedi-esis dv3
      - dco: esis dv3
      - {am: richiedi-esis dv3, refused: accm.already-es-is}

  - name: Removing a zone's Es/DCO puts it back in service
    rule: ACCM 4.9
    steps:
      - dco: esdco zI
      - {dco: itinerario P1-I, refused: true}
      - dco: rimuovi-esdco zI
      - dco: itinerario P1-I

  - name: Es/IS of the lit letters takes both the AM and the DCO, in and out
    rule: ACCM 4.4, 4.6
    steps:
      - {dco: conferma-lettere S2, refused: accm.no-letters-request}
      - am: richiedi-lettere S2
      - wait: 125
      - {dco: conferma-lettere S2, refused: true}
      - am: richiedi-lettere S2
      - dco: conferma-lettere S2
      - see: {S2: es-is-lettere}
      - {dco: conferma-lettere S2, refused: true}
      - {am-centrale: richiedi-lettere S2, refused: accm.letters-other-post}
      - am: richiedi-lettere S2
      - dco: conferma-lettere S2
      - not: {S2: es-is-lettere}

  - name: Letters under Es/IS leave trains alone, and warn of a transfer
    rule: ACCM 4.4
    steps:
      - am: richiedi-lettere S2
      - dco: conferma-lettere S2
      - {dco: itinerario S2-ED, warned: false}
      - see: {S2: via-libera}
      - dco: annulla S2-ED
      - dco: rtv ED
      - {dco: itv S1-ED, warned: false}
      - dco: annulla S1-ED
      - {dco: itv S2-ED, warned: true}
      - wait: 15
      - see: {S2: v-fissa}

  - name: Letters under Es/IS warn of the C and of the L
    rule: ACCM 4.4
    steps:
      - am: richiedi-lettere P4
      - dco: conferma-lettere P4
      - am: richiedi-lettere M2
      - dco: conferma-lettere M2
      - dco: fs OP
      - {dco: interruzione OP, warned: false}
      - dco: fs ED
      - {dco: interruzione ED, warned: true}
      - {dco: invio M2-ED, warned: true}

  - name: Es/IS of the letters is restored only from memory
    rule: ACCM 4.4, 9.2.1
    steps:
      - am: richiedi-lettere S2
      - dco: conferma-lettere S2
      - field: arresto-pcm
      - am-centrale: ripristino memoria
      - see: {S2: es-is-lettere}
      - field: arresto-pcm
      - am-centrale: ripristino riposo
      - not: {S2: es-is-lettere}
