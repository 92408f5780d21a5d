plant: reference-av
exercise:
  title: {it: Un binario occupato da nessuno, en: A track occupied by nobody}
  briefing:
    it: >-
      Il treno 9514 aspetta di entrare al PM Centro, sul binario II. Tra poco un circuito di binario risulterà
      occupato senza che vi sia un treno. Comanda l'itinerario P1-II, scopri perché non si forma e fai entrare
      il treno.
    en: >-
      Train 9514 is waiting to enter PM Centro, on track II. In a moment a track circuit will show occupied
      with no train on it. Set route P1-II, find out why it does not form, and bring the train in.
  lesson:
    it: >-
      Txcdb esclude un solo circuito, per un solo movimento, e il treno riceve un segnale degradato che lo fa
      marciare a vista. Il guasto va sempre segnalato all'AM.
    en: >-
      Txcdb overrides one circuit, for one movement, and the train gets a degraded signal that has it run on
      sight. The fault is always reported to the AM.
  rule: ACCM 7.2
  minutes: 3
  seats: [dco]
  setup:
    - instructor: treno 9514 P1 distanza=20 auto
  script:
    - field: occupa cdb102
      at: 1
    - dco: itinerario P1-II
      at: 2
      why:
        it: >-
          Il treno 9514 aspetta al segnale P1 e va ricevuto sul binario II.
        en: >-
          Train 9514 is waiting at signal P1, and is to be received on track II.
  goal:
    see: {cdb-guasto: conclusa}
