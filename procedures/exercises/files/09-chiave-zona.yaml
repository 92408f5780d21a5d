plant: reference-av
exercise:
  title: {it: Chiudere una zona con la chiave, en: Closing a zone with its key}
  briefing:
    it: >-
      Una squadra deve lavorare sul binario I del PM Centro. L'AM lo chiude ai treni con la chiave della zona
      zI e la conferma del DCO; a lavori finiti lo restituisce.
    en: >-
      A gang has to work on track I at PM Centro. The AM closes it to trains with the key of zone zI and the
      DCO's confirmation, and hands it back when the work is over.
  lesson:
    it: >-
      Finché l'AM ha la chiave in tasca, nessuno può mandare un treno nella zona.
    en: >-
      As long as the key is in the AM's pocket, nobody can send a train into the zone.
  rule: ACCM 6.2
  minutes: 2
  seats: ["am:PM", dco]
  script:
    - "am:PM": {begin: chiave-zona, element: zI}
      why:
        it: >-
          La squadra può entrare in binario solo a zona esclusa.
        en: >-
          The gang may go on the track only once the zone is excluded.
  goal:
    see: {chiave-zona: conclusa}
    not: {zI: es-is}
