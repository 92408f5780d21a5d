plant: demo-convenzionale
cases:
  - name: RSC from station to station, with the notice to the post ahead
    rule: [IEAT 5.4, IEAT 26.7, IEAT 45.4.1]
    steps:
      - instructor: assenza-codice BCD.AVe
      - instructor: treno 2417 BOR.S2 scmt auto
      - "dm:BOR": {begin: esclusione-rsc, scope: segnale}
        refused: field.not-offered
      - "dm:BOR": {begin: esclusione-rsc}
        said: escludete RSC da Borgo Sereno a Castelvento
      - driver: {read-back: true}
        see: {avviso-esclusione: avviso}
      - "dm:BOR": itinerario BOR.S2-ED
      - dco: itinerario CAS.P1-II
      - dco: itinerario CAS.S2-ED
      - wait: 100
        see: {esclusione-rsc: marcia, 2417: [rsc-esclusa, predisposizione]}
      - wait: 400
        see: {esclusione-rsc: conclusa, 2417: scmt-rsc}

  - name: Baseline 3 runs under SSC while RSC is excluded on double equipment
    rule: IEAT 45.7
    steps:
      - instructor: treno 2417 CAS.S2 scmt ssb=baseline3
      - dco: itinerario CAS.S2-ED
      - dco: itinerario DOS.P1-II
      - dco: {begin: esclusione-rsc, behind: CAS, ahead: DOS}
      - driver: {read-back: true}
      - driver: {step: esclusione}
      - driver: marcia 28
      - wait: 260
        see: {2417: ssc}
      - wait: 290
      - driver: {step: reinclusione}
        see: {2417: ssc-rsc, esclusione-rsc: riattivazione}

  - name: Past the end of the coded zone, RSC is switched off instead of included
    rule: [IEAT 26.7, IEAT 18.1]
    steps:
      - instructor: treno 2417 CAS.S3 scmt
      - dco: itinerario CAS.S3-OP
      - dm: itinerario BOR.P2-III
      - dco: {begin: esclusione-rsc, behind: CAS, ahead: BOR}
      - driver: {read-back: true}
      - driver: {step: esclusione}
      - driver: marcia 45
      - wait: 345
      - driver: {step: reinclusione}
      - wait: 10
        see: {2417: predisposizione}
        not: {2417: [rsc-esclusa, frenatura]}

  - name: There is no RSC to exclude on a line without codes
    rule: IEAT 26.7
    steps:
      - instructor: treno 2417 DOS.S2 scmt
      - dco: {begin: esclusione-rsc, behind: DOS, ahead: ERB}
        refused: exclusion-order.not-equipped

  - name: SSC at a signal, on a line with SSC alone
    rule: IEAT 45.8
    steps:
      - instructor: guasto-pi GAL.P1 via-impedita
      - instructor: treno 2417 GAL.P1 scmt ssb=baseline3
      - dm: itinerario GAL.P1-II
      - "dm:FON": {begin: esclusione-ssc}
        said: escludete SSC in corrispondenza del segnale di protezione di Gallinaro Alto
      - driver: {read-back: true}
      - driver: {step: esclusione}
        see: {2417: [ssc-esclusa, predisposizione]}
      - driver: marcia 25
      - wait: 20
      - driver: {step: reinclusione}
        see: {esclusione-ssc: riattivazione}
        no-event: [ssb.trip, relay.due]

  - name: SSC over a doubly equipped stretch leaves SCMT in charge
    rule: IEAT 45.8
    steps:
      - instructor: treno 2417 DOS.S2 scmt ssb=baseline3
      - dco: {begin: esclusione-ssc, scope: tratto, behind: DOS, ahead: ERB, line_clear: si}
        said: escludete SSC da Dosso Chiaro a Erbalunga di Valle
      - driver: {read-back: true}
      - driver: {step: esclusione}
        see: {2417: [ssc-esclusa, scmt-rsc]}
        event: relay.due

  - name: A unit without SSC has none to exclude
    rule: IEAT 45.8
    steps:
      - instructor: treno 2417 DOS.S2 scmt
      - dco: {begin: esclusione-ssc, scope: segnale, signal: DED.B2e}
        refused: exclusion-order.not-equipped

  - name: SCMT excluded on double equipment leaves SSC in charge
    rule: IEAT 45.6
    steps:
      - instructor: treno 2417 DED.B2e scmt ssb=baseline3
      - dco: {begin: esclusione-scmt, scope: segnale, signal: DED.B2e}
      - driver: {read-back: true}
      - driver: {step: esclusione}
        see: {2417: [scmt-esclusa, ssc]}

  - name: "A flickering signal: RSC is excluded up to it, and it is passed only on an order"
    rule: IEAT 26.4.2
    steps:
      - instructor: treno 2417 BCD.AVe distanza=500 scmt
      - driver: {begin: segnale-intermittente, exclude: si}
        refused: flicker.steady
      - instructor: guasto-segnale BCD.AVe intermittente
      - wait: 20
      - driver: {begin: segnale-intermittente, exclude: si}
        said: Treno 2417 fermo in precedenza al segnale di PBA n° AVe tra Borgo Sereno e Castelvento, esclusione della funzione RSC fino al segnale di PBA n° AVe tra Borgo Sereno e Castelvento per continue variazioni di codice che ne impediscono l'avvicinamento
      - dco: {read-back: true}
        see: {avviso-am: chiamata}
      - dco: {step: conferma, ascertained: true}
        said: Treno 2417 fermo in precedenza al segnale di PBA n° AVe tra Borgo Sereno e Castelvento, inteso esclusione della funzione RSC fino al segnale di PBA n° AVe tra Borgo Sereno e Castelvento
      - driver: {read-back: true}
      - driver: {step: esclusione}
      - driver: {step: riarmo}
      - driver: auto
      - wait: 120
        see: {segnale-intermittente: marcia}
      - dco: {begin: superamento-segnale}
      - driver: {read-back: true}
      - wait: 60
        see: {segnale-intermittente: conclusa}
        not: {2417: rsc-esclusa}

  - name: Excluded farther than the signal, the posts on the way are told
    rule: IEAT 45.4.2
    steps:
      - instructor: treno 2417 CDD.AVe distanza=500 scmt ssb=baseline3
      - instructor: guasto-segnale CDD.AVe intermittente
      - driver: {begin: segnale-intermittente, exclude: si, last: ERB.P1}
      - dco: {read-back: true}
      - dco: {step: conferma, ascertained: true}
      - driver: {read-back: true}
        see: {avviso-esclusione: avviso}

  - name: Without RSC the flickering is only reported
    rule: IEAT 26.4.2
    steps:
      - instructor: treno 2417 BOR.P1 scmt
      - instructor: guasto-segnale BOR.P1 intermittente
      - driver: {begin: segnale-intermittente}
        said: Treno 2417 fermo in precedenza al segnale di protezione di Borgo Sereno, che alterna via libera e via impedita
      - "dm:BOR": {read-back: true}
        see: {segnale-intermittente: conclusa, avviso-am: chiamata}

  - name: Without the Vigilante, running unprotected takes a second agent
    rule: [IEAT 26.6, IEAT 21.8]
    steps:
      - instructor: treno 2417 ALB.S2 scmt evig
      - driver: escludi VIGILANTE
      - "dm:ALB": {begin: esclusione-scmt, scope: segnale, signal: ALB.S2}
      - driver: {read-back: true}
      - driver: {step: esclusione}
      - driver: {step: secondo-agente, agent_name: Capotreno}
        see: {esclusione-scmt: marcia}

  - name: SCMT is excluded at a starting signal whose own track has none, towards a line that has
    rule: IEAT 26.6
    steps:
      - instructor: treno 2417 GAL.S3 ssb=scmt
      - "dm:GAL": {begin: esclusione-scmt, scope: segnale, signal: GAL.S3}
        said: escludete SCMT in corrispondenza del segnale di partenza di Gallinaro Alto

  - name: An isolated unit has nothing to exclude, and passes a signal without SR
    rule: [IEAT 26.5.4, IEAT 26.6]
    steps:
      - instructor: treno 2417 ALB.S2
      - driver: isola
      - "dm:ALB": {begin: esclusione-scmt, scope: segnale, signal: ALB.S2}
        refused: exclusion-order.not-equipped
      - "dm:ALB": {begin: superamento-segnale}
      - driver: {read-back: true}
        see: {superamento-segnale: superamento}

  - name: Baseline 3 makes the Supero Rosso operation under SSC, and never with SSC excluded
    rule: IEAT 45.5.3
    steps:
      - instructor: treno 2417 GAL.P1 scmt ssb=baseline3
      - "dm:GAL": {begin: superamento-segnale}
      - driver: {read-back: true}
        see: {superamento-segnale: sr}
      - "dm:GAL": {revoke: prova}
      - driver: {read-back: true}
      - driver: escludi SSC
      - "dm:GAL": {begin: superamento-segnale}
      - driver: {read-back: true}
        see: {superamento-segnale: superamento}

  - name: A unit isolated after the orders were given is asked for neither exclusion nor SR
    rule: [IEAT 26.6, IEAT 26.5.4]
    steps:
      - instructor: treno 2417 ALB.S2 scmt
      - "dm:ALB": {begin: esclusione-scmt, scope: segnale, signal: ALB.S2}
      - driver: {read-back: true}
      - "dm:ALB": {begin: superamento-segnale}
      - driver: {read-back: true}
        see: {esclusione-scmt: esclusione, superamento-segnale: sr}
      - driver: isola
        see: {esclusione-scmt: marcia, superamento-segnale: superamento}

  - name: An order given again to a train that has already excluded RSC is not taken as ignored
    rule: IEAT 26.7
    steps:
      - instructor: assenza-codice BCD.AVe
      - instructor: treno 2417 BOR.S2 scmt
      - "dm:BOR": {begin: esclusione-rsc}
      - driver: {read-back: true}
      - driver: {step: esclusione}
      - "dm:BOR": {revoke: tratto errato, run: esclusione-rsc}
      - driver: {read-back: true}
      - "dm:BOR": {begin: esclusione-rsc}
      - driver: {read-back: true}
      - "dm:BOR": itinerario BOR.S2-ED
      - wait: 10
      - driver: marcia 25
      - wait: 30
        event: train.passed-signal
        no-event: exclusion-order.ignored

  - name: An exclusion at the last home signal ends with the service
    rule: [IEAT 45.8, IEAT 46]
    steps:
      - instructor: treno 2417 GAL.P1 distanza=100 scmt ssb=baseline3 auto verso=GAL
      - "dm:FON": {begin: esclusione-ssc, scope: segnale, signal: GAL.P1}
      - driver: {read-back: true}
      - {wait: 300, see: {esclusione-ssc: riattivazione}}
      - driver: {begin: fine-servizio, recorder_closed: true}
      - see: {esclusione-ssc: conclusa}
