plant: reference-av
exercise:
  title: {it: Manovrare un deviatoio a mano, en: Throwing a point by hand}
  briefing:
    it: >-
      Il deviatoio 3 serve in posizione rovescia, ma il suo motore non risponde. Il DCO ferma tutto nel posto
      e libera la chiave; l'AM lo manovra sul posto e dice come è disposto.
    en: >-
      Point 3 is wanted in reverse, but its motor does not answer. The DCO stops everything at the station and
      releases the key; the AM throws it on the spot and states how it lies.
  lesson:
    it: >-
      Un deviatoio manovrato a mano sfugge all'apparato. Per questo i segnali restano chiusi e il motore
      disalimentato finché la chiave non è tornata al suo posto.
    en: >-
      A point thrown by hand is out of the interlocking's reach. So the signals stay closed, and the motor
      unpowered, until the key is back in its place.
  rule: ACCM 7.1.9
  minutes: 3
  seats: [dco, "am:PM"]
  script:
    - field: guasto-manovra dv3
      at: 1
    - dco: {begin: manovra-a-mano, element: dv3, position: rovescia}
      at: 2
      why:
        it: >-
          Il motore del deviatoio 3 è guasto: va manovrato sul posto.
        en: >-
          The motor of point 3 has failed: it must be thrown on the spot.
  goal:
    see: {manovra-a-mano: conclusa}
