# Switching on and off, train data, Manovra and isolation.
unit: {ssb: scmt, line: [scmt, bacf]}
cases:
  - name: The unit is switched on at rest, and once
    rule: IEAT 13.1
    unit: {start: spento}
    steps:
      - see: {ssb: [spento, taglio-trazione]}
      - speed: 5
      - {driver: inserisci, refused: true}
      - speed: 0
      - driver: inserisci
      - {driver: inserisci, refused: true}
      - {driver: premi MAN, refused: true}
      - {driver: dati, refused: true}
      - wait: 19
      - see: {ssb: autotest}
      - wait: 1
      - see: {ssb: [attesa-dati, taglio-trazione]}
      - driver: dati
      - not: {ssb: taglio-trazione}

  - name: 4.5 bar is enough to switch on
    rule: IEAT 13.1
    unit: {start: spento}
    steps:
      - track: condotta 4.5
      - driver: inserisci
      - see: {ssb: autotest}
      - not: {ssb: frenatura}

  - name: Below 4.5 bar the brake applies and cannot be rearmed
    rule: IEAT 13.1
    unit: {start: spento}
    steps:
      - track: condotta 4.4
      - driver: inserisci
      - wait: 60
      - see: {ssb: [spento, frenatura]}
      - {driver: premi RF, refused: true}
      - track: condotta 5
      - {driver: premi RF, refused: true}
      - driver: inserisci
      - see: {ssb: autotest}
      - not: {ssb: frenatura}

  - name: A vehicle without data is not allowed to move
    rule: IEAT 13.1
    unit: {start: spento}
    steps:
      - driver: inserisci
      - wait: 60
      - speed: 5
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - speed: 0
      - driver: premi RF
      - driver: premi MAN
      - speed: 5
      - not: {ssb: frenatura}

  - name: A failed self-test leaves the vehicle without its unit
    rule: IEAT 22.1, 14
    unit: {start: spento}
    steps:
      - track: guasto-bordo totale
      - driver: inserisci
      - wait: 60
      - see: {ssb: [spento, frenatura]}
      - {driver: dati, refused: true}
      - {driver: premi RF, refused: true}
      - driver: isola
      - see: {ssb: [spento, isolato], limite-norma: 50}
      - not: {ssb: [frenatura, taglio-trazione]}

  - name: The self-test may be repeated after a repair
    rule: IEAT 13.1
    unit: {start: spento}
    steps:
      - track: guasto-bordo totale
      - driver: inserisci
      - wait: 60
      - track: ripara-bordo
      - driver: inserisci
      - wait: 60
      - see: {ssb: attesa-dati}
      - not: {ssb: frenatura}

  - name: An isolated unit supervises nothing until the CEA is turned back
    rule: IEAT 14
    steps:
      - {driver: ripristina-cea, refused: true}
      - speed: 10
      - {driver: isola, refused: true}
      - speed: 0
      - driver: isola
      - {driver: inserisci, refused: true}
      - speed: 170
      - track: pi scmt via-impedita
      - not: {ssb: [frenatura, train-trip]}
      - speed: 0
      - driver: ripristina-cea
      - see: {ssb: taglio-trazione}
      - driver: inserisci
      - see: {ssb: autotest}

  - name: After switching off, the data are validated again
    rule: IEAT 13.2, 24, 27
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - {driver: disinserisci, refused: true}
      - speed: 0
      - driver: disinserisci
      - see: {ssb: spento}
      - {driver: disinserisci, refused: true}
      - driver: inserisci
      - wait: 60
      - see: {ssb: attesa-dati}
      - track: pi scmt via-libera
      - see: {ssb: attesa-dati}
      - driver: dati
      - see: {ssb: predisposizione}

  - name: The ranges of the train data
    rule: IEAT 19.2
    steps:
      - {driver: dati pmf=44, refused: true}
      - driver: dati pmf=45
      - driver: dati pmf=160
      - {driver: dati pmf=161, refused: true}
      - {driver: dati massa=19, refused: true}
      - driver: dati massa=20
      - driver: dati massa=2000
      - {driver: dati massa=2001, refused: true}
      - {driver: dati agenti=0, refused: true}
      - driver: dati agenti=1
      - driver: dati agenti=2
      - {driver: dati agenti=3, refused: true}
      - {driver: dati vmax=0, refused: true}
      - {driver: dati lunghezza=1001, refused: true}

  - name: Refused data change nothing
    rule: IEAT 19.1
    steps:
      - track: pi scmt via-libera
      - {driver: dati vmax=90 pmf=30, refused: true}
      - see: {ssb: scmt, tetto: 150}
      - driver: dati vmax=90
      - see: {ssb: predisposizione, tetto: 90}

  - name: Data are entered at rest
    rule: IEAT 19.1
    steps:
      - speed: 10
      - {driver: dati vmax=90, refused: true}
      - speed: 0
      - driver: dati vmax=90
      - see: {tetto: 90}

  - name: Below 50% of braked mass there is no speed control
    rule: IEAT 9
    steps:
      - driver: dati pmf=49
      - speed: 170
      - not: {ssb: [allerta, frenatura]}
      - speed: 0
      - driver: dati pmf=50
      - speed: 170
      - see: {ssb: frenatura}

  - name: A manned vehicle not at the head has Vigilante alone
    rule: IEAT 12.1, 19.3
    unit: {vigilante: manuale}
    steps:
      - driver: dati locomotiva=composizione
      - see: {ssb: composizione}
      - {driver: premi SR, refused: true}
      - {driver: premi RSC, refused: true}
      - speed: 170
      - track: pi scmt via-impedita
      - wait: 59
      - not: {ssb: [frenatura, train-trip]}
      - wait: 2
      - see: {ssb: frenatura}

  - name: Manovra needs no data, and is left at rest for data entry
    rule: IEAT 20, 23
    unit: {start: spento}
    steps:
      - driver: inserisci
      - wait: 60
      - driver: premi MAN
      - see: {ssb: manovra}
      - {driver: dati, refused: true}
      - speed: 20
      - {driver: premi MAN, refused: true}
      - speed: 0
      - driver: premi MAN
      - see: {ssb: attesa-dati}
      - driver: dati
      - see: {ssb: predisposizione}

  - name: Manovra ignores PIs and brakes above 35 km/h
    rule: IEAT 12
    steps:
      - track: pi scmt via-libera
      - driver: premi MAN
      - speed: 33
      - track: pi scmt via-impedita
      - see: {ssb: manovra}
      - not: {ssb: [allerta, train-trip]}
      - speed: 35
      - see: {ssb: allerta}
      - not: {ssb: frenatura}
      - speed: 36
      - see: {ssb: frenatura}

  - name: Manovra switches RSC off
    rule: IEAT 12
    unit: {line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: premi MAN
      - {driver: premi RSC, refused: true}
      - track: codice 75
      - not: {ssb: frenatura}
      - driver: premi MAN
      - driver: dati
      - see: {ssb: predisposizione}
