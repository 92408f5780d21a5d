plant: demo-convenzionale
exercise:
  title: {it: L'ordine di partire col rosso, en: The order to leave at red}
  briefing:
    it: >-
      Il treno 2650 attende ad Albarina. Il segnale di partenza è guasto e resta rosso, senza alcuna luce
      ausiliaria. Chi presenzia la stazione dà per iscritto l'ordine di superarlo.
    en: >-
      Train 2650 is waiting at Albarina. The starting signal is faulty and stays red, with no auxiliary light.
      Whoever attends the station gives the written order to pass it.
  lesson:
    it: >-
      L'ordine scritto di superare il segnale comprende già il Supero Rosso: il macchinista non deve
      chiederlo, ma preme SR solo dopo aver ripetuto l'ordine.
    en: >-
      The written order to pass the signal already includes Supero Rosso: the driver need not ask for it, but
      presses SR only after reading the order back.
  rule: IEAT 26.5.2
  minutes: 2
  seats: ["ag:ALB", "dm:ALB", "driver:2650"]
  setup:
    - field: guasto-segnale ALB.S2
    - instructor: treno 2650 ALB.S2 distanza=4 scmt
    - "dm:ALB": itinerario ALB.S2-ED
  goal:
    see: {superamento-segnale: conclusa}
