plant: reference-av
exercise:
  title: {it: Il posto centrale si ferma, en: The central post stops}
  briefing:
    it: >-
      La linea è tranquilla, ma tra poco il PCM, il calcolatore che la comanda, si arresterà. L'AM del posto
      centrale lo riavvia, dopo che il DCO gli ha confermato che nessun treno si muove.
    en: >-
      The line is quiet, but in a moment the PCM, the computer that works it, will stop. The AM at the central
      post restarts it, once the DCO has confirmed that no train is moving.
  lesson:
    it: >-
      Un riavvio può muovere deviatoi e aprire segnali. Perciò prima si sospendono i movimenti, e ogni passo è
      una comunicazione registrata.
    en: >-
      A restart can move points and clear signals. So movements are suspended first, and each step is a
      registered communication.
  rule: ACCM 9.2
  minutes: 3
  seats: [am-centrale, dco]
  script:
    - field: arresto-pcm
      at: 10
  goal:
    see: {ripristino: conclusa}
