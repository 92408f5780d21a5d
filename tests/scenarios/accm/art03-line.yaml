plant: reference-av
cases:
  - name: Interruption lights the C, and needs the line fuori servizio
    rule: ACCM 3.1
    steps:
      - {dco: interruzione ED, refused: true}
      - dco: fs ED
      - dco: interruzione ED
      - see: {P4: c-fissa}
      - {dco: rimuovi-fs ED, refused: accm.line-interrupted}
      - dco: rimuovi-interruzione ED
      - not: {P4: c-fissa}
      - dco: rimuovi-fs ED

  - name: An excluded signal still shows the C
    rule: ACCM ES7
    steps:
      - dco: esdco P4
      - dco: fs ED
      - dco: interruzione ED
      - see: {P4: c-fissa}

  - name: A stabilised fuori servizio is removed only after the AM frees it
    rule: ACCM 3.3, 3.4
    steps:
      - {am: stabilizza-fs ED, refused: true}
      - dco: fs ED
      - am: stabilizza-fs ED
      - {dco: rimuovi-fs ED, refused: true}
      - am: libera-fs ED
      - dco: rimuovi-fs ED
      - not: {ED: fs}

  - name: Automatic routes can be inhibited without stopping the DCO
    rule: ACCM 3.1
    steps:
      - dco: inibisci-sccm
      - {sccm: itinerario P1-II, refused: true}
      - dco: itinerario P2-III
      - dco: abilita-sccm
      - sccm: itinerario P1-II

  - name: SCC/M has no rescue function
    rule: ACCM 4.1
    steps:
      - field: occupa cdb102
      - sccm: itinerario P1-II
      - {sccm: txcdb cdb102, refused: true}
      - field: occupa cdbL22
      - {sccm: inversione EP tb, refused: true}

  - name: An RTB alarm stands until the DCO removes it
    rule: ACCM 1
    steps:
      - field: allarme-rtb ED
      - see: {ED: allarme-rtb}
      - wait: 600
      - see: {ED: allarme-rtb}
      - dco: rimuovi-allarme-rtb ED
      - not: {ED: allarme-rtb}

  - name: The signal from an interconnection needs the consent, which admits one train
    rule: ACCM 3.1, 1
    plant: demo-av
    steps:
      - dco: inversione MIL.OI
      - see: {LMI.B2o: via-impedita}
      - dco: consenso LOD.EI
      - see: {LMI.B2o: via-libera}
      - roll: [LMI.cdb3, LMI.cdb2, LMI.cdb1]
      - see: {LMI.B2o: via-impedita}

  - name: The consent needs the block set toward the line
    rule: ACCM 3.1
    plant: demo-av
    steps:
      - {dco: consenso LOD.EI, refused: true}
      - dco: inversione MIL.OI
      - sccm: consenso LOD.EI

  - name: Inhibiting PJ2 closes its signal and refuses the consent
    rule: ACCM 3.1
    plant: demo-av
    steps:
      - dco: inversione MIL.OI
      - dco: consenso LOD.EI
      - dco: inibisci-pj LOD.EI
      - see: {LMI.B2o: via-impedita}
      - {dco: consenso LOD.EI, refused: true}
      - dco: abilita-pj LOD.EI
      - dco: consenso LOD.EI
      - see: {LMI.B2o: via-libera}
