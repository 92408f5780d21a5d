plant: reference-av
cases:
  - name: SCC/M sets routes and reverses the block
    rule: ACCM 4.1, 1
    steps:
      - sccm: itinerario P1-II
      - see: {P1: via-libera}
      - sccm: inversione EP
      - see: {EP: partenze}

  - name: Inhibiting light commands stops SCC/M and the DCO's light ones
    rule: ACCM 4.1
    steps:
      - dco: inibisci-leggeri
      - {sccm: itinerario P1-II, refused: true}
      - {dco: itinerario P1-II, refused: true}
      - dco: rtv ED
      - {dco: itv S2-ED, refused: true}
      - dco: area aP
      - {dco: istradamento M4-EP, refused: true}
      - dco: disal dv3
      - dco: abilita-leggeri
      - sccm: itinerario P1-II

  - name: Urgent closure shuts every signal of the PdS and keeps the locks
    rule: ACCM 3.1
    steps:
      - dco: itinerario P1-II
      - dco: itinerario S2-ED
      - dco: chiusura-urgente
      - see: {P1: via-impedita, S2: via-impedita, P1-II: po-bloccato}
      - {dco: manovra dv3 rovescia, refused: true}
      - dco: itinerario P2-III
      - see: {P2: via-impedita}

  - name: Urgent closure shuts degraded aspects and the V
    rule: ACCM 3.1
    steps:
      - field: occupa cdb102
      - dco: itinerario P1-II
      - dco: txcdb cdb102
      - dco: rtv OP
      - dco: itv S3-OP
      - dco: chiusura-urgente
      - see: {P1: via-impedita}
      - not: {S3: v-fissa}

  - name: Urgent closure of one PdS leaves the others open
    rule: ACCM 3.1
    plant: demo-av
    steps:
      - dco: itinerario ANZ.P1-II
      - dco: itinerario CAM.P1-II
      - dco: chiusura-urgente ANZ
      - see: {ANZ.P1: via-impedita, CAM.P1: via-libera}
      - dco: chiusura-urgente
      - see: {CAM.P1: via-impedita}

  - name: An individual throw is a light command, and a rescue throw is not
    rule: ACCM 4.1
    steps:
      - dco: inibisci-leggeri
      - {dco: manovra dv3 rovescia, refused: true}
      - field: occupa cdb102
      - dco: tbd dv3 rovescia
      - dco: abilita-leggeri
      - dco: manovra dv4 rovescia

  - name: Commands for equipment that is not there are refused
    rule: ACCM 1
    steps:
      - {dco: disattiva-pde B1, refused: accm.not-a-pde}
      - {dco: inibisci-pj OD, refused: accm.not-an-interconnection}
