plant: demo-convenzionale
exercise:
  title: {it: La prima partenza del giorno, en: The first departure of the day}
  briefing:
    it: >-
      Prendi in consegna il treno 2417 ad Albarina, con l'apparecchiatura di bordo spenta. Controlla la
      cabina, accendi, attendi l'autotest e inserisci i dati. Quando il DM apre il segnale, parti: fino alla
      prima boa il treno non è protetto.
    en: >-
      You take over train 2417 at Albarina, with its on-board unit off. Check the cab, switch on, wait for the
      self-test and enter the data. When the DM clears the signal, leave: until the first balise the train is
      not protected.
  lesson:
    it: >-
      In Predisposizione l'SCMT non conosce ancora i segnali. Per questo un secondo agente conferma il segnale
      di partenza, e non si superano i 30 km/h.
    en: >-
      In Predisposizione, SCMT knows nothing of the signals yet. That is why a second agent confirms the
      starting signal, and the train keeps to 30 km/h.
  rule: IEAT 13.1, 19, 21.11
  minutes: 3
  seats: ["driver:2417"]
  setup:
    - instructor: treno 2417 ALB.S2 spento
  script:
    - "dm:ALB": itinerario ALB.S2-ED
      when: {see: {inizio-servizio: conclusa}}
      why:
        it: >-
          Il treno è pronto e può avere il segnale.
        en: >-
          The train is ready, and may have its signal.
  ignore: [superamento-segnale]
  goal:
    see: {partenza-predisposizione: conclusa, 2417: scmt}
