plant: reference-av
exercise:
  title: {it: Un treno sul deviatoio in riparazione, en: A train over a point under repair}
  briefing:
    it: >-
      L'AM sta riparando il deviatoio 3, uno scambio, che non segnala più come è disposto. Il treno 9514
      aspetta di passarvi sopra. Il DCO, che dirige la linea da lontano, chiede il benestare. L'AM guarda il
      deviatoio e lo dà; solo allora il DCO apre la via al treno.
    en: >-
      The AM is repairing point 3, a set of switch rails, which no longer reports how it lies. Train 9514 is
      waiting to run over it. The DCO, who directs the line from afar, asks for the benestare. The AM examines
      the point and gives it; only then does the DCO open the way for the train.
  lesson:
    it: >-
      Quando l'apparato non può più garantire un deviatoio, lo garantisce chi lo ha davanti, per un solo
      movimento e con parole fisse. I registratori vocali erano guasti, quindi lo scambio è stato messo per
      iscritto.
    en: >-
      When the interlocking can no longer vouch for a point, the person standing at it does, for one movement
      and in fixed words. The voice recorders were out of order, so the exchange was put in writing.
  rule: ACCM 11.4.1
  minutes: 4
  seats: [dco, "am:PM"]
  setup:
    - recorders: false
    - "am:PM": richiedi-esis dv3
    - dco: esis dv3
    - field: perdi-controllo dv3
    - instructor: treno 9514 P1 distanza=20 auto
  goal:
    see: {benestare: conclusa}
