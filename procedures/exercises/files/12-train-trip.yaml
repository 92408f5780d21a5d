plant: demo-convenzionale
exercise:
  title: {it: TRAIN-TRIP in telecomando, en: TRAIN-TRIP under remote control}
  briefing:
    it: >-
      Il treno 2417 ha lasciato Dosso Chiaro, che il DCO comanda a distanza. Il prossimo segnale è a via
      libera, ma la sua boa sta per dire il contrario, e il treno sarà fermato come se avesse superato un
      rosso. Occorre stabilire che cosa è successo prima di ripartire.
    en: >-
      Train 2417 has left Dosso Chiaro, which the DCO works from afar. The next signal is clear, but its
      balise is about to say otherwise, and the train will be stopped as if it had passed a red. What happened
      must be established before it goes on.
  lesson:
    it: >-
      Un TRAIN-TRIP si tratta come un rosso superato finché il dirigente non ha accertato il contrario.
    en: >-
      A TRAIN-TRIP is treated as a red signal passed until the dispatcher has established otherwise.
  rule: IEAT 26.8.2, 26.8.3
  minutes: 4
  seats: [dco, "driver:2417"]
  setup:
    - "dm:ERB": itinerario ERB.P1-II
    - instructor: treno 2417 DED.B2e distanza=250 velocita=50 scmt
    - driver: marcia 50
  script:
    - instructor: guasto-pi DED.B2e via-impedita
      at: 2
  ignore: [esclusione-scmt]
  goal:
    see: {train-trip: conclusa, avviso-am: conclusa}
