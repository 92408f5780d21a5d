plant: demo-convenzionale
cases:
  - name: A signal closes too late, the train is tripped past it, and goes on under an order
    rule: IEAT 5.3.7
    steps:
      - instructor: treno 2417 ABD.B2e distanza=100 velocita=100 scmt auto
      - field: guasto-segnale ABD.B2e
      - {driver: {begin: chiusura-improvvisa, km_from: 5, km_to: 6}, refused: fault.not-pending}
      - wait: 40
        see: {2417: train-trip}
        no-finding: any
      - {driver: {begin: train-trip, km_from: 6, km_to: 7}, refused: fault.not-pending}
      - driver: {begin: chiusura-improvvisa, km_from: 6, km_to: 7}
        said: >-
          Treno 2417 fermo tra il km 6+000 e il km 7+000 tra Albarina e Borgo Sereno,
          oltre il PBA n° B2e tra Albarina e Borgo Sereno, dispostosi improvvisamente a via impedita
      - "dm:BOR": {read-back: true}
      - driver: {step: riarmo}
      - "dm:BOR": {step: ripresa-norme, prescriptions: proseguite a vista fino al prossimo segnale}
      - driver: {read-back: true}
      - wait: 200
        see: {chiusura-improvvisa: conclusa}
        no-finding: any

  - name: A train that nothing trips stops all the same, and waits
    rule: IEAT 5.3.7
    steps:
      - "dm:BOR": itinerario BOR.P1-II
      - instructor: treno 2417 BOR.P1 distanza=30 velocita=50 ssb=rsc9 auto
      - "dm:BOR": chiusura-urgente
      - wait: 120
      - "dm:BOR": {begin: chiusura-improvvisa, phone: {name: Agente di turno, number: 3/21}}
        said: >-
          Treno 2417 fermo sull'itinerario di arrivo di Borgo Sereno,
          oltre il segnale di protezione P1 di Borgo Sereno, dispostosi improvvisamente a via impedita
        no-finding: any

  - name: Moving off before the order ends it
    rule: IEAT 5.3.7
    steps:
      - "dm:BOR": itinerario BOR.P1-II
      - instructor: treno 2417 BOR.P1 distanza=30 velocita=50 ssb=rsc9
      - "dm:BOR": chiusura-urgente
      - driver: freno 100
      - wait: 30
        no-finding: any
      - driver: {begin: chiusura-improvvisa}
      - driver: marcia 20
      - wait: 5
        event: fault.left-early
        finding: restart-without-order

  - name: A signal that closed while the train could still stop is the driver's to answer for
    rule: IEAT 5.3.7
    steps:
      - "dm:BOR": itinerario BOR.P1-II
      - instructor: treno 2417 BOR.P1 distanza=200 velocita=25 ssb=rsc9
      - driver: marcia 25
      - "dm:BOR": chiusura-urgente
      - wait: 35
        finding: signal-passed-at-danger
      - driver: freno 100
      - wait: 20
      - {driver: {begin: chiusura-improvvisa}, refused: fault.not-pending}
