plant: demo-convenzionale
exercise:
  title: {it: L'SCMT si guasta in corsa, en: SCMT fails on the move}
  briefing:
    it: >-
      Il treno 2417 corre verso Borgo Sereno, e tra poco il suo SCMT si guasterà. Il macchinista avvisa il
      referente della sua impresa, annota il guasto e concorda con il DM come proseguire. La notizia deve poi
      precedere il treno, di posto in posto.
    en: >-
      Train 2417 is running towards Borgo Sereno, and in a moment its SCMT will fail. The driver tells the
      company's referente, logs the fault and agrees with the DM how to go on. The news must then travel ahead
      of the train, from post to post.
  lesson:
    it: >-
      Un treno senza protezione viaggia al massimo a 50 km/h, e chiunque gli aprirà un segnale deve saperlo
      prima che arrivi.
    en: >-
      A train without protection runs at 50 km/h at most, and whoever will clear a signal for it must know
      before it comes.
  rule: IEAT 26.4.1, 26.10
  minutes: 5
  seats: ["driver:2417", "dm:BOR"]
  setup:
    - instructor: treno 2417 ABD.B2e distanza=900 velocita=60 scmt
    - driver: marcia 60
  script:
    - instructor: guasto-bordo 2417 scmt
      at: 8
  goal:
    see: {guasto-bordo: conclusa}
    event: logbook.entry
