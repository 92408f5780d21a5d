plant: demo-convenzionale
exercise:
  title: {it: Una frenata inattesa, en: An unexpected braking}
  briefing:
    it: >-
      Il treno 2417 corre verso Borgo Sereno. Una boa sta per guastarsi, e il treno frenerà da sé. Il
      macchinista legge i codici sul monitor e avvisa il DM, che esclude un rosso superato, autorizza la
      ripresa e chiama l'AM.
    en: >-
      Train 2417 is running towards Borgo Sereno. A balise is about to fail, and the train will brake by
      itself. The driver reads the codes on the monitor and tells the DM, who rules out a red signal passed,
      authorises the restart and calls the AM.
  lesson:
    it: >-
      Dopo una frenata d'urgenza il treno non riparte di sua iniziativa: solo il DM può sapere se il segnale
      era davvero a via libera. E il guasto arriva all'AM, o colpirà il treno seguente.
    en: >-
      After an emergency braking the train does not go on unbidden: only the DM can know whether the signal
      really was clear. And the fault goes to the AM, or it will strike the next train.
  rule: IEAT 26.8.1, 26.8.3
  minutes: 5
  seats: ["driver:2417", "dm:BOR"]
  setup:
    - "dm:BOR": itinerario BOR.P1-II
    - instructor: treno 2417 ABD.B2e distanza=250 velocita=60 scmt
    - driver: marcia 60
  script:
    - instructor: guasto-pi ABD.B2e 37
      at: 2
  ignore: [esclusione-scmt]
  goal:
    see: {perdita-pi: conclusa, avviso-am: conclusa}
