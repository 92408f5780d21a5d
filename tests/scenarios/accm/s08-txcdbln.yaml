plant: reference-av
cases:
  - name: Txcdbln gives the white aspect toward an occupied section
    rule: ACCM S8, 7.2.5, 5.2
    plant: demo-av
    steps:
      - {dco: txcdbln CFD.cdb5, refused: true}
      - field: occupa CFD.cdb5
      - see: {CFD.B5e: via-impedita}
      - dco: txcdbln CFD.cdb5
      - see: {CFD.B5e: bianco}

  - name: It is refused on the first section
    rule: ACCM S8
    plant: demo-av
    steps:
      - field: occupa CFD.cdb1
      - {dco: txcdbln CFD.cdb1, refused: true}

  - name: It is refused on an ossidato circuit
    rule: ACCM S8
    plant: demo-av
    steps:
      - dco: itinerario CAM.S2-ED
      - roll: [CAM.cdb103, CAM.cdb104, CAM.cdb105, CFD.cdb1, CFD.cdb2, CFD.cdb4, CFD.cdb5]
      - field: occupa CFD.cdb3
      - see: {CFD.cdb3: ossidato}
      - {dco: txcdbln CFD.cdb3, refused: true}

  - name: It is refused under line RTV
    rule: ACCM S8
    plant: demo-av
    steps:
      - dco: rtv CAM.ED
      - field: occupa CFD.cdb5
      - {dco: txcdbln CFD.cdb5, refused: true}

  - name: It is refused on a line that is fuori servizio
    rule: ACCM S8
    plant: demo-av
    steps:
      - dco: fs CAM.ED
      - field: occupa CFD.cdb5
      - {dco: txcdbln CFD.cdb5, refused: true}

  - name: It is refused under urgent closure
    rule: ACCM S8
    plant: demo-av
    steps:
      - dco: chiusura-urgente
      - field: occupa CFD.cdb5
      - {dco: txcdbln CFD.cdb5, refused: true}
      - dco: rimuovi-chiusura
      - dco: txcdbln CFD.cdb5

  - name: The DCO returns it to rest
    rule: ACCM S8, 7.2.5
    plant: demo-av
    steps:
      - field: occupa CFD.cdb5
      - dco: txcdbln CFD.cdb5
      - dco: rimuovi-txcdbln CFD.cdb5
      - see: {CFD.B5e: via-impedita}

  - name: While it stands, the PdE signal before stays at danger
    rule: ACCM S8, 7.2.5
    plant: demo-av
    steps:
      - field: occupa CFD.cdb5
      - see: {CFD.B3e: via-libera}
      - dco: txcdbln CFD.cdb5
      - see: {CFD.B3e: via-impedita}
      - dco: rimuovi-txcdbln CFD.cdb5
      - see: {CFD.B3e: via-libera}
