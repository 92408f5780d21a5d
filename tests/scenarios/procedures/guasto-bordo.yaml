plant: demo-convenzionale
cases:
  - name: "SCMT fails on the line: referente, logbook, dispatcher, and the relay from post to post"
    rule: [IEAT 26.2, IEAT 26.10.1, IEAT 26.10.6, IEAT 26.4.1, IEAT 45.4.1]
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt 
      - instructor: guasto-bordo 2417 scmt
      - driver: {begin: guasto-bordo, fault: scmt}
        refused: fault.rearm-first
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: rsc}
        refused: fault.misread
      - driver: {begin: guasto-bordo, fault: scmt, codes: 21}
        said: SCMT rilevato guasto a bordo GUASTO A BORDO SCMT codici 21
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
        event: board-fault.referente-told
      - driver: {step: riconoscimento}
        see: {2417: scmt-esclusa}
      - driver: {step: libro-di-bordo}
        event: logbook.entry
      - driver: {step: prosecuzione}
        event: going-on.fifty
      - driver: {step: esclusione, km_from: 5, km_to: 6, until: ERB}
        said: Treno 2417 fermo tra il km 5+000 e il km 6+000 tra Albarina e Borgo Sereno SCMT escluso per guasto a bordo da Albarina a Erbalunga di Valle
      - "dm:BOR": {read-back: true}
      - "dm:BOR": {step: conferma, ascertained: true}
        said: Treno 2417 fermo tra il km 5+000 e il km 6+000 tra Albarina e Borgo Sereno, inteso SCMT escluso per guasto a bordo da Albarina a Erbalunga di Valle
      - driver: {read-back: true}
        event: [fault.resumed, relay.due]
      - driver: {step: presa-atto}
        see: {guasto-bordo: conclusa}
      - "dm:BOR": {step: avviso}
      - dco: {read-back: true}
      - dco: {step: inteso}
        said: inteso treno 2417 viaggiante con SCMT escluso fino a Erbalunga di Valle
      - "dm:BOR": {read-back: true}
        event: relay.confirmed
      - "dm:BOR": {step: avviso}
        refused: run.not-yours
      - dco: {step: avviso}
      - "dm:ERB": {read-back: true}
      - "dm:ERB": {step: inteso}
      - dco: {read-back: true}
        see: {avviso-esclusione: conclusa}
      - driver: {begin: guasto-bordo, fault: scmt}
        refused: fault.not-pending

  - name: Baseline 3 on double equipment goes on under SSC, and stands at a signal
    rule: [IEAT 45.2, IEAT 45.11.1]
    steps:
      - instructor: treno 2417 DED.B2e scmt ssb=baseline3 verso=ERB
      - instructor: guasto-bordo 2417 scmt
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: scmt}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
        said: SCMT rilevato guasto a bordo GUASTO A BORDO SCMT
      - driver: {step: prosecuzione}
        event: going-on.under-ssc
      - driver: {step: esclusione, until: ERB}
        said: Treno 2417 fermo al segnale di PBA n° B2e tra Dosso Chiaro e Erbalunga di Valle SCMT escluso per guasto a bordo da Dosso Chiaro a Erbalunga di Valle

  - name: RSC fails on a coded line
    rule: IEAT 26.10.2
    steps:
      - instructor: treno 2417 CAS.S2 distanza=350 scmt 
      - instructor: guasto-bordo 2417 rsc
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: rsc}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, at_origin: "no"}
        event: going-on.fifty
      - driver: {step: esclusione, until: DOS}
        said: Treno 2417 fermo sull'itinerario di arrivo di Castelvento RSC escluso per guasto a bordo da Castelvento a Dosso Chiaro
      - dco: {read-back: true}
      - dco: {step: conferma, ascertained: true}
      - driver: {read-back: true}
        no-event: relay.due

  - name: Baseline 3 loses RSC on double equipment, and SSC protects it
    rule: IEAT 45.11.2
    steps:
      - instructor: treno 2417 CDD.AVe scmt ssb=baseline3
      - instructor: guasto-bordo 2417 rsc
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: rsc}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.under-ssc

  - name: SSC fails on a line with SSC alone
    rule: IEAT 45.11.3
    steps:
      - instructor: treno 2417 FGD.AVe scmt ssb=baseline3
      - instructor: guasto-bordo 2417 ssc
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: ssc}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.fifty
        see: {guasto-bordo: esclusione}

  - name: "Total failure: isolated, with a second agent and an auxiliary speed display"
    rule: [IEAT 26.10.4, IEAT 14]
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt 
      - instructor: guasto-bordo 2417 totale
      - driver: {begin: guasto-bordo, fault: totale}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: isolamento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, auxiliary: si, second_agent: si, communicating: si}
        refused: field.missing
      - driver: {step: prosecuzione, auxiliary: si, second_agent: si, agent_name: Capotreno, communicating: si}
        event: going-on.second-agent
      - driver: {step: esclusione, km_from: 5, km_to: 6, until: BOR}
        said: Treno 2417 fermo tra il km 5+000 e il km 6+000 tra Albarina e Borgo Sereno SSB escluso per guasto a bordo da Albarina a Borgo Sereno

  - name: With no speed shown it only clears the line
    rule: [IEAT 45.11.4, IEAT 47.2]
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt ssb=baseline3
      - instructor: guasto-bordo 2417 totale
      - driver: {begin: guasto-bordo, fault: totale}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: isolamento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, auxiliary: "no", second_agent: si, agent_name: Capotreno, communicating: si}
        event: going-on.clear-the-line
      - driver: {step: esclusione, km_from: 5, km_to: 6}
        said: Treno 2417 fermo tra il km 5+000 e il km 6+000 tra Albarina e Borgo Sereno SSB escluso per guasto a bordo da Albarina a Borgo Sereno

  - name: A cab that does not connect with the train goes only as far as a replacement
    rule: [IEAT 21.1, IEAT 40.1]
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt 
      - instructor: guasto-bordo 2417 totale
      - driver: {begin: guasto-bordo, fault: totale}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: isolamento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, auxiliary: si, second_agent: si, agent_name: Capotreno, communicating: "no"}
        event: going-on.until-replaced

  - name: Without a second agent the train stays, and the dispatcher is told by word
    rule: [IEAT 26.10.4, IEAT 26.10.6]
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt 
      - instructor: guasto-bordo 2417 totale
      - driver: {begin: guasto-bordo, fault: totale}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: isolamento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, auxiliary: si, second_agent: "no"}
        event: going-on.no-second-agent
      - driver: {step: limitazioni}
        said: "Treno 2417, guasto a bordo GUASTO TOTALE SSB: resta fermo finché non c'è un altro agente in cabina"
      - "dm:BOR": {read-back: true}
      - driver: {step: presa-atto}
        no-event: fault.resumed
      - driver: {begin: guasto-bordo}

  - name: "The Vigilante fails under protection: no restriction"
    rule: IEAT 8.3
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt 
      - instructor: guasto-bordo 2417 vigilante
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: vigilante}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: [going-on.unrestricted, fault.resumed]
        see: {guasto-bordo: presa-atto}

  - name: "The Vigilante fails without protection: a second agent"
    rule: [IEAT 8.3, IEAT 21.8]
    steps:
      - instructor: treno 2417 GED.AVe scmt 
      - instructor: guasto-bordo 2417 vigilante
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: vigilante}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, second_agent: si, agent_name: Capotreno, communicating: si}
        event: going-on.second-agent
      - driver: {step: limitazioni}
      - "dm:EST": {read-back: true}
        event: fault.resumed

  - name: The speedometer fails under SCMT, and the monitor stands in
    rule: IEAT 26.10.3
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt 
      - instructor: guasto-bordo 2417 tachimetro
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: tachimetro}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.unrestricted

  - name: The speedometer fails without protection
    rule: IEAT 47.2
    steps:
      - instructor: treno 2417 GED.AVe scmt ssb=baseline3
      - instructor: guasto-bordo 2417 tachimetro
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: tachimetro}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, auxiliary: si}
        event: going-on.fifty

  - name: The monitor stays dark after the swap, so the unit is isolated
    rule: IEAT 26.10.5
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt 
      - instructor: guasto-bordo 2417 monitor
      - driver: {begin: guasto-bordo, fault: monitor}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: disinserzione}
      - driver: {step: reinserzione}
      - driver: {step: monitor, monitor_works: si}
        refused: fault.misread
      - driver: {step: monitor, monitor_works: "no"}
      - driver: {step: isolamento}
        see: {2417: isolato, guasto-bordo: libro-di-bordo}

  - name: The monitor comes back after switching off and on
    rule: IEAT 45.11.5
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt ssb=baseline3
      - instructor: guasto-bordo 2417 monitor
      - driver: {begin: guasto-bordo, fault: monitor}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: disinserzione}
      - instructor: ripara-bordo 2417
      - driver: {step: reinserzione}
      - driver: {step: monitor, monitor_works: si}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.unrestricted
        not: {2417: isolato}

  - name: "The recorder fails on the way: no restriction"
    rule: [IEAT 48.2, IEAT 45.10]
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt ssb=baseline3
      - instructor: guasto-bordo 2417 registratore
      - driver: {begin: guasto-bordo, fault: registratore}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.unrestricted

  - name: The recorder fails at the origin, with another in the train
    rule: IEAT 48.2
    steps:
      - instructor: treno 2417 ALB.S2 scmt 
      - instructor: guasto-bordo 2417 registratore
      - driver: {begin: guasto-bordo, fault: registratore}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, other_recorder: si}
        event: going-on.until-replaced

  - name: The recorder fails at the origin, with no other
    rule: IEAT 48.2
    steps:
      - instructor: treno 2417 ALB.S2 scmt 
      - instructor: guasto-bordo 2417 registratore
      - driver: {begin: guasto-bordo, fault: registratore}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, other_recorder: "no"}
        event: going-on.not-from-origin

  - name: No train leaves its origin with a faulty unit
    rule: IEAT 26
    steps:
      - instructor: treno 2417 ALB.S2 scmt 
      - instructor: guasto-bordo 2417 scmt
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: scmt}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.not-from-origin
      - driver: {step: limitazioni}
      - "dm:ALB": {read-back: true}
        no-event: fault.resumed

  - name: Baseline 3 may leave without SSC for a line that has none
    rule: IEAT 45
    steps:
      - instructor: treno 2417 ALB.S2 scmt ssb=baseline3 verso=BOR
      - instructor: guasto-bordo 2417 ssc
      - driver: {begin: guasto-bordo, fault: ssc}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.unrestricted

  - name: It may not for a line that has
    rule: IEAT 45
    steps:
      - instructor: treno 2417 ALB.S2 scmt ssb=baseline3 verso=GAL
      - instructor: guasto-bordo 2417 ssc
      - driver: {begin: guasto-bordo, fault: ssc}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.not-from-origin

  - name: "RSC was not switched on in time: the referente is told, and RIC switches it"
    rule: [IEAT 45.2, IEAT 21.4.2]
    steps:
      - dm: itinerario BOR.S2-ED
      - instructor: treno 2417 BOR.S2 velocita=60 scmt ssb=baseline3
      - driver: marcia 60
      - wait: 90
      - driver: freno 100
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: rsc-inserzione}
        said: SCMT rilevato guasto a bordo MANCATA INSERZIONE RSC
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
        see: {2417: scmt-rsc}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.unrestricted

  - name: A vehicle with RSC alone is isolated, and goes on without it
    rule: IEAT 6.2
    steps:
      - instructor: treno 2417 BCD.B2e distanza=600 ssb=rsc9
      - instructor: guasto-bordo 2417 rsc
      - driver: {begin: guasto-bordo, fault: rsc}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: isolamento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.without-rsc

  - name: A dispatcher alone writes down the call of a train that drives itself
    rule: IEAT 45.4.1
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt auto
      - "dm:BOR": {begin: esclusione-bordo, km_from: 5, km_to: 6, until: CAS, phone: {name: Agente di turno, number: 3/21}}
        refused: board-fault.nothing-excluded
      - instructor: guasto-bordo 2417 scmt
      - wait: 5
      - "dm:BOR": {begin: esclusione-bordo, km_from: 5, km_to: 6, until: CAS, phone: {name: Agente di turno, number: 3/21}}
      - "dm:BOR": {step: conferma, ascertained: true}
      - "dm:BOR": {read-back: true, phone: {name: Agente di turno, number: 3/21}}
      - wait: 20
        event: [train.started, relay.due]

  - name: The exclusion is not confirmed for a train that passed a signal at danger
    rule: IEAT 45.4.1
    steps:
      - instructor: guasto-segnale ABD.B2e
      - instructor: treno 2417 ABD.B2e distanza=10 velocita=25 scmt
      - wait: 30
      - instructor: guasto-bordo 2417 scmt
      - "dm:BOR": {begin: esclusione-bordo, km_from: 5, km_to: 6, until: CAS, phone: {name: Agente di turno, number: 3/21}}
      - "dm:BOR": {step: conferma, ascertained: true}
        refused: fault.passed-red

  - name: Under telephone block a DM begins the relay unbidden
    rule: IEAT 45.4.1
    steps:
      - instructor: treno 2417 ALB.S2 scmt
      - "dm:ALB": {begin: avviso-esclusione, excluded: RSC, until: ALB}
        refused: relay.nobody
      - "dm:ALB": {begin: avviso-esclusione, excluded: RSC, until: BOR}
        said: Il treno 2417 circola con RSC escluso fino a Borgo Sereno
      - "dm:BOR": {read-back: true}
      - "dm:BOR": {step: inteso}
      - "dm:ALB": {read-back: true}
        see: {avviso-esclusione: conclusa}

  - name: With an auxiliary display and protection, a speedometer fault restricts nothing
    rule: IEAT 47.2
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt ssb=baseline3
      - instructor: guasto-bordo 2417 tachimetro
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: tachimetro}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, auxiliary: si}
        event: going-on.unrestricted

  - name: Under SSC, a train bound for track with SCMT alone is told of the 50 km/h there
    rule: IEAT 45.11.1
    steps:
      - instructor: treno 2417 DED.B2e scmt ssb=baseline3 verso=FON
      - instructor: guasto-bordo 2417 scmt
      - driver: premi RF
      - driver: {begin: guasto-bordo, fault: scmt}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: riconoscimento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.fifty-farther-on
        no-event: going-on.under-ssc

  - name: The speed for clearing the line holds while the fault does
    rule: IEAT 45.11.4
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt ssb=baseline3
      - instructor: guasto-bordo 2417 totale
      - driver: {begin: guasto-bordo, fault: totale}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: isolamento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, auxiliary: "no", second_agent: si, agent_name: Capotreno, communicating: si}
      - driver: {step: esclusione, km_from: 5, km_to: 6}
      - "dm:BOR": {read-back: true}
      - "dm:BOR": {step: conferma, ascertained: true}
      - driver: {read-back: true}
      - driver: marcia 45
      - wait: 40
        event: train.overspeed

  - name: And ends with the repair
    rule: IEAT 45.11.4
    steps:
      - instructor: treno 2417 ABD.B2e distanza=600 scmt ssb=baseline3
      - instructor: guasto-bordo 2417 totale
      - driver: {begin: guasto-bordo, fault: totale}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: isolamento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione, auxiliary: "no", second_agent: si, agent_name: Capotreno, communicating: si}
      - driver: {step: esclusione, km_from: 5, km_to: 6}
      - "dm:BOR": {read-back: true}
      - "dm:BOR": {step: conferma, ascertained: true}
      - driver: {read-back: true}
      - instructor: ripara-bordo 2417
      - driver: marcia 45
      - wait: 40
        no-event: train.overspeed
