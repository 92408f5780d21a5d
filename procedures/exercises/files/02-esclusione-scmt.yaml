plant: demo-convenzionale
exercise:
  title: {it: Una boa che frena a torto, en: A balise that would brake wrongly}
  briefing:
    it: >-
      Il treno 2650 deve partire da Albarina. Il segnale è verde, ma la sua boa sul binario è guasta e dice
      «rosso»: l'SCMT frenerebbe il treno a torto. Il DM ordina per iscritto di escludere l'SCMT per quel solo
      segnale. Il macchinista ripete l'ordine, esclude, passa e reinclude subito.
    en: >-
      Train 2650 is to leave Albarina. The signal is green, but its balise on the track is faulty and says
      “red”, so SCMT would brake the train wrongly. The DM gives a written order to exclude SCMT for that
      signal alone. The driver reads it back, excludes, passes, and includes it again at once.
  lesson:
    it: >-
      Senza SCMT nulla ferma il treno se il macchinista sbaglia. Perciò l'esclusione richiede un ordine
      scritto, dura il meno possibile, e si viaggia piano finché la boa seguente non riattiva la protezione.
    en: >-
      Without SCMT nothing stops the train if the driver errs. So an exclusion needs a written order, lasts as
      little as possible, and the train runs slowly until the next balise brings the protection back.
  rule: IEAT 16, 26.6
  minutes: 4
  seats: ["dm:ALB", "driver:2650"]
  setup:
    - instructor: guasto-pi ALB.S2 via-impedita
    - instructor: treno 2650 ALB.S2 distanza=20 scmt
    - "dm:ALB": itinerario ALB.S2-ED
  goal:
    see: {esclusione-scmt: conclusa}
