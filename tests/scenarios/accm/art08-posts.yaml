plant: reference-av
cases:
  - name: With the local post faulty, the central one returns an element
    rule: ACCM 8.3, 10.6
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: guasto-terminale PM
      - {am: richiedi-inclusione dv3, refused: true}
      - am-centrale: richiedi-inclusione dv3
      - dco: rimuovi-esis dv3

  - name: With the local post faulty, the central one returns a zone and the TI key
    rule: ACCM 8.3, 4.10, 4.11
    steps:
      - am: richiedi-esis zI
      - dco: esis zI
      - am: ti
      - field: guasto-terminale PM
      - am-centrale: rimuovi-ti
      - am-centrale: richiedi-inclusione zI
      - dco: rimuovi-esis zI

  - name: With the local post faulty, the central one frees the fuori servizio
    rule: ACCM 8.3
    steps:
      - dco: fs ED
      - am: stabilizza-fs ED
      - {am-centrale: libera-fs ED, refused: true}
      - field: guasto-terminale PM
      - am-centrale: libera-fs ED
      - dco: rimuovi-fs ED

  - name: With the central post faulty, the local one returns an element
    rule: ACCM 10.6
    steps:
      - am-centrale: richiedi-esis dv3
      - dco: esis dv3
      - field: guasto-terminale-centrale
      - am: richiedi-inclusione dv3
      - dco: rimuovi-esis dv3
      - not: {dv3: es-is}

  - name: With both faulty nothing can be returned
    rule: ACCM 10.6
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - field: guasto-terminale PM
      - field: guasto-terminale-centrale
      - {am: richiedi-inclusione dv3, refused: true}
      - {am-centrale: richiedi-inclusione dv3, refused: true}
      - {dco: rimuovi-esis dv3, refused: true}
