plant: demo-convenzionale
cases:
  - name: In Predisposizione a second agent confirms the signal and its aspect
    rule: IEAT 21.11.1
    steps:
      - instructor: treno 2417 ALB.S2
      - driver: {begin: partenza-predisposizione, operator: gestore, agent_name: Capotreno, signal: S2, aspect: via-libera, limits: true}
        refused: signal.misread
      - dm: itinerario ALB.S2-ED
      - driver: {begin: partenza-predisposizione, operator: gestore, agent_name: Capotreno, signal: S1, aspect: via-libera, limits: true}
        refused: departure.wrong-signal
      - driver: {begin: partenza-predisposizione, operator: gestore, agent_name: Capotreno, signal: S2, aspect: via-libera, limits: true}
        event: departure.confirmed
      - driver: marcia 25
      - wait: 20
        see: {partenza-predisposizione: conclusa, 2417: scmt}

  - name: A railway undertaking follows its own instructions
    rule: [IEAT 21.11.2, IEAT 40.11]
    steps:
      - instructor: treno 2417 ALB.S2 ssb=baseline3
      - driver: {begin: partenza-predisposizione, operator: impresa, company_rules: true}
        see: {partenza-predisposizione: avviamento}
        no-event: departure.confirmed

  - name: It is not for a train that is already protected
    rule: IEAT 21.11
    steps:
      - instructor: treno 2417 ALB.S2 scmt
      - driver: {begin: partenza-predisposizione, operator: impresa, company_rules: true}
        refused: departure.not-in-predisposizione

  - name: Nor for one with a fault on board
    rule: IEAT 26
    steps:
      - instructor: treno 2417 ALB.S2 ssb=baseline3
      - instructor: guasto-bordo 2417 scmt
      - driver: {begin: partenza-predisposizione, operator: impresa, company_rules: true}
        refused: departure.unit-faulty

  - name: "Beyond the signal, with TbOO: no prescription, and SCMT activates at the second PI"
    rule: IEAT 21.9
    steps:
      - instructor: treno 2417 CAS.S3 distanza=-20
      - driver: {begin: partenza-oltre-segnale}
        said: Treno 2417 in partenza da Castelvento con il veicolo di testa oltre il segnale S3
      - dco: {read-back: true}
      - dco: {step: dispositivo, usable: si}
      - dco: {step: tboo}
      - dco: {step: efficacia, effective: si}
      - dco: itinerario CAS.S3-OP
      - dco: {step: aspetto, aspect: via-impedita}
        refused: signal.misread
      - dco: {step: aspetto, aspect: via-libera}
      - driver: marcia 25
      - wait: 20
        see: {partenza-oltre-segnale: conclusa, 2417: scmt-rsc}

  - name: With TbOO and the signal at danger, SR is pressed at the second PI
    rule: [IEAT 21.9, IEAT 26.5.3]
    steps:
      - instructor: guasto-segnale CAS.S3
      - instructor: treno 2417 CAS.S3 distanza=-20
      - driver: {begin: partenza-oltre-segnale}
      - dco: {read-back: true}
      - dco: {step: dispositivo, usable: si}
      - dco: {step: tboo}
      - dco: {step: efficacia, effective: si}
      - dco: itinerario CAS.S3-OP
      - dco: {step: aspetto, aspect: via-impedita}
      - dco: {step: partenza}
      - driver: {read-back: true}
      - driver: marcia 25
      - wait: 4
      - driver: {step: sr}
      - wait: 20
        see: {partenza-oltre-segnale: conclusa}
        no-event: ssb.trip

  - name: "TbOO cannot be used: the first prescription"
    rule: IEAT 21.9
    steps:
      - instructor: treno 2417 CAS.S3 distanza=-20
      - driver: {begin: partenza-oltre-segnale}
      - dco: {read-back: true}
      - dco: {step: dispositivo, usable: "no"}
      - dco: {step: prescrizione}
        said: per indisponibilità del dispositivo di attivazione del secondo PI, la funzione SCMT potrà attivarsi al successivo PI di segnale di 1ª categoria o, qualora il successivo segnale non sia di 1ª categoria, al PI in uscita dalla località di servizio

  - name: "TbOO has no effect: the same prescription"
    rule: IEAT 21.9
    steps:
      - instructor: treno 2417 CAS.S3 distanza=-20
      - driver: {begin: partenza-oltre-segnale}
      - dco: {read-back: true}
      - dco: {step: dispositivo, usable: si}
      - dco: {step: tboo}
      - dco: {step: efficacia, effective: "no"}
        see: {partenza-oltre-segnale: prescrizione}

  - name: "No second PI: the other prescription, and SR on moving off against the signal"
    rule: [IEAT 21.9, IEAT 40.9]
    steps:
      - instructor: treno 2417 ALB.S2 distanza=-20 ssb=baseline3
      - driver: {begin: partenza-oltre-segnale}
      - "dm:ALB": {read-back: true}
      - "dm:ALB": {step: prescrizione}
        said: per partenza da binario con segnale non munito di secondo PI attivabile mediante apposito dispositivo, la funzione SCMT potrà attivarsi al successivo PI di segnale di 1ª categoria o, qualora il successivo segnale non sia di 1ª categoria, al PI in uscita dalla località di servizio
      - driver: {read-back: true}
        see: {partenza-oltre-segnale: itinerario}
      - "dm:ALB": itinerario ALB.S2-ED
      - "dm:ALB": {step: aspetto, aspect: via-impedita}
      - "dm:ALB": {step: partenza}
        said: "Treno 2417: partite da Albarina con il segnale di partenza disposto a via impedita"
      - driver: {read-back: true}
      - driver: {step: sr}
      - driver: marcia 25
      - wait: 100
        see: {partenza-oltre-segnale: conclusa, 2417: scmt}

  - name: Leaving before the dispatcher has answered ends it
    rule: IEAT 21.9
    steps:
      - instructor: treno 2417 CAS.S3 distanza=-20
      - driver: {begin: partenza-oltre-segnale}
      - dco: {read-back: true}
      - driver: marcia 10
      - wait: 3
        see: {partenza-oltre-segnale: annullata}
        event: fault.left-early

  - name: A train short of the signal has nothing to report
    rule: IEAT 21.9
    steps:
      - instructor: treno 2417 ALB.S2
      - driver: {begin: partenza-oltre-segnale}
        refused: departure.not-beyond

  - name: "An obstructed track: stop, order, and only then red-yellow-yellow"
    rule: IEAT 5.3.4
    steps:
      - instructor: treno 3001 ALB.S2 lunghezza=100
      - instructor: treno 2417 ALB.P1 scmt auto
      - "dm:ALB": {begin: binario-ingombro, train: 2417, route: II}
        said: "Treno 2417: entrate a Albarina sul binario II, ingombro, con marcia a vista non superando la velocità di 30 km/h"
      - "dm:ALB": {step: itinerario}
        refused: run.out-of-turn
      - "driver:2417": {read-back: true}
      - "dm:ALB": {step: itinerario}
      - "dm:ALB": {step: segnale}
        see: {ALB.P1: rosso-giallo-giallo}
      - wait: 200
        see: {binario-ingombro: conclusa}
        no-event: [ssb.trip, train.collided, ssb.sr-pressed]

  - name: On a coded line the order carries the Supero Rosso that code 75 calls for
    rule: [IEAT 5.3.4, IEAT 26.5.2]
    steps:
      - instructor: occupa CAS.cdbII
      - instructor: treno 2417 CAS.P1 scmt distanza=12
      - dco: itinerario CAS.P1-II
      - dco: {begin: binario-ingombro}
      - driver: {read-back: true}
      - dco: {step: segnale}
      - driver: {step: sr}
      - driver: marcia 25
      - wait: 20
        see: {binario-ingombro: ingresso}
        no-event: ssb.trip

  - name: The train must first be stopped at the signal at danger
    rule: IEAT 5.3.4
    steps:
      - dm: itinerario ALB.P1-II
      - instructor: treno 2417 ALB.P1 scmt
      - "dm:ALB": {begin: binario-ingombro}
        refused: obstructed.not-stopped

  - name: TbOO given at the desk counts for its step
    rule: IEAT 21.9
    steps:
      - instructor: treno 2417 CAS.S3 distanza=-20
      - driver: {begin: partenza-oltre-segnale}
      - dco: {read-back: true}
      - {dco: {step: dispositivo, usable: si}, see: {partenza-oltre-segnale: tboo}}
      - {dco: tboo CAS.S3, see: {partenza-oltre-segnale: efficacia}}
