plant: demo-convenzionale
exercise:
  title: {it: Un segnale che resta rosso, en: A signal that stays red}
  briefing:
    it: >-
      Il treno 2417 è fermo all'ingresso di Borgo Sereno, davanti a un segnale guasto che non può diventare
      verde. Se lo superasse, l'SCMT lo frenerebbe da sé. Il macchinista chiede il Supero Rosso, il DM lo
      autorizza, e ognuno ripete ciò che ha sentito. Poi il macchinista preme SR e ha 12 secondi per passare.
    en: >-
      Train 2417 stands at the entrance to Borgo Sereno, before a faulty signal that cannot turn green. If it
      went past, SCMT would brake it automatically. The driver asks for Supero Rosso, the DM authorises it,
      and each repeats what was heard. Then the driver presses SR, and has 12 seconds to pass.
  lesson:
    it: >-
      Il tasto SR spegne per un attimo la protezione che ferma i treni al rosso. Per questo lo si preme solo
      dopo un'autorizzazione numerata e ripetuta, che vale per un treno e un segnale. Il modulo stampato ne è
      la prova.
    en: >-
      The SR button briefly switches off the protection that stops trains at a red signal. So it is pressed
      only after an authorisation that is numbered and read back, and that holds for one train at one signal.
      The printed form is the proof.
  rule: IEAT 26.5.1, 26.5.3
  minutes: 2
  seats: ["driver:2417", "dm:BOR"]
  setup:
    - field: guasto-segnale BOR.P1
    - instructor: treno 2417 BOR.P1 distanza=4 scmt
    - "dm:BOR": itinerario BOR.P1-II
    - "dm:BOR": txpo BOR.P1
  goal:
    see: {supero-rosso: conclusa}
