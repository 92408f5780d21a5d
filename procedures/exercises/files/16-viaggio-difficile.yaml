plant: demo-convenzionale
exercise:
  title: {it: Un viaggio difficile, en: A hard journey}
  briefing:
    it: >-
      Il treno 2417 deve entrare a Borgo Sereno e ripartirne. Lungo la strada si guasteranno una boa e un
      segnale. Macchinista e DM devono riconoscere ogni guasto e scegliere la procedura giusta.
    en: >-
      Train 2417 has to enter Borgo Sereno and leave it again. On the way a balise and a signal will fail. The
      driver and the DM must recognise each fault, and choose the right procedure.
  lesson:
    it: >-
      Una frenata per una boa persa e un segnale che resta rosso si somigliano, ma vogliono parole diverse.
      Un'autorizzazione non vale mai per il guasto seguente.
    en: >-
      A braking for a lost balise and a signal that stays red look alike, but call for different words. An
      authorisation never holds for the next fault.
  rule: IEAT 26.5.2, 26.8.1
  minutes: 8
  seats: ["dm:BOR", "driver:2417"]
  setup:
    - "dm:BOR": itinerario BOR.P1-II
    - instructor: treno 2417 ABD.B2e distanza=250 velocita=60 scmt
    - driver: marcia 60
  script:
    - instructor: guasto-pi ABD.B2e 39
      at: 2
    - field: guasto-segnale BOR.S2
      at: 90
    - "dm:BOR": itinerario BOR.S2-ED
      when: {see: {BOR.cdbII: occupato}}
      why:
        it: >-
          Il treno è sul binario II e deve ripartire.
        en: >-
          The train is on track II, and has to leave again.
  ignore: [esclusione-scmt]
  goal:
    see: {perdita-pi: conclusa, superamento-segnale: conclusa}
