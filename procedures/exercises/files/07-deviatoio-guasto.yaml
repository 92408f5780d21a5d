plant: reference-av
exercise:
  title: {it: Un deviatoio senza controllo, en: A point without detection}
  briefing:
    it: >-
      Il treno 9514 aspetta di entrare al PM Centro, sul binario II. Tra poco un deviatoio del percorso
      perderà il controllo. Comanda l'itinerario P1-II, fai accertare come è disposto il deviatoio e fai
      entrare il treno.
    en: >-
      Train 9514 is waiting to enter PM Centro, on track II. In a moment a point on its path will lose its
      detection. Set route P1-II, have the point examined, and bring the train in.
  lesson:
    it: >-
      TxDev sostituisce il controllo elettrico con la parola di chi ha guardato. Prima si toglie alimentazione
      al deviatoio e si sospendono i movimenti non indipendenti.
    en: >-
      TxDev replaces the electrical detection with the word of whoever has looked. First the point's power is
      cut, and movements that are not independent are suspended.
  rule: ACCM 7.1
  minutes: 3
  seats: [dco]
  setup:
    - instructor: treno 9514 P1 distanza=20 auto
  script:
    - field: perdi-controllo dv3
      at: 1
    - dco: itinerario P1-II
      at: 2
      why:
        it: >-
          Il treno 9514 aspetta al segnale P1 e va ricevuto sul binario II.
        en: >-
          Train 9514 is waiting at signal P1, and is to be received on track II.
  goal:
    see: {deviatoio-guasto: conclusa}
