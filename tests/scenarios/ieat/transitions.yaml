# Each mode against each thing that can change it, on every kind of line.
unit: {ssb: baseline3}
cases:
  - name: "SCMT unit on SCMT: activation, and the end of the equipment"
    rule: IEAT 15
    unit: {ssb: scmt, line: [scmt]}
    steps:
      - see: {ssb: predisposizione}
      - track: pi scmt via-libera
      - see: {ssb: scmt}
      - track: pi scmt fine
      - see: {ssb: predisposizione}

  - name: "SCMT unit on SCMT: SCMT excluded and included again"
    rule: IEAT 16, 26.6
    unit: {ssb: scmt, line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - {driver: escludi SCMT, refused: true}
      - speed: 0
      - {driver: reincludi SCMT, refused: true}
      - driver: escludi SCMT
      - {driver: escludi SCMT, refused: true}
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione, scmt-esclusa]}
      - speed: 10
      - driver: reincludi SCMT
      - see: {ssb: predisposizione}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: "SCMT unit on SCMT: SCMT fails"
    rule: IEAT 16.3, 26.10.1
    unit: {ssb: scmt, line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - track: guasto-bordo scmt
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi SCMT, refused: true}
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione, scmt-esclusa]}

  - name: "SCMT unit on SCMT: a PI is lost"
    rule: IEAT 26.8.1
    unit: {ssb: scmt, line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - speed: 25
      - track: perdita-pi scmt
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - {driver: premi RIC, refused: true}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: predisposizione}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: "SCMT unit on SCMT+BAcc: activation, and the end of the equipment"
    rule: IEAT 15
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - see: {ssb: predisposizione-rsc}
      - track: pi scmt via-libera
      - see: {ssb: scmt-rsc}
      - track: pi scmt fine
      - see: {ssb: predisposizione-rsc}

  - name: "SCMT unit on SCMT+BAcc: SCMT excluded and included again"
    rule: IEAT 16, 26.6
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 10
      - {driver: escludi SCMT, refused: true}
      - speed: 0
      - {driver: reincludi SCMT, refused: true}
      - driver: escludi SCMT
      - {driver: escludi SCMT, refused: true}
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione-rsc, scmt-esclusa]}
      - speed: 10
      - driver: reincludi SCMT
      - see: {ssb: predisposizione-rsc}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - see: {ssb: scmt-rsc}

  - name: "SCMT unit on SCMT+BAcc: SCMT fails"
    rule: IEAT 16.3, 26.10.1
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: guasto-bordo scmt
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi SCMT, refused: true}
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione-rsc, scmt-esclusa]}

  - name: "SCMT unit on SCMT+BAcc: a PI is lost"
    rule: IEAT 26.8.1
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - track: codice 180
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: perdita-pi scmt
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - {driver: premi RIC, refused: true}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: predisposizione-rsc}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - see: {ssb: scmt-rsc}

  - name: "SCMT unit on SCMT+BAcc: RSC excluded and included again"
    rule: IEAT 18.1, 18.2
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 10
      - {driver: escludi RSC, refused: true}
      - speed: 0
      - driver: escludi RSC
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione, rsc-esclusa]}
      - speed: 10
      - driver: reincludi RSC
      - see: {ssb: predisposizione-rsc}
      - track: pi scmt via-libera
      - see: {ssb: scmt-rsc}

  - name: "SCMT unit on SCMT+BAcc: RSC excluded until the coded line ends"
    rule: IEAT 18.1
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi RSC
      - track: fine-zona-codificata
      - track: pi scmt via-libera
      - see: {ssb: predisposizione}
      - driver: premi RSC
      - see: {ssb: predisposizione}
      - not: {ssb: rsc-esclusa}
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: "SCMT unit on SCMT+BAcc: RSC fails"
    rule: IEAT 18.3, 26.10.2
    unit: {ssb: scmt, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: guasto-bordo rsc
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi RSC, refused: true}
      - {driver: premi RSC, refused: true}
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione, rsc-esclusa]}
      - track: fine-zona-codificata
      - see: {ssb: predisposizione}
      - track: pi scmt via-libera
      - see: {ssb: [scmt, rsc-esclusa]}

  - name: "Baseline 3 on SCMT: activation, and the end of the equipment"
    rule: IEAT 34
    unit: {ssb: baseline3, line: [scmt]}
    steps:
      - see: {ssb: predisposizione}
      - track: pi scmt via-libera
      - see: {ssb: scmt}
      - track: pi scmt fine
      - see: {ssb: predisposizione}

  - name: "Baseline 3 on SCMT: SCMT excluded and included again"
    rule: IEAT 45.6
    unit: {ssb: baseline3, line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - speed: 10
      - {driver: escludi SCMT, refused: true}
      - speed: 0
      - {driver: reincludi SCMT, refused: true}
      - driver: escludi SCMT
      - {driver: escludi SCMT, refused: true}
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione, scmt-esclusa]}
      - speed: 10
      - driver: reincludi SCMT
      - see: {ssb: predisposizione}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: "Baseline 3 on SCMT: SCMT fails"
    rule: IEAT 45.11.1
    unit: {ssb: baseline3, line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - track: guasto-bordo scmt
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi SCMT, refused: true}
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione, scmt-esclusa]}

  - name: "Baseline 3 on SCMT: a PI is lost"
    rule: IEAT 45.9.1.1
    unit: {ssb: baseline3, line: [scmt]}
    steps:
      - track: pi scmt via-libera
      - speed: 25
      - track: perdita-pi scmt
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - {driver: premi RIC, refused: true}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: predisposizione}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: "Baseline 3 on SCMT+BAcc: activation, and the end of the equipment"
    rule: IEAT 34
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - see: {ssb: predisposizione-rsc}
      - track: pi scmt via-libera
      - see: {ssb: scmt-rsc}
      - track: pi scmt fine
      - see: {ssb: predisposizione-rsc}

  - name: "Baseline 3 on SCMT+BAcc: SCMT excluded and included again"
    rule: IEAT 45.6
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 10
      - {driver: escludi SCMT, refused: true}
      - speed: 0
      - {driver: reincludi SCMT, refused: true}
      - driver: escludi SCMT
      - {driver: escludi SCMT, refused: true}
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione-rsc, scmt-esclusa]}
      - speed: 10
      - driver: reincludi SCMT
      - see: {ssb: predisposizione-rsc}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - see: {ssb: scmt-rsc}

  - name: "Baseline 3 on SCMT+BAcc: SCMT fails"
    rule: IEAT 45.11.1
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: guasto-bordo scmt
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi SCMT, refused: true}
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione-rsc, scmt-esclusa]}

  - name: "Baseline 3 on SCMT+BAcc: a PI is lost"
    rule: IEAT 45.9.1.1
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - track: codice 180
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 25
      - track: perdita-pi scmt
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - {driver: premi RIC, refused: true}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: predisposizione-rsc}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - see: {ssb: scmt-rsc}

  - name: "Baseline 3 on SCMT+BAcc: RSC excluded and included again"
    rule: IEAT 36.3.1, 45.7
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - speed: 10
      - {driver: escludi RSC, refused: true}
      - speed: 0
      - driver: escludi RSC
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione, rsc-esclusa]}
      - speed: 10
      - driver: reincludi RSC
      - see: {ssb: predisposizione-rsc}
      - track: pi scmt via-libera
      - see: {ssb: scmt-rsc}

  - name: "Baseline 3 on SCMT+BAcc: RSC excluded until the coded line ends"
    rule: IEAT 36.3.1
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - driver: escludi RSC
      - track: fine-zona-codificata
      - track: pi scmt via-libera
      - see: {ssb: predisposizione}
      - driver: premi RSC
      - see: {ssb: predisposizione}
      - not: {ssb: rsc-esclusa}
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: "Baseline 3 on SCMT+BAcc: RSC fails"
    rule: IEAT 36.5.1, 45.11.2
    unit: {ssb: baseline3, line: [scmt, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: guasto-bordo rsc
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi RSC, refused: true}
      - {driver: premi RSC, refused: true}
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione, rsc-esclusa]}
      - track: fine-zona-codificata
      - see: {ssb: predisposizione}
      - track: pi scmt via-libera
      - see: {ssb: [scmt, rsc-esclusa]}

  - name: "Baseline 3 on SSC: activation, and the end of the equipment"
    rule: IEAT 37.1, 37.3
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - see: {ssb: predisposizione}
      - track: pi ssc via-libera
      - see: {ssb: ssc}
      - track: pi ssc fine
      - see: {ssb: predisposizione}

  - name: "Baseline 3 on SSC: SSC excluded and included again"
    rule: IEAT 45.8
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - track: pi ssc via-libera
      - speed: 10
      - {driver: escludi SSC, refused: true}
      - speed: 0
      - {driver: reincludi SSC, refused: true}
      - driver: escludi SSC
      - {driver: escludi SSC, refused: true}
      - track: pi ssc via-libera
      - see: {ssb: [predisposizione, ssc-esclusa]}
      - speed: 10
      - driver: reincludi SSC
      - see: {ssb: predisposizione}
      - not: {ssb: ssc-esclusa}
      - track: pi ssc via-libera
      - see: {ssb: ssc}

  - name: "Baseline 3 on SSC: SSC fails"
    rule: IEAT 45.11.3
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - track: pi ssc via-libera
      - track: guasto-bordo ssc
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi SSC, refused: true}
      - track: pi ssc via-libera
      - see: {ssb: [predisposizione, ssc-esclusa]}

  - name: "Baseline 3 on SSC: a PI is lost"
    rule: IEAT 45.9.1.1
    unit: {ssb: baseline3, line: [ssc]}
    steps:
      - track: pi ssc via-libera
      - speed: 25
      - track: perdita-pi ssc
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - {driver: premi RIC, refused: true}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: predisposizione}
      - not: {ssb: ssc-esclusa}
      - track: pi ssc via-libera
      - see: {ssb: ssc}

  - name: "Baseline 3 on SSC+BAcc: activation, and the end of the equipment"
    rule: IEAT 37.1, 37.3
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - driver: premi RSC
      - see: {ssb: predisposizione-rsc}
      - track: pi ssc via-libera
      - see: {ssb: ssc-rsc}
      - track: pi ssc fine
      - see: {ssb: predisposizione-rsc}

  - name: "Baseline 3 on SSC+BAcc: SSC excluded and included again"
    rule: IEAT 45.8
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi ssc via-libera
      - speed: 10
      - {driver: escludi SSC, refused: true}
      - speed: 0
      - {driver: reincludi SSC, refused: true}
      - driver: escludi SSC
      - {driver: escludi SSC, refused: true}
      - track: pi ssc via-libera
      - see: {ssb: [predisposizione-rsc, ssc-esclusa]}
      - speed: 10
      - driver: reincludi SSC
      - see: {ssb: predisposizione-rsc}
      - not: {ssb: ssc-esclusa}
      - track: pi ssc via-libera
      - see: {ssb: ssc-rsc}

  - name: "Baseline 3 on SSC+BAcc: SSC fails"
    rule: IEAT 45.11.3
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi ssc via-libera
      - track: guasto-bordo ssc
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi SSC, refused: true}
      - track: pi ssc via-libera
      - see: {ssb: [predisposizione-rsc, ssc-esclusa]}

  - name: "Baseline 3 on SSC+BAcc: a PI is lost"
    rule: IEAT 45.9.1.1
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - track: codice 180
      - driver: premi RSC
      - track: pi ssc via-libera
      - speed: 25
      - track: perdita-pi ssc
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - {driver: premi RIC, refused: true}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: predisposizione-rsc}
      - not: {ssb: ssc-esclusa}
      - track: pi ssc via-libera
      - see: {ssb: ssc-rsc}

  - name: "Baseline 3 on SSC+BAcc: RSC excluded and included again"
    rule: IEAT 36.3.2, 45.7
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi ssc via-libera
      - speed: 10
      - {driver: escludi RSC, refused: true}
      - speed: 0
      - driver: escludi RSC
      - track: pi ssc via-libera
      - see: {ssb: [ssc, rsc-esclusa]}
      - speed: 10
      - driver: reincludi RSC
      - see: {ssb: ssc-rsc}
      - track: pi ssc via-libera
      - see: {ssb: ssc-rsc}

  - name: "Baseline 3 on SSC+BAcc: RSC excluded until the coded line ends"
    rule: IEAT 36.3.2
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi ssc via-libera
      - driver: escludi RSC
      - track: fine-zona-codificata
      - track: pi ssc via-libera
      - see: {ssb: ssc}
      - driver: premi RSC
      - see: {ssb: ssc}
      - not: {ssb: rsc-esclusa}
      - track: pi ssc via-libera
      - see: {ssb: ssc}

  - name: "Baseline 3 on SSC+BAcc: RSC fails"
    rule: IEAT 36.5.2, 45.11.2
    unit: {ssb: baseline3, line: [ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi ssc via-libera
      - track: guasto-bordo rsc
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi RSC, refused: true}
      - {driver: premi RSC, refused: true}
      - track: pi ssc via-libera
      - see: {ssb: [ssc, rsc-esclusa]}
      - track: fine-zona-codificata
      - see: {ssb: ssc}
      - track: pi ssc via-libera
      - see: {ssb: [ssc, rsc-esclusa]}

  - name: "Baseline 3 on SCMT+SSC: activation, and the end of the equipment"
    rule: IEAT 28.1.3, 37.2
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - see: {ssb: predisposizione}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: scmt}
      - track: pi scmt fine
      - see: {ssb: ssc}

  - name: "Baseline 3 on SCMT+SSC: SCMT excluded and included again"
    rule: IEAT 45.6
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 10
      - {driver: escludi SCMT, refused: true}
      - speed: 0
      - {driver: reincludi SCMT, refused: true}
      - driver: escludi SCMT
      - {driver: escludi SCMT, refused: true}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: [ssc, scmt-esclusa]}
      - speed: 10
      - driver: reincludi SCMT
      - see: {ssb: ssc}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: scmt}

  - name: "Baseline 3 on SCMT+SSC: SCMT fails"
    rule: IEAT 45.11.1
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - track: guasto-bordo scmt
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi SCMT, refused: true}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: [ssc, scmt-esclusa]}

  - name: "Baseline 3 on SCMT+SSC: a PI is lost"
    rule: IEAT 45.9.1.1
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 25
      - track: perdita-pi scmt
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - {driver: premi RIC, refused: true}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: ssc}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: scmt}

  - name: "Baseline 3 on SCMT+SSC: SSC excluded behind SCMT"
    rule: IEAT 45.8 b
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SSC
      - see: {ssb: [scmt, ssc-esclusa]}
      - driver: reincludi SSC
      - see: {ssb: scmt}
      - driver: escludi SCMT
      - see: {ssb: predisposizione}
      - track: pi ssc via-libera
      - see: {ssb: ssc}

  - name: "Baseline 3 on SCMT+SSC: SSC fails behind SCMT, and no brake applies"
    rule: IEAT 45.11.3 b
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 25
      - track: guasto-bordo ssc
      - see: {ssb: [scmt, ssc-esclusa]}
      - not: {ssb: frenatura}

  - name: "Baseline 3 on SCMT+SSC: SSC fails after SCMT"
    rule: IEAT 45.11.3 b
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SCMT
      - track: guasto-bordo ssc
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: predisposizione}

  - name: "Baseline 3 on SCMT+SSC+BAcc: activation, and the end of the equipment"
    rule: IEAT 28.1.3, 37.2
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - driver: premi RSC
      - see: {ssb: predisposizione-rsc}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: scmt-rsc}
      - track: pi scmt fine
      - see: {ssb: ssc-rsc}

  - name: "Baseline 3 on SCMT+SSC+BAcc: SCMT excluded and included again"
    rule: IEAT 45.6
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 10
      - {driver: escludi SCMT, refused: true}
      - speed: 0
      - {driver: reincludi SCMT, refused: true}
      - driver: escludi SCMT
      - {driver: escludi SCMT, refused: true}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: [ssc-rsc, scmt-esclusa]}
      - speed: 10
      - driver: reincludi SCMT
      - see: {ssb: ssc-rsc}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: scmt-rsc}

  - name: "Baseline 3 on SCMT+SSC+BAcc: SCMT fails"
    rule: IEAT 45.11.1
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - track: guasto-bordo scmt
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi SCMT, refused: true}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: [ssc-rsc, scmt-esclusa]}

  - name: "Baseline 3 on SCMT+SSC+BAcc: a PI is lost"
    rule: IEAT 45.9.1.1
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - track: codice 180
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 25
      - track: perdita-pi scmt
      - see: {ssb: frenatura}
      - {driver: premi RF, refused: true}
      - {driver: premi RIC, refused: true}
      - speed: 0
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: ssc-rsc}
      - not: {ssb: scmt-esclusa}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: scmt-rsc}

  - name: "Baseline 3 on SCMT+SSC+BAcc: RSC excluded and included again"
    rule: IEAT 36.3.3, 45.7
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 10
      - {driver: escludi RSC, refused: true}
      - speed: 0
      - driver: escludi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: [ssc, rsc-esclusa]}
      - speed: 10
      - driver: reincludi RSC
      - see: {ssb: ssc-rsc}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: scmt-rsc}

  - name: "Baseline 3 on SCMT+SSC+BAcc: RSC excluded until the coded line ends"
    rule: IEAT 36.3.3
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi RSC
      - track: fine-zona-codificata
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: ssc}
      - driver: premi RSC
      - see: {ssb: ssc}
      - not: {ssb: rsc-esclusa}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: scmt}

  - name: "Baseline 3 on SCMT+SSC+BAcc: RSC fails"
    rule: IEAT 36.5.3, 45.11.2
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - track: guasto-bordo rsc
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - {driver: reincludi RSC, refused: true}
      - {driver: premi RSC, refused: true}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: [ssc, rsc-esclusa]}
      - track: fine-zona-codificata
      - see: {ssb: ssc}
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - see: {ssb: [scmt, rsc-esclusa]}

  - name: "Baseline 3 on SCMT+SSC+BAcc: SSC excluded behind SCMT"
    rule: IEAT 45.8 b
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SSC
      - see: {ssb: [scmt-rsc, ssc-esclusa]}
      - driver: reincludi SSC
      - see: {ssb: scmt-rsc}
      - driver: escludi SCMT
      - see: {ssb: predisposizione-rsc}
      - track: pi ssc via-libera
      - see: {ssb: ssc-rsc}

  - name: "Baseline 3 on SCMT+SSC+BAcc: SSC fails behind SCMT, and no brake applies"
    rule: IEAT 45.11.3 b
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - speed: 25
      - track: guasto-bordo ssc
      - see: {ssb: [scmt-rsc, ssc-esclusa]}
      - not: {ssb: frenatura}

  - name: "Baseline 3 on SCMT+SSC+BAcc: SSC fails after SCMT"
    rule: IEAT 45.11.3 b
    unit: {ssb: baseline3, line: [scmt, ssc, bacc]}
    steps:
      - driver: premi RSC
      - track: pi scmt via-libera
      - track: pi ssc via-libera
      - driver: escludi SCMT
      - track: guasto-bordo ssc
      - see: {ssb: frenatura}
      - driver: premi RF
      - driver: premi RIC
      - see: {ssb: predisposizione-rsc}

  - name: SCMT takes over from SSC at its first signal
    rule: IEAT 37.4
    unit: {line: [scmt, ssc]}
    steps:
      - track: pi ssc via-libera
      - see: {ssb: ssc}
      - track: pi scmt avviso
      - see: {ssb: ssc}
      - track: pi scmt via-libera
      - see: {ssb: scmt}

  - name: SSC that has read no PI waits for its first signal
    rule: IEAT 37.2
    unit: {line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi scmt fine
      - see: {ssb: predisposizione}
      - track: pi ssc uscita
      - see: {ssb: predisposizione}
      - track: pi ssc avviso
      - see: {ssb: ssc}

  - name: SCMT activates at a main signal or a station's exit, and at no other PI
    rule: IEAT 15.1, 26.6
    unit: {ssb: scmt}
    steps:
      - track: pi scmt linea
      - track: pi scmt avviso
      - see: {ssb: predisposizione}
      - track: pi scmt uscita
      - see: {ssb: scmt}

  - name: After a lost PI, Baseline 3 also activates at a distant signal
    rule: IEAT 45.9.1.1
    steps:
      - track: pi scmt via-libera
      - track: perdita-pi scmt
      - driver: premi RF
      - driver: premi RIC
      - track: pi scmt avviso
      - see: {ssb: scmt}

  - name: After a lost PI, the SCMT unit waits for a main signal
    rule: IEAT 26.8.1
    unit: {ssb: scmt}
    steps:
      - track: pi scmt via-libera
      - track: perdita-pi scmt
      - driver: premi RF
      - driver: premi RIC
      - track: pi scmt avviso
      - see: {ssb: predisposizione}

  - name: SCMT can be excluded before it is active
    rule: IEAT 16.1
    unit: {ssb: scmt}
    steps:
      - driver: escludi SCMT
      - track: pi scmt via-libera
      - see: {ssb: [predisposizione, scmt-esclusa]}

  - name: The SCMT unit knows nothing of SSC
    rule: IEAT 9
    unit: {ssb: scmt, line: [scmt, ssc]}
    steps:
      - track: pi ssc via-libera
      - track: pi ssc via-impedita
      - see: {ssb: predisposizione}
      - not: {ssb: train-trip}
      - {driver: escludi SSC, refused: true}

  - name: On double equipment SSC stands by from the first signal, whose SSC PI need not be named
    rule: IEAT 28.1.3, 45.6
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - driver: escludi SCMT
      - see: {ssb: [ssc, scmt-esclusa]}

  - name: Where SCMT ends before any SSC PI, SSC waits for its own
    rule: IEAT 37.2
    unit: {ssb: baseline3, line: [scmt, ssc]}
    steps:
      - track: pi scmt via-libera
      - track: pi scmt fine
      - see: {ssb: predisposizione}
      - track: pi ssc via-libera
      - see: {ssb: ssc}
