plant: reference-av
exercise:
  title: {it: Lavori a un deviatoio, en: Works on a point}
  briefing:
    it: >-
      L'AM deve revisionare gli aghi del deviatoio 3, e toccherà parti in movimento. Prende accordi con il
      DCO, ottiene l'esclusione stabilizzata, lavora e restituisce il deviatoio.
    en: >-
      The AM has to overhaul the blades of point 3, and will touch moving parts. They agree the works with the
      DCO, obtain the stabilised exclusion, do the work and hand the point back.
  lesson:
    it: >-
      L'Es/IS richiede due persone per essere messa e due per essere tolta: il DCO non può rimettere in uso da
      solo un deviatoio su cui qualcuno ha le mani.
    en: >-
      Es/IS takes two people to set and two to remove: the DCO alone cannot put back in use a point that
      someone has their hands in.
  rule: ACCM 10.2, 10.5
  minutes: 3
  seats: ["am:PM", dco]
  script:
    - "am:PM": {begin: lavori, element: dv3, work: revisione degli aghi, moving_parts: si, may_occupy: "no", esis: si}
      why:
        it: >-
          Nessun lavoro comincia senza l'accordo del DCO.
        en: >-
          No work begins without the DCO's agreement.
  goal:
    see: {lavori: conclusa}
    not: {dv3: es-is}
