plant: demo-convenzionale
cases:
  - name: "Start of service: checks, self-test, results, data"
    rule: [IEAT 13.1, IEAT 22, IEAT 8.1, IEAT 24]
    steps:
      - instructor: treno 2417 ALB.S2 spento
      - driver: {begin: inizio-servizio, logbook_read: true}
        refused: field.unticked
      - driver: {begin: inizio-servizio, logbook_read: true, breakers: true, seal: true, pressure: true}
      - driver: {step: inserzione}
      - driver: {step: esito, passed: si}
        refused: run.out-of-turn
      - wait: 60
      - driver: {step: esito, passed: si, vigilante: "no", speedometer: si, recorder: si}
        refused: service.not-so
      - driver: {step: esito, passed: si, vigilante: si, speedometer: si, recorder: si}
      - driver: {step: dati}
        warned: false
        see: {inizio-servizio: conclusa, 2417: predisposizione}
      - driver: {begin: inizio-servizio, logbook_read: true, breakers: true, seal: true, pressure: true}
        refused: service.already-on

  - name: A CEA and a Vigilante found excluded are put back first
    rule: [IEAT 14, IEAT 33, IEAT 41]
    steps:
      - instructor: treno 2417 ALB.S2 ssb=baseline3
      - driver: escludi VIGILANTE
      - driver: isola
      - driver: {begin: inizio-servizio, logbook_read: true, breakers: true, seal: true, pressure: true}
      - driver: {step: cea}
      - driver: {step: vigilante}
      - driver: {step: inserzione}
        not: {2417: [isolato, vigilante-escluso]}

  - name: A failed self-test may be tried again; then the train does not leave
    rule: [IEAT 13.1, IEAT 22.1, IEAT 41.1]
    steps:
      - instructor: treno 2417 ALB.S2 spento
      - instructor: guasto-bordo 2417 totale
      - driver: {begin: inizio-servizio, logbook_read: true, breakers: true, seal: true, pressure: true}
      - driver: {step: inserzione}
      - wait: 60
      - driver: {step: esito, passed: "no", retry: si}
      - driver: {step: inserzione}
      - wait: 60
      - driver: {step: esito, passed: "no", retry: "no"}
        see: {inizio-servizio: conclusa}
        event: service.unfit
      - driver: {begin: guasto-bordo, fault: totale}
      - driver: {read-back: true, phone: {name: Referente di turno, number: 4/17}}
      - driver: {step: isolamento}
      - driver: {step: libro-di-bordo}
      - driver: {step: prosecuzione}
        event: going-on.not-from-origin

  - name: A faulty speedometer is found at the start
    rule: IEAT 47.1
    steps:
      - instructor: treno 2417 ALB.S2 spento
      - instructor: guasto-bordo 2417 tachimetro
      - driver: {begin: inizio-servizio, logbook_read: true, breakers: true, seal: true, pressure: true}
      - driver: {step: inserzione}
      - wait: 60
      - driver: {step: esito, passed: si, vigilante: si, speedometer: "no", recorder: si}
        event: service.unfit

  - name: "Train data: out of range is refused, and differing from the papers wants a reason"
    rule: [IEAT 19.2, IEAT 38.2]
    steps:
      - instructor: treno 2417 ALB.S2 pmf=90 lunghezza=310
      - driver: {begin: dati-treno, pmf: 170}
        refused: IEAT 19.2
      - driver: {begin: dati-treno, pmf: 135}
        warned: true
      - driver: {begin: dati-treno, lunghezza: 300}
        warned: true
      - driver: {begin: dati-treno, lunghezza: 650}
        warned: false
      - driver: marcia 10
      - wait: 5
      - driver: {begin: dati-treno}
        refused: ssb.not-at-rest

  - name: A manned vehicle that is not at the head takes one datum
    rule: IEAT 19.3
    steps:
      - instructor: treno 2417 ALB.S2
      - driver: {begin: dati-treno, locomotiva: composizione}
        see: {2417: composizione}

  - name: After shunting the data are validated again
    rule: [IEAT 20, IEAT 23, IEAT 42]
    steps:
      - instructor: treno 2417 ALB.S2
      - driver: {begin: manovra}
        see: {2417: manovra}
      - driver: {begin: manovra}
        refused: shunting.already
      - driver: {step: termine}
        see: {2417: attesa-dati}
      - driver: {step: dati}
        see: {manovra: conclusa}

  - name: No shunting without the Vigilante
    rule: IEAT 23
    steps:
      - instructor: treno 2417 ALB.S2 evig
      - driver: escludi VIGILANTE
      - driver: {begin: manovra}
        refused: shunting.no-vigilante

  - name: End of service
    rule: [IEAT 27, IEAT 13.2]
    steps:
      - instructor: treno 2417 ALB.S2 scmt
      - driver: {begin: fine-servizio, recorder_closed: true}
        warned: false
        see: {2417: spento}
      - driver: {begin: fine-servizio, recorder_closed: true}
        refused: ssb.already-off

  - name: Leaving the cab with a fault unreported wants a reason
    rule: [IEAT 46, IEAT 45.13]
    steps:
      - instructor: treno 2417 ALB.S2 scmt ssb=baseline3
      - instructor: guasto-bordo 2417 registratore
      - driver: {begin: fine-servizio, recorder_closed: true}
        warned: true

  - name: A vehicle with RSC alone has its own checks, and a lamp test
    rule: IEAT 5.1
    steps:
      - instructor: treno 2417 BOR.S2 spento ssb=rsc9
      - driver: {begin: inizio-servizio, logbook_read: true, breakers: true, seal: true, pressure: true}
        refused: field.unticked
      - driver: {begin: inizio-servizio, logbook_read: true, cock: true, keys_off: true, main_switch: true, pressure: true}
      - driver: {step: inserzione}
      - wait: 30
        see: {inizio-servizio: prova-rsc}
      - driver: {step: prova-rsc, lamps: true}
      - driver: {step: esito, passed: si, vigilante: si, speedometer: si, recorder: si}
      - driver: {step: dati}
        see: {inizio-servizio: conclusa}
