plant: reference-av
exercise:
  title: {it: Una giornata nera al posto centrale, en: A bad day at the central post}
  briefing:
    it: >-
      Il treno 9514 deve attraversare il PM Centro: itinerario P1-II, poi S2-ED. Più di una cosa si guasterà
      lungo la strada. Portalo oltre il segnale di partenza, senza lasciare nulla in sospeso.
    en: >-
      Train 9514 has to cross PM Centro: route P1-II, then S2-ED. More than one thing will fail along the way.
      Bring it past the starting signal, and leave nothing pending.
  lesson:
    it: >-
      Ogni guasto ha la sua funzione di soccorso e il suo avviso all'AM. Si affrontano uno alla volta, e
      nessuna funzione copre più di un ente.
    en: >-
      Each fault has its own rescue function and its own notice to the AM. They are taken one at a time, and
      no function covers more than one element.
  rule: ACCM 7.1, 7.1.7, 7.2
  minutes: 6
  seats: [dco]
  setup:
    - instructor: treno 9514 P1 distanza=20 auto
  script:
    - field: mancanza-tensione PM
      at: 1
    - field: occupa cdb101
      at: 1
    - dco: itinerario P1-II
      when: {see: {ripristino-controlli: conclusa}}
      why:
        it: >-
          Il treno 9514 aspetta al segnale P1 e va ricevuto sul binario II.
        en: >-
          Train 9514 is waiting at signal P1, and is to be received on track II.
    - field: perdi-controllo dv2a
      when: {see: {cdbII: occupato}}
    - dco: itinerario S2-ED
      when: {see: {cdbII: occupato, cdb-guasto: conclusa}}
      why:
        it: >-
          Il treno è sul binario II e deve ripartire.
        en: >-
          The train is on track II, and has to leave again.
  goal:
    see: {ripristino-controlli: conclusa, cdb-guasto: conclusa, deviatoio-guasto: conclusa}
