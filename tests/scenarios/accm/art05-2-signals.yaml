plant: reference-av
cases:
  - name: A line signal is green, red with its section occupied, and dark against the block
    rule: ACCM 5.2
    steps:
      - see: {B1: via-libera, B3: spento}
      - field: occupa cdbL12
      - see: {B1: via-impedita, AV3: via-libera}
      - field: libera cdbL12
      - dco: inversione EST.OD
      - see: {B1: spento, B3: via-libera}

  - name: A distant signal needs its section and the ricoprimento
    rule: ACCM 5.2
    steps:
      - see: {AV1: via-libera}
      - field: occupa cdbL02
      - see: {AV1: via-impedita}
      - field: libera cdbL02
      - field: occupa cdb100
      - see: {AV1: via-impedita}
      - field: libera cdb100
      - see: {AV1: via-libera}

  - name: A departure signal needs the first section only
    rule: ACCM 5.2
    steps:
      - field: occupa cdbL12
      - dco: itinerario S2-ED
      - see: {S2: via-libera}
      - field: occupa cdbL11
      - see: {S2: via-impedita}

  - name: A lost path point closes the signal
    rule: ACCM 5.2
    steps:
      - dco: itinerario P1-II
      - field: perdi-controllo dv1a
      - see: {P1: via-impedita}

  - name: A lost exit point closes the signal
    rule: ACCM 5.2
    steps:
      - dco: itinerario P1-II
      - field: perdi-controllo dv4
      - see: {P1: via-impedita}

  - name: A fault off the route does not
    rule: ACCM 5.2
    steps:
      - dco: itinerario P1-II
      - field: perdi-controllo dv2a
      - field: occupa cdbI
      - field: occupa cdb104
      - see: {P1: via-libera}

  - name: A PdE signal needs the line clear to the next PdE
    rule: ACCM 5.2, 7.2.5
    plant: demo-av
    steps:
      - field: occupa CFD.cdb4
      - see: {CFD.B3e: via-impedita, CFD.B5e: via-libera}
      - field: libera CFD.cdb4
      - see: {CFD.B3e: via-libera}

  - name: A PdE that is switched off protects only its own section
    rule: ACCM 5.2, 3.1
    plant: demo-av
    steps:
      - field: occupa CFD.cdb4
      - dco: disattiva-pde CFD.B3e
      - see: {CFD.B3e: via-libera}
      - dco: attiva-pde CFD.B3e
      - see: {CFD.B3e: via-impedita}

  - name: A departure signal has a red border if the way to the PdE is not clear
    rule: ACCM 5.2
    plant: demo-av
    steps:
      - dco: itinerario CAM.S2-ED
      - not: {CAM.S2: bordo-rosso}
      - field: occupa CFD.cdb2
      - see: {CAM.S2: [via-libera, bordo-rosso]}
